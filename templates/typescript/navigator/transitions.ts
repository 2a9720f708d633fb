import type { NativeStackNavigationOptions } from '@react-navigation/native-stack';
import { isSheet, type StateRoute } from '../navigation-state/state.ts';
import type { Look, Settings, Transition } from './context.ts';

/** The transition that a screen has now. Undefined leaves it to the platform. */
export function transitionOf(
  { presenter, reducesMotion }: Settings,
  route: StateRoute,
  { transition }: Look,
): Transition | undefined {
  if (presenter.presentationAt(route)?.isAnimated === false) return 'none';
  return transition && reducesMotion ? 'none' : transition;
}

export function transitionOptions(
  settings: Settings,
  route: StateRoute,
  look: Look,
): NativeStackNavigationOptions {
  const transition = transitionOf(settings, route, look);
  // The native stack has no zoom.
  if (transition === undefined || transition === 'zoom') return {};
  if (transition !== 'slide') return { animation: transition };
  return { animation: isSheet(settings.spec, route) ? 'slide_from_bottom' : 'slide_from_right' };
}
