import { join } from 'node:path';
import { groupBy } from '../../diagnostics/group-by.ts';
import { startOfFile } from '../../diagnostics/place.ts';
import type { Part } from '../draft.ts';
import { filesBelow } from '../folders/files.ts';
import { isGroup, isLiteral, partOf } from '../folders/segments.ts';
import type { Notes } from '../notes.ts';

/** A screen's file or a layout. One in a shared group such as `(a,b)` is listed for each group. */
export interface RouteFile {
  readonly path: string;
  /** Its folders, and then its name without the platform and the ending. */
  readonly segments: readonly string[];
}

export const LAYOUT = '_layout';
export const NOT_FOUND = '+not-found';

const ENDING = /(\.(android|ios|native|web))?\.[jt]sx?$/;
const NOT_A_SCREEN = /^\+html$|\+api$/;

const UNREAD_FILES: Readonly<Record<string, string>> = {
  '+native-intent': 'This may change any link before the router reads it.',
  '+middleware': 'This may redirect any request to the server.',
};

export function routeFiles(folder: string, notes: Notes): RouteFile[] {
  const scripts = filesBelow(folder).filter((names) => ENDING.test(names.at(-1) ?? ''));
  const byRoute = groupBy(scripts, (names) => names.join('/').replace(ENDING, ''));
  return [...byRoute].flatMap(([route, variants]) => {
    // The files for each platform are one route, and the one for any platform stands for it.
    const names = variants.find((it) => !ENDING.exec(it.join('/'))?.[1]) ?? variants[0];
    const path = join(folder, ...names);
    if (Object.hasOwn(UNREAD_FILES, route)) {
      const place = startOfFile(path);
      notes.unread.push({ value: 'what this does to links', place });
      notes.leftOut(
        place,
        `${UNREAD_FILES[route]} The paths are imported as the folders have them.`,
        'List each further pattern that it accepts under the "path" of the route that it leads to.',
      );
      return [];
    }
    if (NOT_A_SCREEN.test(route)) return [];
    return inEachGroup(route.split('/')).map((segments) => ({ path, segments }));
  });
}

/** The pattern of a route. A link may name its groups too, to choose between routes with one path. */
export function partsOf(segments: readonly string[], { withGroups = false } = {}): Part[] {
  const parts = withoutIndexes(segments)
    .filter((segment) => withGroups || !isGroup(segment))
    .map((it): Part => (it === NOT_FOUND ? { kind: 'rest', text: 'rest' } : partOf(it)));
  const [only] = parts.length === 1 ? parts : [];
  // A catch-all needs a segment, except at the top, where it also takes "/".
  if (only?.kind === 'rest' && !segments.includes(NOT_FOUND)) return [{ ...only, optional: true }];
  // Where two segments have one name, the screen gets the value of the last.
  return parts.map((part, index) => {
    const later = parts.slice(index + 1).filter((it) => !isLiteral(it) && it.text === part.text);
    const isHidden = !isLiteral(part) && later.length > 0;
    return isHidden ? { ...part, text: `${part.text}${later.length + 1}` } : part;
  });
}

/** A folder named `index` adds nothing to the path, as a file of that name does not. */
export function withoutIndexes(segments: readonly string[]): string[] {
  return segments.filter((segment) => segment !== 'index');
}

export function isLayout({ segments }: RouteFile): boolean {
  return segments.at(-1) === LAYOUT;
}

function inEachGroup([segment, ...rest]: readonly string[]): string[][] {
  if (segment === undefined) return [[]];
  const groups = isGroup(segment) ? segment.slice(1, -1).split(',') : undefined;
  const choices = groups?.map((group) => `(${group.trim()})`) ?? [segment];
  return choices.flatMap((choice) => inEachGroup(rest).map((tail) => [choice, ...tail]));
}
