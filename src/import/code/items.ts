import { Node } from 'ts-morph';
import type { Expression } from './expression.ts';
import { elementsOf } from './lists.ts';
import { tagName, writtenChildren } from './syntax.ts';

/**
 * A list's items, flattened as React flattens children: through spreads, fragments, `map` and
 * both sides of a condition. Any other value counts as a list of one.
 */
export function itemsOf(list: Expression, enclosing: ReadonlySet<Node> = new Set()): Expression[] {
  return list.branches().flatMap((branch) => {
    const value = branch.resolved();
    // A list that holds itself has no end, and is left for the caller to report.
    if (enclosing.has(value.node)) return [branch];
    const members = membersOf(value);
    if (!members) return [branch];
    const enclosingMembers = new Set(enclosing).add(value.node);
    return members.flatMap((member) => itemsOf(member, enclosingMembers));
  });
}

/** What stands between an element's tags. */
export function childrenOf(element: Expression): Expression[] {
  const value = element.resolved();
  return writtenChildren(value.node).flatMap((child) => itemsOf(value.at(child)));
}

function membersOf(value: Expression): readonly Expression[] | undefined {
  const { node, known } = value;
  const isFragment = !known && (Node.isJsxFragment(node) || tagName(node) === 'Fragment');
  return isFragment ? writtenChildren(node).map((child) => value.at(child)) : elementsOf(value);
}
