import {
  type JsxOpeningElement,
  type JsxSelfClosingElement,
  Node,
  type SourceFile,
  SyntaxKind,
} from 'ts-morph';
import { descendantsOfKind } from './descendants.ts';

/** The expression inside parentheses, casts and JSX braces. */
export function unwrap(node: Node): Node {
  const isWrapper =
    Node.isParenthesizedExpression(node) ||
    Node.isAsExpression(node) ||
    Node.isSatisfiesExpression(node) ||
    Node.isTypeAssertion(node) ||
    Node.isNonNullExpression(node) ||
    Node.isAwaitExpression(node) ||
    Node.isJsxExpression(node);
  const inner = isWrapper ? node.getExpression() : undefined;
  return inner ? unwrap(inner) : node;
}

/** Where a name is declared, through any imports and re-exports. */
export function declarationOf(name: Node): Node | undefined {
  const parent = name.getParent();
  const symbol = Node.isShorthandPropertyAssignment(parent)
    ? parent.getValueSymbol()
    : name.getSymbol();
  const target = symbol?.getAliasedSymbol() ?? symbol;
  return target?.getValueDeclaration() ?? target?.getDeclarations()[0];
}

/** The name under which a library exports this. It needs no installed package. */
export function libraryName(node: Node): string {
  if (Node.isPropertyAccessExpression(node)) return node.getName();
  if (Node.isQualifiedName(node)) return node.getRight().getText();
  if (!Node.isIdentifier(node)) return '';
  return importAliasesOf(node.getSourceFile()).get(node.getText()) ?? node.getText();
}

const aliasesByFile = new WeakMap<SourceFile, ReadonlyMap<string, string>>();

/** For `import { Route as Page }`, `Page` gives `Route`. */
function importAliasesOf(file: SourceFile): ReadonlyMap<string, string> {
  const known = aliasesByFile.get(file);
  if (known) return known;
  const aliases = new Map<string, string>();
  for (const specifier of file.getImportDeclarations().flatMap((it) => it.getNamedImports())) {
    const alias = specifier.getAliasNode();
    if (alias) aliases.set(alias.getText(), specifier.getName());
  }
  aliasesByFile.set(file, aliases);
  return aliases;
}

export function calleeName(node: Node): string {
  return Node.isCallExpression(node) ? libraryName(node.getExpression()) : '';
}

interface MethodCall {
  readonly receiver: Node;
  readonly name: string;
  readonly args: readonly Node[];
}

/** The parts of `receiver.name(args)`. */
export function methodCall(node: Node): MethodCall | undefined {
  if (!Node.isCallExpression(node)) return undefined;
  const callee = node.getExpression();
  if (!Node.isPropertyAccessExpression(callee)) return undefined;
  return { receiver: callee.getExpression(), name: callee.getName(), args: node.getArguments() };
}

/** What stands between an element's tags, but for text and comments. */
export function writtenChildren(node: Node): Node[] {
  const children = Node.isJsxElement(node) || Node.isJsxFragment(node) ? node.getJsxChildren() : [];
  const isComment = (child: Node): boolean => Node.isJsxExpression(child) && !child.getExpression();
  return children.filter((child) => !Node.isJsxText(child) && !isComment(child));
}

export function openingTag(node: Node): JsxOpeningElement | JsxSelfClosingElement | undefined {
  if (Node.isJsxElement(node)) return node.getOpeningElement();
  return Node.isJsxSelfClosingElement(node) ? node : undefined;
}

export function tagName(node: Node): string {
  const tag = openingTag(node)?.getTagNameNode();
  return tag ? libraryName(tag) : '';
}

/** JSX takes a name that starts with a capital for a component, and any other for an HTML tag. */
export function isComponentName(name: string): boolean {
  return /^[A-Z]/.test(name);
}

interface FunctionParts {
  readonly parameters: readonly Node[];
  /** What it returns, in each place where it does. */
  readonly results: readonly Node[];
  /** Absent unless the function returns in exactly one place. */
  readonly result: Node | undefined;
}

export function functionParts(node: Node): FunctionParts | undefined {
  if (!isFunction(node)) return undefined;
  const parameters = node.getChildrenOfKind(SyntaxKind.Parameter);
  const body = Node.isBodied(node) || Node.isBodyable(node) ? node.getBody() : undefined;
  const returned = Node.isBlock(body)
    ? descendantsOfKind(body, SyntaxKind.ReturnStatement)
        .filter((statement) => statement.getFirstAncestor(isFunction) === node)
        .map((statement) => statement.getExpression())
    : [body];
  const results = returned.flatMap((it) => (it ? unwrap(it) : []));
  return { parameters, results, result: returned.length === 1 ? results[0] : undefined };
}

/** Everything below `root` that passes the test. */
export function descendants(root: Node, test: (node: Node) => boolean): Node[] {
  return root.forEachDescendantAsArray().filter(test);
}

/** The elements below `root`, in the order of the text. */
export function elementsBelow(root: Node): Node[] {
  return [
    ...descendantsOfKind(root, SyntaxKind.JsxElement),
    ...descendantsOfKind(root, SyntaxKind.JsxSelfClosingElement),
  ].sort((a, b) => a.getPos() - b.getPos());
}

export function isFunction(node: Node): boolean {
  return (
    Node.isArrowFunction(node) ||
    Node.isFunctionExpression(node) ||
    Node.isFunctionDeclaration(node) ||
    Node.isMethodDeclaration(node)
  );
}

/** Whether this code reads a parameter of a function, or a part of one. */
export function usesParameter(node: Node): boolean {
  return [node, ...descendants(node, Node.isIdentifier)].some(isParameter);
}

function isParameter(node: Node): boolean {
  const declaration = Node.isIdentifier(node) ? declarationOf(node) : undefined;
  const holder = Node.isBindingElement(declaration)
    ? declaration.getFirstAncestor((it) => !isBinding(it))
    : declaration;
  return Node.isParameterDeclaration(holder);
}

function isBinding(node: Node): boolean {
  return (
    Node.isBindingElement(node) ||
    Node.isObjectBindingPattern(node) ||
    Node.isArrayBindingPattern(node)
  );
}

/** Whether a parameter or a part of a pattern starts with `...`. */
export function isRest(node: Node): boolean {
  return node.getFirstChildByKind(SyntaxKind.DotDotDotToken) !== undefined;
}

export function isUndefined(node: Node): boolean {
  return Node.isIdentifier(node) && node.getText() === 'undefined';
}
