import type { AnyDestination } from '../links/spec.ts';
import { activeLayer, addSheet } from '../router/draft.ts';
import { open } from '../router/open.ts';
import { openedLinks } from '../router/opened-link.ts';
import { sameDestination, withoutSheetsFrom } from '../router/state.ts';
import { push, replace, showDetail } from '../router/visits.ts';
import { linkTo } from './address.ts';
import { withAnchor } from './anchors.ts';
import type { Navigation } from './context.ts';
import { mayChange } from './holds.ts';
import { topOf } from './steps.ts';

export type LinkAction = 'push' | 'replace' | 'open';

interface LinkTarget {
  readonly to: AnyDestination;
  readonly action?: LinkAction | undefined;
  readonly animated?: boolean | undefined;
  readonly fragment?: string | undefined;
  /** The link is in a list that has a detail beside it. */
  readonly isInList: boolean;
}

/** `reveal` is for the route that is on top of the active stack already. */
type Call = LinkAction | 'present' | 'reveal' | 'showDetail';

export function mayFollowLink(navigation: Navigation, link: LinkTarget): boolean {
  // To reveal a route closes the same sheets as to push it.
  const changes = { open, push, replace, showDetail, present: addSheet, reveal: push };
  const change = changes[callFor(navigation, link)];
  return mayChange(navigation, (draft) => change(draft, link.to), 'link');
}

export function followLink(navigation: Navigation, target: LinkTarget): void {
  const { router, spec, site } = navigation;
  const { to, animated, fragment } = target;
  const link = withAnchor(spec, linkTo(spec, site, to), fragment);
  if (link !== undefined) openedLinks.set(router, { destination: to, link });
  const call = callFor(navigation, target);
  if (call === 'reveal') reveal(navigation, animated);
  else router[call](to, { animated });
}

function callFor({ router, spec }: Navigation, { to, action, isInList }: LinkTarget): Call {
  if (to.kind === 'sheet') return action === 'open' ? 'open' : 'present';
  if (action) return action;
  if (spec.hierarchy.tabs.some(({ root }) => root === to.name)) return 'open';
  const { state } = router;
  const current = topOf(withoutSheetsFrom(state, activeLayer({ spec, state }) + 1));
  if (sameDestination(spec.hierarchy, current, to)) return 'reveal';
  return isInList ? 'showDetail' : 'push';
}

function reveal({ router, spec }: Navigation, animated: boolean | undefined): void {
  const { state } = router;
  const covering = state.sheets.slice(activeLayer({ spec, state }) + 1);
  for (const _sheet of covering) router.dismiss({ animated });
  // This changes nothing, but the host hears of the visit and shows its anchor.
  router.pop(0);
}
