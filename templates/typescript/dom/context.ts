import { createContext, useContext, useSyncExternalStore } from 'react';
import type { Site } from '../links/site.ts';
import type { AnyDestination } from '../links/spec.ts';
import type { AnyRouter, AppTypes, RouterOf, StateOf } from '../router/api.ts';
import type { RouterSpec } from '../router/draft.ts';
import type { Hold } from './holds.ts';

// What views read from the host or the provider above them.

export interface Navigation {
  readonly router: AnyRouter;
  readonly spec: RouterSpec;
  readonly site: Site;
  readonly holds: Set<Hold>;
  readonly preload: ((destination: AnyDestination) => void) | undefined;
  /** Given if another router draws the page. It tells whether that router has taken the path. */
  readonly handOver?: (path: string, replace: boolean) => boolean;
}

export interface ScreenOf<App extends AppTypes> {
  /** Absent outside the views of the manifest's routes and sheets. */
  readonly destination: App['route'] | App['sheet'] | undefined;
  /** False while a screen or a sheet covers it, while its tab is not selected, and as it leaves. */
  readonly isActive: boolean;
}

export const NavigationContext = /* @__PURE__ */ createContext<Navigation | undefined>(undefined);

export const ScreenContext = /* @__PURE__ */ createContext<ScreenOf<AppTypes>>({
  destination: undefined,
  isActive: true,
});

/** The id of the screen that a view is in, if it is in one. */
export const ScreenIdContext = /* @__PURE__ */ createContext<string | undefined>(undefined);

/** Whether a view is in a list that has a column for its detail beside it. */
export const ListContext = /* @__PURE__ */ createContext(false);

/** The key of the presentation that a view is in, if it is in one. */
export const SheetContext = /* @__PURE__ */ createContext<number | undefined>(undefined);

export function useNavigation(): Navigation {
  const navigation = useContext(NavigationContext);
  if (navigation) return navigation;
  throw new Error('This needs a NavigationHost, a SheetHost or a RouterProvider above it.');
}

/** The router of the host above, with the types of the app that the host was generated for. */
export function useHostRouter<App extends AppTypes>(): RouterOf<App> {
  return useNavigation().router as RouterOf<App>;
}

export function useScreenOf<App extends AppTypes>(): ScreenOf<App> {
  return useContext(ScreenContext) as ScreenOf<App>;
}

export function useStateOf<App extends AppTypes>(router: RouterOf<App>): StateOf<App> {
  const read = (): StateOf<App> => router.state;
  return useSyncExternalStore(router.subscribe, read, read);
}
