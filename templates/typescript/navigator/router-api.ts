import type { AnyDestination } from '../links/spec.ts';

/** The types that a manifest gives the navigator's calls. */
export interface AppTypes {
  readonly route: AnyDestination;
  readonly sheet: AnyDestination;
  /** The result type of each sheet that has one. */
  readonly results: object;
}

/** A mounted view, such as a `View` or a `Pressable`. */
export interface SourceView {
  measureInWindow(done: (x: number, y: number, width: number, height: number) => void): void;
}

export interface PresentOptions {
  /** `false` shows the sheet, and later takes it away, without a transition. */
  readonly animated?: boolean | undefined;
  /** What a popover or an iPad's action sheet points at, and where a zoom starts. */
  readonly source?: SourceView | { readonly current: SourceView | null } | null | undefined;
}

type ResultOf<App extends AppTypes, Name> = Name extends keyof App['results']
  ? App['results'][Name] | undefined
  : undefined;

/** The calls of navgen's router that React Navigation lacks. */
export interface RouterOf<App extends AppTypes> {
  /** Puts a sheet on top. The promise gives its result, or `undefined` if it closes without one. */
  present<Sheet extends App['sheet']>(
    sheet: Sheet,
    options?: PresentOptions,
  ): Promise<ResultOf<App, Sheet['name']>>;
  /** Closes the topmost sheet of that name, and all above it, and hands back its result. */
  finish<Name extends App['sheet']['name']>(
    name: Name,
    ...rest: Name extends keyof App['results']
      ? [result: ResultOf<App, Name>]
      : [result?: undefined]
  ): void;
  /** Closes the top sheet. */
  dismiss(): void;
  /** Closes every sheet. */
  dismissAll(): void;
  /** Cuts the active stack at its first detail route, and pushes this route. */
  showDetail(route: App['route']): void;
}
