import { quote } from '../../diagnostics/diagnostic.ts';
import type { DraftPath, Screen, SheetKeys } from '../draft.ts';
import { Names, pascalCase } from '../names.ts';
import { Notes } from '../notes.ts';
import { shapeOf, variantsOf, withoutInnerOptionals } from '../paths.ts';
import { viewOf } from '../view.ts';
import { mergeParams } from './merge-params.ts';
import { reportLinksIntoModal, reportNavigatorParams, reportSpelling } from './reports.ts';
import { sheetKeysOf, titleOf } from './screen-options.ts';
import { listedParamsOf, paramsOf } from './screen-params.ts';
import { fullPatternOf, type Prefix } from './screen-paths.ts';
import { firstNameIn, type Navigator, type ScreenNode } from './screen-tree.ts';

/** A screen of the tree, with what it became. */
export interface Drafted {
  readonly node: ScreenNode;
  /** The manifest's screen. For a navigator, it is the screen that the navigator starts with. */
  readonly first: Screen;
  readonly inside: readonly Drafted[];
}

interface Surroundings {
  readonly prefix: Prefix | undefined;
  /** The name of the screen that shows this navigator. */
  readonly owner: string;
  /** The presentation of a modal navigator, which passes to its first screen. */
  readonly sheet: SheetKeys | undefined;
  /** Whether this navigator's first screen is the root of a tab. */
  readonly startsTab: boolean;
}

/** A screen of the manifest, and the first screen of the tree that it stands for. */
interface Occurrence {
  readonly screen: Screen;
  readonly node: ScreenNode;
}

/** Turns a tree of navigators into the flat list of a manifest. */
export class ScreenDrafter {
  readonly screens: Screen[] = [];
  readonly #names = new Names('Screen');
  readonly #byWrittenName = new Map<string, Occurrence[]>();
  readonly #tabRoots = new Set<Screen>();
  readonly #notes: Notes;

  constructor(notes: Notes) {
    this.#notes = notes;
  }

  draftNavigator(navigator: Navigator, around: Surroundings): Drafted[] {
    const firstName = firstNameIn(navigator);
    return navigator.screens.flatMap((node) => {
      const isFirst = node.name === firstName;
      // The first screen of a stack is never presented, whatever its own options say.
      const sheet = isFirst ? around.sheet : sheetKeysOf(node);
      const startsTab = navigator.isTabBar || (isFirst && around.startsTab);
      return this.#draft(node, { ...around, sheet, startsTab }, isFirst) ?? [];
    });
  }

  #draft(node: ScreenNode, around: Surroundings, isFirst: boolean): Drafted | undefined {
    const notes = this.#notes;
    const isNavigator = Boolean(node.navigator?.screens.length);
    // A navigator's params count only where its path holds them.
    const isUsed = !isNavigator || node.links.some(({ path }) => path);
    const params = paramsOf(node, isUsed ? notes : new Notes());
    const patterns = node.links.map((it) =>
      fullPatternOf(it, around.prefix, node.name, params, notes),
    );
    const paths = node.links.flatMap(({ path }, index) => {
      const pattern = patterns[index];
      if (!pattern || !path) return [];
      return withoutInnerOptionals({ parts: pattern.parts, place: path.place }, notes);
    });
    if (!node.navigator || !isNavigator) {
      const screen = { name: node.name, place: node.place, paths, params, sheet: around.sheet };
      return { node, first: this.#add(screen, node, around, isFirst), inside: [] };
    }
    const prefix = patterns.length > 0 ? patterns[0] : around.prefix;
    const inside = this.draftNavigator(node.navigator, { ...around, prefix, owner: node.name });
    const first = firstOf(node.navigator, inside);
    if (!first) return undefined;
    // A navigator's own path opens its first screen, unless a screen inside has that path.
    const taken = new Set(screensOf(inside).flatMap((it) => it.paths.flatMap(shapesOf)));
    const free = paths.filter(({ parts }) => !taken.has(shapeOf(parts)));
    first.paths.push(...free);
    if (free.length > 0) addMissingParams(first, params);
    if (around.sheet && !isFirst) reportLinksIntoModal(screensOf(inside), first, notes);
    reportNavigatorParams(node, params, screensOf(inside), notes);
    return { node, first, inside };
  }

