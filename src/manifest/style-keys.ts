import { type Diagnostics, quote } from '../diagnostics/diagnostic.ts';
import type { Place } from '../diagnostics/place.ts';
import type { SheetShape } from './syntax.ts';

type SheetKey = keyof SheetShape;

const ONLY_FOR_ALERTS: readonly SheetKey[] = ['message', 'buttons'];

const NO_LINK = 'no link opens it';
const NOT_SAVED = 'it is never saved';
const DRAWN_BY_PLATFORM = 'the platform decides how it looks';

/** The keys that an alert or an action sheet does not take, each with the reason. */
const NOT_FOR_ALERTS: ReadonlyMap<SheetKey, string> = new Map([
  ['path', NO_LINK],
  ['parent', NO_LINK],
  ['tab', NO_LINK],
  ['formerly', NOT_SAVED],
  ['restore', NOT_SAVED],
  ['transition', DRAWN_BY_PLATFORM],
  ['detents', DRAWN_BY_PLATFORM],
  ['position', DRAWN_BY_PLATFORM],
  ['view', 'it shows only its title, message and buttons'],
  ['stack', 'nothing is pushed on it'],
  ['group', 'any other sheet takes its place'],
  ['result', 'its result is the name of a button'],
  ['dismissible', 'Escape and a tap outside choose the button with "role: cancel"'],
] as const);

export function isAlertStyle(style: string): boolean {
  return style === 'alert' || style === 'actionSheet';
}

/** Refuses the keys that do not fit a sheet's style. */
export function checkStyleKeys(
  style: string,
  keyPlaces: ReadonlyMap<string, Place>,
  diagnostics: Diagnostics,
): void {
  const refuse = (key: SheetKey, message: string, help: string): void => {
    const place = keyPlaces.get(key);
    if (place) diagnostics.error({ code: 'wrong-style', place, message, help });
  };
  if (isAlertStyle(style)) {
    const what = style === 'alert' ? 'An alert' : 'An action sheet';
    for (const [key, reason] of NOT_FOR_ALERTS) {
      const help = 'Remove the key, or use "style: overlay" with a view of your own.';
      refuse(key, `${what} takes no "${key}": ${reason}.`, help);
    }
  } else {
    for (const key of ONLY_FOR_ALERTS) {
      const message = `Only an alert or an action sheet takes "${key}", and this style is ${quote(style)}.`;
      refuse(key, message, 'Write "style: alert" or "style: actionSheet", or remove the key.');
    }
  }
}
