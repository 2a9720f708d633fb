import { createContext, useContext, useMemo, useState, useSyncExternalStore } from 'react';
import type { AnyDestination } from '../links/spec.ts';
import type { AppTypes } from '../router/api.ts';
import type { CommonPropsOf, Labels } from './options.ts';
import { createScroller, type Scroller } from './scroller.ts';
import type { SheetHostSpecOf } from './spec.ts';

// What the parts of either host read as they draw.

interface HostInput extends CommonPropsOf<AppTypes> {
  readonly spec: SheetHostSpecOf<AppTypes>;
}

export interface Host extends HostInput {
  readonly labels: Labels;
  readonly scroller: Scroller;
}

const DEFAULT_LABELS: Labels = {
  back: 'Back',
  close: 'Close',
  resize: 'Resize',
  notFound: 'Page not found',
  error: 'Something went wrong.',
  retry: 'Try again',
};

export const HostContext = /* @__PURE__ */ createContext<Host | undefined>(undefined);

export function useHost(): Host {
  return useContext(HostContext) as Host;
}

export function useNewHost(props: HostInput): Host {
  const [scroller] = useState(createScroller);
  return useMemo(
    () => ({ ...props, scroller, labels: { ...DEFAULT_LABELS, ...props.labels } }),
    [props, scroller],
  );
}

export function titleOf({ title, spec }: Host, destination?: AnyDestination): string | undefined {
  return destination && (title?.(destination) ?? spec.titles[destination.name]);
}

/** Whether the last change has a transition. What a server has drawn must not slide in. */
export function useIsAnimated({ router, transitions = true }: Host): boolean {
  return useSyncExternalStore(
    router.subscribe,
    () => transitions && router.animated,
    () => false,
  );
}
