import { Node } from 'ts-morph';
import { quote } from '../../diagnostics/diagnostic.ts';
import type { Place } from '../../diagnostics/place.ts';
import type { Expression } from '../code/expression.ts';
import { itemsOf } from '../code/items.ts';
import type { SheetKeys } from '../draft.ts';
import { Notes } from '../notes.ts';
import type { ScreenNode } from './screen-tree.ts';

const STYLES: Readonly<Record<string, SheetKeys>> = {
  modal: {},
  containedModal: {},
  pageSheet: {},
  formSheet: {},
  fullScreenModal: { style: 'fullScreen' },
  transparentModal: { style: 'overlay' },
  containedTransparentModal: { style: 'overlay' },
};

/** The option `labelKey` if it is plain text, else the option `title`. */
export function titleOf({ name, options }: ScreenNode, labelKey: string): string | undefined {
  // A label may be a function that draws something. That is not reported, since it is no title.
  const label = quietText(options?.get(labelKey)?.value);
  const title = options?.get('title')?.value;
  if (label || !title) return label || undefined;
  return (
    quietText(title) ?? title.notes.unreadable(givenPlace(title), `the title of ${quote(name)}`)
  );
}

/** How a title is translated is not worth a warning of its own. */
function quietText(value: Expression | undefined): string | undefined {
  return value?.reportingTo(new Notes()).text();
}

/** Where a value is given, if a function that makes options only passes it on. */
function givenPlace(value: Expression): Place {
  const steps = value.reportingTo(new Notes()).steps();
  return (steps.find(({ node }) => !Node.isIdentifier(node)) ?? value).place;
}

/** How the screen is presented, if it is a modal. */
export function sheetKeysOf({ options, navigator }: ScreenNode): SheetKeys | undefined {
  // The native stack of React Navigation 5 calls it `stackPresentation`.
  const option = options?.get('presentation') ?? options?.get('stackPresentation');
  const [stated] = option?.value.branches() ?? [];
  const presentation = stated?.textOrReport('this presentation') ?? '';
  if (!Object.hasOwn(STYLES, presentation)) return undefined;
  const heights = options?.get('sheetAllowedDetents')?.value;
  const detents = heights && presentation === 'formSheet' ? detentsOf(heights) : [];
  const isLocked = options?.get('gestureEnabled')?.value.literal() === false;

  let keys: SheetKeys = { ...STYLES[presentation] };
  if (detents.length > 0) keys = { ...keys, detents };
  if (isLocked) keys = { ...keys, dismissible: false };
  if (navigator) keys = { ...keys, stack: true };
  return keys;
}

function detentsOf(heights: Expression): number[] {
  return itemsOf(heights).flatMap((item) => {
    const height = item.literal();
    if (typeof height === 'number' && height >= 0.01 && height <= 1) return [height];
    item.notes.leftOut(
      item.place,
      'A detent is a fraction of the screen, so this one is not imported.',
      'An overlay with no detents fits its content.',
    );
    return [];
  });
}
