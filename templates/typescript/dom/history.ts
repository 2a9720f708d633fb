import type { State } from '../router/api.ts';
import type { Keep } from '../router/kept-part.ts';
import { openedLinks } from '../router/opened-link.ts';
import { currentExtras, currentFragment, currentLink } from './address.ts';
import type { Navigation } from './context.ts';
import { readEntry, savedScroll } from './entries.ts';
import { createEntryWriter } from './entry-writer.ts';
import { addressAfterJump, misledJump } from './jumps.ts';
import { listen } from './listen.ts';
import { cancelAlert, isSatisfied, mayMoveTo, withoutUnawaitedSheets } from './moves.ts';
import { frontScreenId } from './screen-ids.ts';
import type { Scroller } from './scroller.ts';
import type { Looks } from './spec.ts';
import { countSharedSteps, stepsTo, withOtherTabsOf } from './steps.ts';

// History has one entry for each screen and sheet of the selected tab, so Back takes off the top
// one. A switch of tab adds the new tab's entries after those of the old, and a jump to an anchor
// adds one for the same screen.

/** Keeps a router and the browser's history in step. */
export interface HistoryBinding {
  /** Starts, or starts again, and gives the function that stops. */
  start(): () => void;
  /** Whether the address bar has caught up with the router. */
  isSettled(): boolean;
}

/** How long to wait for the browser to carry out a `history.go`. */
const GO_BACK_TIMEOUT_MS = 2000;

interface HistoryOptions {
  readonly looks: Looks;
  readonly scroller: Scroller;
  readonly keep: Keep;
  readonly showVisibleTab: () => void;
  /** Called once the browser has moved, with whether its address leads nowhere. */
  readonly onAddress: (isNotFound: boolean) => void;
}

