import { Node, SyntaxKind, type Type } from 'ts-morph';
import { placeOf } from '../../targets/typescript/project.ts';
import { Expression } from '../code/expression.ts';
import { calleeName, functionParts } from '../code/syntax.ts';
import type { DraftParam } from '../draft.ts';
import { onlyActionOf } from '../folders/only-action.ts';
import { callsOfPage, type Page } from '../folders/page.ts';
import { paramsFrom } from '../folders/page-params.ts';
import { merged, type ParamUses, referencesTo, usesOf, usesOfName } from '../folders/param-uses.ts';
import { type Forward, isPlainPath } from '../folders/redirects.ts';
import type { RouteCode } from '../folders/route-code.ts';
import { literal, segmentsOf } from '../folders/segments.ts';
import { Notes } from '../notes.ts';
import { shapeOf } from '../paths.ts';
import { membersOf } from '../react-navigation/param-types.ts';

const REDIRECTS = /^(redirect|permanentRedirect)$/;
const MENTIONS_QUERY = /[sS]earchParams|\bquery\b/;

/** Loads what the functions below will read. */
export function loadPageCode({ component }: Page, code: RouteCode): void {
  if (!component) return;
  const redirect = redirectIn(component);
  if (redirect) code.loadNamesIn(redirect);
  const casts = component
    .getDescendantsOfKind(SyntaxKind.AsExpression)
    .filter((cast) => MENTIONS_QUERY.test(cast.getExpression().getText()));
  for (const typed of [propsOf(component), ...casts]) {
    const type =
      Node.isTyped(typed) || Node.isAsExpression(typed) ? typed.getTypeNode() : undefined;
    if (type) code.loadNamesIn(type);
  }
}

/** Where a page leads, if it does nothing but call `redirect`. */
export function forwardOf({ component }: Page, pages: readonly Page[]): Forward | undefined {
  const address = component && redirectIn(component);
  if (!address) return undefined;
  const href = new Expression(address, new Notes()).text();
  const isKnown = href?.startsWith('/') && isPlainPath(href);
  const shape = href && isKnown ? shapeOf(segmentsOf(href).map(literal)) : undefined;
  return { place: placeOf(address), target: pages.find(({ parts }) => shapeOf(parts) === shape) };
}

/** The params that a page reads from `searchParams`, `useSearchParams()` or `router.query`. */
export function paramsOfPage(page: Page, name: string): Map<string, DraftParam> {
  const { component } = page;
  if (!component) return new Map();
  const props = propsOf(component);
  const calls = callsOfPage(page);
  const callsOf = (hook: string): Node[] => calls.filter((call) => calleeName(call) === hook);
  const uses = merged([
    { types: props ? [props] : [], keys: [] },
    ...(props ? memberUses(props, 'searchParams') : []),
    ...callsOf('useSearchParams').map((call) => usesOf(call)),
    ...callsOf('useRouter').flatMap((call) => memberUses(call.getParent(), 'query')),
  ]);
  return paramsFrom(uses, name, (node) => (node === props ? searchParamsOf(node) : node.getType()));
}

function propsOf(component: Node): Node | undefined {
  return functionParts(component)?.parameters[0];
}

function searchParamsOf(props: Node): Type | undefined {
  const property = props.getType().getProperty('searchParams');
  const type = property?.getTypeAtLocation(props).getNonNullableType();
  const promise = (type ? membersOf(type) : []).find(
    (it) => it.getSymbol()?.getName() === 'Promise',
  );
  return promise ? promise.getTypeArguments()[0] : type;
}

/** The uses of `owner.member`, where `user` declares the owner or reads that member at once. */
function memberUses(user: Node | undefined, member: string): ParamUses[] {
  if (Node.isPropertyAccessExpression(user)) return user.getName() === member ? [usesOf(user)] : [];
  if (!Node.isVariableDeclaration(user) && !Node.isParameterDeclaration(user)) return [];
  const name = user.getNameNode();
  if (!Node.isObjectBindingPattern(name)) {
    return referencesTo(name).flatMap((reference) => {
      const reader = reference.getParent();
      const isAlias = Node.isVariableDeclaration(reader) && Node.isIdentifier(reader.getNameNode());
      return isAlias ? [] : memberUses(reader, member);
    });
  }
  return name
    .getElements()
    .filter((it) => (it.getPropertyNameNode() ?? it.getNameNode()).getText() === member)
    .map((it) => usesOfName(it.getNameNode()));
}

/** The address, if the component does nothing but redirect. */
function redirectIn(component: Node): Node | undefined {
  const call = onlyActionOf(component)?.asKind(SyntaxKind.CallExpression);
  return call && REDIRECTS.test(calleeName(call)) ? call.getArguments()[0] : undefined;
}
