import { Node, type SourceFile, SyntaxKind } from 'ts-morph';
import { type Place, startOfFile } from '../../diagnostics/place.ts';
import { placeOf } from '../../targets/typescript/project.ts';
import { Expression } from '../code/expression.ts';
import { childrenOf } from '../code/items.ts';
import { declarationOf, elementsBelow, libraryName, openingTag, tagName } from '../code/syntax.ts';
import { defaultComponentOf, defaultExportIn } from '../folders/default-export.ts';
import type { RouteCode } from '../folders/route-code.ts';
import type { Notes } from '../notes.ts';
import { kindNamed, type Navigator } from '../react-navigation/screen-tree.ts';

type Kind = NonNullable<Navigator['kind']>;

/** What a `_layout` file says about the routes inside it. */
export interface Layout {
  readonly kind: Kind;
  /** Its `<Screen>` or `<Trigger>` elements by name, in their order. */
  readonly screens: ReadonlyMap<string, ScreenElement>;
  readonly screenOptions: Expression | undefined;
  readonly initial: string | undefined;
  /** True if a route that it does not list gets no tab. */
  readonly showsOnlyListed: boolean;
  /** `unstable_settings`. */
  readonly settings: Expression | undefined;
  /** The code of its component. */
  readonly component: Node | undefined;
}

export interface ScreenElement {
  readonly element: Expression;
  readonly place: Place;
}

