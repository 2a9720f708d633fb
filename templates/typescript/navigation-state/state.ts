import { destinationNamed, type Hierarchy } from '../links/hierarchy.ts';
import type { AnyDestination, AnyParams, LinkSpec } from '../links/spec.ts';

/** As much of React Navigation's state as navgen reads and writes. It may be partial. */
export interface State {
  readonly key?: string | undefined;
  readonly type?: string | undefined;
  readonly index?: number | undefined;
  readonly routes: readonly StateRoute[];
}

export interface StateRoute {
  readonly name: string;
  readonly key?: string | undefined;
  readonly params?: object | undefined;
  readonly state?: State | undefined;
}

/** How the app's destinations are arranged in navigators. */
export interface NavigatorSpec {
  readonly hierarchy: Hierarchy;
  readonly links: LinkSpec;
  /** The bottom of the root stack: the tabs, the root route, or the app's own root view. */
  readonly base: string;
  /** By tab, the screen that holds its stack. Absent where there is no tab bar. */
  readonly tabScreens?: Readonly<Record<string, string>>;
  /** The routes with `open: push`. */
  readonly pushedByLinks?: readonly string[];
  /** The alerts, and the destinations with `restore: false`. */
  readonly unsaved?: readonly string[];
}

/** The params with which `navigate` reaches into a nested navigator. */
interface NestedParams {
  readonly screen?: unknown;
  readonly params?: object;
  readonly state?: State;
}

/** The destination that a route shows, with its defaults. A navigator's route has none. */
export function destinationAt(
  { hierarchy }: NavigatorSpec,
  { name, params }: Pick<StateRoute, 'name' | 'params'>,
): AnyDestination | undefined {
  if (!hierarchy.findSpec(name)) return undefined;
  return destinationNamed(hierarchy, name, params as AnyParams);
}

export function isSheet({ hierarchy }: NavigatorSpec, { name }: StateRoute): boolean {
  return hierarchy.findSpec(name)?.kind === 'sheet';
}

export function stackState(routes: readonly StateRoute[]): State {
  return { index: routes.length - 1, routes };
}

/** React Navigation 8 keeps a stack's preloaded and retained routes after the focused one. */
export function activeRoutes<Route>(state: {
  readonly type?: string | undefined;
  readonly index?: number | undefined;
  readonly routes: readonly Route[];
}): readonly Route[] {
  const { type, index, routes } = state;
  return type === 'stack' && index !== undefined ? routes.slice(0, index + 1) : routes;
}

/** The state with only the active routes, at every depth. */
export function activeState(state: State): State {
  const routes = activeRoutes(state).map((route) =>
    route.state ? { ...route, state: activeState(route.state) } : route,
  );
  return { ...state, routes };
}

/** The routes from the focused one down: what going back would show, outside other tabs. */
export function routesFromTop(spec: NavigatorSpec, state: State | undefined): StateRoute[] {
  if (!state) return [];
  const index = state.index ?? state.routes.length - 1;
  const isStack = state.type === undefined || state.type === 'stack';
  const reachable = state.routes.slice(isStack ? 0 : index, index + 1);
  return reachable
    .reverse()
    .flatMap((route) => [...routesFromTop(spec, stateInside(spec, route)), route]);
}

/**
 * The state of the navigator that a route holds. React Navigation leaves it out until that navigator
 * changes, so until then it is worked out from the route's params and the manifest.
 */
export function stateInside(spec: NavigatorSpec, route: StateRoute): State | undefined {
  const { hierarchy, base, tabScreens } = spec;
  if (hierarchy.findSpec(route.name)) return route.state;
  const known = route.state ?? stateInParams(route);
  if (tabScreens && route.name === base) {
    const firstTab = { name: tabScreens[hierarchy.tabs[0].name] as string };
    return { ...(known ?? stackState([firstTab])), type: 'tab' };
  }
  if (known) return known;
  const root = hierarchy.tabs.find(({ name }) => tabScreens?.[name] === route.name)?.root;
  return root === undefined ? undefined : stackState([{ name: root }]);
}

function stateInParams(route: StateRoute): State | undefined {
  const { screen, params, state } = (route.params ?? {}) as NestedParams;
  return typeof screen === 'string' ? stackState([{ name: screen, params }]) : state;
}
