import { type ReactElement, type ReactNode, useLayoutEffect } from 'react';
import type { AppTypes, Presentation } from '../router/api.ts';
import { isWalled } from '../router/state.ts';
import { useAnchors, useOnNavigate } from './arrivals.ts';
import { NavigationContext, useStateOf } from './context.ts';
import { useDoubleClickGuard } from './double-click.ts';
import { useVisibleTab } from './hidden-tabs.ts';
import { HostContext, titleOf, useIsAnimated, useNewHost } from './host-context.ts';
import type { HostPropsOf } from './options.ts';
import { usePresence } from './presence.ts';
import { useNewNavigation, usePreload } from './provider.tsx';
import { frontScreenId } from './screen-ids.ts';
import { Sheets } from './sheets.tsx';
import { useSourceTracking } from './source.ts';
import type { HostSpecOf } from './spec.ts';
import { topScreenOf } from './steps.ts';
import { Tabs } from './tabs.tsx';
import { useHistory } from './use-history.ts';
import { useUnlessServerDrawn } from './use-site.ts';

interface ShellProps<App extends AppTypes> extends HostPropsOf<App> {
  readonly spec: HostSpecOf<App>;
  /** The first screen, if the manifest has no root. */
  readonly root?: ReactNode;
}

const NO_SHEETS: readonly Presentation[] = [];

/** The host of any app. The generated `NavigationHost` gives it the app's tables and views. */
export function Shell<App extends AppTypes>(appProps: ShellProps<App>): ReactElement {
  // The app's views and callbacks only ever get destinations from the app's own router.
  const props = appProps as unknown as ShellProps<AppTypes>;
  const { router, spec, basePath, keep, history = true } = props;
  const host = useNewHost(props);
  const site = { basePath, isHash: history === 'hash' };
  const { navigation, actualSite } = useNewNavigation(router, spec.router, site, usePreload(host));
  const state = useStateOf(router);
  const showVisibleTab = useVisibleTab(router, spec.router.hierarchy, props.tab);
  const status = useHistory(navigation, actualSite, host, {
    isOn: history !== false,
    keep,
    showVisibleTab,
  });
  // What `tab` answers may change with any render.
  useLayoutEffect(showVisibleTab);
  const { isNotFound } = status;
  // Until the address has been read, the state is not the one to show. A server has read it.
  const isDrawn = useUnlessServerDrawn(status.hasStarted, true);
  const isAnimated = useIsAnimated(host);
  const sheets = usePresence(isDrawn ? state.sheets : NO_SHEETS);
  const front = isNotFound ? undefined : topScreenOf(spec.router, state);
  const title = isNotFound ? host.labels.notFound : titleOf(host, front);
  useAnchors(navigation, host, history === false);
  useDoubleClickGuard(navigation);
  useSourceTracking();
  useOnNavigate(host, front, () => status.isSettled() && state === router.state);

  return (
    <NavigationContext value={navigation}>
      <HostContext value={host}>
        <style nonce={props.nonce}>{spec.styles}</style>
        {history && isDrawn && title && <title>{title}</title>}
        {isDrawn && (
          <div className="navgen" data-layout={spec.layout} data-animated={isAnimated}>
            {!isWalled(state) && <Tabs {...props} state={state} isNotFound={isNotFound} />}
            <Sheets
              sheets={sheets}
              frontId={isNotFound ? '' : frontScreenId(navigation.spec, state)}
              frontTitle={title}
            />
          </div>
        )}
      </HostContext>
    </NavigationContext>
  );
}
