import { Node } from 'ts-morph';
import { quote } from '../../../diagnostics/diagnostic.ts';
import type { Place } from '../../../diagnostics/place.ts';
import { placeOf } from '../../../targets/typescript/project.ts';
import { bodyOf } from '../../code/component.ts';
import type { Entry, Expression } from '../../code/expression.ts';
import { childrenOf, itemsOf } from '../../code/items.ts';
import { elementsOf } from '../../code/lists.ts';
import { isAbsent } from '../../code/references.ts';
import { isFunction, openingTag, tagName, writtenChildren } from '../../code/syntax.ts';
import type { Notes } from '../../notes.ts';
import { within } from '../../overlap.ts';
import { type Content, contentOfComponent, contentOfElement } from '../content.ts';
import { OPTIONAL_REST, withoutRest } from '../page.ts';
import { reachPath } from '../path-place.ts';
import { pathTemplatesOf } from '../path-template.ts';
import { isRedirectElement } from '../redirect.ts';
import { keysOtherThan, reportCaseSensitive, reportKeys, reportWrapper } from '../reports.ts';
import { hasRouteTag, isRouter } from './markup.ts';
import { type Pattern, parsePattern } from './pattern.ts';

/** The props of a child of a `<Switch>`, or the keys of a route of react-router-config. */
export type Props = ReadonlyMap<string, Entry>;

export interface Shown {
  readonly content: Content;
  /** Where routes may be nested. */
  readonly code: readonly Expression[];
}

const READ_KEYS =
  /^(key|path|from|to|push|exact|strict|sensitive|component|render|children|routes|location)$/;

/** A `<Switch>` reads these of any child, whatever its tag. */
export function pathOf(props: Props): Expression | undefined {
  return (props.get('path') ?? props.get('from'))?.value;
}

/** The patterns of a route, as far as the route around it lets them match. */
export function patternsOf(route: Expression, props: Props, outer: Pattern | undefined): Pattern[] {
  const stated = pathOf(props);
  if (!stated) return [patternOfTheRest(route.place, outer)];
  const isExact = isExactRoute(props);
  const { notes } = route;
  const statedPlace = reachPath(stated);
  const isList = elementsOf(stated) !== undefined;
  return itemsOf(stated).flatMap((path) => {
    const place = isList ? reachPath(path) : statedPlace;
    const texts = pathTemplatesOf(path, outer?.text);
    if (texts.length > 1) notes.conditional(path.place);
    return texts.flatMap((text) => {
      if (text !== undefined) return patternsOfText({ text, place, isExact }, outer, notes);
      return notes.unreadable(place, 'this path, and so its routes,') ?? [];
    });
  });
}

/** One whose `exact` is not known is taken to be exact, so that it hides no later route. */
function isExactRoute(props: Props): boolean {
  const exact = props.get('exact')?.value;
  if (!exact || isAbsent(exact)) return false;
  return exact.literal() !== false;
}

function patternsOfText(
  written: Pick<Pattern, 'text' | 'place' | 'isExact'>,
  outer: Pattern | undefined,
  notes: Notes,
): Pattern[] {
  const { text, place } = written;
  if (text === '') return [patternOfTheRest(place, outer)];
  if (!/^[/*(]/.test(text) || text.startsWith('//')) {
    notes.leftOut(
      place,
      `${quote(text)} never matches, since it does not start with one slash.`,
      'If it should match, add its whole path to the manifest.',
    );
    return [];
  }
  const patterns = parsePattern(written, notes);
  if (!outer) return patterns;
  const nested = patterns.flatMap((pattern) => within(outer, pattern) ?? []);
  if (nested.length === 0 && patterns.length > 0) {
    notes.leftOut(
      place,
      `${quote(text)} is not imported under ${quote(outer.text)}, since no link matches both.`,
      'If it should match there, add it to the manifest.',
    );
  }
  return nested;
}

export function shownBy(route: Expression, props: Props, matchedPath: string | undefined): Shown {
  // Any other child of a <Switch> is rendered as it stands.
  if (!isRoute(route, props) || isRedirectElement(route.node)) {
    return shownByElement(route, matchedPath);
  }
  const value = (key: string): Expression | undefined => props.get(key)?.value;
  const [child, ...siblings] = writtenChildren(route.node).map((it) => route.at(it));
  if (siblings.length > 0) return shownByAll(childrenOf(route));
  const drawn = child ?? value('children') ?? (value('component') ? undefined : value('render'));
  if (drawn) {
    const result = isFunction(drawn.resolved().node) ? drawn.call([]) : drawn;
    return result ? shownByElement(result, matchedPath) : { content: {}, code: [] };
  }
  const component = value('component');
  if (!component) return { content: {}, code: [] };
  const content = contentOfComponent(component, matchedPath);
  return { content, code: [...inlineCodeOf(component), ...bodyIn(content, route)] };
}

export function reportProps(route: Expression, props: Props): void {
  if (!isRoute(route, props)) return;
  const { node, notes } = route;
  const isLibrarys = !openingTag(node) || tagName(node) === 'Route' || isRedirectElement(node);
  if (!isLibrarys) reportWrapper(tagName(node), route.place, notes);
  reportKeys(keysOtherThan(READ_KEYS, props), notes);
  reportCaseSensitive(props.get('sensitive'));
  const strict = props.get('strict');
  if (strict?.value.literal() !== true) return;
  notes.changed(
    placeOf(strict.key),
    'This path is imported as matching with and without a slash at its end.',
    'If the two links open different pages, give one of them another path.',
  );
}

export function isRoute({ node }: Expression, props: Props): boolean {
  return pathOf(props) !== undefined || !openingTag(node) || hasRouteTag(node);
}

/** A route with no path takes every link that gets as far as it. */
function patternOfTheRest(place: Place, outer: Pattern | undefined): Pattern {
  const hasRest = outer?.parts.some(({ kind }) => kind === 'rest');
  if (outer && (outer.isExact || hasRest)) return { ...outer, place };
  const parts = [...withoutRest(outer?.parts ?? []), { ...OPTIONAL_REST }];
  return {
    text: outer?.text ?? '/',
    place,
    parts,
    regexes: outer?.regexes ?? new Map(),
    isExact: false,
  };
}

function shownByElement(element: Expression, matchedPath: string | undefined): Shown {
  const code = element.outcomes().map(({ value }) => value.resolved());
  if (code.length === 1 && code.every(({ node }) => isRouter(node))) return { content: {}, code };
  const content = contentOfElement(element, matchedPath);
  return { content, code: [...code, ...bodyIn(content, element)] };
}

/** Several elements side by side are a page that no export stands for. */
function shownByAll(elements: readonly Expression[]): Shown {
  const component = { name: undefined, declaration: undefined, export: undefined };
  return { content: { component }, code: elements.map((it) => it.resolved()) };
}

function inlineCodeOf(component: Expression): Expression[] {
  return Node.isArrowFunction(component.node) ? [component] : [];
}

function bodyIn({ component }: Content, scope: Expression): Expression[] {
  const body = component && bodyOf(component);
  return body ? [scope.at(body)] : [];
}
