import type { Node, Type } from 'ts-morph';
import type { Located, Place } from '../../diagnostics/place.ts';
import { outcomesUnder } from '../code/choices.ts';
import type { Component } from '../code/component.ts';
import type { Entry, Expression, Outcome } from '../code/expression.ts';

/** A screen, as its linking config, its navigator and its param list describe it together. */
export interface ScreenNode {
  readonly name: string;
  place: Place;
  /** Its path, then its aliases. */
  links: Link[];
  /** The navigator that it shows, if it is not a screen of its own. */
  navigator?: Navigator | undefined;
  component?: Component | undefined;
  /** Its own, merged with those of its navigator and its group. */
  options?: ReadonlyMap<string, Entry> | undefined;
  initialParams?: Expression | undefined;
  params?: Typed | undefined;
  /** True while only a param list says that it exists. One list may serve several navigators. */
  isOnlyListed?: boolean;
}

export interface Navigator {
  screens: ScreenNode[];
  /** Absent where only the linking config is known. */
  kind?: 'stack' | 'tabs' | 'pager' | undefined;
  /** True for the one navigator whose screens become the manifest's tabs. */
  isTabBar?: boolean;
  /** The linking config's `initialRouteName`: the screen that a link puts beneath the others. */
  beneath?: string | undefined;
  /** The navigator's own `initialRouteName`: the screen that it starts with. */
  initial?: string | undefined;
}

export interface Link {
  /** Absent where it has only `parse`, or where it cannot be read. */
  readonly path: Located<string> | undefined;
  readonly exact: boolean;
  readonly parse: ReadonlyMap<string, Entry>;
  /** True if a path is stated but cannot be read. The paths of the screens inside depend on it. */
  readonly isUnreadable?: boolean;
}

/** A type, and the code that states it. */
export interface Typed {
  readonly type: Type;
  readonly node: Node;
}

const CREATES_NAVIGATOR = /^create\w*Navigator\w*$/;

export function navigatorKind(factoryName: string): Navigator['kind'] {
  return CREATES_NAVIGATOR.test(factoryName) ? kindNamed(factoryName) : undefined;
}

/** The kind of navigator that the name of a factory or a tag suggests. */
export function kindNamed(name: string): NonNullable<Navigator['kind']> {
  if (/TopTab/.test(name)) return 'pager';
  return /Tab|Drawer/.test(name) ? 'tabs' : 'stack';
}

/** The screens that show no navigator. */
export function leavesOf({ screens }: Navigator): ScreenNode[] {
  return screens.flatMap((it) => (it.navigator?.screens.length ? leavesOf(it.navigator) : it));
}

export function firstNameIn({ screens, initial, beneath, kind }: Navigator): string | undefined {
  const stated = screens.find(({ name }) => name === (initial ?? beneath));
  // A linking config alone does not give the order, but the empty path is a good sign.
  const atRoot = kind ? undefined : screens.find(hasRootPath);
  return (stated ?? atRoot ?? screens[0])?.name;
}

function hasRootPath({ links }: ScreenNode): boolean {
  const path = links[0]?.path?.value;
  return path === '' || path === '/';
}

/** Screen options, from the outermost to the screen's own. A function stands for its result. */
export function mergedOptions(layers: readonly (Expression | undefined)[]): Map<string, Entry> {
  const merged = new Map<string, Entry>();
  for (const layer of layers) {
    const outcomes = layer ? optionOutcomes(layer.reportingTo(layer.notes.aboutLooks())) : [];
    for (const { value, conditions } of outcomes) {
      const entries = value.entries((name) => name === 'presentation');
      if (!entries) value.notes.unreadable(value.place, 'these options');
      for (const [name, entry] of entries ?? []) merged.set(name, entry);
      if (entries?.has('presentation')) for (const it of conditions) value.notes.conditional(it);
    }
  }
  return merged;
}

function optionOutcomes(options: Expression): Outcome[] {
  return options
    .outcomes()
    .flatMap(({ value, conditions }) =>
      outcomesUnder({ value: value.call([]) ?? value, conditions }),
    );
}
