import type { ScrollPositions } from './scroller.ts';

/** What an entry of the browser's history keeps under `history.state.navgen`. */
export interface Entry {
  /** Counts from the entry that the app was loaded in. */
  readonly index: number;
  /** How many entries of the same tab come before it. */
  readonly depth: number;
  /** How many entries of the same screen come just before it, each left by a jump to an anchor. */
  readonly jumps?: number | undefined;
  /** Absent until the entry's address has led somewhere. */
  readonly snapshot?: string;
  /** The link of a refused visit, so that it is still completed after a reload. */
  readonly refused?: string | undefined;
}

/** More than any browser keeps. */
const MAX_ENTRIES = 200;

/** An entry that the browser makes has no state, and gets the other keys of the one before it. */
let lastState: object = {};

export function readEntry(): Entry | undefined {
  return history.state?.navgen;
}

/** The entry that a jump to an anchor adds. */
export function entryAfterJump(entry: Entry): Entry {
  return { ...entry, index: entry.index + 1, jumps: (entry.jumps ?? 0) + 1 };
}

/** Keeps the keys of others. Next.js, for one, reloads the page at an entry that lacks its own. */
export function writeEntry(
  call: 'pushState' | 'replaceState',
  entry: Entry,
  address?: string,
): void {
  const before = history.state && typeof history.state === 'object' ? history.state : lastState;
  // A framework that wraps these calls takes one with its keys for its own, and misses the address.
  history[call]({ navgen: entry }, '', address);
  const written: object = history.state;
  lastState = { ...before, ...written };
  if (Object.keys(before).some((key) => !(key in written))) history.replaceState(lastState, '');
}

/** By the time that the user has left an entry, its state can no longer be written. */
export function saveScroll({ index }: Entry, positions: ScrollPositions): void {
  try {
    sessionStorage.setItem(scrollKey(index), JSON.stringify(positions));
  } catch {
    // The storage is full or forbidden.
  }
}

export function savedScroll({ index }: Entry): ScrollPositions {
  try {
    return JSON.parse(sessionStorage.getItem(scrollKey(index)) ?? '{}') ?? {};
  } catch {
    return {};
  }
}

function scrollKey(index: number): string {
  return `navgen-scroll-${index % MAX_ENTRIES}`;
}
