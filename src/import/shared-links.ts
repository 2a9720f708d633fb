import type { DraftType, Part } from './draft.ts';

export interface TypedPart extends Part {
  readonly type?: DraftType | undefined;
}

/** A link's path, as its segments. */
export type Link = readonly string[];

/** They stand for a param in an example link. A pattern with an `int` takes only the first. */
const SAMPLE_VALUES = ['1', 'x'];

// Each param multiplies the examples.
const MAX_EXAMPLES = 64;

/** Examples of the links that both patterns match. */
export function sharedLinks(
  a: readonly TypedPart[],
  b: readonly TypedPart[],
  caseSensitive: boolean,
): Link[] {
  let links: Link[] = [[]];
  for (let index = 0; index < Math.max(a.length, b.length) && links.length > 0; index++) {
    const left = partTaking(a, index);
    const right = partTaking(b, index);
    if (!left || !right) return [];
    const texts = [...new Set(textsToTry(left, right))].filter(
      (text) => takesText(left, text, caseSensitive) && takesText(right, text, caseSensitive),
    );
    links = links.flatMap((start) => texts.map((text) => [...start, text])).slice(0, MAX_EXAMPLES);
  }
  return links;
}

export function matchesLink(
  parts: readonly TypedPart[],
  link: Link,
  caseSensitive: boolean,
): boolean {
  if (parts.length > link.length) return false;
  return link.every((text, index) => {
    const part = partTaking(parts, index);
    return part !== undefined && takesText(part, text, caseSensitive);
  });
}

export function valuesOf({ type }: TypedPart): readonly string[] | undefined {
  return typeof type === 'object' && 'values' in type ? type.values : undefined;
}

/** The part that takes a link's segment at this index. A catch-all takes all that are left. */
function partTaking(parts: readonly TypedPart[], index: number): TypedPart | undefined {
  const last = parts.at(-1);
  return parts[index] ?? (last?.kind === 'rest' ? last : undefined);
}

function textsToTry(left: TypedPart, right: TypedPart): string[] {
  const literals = [left, right].filter(({ kind }) => kind === 'literal').map(({ text }) => text);
  const prefix = left.prefix || right.prefix || '';
  const suffix = left.suffix || right.suffix || '';
  const values = valuesOf(left) ?? valuesOf(right) ?? SAMPLE_VALUES;
  return [...literals, ...values.map((value) => prefix + value + suffix)];
}

function takesText(part: TypedPart, text: string, caseSensitive: boolean): boolean {
  const folded = (it: string): string => (caseSensitive ? it : it.toLowerCase());
  if (part.kind === 'literal') return folded(part.text) === folded(text);
  const { prefix = '', suffix = '' } = part;
  const hasEnds = folded(text).startsWith(folded(prefix)) && folded(text).endsWith(folded(suffix));
  const value = text.slice(prefix.length, text.length - suffix.length);
  if (!hasEnds || value === '') return false;
  return valuesOf(part)?.includes(value) ?? (part.type !== 'int' || /^-?\d+$/.test(value));
}
