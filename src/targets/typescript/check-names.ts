import { type Diagnostics, quote } from '../../diagnostics/diagnostic.ts';
import type { Param } from '../../model/app.ts';
import type { Context } from './settings.ts';
import { GENERATED_NAMES, TYPESCRIPT_KEYWORDS } from './words.ts';

/** The few names that TypeScript or React cannot carry, or that would mislead there. */
export function checkNames({ app, target }: Context, diagnostics: Diagnostics): void {
  for (const { name } of app.enums) {
    if (!TYPESCRIPT_KEYWORDS.has(name.id) && !GENERATED_NAMES.has(name.id)) continue;
    diagnostics.error({
      code: 'reserved-name',
      place: name.place,
      message: `${quote(name.id)} cannot name a type in the generated TypeScript, which uses that word itself.`,
      help: 'Give the enum another name. Links do not hold it.',
    });
  }
  const withProps = new Set(target.hasViews ? app.screens : []);
  for (const destination of app.destinations) {
    for (const param of destination.params)
      checkParam(param, withProps.has(destination), diagnostics);
  }
}

function checkParam({ name, presence }: Param, isProp: boolean, diagnostics: Diagnostics): void {
  const { id, place } = name;
  const help = `Rename the param. "urlKey: ${name.written}" keeps its name in a query.`;
  if (isProp && id === 'key') {
    const message = 'React keeps the prop "key" for itself, so the view would never get it.';
    diagnostics.error({ code: 'reserved-name', place, message, help });
  } else if (isProp && id === 'ref') {
    const message =
      'React gives the prop "ref" only to function components, and only from React 19.';
    diagnostics.warn({ code: 'misleading-name', place, message, help });
  } else if (presence === 'optional' && id in Object.prototype) {
    const message = `Every JavaScript object inherits "${id}", so this param never reads as undefined.`;
    diagnostics.warn({ code: 'misleading-name', place, message, help });
  }
}
