import { destinationNamed, parentChain } from '../links/hierarchy.ts';
import type { AnyDestination } from '../links/spec.ts';
import type { State } from './api.ts';
import {
  activeLayer,
  activeStack,
  addSheet,
  closeSheetsAbove,
  type Draft,
  setActiveStack,
  type Visit,
} from './draft.ts';
import { admit, allowedPart } from './guards.ts';
import { lastOf } from './lists.ts';
import { startingState } from './snapshot.ts';
import {
  isWalled,
  sameDestination,
  sameState,
  shownDestinations,
  stackOf,
  TAB_LAYER,
  withStack,
} from './state.ts';

/** Goes where a link leads. A visit that is refused is later retried in the way that is chosen here. */
export function open(draft: Draft, destination: AnyDestination): void {
  const opensByPush = draft.spec.routes[destination.name]?.open === 'push';
  if (opensByPush && hasLeftStart(draft)) openByPush(draft, destination);
  else openAboveParents(draft, destination);
}

/** Whether the router is, or has been, anywhere but at its start. A login wall does not count. */
export function hasLeftStart(draft: Draft): boolean {
  if (draft.hasLeftStart) return true;
  const { spec, state } = draft;
  const withoutWall = isWalled(state) ? { ...state, sheets: [] } : state;
  return !sameState(spec.hierarchy, withoutWall, startingState(spec));
}

function openByPush(draft: Draft, route: AnyDestination): void {
  const visit: Visit = { destinations: [route], retry: (later) => openByPush(later, route) };
  // Unlike a push, a link waits for a login wall that has a stack.
  if (!admit(draft, visit, 'tabs')) return;
  const stack = activeStack(draft);
  const isOnTop = sameDestination(draft.spec.hierarchy, lastOf(stack), route);
  if (!isOnTop) setActiveStack(draft, [...stack, route]);
  closeSheetsAbove(draft, activeLayer(draft));
}

function openAboveParents(draft: Draft, destination: AnyDestination): void {
  const state = stateBeneathSheet(draft, destination);
  const sheets = destination.kind === 'sheet' ? [destination] : [];
  const destinations = [...shownDestinations(state), ...sheets];
  const visit: Visit = { destinations, retry: (later) => openAboveParents(later, destination) };
  if (!admit(draft, visit, 'tabs')) return;
  draft.state = state;
  draft.refused = undefined;
  if (destination.kind === 'sheet') addSheet(draft, destination);
}

/** The tabs as a link to the destination leaves them, with no sheet open. */
function stateBeneathSheet(draft: Draft, destination: AnyDestination): State {
  const { hierarchy } = draft.spec;
  const tab = hierarchy.placements[destination.name]?.tab ?? draft.state.tab;
  const state: State = { ...draft.state, tab, sheets: [] };
  const chain = parentChain(hierarchy, destination);
  const routes = chain.filter(({ kind }) => kind === 'route');
  if (routes.length === 0) {
    return withStack(state, TAB_LAYER, allowedPart(draft, stackOf(state, TAB_LAYER)));
  }

  const root = state.roots[tab];
  const [outermost, child] = chain;
  if (!root || root.name !== outermost?.name) return withStack(state, TAB_LAYER, routes);
  // As a parent, a root keeps the params that its child does not have.
  const params = child ? { ...root.params, ...child.params } : destination.params;
  const roots = { ...state.roots, [tab]: destinationNamed(hierarchy, root.name, params) };
  return withStack({ ...state, roots }, TAB_LAYER, routes.slice(1));
}
