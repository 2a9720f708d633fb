import type {
  NavigationAction,
  ParamListBase,
  Router,
  StackNavigationState,
} from '@react-navigation/native';
import type { LinkAction } from '../navigation-state/create-linking.ts';
import { activeRoutes, type State, type StateRoute } from '../navigation-state/state.ts';

type StackState = StackNavigationState<ParamListBase>;
export type StackRouter = Router<StackState, NavigationAction>;

/** The stack's own handling of an action. Null passes the action to the navigator around it. */
export type Reduce = (state: State, action: NavigationAction) => State | null;

type Handle = (state: State, action: NavigationAction, reduce: Reduce) => State | null;

/** The props that override parts of a stack's router, by their names in versions 7 and 8. */
export function routerProps(override: (router: StackRouter) => Partial<StackRouter>): {
  readonly id: undefined;
} {
  const props = { id: undefined, UNSTABLE_router: override, router: override };
  return props;
}

/**
 * The part of a stack's router that gives each action to `handle`. That sees only the active
 * routes, while the stack's own router sees the preloaded ones too.
 */
export function routerWith(router: StackRouter, handle: Handle): Partial<StackRouter> {
  return {
    getStateForAction(state, action, options) {
      let inactive = inactiveRoutes(state);
      const reduce: Reduce = (from, by) => {
        const whole = withInactive(from, inactive) as StackState;
        const next = router.getStateForAction(whole, by, options) as State | null;
        if (next) inactive = inactiveRoutes(next);
        return next && withoutInactive(next);
      };
      const next = handle(withoutInactive(state), action, reduce);
      return next && (withInactive(next, inactive) as StackState);
    },
  };
}

/**
 * The same for a stack inside a tab or a sheet, which leaves links to the root stack. Early
 * versions of React Navigation 7 offer a link to the focused stack first.
 */
export function innerRouterWith(
  router: StackRouter,
  handle: Handle = (state, action, reduce) => reduce(state, action),
): Partial<StackRouter> {
  return routerWith(router, (state, action, reduce) =>
    (action as LinkAction).opens ? null : handle(state, action, reduce),
  );
}

function inactiveRoutes(state: State): readonly StateRoute[] {
  return state.routes.slice(activeRoutes(state).length);
}

function withoutInactive(state: State): State {
  const routes = activeRoutes(state);
  return routes.length === state.routes.length ? state : { ...state, routes };
}

function withInactive(state: State, inactive: readonly StateRoute[]): State {
  return inactive.length === 0 ? state : { ...state, routes: [...state.routes, ...inactive] };
}
