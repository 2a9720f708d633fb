import { extname, join, relative, resolve } from 'node:path';
import { startOfFile } from '../../../diagnostics/place.ts';
import { listFolder } from '../../../source/list-folder.ts';
import { slashed } from '../../../source/paths.ts';
import { firstFileIn } from '../../../source/project-files.ts';
import type { Expression } from '../../code/expression.ts';
import { itemsOf } from '../../code/items.ts';
import type { ConfigEntry } from './route-config.ts';

interface RouteFile {
  /** The name of the file without its extension, or of its folder. */
  readonly name: string;
  readonly file: string;
}

const EXTENSIONS = ['.js', '.jsx', '.ts', '.tsx', '.md', '.mdx'];

/** Dots divide a name, except between square brackets. */
const SEGMENT = /(?:\[[^\]]*\]|[^.])+/g;

const GLOB_TOKEN = /\*\*\/|\*\*|\{[^{}]*\}|./g;

/** The module in a folder that has this name and any extension. */
export function moduleIn(folder: string, name: string): string | undefined {
  return firstFileIn(
    folder,
    EXTENSIONS.map((extension) => name + extension),
  );
}

/** The routes that `flatRoutes(options)` makes of the names in a folder. */
export function flatRoutesOf(
  options: Expression | undefined,
  appFolder: string,
): ConfigEntry[] | undefined {
  if (options && !options.entries()) return undefined;
  const stated = options?.get('rootDirectory');
  const folder = stated ? stated.text() : 'routes';
  const globs = options?.get('ignoredRouteFiles');
  const ignored = (globs ? itemsOf(globs) : []).map((glob) => patternOfGlob(glob.text()));
  if (folder === undefined || !ignored.every((it) => it !== undefined)) return undefined;
  const isIgnored = (path: string): boolean =>
    ignored.some((pattern) => pattern.test(slashed(relative(appFolder, path))));
  return entriesBelow(undefined, routeFilesIn(resolve(appFolder, folder), isIgnored));
}

function routeFilesIn(folder: string, isIgnored: (path: string) => boolean): RouteFile[] {
  return listFolder(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.') || isIgnored(path)) return [];
    if (entry.isDirectory()) {
      const file = moduleIn(path, 'route') ?? moduleIn(path, 'index');
      return file ? [{ name: entry.name, file }] : [];
    }
    const extension = extname(path);
    const name = entry.name.slice(0, -extension.length);
    return EXTENSIONS.includes(extension) ? [{ name, file: path }] : [];
  });
}

/** A route's parent is the one with the longest name that its own starts with, before a dot. */
function entriesBelow(parent: RouteFile | undefined, files: readonly RouteFile[]): ConfigEntry[] {
  const isBelow = (a: RouteFile, b: RouteFile): boolean => a.name.startsWith(`${b.name}.`);
  const outermost = files.filter((file) => !files.some((other) => isBelow(file, other)));
  return outermost.map((route) => {
    const ownName = route.name.slice(parent ? parent.name.length + 1 : 0);
    const inside = files.filter((file) => isBelow(file, route));
    const { file } = route;
    const children = entriesBelow(route, inside);
    return { place: startOfFile(file), file, path: pathOf(ownName), children };
  });
}

function pathOf(name: string): string | undefined {
  const written = name.match(SEGMENT) ?? [];
  const isIndex = name.endsWith('_index');
  const segments = (isIndex ? written.slice(0, -1) : written)
    .filter((segment) => !segment.startsWith('_'))
    .map(segmentOf);
  return segments.length > 0 || isIndex ? segments.join('/') : undefined;
}

function segmentOf(written: string): string {
  if (written === '$') return '*';
  // An underscore at the end only keeps the route out of a layout.
  return written
    .replace(/_$/, '')
    .replace(/^\((.*)\)$/, '$1?')
    .replace(/^\$/, ':')
    .replace(/\[([^\]]*)\]/g, '$1');
}

/** Undefined for a glob with classes, negation or extended patterns. */
function patternOfGlob(glob: string | undefined): RegExp | undefined {
  if (glob === undefined || /[[(!\\]/.test(glob)) return undefined;
  return new RegExp(`^${sourceOfGlob(glob)}$`);
}

function sourceOfGlob(glob: string): string {
  return glob.replace(GLOB_TOKEN, (token) => {
    if (token === '**/') return '(?:.*/)?';
    if (token === '**') return '.*';
    if (token === '*') return '[^/]*';
    if (token === '?') return '[^/]';
    if (token.length > 1) return `(?:${token.slice(1, -1).split(',').map(sourceOfGlob).join('|')})`;
    return token.replace(/[^\w/]/, '\\$&');
  });
}
