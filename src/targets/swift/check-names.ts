import { type Diagnostics, quote } from '../../diagnostics/diagnostic.ts';
import type { Place } from '../../diagnostics/place.ts';
import type { App, Destination, Name } from '../../model/app.ts';
import { oneIdentifier } from '../../model/scope.ts';
import { enumTypeName, swiftName } from './names.ts';
import { ownTypeOf, viewOf } from './references.ts';
import type { Context, SwiftSettings } from './settings.ts';
import {
  COMMON_SWIFTUI_TYPES,
  GENERATED_TYPES,
  ROUTER_TYPES,
  SWIFTUI_BUTTONS,
  SWIFTUI_TYPES,
  SWIFTUI_VIEWS,
  SYSTEM_TYPES,
} from './words.ts';

/** The names that Swift cannot tell apart or cannot carry, or that would mislead there. */
export function checkNames({ app, target }: Context, diagnostics: Diagnostics): void {
  const scopes = [
    app.destinations,
    app.tabs,
    app.guards,
    ...app.destinations.map((it) => it.params),
    ...app.alerts.map(({ alert }) => alert.buttons),
  ];
  const buttons = app.alerts.flatMap(({ alert }) => alert.buttons);
  for (const scope of scopes) checkDistinct(scope, diagnostics);
  for (const { name } of [...app.tabs, ...app.destinations, ...buttons]) {
    if (swiftName(name) !== 'allCases') continue;
    diagnostics.error({
      code: 'reserved-name',
      place: name.place,
      message: 'Swift keeps "allCases" for the list of an enum\'s cases.',
      help: 'Choose another name.',
    });
  }
  for (const { name } of buttons) {
    if (swiftName(name) !== 'none') continue;
    diagnostics.warn({
      code: 'misleading-name',
      place: name.place,
      message:
        'An alert\'s result is optional, so in Swift ".none" means nil, and not this button.',
      help: 'Choose another name, and give it "title: None".',
    });
  }
  checkTypes(app, target, diagnostics);
  if (target.ui === 'none') return;
  for (const destination of app.screens) checkDefaultView(destination, diagnostics);
}

function checkDistinct(items: readonly { name: Name }[], diagnostics: Diagnostics): void {
  const taken = new Map<string, Name>();
  for (const { name } of items) {
    const spelling = swiftName(name);
    const earlier = taken.get(spelling);
    if (earlier) diagnostics.error(oneIdentifier(name, earlier, spelling));
    else taken.set(spelling, name);
  }
}

/** The enums, the own types and the views share a module with the generated types. */
function checkTypes(app: App, target: SwiftSettings, diagnostics: Diagnostics): void {
  const { typePrefix, ui, router } = target;
  // An app that keeps its own router may well have a type of that name.
  const declared = [...GENERATED_TYPES].filter((name) => router || !ROUTER_TYPES.has(name));
  const generated = new Set(declared.map((name) => typePrefix + name));
  const enums = new Map<string, Name>();
  for (const type of app.enums) {
    const { name } = type;
    const swift = enumTypeName(type, typePrefix);
    const earlier = enums.get(swift);
    enums.set(swift, earlier ?? name);
    const help = 'Give the enum another name, which links do not hold, or set "typePrefix".';
    if (type.isOfButtons) {
      if (ui === 'swiftui') checkButtonType(swift, name.place, diagnostics);
    } else if (earlier) {
      diagnostics.error(oneIdentifier(name, earlier, swift));
    } else if (generated.has(swift) || isNeeded(swift, target)) {
      diagnostics.error({
        code: 'reserved-name',
        place: name.place,
        message: `${quote(swift)} cannot name an enum in the generated Swift, which uses that word itself.`,
        help: generated.has(swift) ? 'Give the enum another name. Links do not hold it.' : help,
      });
    } else if (ui === 'swiftui' && COMMON_SWIFTUI_TYPES.has(swift)) {
      const message = `This enum hides SwiftUI's ${swift} from the rest of its module.`;
      diagnostics.warn({ code: 'misleading-name', place: name.place, message, help });
    }
  }
  const views = ui === 'none' ? [] : app.screens.map(viewOf);
  for (const type of [...app.ownTypes.flatMap((type) => ownTypeOf(type) ?? []), ...views]) {
    if (!generated.has(type.value) && !enums.has(type.value)) continue;
    diagnostics.error({
      code: 'reserved-name',
      place: type.place,
      message: `The generated Swift declares a type ${quote(type.value)} itself.`,
      help: 'Rename one of the two, or set "typePrefix".',
    });
  }
}

function checkButtonType(type: string, place: Place, diagnostics: Diagnostics): void {
  if (!SWIFTUI_BUTTONS.has(type)) return;
  diagnostics.warn({
    code: 'misleading-name',
    place,
    message: `The enum of this alert's buttons hides SwiftUI's ${type} from the rest of its module.`,
    help: 'Give the alert another name, or set "typePrefix".',
  });
}

function isNeeded(type: string, { ui }: SwiftSettings): boolean {
  return SYSTEM_TYPES.has(type) || (ui === 'swiftui' && SWIFTUI_TYPES.has(type));
}

function checkDefaultView(destination: Destination, diagnostics: Diagnostics): void {
  const view = viewOf(destination);
  const { value, place } = view;
  if (view !== destination.defaultView || !SWIFTUI_VIEWS.has(value)) return;
  diagnostics.warn({
    code: 'misleading-name',
    place,
    message: `SwiftUI has a ${value} too, which this view would hide, or be mistaken for.`,
    help: `Name another, as in "view: { swift: ${value.replace(/View$/, 'Screen')} }".`,
  });
}
