import { wordsOf } from './constrained.ts';
import type { Part } from './draft.ts';
import { combinationsOf } from './paths.ts';

/** What decides which links a pattern matches. */
export interface Reach {
  readonly parts: readonly Part[];
  /** The regular expression of each param that has one. */
  readonly regexes: ReadonlyMap<string, string>;
  /** False if it also matches the start of a longer link. */
  readonly isExact: boolean;
}

// Each optional part doubles the forms to compare.
const MAX_OPTIONALS = 12;

/** Whether `earlier` is sure to match every link of `later`, leaving aside longer links. */
export function covers(earlier: Reach, later: Reach): boolean {
  const optionals = [...earlier.parts, ...later.parts].filter(({ optional }) => optional);
  if (optionals.length > MAX_OPTIONALS) return false;
  return combinationsOf(later.parts).every((link) =>
    combinationsOf(earlier.parts).some((parts) => {
      const endsInRest = parts.at(-1)?.kind === 'rest';
      if (link.length > parts.length && earlier.isExact && !endsInRest) return false;
      return parts.every((part, index) => {
        const other = link[index];
        return other !== undefined && takesAll(part, earlier, other, later);
      });
    }),
  );
}

/**
 * A nested route shows only where the route around it matches too. This is the pattern of those
 * links, or undefined if there are none.
 */
export function within<Pattern extends Reach>(outer: Reach, inner: Pattern): Pattern | undefined {
  const restAt = outer.parts.findIndex(({ kind }) => kind === 'rest');
  const head = restAt < 0 ? outer.parts : outer.parts.slice(0, restAt);
  const isBounded = outer.isExact && restAt < 0;
  const regexes = new Map([...outer.regexes, ...inner.regexes]);
  const shared = { ...inner, regexes, isExact: inner.isExact || isBounded };
  const parts: Part[] = [];
  for (const [index, around] of head.entries()) {
    const part = inner.parts[index];
    if (!part && around.optional) return { ...shared, parts };
    if (!part && inner.isExact) return undefined;
    if (part?.kind === 'rest') {
      return { ...shared, parts: [...parts, ...head.slice(index), ...(isBounded ? [] : [part])] };
    }
    const narrower = part ? narrowerOf(around, outer, part, inner) : around;
    if (!narrower) return undefined;
    parts.push(narrower);
  }
  const tail = inner.parts.slice(head.length);
  if (!isBounded) return { ...shared, parts: [...parts, ...tail] };
  return tail.every(({ optional }) => optional) ? { ...shared, parts } : undefined;
}

function narrowerOf(around: Part, outer: Reach, part: Part, inner: Reach): Part | undefined {
  const optional = Boolean(around.optional && part.optional);
  if (part.kind === 'literal') {
    return takes(around, outer, part.text) === false ? undefined : { ...part, optional };
  }
  if (around.kind !== 'literal') return { ...part, optional };
  return takes(part, inner, around.text) === false ? undefined : { ...around, optional };
}

function takesAll(part: Part, owner: Reach, other: Part, otherOwner: Reach): boolean {
  if (other.kind === 'literal') return takes(part, owner, other.text) === true;
  if (part.kind === 'literal') return false;
  const regex = owner.regexes.get(part.text);
  if (regex !== undefined && regex !== otherOwner.regexes.get(other.text)) return false;
  if (other.kind === 'rest' && part.kind !== 'rest' && owner.isExact) return false;
  const { prefix = '', suffix = '' } = other;
  return prefix.startsWith(part.prefix ?? '') && suffix.endsWith(part.suffix ?? '');
}

/** Whether a part matches a segment. Undefined if only its regular expression could tell. */
function takes(part: Part, { regexes }: Reach, segment: string): boolean | undefined {
  const text = segment.toLowerCase();
  if (part.kind === 'literal') return part.text.toLowerCase() === text;
  const { prefix = '', suffix = '' } = part;
  if (!segment.startsWith(prefix) || !segment.endsWith(suffix)) return false;
  const regex = regexes.get(part.text);
  if (regex === undefined) return true;
  const value = text.slice(prefix.length, text.length - suffix.length);
  return wordsOf(regex.toLowerCase())?.includes(value);
}