export function createHistoryBinding(
  navigation: Navigation,
  { looks, scroller, keep, showVisibleTab, onAddress }: HistoryOptions,
): HistoryBinding {
  const { router, spec, site } = navigation;
  const writer = createEntryWriter(navigation, scroller);
  /** The address when the binding last stopped. Another router may move on from there. */
  let stoppedAt: string | undefined;
  /** Browsers drop old entries, and ignore a request to go back to one. */
  let oldestIndex = 0;
  /** The entry that our own `history.go` is on its way to. */
  let goingBackTo: number | undefined;
  /** The same, once the wait for it is over. A busy browser may still get there. */
  let overdueIndex: number | undefined;
  let goBackTimer: ReturnType<typeof setTimeout> | undefined;
  /** The address leads nowhere. */
  let isNotFound = false;
  /** The user has moved to the current entry, and it has not been written since. */
  let userHasMoved = false;
  /** The router's calls come from the browser's move, so they must not be written back yet. */
  let isUpdatingRouter = false;

  /** Follows the browser to its current entry. There is no event when the page loads. */
  function onBrowserMove(event?: Partial<PopStateEvent>): void {
    const known = readEntry();
    const isOwnMove = known !== undefined && known.index === (goingBackTo ?? overdueIndex);
    if (event && location.hash !== '') scroller.undoJump();
    if (event && goingBackTo === undefined) writer.noteScroll();
    writer.moveTo(known);
    oldestIndex = Math.min(oldestIndex, writer.entry.index);
    stopGoingBack();
    try {
      if (!isOwnMove) followUser(event, known !== undefined);
    } finally {
      // The error of a guard or a listener must not end the binding.
      isUpdatingRouter = false;
      updateHistory();
      onAddress(isNotFound);
    }
  }

  function onClick(event: MouseEvent): void {
    // The click may leave for another router's page, and Back must then find this entry.
    if (goingBackTo === undefined) writer.mend();
    const fragment = misledJump(navigation, event);
    if (fragment === undefined) return;
    event.preventDefault();
    if (goingBackTo === undefined) jumpTo(fragment);
  }

  function onRouterCall(isVisit: boolean): void {
    if (isVisit) overdueIndex = undefined;
    if (isNotFound && isVisit && !isUpdatingRouter) {
      isNotFound = false;
      userHasMoved = false;
      onAddress(false);
    }
    updateHistory();
  }

  /** Does what the browser does for a link to an anchor, for the screen in front. */
  function jumpTo(fragment: string): void {
    const address = addressAfterJump(site, location.href, fragment);
    if (new URL(address).href !== location.href) {
      history.pushState(null, '', address);
      onBrowserMove({});
    }
    scroller.scrollTo(frontScreenId(spec, router.state), fragment);
  }

  /** Takes the router and the screens' scroll to what the current entry stands for. */
  function followUser(event: Partial<PopStateEvent> | undefined, wasVisited: boolean): void {
    const isPageLoad = event === undefined;
    const options = { animated: !isPageLoad && !event.hasUAVisualTransition };
    const { entry } = writer;
    const link = currentLink(spec, site);
    const stored = writer.savedState();
    const saved = stored && !isPageLoad ? withOtherTabsOf(router.state, stored) : stored;
    userHasMoved = true;
    isUpdatingRouter = true;
    isNotFound = false;
    if (!isPageLoad && !mayMoveTo(navigation, looks, saved, link)) return;
    if (!isPageLoad) cancelAlert(navigation, looks);
    if (saved) {
      openedLinks.delete(router);
      router.restore(withoutUnawaitedSheets(navigation, looks, saved), { ...options, keep });
      if (entry.refused && !router.refused) router.open(entry.refused, options);
    } else if (!isPageLoad || !isSatisfied(navigation, link)) {
      isNotFound = !router.open(link + currentExtras(spec, site, link).fragment, options);
      if (isNotFound) router.dismissAll(options);
    }
    showVisibleTab();
    const positions = wasVisited ? savedScroll(entry) : {};
    const front = frontScreenId(spec, saved ?? router.state);
    const target = positions[front] ?? currentFragment(spec, site);
    scroller.restore(positions);
    if (target !== '' && !router.refused) scroller.scrollTo(front, target);
  }

  /** Goes back to the last entry that is still right, and writes the rest from there. */
  function updateHistory(): void {
    if (isUpdatingRouter || goingBackTo !== undefined || isNotFound || !router.isReady) return;
    const { entry } = writer;
    const written = writer.savedState();
    const steps = wantedSteps(written);
    // That may have asked a guard, and a guard that calls the router leads to an update of its own.
    if (writer.entry !== entry || goingBackTo !== undefined) return;
    const sharedCount = written ? countSharedSteps(spec.hierarchy, stepsTo(written), steps) : 0;
    // At least one step is written, over the entry at this depth.
    const firstDepth = Math.min(sharedCount, entry.depth, steps.length - 1);
    // A screen that goes takes all of its entries with it.
    const jumps = sharedCount > entry.depth ? 0 : (entry.jumps ?? 0);
    const firstIndex = Math.max(entry.index - jumps - entry.depth + firstDepth, oldestIndex);
    if (firstIndex < entry.index) {
      goBackTo(firstIndex);
      return;
    }
    const blank = userHasMoved ? 'opened' : 'left';
    try {
      writer.writeSteps(steps.slice(firstDepth), written ? 'rewritten' : blank);
    } catch {
      // Safari refuses too many writes in a short time. The next change catches up.
    }
    oldestIndex = Math.max(oldestIndex, writer.entry.index + 1 - history.length);
    userHasMoved = false;
  }

  /** The steps to the router's state. After a switch of tab, the old tab's steps come first. */
  function wantedSteps(written: State | undefined): State[] {
    const { state } = router;
    if (userHasMoved || !written || written.tab === state.tab) return stepsTo(state);
    const oldRoot = written.roots[written.tab];
    if (!oldRoot || !router.allows(oldRoot)) return stepsTo(state);
    return [...stepsTo({ ...state, tab: written.tab, sheets: [] }), ...stepsTo(state)];
  }

  function goBackTo(index: number): void {
    if (!userHasMoved) writer.noteScroll();
    goingBackTo = index;
    history.go(index - writer.entry.index);
    // If an iframe has added entries of its own, only the iframe moves, and no event comes.
    goBackTimer = setTimeout(() => {
      stopGoingBack();
      overdueIndex = index;
      oldestIndex = writer.entry.index;
      updateHistory();
      onAddress(isNotFound);
    }, GO_BACK_TIMEOUT_MS);
  }

  function stopGoingBack(): void {
    goingBackTo = undefined;
    overdueIndex = undefined;
    clearTimeout(goBackTimer);
  }

  return {
    start() {
      const unsubscribe = router.subscribe(onRouterCall, { everyCall: true });
      const stopListening = listen({
        popstate: onBrowserMove,
        click: onClick,
        pagehide: writer.noteScroll,
      });
      if (stoppedAt === location.href) updateHistory();
      else onBrowserMove();
      return () => {
        stoppedAt = location.href;
        unsubscribe();
        stopGoingBack();
        stopListening();
      };
    },
    isSettled: () => goingBackTo === undefined,
  };
}
