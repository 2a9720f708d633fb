import { Node } from 'ts-morph';
import { placeOf } from '../../targets/typescript/project.ts';
import type { Expression, Outcome } from './expression.ts';
import { isUndefined, methodCall } from './syntax.ts';

/** The sides of `condition ? a : b`, of `condition && a`, and of `Platform.select`. */
export function choiceOf(scope: Expression): Outcome[] | undefined {
  const { node } = scope;
  if (Node.isConditionalExpression(node)) {
    return sidesOf(scope.at(node.getCondition()), node.getWhenTrue(), node.getWhenFalse());
  }
  if (Node.isBinaryExpression(node) && node.getOperatorToken().getText() === '&&') {
    return sidesOf(scope.at(node.getLeft()), node.getRight());
  }
  const call = methodCall(node);
  const [argument] =
    call?.name === 'select' && call.receiver.getText() === 'Platform' ? call.args : [];
  const platforms = argument && scope.at(argument).entries();
  return (
    platforms &&
    [...platforms.values()].map(({ value }) => ({ value, conditions: [placeOf(node)] }))
  );
}

function sidesOf(condition: Expression, ...sides: readonly Node[]): Outcome[] {
  return sides.map((side) => ({ value: condition.at(side), conditions: [condition.place] }));
}

/** The outcomes of a value that is itself reached under these conditions. */
export function outcomesUnder({ value, conditions }: Outcome): Outcome[] {
  return value.outcomes().map((it) => ({ ...it, conditions: [...conditions, ...it.conditions] }));
}

/** What the `if` and `switch` statements around one of a function's results ask. */
export function conditionsAround(result: Node, owner: Node): Node[] {
  const ancestors = result.getAncestors();
  return ancestors
    .slice(0, ancestors.indexOf(owner))
    .flatMap((it) =>
      Node.isIfStatement(it) || Node.isSwitchStatement(it) ? it.getExpression() : [],
    );
}

/** Whether React renders this as nothing. */
export function isEmptyValue(node: Node): boolean {
  return isUndefined(node) || Node.isNullLiteral(node) || Node.isFalseLiteral(node);
}