const NAVIGATOR = /^(\w*Stack|\w*Tabs|Drawer|Slot|Navigator|SplitView)$/;
const BARE_NAVIGATOR = /^export (default |\{ *)(Stack|Tabs|Drawer|Slot)\b/;
const SETTINGS = 'unstable_settings';
const LISTS_SCREEN = /^(Screen|Trigger)$/;
const DECLARE_GUARD =
  'Expo Router still checks it. For navgen\'s router, declare a guard, and name it under "requires".';
// A layout may leave its navigator to a component, and that to another.
const MAX_COMPONENTS_DEEP = 2;

export function readLayout(path: string, code: RouteCode, notes: Notes): Layout {
  const file = code.file(path);
  const component = defaultComponentOf(file);
  // The file may only re-export a layout, and its settings with it.
  const home = component?.getSourceFile() ?? file;
  const navigators = navigatorsFrom([home], code, 0);
  const settings =
    settingsIn(file) ?? (file.getFullText().includes(SETTINGS) ? settingsIn(home) : undefined);
  for (const node of [...navigators, settings]) if (node) code.loadNamesIn(node);
  // A layout can also be the navigator itself: `export default Tabs`.
  const exported = defaultExportIn(file);
  const [bare] = navigators.length > 0 ? [] : (exported?.getText().match(BARE_NAVIGATOR) ?? []);
  if (navigators.length === 0 && !bare) {
    notes.unreadable(exported ? placeOf(exported) : startOfFile(path), "this layout's navigator");
  }
  reportRedirects(component, notes);
  // A layout may choose between navigators, such as one for each platform. The fullest counts.
  const [main] = navigators
    .map((node) => new Expression(node, notes))
    .map((element) => ({ element, screens: screensIn(element) }))
    .sort((a, b) => b.screens.length - a.screens.length);
  const screens = new Map<string, ScreenElement>();
  for (const element of main?.screens ?? []) {
    const name = element.get('name')?.textOrReport("this screen's name");
    if (name !== undefined && !screens.has(name))
      screens.set(name, { element, place: element.place });
  }
  return {
    kind: main ? kindOf(main.element.node, notes) : kindNamed(bare ?? ''),
    screens,
    screenOptions: main?.element.get('screenOptions'),
    initial: main?.element.get('initialRouteName')?.textOrReport('this name'),
    showsOnlyListed: main?.screens.some((it) => tagName(it.resolved().node) === 'Trigger') ?? false,
    settings: settings && new Expression(settings, notes),
    component,
  };
}

/** The route that a link puts beneath the others. A shared layout may name one for each group. */
export function anchorOf({ settings }: Layout, group: string | undefined): string | undefined {
  const anchorIn = (owner: Expression | undefined): Expression | undefined =>
    owner?.get('anchor') ?? owner?.get('initialRouteName');
  const ofGroup = group === undefined ? undefined : settings?.get(group);
  return (anchorIn(ofGroup) ?? anchorIn(settings))?.textOrReport('this anchor');
}

function settingsIn(file: SourceFile): Node | undefined {
  return file.getVariableDeclaration(SETTINGS)?.getInitializer();
}

function navigatorsFrom(files: readonly SourceFile[], code: RouteCode, depth: number): Node[] {
  const elements = files.flatMap(elementsBelow);
  const navigators = elements.filter(isNavigator);
  if (navigators.length > 0 || depth >= MAX_COMPONENTS_DEEP) return navigators;
  const tags = elements.flatMap((element) => openingTag(element)?.getTagNameNode() ?? []);
  for (const tag of tags) code.loadNamesIn(tag);
  const custom = elements.filter((it) =>
    /withLayoutContext\b/.test(codeOfTag(it)?.getText() ?? ''),
  );
  if (custom.length > 0) return custom;
  const rendered = new Set(elements.flatMap((it) => codeOfTag(it)?.getSourceFile() ?? []));
  return navigatorsFrom(
    [...rendered].filter((file) => !files.includes(file)),
    code,
    depth + 1,
  );
}

function isNavigator(element: Node): boolean {
  const tag = openingTag(element)?.getTagNameNode();
  if (!Node.isIdentifier(tag)) return false;
  if (moduleOf(tag)?.startsWith('expo-router')) return NAVIGATOR.test(libraryName(tag));
  return element.getText().includes(`<${tag.getText()}.Screen`);
}

function kindOf(navigator: Node, notes: Notes): Kind {
  const tag = openingTag(navigator)?.getTagNameNode();
  if (tag && moduleOf(tag) === 'expo-router/ui') {
    notes.leftOut(
      placeOf(tag),
      'These tabs are drawn by the app itself, so their screens are imported as plain routes.',
      'List them under "tabs", if the manifest should have them.',
    );
    return 'stack';
  }
  // The tag of a custom navigator may have any name, so what it is made from counts too.
  const made = codeOfTag(navigator)?.getSourceFile().getFullText() ?? '';
  const factories = made.match(/\bcreate\w+Navigator\b/g) ?? [];
  return kindNamed([tagName(navigator), ...factories].join(' '));
}

function screensIn(parent: Expression): Expression[] {
  const { notes } = parent;
  return childrenOf(parent).flatMap((child) => {
    const { node } = child.resolved();
    const tag = tagName(node);
    if (LISTS_SCREEN.test(tag)) return [child];
    if (tag === '') notes.unreadable(child.place, 'these screens');
    if (tag !== 'Protected') return [];
    notes.changed(
      child.get('guard')?.place ?? child.place,
      'The screens that this protects are imported as if they were always there.',
      DECLARE_GUARD,
    );
    return screensIn(child);
  });
}

function reportRedirects(component: Node | undefined, notes: Notes): void {
  for (const element of component ? elementsBelow(component) : []) {
    if (tagName(element) !== 'Redirect') continue;
    notes.changed(
      placeOf(element),
      'The screens in this layout are imported as if it never redirected.',
      DECLARE_GUARD,
    );
  }
}

function codeOfTag(element: Node): Node | undefined {
  const tag = openingTag(element)?.getTagNameNode();
  return Node.isIdentifier(tag) ? declarationOf(tag) : undefined;
}

/** The module that a name is imported from. */
function moduleOf(name: Node): string | undefined {
  const declaration = name.getSymbol()?.getDeclarations()[0];
  return declaration
    ?.getFirstAncestorByKind(SyntaxKind.ImportDeclaration)
    ?.getModuleSpecifierValue();
}
