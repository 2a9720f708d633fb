import { Node } from 'ts-morph';
import { listOf } from '../../diagnostics/diagnostic.ts';
import { bodyOf, type Component, componentOf, mayLoad } from '../code/component.ts';
import type { Expression } from '../code/expression.ts';
import { childrenOf } from '../code/items.ts';
import { loadedFile } from '../code/modules.ts';
import { isComponentName, openingTag, tagName } from '../code/syntax.ts';
import { isTellingName } from './page-names.ts';
import {
  isRedirectElement,
  type Redirect,
  redirectOfComponent,
  redirectOfElement,
} from './redirect.ts';
import { reportWrapper } from './reports.ts';

/** What a route renders: a component, a redirect, or neither. */
export interface Content {
  readonly component?: Component | undefined;
  readonly redirect?: Redirect | undefined;
}

const HTML_TAG = /^[a-z]/;

/** React Router 5 gives these to every page, and `validate --views` finds the pages that use them. */
const ROUTER_PROP = /^(key|match|location|history)$/;

export function contentOfComponent(component: Expression, matchedPath?: string): Content {
  const redirect = redirectOfComponent(component, undefined, matchedPath);
  return redirect ? { redirect } : contentShowing(component);
}

export function contentOfElement(stated: Expression, matchedPath?: string): Content {
  const element = pageIn(stated);
  if (!element) return {};
  const tagNode = openingTag(element.node)?.getTagNameNode();
  const tag = tagNode ? element.at(tagNode) : element;
  const redirect =
    redirectOfElement(element, matchedPath) ?? redirectOfComponent(tag, element, matchedPath);
  if (redirect) return { redirect };
  reportProps(element);
  return contentShowing(tag);
}

function contentShowing(expression: Expression): Content {
  const named = componentOf(expression);
  const component = named.export ? named : (loadedByOwner(expression) ?? named);
  if (component.name === 'Outlet') return {};
  return { component: { ...component, name: component.name ?? declaredNameOf(component) } };
}

/** The name of the function or class behind an export such as `export default memo(Home)`. */
export function declaredNameOf(component: Component): string | undefined {
  const body = bodyOf(component);
  const name = body && Node.hasName(body) ? body.getName() : '';
  return isTellingName(name) ? name : undefined;
}

/** The component of `Home.Component`, where a helper makes `Home` from `() => import()`. */
function loadedByOwner(expression: Expression): Component | undefined {
  const owners = expression.steps().flatMap((step) => {
    const { node } = step;
    const isMember = Node.isPropertyAccessExpression(node) && node.getName() === 'Component';
    return isMember ? step.at(node.getExpression()) : [];
  });
  const loader = owners.find((owner) => owner.steps().filter(mayLoad).some(loadedFile));
  return loader && componentOf(loader);
}

/** The page itself, without the elements that only wrap it. */
function pageIn(element: Expression): Expression | undefined {
  const branches = element.branches().map((branch) => branch.resolved());
  const [page = branches[0], ...others] = branches.filter(({ node }) => !isRedirectElement(node));
  for (const other of others) {
    other.notes.leftOut(
      other.place,
      'A route has one view, so this other side of a condition is not imported.',
      'Move the condition into the view, or declare a guard.',
    );
  }
  const wrapped = page && wrappedComponentOf(page);
  if (!wrapped) return page;
  const name = tagName(page.node);
  if (name !== '' && name !== 'Suspense') reportWrapper(name, page.place, page.notes);
  return pageIn(wrapped);
}

/** The only child of an element, if neither of them is an HTML tag. */
function wrappedComponentOf(element: Expression): Expression | undefined {
  if (HTML_TAG.test(tagName(element.node))) return undefined;
  const [child, ...others] = childrenOf(element);
  if (!child || others.length > 0) return undefined;
  const name = tagName(child.resolved().node);
  return name === '' || HTML_TAG.test(name) ? undefined : child;
}

function reportProps({ node, place, notes }: Expression): void {
  const props = (openingTag(node)?.getAttributes() ?? [])
    .map((it) => (Node.isJsxAttribute(it) ? it.getNameNode().getText() : spreadName(it)))
    .filter((name) => name !== '' && !ROUTER_PROP.test(name));
  if (props.length === 0 || !isComponentName(tagName(node))) return;
  notes.leftOut(
    place,
    `A view is given only its params, and not ${listOf(props, 'or')}.`,
    'Wrap the component in a view that passes them.',
  );
}

/** Empty for the spread that passes on what a `render` function is given. */
function spreadName(spread: Node): string {
  const name = spread.getText().slice('{'.length, -'}'.length).trim();
  const parameter = spread.getFirstAncestor(Node.isArrowFunction)?.getParameters()[0];
  return name === `...${parameter?.getName()}` ? '' : name;
}
