import type { KindToNodeMappings, Node, SyntaxKind } from 'ts-morph';

const found = new WeakMap<Node, Map<SyntaxKind, readonly Node[]>>();

/** ts-morph walks the whole tree for each call, and an import asks about the same code many times. */
export function descendantsOfKind<Kind extends SyntaxKind>(
  root: Node,
  kind: Kind,
): readonly KindToNodeMappings[Kind][] {
  const byKind = found.get(root) ?? new Map<SyntaxKind, readonly Node[]>();
  const nodes = byKind.get(kind) ?? root.getDescendantsOfKind(kind);
  found.set(root, byKind.set(kind, nodes));
  return nodes as readonly KindToNodeMappings[Kind][];
}
