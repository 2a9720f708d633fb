import { Node, SyntaxKind } from 'ts-morph';
import { placeOf } from '../../targets/typescript/project.ts';
import { Expression } from '../code/expression.ts';
import { calleeName, descendants, openingTag, tagName } from '../code/syntax.ts';
import type { DraftParam } from '../draft.ts';
import { onlyActionOf } from '../folders/only-action.ts';
import { callsOfPage, type Page } from '../folders/page.ts';
import { paramsFrom } from '../folders/page-params.ts';
import { merged, type ParamUses, usesOf } from '../folders/param-uses.ts';
import { type Forward, isPlainPath } from '../folders/redirects.ts';
import type { RouteCode } from '../folders/route-code.ts';
import { Notes } from '../notes.ts';

const PARAMS_HOOK = /^use(Local|Global)SearchParams$/;

/** Loads what the functions below will read. `uses` is from `paramUsesOf`. */
export function loadScreenCode({ component }: Page, uses: ParamUses, code: RouteCode): void {
  const redirect = component && redirectIn(component);
  const nodes = [...uses.types, ...optionNodesIn(component), ...(redirect ? [redirect] : [])];
  for (const node of nodes) code.loadNamesIn(node);
}

/** What the screen's file does with `useLocalSearchParams()`. */
export function paramUsesOf(page: Page): ParamUses {
  if (!page.component?.getSourceFile().getFullText().includes('SearchParams')) return merged([]);
  const calls = callsOfPage(page).filter((call) => PARAMS_HOOK.test(calleeName(call)));
  return merged(calls.flatMap((it) => [{ types: it.getTypeArguments(), keys: [] }, usesOf(it)]));
}

export function paramsOfScreen(uses: ParamUses, name: string): Map<string, DraftParam> {
  const params = paramsFrom(uses, name);
  // Expo Router gives a link's fragment this name.
  params.delete('#');
  return params;
}

/** Where a screen leads, if it renders nothing but `<Redirect>`. */
export function forwardOf(
  { component }: Page,
  pageAt: (href: string) => Page | undefined,
): Forward | undefined {
  const element = component && redirectIn(component);
  if (!element) return undefined;
  const href = new Expression(element, new Notes()).get('href');
  const text = (href?.get('params') ? undefined : (href?.get('pathname') ?? href))?.text();
  return { place: placeOf(element), target: text && isPlainPath(text) ? pageAt(text) : undefined };
}

/** The options that a screen or a layout gives itself, with a `<Stack.Screen>` that has no name. */
export function ownOptionsOf(component: Node | undefined, notes: Notes): Expression[] {
  const [node] = optionNodesIn(component).slice(-1);
  return node ? [new Expression(node, notes)] : [];
}

function optionNodesIn(component: Node | undefined): Node[] {
  if (!component?.getText().includes('.Screen')) return [];
  return descendants(component, (node) => tagName(node) === 'Screen').flatMap((element) => {
    const tag = openingTag(element);
    const options = tag?.getAttribute('name') ? undefined : tag?.getAttribute('options');
    return options?.asKind(SyntaxKind.JsxAttribute)?.getInitializer() ?? [];
  });
}

function redirectIn(component: Node): Node | undefined {
  const result = onlyActionOf(component);
  return Node.isJsxSelfClosingElement(result) && tagName(result) === 'Redirect'
    ? result
    : undefined;
}
