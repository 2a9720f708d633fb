import type { App, Destination } from '../../../model/app.ts';
import type { ModuleWriter } from '../module-writer.ts';
import type { Context } from '../settings.ts';
import { exportsOf, hierarchy, links, linkTable, routes, withPrefixes } from '../symbols.ts';
import {
  type Code,
  group,
  literal,
  type Paragraph,
  print,
  stringLiteral,
  union,
  wrap,
} from '../syntax.ts';
import { type ScreenNames, screenNames } from './screen-names.ts';

const { NavigatorScreenParams } = exportsOf('@react-navigation/native', {
  types: ['NavigatorScreenParams'],
});
const { linkingFor } = exportsOf('./runtime/navigation-state/create-linking.ts', {
  values: ['linkingFor'],
});
const { restorablePart } = exportsOf('./runtime/navigation-state/restorable-state.ts', {
  values: ['restorablePart'],
});
const { NavigatorSpec, State, destinationAt } = exportsOf('./runtime/navigation-state/state.ts', {
  types: ['NavigatorSpec', 'State'],
  values: ['destinationAt'],
});

/** `linking.ts`: the param lists and `linking`. It reaches no view and no navigator package. */
export function linkingModule(file: ModuleWriter, { app }: Context): Paragraph[] {
  const names = screenNames(app);
  const members = [
    file.name(hierarchy.hierarchy),
    file.name(linkTable.links),
    `base: ${stringLiteral(names.base)}`,
    ...(app.hasTabBar ? [wrap('tabScreens: ', literal(Object.fromEntries(names.tabs)))] : []),
    ...namesMember(
      'pushedByLinks',
      app.routes.filter(({ opensByPush }) => opensByPush),
    ),
    ...namesMember(
      'unsaved',
      app.destinations.filter(({ isSaved }) => !isSaved),
    ),
  ];
  return [
    file.code`/** The routes, which every stack has, with the params that \`navigate\` takes for them. */
export type StackParamList = {
  [Name in ${routes.RouteName}]: Parameters<(typeof ${routes.Route})[Name]>[0];
};`,
    file.code`export type SheetParamList = {
  [Name in ${screenSheetNames(file, app)}]: Parameters<(typeof ${routes.SheetDestination})[Name]>[0];
};`,
    app.hasTabBar && tabParamList(file, names),
    `export type RootStackParamList = StackParamList & SheetParamList${baseParams(file, app, names)};`,
    print(
      wrap(
        file.code`export const navigatorSpec: ${NavigatorSpec} = `,
        group('{', members, '}', ','),
        ';',
      ),
    ),
    file.code`/**
 * For the \`linking\` prop of \`NavigationContainer\`. With navigators of your own, add a \`config\`
 * that shows how their screens are nested.
 */
export const linking = /* @__PURE__ */ ${linkingFor}(navigatorSpec, ${links.parseLink});`,
    file.code`/** As \`linking\`, for prefixes that are known only at run time. They replace the manifest's. */
export function createLinking(options: { readonly prefixes: readonly string[] }): typeof linking {
  const own = ${withPrefixes}(${linkTable.links}, ${linkTable.specs}, options.prefixes);
  return ${linkingFor}({ ...navigatorSpec, links: own.links }, own.parseLink);
}`,
    file.code`/** The destination that one of React Navigation's routes shows, with its defaults filled in. */
export function destinationOf<Name extends ${routes.DestinationName}>(route: {
  readonly name: Name;
  readonly params?: object | undefined;
}): ${routes.Destination}<Name> {
  return ${destinationAt}(navigatorSpec, route) as ${routes.Destination}<Name>;
}`,
    file.code`/**
 * The part of React Navigation's state to save, or to show again. Each stack ends before its first
 * screen that is never saved, or that \`keep\` turns down.
 */
export function restorableState<Saved extends ${State}>(
  state: Saved | null | undefined,
  options?: { readonly keep?: ((destination: ${routes.Destination}) => boolean) | undefined },
): Saved | undefined {
  const keep = options?.keep ?? (() => true);
  return ${restorablePart}(navigatorSpec, state, (destination) => keep(destination as ${routes.Destination}));
}`,
  ];
}

/** A member of the spec that lists destinations, unless there are none. */
function namesMember(key: string, destinations: readonly Destination[]): Code[] {
  const names = destinations.map(({ name }) => name.id);
  return names.length > 0 ? [wrap(`${key}: `, literal(names))] : [];
}

/** An alert has no screen to navigate to. */
function screenSheetNames(file: ModuleWriter, { alerts }: App): string {
  if (alerts.length === 0) return file.name(routes.SheetName);
  const names = union(alerts.map(({ name }) => stringLiteral(name.id)));
  return file.code`${file.global('Exclude')}<${routes.SheetName},${names}>`;
}

function tabParamList(file: ModuleWriter, { tabs }: ScreenNames): string {
  const members = [...tabs.values()].map(
    (name) => file.code`  ${name}: ${NavigatorScreenParams}<StackParamList> | undefined;`,
  );
  return `export type TabParamList = {\n${members.join('\n')}\n};`;
}

function baseParams(file: ModuleWriter, app: App, { base }: ScreenNames): string {
  if (app.hasTabBar) {
    return file.code` & {\n  ${base}: ${NavigatorScreenParams}<TabParamList> | undefined;\n}`;
  }
  return app.tabs[0]?.root ? '' : ` & { ${base}: undefined }`;
}
