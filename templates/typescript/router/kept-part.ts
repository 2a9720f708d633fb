import { destinationNamed, type Hierarchy } from '../links/hierarchy.ts';
import type { AnyDestination } from '../links/spec.ts';
import type { Presentation, State } from './api.ts';
import { takeWhile } from './lists.ts';
import { isWalled, type Stack } from './state.ts';

export type Keep = (destination: AnyDestination) => boolean;

/**
 * A state without the destinations that are not kept, and without all that is above them. A root
 * that is not kept loses its params.
 */
export function keptPart(hierarchy: Hierarchy, state: State, keep: Keep): State {
  const roots = { ...state.roots };
  const stacks: Record<string, Stack> = {};
  let isSelectedTabWhole = true;
  for (const { name } of hierarchy.tabs) {
    const root = roots[name];
    const stack = state.stacks[name] ?? [];
    const isRootKept = !root || keep(root);
    const kept = isRootKept ? keptEntries(stack, keep) : [];
    if (!isRootKept) roots[name] = destinationNamed(hierarchy, root.name);
    stacks[name] = kept;
    if (name === state.tab) isSelectedTabWhole = isRootKept && kept.length === stack.length;
  }
  // A login wall stands in place of the tabs, and not on them.
  const sheets = isSelectedTabWhole || isWalled(state) ? keptSheets(state.sheets, keep) : [];
  return { tab: state.tab, roots, stacks, sheets };
}

function keptSheets(sheets: readonly Presentation[], keep: Keep): Presentation[] {
  const kept: Presentation[] = [];
  for (const open of sheets) {
    // Only the guards lift a login wall.
    if (!keep(open.sheet)) return open.wall ? [{ ...open, stack: [] }] : kept;
    const stack = keptEntries(open.stack, keep);
    kept.push({ ...open, stack });
    if (stack.length < open.stack.length) break;
  }
  return kept;
}

function keptEntries(stack: Stack, keep: Keep): Stack {
  // The app's function is not given the index.
  return takeWhile(stack, (route) => keep(route));
}
