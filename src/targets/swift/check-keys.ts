import type { Diagnostics } from '../../diagnostics/diagnostic.ts';
import type { Place } from '../../diagnostics/place.ts';
import type { Destination } from '../../model/app.ts';
import type { Context } from './settings.ts';

const FOR_OTHERS = 'Remove it, unless another target uses it.';

/** Warns of keys for which SwiftUI has nothing. */
export function checkKeys({ app, target }: Context, diagnostics: Diagnostics): void {
  if (target.ui === 'none') return;
  const warn = (place: Place | undefined, message: string | undefined, help: string): void => {
    if (place && message) diagnostics.warn({ code: 'unsupported-key', place, message, help });
  };
  for (const destination of app.destinations) {
    const place = destination.keyPlaces.get('transition');
    warn(place, transitionFault(destination, target.router), FOR_OTHERS);
  }
  if (target.router && app.isCustomizable && app.hasTabBar && app.layout !== 'sidebar') {
    warn(
      app.customizablePlace,
      'SwiftUI lets users customize tabs only where those can become a sidebar.',
      'Write "layout: sidebar", or remove this key.',
    );
  }
}

function transitionFault(destination: Destination, hasRouter: boolean): string | undefined {
  const { transition } = destination;
  const isForOverlays = transition === 'fade' || transition === 'slide';
  if (destination.kind === 'route') {
    if (isForOverlays) {
      return `SwiftUI's stack has no "${transition}" to choose, and uses the system's transition.`;
    }
    return transition === 'none' && !hasRouter
      ? 'With "router: false" your own code changes the path, so it decides whether a push is animated.'
      : undefined;
  }
  const { style } = destination;
  const isMissing = style === 'popover' ? isForOverlays || transition === 'zoom' : isForOverlays;
  return isMissing && style !== 'overlay'
    ? `SwiftUI has no "${transition}" to choose for the style "${style}", and uses the system's transition.`
    : undefined;
}
