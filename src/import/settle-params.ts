import { quote } from '../diagnostics/diagnostic.ts';
import { NAME } from '../manifest/name.ts';
import type { DraftParam, DraftPath, Screen } from './draft.ts';
import { isRequired } from './draft.ts';
import { pascalCase } from './names.ts';
import type { Notes } from './notes.ts';
import { holdsParam, pathText } from './paths.ts';

/** Makes a screen's params and paths agree, so that each link that opened it still does. */
export function settleParams(screen: Screen, notes: Notes): void {
  for (const { parts, place } of screen.paths) {
    for (const { kind, text } of parts) {
      if (kind === 'literal' || screen.params.has(text)) continue;
      screen.params.set(text, { type: 'string', isList: kind === 'rest', place });
    }
  }
  chooseBuiltPath(screen, notes);
  for (const [name, param] of [...screen.params]) {
    const settled = settledParam(name, param, screen, notes);
    screen.params.set(name, settled);
    // React keeps the prop `key` for itself.
    if (name === 'key' || !NAME.test(name)) rename(name, settled, screen, notes);
  }
}

/** Links are built from the first path, so it may require only params that every path has. */
function chooseBuiltPath(screen: Screen, notes: Notes): void {
  const [first] = screen.paths;
  if (!first) return;
  const built = screen.paths.find((path) =>
    screen.paths.every((other) => hasParamsOf(other, path)),
  );
  if (built === first) return;
  if (built) {
    screen.paths = [built, ...screen.paths.filter((path) => path !== built)];
    notes.changed(
      first.place,
      `Links to ${quote(screen.name)} are built as ${quote(pathText(built.parts))}, with the other params in the query. ${quote(pathText(first.parts))} is still read.`,
      'To build both forms, give each a route of its own. Two routes can share a view.',
    );
    return;
  }
  for (const path of screen.paths.filter((other) => !hasParamsOf(other, first))) {
    notes.pathLeftOut(
      path,
      `${quote(pathText(path.parts))} lacks a param that the first path of ${quote(screen.name)} requires.`,
      'Give this path a route of its own. Two routes can share a view.',
    );
  }
  screen.paths = screen.paths.filter((other) => hasParamsOf(other, first));
}

function settledParam(name: string, param: DraftParam, screen: Screen, notes: Notes): DraftParam {
  const { paths } = screen;
  const segment = paths.flatMap(({ parts }) => parts).find((part) => holdsParam(part, name));
  if (segment?.kind === 'rest') return { type: 'string', isList: true, place: param.place };
  if (segment) {
    const optional = !paths.every((path) => requiredParamsOf(path).includes(name));
    const hasOwnType = typeof param.type === 'object' && !('values' in param.type);
    if (!param.isList && !hasOwnType) {
      return { ...param, optional, default: optional ? param.default : undefined };
    }
    notes.changed(
      param.place,
      `A path segment cannot hold the type of ${quote(name)}, so it is imported as a string.`,
      'Convert the text in the view.',
    );
    return { type: 'string', optional, place: param.place };
  }
  if (!isRequired(param) || paths.length === 0) return param;
  notes.changed(
    param.place,
    `${quote(name)} is imported as optional, since a link opens ${quote(screen.name)} without it.`,
    'Remove its "?" in the manifest if such a link should not match.',
  );
  return { ...param, optional: true, original: param };
}

function rename(name: string, param: DraftParam, screen: Screen, notes: Notes): void {
  const renamed = `param${pascalCase(name)}`;
  notes.changed(
    param.place,
    `${quote(name)} cannot name a param, so it is ${quote(renamed)} in the manifest.`,
    'Use the new name in the app. Links stay as they are.',
  );
  screen.params.delete(name);
  screen.params.set(renamed, { ...param, urlKey: name });
  screen.paths = screen.paths.map(({ parts, place }) => ({
    parts: parts.map((part) => (holdsParam(part, name) ? { ...part, text: renamed } : part)),
    place,
  }));
}

function requiredParamsOf({ parts }: DraftPath): string[] {
  return parts.filter((it) => it.kind === 'param' && !it.optional).map(({ text }) => text);
}

/** Whether `path` requires every param that `other` requires. */
function hasParamsOf(path: DraftPath, other: DraftPath): boolean {
  const required = requiredParamsOf(path);
  return requiredParamsOf(other).every((name) => required.includes(name));
}
