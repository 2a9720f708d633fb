import type { State } from '../router/api.ts';
import { type Draft, isAlert } from '../router/draft.ts';
import { lastOf, takeWhile } from '../router/lists.ts';
import { open } from '../router/open.ts';
import { sameDestination, withoutSheetsFrom } from '../router/state.ts';
import { pathTo, topPath } from './address.ts';
import type { Navigation } from './context.ts';
import { dismissForUser } from './dismissal.ts';
import { mayChange, mayClose } from './holds.ts';
import type { Looks } from './spec.ts';

// What a move through the browser's history means for the router.

/** Whether the user may go to an entry's saved state or, if it has none, to its link. */
export function mayMoveTo(
  navigation: Navigation,
  looks: Looks,
  saved: State | undefined,
  link: string,
): boolean {
  const { router, spec } = navigation;
  const closing = router.state.sheets.slice(countOpenSheets(navigation, saved)).reverse();
  const move = (draft: Draft): void => {
    const destination = spec.parseLink(link);
    if (saved) draft.state = saved;
    else if (destination) open(draft, destination);
  };
  return (
    closing.every((sheet) => mayClose(navigation, looks, sheet, 'history')) &&
    mayChange(navigation, move, 'history')
  );
}

/** To leave an alert by history is to cancel it. */
export function cancelAlert(navigation: Navigation, looks: Looks): void {
  const top = lastOf(navigation.router.state.sheets);
  if (top && isAlert(navigation.spec, top.sheet)) dismissForUser(navigation.router, looks, top);
}

/** A sheet that has closed does not come back if nobody would get its result. */
export function withoutUnawaitedSheets(navigation: Navigation, looks: Looks, saved: State): State {
  const openCount = countOpenSheets(navigation, saved);
  const kept = takeWhile(
    saved.sheets,
    ({ sheet, wall }, index) => wall || index < openCount || !looks.sheets[sheet.name]?.needsCaller,
  );
  return withoutSheetsFrom(saved, kept.length);
}

/** Whether the app has opened the link itself, or the link asks only for the app's start. */
export function isSatisfied({ router, spec, site }: Navigation, link: string): boolean {
  const { state } = router;
  const target = spec.parseLink(link);
  if (!target) return link.split('?')[0] === `${site.linkStart}/`;
  const targetPath = pathTo(spec, site, target);
  const firstRoot = state.roots[spec.hierarchy.tabs[0].name];
  const isStart = targetPath === '/' && sameDestination(spec.hierarchy, target, firstRoot);
  return isStart || (targetPath !== undefined && targetPath === topPath(spec, site, state));
}

/** How many of the open sheets, from the bottom, stay open in `saved`. */
function countOpenSheets({ router, spec }: Navigation, saved: State | undefined): number {
  return takeWhile(
    router.state.sheets,
    ({ sheet, wall }, index) =>
      wall || sameDestination(spec.hierarchy, sheet, saved?.sheets[index]?.sheet),
  ).length;
}
