import { useCallback, useEffect, useLayoutEffect, useRef } from 'react';
import type { Hierarchy } from '../links/hierarchy.ts';
import type { AnyRouter, AppTypes, State } from '../router/api.ts';
import { isWalled, stackOf, TAB_LAYER, withStack } from '../router/state.ts';
import type { HostPropsOf } from './options.ts';
import { useLatest } from './use-latest.ts';

type TabFunction = HostPropsOf<AppTypes>['tab'];

const AT_ONCE = { animated: false };

/**
 * Gives a function that selects the first visible tab in place of a hidden one, and calls it after
 * each of the router's calls. It must listen before history does, so that a hidden tab gets no entry.
 */
export function useVisibleTab(
  router: AnyRouter,
  hierarchy: Hierarchy,
  tab: TabFunction,
): () => void {
  const latest = useLatest(tab);
  const hasShownTab = useRef(false);
  const showsTabs = hasSettledTab(router);
  useEffect(() => {
    hasShownTab.current = showsTabs;
  }, [showsTabs]);

  const showVisibleTab = useCallback(() => {
    const visible = tabInPlaceOfHidden(router, latest.current);
    if (visible === undefined) return;
    const holdsFirstLink = !hasShownTab.current && hasForeignStack(hierarchy, router.state);
    if (holdsFirstLink) moveStack(router, visible);
    else router.select(visible, AT_ONCE);
  }, [router, hierarchy, latest]);
  useLayoutEffect(
    () => router.subscribe(showVisibleTab, { everyCall: true }),
    [router, showVisibleTab],
  );
  return showVisibleTab;
}

/** A change before the first link would make a route with `open: push` lose its parents. */
function hasSettledTab(router: AnyRouter): boolean {
  return router.isReady && !isWalled(router.state);
}

function tabInPlaceOfHidden(router: AnyRouter, tab: TabFunction): string | undefined {
  const { state } = router;
  if (!hasSettledTab(router) || !tab?.(state.tab)?.hidden) return undefined;
  return Object.keys(state.stacks).find((name) => {
    const root = state.roots[name];
    // A tab that a guard refuses would bring its fallback back each time that it is closed.
    return !tab(name)?.hidden && (!root || router.allows(root));
  });
}

/** Whether the selected tab has routes and owns none, as after a link to a route that has no tab. */
function hasForeignStack({ placements }: Hierarchy, state: State): boolean {
  const stack = stackOf(state, TAB_LAYER);
  return stack.length > 0 && stack.every(({ name }) => placements[name]?.tab !== state.tab);
}

/** Selects a tab, and takes the selected tab's stack along. */
function moveStack(router: AnyRouter, tab: string): void {
  const { state, refused } = router;
  const switched = { ...withStack(state, TAB_LAYER, []), tab };
  const stack = [...stackOf(switched, TAB_LAYER), ...stackOf(state, TAB_LAYER)];
  router.restore(withStack(switched, TAB_LAYER, stack), AT_ONCE);
  // The router forgets a refused link once its fallback has moved.
  if (refused && !router.refused) router.open(refused, AT_ONCE);
}
