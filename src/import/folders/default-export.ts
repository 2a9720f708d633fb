import { Node, type SourceFile } from 'ts-morph';
import { declarationOf, unwrap } from '../code/syntax.ts';

/** The statement that gives a file its default export. */
export function defaultExportIn(file: SourceFile): Node | undefined {
  return file.getStatements().findLast((statement) => {
    if (Node.isExportAssignment(statement)) return true;
    if (Node.isExportDeclaration(statement)) {
      const names = statement.getNamedExports().map((it) => it.compilerNode.name.text);
      return names.includes('default');
    }
    if (Node.isExpressionStatement(statement)) {
      return /^module\.exports\s*=/.test(statement.getText());
    }
    return Node.isExportable(statement) && statement.hasDefaultKeyword();
  });
}

/** The code of a file's default export, through re-exports and wrappers such as `memo(Page)`. */
export function defaultComponentOf(file: SourceFile): Node | undefined {
  const symbol = file.getDefaultExportSymbol();
  return codeOf((symbol?.getAliasedSymbol() ?? symbol)?.getDeclarations()[0], new Set());
}

function codeOf(node: Node | undefined, seen: Set<Node>): Node | undefined {
  if (!node || seen.has(node)) return undefined;
  seen.add(node);
  const value = unwrap(node);
  if (Node.isExportAssignment(value)) return codeOf(value.getExpression(), seen);
  if (Node.isVariableDeclaration(value)) return codeOf(value.getInitializer(), seen);
  if (Node.isIdentifier(value)) return codeOf(declarationOf(value), seen);
  if (Node.isCallExpression(value)) return codeOf(value.getArguments()[0], seen) ?? value;
  return value;
}
