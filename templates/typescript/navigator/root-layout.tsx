import type { ReactElement } from 'react';
import { Platform } from 'react-native';
import { activeRoutes, isSheet } from '../navigation-state/state.ts';
import { Columns, hasColumns } from './columns.tsx';
import { isAlert, type Settings, useSettings } from './context.ts';
import { BackButton } from './header-buttons.tsx';
import {
  type Descriptor,
  descriptorOf,
  extraScreen,
  type ShownRoute,
  type StackLayout,
  viewOf,
  withDescriptors,
} from './stack-view.ts';

/** Draws the root stack. An alert is in its state, but is not a screen of the native stack. */
export function RootLayout(layout: StackLayout): ReactElement {
  const settings = useSettings();
  const routes = activeRoutes(layout.state);
  const screens = routes.filter((route) => !isAlert(settings, route));
  const alert = routes.find((route) => isAlert(settings, route));
  return (
    <>
      {screensView(settings, withBackButtons(settings, layout, screens), screens)}
      {alert && descriptorOf(layout, alert).render()}
    </>
  );
}

/** iOS presents a route above a sheet as a modal of its own, which has no back button. */
function withBackButtons(
  { spec }: Settings,
  layout: StackLayout,
  routes: readonly ShownRoute[],
): StackLayout {
  const firstSheet = routes.findIndex((route) => isSheet(spec, route));
  if (Platform.OS !== 'ios' || firstSheet < 0) return layout;
  const above = routes.slice(firstSheet).filter((route) => !isSheet(spec, route));
  const descriptors = above.map((route) => asModal(descriptorOf(layout, route)));
  return withDescriptors(layout, descriptors);
}

function asModal(descriptor: Descriptor): Descriptor {
  // Early versions of the native stack would push it behind a form sheet or a full-screen one.
  const options = { presentation: 'modal' as const, ...descriptor.options };
  if (options.headerLeft || options.headerBackVisible === false) return { ...descriptor, options };
  const headerLeft = (): ReactElement => <BackButton color={options.headerTintColor} />;
  return { ...descriptor, options: { ...options, headerLeft } };
}

function screensView(
  settings: Settings,
  layout: StackLayout,
  routes: readonly ShownRoute[],
): ReactElement {
  const { spec } = settings;
  if (spec.tabScreens || !hasColumns(settings)) {
    return viewOf(layout, routes, { drawsAhead: true });
  }
  // With no tabs, the routes are on this stack too. The sheets cover both of their columns.
  const firstSheet = routes.findIndex((route) => isSheet(spec, route));
  const beneath = firstSheet < 0 ? routes : routes.slice(0, firstSheet);
  const top = descriptorOf(layout, beneath[beneath.length - 1]);
  const columns = extraScreen('columns', top, <Columns layout={layout} routes={beneath} />);
  const above = routes.slice(beneath.length);
  return viewOf(withDescriptors(layout, [columns]), [columns.route, ...above]);
}
