import { Node, SyntaxKind } from 'ts-morph';
import { declarationOf, methodCall, unwrap } from './syntax.ts';

const ASSIGNMENT = /^(=|\+=|\|\|=|\?\?=|&&=)$/;
const CHANGES_IN_PLACE = /^(push|unshift|splice|pop|shift)$/;

/** For each file, the statements that change each of its variables. */
const changesByFile = new WeakMap<Node, ReadonlyMap<Node, readonly Node[]>>();

/** The statements in a variable's own file that assign to it or add to it. */
export function changesTo(variable: Node): readonly Node[] {
  const file = variable.getSourceFile();
  const changes = changesByFile.get(file) ?? changesIn(file);
  changesByFile.set(file, changes);
  return changes.get(variable) ?? [];
}

function changesIn(file: Node): Map<Node, Node[]> {
  const changes = new Map<Node, Node[]>();
  const suspects = [
    ...file.getDescendantsOfKind(SyntaxKind.BinaryExpression),
    ...file.getDescendantsOfKind(SyntaxKind.CallExpression),
    ...file.getDescendantsOfKind(SyntaxKind.DeleteExpression),
  ];
  for (const node of suspects) {
    const name = changedName(node);
    const variable = name && declarationOf(name);
    for (const it of variable ? [variable, ...listOfItem(variable)] : []) {
      changes.set(it, [...(changes.get(it) ?? []), node]);
    }
  }
  return changes;
}

/** The `routes` of `for (const route of routes)` or `routes.forEach((route) => …)`. */
function listOfItem(variable: Node): Node[] {
  const holder = variable.getParent()?.getParent();
  const call = holder && methodCall(holder);
  const looped = call?.name === 'forEach' ? call.receiver : undefined;
  const list = Node.isForOfStatement(holder) ? holder.getExpression() : looped;
  const declaration = Node.isIdentifier(list) ? declarationOf(list) : undefined;
  return declaration ? [declaration] : [];
}

/** The `routes` of `routes.a = b`, `routes.push(a)` or `Object.assign(routes, a)`. */
function changedName(node: Node): Node | undefined {
  let target: Node | undefined;
  if (Node.isBinaryExpression(node) && ASSIGNMENT.test(node.getOperatorToken().getText())) {
    target = node.getLeft();
  } else if (Node.isDeleteExpression(node)) {
    target = node.getExpression();
  } else if (Node.isCallExpression(node)) {
    const callee = node.getExpression();
    if (callee.getText() === 'Object.assign') target = node.getArguments()[0];
    if (Node.isPropertyAccessExpression(callee) && CHANGES_IN_PLACE.test(callee.getName())) {
      target = callee;
    }
  }
  while (Node.isPropertyAccessExpression(target) || Node.isElementAccessExpression(target)) {
    target = unwrap(target.getExpression());
    const isField =
      Node.isPropertyAccessExpression(target) && Node.isThisExpression(target.getExpression());
    if (isField) return target.getLastChild();
  }
  return Node.isIdentifier(target) ? target : undefined;
}

const fieldValues = new WeakMap<Node, Node | undefined>();

/** The value of a class's field, if the class gives it one in exactly one place. */
export function onlyValueOfField(field: Node): Node | undefined {
  if (!fieldValues.has(field)) fieldValues.set(field, findOnlyValue(field));
  return fieldValues.get(field);
}

function findOnlyValue(field: Node): Node | undefined {
  // React's `setState` changes `state` with no assignment.
  if (!Node.isPropertyDeclaration(field) || field.getName() === 'state') return undefined;
  const assigned = field
    .getParent()
    .getDescendantsOfKind(SyntaxKind.BinaryExpression)
    .filter((it) => ASSIGNMENT.test(it.getOperatorToken().getText()))
    .filter((it) => it.getLeft().getText() === `this.${field.getName()}`)
    .map((it) => it.getRight());
  const initializer = field.getInitializer();
  const values = initializer ? [initializer, ...assigned] : assigned;
  return values.length === 1 ? values[0] : undefined;
}
