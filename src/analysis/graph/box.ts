import type { MapNode } from './navigation-map.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rectangle extends Size {
  readonly x: number;
  readonly y: number;
}

interface BoxLine {
  /** Its class in the style sheet. */
  readonly role: 'name' | 'path' | 'requires' | 'note';
  readonly text: string;
}

export const BOX = { paddingX: 12, paddingY: 7, lineHeight: 17, minWidth: 96 } as const;

// The viewer picks the font, so these are upper bounds for a character of the style sheet's sizes.
const CHARACTER_WIDTHS = { name: 8.2, path: 7.3, requires: 6.6, note: 6.6 } as const;
// East Asian characters and emoji take about the room of two others.
const WIDE_CHARACTER = /[\u1100-\u115f\u2e80-\ud7a3\uff00-\uff60\p{Extended_Pictographic}]/gu;

/** A guard's note is its last line. A destination's is not a line: see `sideNoteOf`. */
export function linesOf({ kind, name, paths, traits, guards, note }: MapNode): BoxLine[] {
  const lines: BoxLine[] = [{ role: 'name', text: name }];
  for (const path of paths) lines.push({ role: 'path', text: path });
  for (const trait of traits) lines.push({ role: 'note', text: trait });
  for (const guard of guards) lines.push({ role: 'requires', text: `requires ${guard.name}` });
  if (kind === 'guard') lines.push({ role: 'note', text: note });
  return lines;
}

/** The note that stands at the right of the name. Empty if there is none. */
export function sideNoteOf({ kind, note }: MapNode): string {
  return kind === 'guard' ? '' : note;
}

export function sizeOf(node: MapNode): Size {
  const lines = linesOf(node);
  const sideNote = sideNoteOf(node);
  const sideNoteWidth = sideNote === '' ? 0 : widthOf({ role: 'note', text: `  ${sideNote}` });
  const widths = lines.map((line) => widthOf(line) + (line.role === 'name' ? sideNoteWidth : 0));
  return {
    width: Math.max(BOX.minWidth, Math.ceil(Math.max(...widths)) + 2 * BOX.paddingX),
    height: lines.length * BOX.lineHeight + 2 * BOX.paddingY,
  };
}

export function widthOf({ role, text }: BoxLine): number {
  const characters = [...text.replace(WIDE_CHARACTER, '  ')];
  return characters.length * CHARACTER_WIDTHS[role];
}
