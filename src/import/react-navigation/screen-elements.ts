import { Node } from 'ts-morph';
import type { Expression } from '../code/expression.ts';
import { childrenOf } from '../code/items.ts';
import { loadedFile } from '../code/modules.ts';
import { tagName } from '../code/syntax.ts';

export interface ScreenElement {
  readonly name: string;
  readonly element: Expression;
  /** The `screenOptions` around it. */
  readonly inherited: readonly (Expression | undefined)[];
}

/** The `<Screen>` elements of a navigator, through its groups. */
export function screensIn(
  holder: Expression,
  outer: ScreenElement['inherited'] = [],
): ScreenElement[] {
  const inherited = [...outer, modeOf(holder), holder.get('screenOptions')];
  return childrenOf(holder).flatMap((child) => {
    const element = child.resolved();
    const tag = tagName(element.node);
    if (tag === 'Group') return screensIn(element, inherited);
    if (tag !== 'Screen') {
      child.notes.unreadable(child.place, 'these screens');
      return [];
    }
    const name = element.get('name')?.textOrReport('this name');
    return name === undefined ? [] : { name, element, inherited };
  });
}

/** React Navigation 5 has `mode="modal"` where later versions have the option `presentation`. */
function modeOf(navigator: Expression): Expression | undefined {
  const mode = navigator.entries(() => false)?.get('mode');
  return mode && navigator.knownAs({ entries: new Map([['presentation', mode]]) }, mode.key);
}

/** A screen's `component`, what its `getComponent` gives, or the function between its tags. */
export function shownBy(element: Expression): Expression | undefined {
  const getter = element.get('getComponent');
  if (getter) return loadedFile(getter.resolved()) ? getter : (getter.call([]) ?? getter);
  const child = Node.isJsxElement(element.node) ? childrenOf(element)[0] : undefined;
  return element.get('component') ?? child ?? element.get('children');
}
