import { useCallback, useLayoutEffect } from 'react';
import type { AnyRouter, AppTypes } from '../router/api.ts';
import { isWalled } from '../router/state.ts';
import type { HostPropsOf } from './options.ts';
import { useLatest } from './use-latest.ts';

type TabFunction = HostPropsOf<AppTypes>['tab'];

/**
 * Gives a function that selects the first visible tab in place of a hidden one, and calls it after
 * each of the router's calls. It must listen before history does, so that a hidden tab gets no entry.
 */
export function useVisibleTab(router: AnyRouter, tab: TabFunction): () => void {
  const latest = useLatest(tab);
  const showVisibleTab = useCallback(
    () => leaveHiddenTab(router, latest.current),
    [router, latest],
  );
  useLayoutEffect(
    () => router.subscribe(showVisibleTab, { everyCall: true }),
    [router, showVisibleTab],
  );
  return showVisibleTab;
}

function leaveHiddenTab(router: AnyRouter, tab: TabFunction): void {
  const { state } = router;
  // A change before the first link would make a route with `open: push` lose its parents.
  if (!router.isReady || isWalled(state) || !tab?.(state.tab)?.hidden) return;
  const visible = Object.keys(state.stacks).find((name) => {
    const root = state.roots[name];
    // A tab that a guard refuses would bring its fallback back each time that it is closed.
    return !tab(name)?.hidden && (!root || router.allows(root));
  });
  if (visible !== undefined) router.select(visible, { animated: false });
}
