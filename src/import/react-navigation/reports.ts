import { listOf, quote } from '../../diagnostics/diagnostic.ts';
import { identifierOf } from '../../manifest/name.ts';
import type { Screen } from '../draft.ts';
import type { Notes } from '../notes.ts';
import { leavesOf, type Navigator, type ScreenNode } from './screen-tree.ts';

// What a manifest's flat list of destinations says differently from a tree of navigators.

/** React Navigation's own `screen` and `params` only lead to a screen inside. */
export function reportNavigatorParams(
  { name, place }: ScreenNode,
  params: Screen['params'],
  inside: readonly Screen[],
  notes: Notes,
): void {
  const lost = [...params.keys()].filter(
    (key) => !/^(screen|params|initial)$/.test(key) && !inside.some((it) => it.params.has(key)),
  );
  if (lost.length === 0) return;
  notes.leftOut(
    place,
    `${quote(name)} shows a navigator, so no destination takes its ${listOf(lost, 'or')}.`,
    'Add them to the screens that need them.',
  );
}

/** A sheet is never a `parent`, so a link cannot open a route inside it. */
export function reportLinksIntoModal(inside: readonly Screen[], modal: Screen, notes: Notes): void {
  for (const { name, paths, sheet } of inside) {
    if (sheet || name === modal.name || !paths[0]) continue;
    notes.changed(
      paths[0].place,
      `A link will open ${quote(name)} on the main stack, and not inside the modal ${quote(modal.name)}.`,
      'Make it a sheet, if it must be presented.',
    );
  }
}

export function reportSpelling({ name, place }: Screen, notes: Notes): void {
  if (identifierOf(name) === name) return;
  notes.changed(
    place,
    `In the generated code, ${quote(name)} is ${quote(identifierOf(name))}.`,
    'Rename the screen before you give your navigators the generated "linking".',
  );
}

/** A link to a screen that no navigator has opens nothing, and will open a route with no view. */
export function reportLinkedOnly(root: Navigator, notes: Notes): void {
  const leaves = leavesOf(root);
  const shown = new Set(leaves.filter(({ options }) => options).map(({ name }) => name));
  if (shown.size === 0) return;
  for (const { name, place } of leaves.filter((it) => it.links.length > 0 && !shown.has(it.name))) {
    notes.changed(
      place,
      `The linking config has ${quote(name)}, and navgen finds no screen of that name.`,
      'If the screen is gone, remove it from the manifest.',
    );
  }
}
