import { type RefObject, useLayoutEffect } from 'react';
import { listen } from './listen.ts';
import { boxOf } from './source.ts';

/** Between a popover and its source, and between a popover and the window's edge. */
const GAP_PX = 8;
/** With less room than this on both sides, a popover covers its source. */
const MIN_HEIGHT_PX = 160;

/** Keeps a panel beside its source. With none, the style sheet centres it. */
export function usePopoverPlace(
  ref: RefObject<HTMLElement | null>,
  source: Element | undefined,
): void {
  useLayoutEffect(() => {
    const panel = ref.current;
    if (!panel || !boxOf(source)) return undefined;
    const update = (): void => place(panel, boxOf(source));
    const sizes = new ResizeObserver(update);
    sizes.observe(panel);
    const stopListening = listen({ resize: update });
    update();
    return () => {
      sizes.disconnect();
      stopListening();
      panel.removeAttribute('data-anchored');
    };
  }, [ref, source]);
}

/** Below the source if it fits there, and else on the side that has more room. */
function place(panel: HTMLElement, source: DOMRect | undefined): void {
  // A source that has gone leaves the panel where it is.
  if (!source) return;
  const roomBelow = innerHeight - source.bottom - 2 * GAP_PX;
  const roomAbove = source.top - 2 * GAP_PX;
  const hiddenHeight = (screen: Element): number => screen.scrollHeight - screen.clientHeight;
  const screens = Array.from(panel.querySelectorAll('.navgen-screen'));
  const wanted = panel.offsetHeight + Math.max(0, ...screens.map(hiddenHeight));
  const isBelow = wanted <= roomBelow || roomBelow >= roomAbove;
  const room = Math.max(isBelow ? roomBelow : roomAbove, MIN_HEIGHT_PX);
  const height = Math.min(wanted, room);
  const top = isBelow ? source.bottom + GAP_PX : source.top - GAP_PX - height;
  const left = source.left + (source.width - panel.offsetWidth) / 2;
  panel.setAttribute('data-anchored', '');
  panel.style.setProperty('--navgen-room', `${room}px`);
  panel.style.setProperty('--navgen-y', `${keepWithin(top, height, innerHeight)}px`);
  panel.style.setProperty('--navgen-x', `${keepWithin(left, panel.offsetWidth, innerWidth)}px`);
}

function keepWithin(start: number, size: number, windowSize: number): number {
  return Math.max(GAP_PX, Math.min(start, windowSize - size - GAP_PX));
}
