import type { App, Route, Sheet } from '../../../model/app.ts';
import { alertContent } from '../alert-content.ts';
import { detentFractions } from '../detents.ts';
import type { ModuleWriter } from '../module-writer.ts';
import { exportsOf, routes } from '../symbols.ts';
import { type Code, group, literal, object, wrap } from '../syntax.ts';

const { navigatorSpec } = exportsOf('./linking.ts', { values: ['navigatorSpec'] });

/** All that the manifest says about the app's screens, as the navigator's `Screens`. */
export function screensTable(file: ModuleWriter, app: App): Code {
  const lists = new Set(app.routes.filter(({ isDetail }) => isDetail).map(listOf));
  const routeLooks = app.routes.map((it) => [it.name.id, routeLook(it, lists.has(it))] as const);
  const sheets = app.sheets.filter(({ alert }) => !alert);
  const alerts = app.alerts.map((alert) => [alert.name.id, alertContent(alert)] as const);
  const groups = groupsOf(sheets);
  const members = [
    file.code`spec: ${navigatorSpec}`,
    wrap('routes: ', object(routeLooks)),
    wrap('sheets: ', object(sheets.map((sheet) => [sheet.name.id, sheetLook(sheet)]))),
    ...(alerts.length > 0 ? [wrap('alerts: ', object(alerts))] : []),
    ...(groups.length > 0 ? [wrap('groups: ', literal(groups))] : []),
    file.code`render: (destination) => render(destination as ${routes.Destination})`,
  ];
  return group('{', members, '}', ',');
}

/** The route that a link puts beneath a detail route. */
function listOf({ parent, tab }: Route): Route | undefined {
  return parent ?? tab?.root;
}

function routeLook({ label, transition, isDetail }: Route, isList: boolean): Code {
  if (isDetail) return literal({ title: label, transition, column: 'detail' });
  return literal({ title: label, transition, column: isList ? 'list' : undefined });
}

function sheetLook(sheet: Sheet): Code {
  const { label, transition, style, position, dismissible, hasStack } = sheet;
  const fractions = detentFractions(sheet);
  return literal({
    title: label,
    transition,
    style: style === 'sheet' ? undefined : style,
    detents: fractions.length > 0 ? fractions : undefined,
    position: position === 'bottom' ? undefined : position,
    dismissible: dismissible ? undefined : false,
    stack: hasStack ? true : undefined,
  });
}

function groupsOf(sheets: readonly Sheet[]): string[][] {
  const namesByGroup = new Map<string, string[]>();
  for (const { group, name } of sheets) {
    if (group !== undefined) namesByGroup.set(group, [...(namesByGroup.get(group) ?? []), name.id]);
  }
  return [...namesByGroup.values()];
}
