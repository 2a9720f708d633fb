import { basename, dirname } from 'node:path';
import { Node } from 'ts-morph';
import type { Export } from '../draft.ts';
import type { Expression } from './expression.ts';
import { exportOf, loadedExport } from './modules.ts';
import { declarationOf, isComponentName, isFunction } from './syntax.ts';
import { type Wrapper, wrappedBy } from './wrappers.ts';

export interface Component {
  /** As the routing code calls it. */
  readonly name: string | undefined;
  readonly declaration: Node | undefined;
  /** Absent unless one of the app's own files exports it. */
  readonly export: Export | undefined;
  /** What the routing code puts around the export. */
  readonly wrappers?: readonly Wrapper[];
}

const MAX_WRAPPERS = 10;

/** The component that an expression names, loads or wraps. */
export function componentOf(expression: Expression): Component {
  const outermost = namedOrLoaded(expression);
  const wrappers: Wrapper[] = [];
  let component = outermost;
  for (let current = expression; !component.export && wrappers.length < MAX_WRAPPERS; ) {
    const wrapped = wrappedBy(current);
    if (!wrapped) break;
    wrappers.push(...wrapped.wrappers);
    current = wrapped.inner;
    component = namedOrLoaded(current);
  }
  if (!component.export) return outermost;
  return { ...component, name: component.name ?? outermost.name, wrappers };
}

function namedOrLoaded(expression: Expression): Component {
  const { node } = expression;
  const steps = expression.steps();
  const isNamed = Node.isIdentifier(node) || Node.isPropertyAccessExpression(node);
  const loaded = exportLoadedBy(expression);
  // These differ for a component that is passed on: the name may be that of a parameter or a
  // property, while the value is declared elsewhere.
  const ofName = isNamed ? declarationOf(node) : undefined;
  const ofValues = steps.map(({ node: value }) => declarationAround(value));
  const isNameExported = ofName !== undefined && exportOf(ofName) !== undefined;
  const ofValue = ofValues.slice(1).find(exportOf) ?? ofValues.at(-1);
  const declaration = loaded ?? (isNameExported ? ofName : ofValue);
  const exported = declaration && exportOf(declaration);

  const isPassedOn =
    !loaded && ofName !== undefined && !isNameExported && ofName !== ofValue && Boolean(exported);
  const nameInRoutes = isNamed && !isPassedOn ? node.getText().split('.').at(-1) : undefined;
  const names = [nameInRoutes, declaration?.getSymbol()?.getName(), moduleNameOf(exported)];
  return { name: names.find(isTellingName), declaration, export: exported };
}

/** The export that a component loads, at any step on the way to its value. */
export function exportLoadedBy(component: Expression): Node | undefined {
  return component.steps().filter(mayLoad).map(loadedExport).find(Boolean);
}

/** A loader, a call that is given one, or a `require`. */
export function mayLoad({ node }: Expression): boolean {
  const call = Node.isPropertyAccessExpression(node) ? node.getExpression() : node;
  if (!Node.isCallExpression(call)) return isFunction(node);
  const [first] = call.getArguments();
  return call.getExpression().getText() === 'require' || (first !== undefined && isFunction(first));
}

function declarationAround(value: Node): Node {
  const parent = value.getParent();
  return Node.isVariableDeclaration(parent) ? parent : value;
}

/** React Router's lazy modules all export `Component`, so that name tells nothing. */
function isTellingName(name: string | undefined): boolean {
  return name !== undefined && isComponentName(name) && name !== 'Component';
}

/** What a component is made of, also behind `export default connect(state)(memo(Name))`. */
export function bodyOf({ declaration }: Component): Node | undefined {
  let inner = Node.isExportAssignment(declaration) ? declaration.getExpression() : declaration;
  while (Node.isCallExpression(inner)) inner = inner.getArguments()[0];
  return Node.isIdentifier(inner) ? declarationOf(inner) : declaration;
}

/** `Home` for both `Home.tsx` and `Home/index.tsx`. */
function moduleNameOf(exported: Export | undefined): string | undefined {
  if (!exported) return undefined;
  const stem = basename(exported.file).replace(/\..*/, '');
  return stem === 'index' ? basename(dirname(exported.file)) : stem;
}
