import type { NavigationAction, ParamListBase, TabNavigationState } from '@react-navigation/native';
import { type ReactElement, type ReactNode, useEffect } from 'react';

type TabState = TabNavigationState<ParamListBase>;

/** Takes the user out of a tab that is hidden, however they came to be in it. */
export function HiddenTabs(props: {
  /** The screens of the hidden tabs. */
  readonly hidden: readonly string[];
  /** Gives the screen of the first tab that may be selected. */
  readonly first: () => string | undefined;
  readonly navigation: { getState(): object; dispatch(action: NavigationAction): void };
  readonly children: ReactNode;
}): ReactElement {
  const { hidden, first, navigation } = props;
  useEffect(() => {
    if (hidden.length === 0) return undefined;
    let isCurrent = true;
    // The navigators around this one take actions only once their own effects have run.
    void Promise.resolve().then(() => {
      const next =
        isCurrent && withoutHiddenTabs(navigation.getState() as TabState, hidden, first());
      if (next) navigation.dispatch({ type: 'RESET', payload: next, target: next.key });
    });
    return () => {
      isCurrent = false;
    };
  });
  return <>{props.children}</>;
}

/**
 * The state in which no hidden tab is selected, and going back leads to none. Undefined if this
 * one will do.
 */
function withoutHiddenTabs(
  state: TabState,
  hidden: readonly string[],
  first: string | undefined,
): TabState | undefined {
  const { routes, history } = state;
  const isHidden = (key: string): boolean =>
    routes.some((route) => route.key === key && hidden.includes(route.name));
  const firstKey = routes.find(({ name }) => name === first)?.key;
  if (firstKey === undefined || !history.some(({ key }) => isHidden(key))) return undefined;

  const current = routes[state.index]?.key as string;
  const selected = isHidden(current) ? firstKey : current;
  const keys = selected === firstKey ? [selected] : [firstKey, selected];
  return {
    ...state,
    index: routes.findIndex(({ key }) => key === selected),
    history: keys.map((key) => ({ type: 'route', key })),
  };
}
