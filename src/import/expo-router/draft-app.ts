import { basename } from 'node:path';
import type { Draft, Screen, SheetKeys } from '../draft.ts';
import { namesOf, type Page, readPages, viewOfPage } from '../folders/page.ts';
import { reportNarrowedPath } from '../folders/page-params.ts';
import { merged } from '../folders/param-uses.ts';
import { addRedirects, type Forward, withoutForwards } from '../folders/redirects.ts';
import type { RouteCode } from '../folders/route-code.ts';
import { isGroup, isLiteral } from '../folders/segments.ts';
import { pascalCase } from '../names.ts';
import type { Notes } from '../notes.ts';
import { draftParents, draftTabs, markTabBar } from '../react-navigation/hierarchy.ts';
import { titleOf } from '../react-navigation/screen-options.ts';
import type { ScreenNode } from '../react-navigation/screen-tree.ts';
import { type Claim, settleRanking } from '../settle-ranking.ts';
import type { AppConfig } from './app-config.ts';
import { readLayout } from './layout.ts';
import {
  compareRoutes,
  needsGroups,
  pageAt,
  type Ranked,
  rankedLeaves,
  reportGroups,
  separateByGroups,
} from './links.ts';
import { NavigatorDrafter } from './navigators.ts';
import { isLayout, NOT_FOUND, partsOf, routeFiles } from './route-files.ts';
import { reportNameClashes, routeTree } from './route-tree.ts';
import { forwardOf, loadScreenCode, paramsOfScreen, paramUsesOf } from './screen-code.ts';

export function draftApp(folder: string, config: AppConfig, code: RouteCode, notes: Notes): Draft {
  const files = routeFiles(folder, notes);
  for (const { path } of files.filter(isLayout)) code.loadDefaultExport(code.file(path));
  const pageFiles = files
    .filter((file) => !isLayout(file))
    .map(({ path, segments }) => ({ path, parts: partsOf(segments) }));
  const byPath = readPages(pageFiles, code, notes);
  const all = [...byPath.values()];
  const uses = new Map(all.map((page) => [page, paramUsesOf(page)]));
  for (const [page, used] of uses) loadScreenCode(page, used, code);
  const tree = routeTree(files, (path) => readLayout(path, code, notes.aboutLooks()));
  reportNameClashes(tree, notes);

  const leaves = rankedLeaves(tree, byPath);
  separateByGroups(leaves);
  const forward = (page: Page): Forward | undefined =>
    forwardOf(page, (href) => pageAt(href, page, leaves));
  const pages = withoutForwards(all, forward, notes);
  addRedirects(config.redirects(notes), pages, notes);
  for (const page of pages) reportGroups(page, notes);

  const names = namesOf(pages, ownNameOf);
  const screens = new Map<Page, Screen>();
  const makeScreen = (page: Page, node: ScreenNode, sheet: SheetKeys | undefined): Screen => {
    const name = names.get(page) ?? '';
    const screen = screens.get(page) ?? {
      name,
      place: page.place,
      paths: page.paths,
      params: paramsOfScreen(uses.get(page) ?? merged([]), name),
      view: viewOfPage(page),
      title: titleOf({ ...node, name }, 'headerTitle') || undefined,
      sheet: isAtRoot(page) ? undefined : sheet,
    };
    screens.set(page, screen);
    return screen;
  };
  const kept = leaves.filter(({ page }) => names.has(page));
  const drafter = new NavigatorDrafter(kept, makeScreen, notes);
  const level = drafter.draft(tree, '', { sheet: undefined, isTabRoot: false });
  markTabBar(level.navigator);
  const tabs = draftTabs(level, notes);
  const roots = new Set([...tabs.map(({ root }) => root), [...screens.values()].find(isAtRoot)]);
  draftParents(level, roots);
  for (const { node, inside } of drafter.hidden) {
    if (node.navigator) draftParents({ name: node.name, navigator: node.navigator, inside }, roots);
  }

  for (const screen of screens.values()) reportNarrowedPath(screen, notes);
  const ranked = leaves.flatMap(({ page }) => screens.get(page) ?? []);
  const compare = (a: Claim, b: Claim): number => compareRoutes(rankedOf(a), rankedOf(b));
  settleRanking([...new Set(ranked)], { compare, caseSensitive: true }, notes);
  return {
    ui: 'none',
    caseSensitive: true,
    prefixes: config.prefixes(notes),
    tabs,
    root: undefined,
    screens: [...screens.values()],
  };
}

function isAtRoot({ paths }: Page | Screen): boolean {
  return paths.some(({ parts }) => parts.length === 0);
}

function rankedOf({ path }: Claim): Ranked {
  return { parts: path.parts, fileName: fileNameOf(path.place.source.path) };
}

/** `(search)/index` is `Search`, where another group's index has the plain path. */
function ownNameOf(page: Page): string | undefined {
  const words = page.parts.filter(isLiteral).map(({ text }) => text);
  if (fileNameOf(page.path) === NOT_FOUND) return pascalCase([...words, NOT_FOUND].join(' '));
  const group = page.paths[0]?.parts.findLast(({ text }) => isGroup(text));
  return group && needsGroups(page) ? pascalCase([group.text, ...words].join(' ')) : undefined;
}

function fileNameOf(path: string): string {
  return basename(path).replace(/\..*/, '');
}
