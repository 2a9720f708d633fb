import { Node, SyntaxKind } from 'ts-morph';
import { quote } from '../../diagnostics/diagnostic.ts';
import { placeOf } from '../../targets/typescript/project.ts';
import {
  calleeName,
  isFunction,
  openingTag,
  tagName,
  unwrap,
  writtenChildren,
} from '../code/syntax.ts';
import type { Codebase } from '../codebase.ts';
import type { Declared } from '../reader.ts';
import { IMPORTS_ROUTE_CONFIG } from './framework/index.ts';
import {
  hasRouteTag,
  isSwitch,
  passesPathOn,
  propOf,
  usesOtherRouter,
} from './version-5/markup.ts';

const HAS_ROUTE_ELEMENT = /<[\w.]*Route|<Redirect\b[^>]*\bfrom=/;
const HAS_PATH_KEY = /\b(path|index)['"]?\s*[:,]/;
const HAS_CONTENT_KEY = /\b(element|[cC]omponent|lazy|loader|render)['"]?\s*[:,(]/;
const CONTENT_KEYS = ['element', 'Component', 'component', 'lazy', 'loader', 'render'];

/** Every route that the project writes down, at the place of its path. */
export function declaredIn(codebase: Codebase): Declared[] {
  const withContent = new Set(codebase.pathsMatching(HAS_CONTENT_KEY));
  const configs = new Set(codebase.pathsMatching(IMPORTS_ROUTE_CONFIG));
  const paths = new Set([
    ...codebase.pathsMatching(HAS_ROUTE_ELEMENT),
    ...codebase.pathsMatching(HAS_PATH_KEY).filter((path) => withContent.has(path)),
    ...configs,
  ]);
  return [...paths].flatMap((path) => {
    const file = codebase.file(path);
    if (usesOtherRouter(file)) return [];
    return file.forEachDescendantAsArray().flatMap((node) => {
      const stated =
        pathOfElement(node) ??
        pathOfObject(node) ??
        (configs.has(path) ? pathOfHelper(node) : undefined);
      return stated ? [{ subject: subjectOf(stated, node), place: placeOf(stated) }] : [];
    });
  });
}

function pathOfElement(node: Node): Node | undefined {
  if (!openingTag(node)) return undefined;
  const parent = node.getParent();
  const isRoute = hasRouteTag(node) || tagName(node) === 'Redirect' || (parent && isSwitch(parent));
  if (!isRoute || passesPathOn(node) || onlyTestsPath(node)) return undefined;
  const prop = propOf(node, 'path') ?? propOf(node, 'from') ?? propOf(node, 'index');
  return Node.isJsxAttribute(prop) ? unwrap(prop.getInitializer() ?? prop) : undefined;
}

/** Outside a `<Switch>`, a route calls a function child whether or not it matches. */
function onlyTestsPath(route: Node): boolean {
  const [child] = writtenChildren(route);
  return child !== undefined && isFunction(unwrap(child)) && !route.getFirstAncestor(isSwitch);
}

/** A route has a path and something to render. A menu's entry has a `path` too, but no more. */
function pathOfObject(node: Node): Node | undefined {
  if (!Node.isObjectLiteralExpression(node)) return undefined;
  const property = node.getProperty('path') ?? node.getProperty('index');
  if (!property || !CONTENT_KEYS.some((key) => node.getProperty(key))) return undefined;
  const value = unwrap(
    property.asKind(SyntaxKind.PropertyAssignment)?.getInitializer() ?? property,
  );
  return node.getProperty('path') || Node.isTrueLiteral(value) ? value : undefined;
}

function pathOfHelper(node: Node): Node | undefined {
  if (!Node.isCallExpression(node) || !/^(route|index)$/.test(calleeName(node))) return undefined;
  const [first] = node.getArguments();
  return first && unwrap(first);
}

function subjectOf(path: Node, route: Node): string {
  const isIndex =
    Node.isJsxAttribute(path) || Node.isTrueLiteral(path) || calleeName(route) === 'index';
  if (isIndex) return 'This index route';
  return Node.isStringLiteral(path) ? `The route ${quote(path.getLiteralValue())}` : 'This route';
}
