import { type State, type StateRoute, stackState } from '../navigation-state/state.ts';
import { isAlert, type Screens } from './context.ts';

/** React Navigation counts the browser's entries by `history`, where a state has one. */
interface CountedState extends State {
  readonly history?: readonly unknown[] | undefined;
}

/** The state without its alerts, except for `stays`. */
export function withoutAlerts(screens: Screens, state: State, stays?: StateRoute): State {
  const routes = state.routes.filter((route) => route === stays || !isAlert(screens, route));
  return routes.length === state.routes.length ? state : { ...state, ...stackState(routes) };
}

/**
 * Keeps an alert that asks about the browser's Back out of the browser's history. The browser has
 * already left the screen that the user may stay on, so a new entry would overwrite that screen's.
 */
export function withCountedEntries<Root extends CountedState>(
  screens: Screens,
  state: Root,
  asksAboutBack = false,
): Root {
  if (!asksAboutBack && !state.history) return state;
  const counted = state.routes.filter((route) => !isAlert(screens, route));
  const hasAlert = counted.length < state.routes.length;
  return { ...state, history: hasAlert ? counted.map(({ key }) => key) : undefined };
}

/** Whether the code that is running was called by the browser's Back or Forward. */
export function isInBrowserBack(): boolean {
  return (globalThis as { event?: { readonly type?: string } }).event?.type === 'popstate';
}
