import { useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { Site } from '../links/site.ts';
import type { Keep } from '../router/kept-part.ts';
import type { Navigation } from './context.ts';
import { createHistoryBinding } from './history.ts';
import type { Host } from './host-context.ts';
import { useLatest } from './use-latest.ts';

interface HistorySettings {
  readonly isOn: boolean;
  readonly keep: Keep | undefined;
  readonly showVisibleTab: () => void;
}

interface HistoryStatus {
  /** The router has been taken to the address that the page was loaded with. */
  readonly hasStarted: boolean;
  readonly isNotFound: boolean;
  /** Whether the address is that of the router's state. The host renders again once it is. */
  readonly isSettled: () => boolean;
}

/** Keeps the browser's history in step for as long as `isOn`. */
export function useHistory(
  { router, spec, holds }: Navigation,
  site: Site,
  { scroller, spec: looks }: Host,
  { isOn, keep, showVisibleTab }: HistorySettings,
): HistoryStatus {
  const [address, setAddress] = useState<{ readonly isNotFound: boolean }>();
  const latestKeep = useLatest(keep);
  const binding = useMemo(() => {
    const navigation = { router, spec, holds, site, preload: undefined };
    return createHistoryBinding(navigation, {
      looks,
      scroller,
      showVisibleTab,
      keep: (destination) => latestKeep.current?.(destination) ?? true,
      onAddress: (isNotFound) => setAddress({ isNotFound }),
    });
  }, [router, spec, holds, site, looks, scroller, latestKeep, showVisibleTab]);
  useLayoutEffect(() => (isOn ? binding.start() : undefined), [isOn, binding]);

  // `markReady` may leave the state as it is.
  const readIsReady = (): boolean => router.isReady;
  const isReady = useSyncExternalStore(
    (onChange) => router.subscribe(onChange, { everyCall: true }),
    readIsReady,
    readIsReady,
  );
  const hasStarted = !isOn || address !== undefined;
  return {
    hasStarted,
    isNotFound: address?.isNotFound ?? false,
    isSettled: () => hasStarted && isReady && binding.isSettled(),
  };
}
