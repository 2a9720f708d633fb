import { useEffect, useLayoutEffect, useRef } from 'react';
import type { AnyDestination } from '../links/spec.ts';
import { sameDestination } from '../router/state.ts';
import { takeAnchor } from './anchors.ts';
import type { Navigation } from './context.ts';
import type { Host } from './host-context.ts';
import { frontScreenId } from './screen-ids.ts';

// What either host does once a visit has arrived.

/** Calls `onNavigate` after each render that has another destination in front, if `isDue` agrees. */
export function useOnNavigate(
  { onNavigate, spec }: Host,
  to: AnyDestination | undefined,
  isDue: () => boolean,
): void {
  const last = useRef<{ readonly to: AnyDestination | undefined }>(undefined);
  useEffect(() => {
    const from = last.current?.to;
    if (!isDue() || (last.current && sameDestination(spec.router.hierarchy, from, to))) return;
    last.current = { to };
    onNavigate?.({ from, to });
  });
}

/** Scrolls to the anchors of links, in a host that keeps no history to do that. */
export function useAnchors({ router, spec }: Navigation, { scroller }: Host, isOn: boolean): void {
  useLayoutEffect(() => {
    if (!isOn) return undefined;
    function showAnchor(): void {
      const anchor = takeAnchor(spec, router);
      if (anchor !== '') scroller.scrollTo(frontScreenId(spec, router.state), anchor);
    }
    showAnchor();
    return router.subscribe(showAnchor, { everyCall: true });
  }, [router, spec, scroller, isOn]);
}
