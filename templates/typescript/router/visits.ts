import type { AnyDestination } from '../links/spec.ts';
import type { State } from './api.ts';
import {
  activeLayer,
  activeStack,
  addSheet,
  closeSheetsAbove,
  type Draft,
  isAlert,
  listPart,
  type Resume,
  setActiveStack,
  type Visit,
} from './draft.ts';
import { screenAtFallback } from './fallbacks.ts';
import { admit, allowedPart, enforce, recheck } from './guards.ts';
import { type Keep, keptPart } from './kept-part.ts';
import { open } from './open.ts';
import {
  isWalled,
  type Stack,
  sameDestination,
  shownDestinations,
  stackOf,
  TAB_LAYER,
  withStack,
} from './state.ts';

// The calls that bring something new to the screen. Each asks the guards first.

export function push(draft: Draft, route: AnyDestination): void {
  if (!admitToStack(draft, [route], (later) => push(later, route))) return;
  setActiveStack(draft, [...activeStack(draft), route]);
  closeSheetsAbove(draft, activeLayer(draft));
}

export function showDetail(draft: Draft, route: AnyDestination): void {
  if (!admitToStack(draft, [route], (later) => showDetail(later, route))) return;
  const list = listPart(draft.spec, activeStack(draft));
  forgetVisitIfReplaced(draft, () => setActiveStack(draft, [...list, route]));
  closeSheetsAbove(draft, activeLayer(draft));
}

export function replace(draft: Draft, route: AnyDestination): void {
  if (!admitToStack(draft, [route], (later) => replace(later, route))) return;
  const stack = activeStack(draft);
  if (stack.length === 0) push(draft, route);
  else setActiveStack(draft, [...stack.slice(0, -1), route]);
}

export function setStack(draft: Draft, routes: Stack): void {
  if (!admitToStack(draft, routes, (later) => setStack(later, routes))) return;
  forgetVisitIfReplaced(draft, () => setActiveStack(draft, routes));
}

export function select(draft: Draft, tab: string): void {
  if (tab === draft.state.tab) return;
  const root = draft.state.roots[tab];
  const visit: Visit = { destinations: root ? [root] : [], retry: (later) => select(later, tab) };
  if (!admit(draft, visit, 'tabs')) return;
  const state = { ...draft.state, tab };
  draft.state = withStack(state, TAB_LAYER, allowedPart(draft, stackOf(state, TAB_LAYER)));
}

export function present(draft: Draft, sheet: AnyDestination, resume: Resume): void {
  const retry = (later: Draft): void => present(later, sheet, resume);
  const isAdmitted = admit(draft, { destinations: [sheet], retry, resume }, 'sheets');
  const caller = isAdmitted ? { resume, key: addSheet(draft, sheet) } : { resume };
  // On a retry the caller is listed already, and keeps its turn.
  const isListed = draft.callers.some((other) => other.resume === resume);
  draft.callers = isListed
    ? draft.callers.map((other) => (other.resume === resume ? caller : other))
    : [...draft.callers, caller];
}

export function restore(draft: Draft, given: State, keep: Keep | undefined): void {
  // An earlier `state` may hold an alert, whose answer nobody awaits any more.
  const sheets = given.sheets.filter(({ sheet }) => !isAlert(draft.spec, sheet));
  const whole = { ...given, sheets };
  const saved = keep ? keptPart(draft.spec.hierarchy, whole, keep) : whole;
  forgetVisitIfReplaced(draft, () => enforce(draft, saved));
  // What was behind a wall when it was saved is not a visit that anyone made.
  if (isWalled(saved)) return;
  // The allowed part is in place. If there is more, this shows the fallback and remembers the rest.
  const destinations = shownDestinations(saved);
  admit(draft, { destinations, retry: (later) => restore(later, saved, keep) }, 'tabs');
}

export function markReady(draft: Draft): void {
  const { held } = draft;
  if (!held) return;
  draft.held = undefined;
  recheck(draft);
  if (held.saved) restore(draft, held.saved.state, held.saved.keep);
  if (held.link) open(draft, held.link);
}

function admitToStack(draft: Draft, destinations: Stack, retry: Visit['retry']): boolean {
  const changes = activeLayer(draft) === TAB_LAYER ? 'tabs' : 'sheets';
  return admit(draft, { destinations, retry }, changes);
}

/** Makes a change, and forgets the refused visit if another screen took its fallback's place. */
function forgetVisitIfReplaced(draft: Draft, change: () => void): void {
  const before = screenAtFallback(draft);
  change();
  if (!sameDestination(draft.spec.hierarchy, before, screenAtFallback(draft)))
    draft.refused = undefined;
}
