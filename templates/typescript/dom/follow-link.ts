import type { AnyDestination } from '../links/spec.ts';
import { activeLayer, addSheet } from '../router/draft.ts';
import { openedLinks } from '../router/opened-link.ts';
import { sameDestination, withoutSheetsFrom } from '../router/state.ts';
import { open, push, replace } from '../router/visits.ts';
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
}

/** `reveal` is for the route that is on top of the active stack already. */
type Call = LinkAction | 'present' | 'reveal';

export function mayFollowLink(navigation: Navigation, link: LinkTarget): boolean {
  // To reveal a route closes the same sheets as to push it.
  const change = { open, push, replace, present: addSheet, reveal: push }[
    callFor(navigation, link)
  ];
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

function callFor({ router, spec }: Navigation, { to, action }: LinkTarget): Call {
  if (to.kind === 'sheet') return action === 'open' ? 'open' : 'present';
  if (action) return action;
  if (spec.hierarchy.tabs.some(({ root }) => root === to.name)) return 'open';
  const { state } = router;
  const current = topOf(withoutSheetsFrom(state, activeLayer({ spec, state }) + 1));
  return sameDestination(spec.hierarchy, current, to) ? 'reveal' : 'push';
}

function reveal({ router, spec }: Navigation, animated: boolean | undefined): void {
  const { state } = router;
  const covering = state.sheets.slice(activeLayer({ spec, state }) + 1);
  for (const _sheet of covering) router.dismiss({ animated });
  // This changes nothing, but the host hears of the visit and shows its anchor.
  router.pop(0);
}
