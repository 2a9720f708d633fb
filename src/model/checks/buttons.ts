import { type Diagnostics, quote } from '../../diagnostics/diagnostic.ts';
import { buttonSchema } from '../../manifest/schema.ts';
import type { App, Button, Name } from '../app.ts';
import { upperFirst } from '../names.ts';

/** Each alert's buttons, and the name of the type that is made of them. */
export function checkButtons(app: App, diagnostics: Diagnostics): void {
  checkTypeNames(app, diagnostics);
  for (const { alert } of app.alerts) {
    checkCancel(alert.buttons, diagnostics);
    for (const button of alert.buttons) checkTitle(button, diagnostics);
  }
}

function checkTypeNames({ enums, alerts }: App, diagnostics: Diagnostics): void {
  const declared = enums.filter(({ isOfButtons }) => !isOfButtons);
  const taken = new Map<string, Name>(declared.map(({ name }) => [upperFirst(name.id), name]));
  for (const { name, alert } of alerts) {
    const typeName = alert.buttonType.name.id;
    const earlier = taken.get(typeName);
    taken.set(typeName, earlier ?? name);
    if (!earlier) continue;
    diagnostics.error({
      code: 'one-identifier',
      place: name.place,
      message: `The buttons of ${quote(name.written)} become the type ${typeName}, and ${quote(earlier.written)} needs that name too.`,
      help: 'Rename one of the two. Neither name is in a link or a snapshot.',
      related: { place: earlier.place, message: `${quote(earlier.written)} is here.` },
    });
  }
}

function checkCancel(buttons: readonly Button[], diagnostics: Diagnostics): void {
  const [first, ...others] = buttons.filter(({ role }) => role === 'cancel');
  if (first) {
    for (const { name, keyPlaces } of others) {
      diagnostics.error({
        code: 'bad-buttons',
        place: keyPlaces.get('role') ?? name.place,
        message: `Escape can choose only one button, and ${quote(first.name.written)} has the role "cancel" already.`,
        help: 'Remove the role from one of them.',
        related: { place: first.name.place, message: 'That button is here.' },
      });
    }
    return;
  }
  const namesake = buttons.find(
    ({ name, keyPlaces }) => name.id === 'cancel' && !keyPlaces.has('role'),
  );
  if (!namesake) return;
  diagnostics.warn({
    code: 'misleading-name',
    place: namesake.name.place,
    message: 'Its name does not give this button a role, so Escape will not choose it.',
    help: 'Write "cancel: { role: cancel }".',
  });
}

function checkTitle({ name, title, role, keyPlaces }: Button, diagnostics: Diagnostics): void {
  const place = keyPlaces.get('title');
  if (!place) return;
  const [text] = title;
  if (Object.hasOwn(buttonSchema.def.shape, name.id) && place === name.place) {
    diagnostics.warn({
      code: 'misleading-name',
      place,
      message: `At this indentation, "${name.id}" is the name of a button, not a key.`,
      help: `Indent it under its button. If it is one, write "${name.id}: { title: ... }".`,
    });
  } else if (!role && title.length === 1 && (text === 'cancel' || text === 'destructive')) {
    diagnostics.warn({
      code: 'misleading-name',
      place,
      message: `"${text}" is this button's title, and not its role.`,
      help: `For the role, write "${name.written}: { role: ${text} }".`,
    });
  }
}
