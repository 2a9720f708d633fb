import { quote } from '../diagnostics/diagnostic.ts';
import type { Place } from '../diagnostics/place.ts';
import type { Component } from './code/component.ts';
import type { Wrapper } from './code/wrappers.ts';
import type { Export } from './draft.ts';
import type { Notes } from './notes.ts';

/** These change nothing that a view is given or shows. */
const NEUTRAL_WRAPPER = /^(memo|forwardRef|Fragment|Suspense)$/;

/** A screen's component as a manifest can name it. One that it cannot name is reported. */
export function viewOf(
  component: Component | undefined,
  screenName: string,
  place: Place,
  notes: Notes,
): Export | undefined {
  if (!component) return undefined;
  for (const wrapper of component.wrappers ?? []) reportWrapper(wrapper, notes);
  if (component.export) return component.export;
  return notes.leftOut(
    place,
    `The component of ${quote(screenName)} is not an export of the app that navgen can find.`,
    'Export it and name it under "view", or let "navgen scaffold" start a new one.',
  );
}

function reportWrapper({ name, place }: Wrapper, notes: Notes): void {
  if (name === '') {
    notes.leftOut(
      place,
      'A view is given only its params, and not the props that this code adds.',
      'Wrap the component in a view that passes them.',
    );
  } else if (!NEUTRAL_WRAPPER.test(name)) {
    notes.leftOut(
      place,
      `The wrapper ${quote(name)} is not imported: the view is the component inside it.`,
      'If it keeps users out, declare a guard, and name it under "requires". Otherwise move it into the view.',
    );
  }
}
