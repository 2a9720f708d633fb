import type { Diagnostics } from '../../diagnostics/diagnostic.ts';
import type { Place } from '../../diagnostics/place.ts';
import type { App } from '../app.ts';

/** Warns of keys that the rest of the manifest leaves without effect. */
export function checkIdleKeys(app: App, diagnostics: Diagnostics): void {
  const warn = (place: Place | undefined, message: string, help: string): void => {
    if (place) diagnostics.warn({ code: 'no-effect', place, message, help });
  };
  for (const { style, alert, keyPlaces } of app.sheets) {
    // The keys that do not fit an alert have been refused.
    if (alert) continue;
    if (style !== 'overlay') {
      warn(
        keyPlaces.get('position'),
        'Only an overlay has a position.',
        'Add "style: overlay", or remove it.',
      );
    }
    if (style === 'fullScreen') {
      warn(
        keyPlaces.get('detents'),
        'A full-screen sheet has no detents.',
        'Change its style, or remove them.',
      );
    }
  }
  const routers = [...app.targets.values()].flatMap(({ router }) => router ?? []);
  if (routers.length > 0 && !routers.includes(true)) {
    for (const { name } of app.guards) {
      warn(
        name.place,
        'Only the router asks a guard, and every target has "router: false". This one guards nothing.',
        "Remove it, and let the app's own navigation refuse the visit.",
      );
    }
  }
  for (const { keyPlaces } of app.isCustomizable ? [] : app.tabs) {
    warn(
      keyPlaces.get('customizable'),
      'No tab is customizable unless the whole app is.',
      'Add "customizable: true" at the top of the manifest, or remove this.',
    );
  }
  if (!app.hasTabBar && app.isCustomizable) {
    warn(
      app.customizablePlace,
      'Users customize tabs, and there are none.',
      'Add "tabs", or remove it.',
    );
  }
  if (!app.hasTabBar && app.layout !== 'tabs') {
    warn(
      app.layoutPlace,
      'A layout arranges tabs, and there are none.',
      'Add "tabs", or remove it.',
    );
  }
}
