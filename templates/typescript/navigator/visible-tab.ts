import { fallbackFor } from '../guards/ask-guards.ts';
import { destinationNamed } from '../links/hierarchy.ts';
import { withTab } from '../navigation-state/opened-state.ts';
import type { State } from '../navigation-state/state.ts';
import type { Rules } from './context.ts';

export type IsHidden = (tab: string) => boolean;

/** A guard would send the user straight back from a tab whose root it refuses. */
export function firstVisibleTab({ spec, guards }: Rules, isHidden: IsHidden): string | undefined {
  const { hierarchy } = spec;
  const isAllowed = (root: string): boolean =>
    !fallbackFor(hierarchy, guards, destinationNamed(hierarchy, root));
  return hierarchy.tabs.find(({ name, root }) => !isHidden(name) && isAllowed(root as string))
    ?.name;
}

/**
 * The link that launches the app puts a route that has no tab in the first one. If that tab is
 * hidden, this moves the route to the tab that the user will see.
 */
export function inVisibleTab(rules: Rules, state: State, isHidden: IsHidden): State {
  const { spec } = rules;
  const { tabs, placements } = spec.hierarchy;
  const [base, ...sheets] = state.routes;
  // A link's state has no keys, and a saved one has.
  if (!spec.tabScreens || base?.name !== spec.base || base.key !== undefined) return state;
  const [only, ...others] = base.state?.routes ?? [];
  const isFirstTab = others.length === 0 && only?.name === spec.tabScreens[tabs[0].name];
  if (!isFirstTab || !isHidden(tabs[0].name)) return state;

  const linked = only?.state?.routes.slice(1) ?? [];
  const tab = firstVisibleTab(rules, isHidden);
  const hasOwnTab = linked.some(({ name }) => placements[name]?.tab !== undefined);
  if (tab === undefined || linked.length === 0 || hasOwnTab) return state;
  const moved = withTab(spec, { name: spec.base }, tab, (stack) => [...stack, ...linked]);
  return { ...state, routes: [moved, ...sheets] };
}
