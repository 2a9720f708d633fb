import { type ScrollTarget, scrollWhenThere } from './scroll-target.ts';

/** How far each screen is scrolled, by its id. */
export type ScrollPositions = Readonly<Record<string, number | undefined>>;

/** Screens scroll, and the page does not. So the host does for them what a browser does for a page. */
export interface Scroller {
  /** Takes a screen as it mounts, and gives the function to call as it goes. */
  attach(id: string, element: HTMLElement): () => void;
  /** Scrolls a screen, or waits for it to mount. */
  scrollTo(id: string, target: ScrollTarget): void;
  positions(): ScrollPositions;
  /** Gives positions to the screens that have yet to mount. */
  restore(positions: ScrollPositions): void;
  /** Takes back the browser's own jump to an anchor, which may have been in a covered screen. */
  undoJump(): void;
}

interface AttachedScreen {
  readonly element: HTMLElement;
  /** As of the last scroll event, which comes a frame after the scroll. */
  lastTop: number;
  stopScrolling?: () => void;
}

export function createScroller(): Scroller {
  const screens = new Map<string, AttachedScreen>();
  /** The targets that have not been reached yet. */
  const wanted = new Map<string, ScrollTarget>();

  function pursue(id: string): void {
    const screen = screens.get(id);
    const target = wanted.get(id);
    if (!screen || target === undefined) return;
    screen.stopScrolling?.();
    screen.stopScrolling = scrollWhenThere(screen.element, target, () => wanted.delete(id));
  }

  return {
    attach(id, element) {
      const screen: AttachedScreen = { element, lastTop: element.scrollTop };
      const onScroll = (): void => {
        screen.lastTop = element.scrollTop;
      };
      screens.set(id, screen);
      element.addEventListener('scroll', onScroll);
      pursue(id);
      return () => {
        element.removeEventListener('scroll', onScroll);
        screen.stopScrolling?.();
        screens.delete(id);
        // StrictMode attaches a new screen twice.
        queueMicrotask(() => screens.has(id) || wanted.delete(id));
      };
    },
    scrollTo(id, target) {
      wanted.set(id, target);
      pursue(id);
    },
    positions() {
      const positions: Record<string, number> = {};
      for (const [id, { element }] of screens) positions[id] = element.scrollTop;
      for (const [id, target] of wanted) {
        if (typeof target === 'number') positions[id] = target;
        else delete positions[id];
      }
      return positions;
    },
    restore(positions) {
      for (const [id, top] of Object.entries(positions)) {
        if (top !== undefined && !screens.has(id)) wanted.set(id, top);
      }
    },
    undoJump() {
      for (const { element, lastTop } of screens.values()) {
        element.scrollTo?.({ top: lastTop, behavior: 'instant' });
      }
    },
  };
}
