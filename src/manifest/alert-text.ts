import { type Diagnostics, quote } from '../diagnostics/diagnostic.ts';
import { type Located, narrow } from '../diagnostics/place.ts';

/** Fixed text, and the names of the params that stand between it. */
export type AlertText = readonly (string | Located<string>)[];

/** An escaped brace, a placeholder, or a brace that opens none. */
const SPECIAL = /(\\[{}]|\{[A-Za-z][\w-]*\}|\{)/;

/** A placeholder as an interpolation or a format string writes it, or in full-width braces. */
const LOOKALIKE = /\\\(\w+\)|%(?:\d\$)?@|｛[\w-]+｝/;

const MAX_PLACEHOLDERS = 64;

/** Reads `Delete {name}?`. A backslash before a brace makes it text. */
export function parseAlertText(
  { value, place }: Located<string>,
  diagnostics: Diagnostics,
): AlertText {
  const lookalike = LOOKALIKE.exec(value)?.[0];
  if (lookalike !== undefined) {
    diagnostics.warn({
      code: 'literal-text',
      place: narrow(place, lookalike),
      message: `${quote(lookalike)} is shown as exactly this text.`,
      help: 'For a param, write {name}.',
    });
  }
  const parts: (string | Located<string>)[] = [];
  let fixedText = '';
  let placeholderCount = 0;
  for (const [index, piece] of value.split(SPECIAL).entries()) {
    const isSpecial = index % 2 === 1;
    if (!isSpecial) {
      fixedText += piece;
    } else if (piece.startsWith('\\')) {
      fixedText += piece.slice(1);
    } else if (piece === '{') {
      diagnostics.error({
        code: 'bad-placeholder',
        place,
        message: 'This text has a "{" that does not start a placeholder.',
        help: 'For a param write {name}, with only its name in the braces. For a brace write \\{.',
      });
      return [value];
    } else if (placeholderCount === MAX_PLACEHOLDERS) {
      diagnostics.error({
        code: 'limit',
        place,
        message: `This text has more than ${MAX_PLACEHOLDERS} placeholders.`,
        help: 'Put the text together in your own code, and pass it as one param.',
      });
      return [value];
    } else {
      placeholderCount += 1;
      parts.push(fixedText, { value: piece.slice(1, -1), place: narrow(place, piece) });
      fixedText = '';
    }
  }
  return [...parts, fixedText].filter((part) => part !== '');
}
