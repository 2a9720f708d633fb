import type { ReactElement } from 'react';
import { isSheet } from '../navigation-state/state.ts';
import { Columns, hasColumns } from './columns.tsx';
import { isAlert, type Settings, useSettings } from './context.ts';
import {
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
  const { routes } = layout.state;
  const screens = routes.filter((route) => !isAlert(settings, route));
  const alert = routes.find((route) => isAlert(settings, route));
  return (
    <>
      {screensView(settings, layout, screens)}
      {alert && descriptorOf(layout, alert).render()}
    </>
  );
}

function screensView(
  settings: Settings,
  layout: StackLayout,
  routes: readonly ShownRoute[],
): ReactElement {
  const { spec } = settings;
  if (spec.tabScreens || !hasColumns(settings)) {
    return viewOf(layout, routes, layout.state.preloadedRoutes);
  }
  // With no tabs, the routes are on this stack too. The sheets cover both of their columns.
  const firstSheet = routes.findIndex((route) => isSheet(spec, route));
  const beneath = firstSheet < 0 ? routes : routes.slice(0, firstSheet);
  const top = descriptorOf(layout, beneath[beneath.length - 1]);
  const columns = extraScreen('columns', top, <Columns layout={layout} routes={beneath} />);
  const above = routes.slice(beneath.length);
  return viewOf(withDescriptors(layout, [columns]), [columns.route, ...above]);
}
