import { Node, SyntaxKind } from 'ts-morph';
import { unwrap } from '../code/syntax.ts';

/**
 * The first thing that a component calls or returns, if it only declares variables before.
 * A page that signs the user out and then redirects has none: it does more than redirect.
 */
export function onlyActionOf(component: Node): Node | undefined {
  const body =
    Node.isBodied(component) || Node.isBodyable(component) ? component.getBody() : undefined;
  if (!Node.isBlock(body)) return body && unwrap(body);
  const first = body.getStatements().find((it) => !Node.isVariableStatement(it) || awaitsCall(it));
  const isAction = Node.isExpressionStatement(first) || Node.isReturnStatement(first);
  const value = isAction ? first.getExpression() : undefined;
  return value && unwrap(value);
}

function awaitsCall(statement: Node): boolean {
  return statement
    .getDescendantsOfKind(SyntaxKind.AwaitExpression)
    .some((it) => Node.isCallExpression(unwrap(it)));
}
