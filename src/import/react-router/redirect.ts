import { Node, SyntaxKind } from 'ts-morph';
import type { Expression } from '../code/expression.ts';
import { calleeName, functionParts, tagName, unwrap } from '../code/syntax.ts';
import { pathTemplatesOf } from './path-template.ts';

export interface Redirect {
  /** The path that it leads to. Absent if that is known only at run time, or has a query. */
  readonly to: string | undefined;
}

/** A fragment, a query, a scheme or a host. */
const MORE_THAN_A_PATH = /#|\?[^/]|^\w+:|^\/\//;

export function isRedirectElement(node: Node): boolean {
  return /^(Navigate|Redirect)$/.test(tagName(node));
}

export function redirectOfElement(element: Expression, matchedPath?: string): Redirect | undefined {
  if (!isRedirectElement(element.node)) return undefined;
  return redirectTo(element.get('to'), matchedPath);
}

/** Where a loader leads, if it does nothing but redirect. */
export function redirectOfLoader(loader: Expression): Redirect | undefined {
  const value = loader.resolved();
  const result = onlyResultOf(value.node);
  if (!Node.isCallExpression(result) || !/^(redirect|replace)$/.test(calleeName(result))) {
    return undefined;
  }
  const [to] = result.getArguments();
  return redirectTo(to && value.at(to));
}

/** Where a component leads, if it does nothing but redirect. `element` holds its props. */
export function redirectOfComponent(
  component: Expression,
  element?: Expression,
  matchedPath?: string,
): Redirect | undefined {
  const result = onlyResultOf(component.resolved().node);
  if (!result || !isRedirectElement(result)) return undefined;
  const rendered = component.call(element ? [element] : []);
  return rendered && redirectOfElement(rendered, matchedPath);
}

function redirectTo(target: Expression | undefined, matchedPath?: string): Redirect {
  const path = target && pathnameOf(target.resolved(), target);
  const [to, ...others] = path ? pathTemplatesOf(path, matchedPath) : [];
  const isOnePath = to !== undefined && others.length === 0 && !MORE_THAN_A_PATH.test(to);
  return { to: isOnePath ? to : undefined };
}

/** A target may be an object. One that states its own query or fragment is more than a path. */
function pathnameOf(value: Expression, written: Expression): Expression | undefined {
  const { node } = value;
  if (!Node.isObjectLiteralExpression(node)) return written;
  const property = (key: string): Expression | undefined => {
    const initializer = node
      .getProperty(key)
      ?.asKind(SyntaxKind.PropertyAssignment)
      ?.getInitializer();
    return initializer && value.at(initializer);
  };
  return property('search')?.text() || property('hash')?.text() ? undefined : property('pathname');
}

/** What a function returns or throws, if all that it does before is to declare variables. */
function onlyResultOf(node: Node): Node | undefined {
  const parts = functionParts(node);
  const body = node.getFirstChildByKind(SyntaxKind.Block);
  if (!parts || node.getFirstDescendantByKind(SyntaxKind.AwaitExpression)) return undefined;
  if (!body) return parts.result;
  const statements = body.getStatements();
  const last = statements.at(-1);
  if (!statements.slice(0, -1).every(Node.isVariableStatement)) return undefined;
  const isExit = Node.isReturnStatement(last) || Node.isThrowStatement(last);
  const result = isExit ? last.getExpression() : undefined;
  return result && unwrap(result);
}
