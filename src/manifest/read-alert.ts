import { type Diagnostics, quote } from '../diagnostics/diagnostic.ts';
import type { Located, Place } from '../diagnostics/place.ts';
import { type AlertText, parseAlertText } from './alert-text.ts';
import { Fields, withShorthand } from './fields.ts';
import { warnIfCutAtHash } from './lookalike-text.ts';
import { buttonSchema } from './schema.ts';
import type { SheetShape } from './syntax.ts';
import type { YamlEntry } from './yaml/node.ts';

export type ButtonRole = 'cancel' | 'destructive';

export interface ButtonDeclaration {
  readonly name: Located<string>;
  readonly title: AlertText | undefined;
  readonly role: ButtonRole | undefined;
  readonly keyPlaces: ReadonlyMap<string, Place>;
}

/** What an alert or an action sheet has in place of a view. */
export interface AlertDeclaration {
  readonly title: AlertText | undefined;
  readonly message: AlertText | undefined;
  readonly buttons: readonly ButtonDeclaration[];
}

export function readAlert(
  name: Located<string>,
  fields: Fields<SheetShape>,
  diagnostics: Diagnostics,
): AlertDeclaration {
  const stated = fields.entry('buttons')?.value;
  // Any other shape is reported when it is read.
  if (!stated || (stated.kind === 'map' && stated.entries.length === 0)) {
    diagnostics.error({
      code: 'bad-buttons',
      place: name.place,
      message: `${quote(name.value)} has no button, so nobody could answer it.`,
      help: 'Add at least one, as in "buttons: { ok: OK }".',
    });
  }
  return {
    title: readText(fields.one('title'), diagnostics),
    message: readText(fields.one('message'), diagnostics),
    buttons: fields.named('buttons', 'a button').map((entry) => readButton(entry, diagnostics)),
  };
}

function readButton(entry: YamlEntry, diagnostics: Diagnostics): ButtonDeclaration {
  const fields = new Fields(withShorthand(entry, 'title'), buttonSchema, diagnostics);
  return {
    name: entry.key,
    title: readText(fields.one('title'), diagnostics),
    role: fields.one('role')?.value,
    keyPlaces: fields.keyPlaces,
  };
}

function readText(
  text: Located<string> | undefined,
  diagnostics: Diagnostics,
): AlertText | undefined {
  if (!text) return undefined;
  warnIfCutAtHash(text, diagnostics);
  return parseAlertText(text, diagnostics);
}
