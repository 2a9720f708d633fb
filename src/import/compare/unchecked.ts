import { type Finding, quote } from '../../diagnostics/diagnostic.ts';
import type { Place } from '../../diagnostics/place.ts';
import type { Screen } from '../draft.ts';
import type { Notes } from '../notes.ts';
import type { ReadRouter } from '../read-router.ts';
import type { ComparedPath } from './forms.ts';
import { IGNORE_MARK } from './ignore-mark.ts';

/** What the import may fail to read, and the check has no use for. */
const NOT_COMPARED = new Set(['this prefix', 'this initial route', 'this ID', 'this file']);

const ACCEPT = `To accept that, put the comment "${IGNORE_MARK}" on this line or above it.`;

/** The code that may hold routes or params, and that navgen could not read or did not reach. */
export function uncheckedCode({ draft, unreached }: ReadRouter, { unread }: Notes): Finding[] {
  return [
    ...unread
      .filter(({ value }) => !NOT_COMPARED.has(value))
      .map(({ value, place }) =>
        notChecked(
          place,
          `This is not checked, since navgen cannot work out ${value}.`,
          `Write it with constants. Until then the manifest may differ from it unnoticed. ${ACCEPT}`,
        ),
      ),
    ...draft.screens.flatMap(disagreementsOf),
    ...unreached.map(({ subject, place }) =>
      notChecked(
        place,
        `${subject} is not checked, since navgen finds no way to it from the entry.`,
        `Remove it if the app does not use it. Otherwise the manifest may differ from it unnoticed. ${ACCEPT}`,
      ),
    ),
  ];
}

function disagreementsOf({ name: screen, params }: Screen): Finding[] {
  return [...params].flatMap(([name, { place, rival }]) => {
    if (!rival) return [];
    const message = `The param lists of ${quote(screen)} disagree about the type of ${quote(name)}, so either type passes.`;
    const finding = notChecked(rival.place, message, `Give it one type in both. ${ACCEPT}`);
    return { ...finding, related: { place, message: 'The other type is here.' } };
  });
}

/** A path that the import leaves to the team, and that the manifest does not have yet. */
export function pathNotImported({ text, place }: ComparedPath): Finding {
  return {
    code: 'path-mismatch',
    place,
    message: `The router has the path ${quote(text)}, which the import leaves out and the manifest does not have.`,
    help: 'Give it a route of its own, or list it under "links.exclude".',
  };
}

export function navigatorsNotFound({ entry }: ReadRouter): Finding {
  return notChecked(
    entry,
    'navgen finds no navigators, so it cannot tell whether each destination has a screen.',
    'Give --routes the file that has the outermost navigator.',
  );
}

function notChecked(place: Place, message: string, help: string): Finding {
  return { code: 'not-checked', place, message, help };
}
