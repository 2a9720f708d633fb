import type { Place } from '../../diagnostics/place.ts';
import type { Component } from '../code/component.ts';
import type { DraftParam, DraftPath, Part } from '../draft.ts';

/** What a route shows, or where it leads, with its whole paths. Every version is read into these. */
export interface Page {
  readonly place: Place;
  /** The same for the pages that one route gives, where its paths differ in their params. */
  readonly route: object;
  readonly id?: string | undefined;
  readonly paths: readonly DraftPath[];
  /** The params that a regular expression narrows. */
  readonly params?: ReadonlyMap<string, DraftParam>;
  /** The paths of the routes that it is nested in, outermost first. */
  readonly enclosing: readonly (readonly Part[])[];
  readonly component: Component | undefined;
  readonly redirect: PageRedirect | undefined;
}

interface PageRedirect {
  /** Its params have the names that they have in the redirect's own path. Absent if not known. */
  readonly target: readonly Part[] | undefined;
  /** True if it has no path, or takes every link that the other routes leave. */
  readonly isFallback: boolean;
}

export const OPTIONAL_REST: Part = { kind: 'rest', text: 'rest', optional: true };

export function withoutRest(parts: readonly Part[]): Part[] {
  return parts.filter(({ kind }) => kind !== 'rest');
}
