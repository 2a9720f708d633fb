import type { Located, Place } from '../diagnostics/place.ts';
import type { BuiltInType } from '../manifest/type-expression.ts';

/** A manifest in the making. Each part knows the code that it came from. */
export interface Draft {
  /** `none` if the app cannot give up its router, and takes only routes and links. */
  readonly ui: 'react' | 'react-navigation' | 'none';
  readonly caseSensitive: boolean;
  readonly trailingSlash?: boolean;
  /** True if `screens` also has every screen that no path leads to. */
  readonly hasAllScreens?: boolean;
  prefixes: readonly Located<string>[];
  tabs: readonly DraftTab[];
  root: Screen | undefined;
  readonly screens: readonly Screen[];
}

export interface DraftTab {
  readonly name: string;
  readonly root: Screen;
  readonly title: string | undefined;
  readonly place: Place;
}

export interface Screen {
  name: string;
  /** What a navigator calls it, which `name` may have had to change. */
  readonly writtenName?: string;
  readonly place: Place;
  paths: DraftPath[];
  readonly params: Map<string, DraftParam>;
  /** The names in its param list. Absent if no type says which params it takes. */
  listedParams?: ReadonlySet<string> | undefined;
  parent?: Screen | undefined;
  /** The root of the tab that holds it. */
  tabRoot?: Screen | undefined;
  readonly view?: Export | undefined;
  readonly title?: string | undefined;
  /** Present if the screen is a sheet. */
  sheet?: SheetKeys | undefined;
}

export interface SheetKeys {
  readonly style?: 'fullScreen' | 'overlay';
  readonly detents?: readonly number[];
  readonly dismissible?: false;
  readonly stack?: true;
}

export interface Export {
  /** Absolute, unless it is the name of a package. */
  readonly file: string;
  readonly exportName: string;
}

export interface DraftPath {
  /** The pattern as the code wrote it. With inner optional parts, it gives several paths. */
  readonly writtenParts?: readonly Part[];
  readonly parts: readonly Part[];
  readonly place: Place;
}

export interface Part {
  readonly kind: 'literal' | 'param' | 'rest';
  /** A literal's text, or a param's name. */
  readonly text: string;
  readonly optional?: boolean;
  /** Fixed text before a param. */
  readonly prefix?: string;
  /** Fixed text after a param. */
  readonly suffix?: string;
}

export interface DraftParam {
  readonly type: DraftType;
  readonly place: Place;
  readonly isList?: boolean;
  readonly optional?: boolean;
  readonly default?: string | undefined;
  readonly urlKey?: string;
  /** As the code has it, where the import changes it and the team may change it back. */
  readonly original?: DraftParam;
  /** As another param list of the same screen has it, with another type. */
  readonly rival?: DraftParam;
}

export type DraftType =
  | BuiltInType
  | { readonly name: string; readonly values: readonly string[] }
  | { readonly name: string; readonly own: Export; readonly isOpaque?: boolean }
  | { readonly name: string; readonly written: TypeText; readonly isOpaque?: boolean };

/** A type as TypeScript writes it, with the exports that it names. */
export type TypeText = readonly (string | Export)[];

export function isRequired(param: DraftParam | undefined): boolean {
  return param !== undefined && !param.optional && !param.isList && param.default === undefined;
}
