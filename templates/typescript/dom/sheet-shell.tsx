import { type ReactElement, useMemo } from 'react';
import type { AppTypes, Presentation } from '../router/api.ts';
import { isAlert } from '../router/draft.ts';
import { useAnchors, useOnNavigate } from './arrivals.ts';
import { type Navigation, NavigationContext, ScreenContext, useStateOf } from './context.ts';
import { useDoubleClickGuard } from './double-click.ts';
import { HostContext, titleOf, useIsAnimated, useNewHost } from './host-context.ts';
import type { SheetHostPropsOf } from './options.ts';
import { usePresence } from './presence.ts';
import { useNewNavigation, usePreload } from './provider.tsx';
import { frontScreenId } from './screen-ids.ts';
import { Sheets } from './sheets.tsx';
import { useSourceTracking } from './source.ts';
import type { SheetHostSpecOf } from './spec.ts';
import { topScreenOf } from './steps.ts';
import { useLatest } from './use-latest.ts';

interface SheetShellProps<App extends AppTypes> extends SheetHostPropsOf<App> {
  readonly spec: SheetHostSpecOf<App>;
}

/** Draws the sheets of any app over its page. With no sheet, it adds nothing to the page. */
export function SheetShell<App extends AppTypes>(appProps: SheetShellProps<App>): ReactElement {
  // The app's views and callbacks only ever get destinations from the app's own router.
  const props = appProps as unknown as SheetShellProps<AppTypes>;
  const { router, spec, basePath } = props;
  const host = useNewHost(props);
  const own = useNewNavigation(router, spec.router, { basePath }, usePreload(host)).navigation;
  const navigation = useHandOver(own, props.navigate);
  const state = useStateOf(router);
  const isAnimated = useIsAnimated(host);
  const sheets = usePresence(state.sheets);
  const isActive = state.sheets.length === 0;
  const page = useMemo(() => ({ destination: undefined, isActive }), [isActive]);
  const isScreen = ({ sheet }: Presentation): boolean => !isAlert(spec.router, sheet);
  const front = state.sheets.some(isScreen) ? topScreenOf(spec.router, state) : undefined;
  useAnchors(navigation, host, true);
  useDoubleClickGuard(navigation);
  useSourceTracking();
  useOnNavigate(host, front, () => sheets.some(({ item }) => isScreen(item)));

  return (
    <NavigationContext value={navigation}>
      <ScreenContext value={page}>{props.children}</ScreenContext>
      {sheets.length > 0 && (
        <HostContext value={host}>
          <div className="navgen" data-sheets-only="" data-animated={isAnimated}>
            <style nonce={props.nonce}>{spec.styles}</style>
            <Sheets
              sheets={sheets}
              frontId={isActive ? '' : frontScreenId(navigation.spec, state)}
              frontTitle={titleOf(host, front)}
            />
          </div>
        </HostContext>
      )}
    </NavigationContext>
  );
}

/** A `Link` to a route closes the sheets, and leaves the route to the page's own router. */
function useHandOver(
  navigation: Navigation,
  navigate: SheetHostPropsOf<AppTypes>['navigate'],
): Navigation {
  const latest = useLatest(navigate);
  return useMemo(
    () => ({
      ...navigation,
      handOver(path, replace) {
        navigation.router.dismissAll();
        latest.current?.(path, { replace });
        return latest.current !== undefined;
      },
    }),
    [navigation, latest],
  );
}
