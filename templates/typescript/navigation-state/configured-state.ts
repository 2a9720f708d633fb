import { destinationNamed, type Hierarchy, parentChain } from '../links/hierarchy.ts';
import type { AnyDestination } from '../links/spec.ts';
import { routeOf } from './opened-state.ts';
import { type NavigatorSpec, type State, type StateRoute, stackState } from './state.ts';

/** A linking config, of which only the nesting counts. */
export interface Nesting {
  readonly initialRouteName?: string | undefined;
  readonly screens?: Readonly<Record<string, Nesting | string | undefined>> | undefined;
}

/** The names of the navigators around a screen, outermost first. */
type NavigatorPath = readonly string[];

/** The state that opens a link in an app's own navigators, which `config` describes. */
export function configuredState(
  spec: NavigatorSpec,
  destination: AnyDestination,
  config: Nesting,
): State | undefined {
  let state: State | undefined;
  let navigatorsBeneath: NavigatorPath = [];
  for (const screen of screensUpTo(spec.hierarchy, destination)) {
    const navigators = closestPath(pathsTo(screen.name, config), navigatorsBeneath);
    state = withRoute(state, config, navigators, routeOf(screen));
    navigatorsBeneath = navigators;
  }
  return state;
}

/**
 * The action of a link with `open: push`. A link is not told where the user is, so the route goes
 * on the root stack if that has it, and else on its own stack, above what is there.
 */
export function pushAction(spec: NavigatorSpec, route: AnyDestination, config: Nesting): object {
  const paths = pathsTo(route.name, config);
  const isInRoot = paths.length === 0 || paths.some((path) => path.length === 0);
  if (isInRoot) return { type: 'PUSH', payload: routeOf(route) };

  const [outermost] = screensUpTo(spec.hierarchy, route) as [AnyDestination];
  const navigators = closestPath(paths, pathsTo(outermost.name, config)[0] ?? []);
  let payload: { name: string; params?: object | undefined; pop?: true } = routeOf(route);
  for (const navigator of [...navigators].reverse()) {
    const { name: screen, ...rest } = payload;
    payload = { name: navigator, params: { screen, initial: false, ...rest }, pop: true };
  }
  return { type: 'NAVIGATE', payload };
}

/** The root of the destination's tab, its parents, and then the destination. */
function screensUpTo(hierarchy: Hierarchy, destination: AnyDestination): AnyDestination[] {
  const chain = parentChain(hierarchy, destination);
  const tab = hierarchy.placements[destination.name]?.tab;
  const root = hierarchy.tabs.find(({ name }) => name === tab)?.root;
  if (root === undefined || chain[0]?.name === root) return chain;
  return [destinationNamed(hierarchy, root), ...chain];
}

/** Each place where the config lists a screen. */
function pathsTo(screen: string, { screens = {} }: Nesting): NavigatorPath[] {
  return Object.entries(screens).flatMap(([name, nested]) => {
    const innerPaths = typeof nested === 'object' ? pathsTo(screen, nested) : [];
    if (innerPaths.length > 0) return innerPaths.map((path) => [name, ...path]);
    return name === screen ? [[]] : [];
  });
}

/** A screen that several stacks list goes in the one that holds the screen beneath it. */
function closestPath(paths: readonly NavigatorPath[], beneath: NavigatorPath): NavigatorPath {
  const sharedCount = (path: NavigatorPath): number =>
    path.filter((name) => beneath.includes(name)).length;
  return [...paths].sort((a, b) => sharedCount(b) - sharedCount(a))[0] ?? [];
}

/** Adds a route on top, inside the navigators of the path. */
function withRoute(
  state: State | undefined,
  { initialRouteName, screens }: Nesting,
  [navigator, ...innerPath]: NavigatorPath,
  route: StateRoute,
): State {
  const routes = [...(state?.routes ?? [])];
  const addedName = navigator ?? route.name;
  if (!state && initialRouteName !== undefined && initialRouteName !== addedName) {
    routes.push({ name: initialRouteName });
  }
  if (navigator === undefined) return stackState([...routes, route]);

  const isOnTop = routes[routes.length - 1]?.name === navigator;
  const existing = isOnTop ? routes.pop() : undefined;
  const inside = withRoute(existing?.state, screens?.[navigator] as Nesting, innerPath, route);
  return stackState([...routes, { name: navigator, state: inside }]);
}
