import { ts } from 'ts-morph';

/** What a name in a file stands for: code in that file, or an export of another. */
export type Binding =
  { readonly declaration: ts.Node } | { readonly module: string; readonly exportName: string };

/** The key of what `export * from` adds. */
export const ANY_EXPORT = '*';

const bindingsByFile = new WeakMap<ts.SourceFile, ReadonlyMap<string, readonly Binding[]>>();

/** The names that a file declares, imports or exports. It ignores scopes, and needs no compiler. */
export function bindingsOf(file: ts.SourceFile): ReadonlyMap<string, readonly Binding[]> {
  const known = bindingsByFile.get(file);
  if (known) return known;
  const bindings = new Map<string, Binding[]>();
  const visit = (node: ts.Node): void => {
    const [name, binding] = bindingIn(node) ?? [];
    if (name && binding) bindings.set(name, [...(bindings.get(name) ?? []), binding]);
    node.forEachChild(visit);
  };
  visit(file);
  bindingsByFile.set(file, bindings);
  return bindings;
}

function bindingIn(node: ts.Node): [string, Binding | undefined] | undefined {
  if (ts.isImportClause(node) && node.name) return [node.name.text, imported(node, 'default')];
  if (ts.isNamespaceImport(node)) return [node.name.text, imported(node, ANY_EXPORT)];
  if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) {
    const original = node.propertyName ?? node.name;
    return [node.name.text, imported(node, original.text) ?? { declaration: original }];
  }
  if (ts.isExportDeclaration(node) && !node.exportClause) {
    return [ANY_EXPORT, imported(node, ANY_EXPORT)];
  }
  if (ts.isExportAssignment(node)) return ['default', { declaration: node }];
  const isDeclaration =
    ts.isVariableDeclaration(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isEnumDeclaration(node);
  const name = isDeclaration ? node.name : undefined;
  return name && ts.isIdentifier(name) ? [name.text, { declaration: node }] : undefined;
}

function imported(node: ts.Node, exportName: string): Binding | undefined {
  const statement = ts.findAncestor(
    node,
    (it) => ts.isImportDeclaration(it) || ts.isExportDeclaration(it),
  );
  const specifier = statement?.moduleSpecifier;
  if (!specifier || !ts.isStringLiteral(specifier)) return undefined;
  return { module: specifier.text, exportName };
}
