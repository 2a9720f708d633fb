import { quote } from '../../../diagnostics/diagnostic.ts';
import type { Place } from '../../../diagnostics/place.ts';
import { constrained, wordsOf } from '../../constrained.ts';
import type { DraftParam, Part } from '../../draft.ts';
import type { Notes } from '../../notes.ts';
import type { Reach } from '../../overlap.ts';

/** A path of React Router 5, whose grammar is that of path-to-regexp 1. */
export interface Pattern extends Reach {
  /** As it is written, and as `match.path` has it. */
  readonly text: string;
  readonly place: Place;
}

/** A slash inside a regular expression does not end the segment. */
const SEGMENT = /(?:\((?:\\.|[^\\()])+\)|\\.|[^/])+/g;

const FIXED_TEXT = String.raw`(?:\\.|[^\\:()*])*`;
const REGEX = String.raw`(?:\\.|[^\\()])+`;
const ONLY_FIXED_TEXT = new RegExp(`^${FIXED_TEXT}$`);

/** One param or unnamed group, with the fixed text around it. */
const PARAM = new RegExp(
  String.raw`^(?<prefix>${FIXED_TEXT})(?=[:(])(?::(?<name>\w+))?(?:\((?<regex>${REGEX})\))?(?<modifier>[?*+])?(?<suffix>${FIXED_TEXT})$`,
);

/** An unnamed choice such as `(new|add)` gives one pattern for each word. */
export function parsePattern(
  written: Pick<Pattern, 'text' | 'place' | 'isExact'>,
  notes: Notes,
): Pattern[] {
  const { text, place } = written;
  const regexes = new Map<string, string>();
  const segments = text.match(SEGMENT) ?? [];
  let forms: Part[][] = [[]];
  for (const segment of segments) {
    const choices = choicesOf(segment, forms[0] ?? [], regexes);
    if (!choices) {
      notes.unread.push({ value: 'this pattern', place });
      notes.leftOut(
        place,
        `${quote(text)} is not imported, since navgen cannot convert ${quote(segment)}.`,
        'Add a route for it to the manifest.',
      );
      return [];
    }
    forms = forms.flatMap((start) => choices.map((part) => [...start, part]));
  }
  return forms.map((parts) => ({ ...written, parts, regexes }));
}

/** The params whose regular expression gives them a type. Any other expression is reported. */
export function paramsOf(
  { parts, regexes, place }: Pattern,
  notes: Notes,
): Map<string, DraftParam> {
  const params = new Map<string, DraftParam>();
  for (const { kind, text } of parts) {
    const regex = kind === 'literal' ? undefined : regexes.get(text);
    if (regex === undefined) continue;
    const param = constrained({ type: 'string', place }, text, regex, place, notes);
    if (kind === 'param') params.set(text, param);
  }
  return params;
}

function choicesOf(
  segment: string,
  before: readonly Part[],
  regexes: Map<string, string>,
): Part[] | undefined {
  // `/files/*` needs the second slash, and so does not match `/files`. Every link has the first.
  const mayBeFirst = before.every(({ optional }) => optional);
  if (segment === '*') return [{ kind: 'rest', text: 'rest', optional: mayBeFirst }];
  if (ONLY_FIXED_TEXT.test(segment)) return [{ kind: 'literal', text: unescaped(segment) }];
  const { name, regex, modifier = '', ...around } = PARAM.exec(segment)?.groups ?? {};
  if (name === undefined && regex === undefined) return undefined;
  const prefix = unescaped(around.prefix ?? '');
  const suffix = unescaped(around.suffix ?? '');
  const takesAnything = regex === '.*' || regex === '.+';
  const isRepeated = takesAnything || modifier === '*' || modifier === '+';
  const optional = modifier === '?' || modifier === '*' || (regex === '.*' && mayBeFirst);
  // With fixed text, only the param is optional or repeated, and not its segment.
  if ((prefix || suffix) && (optional || isRepeated)) return undefined;

  const words = name === undefined && !isRepeated ? wordsOf(regex ?? '') : undefined;
  if (words) {
    return words.map((word) => ({ kind: 'literal', text: prefix + word + suffix, optional }));
  }
  const text = name ?? (isRepeated ? 'rest' : `segment${before.length + 1}`);
  if (regex !== undefined && !takesAnything) regexes.set(text, regex);
  return [{ kind: isRepeated ? 'rest' : 'param', text, optional, prefix, suffix }];
}

function unescaped(text: string): string {
  return text.replace(/\\(.)/g, '$1');
}