  /** A screen that several stacks list is one route, which any stack can show. */
  #add(bare: Screen, node: ScreenNode, around: Surroundings, isFirst: boolean): Screen {
    const { name, place } = bare;
    const view = viewOf(node.component, name, node.place, this.#notes);
    const draft = { ...bare, view, listedParams: listedParamsOf(node) };
    const namesakes = this.#byWrittenName.get(name) ?? [];
    const same = namesakes.find(
      (it) =>
        isSameScreen(it, { screen: draft, node }, isFirst) &&
        // A route is the root of one tab at most.
        !(around.startsTab && this.#tabRoots.has(it.screen)),
    );
    if (same) this.#merge(same.screen, draft);
    const fallback = namesakes.length > 0 ? pascalCase(`${around.owner} ${name}`) : name;
    const screen = same?.screen ?? {
      ...draft,
      name: this.#names.keep(name, fallback, place, this.#notes),
      writtenName: name,
      title: titleOf(node, 'headerTitle'),
    };
    if (around.startsTab) this.#tabRoots.add(screen);
    if (same) return screen;
    if (screen.name === name) reportSpelling(screen, this.#notes);
    this.screens.push(screen);
    this.#byWrittenName.set(name, [...namesakes, { screen, node }]);
    return screen;
  }

  #merge(screen: Screen, other: Screen): void {
    const name = quote(screen.name);
    const [path] = other.paths;
    if (path && screen.paths.length > 0) {
      this.#notes.changed(
        path.place,
        `${name} is in several navigators, and all of its links will open it in the first.`,
        'To open this path in another tab, give it a route of its own with the same view.',
      );
    }
    screen.paths.push(...other.paths);
    mergeParams(screen, other, this.#notes);
    if (Boolean(screen.sheet) === Boolean(other.sheet)) return;
    this.#notes.changed(
      screen.sheet ? screen.place : other.place,
      `${name} is a modal here, and is pushed in another navigator, so it is imported as a route.`,
      'To present it too, add a sheet with the same view.',
    );
    screen.sheet = undefined;
  }
}

export function firstOf(navigator: Navigator, inside: readonly Drafted[]): Screen | undefined {
  const name = firstNameIn(navigator);
  return inside.find(({ node }) => node.name === name)?.first;
}

export function screensOf(drafted: readonly Drafted[]): Screen[] {
  return drafted.flatMap(({ first, inside }) => (inside.length > 0 ? screensOf(inside) : first));
}

function addMissingParams(screen: Screen, params: Screen['params']): void {
  for (const [name, param] of params) {
    if (!screen.params.has(name)) screen.params.set(name, param);
  }
}

/** Whether the components and the path params agree, as far as both are known. */
function isSameScreen(a: Occurrence, b: Occurrence, isFirst: boolean): boolean {
  const pathParams = ({ screen }: Occurrence): string | undefined =>
    screen.paths[0]?.parts.flatMap(({ kind, text }) => (kind === 'literal' ? [] : text)).join();
  const shown = ({ screen, node }: Occurrence): unknown =>
    screen.view ? JSON.stringify(screen.view) : node.component?.declaration;
  const agree = (left: unknown, right: unknown): boolean =>
    left === undefined || right === undefined || left === right;
  // Stacks often start with different screens of one name, such as "List".
  if (isFirst && (shown(a) === undefined || shown(b) === undefined)) return false;
  return agree(shown(a), shown(b)) && agree(pathParams(a), pathParams(b));
}

function shapesOf({ parts }: DraftPath): string[] {
  return variantsOf(parts).map(shapeOf);
}
