import { Node, SyntaxKind } from 'ts-morph';
import { quote } from '../../diagnostics/diagnostic.ts';
import { descendantsOfKind } from './descendants.ts';
import type { Expression } from './expression.ts';
import { elementsOf } from './lists.ts';
import { calleeName, declarationOf, descendants, elementsBelow, isFunction } from './syntax.ts';

/** A function that mentions one of these may change what a route is called or where it is. */
const IDENTIFYING_KEY = /^(path|prefix|name)$/;

/**
 * The result of a function that merges or sorts lists in a loop, taken to be all of their items.
 * `callee` is resolved. Undefined if the call is of any other kind.
 */
export function rearranged(
  call: Expression,
  callee: Expression,
  args: readonly Expression[],
): Expression | undefined {
  if (args.length === 0 || !onlyMovesItems(callee.node)) return undefined;
  const lists = args.map(elementsOf);
  if (!lists.every((list) => list !== undefined)) return undefined;
  const elements = lists.flat();
  if (elements.some((element) => element.literal() !== undefined)) return undefined;
  call.notes.changed(
    call.place,
    `navgen does not run ${quote(calleeName(call.node))}, and imports all that it is given.`,
    'If it leaves routes out, remove them from the manifest.',
  );
  return call.knownAs({ elements }, call.node);
}

function onlyMovesItems(callee: Node): boolean {
  if (!isFunction(callee) || elementsBelow(callee).length > 0) return false;
  const names = descendantsOfKind(callee, SyntaxKind.Identifier).map((it) => it.getText());
  const hasLoop =
    descendants(callee, Node.isIterationStatement).length > 0 ||
    names.some((name) => /^(forEach|reduce)$/.test(name));
  return hasLoop && !callsOtherCode(callee) && !names.some((name) => IDENTIFYING_KEY.test(name));
}

/** Another of the app's functions may change the items. */
function callsOtherCode(callee: Node): boolean {
  return descendantsOfKind(callee, SyntaxKind.CallExpression).some((call) => {
    const name = call.getExpression();
    const declaration = Node.isIdentifier(name) ? declarationOf(name) : undefined;
    if (!declaration || declaration.getSourceFile().isDeclarationFile()) return false;
    return declaration !== callee && declaration !== callee.getParent();
  });
}
