import type { NavigationAction } from '@react-navigation/native';
import type { LinkAction } from '../navigation-state/create-linking.ts';
import type { State } from '../navigation-state/state.ts';

/** The stack's own handling of an action. Null passes the action to the navigator around it. */
export type Reduce = (state: State, action: NavigationAction) => State | null;

type Handle = (state: State, action: NavigationAction, reduce: Reduce) => State | null;

interface StackRouter<Stack, Action, Options, Next> {
  getStateForAction(state: Stack, action: Action, options: Options): Next;
}

/** The part of a stack's router that gives each action to `handle`. */
export function routerWith<Stack, Action, Options, Next>(
  router: StackRouter<Stack, Action, Options, Next>,
  handle: Handle,
): StackRouter<Stack, Action, Options, Next> {
  return {
    getStateForAction(state, action, options) {
      const reduce: Reduce = (from, by) =>
        router.getStateForAction(from as Stack, by as Action, options) as State | null;
      return handle(state as State, action as NavigationAction, reduce) as Next;
    },
  };
}

/**
 * The same for a stack inside a tab or a sheet, which leaves links to the root stack. Early
 * versions of React Navigation 7 offer a link to the focused stack first.
 */
export function innerRouterWith<Stack, Action, Options, Next>(
  router: StackRouter<Stack, Action, Options, Next>,
  handle: Handle = (state, action, reduce) => reduce(state, action),
): StackRouter<Stack, Action, Options, Next> {
  return routerWith(router, (state, action, reduce) =>
    (action as LinkAction).opens ? null : handle(state, action, reduce),
  );
}
