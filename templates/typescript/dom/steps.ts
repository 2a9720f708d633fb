import type { Hierarchy } from '../links/hierarchy.ts';
import type { AnyDestination } from '../links/spec.ts';
import type { State } from '../router/api.ts';
import { isAlert, type RouterSpec } from '../router/draft.ts';
import { lastOf, takeWhile } from '../router/lists.ts';
import {
  isWalled,
  sameDestination,
  shownDestinations,
  stackOf,
  TAB_LAYER,
  withoutSheetsFrom,
  withStack,
} from '../router/state.ts';

// A step is a state that has an entry in the browser's history.

/** The states that Back goes through, from the tab's root or the login wall up to this one. */
export function stepsTo(state: State): State[] {
  const steps: State[] = [];
  const bottomLayer = isWalled(state) ? 0 : TAB_LAYER;
  for (let layer = bottomLayer; layer < state.sheets.length; layer++) {
    const upToLayer = withoutSheetsFrom(state, layer + 1);
    const stack = stackOf(state, layer);
    for (let count = 0; count <= stack.length; count++) {
      steps.push(withStack(upToLayer, layer, stack.slice(0, count)));
    }
  }
  return steps;
}

/** How many steps, from the first on, show the same screen in both lists. */
export function countSharedSteps(
  hierarchy: Hierarchy,
  a: readonly State[],
  b: readonly State[],
): number {
  return takeWhile(a, (step, index) => sameDestination(hierarchy, topOf(step), topOf(b[index])))
    .length;
}

/** The screen or sheet that is in front. */
export function topOf(state: State | undefined): AnyDestination | undefined {
  return state && lastOf(shownDestinations(state));
}

/** As `topOf`, but it looks past an alert, which has no address and no title for the page. */
export function topScreenOf(spec: RouterSpec, state: State): AnyDestination | undefined {
  return lastOf(shownDestinations(state).filter((destination) => !isAlert(spec, destination)));
}

/** What `saved` shows, with the other tabs as they are in `current`. */
export function withOtherTabsOf(current: State, saved: State): State {
  const roots = { ...current.roots, [saved.tab]: saved.roots[saved.tab] };
  const state = { ...saved, roots, stacks: current.stacks };
  return withStack(state, TAB_LAYER, stackOf(saved, TAB_LAYER));
}
