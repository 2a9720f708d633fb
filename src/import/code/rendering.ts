import { Node, SyntaxKind } from 'ts-morph';
import { Notes } from '../notes.ts';
import { exportLoadedBy } from './component.ts';
import { descendantsOfKind } from './descendants.ts';
import type { Expression } from './expression.ts';
import { itemsOf } from './items.ts';
import {
  declarationOf,
  elementsBelow,
  functionParts,
  isComponentName,
  isFunction,
  openingTag,
  tagName,
  unwrap,
} from './syntax.ts';
import { componentsGivenTo } from './wrappers.ts';

/** The elements of one kind that some code renders, itself or through other components. */
export interface Rendered {
  readonly found: readonly Expression[];
  /** What it renders around and beside them. */
  readonly others: readonly Node[];
}

const NOTHING: Rendered = { found: [], others: [] };
const DRAWS_NOTHING = /^(Fragment|Suspense|StrictMode)$/;
const MAX_WRAPPERS = 10;

/** Looks for one kind of element, through wrappers, `lazy` and components in between. */
export class RenderSearch {
  readonly #isWanted: (element: Node) => boolean;
  readonly #isBarrier: (element: Node) => boolean;
  /** Components that lead to nothing, each with the depth to which that is known. */
  readonly #deadEnds = new Map<Node, number>();

  /** Nothing inside a barrier is looked at. */
  constructor(isWanted: (element: Node) => boolean, isBarrier: (element: Node) => boolean) {
    this.#isWanted = isWanted;
    this.#isBarrier = isBarrier;
  }

  /** `depth` is the number of components that may stand between it and what is found. */
  inComponent(component: Expression, depth: number, props?: Expression): Rendered {
    // Most of what a screen draws has nothing to do with routes, so nothing in it is reported.
    const bodies = bodiesOf(component.reportingTo(new Notes()));
    const { found, others } = joined(bodies.map((body) => this.#inBody(body, depth, props)));
    return { found: found.map((it) => it.reportingTo(component.notes)), others };
  }

  /** As `inComponent`, for the inside of an element or a function. */
  inside(
    code: Expression,
    depth: number,
    mayInsert: (slot: Node) => boolean = () => true,
  ): Rendered {
    const { node } = code;
    const elements = elementsBelow(node).filter((it) => this.#isShown(it, node));
    const results = elements.map((it) => this.#inElement(code.at(it), depth));
    const slots =
      depth > 0 ? slotsOf(node).filter((it) => mayInsert(it) && this.#isShown(it, node)) : [];
    const inserted = slots.flatMap((slot) => elementsFromElsewhere(code, slot));
    const rendered = joined([
      ...results,
      ...inserted.map((value) => this.#inValue(value, depth - 1)),
    ]);
    if (rendered.found.length === 0) return NOTHING;
    const leading = elements.filter((_, index) => results[index]?.found.length);
    const owners = leading.map((it) => it.getFirstAncestor(isFunction));
    // An element of another function, such as a tab's icon, is not drawn beside what is found.
    const others = elements.filter(
      (it) =>
        !leading.some((outer) => outer.containsRange(it.getPos(), it.getEnd())) &&
        isDrawn(it) &&
        owners.includes(it.getFirstAncestor(isFunction)),
    );
    return { found: rendered.found, others: [...others, ...rendered.others] };
  }

  #inBody(body: Expression, depth: number, props: Expression | undefined): Rendered {
    if ((this.#deadEnds.get(body.node) ?? -1) >= depth) return NOTHING;
    const rendered = this.inside(body.calledWith(props ? [props] : []), depth, namesElements);
    if (rendered.found.length === 0) this.#deadEnds.set(body.node, depth);
    return rendered;
  }

  #inValue(value: Expression, depth: number): Rendered {
    const own = openingTag(value.node) ? this.#inElement(value, depth) : NOTHING;
    const isClosed = this.#isWanted(value.node) || this.#isBarrier(value.node);
    return isClosed ? own : joined([own, this.inside(value, depth, namesElements)]);
  }

  #inElement(element: Expression, depth: number): Rendered {
    const { node } = element;
    if (this.#isWanted(node)) return { found: [element], others: [] };
    const tag = openingTag(node)?.getTagNameNode();
    if (!tag || depth === 0 || !isComponentName(tagName(node))) return NOTHING;
    return this.inComponent(element.at(tag), depth - 1, element);
  }

  /** False inside what is found, inside a barrier, and in a component that `root` only declares. */
  #isShown(node: Node, root: Node): boolean {
    for (let outer = node.getParent(); outer && outer !== root; outer = outer.getParent()) {
      if (this.#isWanted(outer) || this.#isBarrier(outer) || declaresComponent(outer)) return false;
    }
    return true;
  }
}

/** The functions and classes that a component is made of: its own, and those that it wraps or loads. */
export function bodiesOf(component: Expression, wrappers = 0): Expression[] {
  if (wrappers > MAX_WRAPPERS) return [];
  const inner = (it: Expression): Expression[] => bodiesOf(it, wrappers + 1);
  return component.outcomes().flatMap(({ value }) => {
    const steps = value.steps();
    const loaded = exportLoadedBy(value);
    if (loaded) {
      return inner(value.at(Node.isVariableDeclaration(loaded) ? loaded.getNameNode() : loaded));
    }
    const last = steps.at(-1) ?? value;
    const isBody = isFunction(last.node) || Node.isClassDeclaration(last.node);
    return [...steps.flatMap(componentsGivenTo).flatMap(inner), ...(isBody ? [last] : [])];
  });
}

/** Where code can put in elements that are written elsewhere: `{children}`, `return renderTabs()`. */
function slotsOf(node: Node): Node[] {
  const betweenTags = descendantsOfKind(node, SyntaxKind.JsxExpression).filter(
    (it) => !Node.isJsxAttribute(it.getParent()),
  );
  return [...betweenTags, ...(functionParts(node)?.results ?? [])].flatMap(sidesOf);
}

function sidesOf(slot: Node): Node[] {
  const node = unwrap(slot);
  if (Node.isConditionalExpression(node))
    return [node.getWhenTrue(), node.getWhenFalse()].flatMap(sidesOf);
  return Node.isBinaryExpression(node) ? sidesOf(node.getRight()) : [node];
}

/** Working out every value that an app's components show would take minutes, and few are elements. */
function namesElements(slot: Node): boolean {
  const name = Node.isCallExpression(slot) ? slot.getExpression() : slot;
  const declaration = Node.isIdentifier(name) ? declarationOf(name) : undefined;
  return declaration !== undefined && elementsBelow(declaration).length > 0;
}

function elementsFromElsewhere(code: Expression, slot: Node): Expression[] {
  return itemsOf(code.reportingTo(new Notes()).at(slot))
    .map((item) => item.resolved().reportingTo(code.notes))
    .filter(({ node }) => openingTag(node) && !node.getAncestors().includes(code.node));
}

function declaresComponent(node: Node): boolean {
  const isDeclaration = Node.isVariableDeclaration(node) || Node.isFunctionDeclaration(node);
  return isDeclaration && isComponentName(node.getName() ?? '');
}

function isDrawn(element: Node): boolean {
  const isProp = element.getFirstAncestorByKind(SyntaxKind.JsxAttribute) !== undefined;
  return !isProp && !DRAWS_NOTHING.test(tagName(element));
}

function joined(results: readonly Rendered[]): Rendered {
  const found = results.flatMap((it) => it.found);
  return {
    found: found.filter(({ node }, index) => found.findIndex((it) => it.node === node) === index),
    others: results.flatMap((it) => it.others),
  };
}
