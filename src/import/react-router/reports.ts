import { Node, type SourceFile } from 'ts-morph';
import { listOf, quote } from '../../diagnostics/diagnostic.ts';
import type { Located, Place } from '../../diagnostics/place.ts';
import { placeOf } from '../../targets/typescript/project.ts';
import type { Component } from '../code/component.ts';
import type { Entry } from '../code/expression.ts';
import { calleeName, tagName } from '../code/syntax.ts';
import type { Notes } from '../notes.ts';

/** Reports a route's keys, or its module's exports, that a manifest has no place for. */
export function reportKeys(keys: readonly Located<string>[], notes: Notes): void {
  const [first] = keys;
  if (!first) return;
  const names = keys.map(({ value }) => value);
  notes.leftOut(
    first.place,
    `A manifest has nothing like ${listOf(names, 'or')}.`,
    'Keep it in React Router, or move its work into the view.',
  );
}

export function keysOtherThan(
  read: RegExp,
  entries: ReadonlyMap<string, Entry>,
): Located<string>[] {
  return [...entries]
    .filter(([name]) => !read.test(name))
    .map(([name, { key }]) => ({ value: name, place: placeOf(key) }));
}

export function reportCaseSensitive(entry: Entry | undefined): void {
  if (entry?.value.literal() !== true) return;
  entry.value.notes.changed(
    placeOf(entry.key),
    'This path is imported as ignoring case, since one rule holds for a whole manifest.',
    'Remove "links.caseSensitive" to make every path case-sensitive.',
  );
}

export function reportLayout(component: Component, place: Place, notes: Notes): void {
  notes.leftOut(
    place,
    `${quote(component.name ?? 'This element')} is a layout around other routes, which a manifest cannot say.`,
    'Render it around the host or inside the views. If it keeps users out, declare a guard.',
  );
}

export function reportWrapper(name: string, place: Place, notes: Notes): void {
  notes.leftOut(
    place,
    `The wrapper <${name}> is not imported.`,
    'If it keeps users out, declare a guard, and name it under "requires". Otherwise move it into the view.',
  );
}

export function reportRouterSettings(file: SourceFile, notes: Notes): void {
  file.forEachDescendant((node) => {
    const isKey =
      Node.isPropertyAssignment(node) ||
      Node.isShorthandPropertyAssignment(node) ||
      Node.isJsxAttribute(node);
    if (isKey && node.getNameNode().getText() === 'basename') {
      notes.leftOut(
        placeOf(node),
        'The paths are imported without this base path.',
        'End each of "links.prefixes" in it, and give it to the host.',
      );
    }
    if (/^createHash(Router|History)$/.test(calleeName(node)) || tagName(node) === 'HashRouter') {
      notes.changed(
        placeOf(node),
        'The paths are imported without the "#" before them.',
        'To read such links, end a prefix under "links.prefixes" in "#": https://example.com/#.',
      );
    }
  });
}
