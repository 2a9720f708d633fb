import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '../../diagnostics/group-by.ts';
import type { Destination } from '../../model/app.ts';
import { appModules } from './app-modules.ts';
import { viewOf } from './references.ts';
import type { Context } from './settings.ts';

const MODULE_ENDINGS = ['.tsx', '.ts', '.jsx', '.js'].flatMap((it) => [it, `/index${it}`]);
// React Native picks among these by platform.
const PLATFORM_ENDINGS = ['native', 'ios', 'android', 'web'].map((platform) => `.${platform}.tsx`);

interface ViewFile {
  /** Absolute. */
  readonly path: string;
  /** For each export, the destinations that have it as their view. */
  readonly views: Map<string, Destination[]>;
}

/** The file that an import of `path` would find. */
export function existingModule(path: string): string | undefined {
  if (existsSync(path)) return path;
  const stem = path.replace(/\.\w+$/, '');
  return [...MODULE_ENDINGS, ...PLATFORM_ENDINGS].map((ending) => stem + ending).find(existsSync);
}

/**
 * Goes by files alone, since reading exports would cost every `generate` a compiler. A view in a
 * package or behind an alias is taken to exist.
 */
export function missingViewFiles({ app, target }: Context): ViewFile[] {
  if (!target.hasViews) return [];
  const generated = appModules(target).map(({ name }) => join(target.output, name));
  const byFile = groupBy(app.screens, (destination) => {
    const { module } = viewOf(destination, target);
    return 'file' in module ? module.file : undefined;
  });
  return [...byFile].flatMap(([path, destinations]) => {
    if (path === undefined) return [];
    const found = existingModule(path);
    if (found !== undefined && !generated.includes(found)) return [];
    return { path, views: groupBy(destinations, (it) => viewOf(it, target).exportName) };
  });
}
