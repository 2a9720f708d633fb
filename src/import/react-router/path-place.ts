import { Node } from 'ts-morph';
import type { Place } from '../../diagnostics/place.ts';
import type { Expression } from '../code/expression.ts';
import { descendants, usesParameter } from '../code/syntax.ts';

/**
 * Records that a route's path was read, and gives the place that states it. Where routes are made
 * from a list of data, that place is in the list.
 */
export function reachPath(path: Expression): Place {
  const names = [path.node, ...descendants(path.node, isName)];
  for (const name of names) {
    for (const step of path.at(name).steps()) path.notes.reach(step.place);
  }
  const isPassedIn = isName(path.node) && usesParameter(path.node);
  const stated = isPassedIn ? path.steps().find(({ node }) => !usesParameter(node)) : path;
  return (stated ?? path).place;
}

function isName(node: Node): boolean {
  return Node.isIdentifier(node) || Node.isPropertyAccessExpression(node);
}
