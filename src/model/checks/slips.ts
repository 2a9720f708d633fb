import leven from 'leven';
import { isCatchAll } from '../../../templates/typescript/links/segments.ts';
import { type Diagnostics, quote } from '../../diagnostics/diagnostic.ts';
import { paramUsesOf } from '../../manifest/path-pattern.ts';
import { destinationShape, routeOnlyShape, sheetShape } from '../../manifest/schema.ts';
import type { Destination, Param, Path } from '../app.ts';

const DESTINATION_KEYS = new Set([
  'view',
  ...Object.keys({ ...destinationShape, ...routeOnlyShape, ...sheetShape }),
]);

/** Keys that are common names of routes too. Each counts as a key only with a value like this. */
const TELLING_VALUES: ReadonlyMap<string, RegExp> = new Map([
  ['detail', /^(true|yes)$/],
  ['restore', /^(false|no)$/],
  ['open', /^push$/],
  ['transition', /^(zoom|fade|slide|none)$/],
  ['message', / /],
  ['buttons', / /],
]);

/** Warns of what is valid, but far more often a slip than meant. */
export function checkSlips(destinations: readonly Destination[], diagnostics: Diagnostics): void {
  for (const [index, destination] of destinations.entries()) {
    checkStrayKey(destination, destinations[index - 1], diagnostics);
    checkOptionalAfterCatchAll(destination, diagnostics);
    for (const path of destination.paths) checkMisspeltParam(destination, path, diagnostics);
  }
}

/** With too little indentation, `requires: signedIn` is a route, and its guard is gone. */
function checkStrayKey(
  { name, paths: [path] }: Destination,
  previous: Destination | undefined,
  diagnostics: Diagnostics,
): void {
  const { written, place } = name;
  if (!isMeantAsKey(written, path, previous)) return;
  diagnostics.warn({
    code: 'misleading-name',
    place,
    message: `At this indentation, "${written}" is the name of a destination, not a key.`,
    help: path
      ? 'Indent it under its destination. If it is one, start its path with a slash, or rename it.'
      : 'Start it at the left edge. If it is a destination, give it a path, or rename it.',
  });
}

function isMeantAsKey(
  name: string,
  path: Path | undefined,
  previous: Destination | undefined,
): boolean {
  if (!path) return name === 'sheets' || name === 'routes';
  if (!DESTINATION_KEYS.has(name)) return false;
  if (TELLING_VALUES.get(name)?.test(path.written) === false) return false;
  const isPathOfPrevious = name === 'path' && previous?.paths.length === 0;
  return isPathOfPrevious || (!path.origin && !path.written.startsWith('/'));
}

/** `/files/*path/:version?` builds `/files/a/b` for no version, and reads `b` as one. */
function checkOptionalAfterCatchAll(
  { params, paths: [path] }: Destination,
  diagnostics: Diagnostics,
): void {
  if (!path) return;
  for (const segments of [path.segments, path.fragment?.segments ?? []]) {
    const catchAll = segments.findIndex(isCatchAll);
    const next = catchAll < 0 ? undefined : segments[catchAll + 1];
    if (typeof next !== 'object' || !next.optional || next.prefix || next.suffix) continue;
    const param = params.find(({ name }) => name.id === next.param);
    if (param?.type.kind !== 'string') continue;
    diagnostics.warn({
      code: 'hidden-value',
      place: path.place,
      message: `In a link without ${quote(param.name.written)}, the catch-all's last segment is read as that param.`,
      help: 'Give its segment fixed text, as in v{version}?, give it a narrower type, or move it to the query.',
    });
  }
}

/** With `/p/:productId` and `productID: int`, every link also needs `?productID=`. */
function checkMisspeltParam(
  { params, paths }: Destination,
  path: Path,
  diagnostics: Diagnostics,
): void {
  const namesInPath = new Set(paramUsesOf(path).map(({ id }) => id));
  const isInPath = ({ name }: Param): boolean => namesInPath.has(name.id);
  const isUnlisted = ({ name }: Param): boolean =>
    paths.some(({ place }) => place.start <= name.place.start && name.place.end <= place.end);
  const unlistedInPath = params.filter((param) => isInPath(param) && isUnlisted(param));
  for (const missing of params) {
    if (missing.presence !== 'required' || isInPath(missing)) continue;
    const twin = unlistedInPath.find((param) => resembles(param, missing));
    if (!twin) continue;
    diagnostics.warn({
      code: 'misleading-name',
      place: twin.name.place,
      message: `${quote(twin.name.written)} and ${quote(missing.name.written)} are two params, so a link with this path also needs the query key ${quote(missing.urlKey)}.`,
      help: `Spell them alike. If there are two, list ${quote(twin.name.written)} under "params".`,
      related: { place: missing.name.place, message: 'The other is here.' },
    });
  }
}

function resembles(inPath: Param, other: Param): boolean {
  const plain = ({ name }: Param): string => name.id.toLowerCase().replaceAll('_', '');
  const pathName = plain(inPath);
  const otherName = plain(other);
  const isShortForm = otherName.length > 1 && pathName.endsWith(otherName);
  const isTypo = pathName.length > 3 && leven(pathName, otherName) === 1;
  return pathName === otherName || isShortForm || isTypo;
}
