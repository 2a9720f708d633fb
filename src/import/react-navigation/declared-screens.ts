import { Node, SyntaxKind } from 'ts-morph';
import { quote } from '../../diagnostics/diagnostic.ts';
import { placeOf } from '../../targets/typescript/project.ts';
import { Expression } from '../code/expression.ts';
import { calleeName, elementsBelow, openingTag, tagName } from '../code/syntax.ts';
import type { Codebase } from '../codebase.ts';
import { Notes } from '../notes.ts';
import type { Declared } from '../reader.ts';
import { navigatorKind } from './screen-tree.ts';

const SCREEN_TAG = /<(\w+\.)?Screen\b[^>]*\bname=|<\w+\.Screen\b/;
export const STATIC_NAVIGATOR = /\bcreate\w*Navigator\w*\(\s*[\w{]/;

/** Every `<Screen>` of the project, and every screen of its static configs. */
export function declaredScreens(codebase: Codebase): Declared[] {
  const elements = codebase.filesMatching(SCREEN_TAG).flatMap(elementsBelow).filter(isScreen);
  const calls = codebase
    .filesMatching(STATIC_NAVIGATOR)
    .flatMap((file) => file.getDescendantsOfKind(SyntaxKind.CallExpression))
    .filter((call) => navigatorKind(calleeName(call)));
  const ofElements = elements.map((node) => {
    const name = new Expression(node, new Notes()).get('name')?.text();
    return { subject: subjectOf(name), place: placeOf(node) };
  });
  return [...ofElements, ...calls.flatMap((call) => call.getArguments().flatMap(screensOfConfig))];
}

/** Apps often have a layout component of their own that is called `Screen`. */
function isScreen(node: Node): boolean {
  const tag = openingTag(node);
  if (!tag || tagName(node) !== 'Screen') return false;
  const isMember = Node.isPropertyAccessExpression(tag.getTagNameNode());
  const hasName = tag.getAttribute('name') !== undefined;
  const showsSomething = tag.getAttribute('component') ?? tag.getAttribute('getComponent');
  return (isMember && hasName) || showsSomething !== undefined;
}

function screensOfConfig(node: Node): Declared[] {
  const config = new Expression(node, new Notes());
  const groups = [...(config.get('groups')?.entries()?.values() ?? [])].map(({ value }) => value);
  return [config, ...groups]
    .flatMap((holder) => [...(holder.get('screens')?.entries() ?? [])])
    .map(([name, { key }]) => ({ subject: subjectOf(name), place: placeOf(key) }));
}

function subjectOf(name: string | undefined): string {
  return name === undefined ? 'This screen' : `The screen ${quote(name)}`;
}
