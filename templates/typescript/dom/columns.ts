import type { AnyDestination } from '../links/spec.ts';
import type { RouterSpec } from '../router/draft.ts';
import { lastOf, takeWhile } from '../router/lists.ts';

export interface Columns {
  /** How many screens, from the bottom of the stack, come before its first detail route. */
  readonly listLength: number;
  /** Whether it has a detail, or ends in a route that is the parent of one. */
  readonly hasTwo: boolean;
}

export function columnsOf(
  { routes, hierarchy }: RouterSpec,
  screens: readonly (AnyDestination | undefined)[],
): Columns {
  const isDetail = (name: string): boolean => routes[name]?.detail === true;
  const list = takeWhile(screens, (screen) => !screen || !isDetail(screen.name));
  const listTop = lastOf(list);
  const isChild = (name: string): boolean => hierarchy.placements[name]?.parent === listTop?.name;
  const expectsDetail = listTop !== undefined && Object.keys(routes).filter(isDetail).some(isChild);
  return { listLength: list.length, hasTwo: list.length < screens.length || expectsDetail };
}
