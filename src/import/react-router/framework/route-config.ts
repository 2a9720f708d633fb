import { dirname, join, resolve } from 'node:path';
import { type CallExpression, Node, SyntaxKind } from 'ts-morph';
import type { Place } from '../../../diagnostics/place.ts';
import type { Expression } from '../../code/expression.ts';
import { itemsOf } from '../../code/items.ts';
import { calleeName, declarationOf } from '../../code/syntax.ts';
import { reachPath } from '../path-place.ts';
import { reportCaseSensitive } from '../reports.ts';
import { flatRoutesOf } from './flat-routes.ts';

/** A route of routes.ts, before its module is read. */
export interface ConfigEntry {
  readonly place: Place;
  readonly id?: string | undefined;
  /** Absent on a layout. Empty on an index route. */
  readonly path?: string | undefined;
  /** Absolute. Absent if it is known only at run time. */
  readonly file: string | undefined;
  readonly children: readonly ConfigEntry[];
}

interface Scope {
  readonly appFolder: string;
  /** The folder that the build runs in. */
  readonly root: string;
  readonly enclosing?: readonly Node[];
}

/** The parts of an entry, whether a helper is given them or an object has them. */
interface Stated {
  readonly path?: Expression | undefined;
  readonly isIndex?: boolean;
  readonly file: Expression | undefined;
  readonly options: Expression | undefined;
  readonly children?: Expression | undefined;
}

export function readConfig(list: Expression, scope: Scope): ConfigEntry[] {
  const { enclosing = [] } = scope;
  return itemsOf(list).flatMap((item) => {
    const value = item.resolved();
    const inner = { ...scope, enclosing: [...enclosing, value.node] };
    const entries = enclosing.includes(value.node) ? undefined : readItem(value, inner);
    return entries ?? item.notes.unreadable(item.place, 'these routes') ?? [];
  });
}

function readItem(item: Expression, scope: Scope): ConfigEntry[] | undefined {
  const { node } = item;
  if (Node.isObjectLiteralExpression(node)) {
    const [path, file, children] = ['path', 'file', 'children'].map((key) => item.get(key));
    const isIndex = item.get('index')?.literal() === true;
    return entryOf({ path, isIndex, file, children, options: item }, scope.appFolder, scope);
  }
  if (!Node.isCallExpression(node)) return undefined;
  const args = node.getArguments().map((argument) => item.at(argument));
  const [first, second] = args;
  const { name, folder } = helperOf(node, item, scope);
  switch (name) {
    case 'route':
      return entryOf({ path: first, file: second, ...tailOf(args.slice(2)) }, folder, scope);
    case 'index':
      return entryOf({ isIndex: true, file: first, options: second }, folder, scope);
    case 'layout':
      return entryOf({ file: first, ...tailOf(args.slice(1)) }, folder, scope);
    case 'prefix': {
      const prefix = first?.textOrReport('this path, and so its routes,');
      return prefix === undefined || !second ? [] : prefixed(prefix, readConfig(second, scope));
    }
    case 'flatRoutes':
      return isFromFsRoutes(node) ? flatRoutesOf(first, scope.appFolder) : undefined;
    default:
      return undefined;
  }
}

/** The options may be left out before the children. */
function tailOf([first, second]: readonly Expression[]): Pick<Stated, 'options' | 'children'> {
  const hasOptions = Node.isObjectLiteralExpression(first?.resolved().node);
  return hasOptions
    ? { options: first, children: second }
    : { options: undefined, children: first };
}

function entryOf(
  stated: Stated,
  folder: string | undefined,
  scope: Scope,
): ConfigEntry[] | undefined {
  const { file, options, children } = stated;
  if (!file) return undefined;
  const place = reachPath(stated.path ?? file);
  const hasPath = stated.path && !/^(null|undefined)$/.test(stated.path.resolved().node.getText());
  const path = hasPath ? stated.path?.textOrReport('this path, and so its routes,') : undefined;
  if (hasPath && path === undefined) return [];
  reportCaseSensitive(options?.entries()?.get('caseSensitive'));
  const name = filePathOf(file, scope);
  const isKnown = name !== undefined && folder !== undefined;
  const isIndex = stated.isIndex || options?.get('index')?.literal() === true;
  return [
    {
      place,
      id: options?.get('id')?.textOrReport('this ID'),
      path: path ?? (isIndex ? '' : undefined),
      file: isKnown ? resolve(folder, name) : file.notes.unreadable(file.place, 'this file'),
      children: children ? readConfig(children, scope) : [],
    },
  ];
}

/** A prefix adds no route. It goes before the outermost paths, also inside layouts. */
function prefixed(prefix: string, entries: readonly ConfigEntry[]): ConfigEntry[] {
  return entries.map((entry) =>
    entry.path === undefined
      ? { ...entry, children: prefixed(prefix, entry.children) }
      : { ...entry, path: [prefix, entry.path].filter(Boolean).join('/') },
  );
}

/** The helper that is called, and the folder that its files start from, which `relative` changes. */
function helperOf(
  call: CallExpression,
  item: Expression,
  scope: Scope,
): { name: string; folder: string | undefined } {
  const callee = call.getExpression();
  const binding = declarationOf(callee)?.asKind(SyntaxKind.BindingElement);
  const name = binding?.getPropertyNameNode()?.getText() ?? calleeName(call);
  const owner = Node.isPropertyAccessExpression(callee)
    ? callee.getExpression()
    : binding?.getFirstAncestorByKind(SyntaxKind.VariableDeclaration)?.getInitializer();
  const maker = owner && item.at(owner).resolved();
  if (!maker || !Node.isCallExpression(maker.node) || calleeName(maker.node) !== 'relative') {
    return { name, folder: scope.appFolder };
  }
  const [argument] = maker.node.getArguments();
  const folder = argument && filePathOf(maker.at(argument), scope);
  return { name, folder: folder === undefined ? undefined : resolve(scope.root, folder) };
}

/** Text, or a path that is joined from text and the folders that a config can ask for. */
function filePathOf(path: Expression, scope: Scope): string | undefined {
  const value = path.resolved();
  const { node } = value;
  if (/^(__dirname|import\.meta\.dirname)$/.test(node.getText())) {
    return dirname(value.place.source.path);
  }
  if (calleeName(node) === 'getAppDirectory') return scope.appFolder;
  if (!Node.isCallExpression(node) || !/^(join|resolve)$/.test(calleeName(node))) {
    return path.text();
  }
  const pieces = node.getArguments().map((piece) => filePathOf(value.at(piece), scope));
  if (!pieces.every((piece) => piece !== undefined)) return undefined;
  return calleeName(node) === 'join' ? join(...pieces) : resolve(scope.root, ...pieces);
}

/** Other packages have a `flatRoutes` too, with other conventions. */
function isFromFsRoutes(call: Node): boolean {
  return call.getSourceFile().getImportDeclaration('@react-router/fs-routes') !== undefined;
}
