import { Node, SyntaxKind } from 'ts-morph';
import { placeOf } from '../../targets/typescript/project.ts';
import type { Expression } from '../code/expression.ts';
import { declarationOf, libraryName } from '../code/syntax.ts';
import type { Navigator, Typed } from './screen-tree.ts';

const ROOT_LIST_NAMES = ['RootStackParamList', 'RootParamList'];

interface Source {
  /** True if the navigator was made with this list, which then counts for more than any other. */
  readonly isOwn: boolean;
  readonly enclosing?: readonly Node[];
}

/** Gives each screen the type of its params, and adds the screens that only the list has. */
export function addParamList(navigator: Navigator, list: Typed, source: Source): void {
  const { isOwn, enclosing = [] } = source;
  for (const name of list.type.getProperties().map((it) => it.getName())) {
    const params = entryOf(list, name);
    if (!params) continue;
    const { node } = params;
    // A navigator whose own code was read has no other screens: one list may serve several.
    if (!navigator.kind && !navigator.screens.some((it) => it.name === name)) {
      navigator.screens.push({ name, place: placeOf(node), links: [], isOnlyListed: true });
    }
    const nested = node === list.node ? undefined : typeArgumentOf(node, /^NavigatorScreenParams$/);
    for (const screen of navigator.screens.filter((it) => it.name === name)) {
      if (!nested) {
        if (isOwn || !screen.params) screen.params = params;
      } else if (!enclosing.includes(node)) {
        screen.navigator ??= { screens: [] };
        addParamList(screen.navigator, nested, { isOwn: false, enclosing: [...enclosing, node] });
      }
    }
  }
}

/** What a list says of one screen. */
export function entryOf(list: Typed, name: string): Typed | undefined {
  const property = list.type.getProperty(name);
  if (!property) return undefined;
  const node = property.getDeclarations()[0] ?? list.node;
  return { type: property.getTypeAtLocation(list.node), node };
}

/** The list that the config is typed with, else the one that has the customary name. */
export function rootParamList(sources: readonly Expression[]): Typed | undefined {
  const nodes = sources.flatMap((source) => [source.resolved().node, source.node]);
  const annotations = nodes.flatMap((node) =>
    node.getAncestors().flatMap((ancestor) => annotationOf(ancestor) ?? []),
  );
  const stated = annotations.map((it) => typeArgumentOf(it, /^(LinkingOptions|PathConfigMap)$/));
  const customary = (nodes[0]?.getProject().getSourceFiles() ?? [])
    .filter((file) => !file.isInNodeModules())
    .flatMap((file) => file.getChildrenOfKind(SyntaxKind.TypeAliasDeclaration))
    .find((alias) => ROOT_LIST_NAMES.includes(alias.getName()));
  return (
    stated.find((list) => list?.type.getProperties().length) ??
    (customary && { type: customary.getType(), node: customary })
  );
}

function annotationOf(node: Node): Node | undefined {
  if (Node.isReturnTyped(node)) return node.getReturnTypeNode();
  return Node.isTyped(node) ? node.getTypeNode() : undefined;
}

/**
 * The argument of one of React Navigation's generic types within `root`, or behind an alias there.
 * It goes by how the type is written, so the package need not be installed.
 */
export function typeArgumentOf(
  root: Node,
  generic: RegExp,
  seen = new Set<Node>(),
): Typed | undefined {
  if (seen.has(root) || root.getSourceFile().isInNodeModules()) return undefined;
  seen.add(root);
  for (const reference of [root, ...root.getDescendants()]) {
    const isNamed = Node.isTypeReference(reference);
    if (!isNamed && !Node.isImportTypeNode(reference)) continue;
    const [node] = reference.getTypeArguments();
    const name = isNamed ? reference.getTypeName() : reference.getQualifier();
    if (!name) continue;
    if (node && generic.test(libraryName(name))) return { type: node.getType(), node };
    const alias = declarationOf(name);
    if (!Node.isTypeAliasDeclaration(alias)) continue;
    const found = typeArgumentOf(alias, generic, seen);
    if (found) return found;
  }
  return undefined;
}
