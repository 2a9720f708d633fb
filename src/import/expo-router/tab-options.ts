import { Node } from 'ts-morph';
import { choiceOf } from '../code/choices.ts';
import type { Entry, Expression } from '../code/expression.ts';
import { childrenOf } from '../code/items.ts';
import { tagName } from '../code/syntax.ts';
import type { ScreenNode } from '../react-navigation/screen-tree.ts';

/** Whether its options, or the props of its element, take a route out of the tab bar. */
export function isTabHidden({ options }: ScreenNode, element: Expression | undefined): boolean {
  const option = (key: string): Expression | undefined => options?.get(key)?.value;
  const href = option('href');
  const flags = [element?.get('hidden'), element?.get('redirect'), option('tabBarItemHidden')];
  const displays = ['tabBarItemStyle', 'drawerItemStyle'].map((key) => option(key)?.get('display'));
  const isHidden =
    href?.literal() === null ||
    option('tabBarButton')?.call([])?.literal() === null ||
    flags.some((flag) => flag?.literal() === true) ||
    displays.some((display) => display?.text() === 'none');
  if (isHidden) return true;
  const undecided =
    flags.find((flag) => flag && flag.literal() === undefined) ??
    [href, ...displays].find((value) => value && choiceOf(value.resolved()));
  undecided?.notes.changed(
    undecided.place,
    'This may hide the tab, which is imported as if it were always shown.',
    'If the tab should not be there, remove it from "tabs".',
  );
  return false;
}

/** The `<Label>` in a native tab's trigger, as an option. */
export function labelIn(trigger: Expression): Entry | undefined {
  const label = childrenOf(trigger).find((child) => tagName(child.resolved().node) === 'Label');
  const node = label?.resolved().node;
  const content = Node.isJsxElement(node) ? node.getJsxChildren() : [];
  const value = content.find((it) => it.getFullText().trim() !== '');
  if (!label || !value) return undefined;
  if (!Node.isJsxText(value)) return { key: label.node, value: label.at(value) };
  const text = value.getFullText().trim().replace(/\s+/g, ' ');
  return { key: label.node, value: label.knownAs({ text }, value) };
}
