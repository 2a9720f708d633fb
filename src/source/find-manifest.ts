import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { displayPath } from './file-error.ts';
import { UsageError } from './usage-error.ts';

export const MANIFEST_NAMES = ['navgen.yaml', 'navgen.yml'] as const;

/** Where a search starts, and what its advice calls the setting that names a manifest. */
interface Search {
  readonly start: string;
  readonly setting: string;
}

/** The manifest that was named, or else the nearest one from the starting folder up. */
export function findManifest(
  named: string | undefined,
  exists: (path: string) => boolean = existsSync,
  { start, setting }: Search = { start: process.cwd(), setting: '--manifest' },
): string {
  if (named !== undefined) return withRealFolder(resolve(start, named));
  for (let folder = start; ; folder = dirname(folder)) {
    const [found, second] = MANIFEST_NAMES.map((name) => join(folder, name)).filter(exists);
    if (found && second) {
      throw new UsageError(
        `Both ${displayPath(found)} and ${displayPath(second)} exist.`,
        `Delete one, or name one with ${setting}.`,
      );
    }
    if (found) return found;
    if (dirname(folder) === folder) break;
  }
  throw new UsageError(
    `There is no navgen.yaml in ${start === process.cwd() ? 'this folder' : displayPath(start)} or above it.`,
    `Run "navgen init" to start one, or name one with ${setting}.`,
  );
}

/** Follows links in the folder's path, so that the output is the same however it was reached. */
function withRealFolder(path: string): string {
  return existsSync(dirname(path)) ? join(realpathSync(dirname(path)), basename(path)) : path;
}
