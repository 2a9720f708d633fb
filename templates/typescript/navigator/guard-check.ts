import { fallbackFor } from '../guards/ask-guards.ts';
import { destinationNamed } from '../links/hierarchy.ts';
import type { AnyDestination } from '../links/spec.ts';
import { openedState, routeOf } from '../navigation-state/opened-state.ts';
import {
  destinationAt,
  isSheet,
  type NavigatorSpec,
  routesFromTop,
  type State,
  type StateRoute,
  stackState,
} from '../navigation-state/state.ts';
import { withoutAlerts } from './alert-state.ts';
import { allowedState } from './allowed-state.ts';
import { groupOf, type Screens } from './context.ts';
import { routesBeneath } from './routes.ts';

export interface GuardCheck {
  /** Gives the state to change to, or nothing if this one may stay. */
  check(state: State, guards: object): State | undefined;
  /** Whether the remembered visit is to the sheet with this key. */
  holds(key: string): boolean;
  /** Hears of a sheet that the app has closed, so that a refusal does not bring it back. */
  forget(key: string): void;
}

/** It is remembered for as long as its fallback, or another sheet of that group, is open. */
interface RefusedVisit {
  /** The destination whose guard refused. */
  readonly destination: AnyDestination;
  readonly fallbackName: string;
  /** The state to go to once the guard passes. */
  readonly wanted: State;
}

/** The login wall to show now, which is the fallback of the app's first screen. */
export function wallFor(spec: NavigatorSpec, guards: object): AnyDestination | undefined {
  const first = firstScreen(spec);
  return first && fallbackFor(spec.hierarchy, guards, first);
}

/** A check to run whenever the state or a guard's answer may have changed. */
export function createGuardCheck(screens: Screens): GuardCheck {
  const { spec } = screens;
  const hasGuards = Object.keys(spec.hierarchy.otherwise).length > 0;
  let refused: RefusedVisit | undefined;
  /** The last state that the guards let stay. */
  let accepted: State | undefined;

  /** Whether the user has just gone to this route, rather than back to it. */
  function isNew(route: StateRoute | undefined): boolean {
    return !route?.key || !routesFromTop(spec, accepted).some(({ key }) => key === route.key);
  }

  function completeVisit({ fallbackName, wanted }: RefusedVisit): State {
    if (accepted) accepted = withoutRoutes(accepted, groupOf(screens, fallbackName));
    refused = undefined;
    return wanted;
  }

  /** A sheet that needs no guard, such as a password reset, goes over the wall. */
  function raiseWall(wall: AnyDestination, state: State, allowed: State, isVisit: boolean): State {
    const sheets = allowed.routes.filter((route) => isSheet(spec, route));
    const beneath = allowed.routes.filter((route) => !isSheet(spec, route));
    if (isVisit || !refused) {
      const sheetNames = sheets.map(({ name }) => name);
      refused = {
        destination: firstScreen(spec) as AnyDestination,
        fallbackName: wall.name,
        wanted: withoutRoutes(isVisit ? state : allowed, sheetNames),
      };
    }
    const walled = stackState([...beneath, routeOf(wall), ...sheets]);
    // An alert from before asks about a screen that the wall now hides.
    return isVisit ? walled : withoutAlerts(screens, walled);
  }

  /** Shows the fallback over `before`, which is where the user came from. */
  function refuse(
    visited: StateRoute,
    fallback: AnyDestination,
    state: State,
    before: State,
  ): State {
    // A tab's root is shown in its own place. The user cannot back out of it, so nothing is kept.
    if (spec.hierarchy.tabs.some(({ root }) => root === fallback.name)) {
      return openedState(spec, fallback, before);
    }
    const closed = groupOf(screens, fallback.name).filter((name) => name !== visited.name);
    refused = {
      destination: destinationAt(spec, visited) as AnyDestination,
      fallbackName: fallback.name,
      wanted: withoutRoutes(state, closed),
    };
    const isOnTop = before.routes[before.routes.length - 1]?.name === fallback.name;
    return isOnTop ? before : stackState([...before.routes, routeOf(fallback)]);
  }

  /** A sheet that a guard refuses while the wall is up is shown once the wall comes down. */
  function waitForWall(visit: RefusedVisit, sheet: StateRoute): void {
    const beneath = visit.wanted.routes.filter((route) => !isSheet(spec, route));
    refused = { ...visit, wanted: stackState([...beneath, sheet]) };
  }

  function check(state: State, guards: object): State | undefined {
    if (!hasGuards) return undefined;
    const fallbackAt = (route: StateRoute): AnyDestination | undefined => {
      const destination = destinationAt(spec, route);
      return destination && fallbackFor(spec.hierarchy, guards, destination);
    };
    const isRefused = (route: StateRoute): boolean => fallbackAt(route) !== undefined;

    if (refused) {
      const fallback = fallbackFor(spec.hierarchy, guards, refused.destination);
      if (fallback?.name !== refused.fallbackName) return completeVisit(refused);
    }
    const wall = wallFor(spec, guards);
    // The user has backed out of the fallback.
    const isInFlow = (name: string): boolean => hasRoute(state, name);
    if (refused && !wall && !groupOf(screens, refused.fallbackName).some(isInFlow)) {
      refused = undefined;
    }

    const top = routesFromTop(spec, state).find((route) => destinationAt(spec, route));
    const isVisit = isNew(top);
    const allowed = allowedState(spec, state, isRefused);
    if (wall && !hasRoute(state, wall.name)) return raiseWall(wall, state, allowed, isVisit);
    if (wall && refused && top && isVisit && isSheet(spec, top) && isRefused(top)) {
      waitForWall(refused, top);
    }

    const fallback = top && isVisit && !wall ? fallbackAt(top) : undefined;
    if (top && fallback) {
      const before = accepted ? allowedState(spec, accepted, isRefused) : allowed;
      return refuse(top, fallback, state, withoutAlerts(screens, before));
    }
    if (allowed !== state) return allowed;
    accepted = state;
    return undefined;
  }

  return {
    check,
    holds: (key) => refused?.wanted.routes.slice(-1)[0]?.key === key,
    forget(key) {
      if (accepted) accepted = stackState(routesBeneath(accepted.routes, key));
    },
  };
}

function firstScreen({ hierarchy }: NavigatorSpec): AnyDestination | undefined {
  const { root } = hierarchy.tabs[0];
  return root === undefined ? undefined : destinationNamed(hierarchy, root);
}

function hasRoute(state: State, name: string): boolean {
  return state.routes.some((route) => route.name === name);
}

function withoutRoutes(state: State, names: readonly string[]): State {
  return stackState(state.routes.filter(({ name }) => !names.includes(name)));
}
