import { quote } from '../../diagnostics/diagnostic.ts';
import type { DraftTab, Screen } from '../draft.ts';
import { isRequired } from '../draft.ts';
import { Names } from '../names.ts';
import type { Notes } from '../notes.ts';
import { holdsParam } from '../paths.ts';
import { type Drafted, screensOf } from './draft-screens.ts';
import { sheetKeysOf, titleOf } from './screen-options.ts';
import { firstNameIn, type Navigator } from './screen-tree.ts';

/** A navigator, with the name of the screen that shows it. */
interface Level {
  readonly name: string;
  readonly navigator: Navigator;
  readonly inside: readonly Drafted[];
}

/** Chooses the tabs: the outermost tab or drawer navigator that is not in a modal. */
export function markTabBar(root: Navigator): void {
  const queue = [{ name: '', navigator: root, isAtStart: true }];
  for (const { name, navigator, isAtStart } of queue) {
    // A pager is the tab bar only if the app starts with it.
    const isBar = navigator.kind === 'pager' ? isAtStart : isTabs({ name, navigator });
    // A drawer around one screen is only a menu.
    if (isBar && navigator.screens.length > 1) {
      navigator.isTabBar = true;
      return;
    }
    const firstName = firstNameIn(navigator);
    for (const screen of navigator.screens) {
      const isFirst = screen.name === firstName;
      if (!screen.navigator || (!isFirst && sheetKeysOf(screen))) continue;
      queue.push({
        name: screen.name,
        navigator: screen.navigator,
        isAtStart: isAtStart && isFirst,
      });
    }
  }
}

/** The tabs of the navigator that `markTabBar` chose. Sets `tabRoot` on their screens. */
export function draftTabs(root: Level, notes: Notes): DraftTab[] {
  const tabNavigators = levelsOf(root).filter((it) => isTabs(it) && it.inside.length > 1);
  const main = tabNavigators.find(({ navigator }) => navigator.isTabBar);
  for (const other of tabNavigators) {
    const [first] = other.inside;
    if (other === main || !first) continue;
    notes.changed(
      first.node.place,
      `The tabs of ${quote(other.name)} are not the app's tab bar, so they are plain routes.`,
      'Keep that navigator inside a view, if the app needs it.',
    );
  }
  const start = main?.inside.find(({ node }) => node.name === main.navigator.initial);
  if (start && start !== main?.inside[0]) {
    notes.changed(
      start.node.place,
      `The app started in ${quote(start.node.name)}, and will start in the first tab.`,
      'Move that tab to the top of "tabs", or give the container an "initialState".',
    );
  }
  const names = new Names('Tab');
  return (main?.inside ?? []).map((tab) => {
    const { node, first } = tab;
    for (const screen of screensOf([tab])) screen.tabRoot ??= first;
    first.tabRoot = first;
    const name = names.keep(node.name, node.name, node.place, notes);
    return { name, root: first, title: titleOf(node, 'tabBarLabel'), place: node.place };
  });
}

/** The app shows a root with no params, whatever its list says. */
export function openWithoutParams({ name, params, paths }: Screen, notes: Notes): void {
  for (const [key, param] of params) {
    const isInPath = paths.some(({ parts }) => parts.some((part) => holdsParam(part, key)));
    if (isInPath || !isRequired(param)) continue;
    params.set(key, { ...param, optional: true, original: param });
    notes.changed(
      param.place,
      `${quote(key)} is imported as optional, since the app starts ${quote(name)} without it.`,
      'Give it a default in the manifest, if the view needs a value.',
    );
  }
}

/** Makes a stack's `initialRouteName` the parent of the other screens that a link opens there. */
export function draftParents(root: Level, roots: ReadonlySet<Screen | undefined>): void {
  // A screen keeps the first parent that it gets, so the innermost stack goes first.
  for (const level of levelsOf(root).toReversed()) {
    const { navigator, inside } = level;
    const beneath = inside.find(({ node }) => node.name === navigator.beneath);
    if (!beneath || isTabs(level)) continue;
    const { first: parent } = beneath;
    // A screen outside the tabs covers whichever tab is open, so no one route is its parent.
    const isAboveTabs = parent.tabRoot && screensOf(inside).some(({ tabRoot }) => !tabRoot);
    if (parent.sheet || isAboveTabs) continue;
    for (const screen of screensOf(inside.filter((it) => it !== beneath))) {
      if (screen === parent || roots.has(screen) || screen.tabRoot !== parent.tabRoot) continue;
      if (screen.paths.length > 0) screen.parent ??= parent;
    }
  }
}

/** Outermost first. */
function levelsOf(root: Level): Level[] {
  const levels = [root];
  for (const level of levels) {
    for (const { node, inside } of level.inside) {
      if (node.navigator) levels.push({ name: node.name, navigator: node.navigator, inside });
    }
  }
  return levels;
}

/** If only the linking config is known, this goes by the names of the navigator and its screens. */
function isTabs({ name, navigator: { kind, screens } }: Omit<Level, 'inside'>): boolean {
  if (kind) return kind !== 'stack';
  const hasTabNames = screens.length > 1 && screens.every((it) => /^Tab[A-Z]|Tab$/.test(it.name));
  return hasTabNames || /tabs$|tab(navigator|bar)$/i.test(name);
}
