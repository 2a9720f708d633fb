import type { App } from '../../model/app.ts';
import type { ModuleWriter } from './module-writer.ts';
import type { Context } from './settings.ts';
import {
  appRouter,
  exportsOf,
  hostOptions,
  hostSpecs,
  react,
  sheetViews,
  viewSwitches,
} from './symbols.ts';
import { type Code, group, literal, type Paragraph, print, wrap } from './syntax.ts';

const { Shell } = exportsOf('./runtime/dom/shell.tsx', { values: ['Shell'] });
const { SheetShell } = exportsOf('./runtime/dom/sheet-shell.tsx', { values: ['SheetShell'] });
const { styles } = exportsOf('./runtime/dom/styles.ts', { values: ['styles'] });
const { pageStyles } = exportsOf('./runtime/dom/page-styles.ts', { values: ['pageStyles'] });
const { looks } = exportsOf('./looks.ts', { values: ['looks'] });

/** `host.tsx`: `NavigationHost`, with the app's tabs. */
export function hostModule(file: ModuleWriter, context: Context): Paragraph[] {
  const { app } = context;
  file.markAsClient();
  const tabs = app.tabs.map(({ name, title, icon, section, role }) => ({
    name: name.id,
    title,
    icon,
    section,
    role,
  }));
  const members = [
    ...commonMembers(file, context, { drawsRoutes: true }),
    file.code`styles: ${pageStyles} + ${styles}`,
    ...(app.hasTabBar ? [wrap('layout: ', literal(app.layout))] : []),
    wrap('tabs: ', literal(tabs)),
  ];
  return [
    file.code`${commonTypes(file)}
export type TabBarProps = ${hostOptions.TabBarPropsOf}<${appRouter.App}>;
export type NavigationHostProps = ${hostOptions.HostPropsOf}<${appRouter.App}>${rootProp(file, app)};`,
    specConstant(file.code`${hostSpecs.HostSpecOf}<${appRouter.App}>`, members),
    file.code`/** Draws a router's tabs, stacks and sheets, and keeps the browser's history in step. */
export function NavigationHost(props: NavigationHostProps): ${react.ReactElement} {
  return <${Shell}<${appRouter.App}> {...props} spec={spec} />;
}`,
  ];
}

/** `sheet-host.tsx`: `SheetHost`, for an app that has another router for its pages. */
export function sheetHostModule(file: ModuleWriter, context: Context): Paragraph[] {
  file.markAsClient();
  const drawsRoutes = context.app.sheets.some(({ hasStack }) => hasStack);
  const members = [...commonMembers(file, context, { drawsRoutes }), file.name(styles)];
  return [
    file.code`${commonTypes(file)}
export type SheetHostProps = ${hostOptions.SheetHostPropsOf}<${appRouter.App}>;`,
    specConstant(file.code`${hostSpecs.SheetHostSpecOf}<${appRouter.App}>`, members),
    file.code`/** Gives its children the router, and draws the router's sheets over them. */
export function SheetHost(props: SheetHostProps): ${react.ReactElement} {
  return <${SheetShell}<${appRouter.App}> {...props} spec={spec} />;
}`,
  ];
}

function commonTypes(file: ModuleWriter): string {
  return file.code`export type ErrorProps = ${hostOptions.ErrorPropsOf}<${appRouter.App}>;
export type HeaderProps = ${hostOptions.HeaderPropsOf}<${appRouter.App}>;
export type NavigateEvent = ${hostOptions.NavigateEventOf}<${appRouter.App}>;`;
}

function commonMembers(
  file: ModuleWriter,
  { target }: Context,
  { drawsRoutes }: { drawsRoutes: boolean },
): Code[] {
  const members = [file.code`...${looks}`, file.code`router: ${appRouter.routerSpec}`];
  if (drawsRoutes) members.push(file.name(viewSwitches.RouteView));
  members.push(file.name(sheetViews.SheetView));
  if (!target.lazy) return members;
  const lazyViews = drawsRoutes
    ? file.code`{ ...${viewSwitches.lazyRouteViews}, ...${sheetViews.lazySheetViews} }`
    : file.name(sheetViews.lazySheetViews);
  return [...members, `lazyViews: ${lazyViews}`];
}

function specConstant(type: string, members: readonly Code[]): string {
  return print(wrap(`const spec: ${type} = `, group('{', members, '}', ','), ';'));
}

function rootProp(file: ModuleWriter, { tabs }: App): string {
  if (tabs.every(({ root }) => root)) return '';
  return file.code` & {
  /** The first screen, since the manifest has no root. */
  readonly root: ${react.ReactNode};
}`;
}
