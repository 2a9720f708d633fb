import type { AlertSheet, Button, Param, TextPart } from '../../../model/app.ts';
import { access, shared } from '../files.ts';
import { enumTypeName, member, swiftName } from '../names.ts';
import type { Context } from '../settings.ts';
import { lookUp, switchOver } from '../switches.ts';
import { block, identifier, indented, list, stringLiteral } from '../syntax.ts';
import { localized } from './localized.ts';

/** What each alert says, and what a tap on its button stands for. */
export function alerts(context: Context): string[][] {
  const { app, target } = context;
  const { typePrefix } = target;
  const name = `name: ${typePrefix}SheetName`;
  const functions = [texts(context)];
  if (target.router) {
    const type = `${typePrefix}PresentedSheet.NavgenResult?`;
    functions.push(
      block(`static func result(of ${name}, button index: Int) -> ${type}`, tapped(context, type)),
    );
  }
  if (app.alerts.length > 0) {
    const type = `${typePrefix}Navgen.AlertAnswer?`;
    const head = `${shared(context)}static func button(_ index: Int, of ${name}) -> ${type}`;
    functions.push(block(head, tapped(context, type)));
  }
  return functions;
}

/** What `withSheetDestinations` hands to `onButton`. */
export function buttonEnum(context: Context): string[] {
  const { app, target } = context;
  if (app.alerts.length === 0 || target.ui === 'none') return [];
  const cases = app.alerts.map(
    ({ name, alert }) =>
      `case ${identifier(swiftName(name))}(${enumTypeName(alert.buttonType, target.typePrefix)})`,
  );
  return block(`extension ${target.typePrefix}Navgen`, [
    '/// A button of one of the alerts.',
    ...block(`${access(context)}enum AlertAnswer: Hashable, Sendable`, cases),
  ]);
}

function tapped({ app, target }: Context, returns: string): string[] {
  const needsDefault = app.alerts.length < app.sheets.length;
  return switchOver(
    { subject: 'name', returns, otherwise: 'nil', needsDefault },
    app.alerts,
    ({ name, alert }) => {
      const button = `${enumTypeName(alert.buttonType, target.typePrefix)}.allCases[index]`;
      // With its type, a case named `some` or `none` is not taken for the optional's.
      const type = ['some', 'none'].includes(swiftName(name)) ? returns.slice(0, -1) : '';
      return { pattern: [member(name)], body: [`return ${type}${member(name)}(${button})`] };
    },
  );
}

function texts(context: Context): string[] {
  const { app, target } = context;
  const returns = `${target.typePrefix}Navgen.Alert?`;
  const needsDefault = app.alerts.length < app.sheets.length;
  return block(
    `static func alert(for sheet: ${target.typePrefix}SheetDestination) -> ${returns}`,
    lookUp({ subject: 'sheet.name', returns, otherwise: 'nil', needsDefault }, app.alerts, (it) =>
      alertValue(context, it),
    ),
  );
}

function alertValue(context: Context, { alert, title }: AlertSheet): string[] {
  const values = [labelled('title', text(context, alert.title, 'Alert title'))];
  if (title === undefined) values.push(['isTitleStated: false']);
  if (alert.message) {
    values.push(labelled('message', text(context, alert.message, 'Alert message')));
  }
  const buttons = alert.buttons.flatMap((it) => withComma(buttonValue(context, it)));
  values.push(['buttons: [', ...indented(buttons), ']']);
  return call(`${context.target.typePrefix}Navgen.Alert`, values);
}

function buttonValue(context: Context, { title, role }: Button): string[] {
  const values = [labelled('title', text(context, title, 'Alert button'))];
  if (role) values.push([`role: .${role}`]);
  return call('.init', values);
}

/** With params, the key is a format. Its positions let a translation put them in another order. */
function text(context: Context, parts: readonly TextPart[], comment: string): string[] {
  const params = [...new Set(parts.filter((part) => typeof part !== 'string'))];
  if (params.length === 0) return localized(context, parts.join(''), comment);
  const placeholder = (param: Param): string => `%${params.indexOf(param) + 1}$@`;
  const format = parts
    .map((part) => (typeof part === 'string' ? part.replaceAll('%', '%%') : placeholder(part)))
    .join('');
  const legend = params.map((param) => `${placeholder(param)} is ${param.name.id}`).join(', ');
  const names = params.map(({ name }) => stringLiteral(name.id));
  return call(`${context.target.typePrefix}Navgen.Alert.fill`, [
    localized(context, format, `${comment}. ${legend}`),
    list(7, 'with: [', names, ']'),
    ['of: sheet'],
  ]);
}

/** A call whose arguments may each take several lines. */
function call(callee: string, values: readonly string[][]): string[] {
  const lines = values.flatMap((value, at) => (at < values.length - 1 ? withComma(value) : value));
  return [`${callee}(`, ...indented(lines), ')'];
}

function labelled(label: string, value: readonly string[]): string[] {
  return value.with(0, `${label}: ${value[0]}`);
}

function withComma(lines: readonly string[]): string[] {
  return lines.with(-1, `${lines.at(-1)},`);
}
