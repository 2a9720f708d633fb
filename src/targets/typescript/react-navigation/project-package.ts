import { join } from 'node:path';
import type { Place } from '../../../diagnostics/place.ts';
import { foldersAbove } from '../../../source/paths.ts';
import { DEPENDENCY_KEYS, readJsonValue, readText } from '../../../source/project-files.ts';
import { UsageError } from '../../../source/usage-error.ts';
import { jsonSpans } from '../../json/json-spans.ts';
import { newestAllowed, parseVersion, type Version } from './versions.ts';

export interface ProjectPackage {
  /** The installed version, or else the newest that the declared range allows. */
  readonly version: Version;
  /** That version or range, as it is written. */
  readonly written: string;
  readonly isInstalled: boolean;
  /** Where a package.json declares it. */
  readonly place: Place | undefined;
}

interface Declaration {
  readonly range: string;
  readonly place: Place;
}

/** The package that the code in a folder gets, if the project's files tell its version. */
export function projectPackage(folder: string, name: string): ProjectPackage | undefined {
  const folders = [...foldersAbove(join(folder, 'file'))];
  const declared = firstOf(folders, (it) => declarationIn(join(it, 'package.json'), name));
  const installed = firstOf(folders, (it) => installedIn(it, name));
  const written = installed ?? declared?.range;
  if (written === undefined) return undefined;
  const isInstalled = installed !== undefined;
  const version = isInstalled ? parseVersion(written) : newestAllowed(written);
  return version && { version, written, isInstalled, place: declared?.place };
}

function installedIn(folder: string, name: string): string | undefined {
  const version = readJsonValue(join(folder, 'node_modules', name, 'package.json'), 'version');
  return typeof version === 'string' ? version : undefined;
}

function declarationIn(path: string, name: string): Declaration | undefined {
  const text = readableText(path);
  const root = jsonSpans(text);
  if (typeof root === 'number') return undefined;
  const span = firstOf(DEPENDENCY_KEYS, (section) =>
    root.children.get(section)?.children.get(name),
  );
  const range: unknown = span && JSON.parse(text.slice(span.start, span.end));
  if (!span || typeof range !== 'string') return undefined;
  return { range, place: { source: { path, text }, start: span.start, end: span.end } };
}

/** Generating does not need this file, so one that cannot be read must not stop it. */
function readableText(path: string): string {
  try {
    return readText(path) ?? '';
  } catch (error) {
    if (error instanceof UsageError) return '';
    throw error;
  }
}

function firstOf<Item, Found>(
  items: readonly Item[],
  find: (item: Item) => Found | undefined,
): Found | undefined {
  for (const item of items) {
    const found = find(item);
    if (found !== undefined) return found;
  }
  return undefined;
}
