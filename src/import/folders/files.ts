import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { listFolder } from '../../source/list-folder.ts';
import { isFolder } from '../../source/project-files.ts';

const SKIPPED = /^(node_modules|__tests__|.*\.d\.ts)$/;

/** Every file below a folder, as the names that lead to it, in alphabetical order. */
export function filesBelow(folder: string, enclosing: readonly string[] = []): string[][] {
  const real = realpathSync(folder);
  // A symbolic link may lead back to a folder above it.
  if (enclosing.includes(real)) return [];
  return listFolder(folder).flatMap(({ name }) => {
    if (SKIPPED.test(name)) return [];
    const path = join(folder, name);
    if (!isFolder(path)) return [[name]];
    return filesBelow(path, [...enclosing, real]).map((names) => [name, ...names]);
  });
}
