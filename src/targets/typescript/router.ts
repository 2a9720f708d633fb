import type { App, Route, Sheet } from '../../model/app.ts';
import type { ModuleWriter } from './module-writer.ts';
import type { Context } from './settings.ts';
import {
  exportsOf,
  hierarchy,
  links,
  linkTable,
  routerApi,
  routes,
  withPrefixes,
} from './symbols.ts';
import {
  type Code,
  group,
  literal,
  type Paragraph,
  print,
  stringLiteral,
  table,
  wrap,
} from './syntax.ts';

const { RouterSpec } = exportsOf('./runtime/router/draft.ts', { types: ['RouterSpec'] });
const { buildRouter } = exportsOf('./runtime/router/router.ts', { values: ['buildRouter'] });

/** `create-router.ts`: the router's types for this app, and `createRouter`. */
export function routerModule(file: ModuleWriter, { app }: Context): Paragraph[] {
  const optional = app.guards.length > 0 ? '' : '?';
  return [
    file.code`export interface App {
  readonly route: ${routes.Route};
  readonly sheet: ${routes.SheetDestination};
  readonly tab: ${hierarchy.TabName};
${print(wrap('readonly roots: ', rootsType(file, app), ';'), '  ')}
  readonly results: ${routes.SheetResults};
}`,
    file.code`export type Router = ${routerApi.RouterOf}<App>;
export type RouterState = ${routerApi.StateOf}<App>;
export type PresentedSheet = ${routerApi.PresentationOf}<App>;`,
    file.code`export interface RouterOptions {
  readonly guards${optional}: ${hierarchy.RouterGuards};
  /** With \`false\`, a restore and the last opened link are held until \`markReady\`. */
  readonly ready?: boolean | undefined;
  /** The prefixes of the links that \`open\` takes, in place of the manifest's. */
  readonly prefixes?: readonly string[] | undefined;
}`,
    print(wrap(file.code`export const routerSpec: ${RouterSpec} = `, routerSpec(file, app), ';')),
    file.code`/** A router at the start of the first tab. Each window, or each request on a server, has its own. */
export function createRouter(options${optional}: RouterOptions): Router {
  const prefixes = options?.prefixes;
  const own = prefixes && ${withPrefixes}(${linkTable.links}, ${linkTable.specs}, prefixes);
  return ${buildRouter}<App>({ ...routerSpec, ...own }, options);
}`,
  ];
}

function rootsType(file: ModuleWriter, { tabs }: App): Code {
  const members = tabs.map(({ name, root }) =>
    root
      ? file.code`readonly ${name.id}: ${routes.Route}<${stringLiteral(root.name.id)}>`
      : `readonly ${name.id}?: never`,
  );
  return group('{', members, '}', ';');
}

function routerSpec(file: ModuleWriter, { routes, sheets, destinations }: App): Code {
  const renamed = destinations.flatMap(({ name, formerly }) =>
    formerly.map((former) => [former.id, stringLiteral(name.id)] as const),
  );
  const members = [
    file.name(hierarchy.hierarchy),
    wrap('routes: ', table(routes.map((route) => [route.name.id, routeRules(route)]))),
    wrap('sheets: ', table(sheets.map((sheet) => [sheet.name.id, sheetRules(sheet)]))),
    wrap('renamed: ', table(renamed)),
    file.name(linkTable.links),
    file.name(links.parseLink),
  ];
  return group('{', members, '}', ',');
}

function routeRules({ isDetail, opensByPush, isSaved }: Route): Code | undefined {
  if (!isDetail && !opensByPush && isSaved) return undefined;
  return literal({
    detail: isDetail ? true : undefined,
    open: opensByPush ? 'push' : undefined,
    restore: isSaved ? undefined : false,
  });
}

function sheetRules({ alert, hasStack, group, isSaved }: Sheet): Code | undefined {
  if (alert) return literal({ alert: true });
  if (!hasStack && group === undefined && isSaved) return undefined;
  return literal({
    stack: hasStack ? true : undefined,
    group,
    restore: isSaved ? undefined : false,
  });
}
