import { Node, SyntaxKind } from 'ts-morph';
import { placeOf } from '../../targets/typescript/project.ts';
import { bodyOf, componentOf } from '../code/component.ts';
import type { Entry, Expression } from '../code/expression.ts';
import { calleeName, methodCall } from '../code/syntax.ts';
import { Notes } from '../notes.ts';
import { readLinks, readScreens } from './linking-config.ts';
import { addShownNavigator, type ElementContext } from './navigator-elements.ts';
import { typeArgumentOf } from './param-list.ts';
import {
  type Link,
  mergedOptions,
  type Navigator,
  navigatorKind,
  type ScreenNode,
} from './screen-tree.ts';

const NO_LINK: Link = { path: undefined, exact: false, parse: new Map() };

interface StaticContext extends ElementContext {
  /** Whether linking makes a path for each screen that states none. */
  readonly isAuto: boolean;
}

/** The navigator of a call such as `createNativeStackNavigator({ screens })`. */
export function readStaticNavigator(
  source: Expression,
  context: StaticContext,
): Navigator | undefined {
  const call = source.resolved();
  const { node } = call;
  if (!Node.isCallExpression(node) || context.enclosing.includes(node)) return undefined;
  const callee = node.getExpression();
  if (Node.isPropertyAccessExpression(callee) && callee.getName() === 'with') {
    return readStaticNavigator(call.at(callee.getExpression()), context);
  }
  const kind = navigatorKind(calleeName(node));
  const [argument] = node.getArguments();
  if (!kind || !argument) return undefined;

  const config = call.at(argument);
  const inner = { ...context, enclosing: [...context.enclosing, node] };
  const screens = [...entriesOf(config)].flatMap(([key, { value }]) => {
    if (key === 'screens') return screensIn(config, [config], inner);
    const groups = key === 'groups' ? [...entriesOf(value).values()] : [];
    return groups.flatMap((group) => screensIn(group.value, [config, group.value], inner));
  });
  return {
    kind,
    screens,
    initial: config.get('initialRouteName')?.textOrReport('this initial route'),
  };
}

/** The navigator behind `createComponentForStaticNavigation(Tabs)` or `Tabs.getComponent()`. */
export function readStaticComponent(
  component: Expression,
  context: ElementContext,
): Navigator | undefined {
  const made = component.reportingTo(new Notes()).resolved().node;
  if (!Node.isCallExpression(made)) return undefined;
  const name = calleeName(made);
  const given = name === 'createComponentForStaticNavigation' ? made.getArguments()[0] : undefined;
  const source = name === 'getComponent' ? methodCall(made)?.receiver : given;
  return source && readStaticNavigator(component.at(source), { ...context, isAuto: false });
}

/** Gives the path "" to the screen that the app starts with, as `enabled: 'auto'` does. */
export function giveEmptyPathToFirstScreen(root: Navigator): void {
  if (screensAtRoot(root).some(hasEmptyPath)) return;
  const screen = startScreensAtRoot(root).find(hasAutomaticPath);
  const [link, ...aliases] = screen?.links ?? [];
  if (screen && link) {
    screen.links = [{ ...link, path: { value: '', place: screen.place } }, ...aliases];
  }
}

/** The screens that no navigator's path goes before. */
function screensAtRoot({ screens }: Navigator): ScreenNode[] {
  return screens.flatMap((screen) => unprefixedScreensOf(screen, screensAtRoot));
}

/** As `screensAtRoot`, but a navigator that names its first screen gives only that one. */
function startScreensAtRoot({ screens, beneath, initial }: Navigator): ScreenNode[] {
  const firstName = beneath ?? initial;
  return screens
    .filter(({ name }) => firstName === undefined || name === firstName)
    .flatMap((screen) => unprefixedScreensOf(screen, startScreensAtRoot));
}

function unprefixedScreensOf(
  screen: ScreenNode,
  screensOf: (navigator: Navigator) => ScreenNode[],
): ScreenNode[] {
  if (!screen.navigator) return [screen];
  return screen.links[0]?.path?.value ? [] : screensOf(screen.navigator);
}

function hasEmptyPath({ links }: ScreenNode): boolean {
  const path = links[0]?.path;
  return path !== undefined && /^\/*$/.test(path.value);
}

/** A path that `enabled: 'auto'` makes has no code of its own, so it has the place of its screen. */
function hasAutomaticPath({ links, place }: ScreenNode): boolean {
  return links[0]?.path?.place === place;
}

function screensIn(
  holder: Expression,
  layers: readonly Expression[],
  context: StaticContext,
): ScreenNode[] {
  reportCondition(holder);
  const screens = holder.get('screens');
  const inherited = layers.map((layer) => layer.get('screenOptions'));
  return [...(screens ? entriesOf(screens) : [])].map(([name, entry]) =>
    readScreen(name, entry, inherited, context),
  );
}

function readScreen(
  name: string,
  { key, value }: Entry,
  inherited: readonly (Expression | undefined)[],
  context: StaticContext,
): ScreenNode {
  reportCondition(value);
  const place = placeOf(key);
  context.notes.reach(place);
  const shown = value.get('screen') ?? value;
  const stated = value.get('linking');
  // `linking: null` takes a screen, and all screens inside it, out of linking.
  const isUnlinked = stated?.literal() === null;
  const linking = isUnlinked ? undefined : stated;
  const isAuto = context.isAuto && !isUnlinked;
  const inner = readStaticNavigator(shown, { ...context, isAuto });
  const screen: ScreenNode = {
    name,
    place,
    links: linking ? readLinks(linking) : [],
    navigator: (linking && readScreens(linking)) ?? inner,
    options: mergedOptions([...inherited, value.get('options')]),
    initialParams: value.get('initialParams'),
  };
  if (inner) {
    inner.beneath = linking?.get('initialRouteName')?.textOrReport('this initial route');
    if (isUnlinked) unlink(inner);
    return screen;
  }
  const [link = NO_LINK, ...aliases] = screen.links;
  const statesPath = link.path !== undefined || link.isUnreadable;
  if (isAuto && !screen.navigator && !statesPath) {
    screen.links = [{ ...link, path: { value: kebabCase(name), place } }, ...aliases];
  }
  screen.component = componentOf(shown);
  const props = propsAnnotationOf(bodyOf(screen.component));
  screen.params = props && typeArgumentOf(props, /^StaticScreenProps$/);
  addShownNavigator(screen, shown, context);
  return screen;
}

/** Where a component types its props: on its variable, or else on its first parameter. */
function propsAnnotationOf(component: Node | undefined): Node | undefined {
  const onVariable = Node.isVariableDeclaration(component) ? component.getTypeNode() : undefined;
  return onVariable ?? component?.getFirstDescendantByKind(SyntaxKind.Parameter);
}

function unlink({ screens }: Navigator): void {
  for (const screen of screens) {
    screen.links = [];
    if (screen.navigator) unlink(screen.navigator);
  }
}

function reportCondition(config: Expression): void {
  const condition = config.get('if');
  condition?.notes.changed(
    condition.place,
    'What depends on this hook is imported as if it were always there.',
    'Declare a guard, and name it under "requires".',
  );
}

function entriesOf(map: Expression): ReadonlyMap<string, Entry> {
  const entries = map.entries();
  if (!entries) map.notes.unreadable(map.place, 'these screens');
  return entries ?? new Map();
}

/** `UserProfile` is `user-profile`, and `FAQPage` is `faq-page`. */
function kebabCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase();
}
