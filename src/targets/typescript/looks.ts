import type { Sheet } from '../../model/app.ts';
import { alertContent } from './alert-content.ts';
import { detentFractions, NAMED_DETENTS } from './detents.ts';
import type { ModuleWriter } from './module-writer.ts';
import type { Context } from './settings.ts';
import { hostSpecs } from './symbols.ts';
import { type Code, group, literal, type Paragraph, print, table, wrap } from './syntax.ts';

/** `looks.ts`: how each screen and sheet looks, for both hosts. */
export function looksModule(file: ModuleWriter, { app }: Context): Paragraph[] {
  const titles = app.screens.map(({ name, label }) => [name.id, literal(label)] as const);
  const sheets = app.sheets
    .filter(({ alert }) => !alert)
    .map((sheet) => [sheet.name.id, sheetLook(sheet)] as const);
  const alerts = app.alerts.map((alert) => [alert.name.id, alertContent(alert)] as const);
  const transitions = app.screens.flatMap(({ name, transition }) =>
    transition ? [[name.id, literal(transition)] as const] : [],
  );
  const members = [
    wrap('titles: ', table(titles)),
    wrap('sheets: ', table(sheets)),
    wrap('alerts: ', table(alerts)),
    wrap('transitions: ', table(transitions)),
  ];
  const declaration = file.code`export const looks: ${hostSpecs.Looks} = `;
  return [print(wrap(declaration, group('{', members, '}', ','), ';'))];
}

function sheetLook(sheet: Sheet): Code {
  const { style, position, dismissible, result, paths } = sheet;
  return literal({
    style,
    position: style === 'overlay' ? position : undefined,
    detents: detentsOf(sheet),
    dismissible: dismissible ? undefined : false,
    needsCaller: result && paths.length === 0 ? true : undefined,
  });
}

function detentsOf(sheet: Sheet): number[] | undefined {
  const { style } = sheet;
  const fractions = detentFractions(sheet);
  if (style === 'fullScreen') return undefined;
  if (style === 'overlay') return fractions.length > 0 ? fractions.slice(0, 1) : undefined;
  return fractions.length > 0 ? fractions.sort((a, b) => a - b) : [NAMED_DETENTS.large];
}
