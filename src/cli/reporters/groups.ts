import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { groupBy } from '../../diagnostics/group-by.ts';
import { displayPath } from '../../source/file-error.ts';
import { type Colors, printable } from '../terminal.ts';
import { formatText } from './text.ts';

const NAME = /"(?:[^"\\]|\\.)*"|<[\w.]+>/;
/** A name in a message, or a list of them. */
const NAMES = new RegExp(`(?:${NAME.source})(?:(?:, | or | and )(?:${NAME.source}))*`, 'g');

/**
 * A block for each kind of finding: those whose messages differ only in their names. The first
 * stands in full, and the others are listed by their places and names.
 */
export function formatGroups(diagnostics: readonly Diagnostic[], colors: Colors): string[] {
  return [...groupBy(diagnostics, kindOf).values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    if (others.length === 0) return formatText(first, colors);
    const alike = groupBy(others, ({ file, message }) => file + message);
    const lines = [...alike.values()].map((it) => `    ${briefly(it, colors)}`);
    return [formatText(first, colors), `  ${others.length} more like it:`, ...lines].join('\n');
  });
}

function kindOf({ severity, code, message, help }: Diagnostic): string {
  return [severity, code, message, help].join('\n').replace(NAMES, '');
}

/** Findings of one file with one message, as `routes.tsx:4, 9  "Frame"`. */
function briefly(alike: readonly Diagnostic[], colors: Colors): string {
  const { file = '', message = '' } = alike[0] ?? {};
  const lines = [...new Set(alike.map(({ line }) => line))];
  const place = colors.bold(`${printable(displayPath(file))}:${lines.join(', ')}`);
  return [place, ...(message.match(NAMES) ?? []).map(printable)].join('  ');
}
