import { SyntaxKind } from 'ts-morph';
import { type Finding, quote } from '../../diagnostics/diagnostic.ts';
import { Expression } from '../code/expression.ts';
import type { Codebase } from '../codebase.ts';
import type { Screen } from '../draft.ts';
import { Notes } from '../notes.ts';
import { NavigationCode } from '../react-navigation/navigation-code.ts';
import { screensIn } from '../react-navigation/screen-elements.ts';
import type { ReadRouter } from '../read-router.ts';

interface Listing {
  readonly names: readonly string[];
  /** False if it may have screens that cannot be read. */
  readonly isWhole: boolean;
}

/** The entries of a linking config whose `<Screen>` is gone. Their links open nothing. */
export function linkedOnlyFindings({ codebase, draft }: ReadRouter, notes: Notes): Finding[] {
  if (draft.ui !== 'react-navigation') return [];
  const suspects = draft.screens.filter(({ view, place }) => !view && !notes.hasReached(place));
  const listings = suspects.length > 0 ? listingsIn(codebase) : [];
  return suspects.flatMap((screen): Finding[] => {
    const entry = entryOf(screen, codebase);
    if (!entry || listings.some(({ names }) => names.includes(entry.name))) return [];
    // A navigator that has none of the entries beside it may be in a package.
    const owners = listings.filter(({ names }) => names.some((it) => entry.siblings.includes(it)));
    if (owners.length === 0 || !owners.every(({ isWhole }) => isWhole)) return [];
    return [
      {
        code: 'screen-mismatch',
        place: screen.place,
        message: `The linking config has ${quote(entry.name)}, and no navigator has that screen.`,
        help: 'Add the screen to its navigator, or remove it from the config and the manifest.',
      },
    ];
  });
}

function listingsIn(codebase: Codebase): Listing[] {
  return NavigationCode.of(codebase).navigators.map((navigator) => {
    const notes = new Notes();
    const names = screensIn(new Expression(navigator, notes)).map(({ name }) => name);
    return { names, isWhole: notes.unread.length === 0 };
  });
}

/** Undefined unless the screen's place is a key of an object. The import may have renamed it. */
function entryOf(
  { place }: Screen,
  { project }: Codebase,
): { name: string; siblings: string[] } | undefined {
  const screens = project
    .getSourceFile(place.source.path)
    ?.getDescendantAtPos(place.start)
    ?.getFirstAncestorByKind(SyntaxKind.ObjectLiteralExpression);
  const entries = [...((screens && new Expression(screens, new Notes()).entries()) ?? [])];
  const [name] = entries.find(([, { key }]) => key.getStart() === place.start) ?? [];
  return name === undefined ? undefined : { name, siblings: entries.map(([key]) => key) };
}
