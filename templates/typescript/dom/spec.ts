import type { ComponentType } from 'react';
import type { AlertContent } from '../alerts/alert-text.ts';
import type { AnyDestination } from '../links/spec.ts';
import type { AppTypes } from '../router/api.ts';
import type { RouterSpec } from '../router/draft.ts';
import type { TabInfo } from './options.ts';

// What the hosts need from the manifest.

export interface SheetLook {
  readonly style: 'sheet' | 'fullScreen' | 'overlay' | 'popover';
  readonly position?: 'bottom' | 'center' | 'top';
  /** Fractions of the window's height, smallest first. With none, the sheet fits its content. */
  readonly detents?: readonly number[];
  readonly dismissible?: false;
  /** It has a result and no path, so it is of no use without a `present` that awaits it. */
  readonly needsCaller?: true;
}

export type Transition = 'zoom' | 'fade' | 'slide' | 'none';

export interface Looks {
  readonly titles: Readonly<Record<string, string>>;
  readonly sheets: Readonly<Record<string, SheetLook>>;
  readonly alerts: Readonly<Record<string, AlertContent>>;
  readonly transitions: Readonly<Record<string, Transition>>;
}

export type LazyViews = Readonly<Record<string, { readonly preload: () => void }>>;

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

/** A destination may be named like a member that every object has, such as `toString`. */
export function entryOf<Value>(
  table: Readonly<Record<string, Value>>,
  { name }: AnyDestination,
): Value | undefined {
  return Object.prototype.hasOwnProperty.call(table, name) ? table[name] : undefined;
}
