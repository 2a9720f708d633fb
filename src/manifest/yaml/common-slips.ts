import type { Finding } from '../../diagnostics/diagnostic.ts';
import { type Place, placeAt, positionOf } from '../../diagnostics/place.ts';

// The bounds of 200 keep each search linear, and each message short, on a very long line.
const TAB_INDENT = /^ *\t/;
/** As in `string[]`. */
const LIST_SUFFIX = /(?<![\w"'-])([\w-]{1,200})\[\]/;
/** As in `/users/{id}`. */
const PATH_WITH_BRACES = /(?<=[\s[])\/[^\s,{}]{0,200}\{[\w-]{1,200}\??\}/;
/** As in `https://{team}.example.com/users/{id}`. */
const LINK_WITH_BRACES = /(?<=[\s[])[a-z][\w+.-]{0,200}:\/\/[^\s,{}]{0,200}\{[\w-]{1,200}\??\}/;
/** As in `title: {name} is gone`, and `{ title: Delete {name}? }`. */
const TEXT_WITH_PLACEHOLDER = /(?<=\w: (?:[^\s"'{}][^:"{}]{0,200})?)\{[\w-]{1,200}\}/;

/** The likely cause of a syntax error at this place, judged by the text of its line. */
export function commonSlipOnLine(place: Place): Finding | undefined {
  const { excerpt: line, column } = positionOf(place);
  const lineStart = place.start - (column - 1);
  const placeOnLine = (index: number, length: number): Place =>
    placeAt(place.source, lineStart + index, length);

  if (TAB_INDENT.test(line)) {
    return {
      code: 'tab-indent',
      place: placeOnLine(line.indexOf('\t'), 1),
      message: 'This line is indented with a tab.',
      help: 'YAML takes only spaces for indentation.',
    };
  }
  if (line.startsWith('```')) {
    return {
      code: 'yaml-syntax',
      place: placeOnLine(0, line.length),
      message: 'This is a Markdown code fence.',
      help: 'Delete the line: it was copied along with the manifest.',
    };
  }
  if (!line.includes('{')) return undefined;
  const list = LIST_SUFFIX.exec(line);
  if (list) {
    return {
      code: 'yaml-syntax',
      place: placeOnLine(list.index, list[0].length),
      message: `YAML cannot read ${list[0]} between braces.`,
      help: `Write [${list[1]}].`,
    };
  }
  const link = LINK_WITH_BRACES.exec(line);
  const path = link ?? PATH_WITH_BRACES.exec(line);
  if (path && /[[{]/.test(line.slice(0, path.index))) {
    return {
      code: 'yaml-syntax',
      place: placeOnLine(path.index, path[0].length),
      message: `YAML cannot read a ${link ? 'link' : 'path'} with braces between other braces or brackets.`,
      help: link
        ? 'Put the whole link in quotes.'
        : 'Put the path in quotes, or write the param as :name.',
    };
  }
  const placeholder = TEXT_WITH_PLACEHOLDER.exec(line);
  if (!placeholder) return undefined;
  const before = line.slice(0, placeholder.index);
  if (!before.endsWith(': ') && !before.includes('{')) return undefined;
  return {
    code: 'yaml-syntax',
    place: placeOnLine(placeholder.index, placeholder[0].length),
    message: `YAML cannot read ${placeholder[0]} at the start of a text, or between other braces.`,
    help: 'Put the whole text in quotes.',
  };
}
