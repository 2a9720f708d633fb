import { Node } from 'ts-morph';
import type { Expression } from '../code/expression.ts';
import { declarationOf, libraryName, unwrap } from '../code/syntax.ts';
import { piecesOf, textChangeOf } from '../code/texts.ts';

/** A property that the router gives at run time, such as the `path` of `props.match.path`. */
interface Member {
  /** The name of what holds it: `match`, or `useRouteMatch` for the result of that hook. */
  readonly owner: string;
  readonly name: string;
}

// Each condition in a template doubles its texts.
const MAX_TEXTS = 16;

/**
 * The texts that a path can have, where the code may fill in what the router matched. A param stands
 * as `:name`, and `match.path` or `match.url` as `matchedPath`. An unknown text is `undefined`.
 */
export function pathTemplatesOf(path: Expression, matchedPath?: string): (string | undefined)[] {
  for (const step of path.steps()) {
    const { owner = '', name = '' } = memberOf(step.node) ?? {};
    if (/^(params|useParams)$/.test(owner)) return [name === '*' ? name : `:${name}`];
    if (/^(match|useRouteMatch)$/.test(owner) && /^(path|url)$/.test(name)) return [matchedPath];
  }
  const text = path.text();
  if (text !== undefined) return [text];
  const value = path.resolved();
  const templatesOf = (node: Node): (string | undefined)[] =>
    value.isTooDeep ? [undefined] : pathTemplatesOf(value.at(node), matchedPath);
  const { node } = value;
  if (Node.isConditionalExpression(node)) {
    return [node.getWhenTrue(), node.getWhenFalse()].flatMap(templatesOf);
  }
  const change = textChangeOf(value);
  if (change) {
    return templatesOf(change.receiver).map((it) => (it === undefined ? it : change.apply(it)));
  }
  const pieces = piecesOf(node);
  let texts: (string | undefined)[] = [pieces.length > 0 ? '' : undefined];
  for (const piece of pieces) {
    const ends = typeof piece === 'string' ? [piece] : templatesOf(piece);
    const joined = texts.flatMap((start) =>
      ends.map((end) => (start === undefined || end === undefined ? undefined : start + end)),
    );
    texts = [...new Set(joined)];
    if (texts.length > MAX_TEXTS) return [undefined];
  }
  return texts;
}

function memberOf(node: Node): Member | undefined {
  if (Node.isPropertyAccessExpression(node)) {
    return { owner: nameOf(node.getExpression()), name: node.getName() };
  }
  if (Node.isElementAccessExpression(node)) {
    const key = node.getArgumentExpression();
    if (!Node.isStringLiteral(key)) return undefined;
    return { owner: nameOf(node.getExpression()), name: key.getLiteralValue() };
  }
  const declaration = Node.isIdentifier(node) ? declarationOf(node) : undefined;
  if (Node.isBindingElement(declaration)) {
    return { owner: nameOfDestructured(declaration), name: keyOf(declaration) };
  }
  const value = initializerOf(declaration);
  return value && !Node.isIdentifier(value) ? memberOf(value) : undefined;
}

/** The name of the object that a binding is taken from. */
function nameOfDestructured(binding: Node): string {
  const holder = binding.getParent()?.getParent();
  if (Node.isBindingElement(holder)) return keyOf(holder);
  const value = initializerOf(holder);
  return value ? nameOf(value) : '';
}

function nameOf(owner: Node): string {
  const node = unwrap(owner);
  if (Node.isCallExpression(node)) {
    // With an argument, useRouteMatch matches that path and not the enclosing route's.
    return node.getArguments().length === 0 ? libraryName(node.getExpression()) : '';
  }
  const value = Node.isIdentifier(node) ? initializerOf(declarationOf(node)) : undefined;
  return Node.isCallExpression(value) ? nameOf(value) : libraryName(node);
}

function keyOf(binding: Node): string {
  if (!Node.isBindingElement(binding)) return '';
  const key = binding.getPropertyNameNode() ?? binding.getNameNode();
  return Node.isStringLiteral(key) ? key.getLiteralValue() : key.getText();
}

function initializerOf(declaration: Node | undefined): Node | undefined {
  const value = Node.isVariableDeclaration(declaration) ? declaration.getInitializer() : undefined;
  return value && unwrap(value);
}
