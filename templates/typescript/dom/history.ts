import type { State } from '../router/api.ts';
import { openedLinks } from '../router/opened-link.ts';
import { readSnapshot, writeSnapshot } from '../router/snapshot.ts';
import { currentExtras, currentLink, linkTo, pathTo } from './address.ts';
import { refusedAnchor, takeAnchor } from './anchors.ts';
import type { Navigation } from './context.ts';
import { type Entry, readEntry, savedScroll, saveScroll, writeEntry } from './entries.ts';
import { addressAfterJump, currentFragment, hasLostPath, misledJump } from './jumps.ts';
import { isSatisfied, mayMoveTo, withoutUnawaitedSheets } from './moves.ts';
import { frontScreenId } from './screen-ids.ts';
import type { Scroller } from './scroller.ts';
import type { Looks } from './spec.ts';
import { addressesOf, type CurrentEntry, ownFragment } from './step-addresses.ts';
import { countSharedSteps, stepsTo, topOf, withOtherTabsOf } from './steps.ts';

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

/** `onAddress` is called once the browser has moved, with whether its address leads nowhere. */
export function createHistoryBinding(
  navigation: Navigation,
  looks: Looks,
  scroller: Scroller,
  onAddress: (isNotFound: boolean) => void,
): HistoryBinding {
  const { router, spec, site } = navigation;
  /** By entry. Snapshots lack the app's own types, so they only serve after a reload. */
  const states: (State | undefined)[] = [];
  /** The browser's current entry. */
  let entry: Entry = { index: -1, depth: 0 };
  /** The address bar when it was last seen. Absent before the first start. */
  let last: { readonly address: string; readonly link: string } | undefined;
  /** Browsers drop old entries, and ignore a request to go back to one. */
  let oldestIndex = 0;
  /** The entry that our own `history.go` is on its way to. */
  let goingBackTo: number | undefined;
  let goBackTimer: ReturnType<typeof setTimeout> | undefined;
  /** The address leads nowhere. */
  let isNotFound = false;
  /** The user has moved to the current entry, and it has not been written since. */
  let userHasMoved = false;
  /** The router's calls come from the browser's move, so they must not be written back yet. */
  let isUpdatingRouter = false;

  function stateOf({ index, snapshot }: Entry): State | undefined {
    if (!snapshot) return undefined;
    return states[index] ?? readSnapshot(spec, snapshot);
  }

  function noteAddress(): void {
    last = { address: location.href, link: currentLink(spec, site) };
  }

  function noteScroll(): void {
    saveScroll(entry, scroller.positions());
  }

  /** Follows the browser to its current entry. There is no event when the page loads. */
  function onBrowserMove(event?: Partial<PopStateEvent>): void {
    const known = readEntry();
    const isOwnMove = known !== undefined && known.index === goingBackTo;
    if (event && location.hash !== '') scroller.undoJump();
    if (event && goingBackTo === undefined) noteScroll();
    entry = known ?? adoptEntry();
    noteAddress();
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
    const fragment = misledJump(navigation, event);
    if (fragment === undefined) return;
    event.preventDefault();
    if (goingBackTo === undefined) jumpTo(fragment);
  }

  function onRouterCall(isVisit: boolean): void {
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
    if (new URL(address).href === location.href) {
      scroller.scrollTo(frontScreenId(spec, router.state), fragment);
    } else {
      history.pushState(null, '', address);
      onBrowserMove({});
    }
  }

  /** Marks an entry that the browser made, for a jump or for a new address. */
  function adoptEntry(): Entry {
    if (last && hasLostPath(site)) {
      history.replaceState(null, '', addressAfterJump(site, last.address, location.hash));
    }
    const index = entry.index + 1;
    const isJump = currentLink(spec, site) === last?.link;
    const adopted = isJump ? { ...entry, index } : { index, depth: 0 };
    states[index] = states[entry.index];
    writeEntry('replaceState', adopted);
    return adopted;
  }

  /** Takes the router and the screens' scroll to what the current entry stands for. */
  function followUser(event: Partial<PopStateEvent> | undefined, wasVisited: boolean): void {
    const isPageLoad = event === undefined;
    const options = { animated: !isPageLoad && !event.hasUAVisualTransition };
    const link = currentLink(spec, site);
    const stored = stateOf(entry);
    const saved = stored && !isPageLoad ? withOtherTabsOf(router.state, stored) : stored;
    userHasMoved = true;
    isUpdatingRouter = true;
    isNotFound = false;
    if (!isPageLoad && !mayMoveTo(navigation, looks, saved, link)) return;
    if (saved) {
      openedLinks.delete(router);
      router.restore(withoutUnawaitedSheets(navigation, looks, saved), options);
      if (entry.refused && !router.refused) router.open(entry.refused, options);
    } else if (!isPageLoad || !isSatisfied(navigation, link)) {
      isNotFound = !router.open(link + currentExtras(spec, site, link).fragment, options);
      if (isNotFound) router.dismissAll(options);
    }
    const positions = wasVisited ? savedScroll(entry) : {};
    const front = frontScreenId(spec, saved ?? router.state);
    const target = positions[front] ?? currentFragment(navigation);
    scroller.restore(positions);
    if (target !== '' && !router.refused) scroller.scrollTo(front, target);
  }

  /** Goes back to the last entry that is still right, and writes the rest from there. */
  function updateHistory(): void {
    if (isUpdatingRouter || goingBackTo !== undefined || isNotFound || !router.isReady) return;
    const entryBefore = entry;
    const written = stateOf(entry);
    const steps = wantedSteps(written);
    // That may have asked a guard, and a guard that calls the router leads to an update of its own.
    if (entry !== entryBefore || goingBackTo !== undefined) return;
    const sharedCount = written ? countSharedSteps(spec.hierarchy, stepsTo(written), steps) : 0;
    // At least one step is written, over the entry at this depth.
    const firstDepth = Math.min(sharedCount, entry.depth, steps.length - 1);
    const firstIndex = Math.max(entry.index - entry.depth + firstDepth, oldestIndex);
    if (firstIndex < entry.index) {
      goBackTo(firstIndex);
      return;
    }
    const blank = userHasMoved ? 'opened' : 'left';
    try {
      writeSteps(steps.slice(firstDepth), written ? 'rewritten' : blank);
    } catch {
      // Safari refuses too many writes in a short time. The next change catches up.
    }
    noteAddress();
    oldestIndex = Math.max(oldestIndex, entry.index + 1 - history.length);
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
    if (!userHasMoved) noteScroll();
    goingBackTo = index;
    history.go(index - entry.index);
    // If an iframe has added entries of its own, only the iframe moves, and no event comes.
    goBackTimer = setTimeout(() => {
      stopGoingBack();
      oldestIndex = entry.index;
      updateHistory();
      onAddress(isNotFound);
    }, GO_BACK_TIMEOUT_MS);
  }

  function stopGoingBack(): void {
    goingBackTo = undefined;
    clearTimeout(goBackTimer);
  }

  function writeSteps(steps: readonly State[], current: CurrentEntry): void {
    const addresses = addressesOf(navigation, steps, current);
    const refusedLink = linkTo(spec, site, router.refused);
    const refused = refusedLink && refusedLink + refusedAnchor(spec, router);
    const before = { index: entry.index, fragment: currentFragment(navigation) };
    for (const [position, step] of steps.entries()) {
      const isNew = position > 0 || current === 'left';
      const next: Entry = {
        index: isNew ? entry.index + 1 : entry.index,
        depth: stepsTo(step).length - 1,
        snapshot: writeSnapshot(spec, step),
        refused: position === steps.length - 1 ? refused : undefined,
      };
      write(isNew, next, step, addresses[position]);
    }
    const own = ownFragment(navigation);
    const anchor = takeAnchor(spec, router);
    if (own === undefined && anchor !== '') {
      showAnchor(anchor, current === 'rewritten' && entry.index === before.index);
    } else if (own !== undefined && own !== before.fragment) {
      scroller.scrollTo(frontScreenId(spec, router.state), own);
    }
  }

  /** An anchor on the screen that was in front already gets an entry of its own. */
  function showAnchor(anchor: string, isJump: boolean): void {
    const { state } = router;
    const address = new URL(addressAfterJump(site, location.href, anchor)).href;
    if (pathTo(spec, site, topOf(state)) !== undefined && address !== location.href) {
      write(isJump, isJump ? { ...entry, index: entry.index + 1 } : entry, state, address);
    }
    scroller.scrollTo(frontScreenId(spec, state), anchor);
  }

  function write(isNew: boolean, next: Entry, state: State, address: string | undefined): void {
    if (isNew) noteScroll();
    writeEntry(isNew ? 'pushState' : 'replaceState', next, address);
    entry = next;
    states[next.index] = state;
  }

  return {
    start() {
      const unsubscribe = router.subscribe(onRouterCall, { everyCall: true });
      const listening = new AbortController();
      const { signal } = listening;
      addEventListener('popstate', onBrowserMove, { signal });
      addEventListener('click', onClick, { signal });
      addEventListener('pagehide', noteScroll, { signal });
      if (last === undefined) onBrowserMove();
      else updateHistory();
      return () => {
        unsubscribe();
        stopGoingBack();
        listening.abort();
      };
    },
    isSettled: () => goingBackTo === undefined,
  };
}
