import { Node, type SourceFile, SyntaxKind, type TypeReferenceNode } from 'ts-morph';
import { quote } from '../../diagnostics/diagnostic.ts';
import { placeOf } from '../../targets/typescript/project.ts';
import { bodyOf } from '../code/component.ts';
import { descendantsOfKind } from '../code/descendants.ts';
import { libraryName } from '../code/syntax.ts';
import type { Notes } from '../notes.ts';
import type { NavigationCode } from './navigation-code.ts';
import { entryOf } from './param-list.ts';
import { leavesOf, type Navigator, type ScreenNode, type Typed } from './screen-tree.ts';

const PARAM_LIST_NAME = /Params?List$/;
const TAKES_LIST_AND_NAME = /(RouteProp|ScreenProps)$/;

/**
 * Gives params to the screens whose navigator has no param list: from the screen's own props, else
 * from the global `RootParamList`, else from any list of the project that names the screen.
 */
export function addParamsFromElsewhere(root: Navigator, code: NavigationCode, notes: Notes): void {
  const untyped = leavesOf(root).filter(({ params }) => !params);
  const lists = untyped.length > 0 ? code.filesWithParamLists.flatMap(listsIn) : [];
  for (const screen of untyped) {
    screen.params =
      paramsInOwnFile(screen) ??
      paramsInLists(screen, lists.filter(isGlobal), notes) ??
      paramsInLists(screen, lists, notes);
  }
  const leaves = leavesOf(root);
  const typedNames = new Set(leaves.filter(hasAnyParam).map(({ name }) => name));
  for (const screen of leaves) if (!typedNames.has(screen.name)) reportUntypedParams(screen, notes);
}

function paramsInLists(
  { name }: ScreenNode,
  lists: readonly Typed[],
  notes: Notes,
): Typed | undefined {
  const [first, ...others] = lists.flatMap((list) => entryOf(list, name) ?? []);
  const rival = others.find(({ type }) => type.getText() !== first?.type.getText());
  if (first && rival) {
    notes.diagnostics.warn({
      code: 'imported-differently',
      place: placeOf(rival.node),
      message: `Several param lists name ${quote(name)}, and this one is not imported.`,
      help: "Check the params in the manifest, or give the screen's navigator its list.",
      related: { place: placeOf(first.node), message: 'This one is.' },
    });
  }
  return first;
}

function listsIn(file: SourceFile): Typed[] {
  return [
    ...descendantsOfKind(file, SyntaxKind.TypeAliasDeclaration),
    ...descendantsOfKind(file, SyntaxKind.InterfaceDeclaration),
  ]
    .filter((node) => PARAM_LIST_NAME.test(node.getName()))
    .map((node) => ({ type: node.getType(), node }));
}

function isGlobal({ node }: Typed): boolean {
  return node.getFirstAncestorByKind(SyntaxKind.ModuleDeclaration)?.getName() === 'ReactNavigation';
}

/** From `RouteProp<List, 'Name'>`, `NativeStackScreenProps<List, 'Name'>` or `Route<'Name', Params>`. */
function paramsInOwnFile({ name, component }: ScreenNode): Typed | undefined {
  const file = component?.declaration?.getSourceFile();
  const stated = file ? descendantsOfKind(file, SyntaxKind.TypeReference).flatMap(statedBy) : [];
  // The one annotation in a screen's own file is its own, whatever it calls the screen.
  const isAlone = stated.length === 1 && file && !/\.Screen\b/.test(file.getFullText());
  return (stated.find((it) => it.name === name) ?? (isAlone ? stated[0] : undefined))?.params;
}

function statedBy(reference: TypeReferenceNode): { name: string; params: Typed }[] {
  const generic = libraryName(reference.getTypeName());
  const [first, second] = reference.getTypeArguments();
  if (!first || !second) return [];
  const isRoute = generic === 'Route';
  if (!isRoute && !TAKES_LIST_AND_NAME.test(generic)) return [];
  const name = (isRoute ? first : second).getType().getLiteralValue();
  if (typeof name !== 'string') return [];
  const params = isRoute
    ? { type: second.getType(), node: second }
    : entryOf({ type: first.getType(), node: first }, name);
  return params ? [{ name, params }] : [];
}

function hasAnyParam({ params }: ScreenNode): boolean {
  return params !== undefined && !params.type.isUndefined() && !params.type.isVoid();
}

function reportUntypedParams({ name, component }: ScreenNode, notes: Notes): void {
  const body = component && bodyOf(component);
  const use = body && /\b(route|useRoute)\b/.test(body.getText()) ? paramsReadIn(body) : undefined;
  if (!use) return;
  const place = placeOf(use);
  notes.unread.push({ value: `the params of ${quote(name)}`, place });
  notes.diagnostics.warn({
    code: 'unreadable-code',
    place,
    message: `${quote(name)} reads params here, and no param list says which.`,
    help: 'Add them under "params" in the manifest.',
  });
}

/** The first `route.params` or `{ params } = …`. */
function paramsReadIn(body: Node): Node | undefined {
  return descendantsOfKind(body, SyntaxKind.Identifier).find((name) => {
    if (name.getText() !== 'params') return false;
    const parent = name.getParent();
    if (Node.isBindingElement(parent)) return true;
    return Node.isPropertyAccessExpression(parent) && parent.getNameNode() === name;
  });
}
