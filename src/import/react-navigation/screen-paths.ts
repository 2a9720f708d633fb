import { quote } from '../../diagnostics/diagnostic.ts';
import type { Located } from '../../diagnostics/place.ts';
import { upperFirst } from '../../model/names.ts';
import { constrained } from '../constrained.ts';
import type { DraftParam, Part } from '../draft.ts';
import { pascalCase } from '../names.ts';
import type { Notes } from '../notes.ts';
import type { Claim, Ranking } from '../settle-ranking.ts';
import type { Link } from './screen-tree.ts';

/** What the paths of the enclosing navigators put before a screen's own. */
export interface Prefix {
  readonly parts: readonly Part[];
  readonly params: ReadonlyMap<string, DraftParam>;
  /** The innermost navigator that adds to it. */
  readonly owner: string;
}

// A param with a regular expression, in which a slash does not end the segment, or else any text
// up to a slash.
const SEGMENT = /:[^/(]*\((?:\\.|\[(?:\\.|[^\]])*\]|[^\\[])*?\)\??(?=\/|$)|[^/]+/g;

/** `:name`, then an optional `(regex)`, then an optional `?`. */
const PARAM = /^:([^(?]+)(?:\((.*)\))?(\?)?$/s;

const KINDS_BEST_FIRST: readonly Part['kind'][] = ['literal', 'param', 'rest'];

export const RANKING: Ranking = { caseSensitive: true, compare: compareClaims };

/** React Navigation compares patterns as they are written, from the left, and then prefers the longer. */
function compareClaims(a: Claim, b: Claim): number {
  const left = a.path.writtenParts ?? a.parts;
  const right = b.path.writtenParts ?? b.parts;
  // The empty path comes before any pattern whose optional parts let it match the empty link.
  if (isEmptyPath(a) !== isEmptyPath(b)) return isEmptyPath(a) ? -1 : 1;
  for (const [index, { kind }] of left.entries()) {
    const otherKind = right[index]?.kind;
    if (otherKind === undefined) break;
    if (kind !== otherKind) {
      return KINDS_BEST_FIRST.indexOf(kind) - KINDS_BEST_FIRST.indexOf(otherKind);
    }
  }
  return right.length - left.length;
}

function isEmptyPath({ path, parts }: Claim): boolean {
  return path.writtenParts?.length === 0 && parts.length === 0;
}

export const NO_PREFIX: Prefix = { parts: [], params: new Map(), owner: '' };

/**
 * A link's pattern with the paths of its navigators before it. It is the prefix of the screens
 * inside. Its params are added to `params`. Undefined if a part of it is not known.
 */
export function fullPatternOf(
  { path, exact, isUnreadable }: Link,
  outer: Prefix | undefined,
  owner: string,
  params: Map<string, DraftParam>,
  notes: Notes,
): Prefix | undefined {
  if (!path) return isUnreadable ? undefined : outer;
  const prefix = exact ? NO_PREFIX : outer;
  if (!prefix) return undefined;
  const own = partsOf(path, params, notes);
  const inherited = prefix.parts.map((part) => {
    if (part.kind !== 'param') return part;
    const clashes = own.some(({ kind, text }) => kind === 'param' && text === part.text);
    const text = clashes ? qualifiedName(prefix.owner, part.text, path, notes) : part.text;
    const param = prefix.params.get(part.text);
    if (param && !params.has(text)) params.set(text, param);
    return { ...part, text };
  });
  return { parts: [...inherited, ...own], params, owner };
}

function partsOf(path: Located<string>, params: Map<string, DraftParam>, notes: Notes): Part[] {
  return (path.value.match(SEGMENT) ?? []).map((segment): Part => {
    if (segment === '*') return { kind: 'rest', text: 'rest' };
    const [, name, regex, optionalMark] = PARAM.exec(segment) ?? [];
    if (!name) return { kind: 'literal', text: segment };
    const param = params.get(name) ?? { type: 'string', optional: true, place: path.place };
    params.set(name, regex ? constrained(param, name, regex, path.place, notes) : param);
    return { kind: 'param', text: name, optional: optionalMark !== undefined };
  });
}

/** React Navigation gives each navigator its own params, so two of them can share a name. */
function qualifiedName(owner: string, name: string, path: Located<string>, notes: Notes): string {
  const renamed = pascalCase(owner).replace(/^./, (it) => it.toLowerCase()) + upperFirst(name);
  notes.changed(
    path.place,
    `${quote(owner)} has a param ${quote(name)} too, which is ${quote(renamed)} on this screen.`,
    'Use the new name in the app. Links stay as they are.',
  );
  return renamed;
}
