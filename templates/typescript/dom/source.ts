import { useEffect, useState } from 'react';
import { listen } from './listen.ts';

// A source is the element that the user has used to bring a screen or a sheet.

/** A call that comes later than this after a click is not taken for its answer. */
const MAX_DELAY_MS = 1000;

const CONTROL = 'a, button, input, summary, [role="button"], [role="link"], [role="menuitem"]';

let lastClick: { readonly source: Element; readonly time: number } | undefined;
let lastUsed: Element | null = null;

/** Enter on a link or a button is a click too. */
export function useSourceTracking(): void {
  useEffect(() => {
    function note({ target }: MouseEvent): void {
      if (!(target instanceof Element)) return;
      lastClick = { source: target.closest(CONTROL) ?? target, time: performance.now() };
    }
    function noteUse({ target }: Event): void {
      const control = target instanceof Element ? target.closest(CONTROL) : null;
      if (control && !control.closest('[role="menu"], [role="listbox"]')) lastUsed = control;
    }
    function forget(): void {
      lastClick = undefined;
    }
    return listen(
      { click: note, popstate: forget, keydown: forget, pointerdown: noteUse, focusin: noteUse },
      { capture: true },
    );
  }, []);
}

/** The control that was used last. For a menu's item, which goes with its menu, it is the menu's button. */
export function lastUsedControl(): Element | null {
  return lastUsed;
}

/** The source of the screen or sheet that calls this as it mounts. */
export function useSource(): Element | undefined {
  const [source] = useState(() => {
    const isRecent = lastClick && performance.now() - lastClick.time < MAX_DELAY_MS;
    const element = isRecent ? lastClick?.source : undefined;
    // The controls of the host stand for no destination.
    const isOwn = element?.closest(
      '.navgen-header > button, .navgen-tabs, .navgen-alert, .navgen-backdrop',
    );
    return isOwn ? undefined : element;
  });
  return source;
}

/** Where a source is in the window, unless it has gone. */
export function boxOf(source: Element | undefined): DOMRect | undefined {
  const box = source?.getBoundingClientRect();
  return box && (box.width > 0 || box.height > 0) ? box : undefined;
}
