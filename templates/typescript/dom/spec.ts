import type { ComponentType } from 'react';
import type { AppTypes } from '../router/api.ts';
import type { RouterSpec } from '../router/draft.ts';
import type { TabInfo } from './options.ts';

// What the hosts need from the manifest.

export interface SheetLook {
  readonly style: 'sheet' | 'fullScreen' | 'overlay';
  readonly position?: 'bottom' | 'center' | 'top';
  /** Fractions of the window's height, smallest first. With none, the sheet fits its content. */
  readonly detents?: readonly number[];
  readonly dismissible?: false;
  /** It has a result and no path, so it is of no use without a `present` that awaits it. */
  readonly needsCaller?: true;
}

export interface Looks {
  readonly titles: Readonly<Record<string, string>>;
  readonly sheets: Readonly<Record<string, SheetLook>>;
}

export type LazyViews = Readonly<Record<string, { readonly preload?: () => void }>>;

export interface SheetHostSpecOf<App extends AppTypes> extends Looks {
  readonly router: RouterSpec;
  readonly styles: string;
  readonly SheetView: ComponentType<{ readonly sheet: App['sheet'] }>;
  /** Absent if no route is ever drawn. */
  readonly RouteView?: ComponentType<{ readonly route: App['route'] }>;
  /** The views that load on first use, by their destinations' names. */
  readonly lazyViews?: LazyViews;
}

export interface HostSpecOf<App extends AppTypes> extends SheetHostSpecOf<App> {
  /** Absent where there is no tab bar. */
  readonly layout?: 'tabs' | 'sidebar' | 'split';
  readonly tabs: readonly TabInfo<string>[];
}
