import type { State } from '../router/api.ts';
import { lastOf } from '../router/lists.ts';
import { currentExtras, currentLink, fragmentOf, pathTo, topPath, withExtras } from './address.ts';
import type { Navigation } from './context.ts';
import { screenKey } from './screen-ids.ts';
import { topOf } from './steps.ts';

/** What becomes of the entry that the browser is at when steps are written. */
export type CurrentEntry =
  /** It has a state, and the first step is written over it. */
  | 'rewritten'
  /** Its address has just been opened, and the first step is written over it. */
  | 'opened'
  /** Its address led nowhere, and it stays. */
  | 'left';

/** The address of each step. Extras stay with the screen that they arrived with. */
export function addressesOf(
  { router, spec, site }: Navigation,
  steps: readonly State[],
  current: CurrentEntry,
): string[] {
  const shownLink = currentLink(spec, site);
  const shown = spec.parseLink(shownLink);
  const extras = currentExtras(spec, site, shownLink);
  const withoutAnchor = { ...extras, fragment: '' };

  function withKeptExtras(path: string, step: State): string {
    if (current === 'opened' && step === lastOf(steps)) {
      // The anchor of a refused visit waits with that visit.
      return withExtras(path, router.refused ? withoutAnchor : extras);
    }
    if (current !== 'rewritten' || step !== steps[0]) return path;
    const destination = spec.parseLink(site.linkStart + path);
    if (destination?.name !== shown?.name) return path;
    const isSameScreen = screenKey(spec, destination) === screenKey(spec, shown);
    return withExtras(path, isSameScreen ? extras : withoutAnchor);
  }

  return steps.map(
    (step) => site.addressStart + withKeptExtras(topPath(spec, site, step) ?? '/', step),
  );
}

/** The fragment that a param of the destination in front is written in: with its `#`, or empty. */
export function ownFragment({ router, spec, site }: Navigation): string {
  return fragmentOf(pathTo(spec, site, topOf(router.state)) ?? '');
}
