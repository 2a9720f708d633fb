import { useLayoutEffect } from 'react';
import type { AnyRouter, AppTypes } from '../router/api.ts';
import { isWalled } from '../router/state.ts';
import type { HostPropsOf } from './options.ts';
import { useLatest } from './use-latest.ts';

type TabFunction = HostPropsOf<AppTypes>['tab'];

/**
 * Selects the first visible tab in place of a hidden one. It must listen before history does, so
 * that a hidden tab gets no entry, and Back to an old one is no trap.
 */
export function useVisibleTab(router: AnyRouter, tab: TabFunction): void {
  const latest = useLatest(tab);
  useLayoutEffect(
    () => router.subscribe(() => leaveHiddenTab(router, latest.current)),
    [router, latest],
  );
  useLayoutEffect(() => leaveHiddenTab(router, tab));
}

function leaveHiddenTab(router: AnyRouter, tab: TabFunction): void {
  const { state } = router;
  if (!tab?.(state.tab)?.hidden || isWalled(state)) return;
  const visible = Object.keys(state.stacks).find((name) => {
    const root = state.roots[name];
    // A tab that a guard refuses would bring its fallback back each time that it is closed.
    return !tab(name)?.hidden && (!root || router.allows(root));
  });
  if (visible !== undefined) router.select(visible, { animated: false });
}
