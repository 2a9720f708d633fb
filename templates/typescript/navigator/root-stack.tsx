import {
  type NavigationContainerRef,
  NavigationContainerRefContext,
  type ParamListBase,
} from '@react-navigation/native';
import {
  type ReactElement,
  type ReactNode,
  type Ref,
  useContext,
  useEffect,
  useImperativeHandle,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { activeState, type State } from '../navigation-state/state.ts';
import { withCountedEntries, withoutAlerts } from './alert-state.ts';
import { alertScreens } from './alerts.tsx';
import {
  type AlertOptions,
  type DetailOptions,
  NEVER_PAUSED,
  type Rules,
  type ScreenOptions,
  type Screens,
  type Settings,
  SettingsContext,
} from './context.ts';
import { useIsPhone, useReducedMotion } from './device.ts';
import { createPresenter } from './presenter.ts';
import { RootLayout } from './root-layout.tsx';
import { nextRootState } from './root-router.ts';
import { routeScreens, Stack } from './route-stack.tsx';
import { sheetScreens } from './sheets.tsx';
import { routerProps, routerWith, type StackRouter } from './stack-router.ts';
import { inVisibleTab } from './visible-tab.ts';

interface RootStackProps extends ScreenOptions<never>, AlertOptions, DetailOptions<never> {
  readonly screens: Screens;
  readonly guards?: object | undefined;
  readonly routerRef?: Ref<unknown> | undefined;
  readonly tab?:
    | ((tab: never) => { readonly hidden?: boolean | undefined } | undefined)
    | undefined;
  /** What is at the bottom of the stack, where that is not a route. */
  readonly children?: ReactNode;
}

const NO_GUARDS = {};
const ROUTER_IGNORED =
  'RootNavigator cannot present sheets with this version of @react-navigation/native-stack. ' +
  'Run "navgen generate", which names the versions that work.';

/** The outermost navigator. It has the routes too, so that a sheet can navigate to one. */
export function RootStack(props: RootStackProps): ReactElement {
  const { screens, guards = NO_GUARDS, screenOptions, translate, detailPlaceholder } = props;
  const { spec } = screens;
  const container = useContainer();
  const rules = useLatest<Rules>({ ...screens, guards });
  const tab = useLatest(props.tab);
  const [presenter] = useState(() => createPresenter(container, rules));
  const reducesMotion = useReducedMotion(screens);
  const isPhone = useIsPhone();
  const settings = useMemo(() => {
    const app = { guards, screenOptions, translate, detailPlaceholder };
    // The navigator works on untyped data; the generated props say what goes in.
    return { ...screens, ...app, presenter, reducesMotion, isPhone } as Settings;
  }, [
    screens,
    guards,
    screenOptions,
    translate,
    detailPlaceholder,
    presenter,
    reducesMotion,
    isPhone,
  ]);

  useImperativeHandle(props.routerRef, () => presenter.router, [presenter]);
  useEffect(() => presenter.attach(), [presenter]);
  // New guards may have new answers.
  useEffect(() => presenter.settle(), [presenter, guards]);

  const hasOwnRouter = useRef(false);
  useEffect(() => {
    if (!hasOwnRouter.current) console.error(ROUTER_IGNORED);
  }, []);

  function rootRouter(router: StackRouter): Partial<StackRouter> {
    hasOwnRouter.current = true;
    const isHidden = (name: string): boolean => Boolean(tab()?.(name as never)?.hidden);
    return {
      ...routerWith(router, (state, action, reduce) => {
        const whole = (): State => activeState(container.getRootState() ?? state);
        return nextRootState(rules(), state, whole, action, reduce);
      }),
      getRehydratedState(saved, options) {
        if (saved.stale === false) return router.getRehydratedState(saved, options);
        // An alert in a state that the app saved has nobody to answer to.
        const state = inVisibleTab(rules(), withoutAlerts(screens, saved), isHidden);
        return router.getRehydratedState(state as typeof saved, options);
      },
      getStateForRouteFocus: (state, key) =>
        withCountedEntries(screens, router.getStateForRouteFocus(state, key)),
    };
  }

  return (
    <SettingsContext.Provider value={settings}>
      <Stack.Navigator
        initialRouteName={spec.base}
        layout={(layout) => <RootLayout {...layout} />}
        {...routerProps(rootRouter)}
      >
        {!spec.hierarchy.findSpec(spec.base) && (
          <Stack.Screen
            name={spec.base}
            options={{ headerShown: false, title: '', ...NEVER_PAUSED }}
          >
            {() => props.children}
          </Stack.Screen>
        )}
        {routeScreens(settings)}
        {sheetScreens(settings)}
        {alertScreens(settings)}
      </Stack.Navigator>
    </SettingsContext.Provider>
  );
}

function useContainer(): NavigationContainerRef<ParamListBase> {
  const container = useContext(NavigationContainerRefContext);
  if (!container) throw new Error('RootNavigator needs a NavigationContainer above it.');
  return container;
}

/** React Navigation makes its router once, so that reads the props through a function. */
function useLatest<Value>(value: Value): () => Value {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return () => latest.current;
}
