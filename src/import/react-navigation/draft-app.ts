import { Node } from 'ts-morph';
import type { Expression } from '../code/expression.ts';
import { calleeName } from '../code/syntax.ts';
import type { Draft } from '../draft.ts';
import { Notes } from '../notes.ts';
import { settleRanking } from '../settle-ranking.ts';
import { firstOf, ScreenDrafter } from './draft-screens.ts';
import { draftParents, draftTabs, markTabBar, openWithoutParams } from './hierarchy.ts';
import { readLinkingOptions, readScreens } from './linking-config.ts';
import type { Container } from './navigation-code.ts';
import { addElements, addMatchingElement, type ElementContext } from './navigator-elements.ts';
import { addParamList, rootParamList } from './param-list.ts';
import { addParamsFromElsewhere } from './params-elsewhere.ts';
import { reportLinkedOnly } from './reports.ts';
import { NO_PREFIX, RANKING } from './screen-paths.ts';
import { type Navigator, navigatorKind } from './screen-tree.ts';
import { giveEmptyPathToFirstScreen, readStaticNavigator } from './static-config.ts';

/** The one part of an app that a file has. The container leads from it to the others. */
interface Start {
  readonly container?: Container;
  readonly navigator?: Expression;
  readonly linking?: Expression;
  /** The `config` of a linking object. */
  readonly config?: Expression;
}

/** The root navigator, if this call makes one from a static config or is given one. */
export function staticRoot(node: Node): Node | undefined {
  const argument = Node.isCallExpression(node) ? node.getArguments()[0] : undefined;
  if (calleeName(node) === 'createStaticNavigation') return argument;
  return argument && navigatorKind(calleeName(node)) ? node : undefined;
}

export function draftStatic(
  call: Expression,
  linking: Expression | undefined,
  context: ElementContext,
): Draft {
  const isAuto = linking?.get('enabled')?.literal() === 'auto';
  if (!linking) {
    call.notes.changed(
      call.place,
      'navgen finds no "linking" prop for this, so only the paths that the screens state are imported.',
      "If the app has one, add its prefixes, and the paths that enabled: 'auto' makes, to the manifest.",
    );
  }
  const source = call.at(staticRoot(call.node) ?? call.node);
  const root = readStaticNavigator(source, { ...context, isAuto });
  if (!root) call.notes.unreadable(source.place, 'this navigator');
  const config = linking?.get('config');
  if (root) {
    root.beneath = config?.get('initialRouteName')?.textOrReport('this initial route');
    if (isAuto) giveEmptyPathToFirstScreen(root);
    addParamsFromElsewhere(root, context.code, call.notes);
  }
  return draftTree(root ?? { screens: [] }, config, linking, context.notes);
}

export function draftDynamic(start: Start, context: ElementContext): Draft {
  const { notes, code } = context;
  const container = start.container ?? code.containers.find((it) => leadsTo(it, start));
  const linking = start.linking ?? (container && linkingOf(container.element.reportingTo(notes)));
  const config = start.config ?? linking?.get('config');
  if (config && !config.entries()) notes.unreadable(config.place, 'this config');
  const root = (config && readScreens(config)) ?? { screens: [] };
  const given = start.navigator ? [start.navigator] : [];
  const elements = container?.navigators.map((it) => it.reportingTo(notes)) ?? given;
  const list = config && rootParamList([config, linking ?? config]);
  if (elements.length > 0) addElements(root, elements, context);
  else addMatchingElement(root, context);
  if (list) addParamList(root, list, { isOwn: false });
  addParamsFromElsewhere(root, code, notes);
  reportLinkedOnly(root, notes);
  if (config && root.screens.length > 0 && !hasParamTypes(root)) {
    notes.changed(
      config.place,
      'navgen finds no param list, so it knows only the params in paths and under "parse".',
      'Add any other query params under "params": a link\'s unknown keys are ignored.',
    );
  }
  return draftTree(root, config, linking, notes);
}

function leadsTo(container: Container, { navigator, linking, config }: Start): boolean {
  if (navigator) return container.navigators.some(({ node }) => node === navigator.node);
  const given = linkingOf(container.element.reportingTo(new Notes()));
  const [wanted, found] = linking ? [linking, given] : [config, given?.get('config')];
  return found !== undefined && found.resolved().node === wanted?.resolved().node;
}

/** The `linking` prop of a container. */
export function linkingOf(container: Expression): Expression | undefined {
  const [linking] = container.get('linking')?.outcomes() ?? [];
  if (!linking || linking.value.entries()) return linking?.value;
  return container.notes.unreadable(linking.value.place, 'these links');
}

function draftTree(
  navigator: Navigator,
  config: Expression | undefined,
  linking: Expression | undefined,
  notes: Notes,
): Draft {
  markTabBar(navigator);
  const drafter = new ScreenDrafter(notes);
  const inside = drafter.draftNavigator(navigator, {
    prefix: NO_PREFIX,
    owner: '',
    sheet: undefined,
    startsTab: false,
  });
  const { screens } = drafter;
  settleRanking(screens, RANKING, notes);
  // The config's own path goes before every screen's path, even one that is `exact`.
  const base = (config?.get('path')?.textOrReport('this path') ?? '').split('/').filter(Boolean);
  for (const screen of screens) {
    screen.paths = screen.paths.map(({ parts, place }) => ({
      parts: [...base.map((text) => ({ kind: 'literal' as const, text })), ...parts],
      place,
    }));
  }
  const level = { name: '', navigator, inside };
  const tabs = draftTabs(level, notes);
  const root = firstOf(navigator, inside);
  const roots = new Set(tabs.length > 0 ? tabs.map((tab) => tab.root) : [root]);
  for (const screen of roots) if (screen) openWithoutParams(screen, notes);
  draftParents(level, roots);
  const prefixes = linking ? readLinkingOptions(linking) : [];
  const hasAllScreens = navigator.kind !== undefined || hasParamTypes(navigator);
  const ui = 'react-navigation';
  return { ui, caseSensitive: true, hasAllScreens, prefixes, tabs, root, screens };
}

function hasParamTypes({ screens }: Navigator): boolean {
  return screens.some(({ params, navigator }) => params || (navigator && hasParamTypes(navigator)));
}
