import type { App } from '../../../model/app.ts';
import type { ModuleWriter } from '../module-writer.ts';
import type { Context } from '../settings.ts';
import { exportsOf, hierarchy, react, routes, viewSwitches } from '../symbols.ts';
import { literal, object, type Paragraph, print, wrap } from '../syntax.ts';
import { screensTable } from './screens-table.ts';

const linking = exportsOf('./linking.ts', {
  types: ['RootStackParamList', 'SheetParamList', 'StackParamList', 'TabParamList'],
  values: ['createLinking', 'destinationOf', 'linking', 'restorableState'],
});
const { Router, useRouter } = exportsOf('./use-router.ts', {
  types: ['Router'],
  values: ['useRouter'],
});
const { StackNavigationState } = exportsOf('@react-navigation/native', {
  types: ['StackNavigationState'],
});
const { createNativeStackNavigator } = exportsOf('@react-navigation/native-stack', {
  values: ['createNativeStackNavigator'],
});
const { Ref } = exportsOf('react', { types: ['Ref'] });
const { AlertOptions, DetailOptions, ScreenOptions, Screens } = exportsOf(
  './runtime/navigator/context.ts',
  {
    types: ['AlertOptions', 'DetailOptions', 'ScreenOptions', 'Screens'],
  },
);
const { RootStack } = exportsOf('./runtime/navigator/root-stack.tsx', { values: ['RootStack'] });
const { TabOptions, Tabs } = exportsOf('./runtime/navigator/tabs.tsx', {
  types: ['TabOptions'],
  values: ['Tabs'],
});

/** `react-navigation.tsx`: the ready navigator, and all that `linking.ts` and `use-router.ts` offer. */
export function navigatorModule(file: ModuleWriter, { app }: Context): Paragraph[] {
  const tabs = app.tabs.map(
    ({ name, title, icon }) => [name.id, literal({ title, icon })] as const,
  );
  return [
    file.reexport([
      linking.createLinking,
      linking.destinationOf,
      linking.linking,
      linking.restorableState,
      linking.RootStackParamList,
      linking.SheetParamList,
      linking.StackParamList,
      ...(app.hasTabBar ? [linking.TabParamList] : []),
      Router,
      useRouter,
    ]),
    file.code`// Makes \`useNavigation\`, \`Link\` and the container's ref check names and params.
declare global {
  namespace ReactNavigation {
    interface RootParamList extends ${linking.RootStackParamList} {}
  }
}`,
    file.code`// The same for React Navigation 8, which takes the param list from a navigator's type.
const typedStack = () => ${createNativeStackNavigator}<${linking.RootStackParamList}>();
type TypedRoot = 'preloadedRoutes' extends keyof ${StackNavigationState}<${linking.RootStackParamList}>
  ? object
  : ${file.global('ReturnType')}<typeof typedStack>;

declare module '@react-navigation/native' {
  interface RootNavigator extends TypedRoot {}
}`,
    print(wrap(file.code`const screens: ${Screens} = `, screensTable(file, app), ';')),
    app.hasTabBar && print(wrap('const tabs = ', object(tabs), ';')),
    propsInterface(file, app),
    file.code`/** Every screen of the app. Put it inside a \`NavigationContainer\` that has \`linking\`. */
export function RootNavigator(props: RootNavigatorProps): ${react.ReactElement} {
${navigatorBody(file, app)}
}`,
    file.code`function render(destination: ${routes.Destination}): ${react.ReactElement} {
${renderBody(file, app)}
}`,
  ];
}

function propsInterface(file: ModuleWriter, app: App): string {
  const bases = [file.code`${ScreenOptions}<${routes.Destination}>`];
  if (app.hasTabBar) bases.push(file.code`${TabOptions}<${hierarchy.TabName}>`);
  if (app.alerts.length > 0) bases.push(file.name(AlertOptions));
  if (hasDetails(app)) bases.push(file.code`${DetailOptions}<${routes.Route}>`);
  const members = [
    '  /** Gets what `useRouter` gives, for code outside the navigator. */',
    file.code`  readonly routerRef?: ${Ref}<${Router}> | undefined;`,
  ];
  if (app.guards.length > 0) {
    members.push(
      '  /** Pass a new object when an answer changes: that completes or ends a visit. */',
      file.code`  readonly guards: ${hierarchy.RouterGuards};`,
    );
  }
  if (needsRootView(app)) {
    members.push(
      '  /** The first screen, since the manifest has no root route. */',
      file.code`  readonly root: ${react.ReactNode};`,
    );
  }
  const head = `export interface RootNavigatorProps\n  extends ${bases.join(',\n    ')}`;
  return `${head} {\n${members.join('\n')}\n}`;
}

function navigatorBody(file: ModuleWriter, app: App): string {
  const stack = file.code`${RootStack} {...props} screens={screens}`;
  if (!app.hasTabBar && !needsRootView(app)) return `  return <${stack} />;`;
  const sidebar = String(app.layout !== 'tabs');
  const base = app.hasTabBar
    ? file.code`<${Tabs} {...props} tabs={tabs} sidebar={${sidebar}} />`
    : '{props.root}';
  return file.code`  return (\n    <${stack}>\n      ${base}\n    </${RootStack}>\n  );`;
}

function renderBody(file: ModuleWriter, app: App): string {
  const route = (): string => file.code`return <${viewSwitches.RouteView} route={destination} />;`;
  const sheet = (): string => file.code`return <${viewSwitches.SheetView} sheet={destination} />;`;
  if (app.routes.length === 0) return `  ${sheet()}`;
  if (app.sheets.length === 0) return `  ${route()}`;
  return `  if (destination.kind === 'route') ${route()}\n  ${sheet()}`;
}

function needsRootView({ tabs }: App): boolean {
  return !tabs[0]?.root;
}

function hasDetails({ routes }: App): boolean {
  return routes.some(({ isDetail }) => isDetail);
}
