import type { State } from '../router/api.ts';
import { readSnapshot, writeSnapshot } from '../router/snapshot.ts';
import { currentFragment, currentLink, linkTo, pathTo } from './address.ts';
import { refusedAnchor, takeAnchor } from './anchors.ts';
import type { Navigation } from './context.ts';
import { type Entry, entryAfterJump, readEntry, saveScroll, writeEntry } from './entries.ts';
import { addressAfterJump, hasLostPath } from './jumps.ts';
import { frontScreenId } from './screen-ids.ts';
import type { Scroller } from './scroller.ts';
import { addressesOf, type CurrentEntry, ownFragment } from './step-addresses.ts';
import { stepsTo, topOf } from './steps.ts';

/** Knows which entry the browser is at, and writes that one and those after it. */
export interface EntryWriter {
  readonly entry: Entry;
  /** The state that the entry stands for, unless it is blank. */
  savedState(): State | undefined;
  /** Follows the browser to an entry, or to one that the browser has made itself. */
  moveTo(known: Entry | undefined): void;
  /** Writes the entry again if another has wiped it, as Next.js does when it refreshes. */
  mend(): void;
  /** Stores the screens' scroll with the entry, as it is left. */
  noteScroll(): void;
  writeSteps(steps: readonly State[], current: CurrentEntry): void;
}

export function createEntryWriter(navigation: Navigation, scroller: Scroller): EntryWriter {
  const { router, spec, site } = navigation;
  /** By entry. Snapshots lack the app's own types, so they only serve after a reload. */
  const states: (State | undefined)[] = [];
  let entry: Entry = { index: -1, depth: 0 };
  /** The address bar when it was last seen. */
  let last: { readonly address: string; readonly link: string } | undefined;

  function noteAddress(): void {
    last = { address: location.href, link: currentLink(spec, site) };
  }

  function noteScroll(): void {
    saveScroll(entry, scroller.positions());
  }

  /** Marks an entry that the browser made, for a jump or for a new address. */
  function adoptEntry(): Entry {
    if (last && hasLostPath(site)) {
      history.replaceState(null, '', addressAfterJump(site, last.address, location.hash));
    }
    const index = entry.index + 1;
    const isJump = currentLink(spec, site) === last?.link;
    const adopted = isJump ? entryAfterJump(entry) : { index, depth: 0 };
    states[index] = states[entry.index];
    writeEntry('replaceState', adopted);
    return adopted;
  }

  function writeSteps(steps: readonly State[], current: CurrentEntry): void {
    const addresses = addressesOf(navigation, steps, current);
    const refusedLink = linkTo(spec, site, router.refused);
    const refused = refusedLink && refusedLink + refusedAnchor(spec, router);
    const fragmentBefore = currentFragment(spec, site);
    const stateBefore = current === 'rewritten' ? states[entry.index] : undefined;
    for (const [position, step] of steps.entries()) {
      const isNew = position > 0 || current === 'left';
      const next: Entry = {
        index: isNew ? entry.index + 1 : entry.index,
        depth: stepsTo(step).length - 1,
        jumps: isNew ? undefined : entry.jumps,
        snapshot: writeSnapshot(spec, step),
        refused: position === steps.length - 1 ? refused : undefined,
      };
      write(isNew, next, step, addresses[position]);
    }
    const front = frontScreenId(spec, router.state);
    const own = ownFragment(navigation);
    const anchor = takeAnchor(spec, router);
    if (own === '' && anchor !== '') {
      showAnchor(anchor, stateBefore !== undefined && frontScreenId(spec, stateBefore) === front);
    } else if (own !== '' && own !== fragmentBefore) {
      scroller.scrollTo(front, own);
    }
  }

  /** An anchor on the screen that was in front already gets an entry of its own. */
  function showAnchor(anchor: string, isJump: boolean): void {
    const { state } = router;
    const address = new URL(addressAfterJump(site, location.href, anchor)).href;
    if (pathTo(spec, site, topOf(state)) !== undefined && address !== location.href) {
      write(isJump, isJump ? entryAfterJump(entry) : entry, state, address);
    }
    scroller.scrollTo(frontScreenId(spec, state), anchor);
  }

  function write(isNew: boolean, next: Entry, state: State, address: string | undefined): void {
    if (isNew) noteScroll();
    writeEntry(isNew ? 'pushState' : 'replaceState', next, address);
    entry = next;
    states[next.index] = state;
    noteAddress();
  }

  return {
    get entry() {
      return entry;
    },
    savedState() {
      if (!entry.snapshot) return undefined;
      return states[entry.index] ?? readSnapshot(spec, entry.snapshot);
    },
    moveTo(known) {
      entry = known ?? adoptEntry();
      noteAddress();
    },
    mend() {
      if (!readEntry() && location.href === last?.address) writeEntry('replaceState', entry);
    },
    noteScroll,
    writeSteps,
  };
}
