import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Position } from '../../diagnostics/place.ts';
import { displayPath } from '../../source/file-error.ts';
import { type Colors, printable } from '../terminal.ts';
import { excerptOf } from './excerpt.ts';

/** The first line is in the form that Xcode, editors and CI logs parse. */
export function formatText(diagnostic: Diagnostic, colors: Colors): string {
  const { severity, code, message, help, related } = diagnostic;
  const tint = severity === 'error' ? colors.red : colors.yellow;
  const heading = `${tint(`${severity}:`)} ${printable(message)} ${colors.dim(`[${code}]`)}`;
  const lines = [
    `${location(diagnostic, colors)} ${heading}`,
    ...markedLine(diagnostic, tint, colors).map(indented),
  ];
  if (related) {
    const note = `${colors.cyan('note:')} ${printable(related.message)}`;
    lines.push(
      `${location(related, colors)} ${note}`,
      ...markedLine(related, colors.cyan, colors).map(indented),
    );
  }
  lines.push(`  ${colors.green('help:')} ${printable(help)}`);
  return lines.join('\n');
}

function location({ file, line, column }: Position, colors: Colors): string {
  return colors.bold(`${printable(displayPath(file))}:${line}:${column}:`);
}

function indented(line: string): string {
  return `  ${line}`;
}

/** The line with its number, and under it a mark for each character of the fault. */
export function markedLine(position: Position, tint: Colors['red'], colors: Colors): string[] {
  if (position.excerpt === '') return [];
  const { text, offset } = excerptOf(position);
  const number = String(position.line);
  const marks = '^'.repeat(Math.max(1, Math.min(position.length, text.length - offset)));
  return [
    `${colors.dim(`${number} |`)} ${printable(text)}`,
    `${colors.dim(`${' '.repeat(number.length)} |`)} ${' '.repeat(offset)}${tint(marks)}`,
  ];
}
