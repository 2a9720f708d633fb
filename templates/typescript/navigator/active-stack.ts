import {
  isSheet,
  type State,
  type StateRoute,
  stackState,
  stateInside,
} from '../navigation-state/state.ts';
import { type Screens, sheetRootName } from './context.ts';

type ChangeStack = (stack: readonly StateRoute[]) => readonly StateRoute[];

/**
 * The root state with the active stack changed, and the stackless sheets over that stack closed.
 * Every navigator keeps its key, so that the browser's history sees a push.
 */
export function withActiveStack(screens: Screens, root: State, change: ChangeStack): State {
  const { spec, sheets } = screens;
  const routes = [...root.routes];
  let top = routes.pop() as StateRoute;
  while (routes.length > 0 && isSheet(spec, top) && !sheets[top.name]?.stack) {
    top = routes.pop() as StateRoute;
  }
  const changed = (stack: State): State => ({ ...stack, ...stackState(change(stack.routes)) });

  if (isSheet(spec, top)) {
    const stack = top.state ?? stackState([{ name: sheetRootName(top.name) }]);
    return stackState([...routes, { ...top, state: changed(stack) }]);
  }
  if (!spec.tabScreens || top.name !== spec.base) return changed(stackState([...routes, top]));

  const tabs = stateInside(spec, top) as State;
  const changedTabs = tabs.routes.map((tab, index) =>
    index === (tabs.index ?? 0) ? { ...tab, state: changed(stateInside(spec, tab) as State) } : tab,
  );
  return stackState([...routes, { ...top, state: { ...tabs, routes: changedTabs } }]);
}
