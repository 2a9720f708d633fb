import { Node, type SourceFile } from 'ts-morph';
import { Expression } from '../code/expression.ts';
import { bodiesOf, RenderSearch } from '../code/rendering.ts';
import { elementsBelow, isFunction, openingTag, tagName } from '../code/syntax.ts';
import type { Codebase } from '../codebase.ts';
import { Notes } from '../notes.ts';
import { FILE_ENDING } from '../script-file.ts';
import { type StaticUse, staticUsesIn } from './static-uses.ts';

export const NAVIGATOR_TAG = /<(\w+\.)?Navigator\b/;
export const CONTAINER_TAG = /<\w*NavigationContainer\b/;

const PARAM_LIST = /\b(type|interface) \w*Params?List\b/;
const CONTAINER_NAME = /NavigationContainer$/;

/** How many components may stand between a container and its navigator. */
const CONTAINER_DEPTH = 8;

/** A `<NavigationContainer>`, with the props that its own component is given. */
export interface Container {
  readonly element: Expression;
  readonly navigators: readonly Expression[];
}

/** What a project has of React Navigation, found once for all the ways to read it. */
export class NavigationCode {
  /** Each `<X.Navigator>`. */
  readonly navigators: readonly Node[];
  readonly containers: readonly Container[];
  readonly staticUses: readonly StaticUse[];
  readonly filesWithParamLists: readonly SourceFile[];
  /** A navigator inside another container belongs to a tree of its own. */
  readonly search = new RenderSearch(isNavigator, isContainer);

  static readonly #byCodebase = new WeakMap<Codebase, NavigationCode>();

  /** Adds its files before any is read, since a file that is added later restarts the compiler. */
  static load(codebase: Codebase): void {
    if (NavigationCode.#byCodebase.has(codebase)) return;
    for (const sign of [NAVIGATOR_TAG, CONTAINER_TAG, PARAM_LIST]) codebase.filesMatching(sign);
  }

  static of(codebase: Codebase): NavigationCode {
    const code = NavigationCode.#byCodebase.get(codebase) ?? new NavigationCode(codebase);
    NavigationCode.#byCodebase.set(codebase, code);
    return code;
  }

  private constructor(codebase: Codebase) {
    this.navigators = codebase
      .filesMatching(NAVIGATOR_TAG)
      .flatMap(elementsBelow)
      .filter(isNavigator);
    this.filesWithParamLists = codebase.filesMatching(PARAM_LIST);
    const elements = codebase
      .filesMatching(CONTAINER_TAG)
      .flatMap(elementsBelow)
      .filter(isContainer);
    const withUses = elements.map((node) => ({ node, uses: usesOfOwner(node, codebase) }));
    this.staticUses = staticUsesIn(codebase);
    const containers = withUses.map(({ node, uses }) => {
      const element = asUsed(node, uses);
      return { element, navigators: this.search.inside(element, CONTAINER_DEPTH).found };
    });
    // Routes.ios.tsx and Routes.android.tsx are one app.
    this.containers = containers.map((container) => {
      const twins = containers.filter((other) => isTwin(container, other));
      return { ...container, navigators: [container, ...twins].flatMap((it) => it.navigators) };
    });
  }
}

export function isNavigator(node: Node): boolean {
  return Node.isJsxElement(node) && tagName(node) === 'Navigator';
}

function isContainer(node: Node): boolean {
  return Node.isJsxElement(node) && CONTAINER_NAME.test(tagName(node));
}

function isTwin(a: Container, b: Container): boolean {
  const [pathA = '', pathB = ''] = [a, b].map(({ element }) => element.place.source.path);
  return pathA !== pathB && pathA.replace(FILE_ENDING, '') === pathB.replace(FILE_ENDING, '');
}

/** The elements that have the name of the component around a node. */
function usesOfOwner(node: Node, codebase: Codebase): Node[] {
  const owner = node
    .getAncestors()
    .findLast((it) => Node.isVariableDeclaration(it) || Node.isFunctionDeclaration(it));
  const name = owner?.getName();
  if (name === undefined || !/^\w+$/.test(name)) return [];
  const files = codebase.filesMatching(new RegExp(`<${name}\\b`));
  return files.flatMap(elementsBelow).filter((it) => tagName(it) === name);
}

/** A node, in whose scope its component's props are those of the first place that renders it. */
function asUsed(node: Node, uses: readonly Node[]): Expression {
  const owner = node.getAncestors().findLast(isFunction);
  for (const use of uses) {
    const element = new Expression(use, new Notes());
    const tag = openingTag(use)?.getTagNameNode();
    const body = tag && bodiesOf(element.at(tag)).find((it) => it.node === owner);
    if (body) return body.calledWith([element]).at(node);
  }
  return new Expression(node, new Notes());
}
