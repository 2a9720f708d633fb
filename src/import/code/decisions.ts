import { type IfStatement, Node, SyntaxKind } from 'ts-morph';
import { Notes } from '../notes.ts';
import type { Expression } from './expression.ts';
import { elementsOf } from './lists.ts';
import { isAbsent } from './references.ts';
import { isFunction, usesParameter } from './syntax.ts';
import type { Literal } from './texts.ts';

/** What a test can see. `undefined` is a value here, so an unknown one is absent as a whole. */
interface Tested {
  readonly value: Literal | undefined;
}

const ALWAYS_TRUE = [
  SyntaxKind.ClassDeclaration,
  SyntaxKind.ArrayLiteralExpression,
  SyntaxKind.ObjectLiteralExpression,
];

/** The side of `a ? b : c`, `a && b` or `a ?? b` that a function's arguments choose, if they are known. */
export function chosenSide(scope: Expression): Expression | undefined {
  const { node } = scope;
  if (Node.isConditionalExpression(node)) {
    const test = argumentTest(scope.at(node.getCondition()));
    return test && scope.at(test.value ? node.getWhenTrue() : node.getWhenFalse());
  }
  if (!Node.isBinaryExpression(node)) return undefined;
  const operator = node.getOperatorToken().getText();
  const left = /^(\?\?|\|\||&&)$/.test(operator)
    ? argumentTest(scope.at(node.getLeft()))
    : undefined;
  if (!left) return undefined;
  if (operator === '&&')
    return left.value ? scope.at(node.getRight()) : scope.knownAs({ outcomes: [] }, node);
  const takesLeft =
    operator === '||' ? left.value : left.value !== undefined && left.value !== null;
  return scope.at(takesLeft ? node.getLeft() : node.getRight());
}

/** Whether a function's arguments lead past one of its results, by an `if` or a `switch`. */
export function isRuledOut(result: Expression): boolean {
  const outwards = [result.node, ...result.node.getAncestors()];
  const inFunction = outwards.slice(0, outwards.findIndex(isBodyOfFunction));
  return isInOtherCase(result) || inFunction.some((node) => isSkippedByIf(node, result));
}

function isBodyOfFunction(node: Node): boolean {
  const parent = node.getParent();
  return parent !== undefined && isFunction(parent);
}

/** True for the side of an `if` that is not taken, and for what follows a side that returns. */
function isSkippedByIf(node: Node, scope: Expression): boolean {
  const parent = node.getParent();
  if (Node.isIfStatement(parent)) {
    const taken = takenSide(parent, scope);
    return taken !== undefined && taken.statement !== node;
  }
  const statements = Node.isBlock(parent) ? parent.getStatements() : [];
  return statements.some((it) => it.getEnd() <= node.getStart() && isSureToReturn(it, scope));
}

function isSureToReturn(statement: Node | undefined, scope: Expression): boolean {
  if (Node.isIfStatement(statement)) {
    return isSureToReturn(takenSide(statement, scope)?.statement, scope);
  }
  if (!Node.isBlock(statement)) return Node.isReturnStatement(statement);
  return statement.getStatements().some((it) => isSureToReturn(it, scope));
}

/** Undefined if the arguments do not decide. An `if` without an `else` may take no statement. */
function takenSide(
  choice: IfStatement,
  scope: Expression,
): { readonly statement: Node | undefined } | undefined {
  const test = argumentTest(scope.at(choice.getExpression()));
  return test && { statement: test.value ? choice.getThenStatement() : choice.getElseStatement() };
}

function isInOtherCase(result: Expression): boolean {
  const clause = result.node.getFirstAncestor(
    (it) => Node.isCaseClause(it) || Node.isDefaultClause(it),
  );
  const statement = clause?.getParent()?.getParent();
  if (!clause || !Node.isSwitchStatement(statement)) return false;
  const subject = argumentTest(result.at(statement.getExpression()));
  const clauses: readonly Node[] = statement.getClauses();
  const labels = clauses.map((it) =>
    Node.isCaseClause(it) ? result.at(it.getExpression()).literal() : null,
  );
  if (!subject || labels.includes(undefined)) return false;
  const matched = labels.indexOf(subject.value);
  const start = matched >= 0 ? matched : clauses.findIndex(Node.isDefaultClause);
  const own = clauses.indexOf(clause);
  // A case that does not return falls through to the next.
  return start < 0 || own < start || clauses.slice(start, own).some(endsInReturn);
}

function endsInReturn(clause: Node): boolean {
  const body = clause.getFirstChildByKind(SyntaxKind.Block) ?? clause;
  return body.getFirstChildByKind(SyntaxKind.ReturnStatement) !== undefined;
}

/** A constant is no such test: it may be a flag that a build sets, so both of its sides count. */
function argumentTest(test: Expression): Tested | undefined {
  if (!usesParameter(test.node)) return undefined;
  const notes = new Notes();
  const tested = testedValue(test.reportingTo(notes));
  return notes.unread.length === 0 ? tested : undefined;
}

function testedValue(test: Expression): Tested | undefined {
  if (isAbsent(test)) return { value: undefined };
  const { node } = test;
  if (Node.isPropertyAccessExpression(node) && node.getName() === 'length') {
    const elements = elementsOf(test.at(node.getExpression()));
    // An element that is no literal may stand for a list of any length.
    const isCounted = elements?.every((it) => it.literal() !== undefined);
    return isCounted ? { value: elements?.length } : undefined;
  }
  if (
    Node.isPrefixUnaryExpression(node) &&
    node.getOperatorToken() === SyntaxKind.ExclamationToken
  ) {
    const operand = testedValue(test.at(node.getOperand()));
    return operand && { value: !operand.value };
  }
  if (Node.isBinaryExpression(node) && /^(===|!==|>)$/.test(node.getOperatorToken().getText())) {
    const left = testedValue(test.at(node.getLeft()));
    const right = testedValue(test.at(node.getRight()));
    return left && right && { value: compare(left, node.getOperatorToken().getText(), right) };
  }
  const resolved = test.resolved().node;
  if (isFunction(resolved) || ALWAYS_TRUE.includes(resolved.getKind())) return { value: true };
  const value = test.literal();
  return value === undefined ? undefined : { value };
}

function compare(left: Tested, operator: string, right: Tested): boolean {
  if (operator === '>') return Number(left.value) > Number(right.value);
  return (left.value === right.value) === (operator === '===');
}
