import { type RefObject, useLayoutEffect } from 'react';
import type { AnyDestination } from '../links/spec.ts';
import { useHost } from './host-context.ts';
import { boxOf } from './source.ts';
import { entryOf, type Transition } from './spec.ts';

/** A zoom is transparent only for this part of its way, next to its source. */
const FADE_SHARE = 0.3;

/**
 * The value for `data-transition`, by which the style sheet moves an element. A zoom depends on
 * where its source is, so that one is played from here.
 */
export function useTransition(
  ref: RefObject<HTMLElement | null>,
  destination: AnyDestination | undefined,
  source: Element | undefined,
  isLeaving: boolean,
): Transition | undefined {
  const { transitions } = useHost().spec;
  const stated = destination ? entryOf(transitions, destination) : undefined;
  const transition = stated === 'zoom' && !source ? undefined : stated;
  useLayoutEffect(() => {
    if (transition !== 'zoom' || !ref.current) return undefined;
    const animation = zoom(ref.current, source, isLeaving);
    return () => animation?.cancel();
  }, [ref, transition, source, isLeaving]);
  return transition;
}

function zoom(
  element: HTMLElement,
  source: Element | undefined,
  isLeaving: boolean,
): Animation | undefined {
  // The style sheet has the timing, and makes it 0 under reduced motion.
  const style = getComputedStyle(element);
  const duration = Number.parseFloat(style.transitionDuration) * 1000;
  if (!(duration > 0)) return undefined;
  const easing = style.getPropertyValue('--navgen-easing');
  const open = { transform: 'none', opacity: 1 };
  const closed = { transform: transformTo(element, boxOf(source)), opacity: 0 };
  return isLeaving
    ? element.animate([open, { opacity: 1, offset: 1 - FADE_SHARE }, closed], {
        duration,
        easing,
        fill: 'forwards',
      })
    : element.animate([closed, { opacity: 1, offset: FADE_SHARE }, open], { duration, easing });
}

/** Shrinks an element into a box, and keeps its proportions. */
function transformTo(element: Element, to: DOMRect | undefined): string {
  if (!to) return 'none';
  const from = element.getBoundingClientRect();
  const x = to.x + to.width / 2 - (from.x + from.width / 2);
  const y = to.y + to.height / 2 - (from.y + from.height / 2);
  const scale = Math.min(to.width / from.width, 1);
  return `translate(${x}px, ${y}px) scale(${scale})`;
}
