import { Node, SyntaxKind } from 'ts-morph';
import type { Place } from '../../diagnostics/place.ts';
import { placeOf } from '../../targets/typescript/project.ts';
import type { Expression } from './expression.ts';
import { isComponentName, isFunction, libraryName, openingTag, writtenChildren } from './syntax.ts';

/** A function such as `withTheme`, or an element, around a component. */
export interface Wrapper {
  readonly name: string;
  readonly place: Place;
}

interface Wrapped {
  readonly inner: Expression;
  readonly wrappers: readonly Wrapper[];
}

/** The component inside `wrap(Inner)`, `() => Inner` or `(props) => <Frame><Inner /></Frame>`. */
export function wrappedBy(component: Expression): Wrapped | undefined {
  for (const step of component.steps()) {
    const wrapped = insideCall(step) ?? insideFunction(step);
    if (wrapped) return wrapped;
  }
  return undefined;
}

/** The arguments of a call that could be components. */
export function componentsGivenTo(call: Expression): Expression[] {
  if (!Node.isCallExpression(call.node)) return [];
  return call.node
    .getArguments()
    .map((argument) => call.at(argument))
    .filter(({ node }) => {
      if (isFunction(node) || Node.isCallExpression(node)) return true;
      return isComponentName(libraryName(node));
    });
}

function insideCall(call: Expression): Wrapped | undefined {
  const [inner] = componentsGivenTo(call);
  if (!inner) return undefined;
  let callee = call.node;
  while (Node.isCallExpression(callee)) callee = callee.getExpression();
  const wrappers = addsOnlySuspense(call) ? [] : [{ name: libraryName(callee), place: call.place }];
  return { inner, wrappers };
}

function addsOnlySuspense(call: Expression): boolean {
  const made = call.resolved();
  const hasStatements = made.node
    .getDescendantsOfKind(SyntaxKind.Block)
    .some((it) => it.getStatements().length > 1);
  const wrappers = hasStatements ? undefined : insideFunction(made)?.wrappers;
  return wrappers?.every(({ name }) => name === 'Suspense') ?? false;
}

function insideFunction(component: Expression): Wrapped | undefined {
  const result = isFunction(component.node) ? component.call([]) : undefined;
  if (!result || result.known) return undefined;
  const wrappers: Wrapper[] = [];
  let element = result.node;
  for (let child = onlyChild(element); child; child = onlyChild(element)) {
    const tag = openingTag(element)?.getTagNameNode();
    if (tag) wrappers.push({ name: libraryName(tag), place: placeOf(tag) });
    element = child;
  }
  const tag = openingTag(element)?.getTagNameNode();
  const isPlain = Node.isJsxElement(element) ? false : isComponentName(libraryName(tag ?? element));
  if (!isPlain) return undefined;
  const ownProps = openingTag(element)?.getAttributes().filter(Node.isJsxAttribute) ?? [];
  // A function that gives props of its own is part of the screen, as any other wrapper is.
  if (ownProps.length > 0) wrappers.push({ name: '', place: placeOf(element) });
  return { inner: result.at(tag ?? element), wrappers };
}

function onlyChild(element: Node): Node | undefined {
  const [child, ...others] = writtenChildren(element);
  return child && others.length === 0 && openingTag(child) ? child : undefined;
}
