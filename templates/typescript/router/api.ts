import type { AnyDestination } from '../links/spec.ts';

/** The types that a manifest gives its router. */
export interface AppTypes {
  readonly route: AnyDestination;
  readonly sheet: AnyDestination;
  readonly tab: string;
  readonly roots: Readonly<Record<string, AnyDestination | undefined>>;
  /** The result type of each sheet that has one. */
  readonly results: object;
}

export interface PresentationOf<App extends AppTypes> {
  /** Tells one presentation from every other by the same router. */
  readonly key: number;
  readonly sheet: App['sheet'];
  /** What has been pushed on the sheet. Always empty without `stack: true`. */
  readonly stack: readonly App['route'][];
  /** Marks a login wall, which is always the bottom sheet. */
  readonly wall?: true;
}

export interface StateOf<App extends AppTypes> {
  readonly tab: App['tab'];
  /** Each tab's root, with its params. */
  readonly roots: App['roots'];
  /** What is above each tab's root. */
  readonly stacks: { readonly [Tab in App['tab']]: readonly App['route'][] };
  /** Bottom to top. */
  readonly sheets: readonly PresentationOf<App>[];
}

export interface NavigationOptions {
  /** `false` asks the host to show the change without a transition. */
  readonly animated?: boolean | undefined;
}

export interface RestoreOptionsOf<App extends AppTypes> extends NavigationOptions {
  /** Is asked about each saved destination. One that is not kept goes, with all that is above it. */
  readonly keep?: ((destination: App['route'] | App['sheet']) => boolean) | undefined;
}

type ResultOf<App extends AppTypes, Name> = Name extends keyof App['results']
  ? App['results'][Name] | undefined
  : undefined;

/**
 * Each call is one atomic change. The active stack is that of the top sheet with `stack: true`,
 * else the selected tab's. Guards and listeners may make any call. A guard's call waits until the
 * call that asked the guard is complete.
 */
export interface RouterOf<App extends AppTypes> {
  /** Never mutated: a change makes a new value. */
  readonly state: StateOf<App>;
  /** Where a refused visit was going, for as long as it is remembered. */
  readonly refused: App['route'] | App['sheet'] | undefined;
  /** False from `ready: false` until `markReady`. */
  readonly isReady: boolean;
  /** Whether the last change is to be shown with a transition. */
  readonly animated: boolean;

  /**
   * Calls the listener after each change, until the returned function is called. With `everyCall`
   * it also hears of the calls that leave the state as it is. `isVisit` is false for `recheck` and
   * `markReady`, which name no destination.
   */
  subscribe(
    listener: (isVisit: boolean) => void,
    options?: { readonly everyCall?: boolean },
  ): () => void;

  /** Adds to the active stack, and closes the stackless sheets over it. */
  push(route: App['route'], options?: NavigationOptions): void;
  /** Cuts the active stack at its first detail route, and pushes. */
  showDetail(route: App['route'], options?: NavigationOptions): void;
  /** Takes entries off the active stack, one by default. It stops at the root. */
  pop(count?: number, options?: NavigationOptions): void;
  /** Empties the active stack. */
  popToRoot(options?: NavigationOptions): void;
  /** Goes back to the nearest entry with that name, or equal to that route. False if there is none. */
  popTo(target: App['route'] | App['route']['name'], options?: NavigationOptions): boolean;
  /** Swaps the top entry of the active stack. On an empty stack it pushes. */
  replace(route: App['route'], options?: NavigationOptions): void;
  /** Swaps the whole active stack. */
  setStack(routes: readonly App['route'][], options?: NavigationOptions): void;
  /** Switches tab, and keeps every stack and sheet. */
  select(tab: App['tab'], options?: NavigationOptions): void;

  /**
   * Puts a sheet on top, in place of an open alert. The promise gives its result, or `undefined` if
   * it closes without one.
   */
  present<Sheet extends App['sheet']>(
    sheet: Sheet,
    options?: NavigationOptions,
  ): Promise<ResultOf<App, Sheet['name']>>;
  /** Closes the top sheet. */
  dismiss(options?: NavigationOptions): void;
  /** Closes every sheet. */
  dismissAll(options?: NavigationOptions): void;
  /** Closes the topmost sheet of that name, and those above it, and hands back its result. */
  finish<Name extends App['sheet']['name']>(
    name: Name,
    ...rest: Name extends keyof App['results']
      ? [result: ResultOf<App, Name>, options?: NavigationOptions]
      : [result?: undefined, options?: NavigationOptions]
  ): void;

  /**
   * Shows a destination in its tab, above its parents, or pushes a route with `open: push`. False
   * for a link that does not match.
   */
  open(target: string | App['route'] | App['sheet'], options?: NavigationOptions): boolean;
  /** Whether the destination's guards pass now. */
  allows(destination: App['route'] | App['sheet']): boolean;
  /** Asks the guards again: completes a remembered visit, and removes what is now refused. */
  recheck(options?: NavigationOptions): void;

  /** The state as JSON text, to store. */
  snapshot(): string;
  /** Goes to a snapshot, or to an earlier `state`. False, and no change, if it cannot be read. */
  restore(saved: string | StateOf<App>, options?: RestoreOptionsOf<App>): boolean;
  /** Applies the restore and then the link that `ready: false` has held. */
  markReady(options?: NavigationOptions): void;
}

export type AnyRouter = RouterOf<AppTypes>;
export type State = StateOf<AppTypes>;
export type Presentation = PresentationOf<AppTypes>;
