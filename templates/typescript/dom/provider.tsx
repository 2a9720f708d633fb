import { type ReactElement, useCallback, useMemo, useState } from 'react';
import type { Site } from '../links/site.ts';
import type { AnyDestination } from '../links/spec.ts';
import type { AnyRouter, AppTypes } from '../router/api.ts';
import type { RouterSpec } from '../router/draft.ts';
import { specOfRouter } from '../router/router.ts';
import { type Navigation, NavigationContext } from './context.ts';
import type { Hold } from './holds.ts';
import type { Host } from './host-context.ts';
import type { ProviderPropsOf } from './options.ts';
import { entryOf } from './spec.ts';
import { useLatest } from './use-latest.ts';
import { type SiteOptions, useSite } from './use-site.ts';

interface ProviderProps<App extends AppTypes> extends ProviderPropsOf<App> {
  readonly spec: RouterSpec;
}

/** The provider of any app. The generated `RouterProvider` gives it the app's tables. */
export function Provider<App extends AppTypes>(props: ProviderProps<App>): ReactElement {
  const { router, spec, basePath, children } = props as unknown as ProviderProps<AppTypes>;
  const { navigation } = useNewNavigation(router, spec, { basePath });
  return <NavigationContext value={navigation}>{children}</NavigationContext>;
}

interface NewNavigation {
  readonly navigation: Navigation;
  /** The site of the address bar. Until hydration, that of `navigation` is the server's. */
  readonly actualSite: Site;
}

export function useNewNavigation(
  router: AnyRouter,
  manifestSpec: RouterSpec,
  siteOptions: SiteOptions,
  preload?: Navigation['preload'],
): NewNavigation {
  // A router may have prefixes of its own.
  const spec = specOfRouter(router) ?? manifestSpec;
  const { drawn, actual } = useSite(spec.links, siteOptions);
  const [holds] = useState(() => new Set<Hold>());
  const navigation = useMemo(
    () => ({ router, spec, site: drawn, holds, preload }),
    [router, spec, drawn, holds, preload],
  );
  return { navigation, actualSite: actual };
}

/** Keeps its identity, so that an inline `onPreload` does not render every view again. */
export function usePreload(host: Host): (destination: AnyDestination) => void {
  const latest = useLatest(host);
  return useCallback(
    (destination) => {
      entryOf(latest.current.spec.lazyViews ?? {}, destination)?.preload();
      latest.current.onPreload?.(destination);
    },
    [latest],
  );
}
