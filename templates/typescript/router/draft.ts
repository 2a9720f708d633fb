import type { Hierarchy } from '../links/hierarchy.ts';
import type { AnyDestination, LinkSpec } from '../links/spec.ts';
import type { State } from './api.ts';
import type { Keep } from './kept-part.ts';
import { findLastIndex, lastOf, takeWhile } from './lists.ts';
import {
  type Stack,
  sameDestination,
  stackOf,
  TAB_LAYER,
  withoutSheetsFrom,
  withStack,
} from './state.ts';

export interface RouteRules {
  readonly detail?: true;
  readonly open?: 'push';
  readonly restore?: false;
}

export interface SheetRules {
  readonly stack?: true;
  readonly group?: string;
  /** Marks an alert or an action sheet. */
  readonly alert?: true;
  readonly restore?: false;
}

/** What the router needs from the manifest. */
export interface RouterSpec {
  readonly hierarchy: Hierarchy;
  /** A route with no rule is left out. */
  readonly routes: Readonly<Record<string, RouteRules>>;
  /** A sheet with no rule is left out. */
  readonly sheets: Readonly<Record<string, SheetRules>>;
  /** For each former name, the current one. */
  readonly renamed: Readonly<Record<string, string>>;
  readonly links: LinkSpec;
  readonly parseLink: (link: string) => AnyDestination | undefined;
}

/** Ends one awaited `present` with a result. */
export type Resume = (result: unknown) => void;

/** One awaited `present`. */
export interface Caller {
  readonly resume: Resume;
  /** The key of its presentation. Absent while a guard refuses the sheet. */
  readonly key?: number;
  readonly result?: unknown;
}

/** A call that brings something new to the screen. */
export interface Visit {
  /** All that it would show, bottom to top. */
  readonly destinations: readonly AnyDestination[];
  readonly retry: (draft: Draft) => void;
  /** Only a `present` has a caller to resume. */
  readonly resume?: Resume;
}

/** Where a guard's fallback was put. */
export type FallbackPosition =
  | { readonly kind: 'wall' }
  | { readonly kind: 'sheet'; readonly layer: number }
  | { readonly kind: 'root'; readonly tab: string }
  | {
      readonly kind: 'entry';
      readonly tab: string;
      readonly layer: number;
      readonly index: number;
    };

export interface RefusedVisit {
  readonly visit: Visit;
  readonly position: FallbackPosition;
  /** The fallback that was shown. Absent while the visit waits for a login wall. */
  readonly fallbackName?: string;
}

/** What `ready: false` holds back until `markReady`. */
export interface Held {
  readonly saved?: { readonly state: State; readonly keep: Keep | undefined };
  readonly link?: AnyDestination;
}

/**
 * All that a router knows. A call replaces fields of a copy and mutates nothing inside them, so a
 * guard that throws leaves the router as it was.
 */
export interface Draft {
  readonly spec: RouterSpec;
  /** What to show in place of a destination, or nothing if its guards pass. */
  readonly fallbackFor: (destination: AnyDestination) => AnyDestination | undefined;
  state: State;
  /** Whether an earlier call has left the router anywhere but at its start. */
  hasLeftStart: boolean;
  lastKey: number;
  callers: readonly Caller[];
  refused: RefusedVisit | undefined;
  /** Absent once the router is ready. */
  held: Held | undefined;
}

/** The top sheet that has a stack, or else the selected tab. */
export function activeLayer({ spec, state }: Pick<Draft, 'spec' | 'state'>): number {
  const index = findLastIndex(state.sheets, ({ sheet }) => spec.sheets[sheet.name]?.stack === true);
  return index < 0 ? TAB_LAYER : index;
}

export function activeStack(draft: Draft): Stack {
  return stackOf(draft.state, activeLayer(draft));
}

export function setActiveStack(draft: Draft, stack: Stack): void {
  draft.state = withStack(draft.state, activeLayer(draft), stack);
}

/** Keeps the first `count` entries of the active stack. */
export function cutActiveStack(draft: Draft, count: number): void {
  setActiveStack(draft, activeStack(draft).slice(0, count));
}

export function closeSheetsFrom(draft: Draft, index: number): void {
  draft.state = withoutSheetsFrom(draft.state, index);
}

export function closeSheetsAbove(draft: Draft, layer: number): void {
  closeSheetsFrom(draft, layer + 1);
}

export function newKey(draft: Draft): number {
  draft.lastKey += 1;
  return draft.lastKey;
}

export function isAlert(spec: RouterSpec, { name }: AnyDestination): boolean {
  return spec.sheets[name]?.alert === true;
}

export function isDetail(spec: RouterSpec, name: string): boolean {
  return spec.routes[name]?.detail === true;
}

/** The screens before the first detail route. The app's own root view is `undefined`. */
export function listPart<Screen extends AnyDestination | undefined>(
  spec: RouterSpec,
  screens: readonly Screen[],
): readonly Screen[] {
  return takeWhile(screens, (screen) => !screen || !isDetail(spec, screen.name));
}

/** Puts a sheet on top unless it is there already, and gives its key. */
export function addSheet(draft: Draft, sheet: AnyDestination): number {
  closeOtherAlert(draft, sheet);
  const top = lastOf(draft.state.sheets);
  if (top && sameDestination(draft.spec.hierarchy, top.sheet, sheet)) return top.key;
  closeGroupOf(draft, sheet);
  const key = newKey(draft);
  draft.state = { ...draft.state, sheets: [...draft.state.sheets, { key, sheet, stack: [] }] };
  return key;
}

/** An alert is always the top sheet, so it makes way for any other. */
function closeOtherAlert(draft: Draft, sheet: AnyDestination): void {
  const { spec, state } = draft;
  const top = lastOf(state.sheets)?.sheet;
  if (top && isAlert(spec, top) && !sameDestination(spec.hierarchy, top, sheet)) {
    closeSheetsFrom(draft, state.sheets.length - 1);
  }
}

/** Closes the open sheet of the same group, and those above it. */
function closeGroupOf(draft: Draft, sheet: AnyDestination): void {
  const groupOf = ({ name }: AnyDestination): string | undefined => draft.spec.sheets[name]?.group;
  const group = groupOf(sheet);
  if (group === undefined) return;
  const index = draft.state.sheets.findIndex((open) => !open.wall && groupOf(open.sheet) === group);
  if (index >= 0) closeSheetsFrom(draft, index);
}
