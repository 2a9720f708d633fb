import type { NavigationAction } from '@react-navigation/native';
import { fallbackFor } from '../guards/ask-guards.ts';
import type { AnyDestination } from '../links/spec.ts';
import type { LinkAction } from '../navigation-state/create-linking.ts';
import { openedState } from '../navigation-state/opened-state.ts';
import {
  destinationAt,
  type State,
  type StateRoute,
  stackState,
} from '../navigation-state/state.ts';
import { withActiveStack } from './active-stack.ts';
import { isInBrowserBack, withCountedEntries, withoutAlerts } from './alert-state.ts';
import { groupOf, type Rules } from './context.ts';
import { fromListColumn, withDetail } from './detail-state.ts';
import { wallFor } from './guard-check.ts';
import { keyedRoute, routesBeneath, shows } from './routes.ts';
import type { Reduce } from './stack-router.ts';

/**
 * What the navigator itself asks of the root stack. Each names a change rather than a state, since
 * a screen that prevents its removal may dispatch the action again later.
 */
export type Change =
  | { readonly kind: 'present'; readonly route: StateRoute }
  | { readonly kind: 'close'; readonly key: string; readonly result?: unknown }
  | { readonly kind: 'showDetail'; readonly route: AnyDestination }
  | { readonly kind: 'guard'; readonly state: State };

export interface RootAction extends NavigationAction, LinkAction {
  readonly change?: Change;
}

export function actionFor(change: Change, root: State): RootAction {
  const action = { change, target: root.key as string };
  if (change.kind !== 'guard') return { type: 'NAVGEN', ...action };
  // A `beforeRemove` listener knows a guard's change by this type.
  return { type: 'RESET', payload: { ...root, ...stackState(change.state.routes) }, ...action };
}

/**
 * The root stack's state after an action, or null if the action is not for it. `whole` gives `state`
 * with the keys of its nested screens, without which those would remount.
 */
export function nextRootState(
  rules: Rules,
  state: State,
  whole: () => State,
  action: RootAction,
  reduce: Reduce,
): State | null {
  const { change, opens } = action;
  let routes: readonly StateRoute[] | undefined;
  if (change) routes = changedRoutes(rules, state, whole, change);
  // React Navigation's own action for a link would reset the other tabs.
  else if (opens) routes = linkedState(rules, whole(), opens).routes;

  // The navigator keeps its key, by which the browser's history tells a push from a replace.
  const next = routes
    ? reduce(state, { type: 'RESET', payload: { ...state, ...stackState(routes) } })
    : fromListColumn(rules, state, action, reduce);
  if (!next) return null;

  // Whatever comes over an alert closes it. One that the browser's Forward brings back has no caller.
  const top = next.routes[next.routes.length - 1];
  const isRevived =
    action.type === 'RESET' && !change && !state.routes.some(({ key }) => key === top?.key);
  const open = withoutAlerts(rules, next, isRevived ? undefined : top);
  const kept = withOneOfEachGroup(rules, open.routes);
  const isWhole = kept.length === open.routes.length;
  const asksAboutBack = change?.kind === 'present' && isInBrowserBack();
  return withCountedEntries(
    rules,
    isWhole ? open : { ...open, ...stackState(kept) },
    asksAboutBack,
  );
}

function changedRoutes(
  rules: Rules,
  { routes }: State,
  whole: () => State,
  change: Change,
): readonly StateRoute[] {
  switch (change.kind) {
    case 'present':
      return [...routes, change.route];
    case 'close':
      return routesBeneath(routes, change.key);
    case 'showDetail':
      return withActiveStack(rules, whole(), (stack) => withDetail(rules, stack, change.route))
        .routes;
    case 'guard':
      return change.state.routes;
  }
}

function linkedState(rules: Rules, current: State, destination: AnyDestination): State {
  const { spec, guards } = rules;
  // Behind a login wall the user was doing nothing, and the link waits as any other does.
  if (!spec.pushedByLinks?.includes(destination.name) || wallFor(spec, guards)) {
    return openedState(spec, destination, current);
  }
  return withActiveStack(rules, current, (stack) =>
    shows(spec, stack[stack.length - 1], destination) ? stack : [...stack, keyedRoute(destination)],
  );
}

/**
 * A sheet closes the earlier one of its group, and all above that. A login wall stays, and going to
 * its sheet again goes back to it.
 */
function withOneOfEachGroup(rules: Rules, routes: readonly StateRoute[]): readonly StateRoute[] {
  const { spec, guards, groups = [] } = rules;
  let kept: StateRoute[] = [];
  for (const route of routes) {
    const group = groupOf(rules, route.name);
    if (groups.includes(group)) {
      const wall = wallFor(spec, guards)?.name;
      const wallIndex = kept.findIndex(({ name }) => name === wall);
      if (route.name === wall && wallIndex >= 0) {
        kept = kept.slice(0, wallIndex + 1);
        continue;
      }
      const earlier = kept.findIndex(({ name }) => group.includes(name) && name !== wall);
      // A refused sheet is about to be taken away again, and must close nothing.
      const destination = destinationAt(spec, route) as AnyDestination;
      if (earlier >= 0 && !fallbackFor(spec.hierarchy, guards, destination)) {
        kept = kept.slice(0, earlier);
      }
    }
    kept.push(route);
  }
  return kept;
}
