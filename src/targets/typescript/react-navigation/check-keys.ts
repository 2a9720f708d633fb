import { type Diagnostics, quote } from '../../../diagnostics/diagnostic.ts';
import type { Place } from '../../../diagnostics/place.ts';
import type { Destination, Sheet } from '../../../model/app.ts';
import type { Context } from '../settings.ts';

type Warn = (place: Place | undefined, message: string, help: string) => void;

const MAX_ANDROID_DETENTS = 3;
const FOR_OTHERS = 'Remove it, unless another target uses it.';

/** Warns of keys that React Navigation, which owns the state and draws the screens, cannot honour. */
export function checkReactNavigation({ app, target }: Context, diagnostics: Diagnostics): void {
  // Without the ready navigator, the app's own navigators decide what these keys would.
  if (target.ui !== 'react-navigation' || !target.router) return;
  const warn: Warn = (place, message, help) => {
    if (place) diagnostics.warn({ code: 'unsupported-key', place, message, help });
  };
  if (app.hasTabBar && app.layout === 'split') {
    warn(
      app.layoutPlace,
      'React Navigation has no split layout, and draws a sidebar instead.',
      'Write "sidebar", unless another target uses it.',
    );
  }
  if (app.isCustomizable) {
    warn(
      app.customizablePlace,
      "React Navigation's tabs cannot be reordered or hidden by the user.",
      'Remove it, unless another target uses it. The navigator\'s "tab" prop hides a tab.',
    );
  }
  for (const { keyPlaces } of app.tabs) {
    warn(keyPlaces.get('section'), "React Navigation's tabs have no sections.", FOR_OTHERS);
    warn(keyPlaces.get('role'), 'React Navigation draws this tab like any other.', FOR_OTHERS);
  }
  for (const { keyPlaces } of app.destinations) {
    warn(
      keyPlaces.get('formerly'),
      "React Navigation's saved state does not follow a rename.",
      FOR_OTHERS,
    );
  }
  for (const destination of app.destinations.filter(lacksZoom)) {
    warn(
      destination.keyPlaces.get('transition'),
      "React Navigation's native stack has no zoom, and uses its default transition.",
      FOR_OTHERS,
    );
  }
  for (const sheet of app.sheets) checkSheet(sheet, warn);
  // Metro looks for `action-sheet.ios.ts` only where the import has no extension.
  if (target.importExtension === 'none') return;
  for (const { keyPlaces } of app.sheets.filter(({ style }) => style === 'actionSheet')) {
    warn(
      keyPlaces.get('style'),
      'With an "importExtension", iOS shows this action sheet as an alert.',
      'Remove "importExtension" from the target. Metro needs none.',
    );
  }
}

/** The navigator draws overlays and popovers itself, so those can zoom. */
function lacksZoom(destination: Destination): boolean {
  if (destination.transition !== 'zoom') return false;
  return destination.kind === 'route' || !['overlay', 'popover'].includes(destination.style);
}

function checkSheet({ keyPlaces, style, detents, hasStack, params }: Sheet, warn: Warn): void {
  if ((style === 'sheet' || style === 'popover') && detents.length > MAX_ANDROID_DETENTS) {
    warn(
      keyPlaces.get('detents'),
      `On Android, React Navigation takes only the ${MAX_ANDROID_DETENTS} largest detents.`,
      `List at most ${MAX_ANDROID_DETENTS}.`,
    );
  }
  for (const { name } of hasStack ? params : []) {
    if (name.id !== 'screen' && name.id !== 'state') continue;
    warn(
      name.place,
      `React Navigation takes the param ${quote(name.id)} of a sheet with a stack for where to go in that stack.`,
      `Rename the param. "urlKey: ${name.written}" keeps its name in a query.`,
    );
  }
}
