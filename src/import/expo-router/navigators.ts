import { startOfFile } from '../../diagnostics/place.ts';
import type { Screen, SheetKeys } from '../draft.ts';
import type { Page } from '../folders/page.ts';
import { isGroup, isLiteral } from '../folders/segments.ts';
import { Names, pascalCase } from '../names.ts';
import type { Notes } from '../notes.ts';
import type { Drafted } from '../react-navigation/draft-screens.ts';
import { sheetKeysOf } from '../react-navigation/screen-options.ts';
import { mergedOptions, type Navigator, type ScreenNode } from '../react-navigation/screen-tree.ts';
import type { ScreenElement } from './layout.ts';
import type { Leaf } from './links.ts';
import { NOT_FOUND, partsOf } from './route-files.ts';
import { childNamed, type RouteNode } from './route-tree.ts';
import { ownOptionsOf } from './screen-code.ts';
import { isTabHidden, labelIn } from './tab-options.ts';

/** A navigator as React Navigation's reader takes it, to work out tabs and parents. */
interface Level {
  readonly name: string;
  readonly navigator: Navigator;
  readonly inside: readonly Drafted[];
  /** The screen that it starts with. */
  readonly first: Screen | undefined;
}

/** What a layout passes on to the screen that it starts with. */
interface Surroundings {
  readonly sheet: SheetKeys | undefined;
  readonly isTabRoot: boolean;
}

type MakeScreen = (page: Page, node: ScreenNode, sheet: SheetKeys | undefined) => Screen;

/** Walks the layouts, and makes each page's screen with the options that they give it. */
export class NavigatorDrafter {
  /** The routes of tab navigators that have no tab. */
  readonly hidden: Drafted[] = [];
  readonly #leaves: readonly Leaf[];
  readonly #makeScreen: MakeScreen;
  readonly #notes: Notes;

  /** `leaves` are in the order in which a link tries them. */
  constructor(leaves: readonly Leaf[], makeScreen: MakeScreen, notes: Notes) {
    this.#leaves = leaves;
    this.#makeScreen = makeScreen;
    this.#notes = notes;
  }

  draft(route: RouteNode, name: string, around: Surroundings): Level {
    const { layout } = route;
    const kind = layout?.kind ?? 'stack';
    const elements = elementsOf(route);
    const children = inOrder(route, elements).filter((child) => this.#hasScreens(child));
    const initial = childNamed(layout?.initial, children);
    // A layout that `(feed,search)` share starts each group with the screen of its name.
    const namesake = childNamed(route.segments.findLast(isGroup)?.slice(1, -1), children);
    const stated = [route.anchor, initial, ...children.filter(isIndex), namesake];
    const start = stated.find((child) => child && children.includes(child));
    const names = new Names('Screen');
    const shown = new Map<RouteNode, Drafted>();
    for (const child of children) {
      const element = elements.get(child);
      const node = this.#nodeOf(child, route, element);
      const isTab = kind === 'tabs' && hasTab(child, node, element, layout?.showsOnlyListed);
      // The screen that a stack starts with is never presented, and neither is a tab.
      const own = kind === 'stack' && child !== start ? sheetKeysOf(node) : undefined;
      const inherited = child === (start ?? children[0]) ? around : undefined;
      const drafted = this.#draftChild(child, node, {
        sheet: inherited?.sheet ?? own,
        isTabRoot: isTab || (inherited?.isTabRoot ?? false),
      });
      if (!drafted) continue;
      if (kind === 'tabs' && !isTab) this.hidden.push(drafted);
      else shown.set(child, { ...drafted, node: { ...drafted.node, name: names.take(node.name) } });
    }
    const inside = [...shown.values()];
    const nameOf = (child: RouteNode | undefined): string | undefined =>
      child && shown.get(child)?.node.name;
    const navigator = {
      kind,
      screens: inside.map(({ node }) => node),
      beneath: nameOf(route.anchor),
      initial: nameOf(kind === 'stack' ? start : initial),
    };
    const first = (start && shown.get(start)) ?? inside[0];
    return { name, navigator, inside, first: first?.first };
  }

  #draftChild(child: RouteNode, node: ScreenNode, around: Surroundings): Drafted | undefined {
    if (child.children) {
      const { navigator, inside, first } = this.draft(child, node.name, around);
      return first && { node: { ...node, navigator }, first, inside };
    }
    const page = this.#pageOf(child);
    // A screen that several groups share belongs to the one that a link opens it in.
    const isOwn = this.#leaves.find((leaf) => leaf.page === page)?.node === child;
    if (!page || (!isOwn && !around.isTabRoot)) return undefined;
    return { node, first: this.#makeScreen(page, node, around.sheet), inside: [] };
  }

  #nodeOf(child: RouteNode, { layout }: RouteNode, listed: ScreenElement | undefined): ScreenNode {
    const page = this.#pageOf(child);
    const own = ownOptionsOf(page?.component ?? child.layout?.component, this.#notes);
    const options = mergedOptions([layout?.screenOptions, listed?.element.get('options'), ...own]);
    const label = options.get('drawerLabel') ?? (listed && labelIn(listed.element));
    if (label) options.set('tabBarLabel', label);
    const place = listed?.place ?? page?.place ?? startOfFile(child.path ?? '');
    return {
      name: labelOf(child),
      place,
      links: [],
      options,
      navigator: child.children && { screens: [] },
    };
  }

  #pageOf(node: RouteNode): Page | undefined {
    return this.#leaves.find((leaf) => leaf.node === node)?.page;
  }

  #hasScreens(node: RouteNode): boolean {
    return node.children?.some((it) => this.#hasScreens(it)) ?? this.#pageOf(node) !== undefined;
  }
}

function elementsOf({ layout, children = [] }: RouteNode): Map<RouteNode, ScreenElement> {
  const elements = new Map<RouteNode, ScreenElement>();
  for (const [name, element] of layout?.screens ?? []) {
    const child = childNamed(name, children);
    if (child) elements.set(child, element);
  }
  return elements;
}

/** Those that the layout lists, and then the rest: an index, fixed paths, and shorter names first. */
function inOrder(route: RouteNode, listed: ReadonlyMap<RouteNode, unknown>): RouteNode[] {
  const rankOf = (child: RouteNode): number => {
    if (child === route.anchor) return 0;
    if (!partsOf(child.name.split('/')).every(isLiteral)) return 3;
    return child.name === 'index' || isGroup(child.name) ? 1 : 2;
  };
  const rest = (route.children ?? [])
    .filter((child) => !listed.has(child))
    .sort((a, b) => rankOf(a) - rankOf(b) || a.name.length - b.name.length);
  return [...listed.keys(), ...rest];
}

/** Whether it is, or holds, the screen at its layout's own path. */
function isIndex({ name, children }: RouteNode): boolean {
  return partsOf(name.split('/')).length === 0 && (children?.some(isIndex) ?? true);
}

function labelOf({ name }: RouteNode): string {
  return pascalCase(name.replace(/(^|\/)index$/, '')) || 'Home';
}

function hasTab(
  child: RouteNode,
  node: ScreenNode,
  listed: ScreenElement | undefined,
  showsOnlyListed: boolean | undefined,
): boolean {
  if (child.name === NOT_FOUND || (showsOnlyListed && !listed)) return false;
  return !isTabHidden(node, listed?.element);
}
