import { quote } from '../diagnostics/diagnostic.ts';
import type { DraftPath, Part } from './draft.ts';
import type { Notes } from './notes.ts';

// Each optional part in the middle of a pattern doubles the number of its paths.
const MAX_INNER_OPTIONALS = 5;

/** The pattern as a manifest writes it. */
export function pathText(parts: readonly Part[]): string {
  return `/${parts.map(partText).join('/')}`;
}

/** Whether a part is the param or the catch-all of this name. */
export function holdsParam({ kind, text }: Part, name: string): boolean {
  return kind !== 'literal' && text === name;
}

/** The pattern without its params' names. Patterns of one shape and types take the same links. */
export function shapeOf(parts: readonly Part[]): string {
  return pathText(
    parts.map((part) => ({
      ...part,
      text: part.kind === 'literal' ? part.text : 'x',
      optional: false,
    })),
  );
}

/** The patterns that a path's trailing optional parts stand for, shortest first. */
export function variantsOf(parts: readonly Part[]): (readonly Part[])[] {
  const shortened = parts.flatMap((part, index) => (part.optional ? [parts.slice(0, index)] : []));
  return [...shortened, parts];
}

/**
 * Each optional part before a path's end doubles the paths. A library may take or leave each on its
 * own, where a manifest's runs of optional segments fill from the left.
 */
export function withoutInnerOptionals({ parts, place }: DraftPath, notes: Notes): DraftPath[] {
  const tailStart = parts.findLastIndex((it) => it.kind === 'literal' || !it.optional) + 1;
  const head = parts.slice(0, tailStart);
  if (head.filter(({ optional }) => optional).length > MAX_INNER_OPTIONALS) {
    notes.pathLeftOut(
      { parts, place },
      `${quote(pathText(parts))} has too many optional segments to list each form of it.`,
      'Add the forms that the app uses under "path".',
    );
    return [];
  }
  const tail = parts.slice(tailStart);
  return combinationsOf(head).map((start) => ({
    parts: [...start, ...tail],
    writtenParts: parts,
    place,
  }));
}

/** Each way to take or leave the optional parts, from all taken to all left. */
export function combinationsOf(parts: readonly Part[]): Part[][] {
  let combinations: Part[][] = [[]];
  for (const part of parts) {
    combinations = combinations.flatMap((start) => {
      const withPart = [...start, { ...part, optional: false }];
      return part.optional ? [withPart, start] : [withPart];
    });
  }
  return combinations;
}

function partText({ kind, text, optional, prefix = '', suffix }: Part): string {
  const mark = optional ? '?' : '';
  if (kind === 'literal') return escaped(text);
  if (kind === 'rest') return `*${text}${mark}`;
  if (!suffix) return `${escaped(prefix)}:${text}${mark}`;
  // Right after a param, "(" and "+" would be read as a regular expression or a modifier.
  const escapedSuffix = escaped(suffix).replace(/^[(+]/, '\\$&');
  return `${escaped(prefix)}{${text}}${escapedSuffix}${mark}`;
}

function escaped(text: string): string {
  return text.replace(/[:*?#{}\\]/g, '\\$&');
}
