import { Node } from 'ts-morph';
import type { Place } from '../../diagnostics/place.ts';
import { bodyOf } from '../code/component.ts';
import type { Entry, Expression } from '../code/expression.ts';
import { childrenOf, itemsOf } from '../code/items.ts';
import { calleeName, openingTag, tagName } from '../code/syntax.ts';
import { type Content, contentOfComponent, contentOfElement } from './content.ts';
import { routersIn } from './inner-routers.ts';
import { reachPath } from './path-place.ts';
import { redirectOfLoader } from './redirect.ts';
import { keysOtherThan, reportCaseSensitive, reportKeys } from './reports.ts';
import { contentOfLazy } from './route-module.ts';

/** A route of React Router 6 or later: an object, a `<Route>` element, or an entry of routes.ts. */
export interface RouteNode extends Content {
  readonly place: Place;
  readonly id: string | undefined;
  /** Absent on a route that only groups its children. Empty on an index route. */
  readonly path: string | undefined;
  readonly children: readonly RouteNode[];
  /** Whether the children are in a `<Routes>` of its component, where paths start afresh. */
  readonly hasOwnRoutes?: boolean;
}

const READ_KEYS = /^(id|key|path|index|children|element|Component|lazy|caseSensitive)$/;

export function readRoutes(
  routes: readonly Expression[],
  enclosing: readonly Node[] = [],
): RouteNode[] {
  return routes.flatMap((route) => readRoute(route, enclosing) ?? []);
}

/** The routes that a `<Routes>` element or a call such as `useRoutes` is given. */
export function routesGivenTo(consumer: Expression): Expression[] {
  if (!Node.isCallExpression(consumer.node)) return childrenOf(consumer);
  const [routes] = consumer.node.getArguments();
  return routes ? itemsOf(consumer.at(routes)) : [];
}

/** An app's own component may be called Routes too, and then has no children. */
export function rendersRoutes(node: Node): boolean {
  if (calleeName(node) === 'useRoutes') return true;
  return Node.isJsxElement(node) && /^(Sentry|Faro)?Routes$/.test(tagName(node));
}

function readRoute(route: Expression, enclosing: readonly Node[]): RouteNode | undefined {
  const { node } = route.resolved();
  const isRoute = !enclosing.includes(node) && (!openingTag(node) || tagName(node) === 'Route');
  const entries = isRoute ? route.entries() : undefined;
  if (!entries) return route.notes.unreadable(route.place, 'these routes');
  const value = (key: string): Expression | undefined => entries.get(key)?.value;
  const stated = value('path') ?? value('index');
  const place = stated ? reachPath(stated) : route.resolved().place;
  const path = value('path')?.textOrReport('this path, and so its routes,');
  if (entries.has('path') && path === undefined) return undefined;
  reportCaseSensitive(entries.get('caseSensitive'));

  const list = value('children');
  const children = list ? itemsOf(list) : childrenOf(route);
  const content = contentOf(entries, children.length > 0, route);
  // Only a route that ends in a splat can render further routes.
  const mayHoldRoutes = path?.endsWith('*') && !content.redirect;
  const body = content.component && bodyOf(content.component);
  const code = [value('element')?.resolved(), body && route.at(body)].flatMap((it) => it ?? []);
  const routers = mayHoldRoutes ? routersIn(code, rendersRoutes) : [];
  children.push(...routers.flatMap(routesGivenTo));
  return {
    ...content,
    place,
    id: value('id')?.textOrReport('this ID'),
    path: path ?? (value('index')?.literal() === true ? '' : undefined),
    children: readRoutes(children, [...enclosing, node]),
    hasOwnRoutes: routers.length > 0,
  };
}

function contentOf(
  entries: ReadonlyMap<string, Entry>,
  hasChildren: boolean,
  { notes }: Expression,
): Content {
  const value = (key: string): Expression | undefined => entries.get(key)?.value;
  const loader = hasChildren || entries.has('action') ? undefined : value('loader');
  const redirect = loader && redirectOfLoader(loader);
  if (redirect) return { redirect };
  reportKeys(keysOtherThan(READ_KEYS, entries), notes);

  const [component, element, lazy] = [value('Component'), value('element'), value('lazy')];
  // What a route states itself goes before what it loads.
  const loaded = lazy ? contentOfLazy(lazy, hasChildren) : {};
  if (loaded.redirect) return loaded;
  if (component) return contentOfComponent(component);
  return element ? contentOfElement(element) : loaded;
}
