import type { Node } from 'ts-morph';
import { Expression } from '../code/expression.ts';
import { calleeName, elementsBelow, openingTag } from '../code/syntax.ts';
import type { Codebase } from '../codebase.ts';
import { Notes } from '../notes.ts';

export const STATIC_APP = /\bcreateStaticNavigation\(/;

/** A `<Navigation linking={…} />`, and the `createStaticNavigation` call that made its component. */
export interface StaticUse {
  readonly element: Node;
  readonly call: Node;
}

export function staticUsesIn(codebase: Codebase): StaticUse[] {
  if (codebase.pathsMatching(STATIC_APP).length === 0) return [];
  return codebase
    .filesMatching(/\blinking=/)
    .flatMap(elementsBelow)
    .flatMap((element) => {
      const tag = openingTag(element);
      if (!tag?.getAttribute('linking')) return [];
      const call = new Expression(tag.getTagNameNode(), new Notes()).resolved().node;
      return calleeName(call) === 'createStaticNavigation' ? { element, call } : [];
    });
}
