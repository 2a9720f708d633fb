import { type EdgeKind, type MapGroup, type MapNode, nodesOf } from './navigation-map.ts';

const SHAPES: Readonly<Record<MapNode['kind'], readonly [open: string, close: string]>> = {
  route: ['[', ']'],
  sheet: ['([', '])'],
  guard: ['{{', '}}'],
};

const ARROWS: Readonly<Record<EdgeKind, string>> = { parent: '-->', sheet: '-.->', path: '-.-' };

const MAX_LONE_BOXES_IN_COLUMN = 8;
const LONE_BOXES_PER_ROW = 4;

// Mermaid draws an icon for `fa:fa-name`, so that colon is not plain.
const NOT_PLAIN = /[^\p{L}\p{N} /:?.@-]|:(?=fa-)/gu;

/** A Mermaid flowchart. It names no colours, so it follows the theme of the page. */
export function toMermaid(groups: readonly MapGroup[], header: string): string {
  const lines = [`%% ${header}`, ...groups.flatMap(groupLines)];
  const nodes = groups.flatMap(({ trees }) => trees.flatMap(nodesOf));
  for (const { id, guards, otherwise } of nodes) {
    for (const guard of guards) lines.push(`${id} -. requires .-> ${guard.id}`);
    if (otherwise) lines.push(`${id} -. otherwise .-> ${otherwise.id}`);
  }
  return `${['flowchart LR', ...indented(lines)].join('\n')}\n`;
}

function groupLines({ title, trees }: MapGroup, index: number): string[] {
  // Mermaid interleaves the boxes of trees that share a subgraph, so each then gets its own.
  const hasSeveralTrees = trees.filter(hasChildren).length > 1;
  const body = trees.flatMap((tree) =>
    hasSeveralTrees && hasChildren(tree)
      ? subgraph(`tree_${tree.id}`, tree.name, treeLines(tree))
      : treeLines(tree),
  );
  return subgraph(`group_${index}`, title, [...body, ...invisibleRows(trees)]);
}

function hasChildren({ children }: MapNode): boolean {
  return children.length > 0;
}

function treeLines(tree: MapNode): string[] {
  const nodes = nodesOf(tree);
  return [
    ...nodes.map(boxLine),
    ...nodes.flatMap(({ id, children }) =>
      children.map(({ edge, node }) => `${id} ${ARROWS[edge]} ${node.id}`),
    ),
  ];
}

function subgraph(id: string, title: string, body: readonly string[]): string[] {
  return [`subgraph ${id} ["${escaped(title)}"]`, ...indented(['direction LR', ...body]), 'end'];
}

/** Mermaid stacks unconnected boxes in one column. Invisible links make rows of a long one. */
function invisibleRows(trees: readonly MapNode[]): string[] {
  const ids = trees.filter((tree) => !hasChildren(tree)).map(({ id }) => id);
  if (ids.length <= MAX_LONE_BOXES_IN_COLUMN) return [];
  const rows: string[] = [];
  for (let start = 0; start < ids.length; start += LONE_BOXES_PER_ROW) {
    rows.push(ids.slice(start, start + LONE_BOXES_PER_ROW).join(' ~~~ '));
  }
  return rows;
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

function boxLine({ id, kind, name, note, paths, traits }: MapNode): string {
  // An arrow shows a guard's `otherwise`, so its note is left out.
  const sideNote = note !== '' && kind !== 'guard' ? ` (${note})` : '';
  const label = [`<b>${escaped(name)}</b>${sideNote}`, ...[...paths, ...traits].map(escaped)].join(
    '<br>',
  );
  const [open, close] = SHAPES[kind];
  return `${id}${open}"${label}"${close}`;
}

/** A label is read as Mermaid, as Markdown and as HTML, so all but plain characters are coded. */
function escaped(text: string): string {
  return text.replace(NOT_PLAIN, (character) => `#${character.codePointAt(0)};`);
}
