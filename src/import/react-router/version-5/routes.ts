import { Node } from 'ts-morph';
import { quote } from '../../../diagnostics/diagnostic.ts';
import type { Expression } from '../../code/expression.ts';
import { childrenOf, itemsOf } from '../../code/items.ts';
import type { Part } from '../../draft.ts';
import { covers } from '../../overlap.ts';
import { pathText } from '../../paths.ts';
import type { Content } from '../content.ts';
import { routersIn } from '../inner-routers.ts';
import { withoutRest } from '../page.ts';
import { reportLayout } from '../reports.ts';
import { isRouter, isSwitch, rendersConfig } from './markup.ts';
import type { Pattern } from './pattern.ts';
import {
  isRoute,
  type Props,
  pathOf,
  patternsOf,
  reportProps,
  type Shown,
  shownBy,
} from './route-props.ts';

/** One pattern of a route, with what it renders. */
export interface Leaf extends Content {
  /** The leaves of one route have the same. */
  readonly route: Expression;
  readonly pattern: Pattern;
  readonly enclosing: readonly (readonly Part[])[];
  readonly isFallback: boolean;
}

interface Scope {
  /** The pattern of the nearest route around these. Absent at the top. */
  readonly outer?: Pattern | undefined;
  readonly enclosing: Leaf['enclosing'];
  /** The routes that are being read, since a component may render itself. */
  readonly open: readonly Node[];
}

/** A child of a `<Switch>`: the links that it takes, and the pages that they open. */
interface Branch {
  readonly patterns: readonly Pattern[];
  readonly leaves: readonly Leaf[];
}

const TOP: Scope = { enclosing: [], open: [] };
const NO_BRANCH: Branch = { patterns: [], leaves: [] };

/** The pages of a `<Switch>`, a call of `renderRoutes` or a lone route, in the order that they are tried. */
export function leavesOfRouter(router: Expression, scope: Scope = TOP): Leaf[] {
  const { node } = router;
  if (scope.open.includes(node)) return [];
  if (!isSwitch(node) && !rendersConfig(node)) return [...readBranch(router, scope).leaves];
  const inner = { ...scope, open: [...scope.open, node] };
  if (!Node.isCallExpression(node)) return leavesOfList(childrenOf(router), inner);
  const [list] = node.getArguments();
  return list ? leavesOfList(itemsOf(router.at(list)), inner) : [];
}

/** The first route that matches is the only one that renders. */
export function leavesOfList(routes: readonly Expression[], scope: Scope = TOP): Leaf[] {
  const taken: Pattern[] = [];
  return routes.flatMap((route) => {
    const { patterns, leaves } = readBranch(route, scope);
    const reachable = leaves.filter(({ pattern }) => {
      const rival = taken.find((it) => covers(it, pattern));
      if (!rival) return true;
      return route.notes.leftOut(
        pattern.place,
        `${quote(pathText(pattern.parts))} never matches, since ${quote(pathText(rival.parts))} comes before it and takes its links.`,
        'If it should match, add it to the manifest, where the order does not matter.',
      );
    });
    // With `map`, the condition is in the list that has the path.
    const written = [route, route.get('path')?.resolved()].flatMap((it) => it?.node ?? []);
    if (!written.some((node) => isConditional(node, scope.open.at(-1)))) taken.push(...patterns);
    return reachable;
  });
}

function readBranch(written: Expression, outside: Scope): Branch {
  const route = written.resolved();
  const unreadCount = route.notes.unread.length;
  const entries = outside.open.includes(route.node) ? undefined : route.entries();
  if (!entries) return route.notes.unreadable(written.place, 'these routes') ?? NO_BRANCH;
  // A spread that could not be read has been reported, and may hold the path.
  const mayHidePath = route.notes.unread.length > unreadCount && isRoute(route, entries);
  if (mayHidePath && !pathOf(entries)) return NO_BRANCH;
  const scope = { ...outside, open: [...outside.open, route.node] };
  const patterns = patternsOf(route, entries, scope.outer);
  reportProps(route, entries);

  const leaves = patterns.flatMap((pattern): Leaf[] => {
    const isFallback = pathOf(entries) === undefined;
    const enclosing = [
      ...scope.enclosing,
      withoutRest(pattern.parts).filter(({ optional }) => !optional),
    ];
    const inside = isFallback ? scope : { ...scope, outer: pattern, enclosing };
    const shown = shownBy(route, entries, inside.outer?.text);
    // Under an exact route, one with no path only picks a part of the same page.
    const isWhole = pattern.isExact && shown.content.component !== undefined;
    const nested = nestedLeaves(route, entries, shown, inside).filter(
      (it) => !(isWhole && it.isFallback),
    );
    const leaf = { ...shown.content, route, pattern, enclosing: scope.enclosing, isFallback };
    if (nested.length === 0) return [leaf];
    if (!leaf.component) return nested;
    reportLayout(leaf.component, pattern.place, route.notes);
    // The layout is a page itself only where no route inside it matches.
    const isTaken = nested.some((it) => covers({ ...it.pattern, isExact: true }, pattern));
    return isFallback || isTaken ? nested : [...nested, leaf];
  });
  return { patterns, leaves };
}

function nestedLeaves(route: Expression, entries: Props, { code }: Shown, scope: Scope): Leaf[] {
  const listed = entries.get('routes')?.value;
  if (listed) return leavesOfList(itemsOf(listed), scope);
  return routersIn(code, isRouter)
    .filter(({ node }) => node !== route.node)
    .flatMap((router) => leavesOfRouter(router, scope));
}

/** Whether a route is on one side of a condition, and so may leave its links to a later one. */
function isConditional(route: Node, router: Node | undefined): boolean {
  const nearest = route.getFirstAncestor(
    (it) =>
      it === router ||
      Node.isConditionalExpression(it) ||
      Node.isBinaryExpression(it) ||
      Node.isIfStatement(it),
  );
  return nearest !== undefined && nearest !== router;
}
