import type { AnyDestination } from '../links/spec.ts';
import { isRequired } from '../links/values.ts';
import type { State } from '../router/api.ts';
import type { RouterSpec } from '../router/draft.ts';
import { lastOf } from '../router/lists.ts';

// A screen keeps its id for as long as it stays mounted, and has the same one after a reload.

/** A tab's name, or a sheet's index. */
export type StackId = string | number;

/** A screen is remounted when a required param changes. Others change in place, as a filter does. */
export function screenKey(spec: RouterSpec, destination: AnyDestination | undefined): string {
  if (!destination) return '';
  const required = spec.hierarchy.findSpec(destination.name)?.params.filter(isRequired) ?? [];
  const values = required.map(({ name }) => destination.params[name]);
  return `${destination.name}/${values.join()}`;
}

export function screenId(stack: StackId, depth: number, key: string): string {
  return `${stack}/${depth}/${key}`;
}

/** Every screen of a state, in all of its tabs and sheets. */
export function screenIdsOf(spec: RouterSpec, state: State): string[] {
  const stacks = [...Object.keys(state.stacks), ...state.sheets.keys()];
  return stacks.flatMap((stack) => idsOnStack(spec, state, stack));
}

export function frontScreenId(spec: RouterSpec, state: State): string {
  const stack = state.sheets.length > 0 ? state.sheets.length - 1 : state.tab;
  return lastOf(idsOnStack(spec, state, stack)) as string;
}

function idsOnStack(spec: RouterSpec, state: State, stack: StackId): string[] {
  const destinations =
    typeof stack === 'string'
      ? [state.roots[stack], ...(state.stacks[stack] ?? [])]
      : [state.sheets[stack]?.sheet, ...(state.sheets[stack]?.stack ?? [])];
  return destinations.map((it, depth) => screenId(stack, depth, screenKey(spec, it)));
}
