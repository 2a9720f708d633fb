import { Node, type SourceFile, SyntaxKind } from 'ts-morph';
import type { Located } from '../../diagnostics/place.ts';
import { placeOf } from '../../targets/typescript/project.ts';
import { Expression } from '../code/expression.ts';
import { loadedFile } from '../code/modules.ts';
import type { Notes } from '../notes.ts';
import { type Content, contentOfComponent } from './content.ts';
import { type Redirect, redirectOfLoader } from './redirect.ts';
import { reportKeys } from './reports.ts';

/** What React Router takes from a route's module, besides its component. */
const ROUTE_EXPORT =
  /^((client)?(loader|action|middleware)|ErrorBoundary|errorElement|HydrateFallback|handle|headers|links|meta|shouldRevalidate)$/i;

/** The content of a route's `lazy`. What else it gives the route is reported. */
export function contentOfLazy(lazy: Expression, hasChildren: boolean): Content {
  const listed = keysListedBy(lazy.resolved().node);
  const module = listed ? undefined : loadedFile(lazy.resolved());
  reportKeys(listed ?? [], lazy.notes);
  const redirect = module && readModule(module, hasChildren, lazy.notes);
  return redirect ? { redirect } : contentOfComponent(lazy);
}

/** Gives the redirect of a module that does nothing else, and reports the exports of any other. */
export function readModule(
  module: SourceFile,
  hasChildren: boolean,
  notes: Notes,
): Redirect | undefined {
  const exports = [...module.getExportedDeclarations()].flatMap(([name, [declaration]]) =>
    declaration && ROUTE_EXPORT.test(name) ? [{ name, declaration }] : [],
  );
  const loader = exports.find(({ name }) => /loader$/i.test(name));
  const mayRedirect = loader && !hasChildren && !exports.some(({ name }) => /action$/i.test(name));
  const redirect = mayRedirect
    ? redirectOfLoader(exportedValue(loader.declaration, notes))
    : undefined;
  if (redirect) return redirect;
  const keys = exports.map(({ name, declaration }) => ({
    value: name,
    place: placeOf(declaration),
  }));
  reportKeys(keys, notes);
  return undefined;
}

/** The value that an exported declaration has. */
export function exportedValue(declaration: Node, notes: Notes): Expression {
  if (Node.isExportAssignment(declaration)) {
    return new Expression(declaration.getExpression(), notes);
  }
  const isVariable = Node.isVariableDeclaration(declaration);
  return new Expression(isVariable ? declaration.getNameNode() : declaration, notes);
}

/** The keys of a `lazy` that picks what the route gets, as in `{ Component: module.Page }`. */
function keysListedBy(lazy: Node): Located<string>[] | undefined {
  const object = [lazy, ...lazy.getDescendantsOfKind(SyntaxKind.ObjectLiteralExpression)]
    .filter(Node.isObjectLiteralExpression)
    .find((it) => it.getProperty('Component') ?? it.getProperty('element'));
  const properties = object?.getProperties();
  // A spread passes on the module's other exports.
  if (!properties || properties.some(Node.isSpreadAssignment)) return undefined;
  return properties
    .map((it) => ({ value: it.getSymbol()?.getName() ?? '', place: placeOf(it) }))
    .filter(({ value }) => ROUTE_EXPORT.test(value));
}
