import type { AnyDestination } from '../links/spec.ts';
import { isDetail, listPart, type RouterSpec } from '../router/draft.ts';
import { lastOf } from '../router/lists.ts';

export interface Columns {
  /** How many screens, from the bottom of the stack, come before its first detail route. */
  readonly listLength: number;
  /** Whether it has a detail, or ends in a route that is the parent of one. */
  readonly hasTwo: boolean;
}

export function columnsOf(
  spec: RouterSpec,
  screens: readonly (AnyDestination | undefined)[],
): Columns {
  const list = listPart(spec, screens);
  const listTop = lastOf(list);
  const isItsDetail = (name: string): boolean =>
    isDetail(spec, name) && spec.hierarchy.placements[name]?.parent === listTop?.name;
  const expectsDetail = listTop !== undefined && Object.keys(spec.routes).some(isItsDetail);
  return { listLength: list.length, hasTwo: list.length < screens.length || expectsDetail };
}
