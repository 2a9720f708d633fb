import { Node } from 'ts-morph';
import type { Expression } from './expression.ts';
import { elementsOf } from './lists.ts';
import { methodCall } from './syntax.ts';

export type Literal = string | number | boolean | null;

type TextMethod = (text: string, args: readonly (string | RegExp)[]) => string | undefined;

interface TextChange {
  readonly receiver: Node;
  readonly apply: (text: string) => string | undefined;
}

const TEXT_METHODS = new Map<string, TextMethod>([
  ['toLowerCase', (text) => text.toLowerCase()],
  ['toUpperCase', (text) => text.toUpperCase()],
  ['trim', (text) => text.trim()],
  ['toString', (text) => text],
  ['concat', (text, args) => text.concat(...args.map(String))],
  ['replace', (text, [from = '', to = '']) => text.replace(from, String(to))],
  ['replaceAll', replaceAll],
]);

/** JavaScript throws for a regular expression that is not global. */
function replaceAll(
  text: string,
  [from = '', to = '']: readonly (string | RegExp)[],
): string | undefined {
  return typeof from === 'string' || from.global ? text.replaceAll(from, String(to)) : undefined;
}

/** The value of code that has been resolved, if it is a literal or is made of literals. */
export function literalOf(value: Expression): Literal | undefined {
  const { node, known } = value;
  if (known) return known.text;
  if (Node.isStringLiteral(node) || Node.isNoSubstitutionTemplateLiteral(node)) {
    return node.getLiteralValue();
  }
  if (Node.isNumericLiteral(node)) return node.getLiteralValue();
  if (Node.isTrueLiteral(node)) return true;
  if (Node.isFalseLiteral(node)) return false;
  if (Node.isNullLiteral(node)) return null;
  // An attribute with no value, as in <Route index>.
  if (Node.isJsxAttribute(node)) return true;
  return value.isTooDeep
    ? undefined
    : (joinedText(value) ?? joinedList(value) ?? changedText(value));
}

/** The value of a template literal, or of text joined with `+`. */
function joinedText(scope: Expression): string | undefined {
  const pieces = piecesOf(scope.node).map((it) =>
    typeof it === 'string' ? it : scope.at(it).literal(),
  );
  const isText = pieces.some((piece) => typeof piece === 'string');
  return isText && !pieces.includes(undefined) ? pieces.map(String).join('') : undefined;
}

/** The fixed texts and the code that a template literal or a `+` joins. Empty for other code. */
export function piecesOf(node: Node): (Node | string)[] {
  if (Node.isTemplateExpression(node)) {
    const spans = node
      .getTemplateSpans()
      .flatMap((span) => [span.getExpression(), span.getLiteral().getLiteralText()]);
    return [node.getHead().getLiteralText(), ...spans];
  }
  const isSum = Node.isBinaryExpression(node) && node.getOperatorToken().getText() === '+';
  return isSum ? [node.getLeft(), node.getRight()] : [];
}

/** The value of a call such as `segments.join('/')`. */
function joinedList(scope: Expression): string | undefined {
  const call = methodCall(scope.node);
  const [argument] = call?.args ?? [];
  if (call?.name !== 'join' || !argument) return undefined;
  // A known list has all that a filter is given, in any order, and here that changes the value.
  if (/\.(filter|sort|toSorted)\(/.test(call.receiver.getText())) return undefined;
  const separator = scope.at(argument).text();
  const pieces = elementsOf(scope.at(call.receiver))?.map((element) => element.text());
  return separator === undefined || pieces?.includes(undefined)
    ? undefined
    : pieces?.join(separator);
}

/** The value of a call such as `name.toLowerCase()`. */
function changedText(scope: Expression): string | undefined {
  const change = textChangeOf(scope);
  const text = change && scope.at(change.receiver).text();
  return text === undefined ? undefined : change?.apply(text);
}

/** A call of a text method whose arguments are known. The text that it is called on may not be. */
export function textChangeOf(scope: Expression): TextChange | undefined {
  const call = methodCall(scope.node);
  const method = call && TEXT_METHODS.get(call.name);
  if (!call || !method) return undefined;
  const args = call.args.map((argument) => textOrRegex(scope.at(argument)));
  if (!args.every((argument) => argument !== undefined)) return undefined;
  return { receiver: call.receiver, apply: (text) => method(text, args) };
}

function textOrRegex(argument: Expression): string | RegExp | undefined {
  const { node } = argument.resolved();
  if (!Node.isRegularExpressionLiteral(node)) return argument.text();
  try {
    return node.getLiteralValue();
  } catch {
    // The parser takes expressions that this version of Node may refuse.
    return undefined;
  }
}
