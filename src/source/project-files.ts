import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from './decode-text.ts';
import { listFolder } from './list-folder.ts';
import { valueAt } from './parsed-data.ts';
import { workTree } from './work-tree.ts';

/** The keys under which a package.json lists packages. */
export const DEPENDENCY_KEYS = ['dependencies', 'devDependencies', 'peerDependencies'];

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

export function firstFileIn(folder: string, names: readonly string[]): string | undefined {
  return names.map((name) => join(folder, name)).find((path) => existsSync(path));
}

export function readText(path: string): string | undefined {
  const content = workTree.read(path);
  return content && decodeText(content).text;
}

/** The value at a path of keys in a JSON file. A broken file tells nothing about the project. */
export function readJsonValue(path: string, ...keys: readonly string[]): unknown {
  try {
    return valueAt(JSON.parse(readText(path) ?? 'null'), ...keys);
  } catch {
    return undefined;
  }
}

/** `path`, or a folder inside it if the app already keeps files there. */
export function freeFolder(project: string, path: string, inner: string): string {
  return listFolder(`${project}/${path}`).length > 0 ? `${path}/${inner}` : path;
}
