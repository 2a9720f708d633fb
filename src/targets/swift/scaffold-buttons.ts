import type { Sheet } from '../../model/app.ts';
import { upperFirst } from '../../model/names.ts';
import { type Action, labelOf } from '../scaffold-actions.ts';
import { swiftName } from './names.ts';
import { sampleArguments, sampleCase, sampleValue } from './samples.ts';
import { stringLiteral } from './syntax.ts';
import type { SystemName } from './system-names.ts';

/** What things are called in one view, where its params and the app's types may hide a name. */
interface Scope {
  readonly router: string;
  readonly print: string;
  readonly system: SystemName;
}

export function button(action: Action, scope: Scope): string {
  const title = action.kind === 'close' ? 'Done' : labelOf(action);
  // A bare literal is a localized key, in which `%` and `*` mean something.
  const isPlain = /^[\p{L}\d ,.?!-]*$/u.test(title);
  const text = isPlain ? stringLiteral(title) : `String(${stringLiteral(title)})`;
  return `${scope.system('Button')}(${text}) { ${statement(action, scope)} }`;
}

function statement(action: Action, { router, print, system }: Scope): string {
  switch (action.kind) {
    case 'push':
      return `${router}.push(${sampleCase(action.route)})`;
    case 'backToRoot':
      return `${router}.open(.route(${sampleCase(action.route)}))`;
    case 'close':
      return `${router}.${closingCall(action.sheet)}`;
    case 'present': {
      const { sheet } = action;
      if (!sheet.result) return `${router}.present(${sampleCase(sheet)})`;
      const call = `${router}.present${methodName(sheet)}(${sampleArguments(sheet)})`;
      return `${system('Task', '_Concurrency')} { ${print}(await ${call} as Any) }`;
    }
  }
}

function closingCall(sheet: Sheet): string {
  const value = sheet.result && sampleValue(sheet.result.type);
  if (!sheet.result || value === undefined) return 'dismiss()';
  if (sheet.result.isList) return `finish${methodName(sheet)}([${value}])`;
  // The result is an optional, which has cases of these names too.
  const isAmbiguous = value === '.none' || value === '.some';
  return `finish${methodName(sheet)}(${isAmbiguous ? `.some(${value})` : value})`;
}

function methodName({ name }: Sheet): string {
  return upperFirst(swiftName(name));
}
