import type { AnyDestination } from '../links/spec.ts';
import {
  activeRoutes,
  destinationAt,
  type NavigatorSpec,
  type State,
  type StateRoute,
  stateInside,
} from './state.ts';

type Keep = (destination: AnyDestination) => boolean;

interface Kept<Part> {
  readonly part: Part;
  /** False if a screen that the user could go back to is gone. What was above it must go too. */
  readonly isWhole: boolean;
}

/** The params with which `navigate` reaches into a navigator. They would bring a screen back. */
const NESTING_PARAMS = ['screen', 'params', 'state', 'initial', 'merge', 'pop', 'path'];

/**
 * The part of a state that may be saved and shown again. A screen that is never saved, or that
 * `keep` turns down, goes with all that is above it. Nothing is left if that is the first screen.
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

  function keptState(state: State | null | undefined): Kept<State | undefined> {
    if (!state || !Array.isArray(state.routes)) return { part: undefined, isWhole: true };
    const isStack = state.type === undefined || state.type === 'stack';
    return isStack ? keptStack(state) : keptTabs(state);
  }

  function keptStack(state: State): Kept<State | undefined> {
    const routes: StateRoute[] = [];
    let isWhole = true;
    for (const route of activeRoutes(state)) {
      const kept = isKept(route) ? keptRoute(route) : undefined;
      if (kept) routes.push(kept.part);
      isWhole = kept?.isWhole ?? false;
      if (!isWhole) break;
    }
    if (routes.length === 0) return { part: undefined, isWhole };
    const last = routes.length - 1;
    const index = Math.min(state.index ?? last, last);
    const part = { ...state, index, routes, preloadedRoutes: [] };
    return { part, isWhole };
  }

  /** A tab cannot be taken away, so one that is not kept starts afresh. */
  function keptTabs(state: State): Kept<State> {
    const tabs = state.routes.map((tab) =>
      isKept(tab) ? keptRoute(tab) : { part: { name: tab.name, key: tab.key }, isWhole: false },
    );
    const part = { ...state, routes: tabs.map((tab) => tab.part) };
    return { part, isWhole: tabs[state.index ?? 0]?.isWhole ?? true };
  }

  function keptRoute(route: StateRoute): Kept<StateRoute> {
    const inside = stateInside(spec, route);
    if (!inside) return { part: route, isWhole: true };
    const { part: state, isWhole } = keptState(inside);
    return { part: { ...route, params: ownParams(spec, route), state }, isWhole };
  }

  // Only routes are taken away, so the state keeps its type.
  return keptState(saved).part as Saved | undefined;
}

function ownParams({ hierarchy }: NavigatorSpec, { name, params = {} }: StateRoute): object {
  const declared = hierarchy.findSpec(name)?.params.map((param) => param.name) ?? [];
  const isOwn = (key: string): boolean => declared.includes(key) || !NESTING_PARAMS.includes(key);
  return Object.fromEntries(Object.entries(params).filter(([key]) => isOwn(key)));
}
