import { Node } from 'ts-morph';
import { quote } from '../../diagnostics/diagnostic.ts';
import { placeOf } from '../../targets/typescript/project.ts';
import { componentOf } from '../code/component.ts';
import { Expression } from '../code/expression.ts';
import { openingTag } from '../code/syntax.ts';
import { Notes } from '../notes.ts';
import type { NavigationCode } from './navigation-code.ts';
import { factoryOf, kindOf, ownerName } from './navigator-factory.ts';
import { addParamList } from './param-list.ts';
import { screensIn, shownBy } from './screen-elements.ts';
import { mergedOptions, type Navigator, type ScreenNode } from './screen-tree.ts';

/** A linking config has only paths. Views, titles, tabs and modals are in the navigators. */
export interface ElementContext {
  readonly code: NavigationCode;
  readonly notes: Notes;
  /** The navigators around this one, so that one that holds itself is not read for ever. */
  readonly enclosing: readonly Node[];
  /** Reads the static config that a component was made from, if it was. */
  readonly readStatic: (component: Expression, context: ElementContext) => Navigator | undefined;
}

// Deeper than this, a navigator is more likely a part of the screen, as in a bottom sheet.
const SCREEN_DEPTH = 3;

/** Finds the element that lists the most of a navigator's screens, and adds what it says. */
export function addMatchingElement(navigator: Navigator, context: ElementContext): void {
  const names = new Set(navigator.screens.map(({ name }) => name));
  const [best] = context.code.navigators
    .filter((node) => !context.enclosing.includes(node))
    .map((node) => {
      const screens = screensIn(new Expression(node, new Notes()));
      return { node, shared: screens.filter(({ name }) => names.has(name)).length };
    })
    .sort((a, b) => b.shared - a.shared);
  if (best?.shared) addElement(navigator, new Expression(best.node, context.notes), context);
  else for (const screen of navigator.screens) addShownNavigator(screen, undefined, context);
}

/** Adds the navigators that one component renders. */
export function addElements(
  navigator: Navigator,
  elements: readonly Expression[],
  context: ElementContext,
): void {
  const [only] = elements;
  if (only && elements.length === 1) addElement(navigator, only, context);
  else addAlternatives(navigator, elements, context);
}

/** Finds the navigator that a screen shows, if it shows one, and adds what that says. */
export function addShownNavigator(
  screen: ScreenNode,
  component: Expression | undefined,
  context: ElementContext,
): void {
  const fromConfig = component && context.readStatic(component, context);
  if (fromConfig) {
    screen.navigator = withLinksOf(screen.navigator, fromConfig);
    return;
  }
  const rendered = component && context.code.search.inComponent(component, SCREEN_DEPTH);
  const elements = rendered?.found.filter(({ node }) => !context.enclosing.includes(node)) ?? [];
  if (elements.length === 0) {
    if (screen.navigator) addMatchingElement(screen.navigator, context);
    return;
  }
  screen.navigator ??= { screens: [] };
  addElements(screen.navigator, elements, context);
  const [other] = rendered?.others ?? [];
  if (!other || screen.navigator.screens.length === 0) return;
  context.notes.leftOut(
    placeOf(openingTag(other) ?? other),
    `${quote(screen.name)} is imported as the screens of its navigator, without what it renders around them.`,
    'With the ready navigator, render that around it or inside the views.',
  );
}

/** Adds the components, options, order and param types that an element gives its screens. */
function addElement(navigator: Navigator, source: Expression, context: ElementContext): void {
  const declared = new Map<ScreenNode, Expression | undefined>();
  for (const { name, element, inherited } of screensIn(source)) {
    context.notes.reach(element.place);
    const known = navigator.screens.find((it) => it.name === name);
    // A condition chooses between screens of one name, and each may show other things.
    const isRepeated = known !== undefined && declared.has(known);
    const screen = known && !isRepeated ? known : { name, place: element.place, links: [] };
    const shown = shownBy(element);
    Object.assign(screen, {
      component: shown && componentOf(shown),
      options: mergedOptions([...inherited, element.get('options')]),
      initialParams: element.get('initialParams'),
      ...(known?.isOnlyListed && { place: element.place, isOnlyListed: false }),
    } satisfies Partial<ScreenNode>);
    declared.set(screen, shown);
    if (screen !== known) navigator.screens.push(screen);
  }
  // The navigator's order is that of the tabs, and decides the first screen.
  const linkedOnly = navigator.screens.filter((it) => !declared.has(it) && !it.isOnlyListed);
  navigator.screens = [...declared.keys(), ...linkedOnly];
  navigator.initial ??= initialNameOf(source);
  const factory = factoryOf(source);
  navigator.kind = kindOf(source, factory);
  const [list] = Node.isCallExpression(factory) ? factory.getTypeArguments() : [];
  if (list) addParamList(navigator, { type: list.getType(), node: list }, { isOwn: true });
  const inner = { ...context, enclosing: [...context.enclosing, source.node] };
  for (const screen of navigator.screens) addShownNavigator(screen, declared.get(screen), inner);
}

/** As in `isSignedIn ? <Tabs /> : <SignInStack />`. Each becomes a screen that shows it. */
function addAlternatives(
  navigator: Navigator,
  elements: readonly Expression[],
  context: ElementContext,
): void {
  let unclaimed = navigator.screens;
  const alternatives = elements.map((element): ScreenNode => {
    const names = screensIn(element.reportingTo(new Notes())).map(({ name }) => name);
    const screens = unclaimed.filter(({ name }) => names.includes(name));
    unclaimed = unclaimed.filter((it) => !screens.includes(it));
    const inner: Navigator = { screens, beneath: navigator.beneath };
    addElement(inner, element, context);
    return { name: ownerName(element.node), place: element.place, links: [], navigator: inner };
  });
  const [, second] = elements;
  if (second) {
    context.notes.changed(
      placeOf(openingTag(second.node) ?? second.node),
      'The app chooses between this navigator and another, and the manifest has the screens of both.',
      'If the choice keeps users out, declare a guard, and name it under "requires".',
    );
  }
  const linkedOnly = unclaimed.filter(({ isOnlyListed }) => !isOnlyListed);
  for (const screen of linkedOnly) addShownNavigator(screen, undefined, context);
  navigator.screens = [...alternatives, ...linkedOnly];
  navigator.kind = 'stack';
}

function withLinksOf(linked: Navigator | undefined, navigator: Navigator): Navigator {
  for (const screen of navigator.screens) {
    const known = linked?.screens.find(({ name }) => name === screen.name);
    if (known?.links.length) screen.links = known.links;
    if (screen.navigator) withLinksOf(known?.navigator, screen.navigator);
  }
  navigator.beneath ??= linked?.beneath;
  return navigator;
}

function initialNameOf(navigator: Expression): string | undefined {
  const stated = navigator.get('initialRouteName');
  const name = stated?.text();
  if (!stated || name !== undefined) return name;
  return navigator.notes.changed(
    stated.place,
    'The app chooses the first screen here, and the import takes the first that is listed.',
    'Check "root" and "tabs" in the manifest.',
  );
}
