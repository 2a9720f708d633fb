import { useContext, useLayoutEffect } from 'react';
import type { Presentation, State } from '../router/api.ts';
import type { Draft } from '../router/draft.ts';
import { type Navigation, ScreenIdContext, SheetContext, useNavigation } from './context.ts';
import { isDismissible } from './dismissal.ts';
import { listen } from './listen.ts';
import { screenIdsOf } from './screen-ids.ts';
import type { Looks } from './spec.ts';

/** How the user tried to close a sheet. `history` is the browser's Back or Forward. */
export type DismissAttempt = 'escape' | 'backdrop' | 'drag' | 'button' | 'history';

/** How the user tried to close a screen or a sheet. `tab` is a tap on the selected tab. */
export type LeaveAttempt = DismissAttempt | 'link' | 'tab';

/** A view's request to stay open. */
export interface Hold {
  /** The key of the presentation that the view is in. */
  readonly sheetKey: number | undefined;
  /** Absent if only the sheet is held. */
  readonly screenId: string | undefined;
  onRefused(attempt: LeaveAttempt): void;
}

type Holding = Pick<Navigation, 'holds' | 'spec' | 'router'>;

/**
 * While `held` is true, the user cannot close the screen or sheet that this view is in, and
 * `onRefused` is told of each attempt. The browser asks before it leaves the page. The router's own
 * calls still close it.
 */
export function useLeaveHold(held: boolean, onRefused?: (attempt: LeaveAttempt) => void): void {
  const sheetKey = useContext(SheetContext);
  const screenId = useContext(ScreenIdContext);
  useHold(held, { sheetKey, screenId, onRefused: onRefused ?? ignore });
}

/** As `useLeaveHold`, for a sheet alone. It lets a `Link` through, and outside a sheet does nothing. */
export function useSheetHold(held: boolean, onRefused?: (attempt: DismissAttempt) => void): void {
  const sheetKey = useContext(SheetContext);
  const hold = { sheetKey, screenId: undefined, onRefused: onRefused ?? ignore };
  useHold(held && sheetKey !== undefined, hold);
}

function useHold(held: boolean, hold: Hold): void {
  const { holds } = useNavigation();
  useLayoutEffect(() => {
    if (!held) return undefined;
    holds.add(hold);
    const stopListening = listen({ beforeunload: (event) => event.preventDefault() });
    return () => {
      holds.delete(hold);
      stopListening();
    };
  });
}

function ignore(): void {}

/** Whether the user may close a sheet. If a view holds it, that view is told. */
export function mayClose(
  { holds }: Holding,
  looks: Looks,
  presentation: Presentation,
  attempt: DismissAttempt,
): boolean {
  const holding = [...holds].filter(({ sheetKey }) => sheetKey === presentation.key);
  for (const hold of holding) hold.onRefused(attempt);
  return holding.length === 0 && isDismissible(looks, presentation);
}

/** Whether the user may make a change. If it would close a held screen, the topmost one is told. */
export function mayChange(
  { holds, spec, router }: Holding,
  change: (draft: Draft) => void,
  attempt: LeaveAttempt,
): boolean {
  if (holds.size === 0) return true;
  const staying = screenIdsOf(spec, stateAfter({ spec, router }, change));
  const closing = screenIdsOf(spec, router.state).filter((id) => !staying.includes(id));
  for (const id of closing.reverse()) {
    const holding = [...holds].filter(({ screenId }) => screenId === id);
    for (const hold of holding) hold.onRefused(attempt);
    if (holding.length > 0) return false;
  }
  return true;
}

/** Tries a change on a copy. It asks no guard, since a refused visit may be completed later. */
function stateAfter(
  { spec, router }: Omit<Holding, 'holds'>,
  change: (draft: Draft) => void,
): State {
  const draft: Draft = {
    spec,
    fallbackFor: () => undefined,
    state: router.state,
    hasLeftStart: false,
    lastKey: 0,
    callers: [],
    refused: undefined,
    held: undefined,
  };
  change(draft);
  return draft.state;
}
