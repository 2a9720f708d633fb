import type { ParamListBase } from '@react-navigation/native';
import {
  createNativeStackNavigator,
  type NativeStackNavigationOptions,
} from '@react-navigation/native-stack';
import { type ReactElement, Suspense } from 'react';
import { fallbackFor } from '../guards/ask-guards.ts';
import type { AnyDestination } from '../links/spec.ts';
import { activeRoutes, destinationAt, type StateRoute } from '../navigation-state/state.ts';
import { Columns, hasColumns } from './columns.tsx';
import { type Settings, useSettings } from './context.ts';
import { fromListColumn } from './detail-state.ts';
import { innerRouterWith, routerProps } from './stack-router.ts';
import { transitionOptions } from './transitions.ts';

export const Stack = createNativeStackNavigator<ParamListBase>();

/** A tab's stack, on which any route can be pushed. */
export function TabStack({ root }: { readonly root: string }): ReactElement {
  const settings = useSettings();
  return (
    <Stack.Navigator
      initialRouteName={root}
      layout={(layout) =>
        hasColumns(settings) ? (
          <Columns layout={layout} routes={activeRoutes(layout.state)} />
        ) : (
          (layout.children as ReactElement)
        )
      }
      {...routerProps((router) =>
        innerRouterWith(router, (state, action, reduce) =>
          fromListColumn(settings, state, action, reduce),
        ),
      )}
    >
      {routeScreens(settings)}
    </Stack.Navigator>
  );
}

export function routeScreens(settings: Settings): ReactElement[] {
  return Object.entries(settings.routes).map(([name, look]) => (
    <Stack.Screen
      key={name}
      name={name}
      component={DestinationScreen}
      options={({ route }) => ({
        title: look.title,
        ...transitionOptions(settings, route, look),
        ...appOptions(settings, route),
      })}
    />
  ));
}

/** What the app's `screenOptions` prop gives for a screen. */
export function appOptions(
  { spec, screenOptions }: Settings,
  route: StateRoute,
): NativeStackNavigationOptions | undefined {
  return screenOptions?.(destinationAt(spec, route) as AnyDestination);
}

/** A destination's view. One that a guard refuses is never mounted. */
export function DestinationScreen({ route }: { readonly route: StateRoute }): ReactElement | null {
  const { spec, guards, render } = useSettings();
  const destination = destinationAt(spec, route);
  if (!destination || fallbackFor(spec.hierarchy, guards, destination)) return null;
  return <Suspense fallback={null}>{render(destination)}</Suspense>;
}
