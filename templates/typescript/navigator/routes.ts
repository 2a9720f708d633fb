import type { AnyDestination } from '../links/spec.ts';
import { routeOf } from '../navigation-state/opened-state.ts';
import { destinationAt, type NavigatorSpec, type StateRoute } from '../navigation-state/state.ts';
import { sameDestination } from '../router/state.ts';

export interface KeyedRoute extends StateRoute {
  readonly key: string;
}

/** The key is random, so that it differs from those of a state that an earlier run saved. */
export function keyedRoute(destination: AnyDestination): KeyedRoute {
  const key = `${destination.name}-${Math.random().toString(36).slice(2)}`;
  return { ...routeOf(destination), key };
}

export function shows(
  spec: NavigatorSpec,
  route: StateRoute | undefined,
  destination: AnyDestination,
): boolean {
  return sameDestination(spec.hierarchy, route && destinationAt(spec, route), destination);
}

/** The routes beneath the one with this key. All of them, if none has it. */
export function routesBeneath(routes: readonly StateRoute[], key: string): readonly StateRoute[] {
  const index = routes.findIndex((route) => route.key === key);
  return index < 0 ? routes : routes.slice(0, index);
}
