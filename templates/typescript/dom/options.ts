import type { ComponentType, MouseEvent, ReactNode } from 'react';
import type { Translate } from '../alerts/alert-text.ts';
import type { AppTypes, RouterOf } from '../router/api.ts';

export interface HeaderPropsOf<App extends AppTypes> {
  /** Absent for the app's own root view and its not-found view. */
  readonly destination: App['route'] | App['sheet'] | undefined;
  readonly title: string;
  /** Given if the screen has another beneath it on its stack. */
  readonly onBack: (() => void) | undefined;
  /** Given in a sheet that the user may close. */
  readonly onClose: (() => void) | undefined;
}

export interface TabInfo<Name> {
  readonly name: Name;
  readonly title: string;
  readonly icon?: string;
  readonly section?: string;
  readonly role?: 'search';
}

export interface TabStatus {
  readonly hidden?: boolean | undefined;
  /** 0 and empty text show none. */
  readonly badge?: number | string | undefined;
}

export interface TabItem<Name> extends TabInfo<Name>, Pick<TabStatus, 'badge'> {
  readonly selected: boolean;
  /** The address of the tab's root. */
  readonly href: string;
  /** Selects the tab, or pops it to its root if it is selected. It leaves a modified click alone. */
  readonly onClick: (event: MouseEvent) => void;
}

export interface TabBarPropsOf<App extends AppTypes> {
  readonly tabs: readonly TabItem<App['tab']>[];
}

export interface ErrorPropsOf<App extends AppTypes> {
  /** What the view threw, or why its code did not load. */
  readonly error: unknown;
  /** Draws the view afresh, and loads its code again if that failed. */
  readonly retry: () => void;
  /** Absent for the app's own root view and its not-found view. */
  readonly destination: App['route'] | App['sheet'] | undefined;
}

export interface NavigateEventOf<App extends AppTypes> {
  /** Absent as `to` can be, and for the first screen. */
  readonly from: App['route'] | App['sheet'] | undefined;
  /** Absent for the app's own root view, its not-found view, and the page under a `SheetHost`. */
  readonly to: App['route'] | App['sheet'] | undefined;
}

/** The host's own words, to translate. */
export interface Labels {
  readonly back: string;
  readonly close: string;
  readonly resize: string;
  readonly notFound: string;
  readonly error: string;
  readonly retry: string;
}

export interface ProviderPropsOf<App extends AppTypes> {
  readonly router: RouterOf<App>;
  /** Where the app is served from, such as `/shop`. */
  readonly basePath?: string | undefined;
  readonly children?: ReactNode;
}

/** What both hosts take. */
export interface CommonPropsOf<App extends AppTypes>
  extends Omit<ProviderPropsOf<App>, 'children'> {
  /** `false` turns every transition off. */
  readonly transitions?: boolean | undefined;
  /** Shown while a view loads or suspends. */
  readonly fallback?: ReactNode;
  /** Shown in place of a view that throws, or whose code fails to load. */
  readonly error?: ComponentType<ErrorPropsOf<App>> | undefined;
  /** A screen's title, where the manifest's is not enough. */
  readonly title?: ((destination: App['route'] | App['sheet']) => string | undefined) | undefined;
  /** Replaces the bar above each screen. */
  readonly header?: ComponentType<HeaderPropsOf<App>> | undefined;
  readonly labels?: Partial<Labels> | undefined;
  /** Gives a text of an alert, such as `Delete {name}?`, in the user's language. */
  readonly translate?: Translate | undefined;
  /** Shown beside a list that has no detail yet. */
  readonly detailPlaceholder?: ((list: App['route'] | App['sheet']) => ReactNode) | undefined;
  /** For the host's `<style>`, under a content security policy. */
  readonly nonce?: string | undefined;
  /** Told of each new destination in front, once the address and the title are its own. */
  readonly onNavigate?: ((event: NavigateEventOf<App>) => void) | undefined;
  /** Told when a `Link` is hovered, focused or touched. */
  readonly onPreload?: ((destination: App['route'] | App['sheet']) => void) | undefined;
}

export interface SheetHostPropsOf<App extends AppTypes> extends CommonPropsOf<App> {
  /** The page. */
  readonly children?: ReactNode;
  /** Hands the path of a `Link` to a route to your own router. Without it, the browser follows. */
  readonly navigate?: ((path: string, options: { readonly replace: boolean }) => void) | undefined;
}

export interface HostPropsOf<App extends AppTypes> extends CommonPropsOf<App> {
  /**
   * `'hash'` keeps the path in the fragment. `false` leaves the address bar, the browser's history
   * and the page's title alone.
   */
  readonly history?: boolean | 'hash' | undefined;
  /** Shown for an address that leads nowhere. */
  readonly notFound?: ReactNode;
  /** Draws a tab's `icon`. */
  readonly icon?: ((name: string) => ReactNode) | undefined;
  /** Hides a tab, or gives it a badge. */
  readonly tab?: ((name: App['tab']) => TabStatus | undefined) | undefined;
  /** Told of a tap on the selected tab at its root. */
  readonly onReselect?: ((name: App['tab']) => void) | undefined;
  /** Is asked about each destination that history brings back. One that is not kept is skipped. */
  readonly keep?: ((destination: App['route'] | App['sheet']) => boolean) | undefined;
  /** Replaces the tab bar or sidebar. */
  readonly tabBar?: ComponentType<TabBarPropsOf<App>> | undefined;
}
