import { posix } from 'node:path';
import { quote } from '../../diagnostics/diagnostic.ts';
import type { Part } from '../draft.ts';
import type { Page } from '../folders/page.ts';
import { isGroup, isLiteral, segmentsOf } from '../folders/segments.ts';
import type { Notes } from '../notes.ts';
import { pathText, shapeOf } from '../paths.ts';
import { NOT_FOUND, partsOf, withoutIndexes } from './route-files.ts';
import type { RouteNode } from './route-tree.ts';

/** A page at one of its places in the tree. */
export interface Leaf {
  readonly node: RouteNode;
  readonly page: Page;
  readonly isAnchor: boolean;
}

/** What Expo Router ranks a route by. */
export interface Ranked {
  readonly parts: readonly Part[];
  readonly fileName: string | undefined;
}

const KINDS_BEST_FIRST: readonly Part['kind'][] = ['literal', 'param', 'rest'];

/** Fixed paths come first, and then those with more fixed segments, of which `index` is one. */
export function compareRoutes(a: Ranked, b: Ranked): number {
  const isFixed = ({ parts }: Ranked): number => Number(parts.every(isLiteral));
  const [left, right] = [kindsOf(a), kindsOf(b)];
  const fixedCount = (kinds: readonly number[]): number => kinds.filter((it) => it === 0).length;
  const firstDifference = left
    .map((kind, index) => kind - (right[index] ?? kind))
    .find((difference) => difference !== 0);
  return (
    isFixed(b) - isFixed(a) ||
    fixedCount(right) - fixedCount(left) ||
    (firstDifference ?? right.length - left.length)
  );
}

/** The pages in the tree, in the order in which a link tries them. */
export function rankedLeaves(root: RouteNode, pages: ReadonlyMap<string, Page>): Leaf[] {
  const leavesOf = ({ children = [], anchor }: RouteNode): Leaf[] =>
    children.flatMap((node) => {
      if (node.children) return leavesOf(node);
      const page = pages.get(node.path ?? '');
      return page ? [{ node, page, isAnchor: node === anchor }] : [];
    });
  const ranked = ({ node, page }: Leaf): Ranked => ({
    parts: page.parts,
    fileName: node.segments.at(-1),
  });
  return leavesOf(root).sort(
    (a, b) => compareRoutes(ranked(a), ranked(b)) || Number(b.isAnchor) - Number(a.isAnchor),
  );
}

/** Of pages with one path, the first keeps it. The others get the path with their groups in it. */
export function separateByGroups(leaves: readonly Leaf[]): void {
  const taken = new Set<string>();
  const seen = new Set<Page>();
  for (const { node, page } of leaves) {
    if (seen.has(page)) continue;
    seen.add(page);
    const shape = shapeOf(page.parts);
    if (taken.has(shape)) {
      page.paths = [{ parts: partsOf(node.segments, { withGroups: true }), place: page.place }];
    }
    taken.add(shape);
  }
}

/** Whether a page can be told from another only by its groups. */
export function needsGroups({ paths }: Page): boolean {
  return paths.length > 0 && paths.every((path) => path.parts.some(({ text }) => isGroup(text)));
}

export function reportGroups(page: Page, notes: Notes): void {
  const [path] = page.paths;
  if (!path || !needsGroups(page)) return;
  notes.changed(
    page.place,
    `A link to ${quote(pathText(page.parts))} opens another screen, so this one is at ${quote(pathText(path.parts))}.`,
    'Expo Router reads a path with its groups too. For a plainer link, move the file to a path of its own.',
  );
}

/** The page with a fixed path that an `href` in another page names, with or without its groups. */
export function pageAt(href: string, from: Page, leaves: readonly Leaf[]): Page | undefined {
  const folder = leaves.find(({ page }) => page === from)?.node.segments.slice(0, -1) ?? [];
  const wanted = withoutIndexes(segmentsOf(posix.resolve('/', ...folder, href)));
  const groups = wanted.filter(isGroup);
  const matches = ({ node, page }: Leaf): boolean => {
    const named = withoutIndexes(node.segments).filter((it) => !isGroup(it) || groups.includes(it));
    return page !== from && named.join('/') === wanted.join('/');
  };
  return leaves.find(matches)?.page;
}

/** A number for each segment, lower for a better one. */
function kindsOf({ parts, fileName }: Ranked): number[] {
  const kinds = parts.map(({ kind }) => KINDS_BEST_FIRST.indexOf(kind));
  if (fileName === NOT_FOUND) return [...kinds.slice(0, -1), KINDS_BEST_FIRST.length];
  return fileName === 'index' ? [...kinds, 0] : kinds;
}
