import { Node, type SourceFile } from 'ts-morph';
import { calleeName, descendants, openingTag, tagName } from '../../code/syntax.ts';
import { rendersRoutes } from '../route-tree.ts';

/** These have a `<Switch>` or a `<Route>` too, with other rules. */
const OTHER_ROUTER =
  /^(wouter|preact-(router|iso)|@solidjs\/router|@reach\/router|react-native-router-flux)/;

const ROUTE_TAG = /Route$|^Route(With|Wrapper)/;

/** The props that only version 6 and later have. */
const LATER_PROP = /^(element|Component|index|lazy|loader)$/;

export function usesOtherRouter(file: SourceFile): boolean {
  return file.getImportDeclarations().some((it) => OTHER_ROUTER.test(it.getModuleSpecifierValue()));
}

/** A `<Switch>`, a call of `renderRoutes`, or a route of version 5 that stands alone. */
export function isRouter(node: Node): boolean {
  return isSwitch(node) || rendersConfig(node) || isLoneRoute(node);
}

/** A toggle is often called Switch too. */
export function isSwitch(node: Node): boolean {
  if (!Node.isJsxElement(node) || !tagName(node).endsWith('Switch')) return false;
  const name = node.getOpeningElement().getTagNameNode().getText().split('.')[0];
  const isImported = node
    .getSourceFile()
    .getImportDeclarations()
    .filter((it) => it.getModuleSpecifierValue().startsWith('react-router'))
    .some((it) => descendants(it, (part) => part.getText() === name).length > 0);
  return isImported || descendants(node, hasRouteTag).length > 0;
}

/** An app's own function may have this name, and is then followed like any other. */
export function rendersConfig(node: Node): boolean {
  if (calleeName(node) !== 'renderRoutes') return false;
  return node.getSourceFile().getImportDeclaration('react-router-config') !== undefined;
}

/** `<Route>`, or a wrapper such as `<PrivateRoute>`. */
export function hasRouteTag(node: Node): boolean {
  return ROUTE_TAG.test(tagName(node));
}

export function propOf(element: Node, name: string): Node | undefined {
  return openingTag(element)?.getAttribute(name);
}

/** Whether this is the `<Route>` inside a wrapper, which gets its path from the wrapper's props. */
export function passesPathOn(route: Node): boolean {
  if (!/^path=\{((this\.)?props\.)?path\}$/.test(propOf(route, 'path')?.getText() ?? '')) {
    return false;
  }
  const statement = route.getAncestors().at(-2);
  const wrapper = statement?.getFirstDescendant(Node.isIdentifier)?.getText() ?? '';
  return ROUTE_TAG.test(wrapper);
}

function isLoneRoute(node: Node): boolean {
  if (!hasRouteTag(node) || passesPathOn(node)) return false;
  const attributes = openingTag(node)?.getAttributes() ?? [];
  const names = attributes.filter(Node.isJsxAttribute).map((it) => it.getNameNode().getText());
  if (names.some((name) => LATER_PROP.test(name)) || node.getFirstAncestor(rendersRoutes)) {
    return false;
  }
  const children = Node.isJsxElement(node) ? node.getJsxChildren().filter(openingTag) : [];
  const hasContent =
    names.some((name) => /^(component|render)$/.test(name)) ||
    children.some((child) => !hasRouteTag(child));
  return names.includes('path') && hasContent;
}
