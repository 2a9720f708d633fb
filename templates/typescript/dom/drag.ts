import type { PointerEvent as ReactPointerEvent } from 'react';
import { listen } from './listen.ts';

/** A shorter move is a click. */
const MIN_DRAG_PX = 4;
/** A flick counts as if the pointer had kept its speed for this long. */
const MOMENTUM_MS = 150;
/** Events that come closer together than this would give an absurd speed. */
const MIN_INTERVAL_MS = 8;

/**
 * Lets a panel follow a pointer that went down on its grabber or header, through `--navgen-drag`.
 * `onRelease` gets the height that the user aimed for.
 */
export function startDrag(
  down: ReactPointerEvent<HTMLElement>,
  closes: 'upwards' | 'downwards',
  onRelease: (height: number) => void,
): void {
  const isOnHandle = (down.target as Element).closest('.navgen-header, .navgen-grabber') !== null;
  if (down.button !== 0 || !isOnHandle) return;
  const panel = down.currentTarget;
  const startHeight = panel.offsetHeight;
  // Distance and speed are positive in the direction that closes the panel.
  let distance = 0;
  let speed = 0;
  let lastMoveTime = down.timeStamp;

  function move({ clientY, timeStamp, pointerId }: PointerEvent): void {
    if (pointerId !== down.pointerId) return;
    const newDistance = closes === 'downwards' ? clientY - down.clientY : down.clientY - clientY;
    if (distance === 0 && Math.abs(newDistance) <= MIN_DRAG_PX) return;
    speed = (newDistance - distance) / Math.max(timeStamp - lastMoveTime, MIN_INTERVAL_MS);
    distance = newDistance;
    lastMoveTime = timeStamp;
    // Capturing also keeps the release from clicking a button in the header.
    panel.setPointerCapture(pointerId);
    panel.style.setProperty('--navgen-drag', `${distance}px`);
    panel.toggleAttribute('data-dragging', true);
  }

  function end({ type, timeStamp, pointerId }: PointerEvent): void {
    if (pointerId !== down.pointerId) return;
    stopListening();
    panel.style.removeProperty('--navgen-drag');
    panel.toggleAttribute('data-dragging', false);
    if (type === 'pointercancel' || distance === 0) return;
    // A pointer that rested before its release has lost its momentum.
    const restTime = timeStamp - lastMoveTime;
    const momentum = speed * Math.max(MOMENTUM_MS - restTime, 0);
    onRelease(startHeight - distance - momentum);
  }

  const stopListening = listen({ pointermove: move, pointerup: end, pointercancel: end });
}
