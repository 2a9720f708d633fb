import { quote } from '../diagnostics/diagnostic.ts';
import type { Place } from '../diagnostics/place.ts';
import type { DraftParam } from './draft.ts';
import { pascalCase } from './names.ts';
import type { Notes } from './notes.ts';

const CHOICE_OF_WORDS = /^[\w-]+(\|[\w-]+)*$/;
const ONLY_DIGITS = /^(\\d|\[0-9\])\+$/;

/** The param, narrowed to what the regular expression in `:name(...)` allows. */
export function constrained(
  param: DraftParam,
  name: string,
  regex: string,
  place: Place,
  notes: Notes,
): DraftParam {
  const words = wordsOf(regex);
  if (words) {
    const typeName = typeof param.type === 'string' ? pascalCase(name) : param.type.name;
    return { ...param, type: { name: typeName, values: [...new Set(words)] } };
  }
  if (!ONLY_DIGITS.test(regex)) {
    notes.leftOut(
      place,
      `The regular expression of ${quote(name)} is not imported, so more links may match.`,
      'Give the param a narrower type, such as uuid, an enum or a type with a codec.',
    );
    return param;
  }
  if (param.type === 'string') {
    notes.changed(
      place,
      `${quote(name)} takes only digits, so it is imported as an int, and is no longer text.`,
      'Make it a string if leading zeros matter.',
    );
  }
  return { ...param, type: 'int', original: param };
}

/** The words that a regular expression allows, if it is a plain choice. */
export function wordsOf(regex: string): string[] | undefined {
  return CHOICE_OF_WORDS.test(regex) ? regex.split('|') : undefined;
}
