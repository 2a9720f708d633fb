import type { Draft, Part } from '../draft.ts';
import type { Notes } from '../notes.ts';
import { shapeOf } from '../paths.ts';
import type { Claim, Ranking } from '../settle-ranking.ts';
import { draftPages } from './draft-pages.ts';
import { OPTIONAL_REST, type Page, withoutRest } from './page.ts';
import { reportLayout } from './reports.ts';
import type { RouteNode } from './route-tree.ts';

// React Router adds these up over a pattern, where navgen compares segments from the left.
const SCORES: Readonly<Record<Part['kind'], number>> = { literal: 11, param: 4, rest: -1 };

const ROOT_PATH_SCORE = 2;

const RANKING: Ranking = { compare: (a, b) => scoreOf(b) - scoreOf(a), caseSensitive: false };

/** Drafts routes by the rules of React Router 6 and later. */
export function draftRoutes(routes: readonly RouteNode[], notes: Notes): Draft {
  const pages = routes.flatMap((route) => pagesOf(route, [], [], notes));
  return draftPages(pages, RANKING, notes);
}

function scoreOf({ parts, path }: Claim): number {
  // A splat lowers the score even where it matches nothing.
  const counted = new Set([...parts, ...path.parts.filter(({ kind }) => kind === 'rest')]);
  if (counted.size === 0) return ROOT_PATH_SCORE;
  let score = 0;
  // A param with fixed text after it scores as a literal.
  for (const { kind, suffix } of counted) score += SCORES[suffix ? 'literal' : kind];
  return score;
}

/** `base` is what an absolute path starts from. */
function pagesOf(
  route: RouteNode,
  enclosing: Page['enclosing'],
  base: readonly Part[],
  notes: Notes,
): Page[] {
  const { path, children, component, place, id } = route;
  const start = path?.startsWith('/') ? base : (enclosing.at(-1) ?? []);
  const parts = [...start, ...partsOf(path ?? '')];
  const redirect = redirectOf(route, parts, enclosing);
  const page: Page = {
    place,
    route,
    id,
    paths: [{ parts, place }],
    enclosing,
    component,
    redirect,
  };
  if (children.length === 0) return path === undefined ? [] : [page];

  const prefix = withoutRest(parts);
  const inner = children.flatMap((child) =>
    pagesOf(child, [...enclosing, prefix], route.hasOwnRoutes ? prefix : base, notes),
  );
  if (component) reportLayout(component, place, notes);
  if (path === undefined || !(component ?? redirect)) return inner;
  // The layout is a page itself only if no index route takes its path.
  const isTaken = inner.some(({ paths }) =>
    paths.some((it) => shapeOf(it.parts) === shapeOf(parts)),
  );
  return isTaken ? inner : [page, ...inner];
}

function redirectOf(
  { redirect }: RouteNode,
  parts: readonly Part[],
  enclosing: Page['enclosing'],
): Page['redirect'] {
  if (!redirect) return undefined;
  const { to } = redirect;
  const isFallback = parts[0]?.kind === 'rest';
  if (to === undefined) return { target: undefined, isFallback };
  if (to.startsWith('/')) return { target: partsOf(to), isFallback };
  // Each ".." goes up by one route that has a path, which may be several segments.
  const levels = [[], ...enclosing, withoutRest(parts)];
  const lengths = [...new Set(levels.map(({ length }) => length))];
  const [, ups = '', rest = ''] = /^((?:\.\.(?:\/|$))*)(?:\.(?:\/|$))?(.*)$/s.exec(to) ?? [];
  const length = lengths.at(-1 - Math.ceil(ups.length / '../'.length)) ?? 0;
  return { target: [...parts.slice(0, length), ...partsOf(rest)], isFallback };
}

function partsOf(path: string): Part[] {
  // React Router reads `/files*` as `/files/*`.
  const segments = path
    .replace(/(?<=[^/])\*$/, '/*')
    .split('/')
    .filter(Boolean);
  return segments.map((segment, index) => {
    if (segment === '*' && index === segments.length - 1) return { ...OPTIONAL_REST };
    const optional = segment.endsWith('?');
    const text = segment.replace(/\?$/, '');
    const [, name, suffix = ''] = /^:([\w-]+)(.*)$/s.exec(text) ?? [];
    return name
      ? { kind: 'param', text: name, suffix, optional }
      : { kind: 'literal', text, optional };
  });
}
