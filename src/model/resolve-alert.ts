import { type Diagnostics, quote } from '../diagnostics/diagnostic.ts';
import type { Located } from '../diagnostics/place.ts';
import type { AlertText } from '../manifest/alert-text.ts';
import { identifierOf } from '../manifest/name.ts';
import type { DestinationDeclaration } from '../manifest/read-destination.ts';
import type { Alert, Button, EnumType, Param, TextPart, ValueType } from './app.ts';
import { nameOf, upperFirst, wordsOf } from './names.ts';
import { typeName } from './resolve-types.ts';
import { Scope } from './scope.ts';

/** A double or a date has no one right spelling for a reader, and the rest mean nothing to one. */
const PRINTABLE_KINDS: ReadonlySet<ValueType['kind']> = new Set(['string', 'int', 'url', 'enum']);

export function resolveAlert(
  { name, alert }: DestinationDeclaration,
  params: readonly Param[],
  diagnostics: Diagnostics,
): Alert | undefined {
  if (!alert) return undefined;
  const paramsById = new Map(params.map((param) => [param.name.id, param]));
  const resolve = (text: AlertText): TextPart[] =>
    text.flatMap((part) =>
      typeof part === 'string' ? part : (lookUpPlaceholder(part, paramsById, diagnostics) ?? []),
    );
  const buttons = new Scope<Button>(diagnostics);
  for (const button of alert.buttons) {
    const title = resolve(button.title ?? [wordsOf(button.name.value)]);
    buttons.declare({ ...button, name: nameOf(button.name), title });
  }
  return {
    title: resolve(alert.title ?? [wordsOf(name.value)]),
    message: alert.message && resolve(alert.message),
    buttons: buttons.all,
    buttonType: buttonTypeOf(name, buttons.all),
  };
}

function buttonTypeOf(sheet: Located<string>, buttons: readonly Button[]): EnumType {
  const value = `${upperFirst(identifierOf(sheet.value))}Button`;
  return {
    kind: 'enum',
    name: nameOf({ value, place: sheet.place }),
    values: buttons.map(({ name }) => ({ text: name.id, caseName: undefined, place: name.place })),
    isOfButtons: true,
  };
}

function lookUpPlaceholder(
  { value, place }: Located<string>,
  paramsById: ReadonlyMap<string, Param>,
  diagnostics: Diagnostics,
): Param | undefined {
  const param = paramsById.get(identifierOf(value));
  if (!param) {
    const otherwise = 'Declare it under "params". For a brace, write \\{.';
    return diagnostics.error({
      code: 'bad-placeholder',
      place,
      message: `This sheet has no param ${quote(value)}.`,
      help: diagnostics.suggest(value, paramsById.keys(), otherwise),
    });
  }
  const fault = whyUnprintable(param);
  if (!fault) return param;
  const related = { place: param.name.place, message: 'The param is declared here.' };
  return diagnostics.error({ code: 'bad-placeholder', place, ...fault, related });
}

function whyUnprintable(param: Param): { message: string; help: string } | undefined {
  const { type, presence } = param;
  const name = quote(param.name.written);
  if (presence === 'list' || !PRINTABLE_KINDS.has(type.kind)) {
    const what = presence === 'list' ? 'is a list' : `has the type ${typeName(type)}`;
    return {
      message: `${name} ${what}, and a placeholder shows only a string, an int, a url or an enum.`,
      help: 'Format it for the reader in your own code, and pass that as a string param.',
    };
  }
  if (presence !== 'optional') return undefined;
  return {
    message: `${name} is optional, so the text could have a gap.`,
    help: `Make its type ${typeName(type)}, or give it a default.`,
  };
}
