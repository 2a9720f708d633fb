import type { NavigationAction } from '@react-navigation/native';
import type { AnyDestination } from '../links/spec.ts';
import {
  destinationAt,
  isSheet,
  type State,
  type StateRoute,
  stackState,
} from '../navigation-state/state.ts';
import { isDetail, type Screens } from './context.ts';
import { keyedRoute, shows } from './routes.ts';
import type { Reduce } from './stack-router.ts';

const PUSHES = ['NAVIGATE', 'PUSH'];
const LEAVES = ['GO_BACK', 'POP', 'REPLACE'];

/** How many routes of a stack are in the list column. The root always is. */
export function listLength(screens: Screens, stack: readonly StateRoute[]): number {
  const first = stack.findIndex((route, index) => index > 0 && isDetail(screens, route));
  return first < 0 ? stack.length : first;
}

/** The stack, cut at its first detail route, with this route on top. */
export function withDetail(
  screens: Screens,
  stack: readonly StateRoute[],
  route: AnyDestination,
): readonly StateRoute[] {
  const length = listLength(screens, stack);
  // The detail that is open already keeps its view.
  if (shows(screens.spec, stack[length], route)) return stack.slice(0, length + 1);
  return [...stack.slice(0, length), keyedRoute(route)];
}

/** Handles an action. One from the list column acts as if the detail column were empty. */
export function fromListColumn(
  screens: Screens,
  state: State,
  action: NavigationAction,
  reduce: Reduce,
): State | null {
  const { spec } = screens;
  const length = listLength(screens, state.routes);
  const list = state.routes.slice(0, length);
  const isFromList = length < state.routes.length && list[length - 1]?.key === action.source;
  if (!isFromList || state.routes.some((route) => isSheet(spec, route))) {
    return reduce(state, action);
  }
  const target = action.payload && destinationAt(spec, action.payload as StateRoute);
  if (PUSHES.includes(action.type) && target?.kind === 'route' && isDetail(screens, target)) {
    return { ...state, ...stackState(withDetail(screens, state.routes, target)) };
  }
  const movesList = PUSHES.includes(action.type)
    ? target?.kind === 'route'
    : LEAVES.includes(action.type);
  const moved = movesList ? reduce({ ...state, ...stackState(list) }, action) : null;
  return moved ?? reduce(state, action);
}
