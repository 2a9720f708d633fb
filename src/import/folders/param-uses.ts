import { Node, SyntaxKind } from 'ts-morph';
import { descendantsOfKind } from '../code/descendants.ts';
import { unwrap } from '../code/syntax.ts';

/** What a page's code says about its params. */
export interface ParamUses {
  /** Code whose type has a property for each param. */
  readonly types: readonly Node[];
  /** The names, and the quoted keys, by which it reads them. */
  readonly keys: readonly Node[];
}

const READS_KEY = /^(get|getAll|has)$/;

/** Follows the object of params from where it is given, through casts and variables. */
export function usesOf(params: Node, seen = new Set<Node>()): ParamUses {
  const user = params.getParent();
  if (!user || seen.has(params)) return merged([]);
  seen.add(params);
  const typeNode = Node.isAsExpression(user) || Node.isTyped(user) ? user.getTypeNode() : undefined;
  const typed = { types: typeNode ? [typeNode] : [], keys: [] };
  if (unwrap(user) !== user || isCallOf('use', user)) return merged([typed, usesOf(user, seen)]);
  if (Node.isVariableDeclaration(user)) {
    return merged([typed, usesOfName(user.getNameNode(), seen)]);
  }
  const key = keyReadBy(user);
  return { types: [], keys: key && key !== params ? [key] : [] };
}

/** As `usesOf`, from the name or the pattern that a declaration gives the object. */
export function usesOfName(name: Node, seen = new Set<Node>()): ParamUses {
  if (Node.isObjectBindingPattern(name)) {
    const elements = name.getElements().filter((it) => !it.getDotDotDotToken());
    return { types: [], keys: elements.map((it) => it.getPropertyNameNode() ?? it.getNameNode()) };
  }
  return merged(referencesTo(name).map((reference) => usesOf(reference, seen)));
}

/** The places that use a variable or a parameter. */
export function referencesTo(name: Node): Node[] {
  const symbol = name.getSymbol();
  return descendantsOfKind(name.getSourceFile(), SyntaxKind.Identifier).filter(
    (it) => it !== name && it.getText() === name.getText() && it.getSymbol() === symbol,
  );
}

export function merged(uses: readonly ParamUses[]): ParamUses {
  return { types: uses.flatMap(({ types }) => types), keys: uses.flatMap(({ keys }) => keys) };
}

/** The `q` of `params.q`, `params['q']` and `params.get('q')`. */
function keyReadBy(access: Node): Node | undefined {
  if (Node.isElementAccessExpression(access)) return quoted(access.getArgumentExpression());
  if (!Node.isPropertyAccessExpression(access)) return undefined;
  const call = access.getParentIfKind(SyntaxKind.CallExpression);
  if (call?.getExpression() === access) {
    return READS_KEY.test(access.getName()) ? quoted(call.getArguments()[0]) : undefined;
  }
  // `size` is a member of URLSearchParams.
  const isMember = access.getName() === 'size' && /useSearchParams/.test(fileTextOf(access));
  return isMember ? undefined : access.getNameNode();
}

function fileTextOf(node: Node): string {
  return node.getSourceFile().getFullText();
}

function quoted(node: Node | undefined): Node | undefined {
  return node?.asKind(SyntaxKind.StringLiteral);
}

export function isCallOf(name: string, node: Node | undefined): boolean {
  return Node.isCallExpression(node) && node.getExpression().getText().split('.').at(-1) === name;
}
