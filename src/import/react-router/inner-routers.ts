import { Node } from 'ts-morph';
import { bodyOf, componentOf } from '../code/component.ts';
import type { Expression } from '../code/expression.ts';
import { declarationOf, isComponentName, openingTag, unwrap } from '../code/syntax.ts';
import { Notes } from '../notes.ts';

const HAS_ROUTES = /<\w*(Routes?|Switch)\b|\b(useRoutes|renderRoutes)\(/;

/**
 * The outermost nodes that pass the test, in this code and in the components and functions that it
 * uses. To follow every component would take minutes, so the search goes through at most one file
 * in a row that has no routes.
 */
export function routersIn(
  code: readonly Expression[],
  isRouter: (node: Node) => boolean,
): Expression[] {
  const routers = new Map<Node, Expression>();
  const searched = new Set<Node>();

  function search(root: Expression): void {
    if (searched.has(root.node)) return;
    searched.add(root.node);
    const visit = (node: Node): void => {
      if (isRouter(node)) {
        routers.set(node, root.at(node));
        return;
      }
      const used = codeUsedBy(node, root);
      if (used) search(root.at(used));
      node.forEachChild(visit);
    };
    visit(root.node);
  }

  for (const root of code) search(root);
  return [...routers.values()];
}

function codeUsedBy(node: Node, scope: Expression): Node | undefined {
  const tag = openingTag(node)?.getTagNameNode();
  if (!tag) {
    const name = nameUsedBy(node);
    const declaration = name && declarationOf(name);
    return declaration && hasRoutes(declaration) && isTopLevel(declaration)
      ? declaration
      : undefined;
  }
  if (Node.isIdentifier(tag) && !isComponentName(tag.getText())) return undefined;
  const declaration = declarationOf(tag);
  if (!hasRoutes(node) && !(declaration && hasRoutes(declaration))) return undefined;
  // What is wrong with a page's own code is no matter for an import.
  return bodyOf(componentOf(scope.at(tag).reportingTo(new Notes())));
}

/** The `routes` of `{routes}` or of `routes()`. */
function nameUsedBy(node: Node): Node | undefined {
  const isUse = Node.isJsxExpression(node) || Node.isCallExpression(node);
  const used = isUse ? node.getExpression() : undefined;
  return used && Node.isIdentifier(unwrap(used)) ? unwrap(used) : undefined;
}

function isTopLevel(declaration: Node): boolean {
  const isVariable = Node.isVariableDeclaration(declaration);
  const statement = isVariable ? declaration.getVariableStatement() : declaration;
  return Node.isSourceFile(statement?.getParent());
}

function hasRoutes(node: Node): boolean {
  return HAS_ROUTES.test(node.getSourceFile().compilerNode.text);
}
