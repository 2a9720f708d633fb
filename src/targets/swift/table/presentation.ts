import type { Destination, Sheet, Tab, Transition } from '../../../model/app.ts';
import { shared } from '../files.ts';
import { kindsOf } from '../kinds.ts';
import { member } from '../names.ts';
import type { Context } from '../settings.ts';
import { lookUpFunction } from '../switches.ts';
import { list, stringLiteral } from '../syntax.ts';
import { alerts } from './alerts.ts';
import { localized } from './localized.ts';

const TRANSITIONS: Readonly<Record<Transition, string>> = {
  zoom: '.zoom',
  fade: '.fade',
  slide: '.slide',
  none: '.instant',
};

/** How sheets and tabs behave and look, as far as the generated files ask. */
export function presentation(context: Context): string[][] {
  const { router, ui } = context.target;
  const hasViews = ui !== 'none';
  return [
    ...sheetBehaviour(context),
    ...(hasViews ? [...looksAndTitles(context), ...alerts(context)] : []),
    ...(router ? tabLabels(context) : []),
    ...(router && hasViews ? [...forHost(context), ...columns(context)] : []),
  ];
}

function sheetBehaviour({ app: { sheets }, target }: Context): string[][] {
  const name = `name: ${target.typePrefix}SheetName`;
  return [
    lookUpFunction(`group(of ${name}) -> String?`, sheets, (it) => optionalText(it.group), 'nil'),
    lookUpFunction(`hasStack(_ ${name}) -> Bool`, sheets, (it) => trueIf(it.hasStack), 'false'),
  ];
}

function looksAndTitles(context: Context): string[][] {
  const { app, target } = context;
  const lookType = `${target.typePrefix}Navgen.SheetLook`;
  const screens = new Set(app.screens);
  const title = (destination: Destination): string[] | undefined =>
    screens.has(destination)
      ? optionalTitle(context, destination.title, 'Screen title')
      : undefined;
  return [
    lookUpFunction(
      `look(of name: ${target.typePrefix}SheetName) -> ${lookType}`,
      app.sheets,
      look,
      '.init()',
    ),
    lookUpFunction(
      `transition(of name: ${target.typePrefix}RouteName) -> ${target.typePrefix}Navgen.TransitionStyle`,
      app.routes,
      ({ transition }) => transition && TRANSITIONS[transition],
      '.standard',
    ),
    ...kindsOf(context).map(({ nameType, destinations }) =>
      lookUpFunction(`title(of name: ${nameType}) -> String?`, destinations, title, 'nil'),
    ),
  ];
}

function look({ style, position, detents, dismissible, transition }: Sheet): string[] | undefined {
  const values: string[] = [];
  if (style !== 'sheet') values.push(`style: .${style}`);
  if (position !== 'bottom') values.push(`position: .${position}`);
  if (detents.length > 0) {
    const items = detents.map((it) => (typeof it === 'number' ? `.fraction(${it})` : `.${it}`));
    values.push(`detents: [${items.join(', ')}]`);
  }
  if (!dismissible) values.push('isDismissible: false');
  if (transition) values.push(`transition: ${TRANSITIONS[transition]}`);
  return values.length > 0 ? list(7, '.init(', values, ')') : undefined;
}

function needsCaller({ result, paths }: Sheet): string | undefined {
  return trueIf(result !== undefined && paths.length === 0);
}

/** An own type's `==` or text may leave out some of it, as a date's does its other components. */
function equalsLoosely({ params }: Destination): string | undefined {
  return trueIf(params.some(({ type }) => type.kind === 'own' || type.kind === 'date'));
}

function tabLabels(context: Context): string[][] {
  const { tabs } = context.app;
  const tab = `tab: ${context.target.typePrefix}AppTab`;
  const title = ({ title }: Tab): string[] => localized(context, title, 'Tab title');
  return [
    lookUpFunction(`title(of ${tab}) -> String`, tabs, title),
    lookUpFunction(`icon(of ${tab}) -> String?`, tabs, ({ icon }) => optionalText(icon), 'nil'),
  ];
}

function forHost(context: Context): string[][] {
  const { tabs, sheets, layout, isCustomizable } = context.app;
  const { typePrefix } = context.target;
  const section = ({ section }: Tab): string[] | undefined =>
    optionalTitle(context, section, 'Sidebar section');
  const tabList = (name: string, listed: readonly Tab[]): string =>
    `${shared(context)}static let ${name}: [${typePrefix}AppTab] = [${listed.map((it) => member(it.name)).join(', ')}]`;
  const searchTabs = tabs.filter(({ role }) => role === 'search');
  const fixedTabs = tabs.filter((tab) => !tab.isCustomizable);
  return [
    [
      '/// Whether the sheet has a result, and no link that could open it without a caller.',
      ...lookUpFunction(
        `needsCaller(_ name: ${typePrefix}SheetName) -> Bool`,
        sheets,
        needsCaller,
        'false',
      ),
    ],
    ...kindsOf(context).map(({ nameType, destinations }) => [
      '/// Whether two equal ones may hold different values.',
      ...lookUpFunction(
        `equalsLoosely(_ name: ${nameType}) -> Bool`,
        destinations,
        equalsLoosely,
        'false',
      ),
    ]),
    lookUpFunction(`section(of tab: ${typePrefix}AppTab) -> String?`, tabs, section, 'nil'),
    [
      tabList('searchTabs', searchTabs),
      ...(isCustomizable ? [tabList('fixedTabs', fixedTabs)] : []),
      `${shared(context)}static let hasSidebar = ${layout === 'sidebar'}`,
    ],
  ];
}

/** A list is the parent of a detail route, or else the root of its stack. */
function columns(context: Context): string[][] {
  const { routes, tabs, hasTabBar } = context.app;
  const onlyTab = hasTabBar ? undefined : tabs[0];
  const details = routes.filter(({ isDetail }) => isDetail);
  const lists = new Set(details.map(({ parent, tab = onlyTab }) => parent ?? tab?.root));
  return [
    lookUpFunction(
      `isList(_ name: ${context.target.typePrefix}RouteName) -> Bool`,
      routes,
      (route) => trueIf(lists.has(route)),
      'false',
    ),
    [
      `static let isOwnRootList = ${!hasTabBar && lists.has(undefined)}`,
      `${shared(context)}static let hasColumns = ${details.length > 0}`,
    ],
  ];
}

function optionalTitle(
  context: Context,
  text: string | undefined,
  comment: string,
): string[] | undefined {
  return text === undefined ? undefined : localized(context, text, comment);
}

function optionalText(text: string | undefined): string | undefined {
  return text === undefined ? undefined : stringLiteral(text);
}

function trueIf(condition: boolean): string | undefined {
  return condition ? 'true' : undefined;
}
