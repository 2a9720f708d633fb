import type { AnyDestination } from '../links/spec.ts';
import {
  destinationAt,
  type NavigatorSpec,
  type State,
  type StateRoute,
  stateInside,
} from './state.ts';

type Keep = (destination: AnyDestination) => boolean;

/** The params with which `navigate` reaches into a navigator. They would bring a screen back. */
const NESTING_PARAMS = ['screen', 'params', 'state', 'initial', 'merge', 'pop', 'path'];

/**
 * The part of a state that may be saved and shown again: each stack ends before its first screen
 * that is never saved, or that `keep` turns down. Nothing, if that is the very first screen.
 */
export function restorablePart<Saved extends State>(
  spec: NavigatorSpec,
  saved: Saved | null | undefined,
  keep: Keep,
): Saved | undefined {
  function isKept(route: StateRoute): boolean {
    const destination = destinationAt(spec, route);
    return !destination || (!spec.unsaved?.includes(route.name) && keep(destination));
  }

  function keptState(state: State | null | undefined): State | undefined {
    // What comes from storage may be anything.
    if (!state || !Array.isArray(state.routes)) return undefined;
    if (state.type !== undefined && state.type !== 'stack') {
      // A tab cannot be taken away, so it starts afresh.
      const keptTab = (tab: StateRoute): StateRoute =>
        isKept(tab) ? keptRoute(tab) : { name: tab.name, key: tab.key };
      return { ...state, routes: state.routes.map(keptTab) };
    }
    const firstDropped = state.routes.findIndex((route) => !isKept(route));
    const kept = firstDropped < 0 ? state.routes : state.routes.slice(0, firstDropped);
    if (kept.length === 0) return undefined;
    const index = Math.min(state.index ?? kept.length - 1, kept.length - 1);
    const stack = { ...state, index, routes: kept.map(keptRoute), preloadedRoutes: [] };
    return stack;
  }

  function keptRoute(route: StateRoute): StateRoute {
    const state = keptState(stateInside(spec, route));
    if (destinationAt(spec, route)) return { ...route, state };
    if (!stateInside(spec, route)) return route;
    const params = Object.entries(route.params ?? {});
    const own = params.filter(([name]) => !NESTING_PARAMS.includes(name));
    return { ...route, params: own.length > 0 ? Object.fromEntries(own) : undefined, state };
  }

  // Only routes are taken away, so the state keeps its type.
  return keptState(saved) as Saved | undefined;
}
