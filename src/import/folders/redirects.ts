import { quote } from '../../diagnostics/diagnostic.ts';
import { groupBy } from '../../diagnostics/group-by.ts';
import type { Place } from '../../diagnostics/place.ts';
import type { DraftPath, Part } from '../draft.ts';
import type { Notes } from '../notes.ts';
import { covers, type Reach } from '../overlap.ts';
import { pathText, shapeOf } from '../paths.ts';
import type { Page } from './page.ts';
import { isLiteral } from './segments.ts';

/** A redirect or a rewrite in the app's config. */
export interface Redirect {
  readonly from: DraftPath;
  /** Absent if it leaves the app, or adds a query. */
  readonly to: readonly Part[] | undefined;
  /** Whether it gets a link that a page with this path takes too. */
  readonly beats: (page: DraftPath) => boolean;
}

/** Where a page that only redirects leads. */
export interface Forward {
  readonly place: Place;
  /** Absent if the address is not fixed, or is no page's. */
  readonly target: Page | undefined;
}

/** Whether an address is a path in the app and no more. */
export function isPlainPath(href: string): boolean {
  return !/^(\w[\w+.-]*:|\/\/)|#|\?[^/]/.test(href);
}

export function takesEveryLinkOf(wide: DraftPath, narrow: DraftPath): boolean {
  const reachOf = ({ parts }: DraftPath): Reach => ({ parts, regexes: new Map(), isExact: true });
  return covers(reachOf(wide), reachOf(narrow));
}

/** Gives the paths of each page that only redirects to its target. Returns the other pages. */
export function withoutForwards(
  pages: readonly Page[],
  forwardOf: (page: Page) => Forward | undefined,
  notes: Notes,
): Page[] {
  const forwards = new Map(pages.map((page) => [page, forwardOf(page)]));
  const nextOf = (page: Page): Page | undefined => {
    const target = forwards.get(page)?.target;
    // A further path cannot drop a param, or give one a fixed value.
    return target && [...page.parts, ...target.parts].every(isLiteral) ? target : undefined;
  };
  return pages.filter((page) => {
    const forward = forwards.get(page);
    if (!forward) return true;
    const end = endOfChain(page, nextOf);
    if (end !== page) {
      end.paths.push(...page.paths);
      return false;
    }
    notes.changed(
      forward.place,
      `${quote(pathText(page.parts))} only redirects, and is imported as a route of its own.`,
      'If it always leads to one route with the same params, move its pattern to that route\'s "path".',
    );
    return true;
  });
}

/** Makes each redirect one more path of the page that it leads to, or reports it. */
export function addRedirects(
  redirects: readonly Redirect[],
  pages: readonly Page[],
  notes: Notes,
): void {
  // Of rules with one pattern, the first takes its links.
  const byShape = groupBy(
    redirects.filter(({ to }) => to),
    ({ from }) => shapeOf(from.parts),
  );
  const firsts = [...byShape.values()].map(([first]) => first);
  const added = new Set<Redirect>();
  // One may lead to another, whose pattern is a page's only after it has been added itself.
  for (let before = -1; added.size > before; ) {
    before = added.size;
    for (const rule of firsts.filter((it) => !added.has(it))) {
      if (addRedirect(rule, pages, notes)) added.add(rule);
    }
  }
  for (const { from } of redirects.filter((rule) => !added.has(rule))) {
    notes.redirectLeftOut(
      from,
      `The redirect or rewrite from ${quote(pathText(from.parts))} is not imported.`,
      'If it leads to one of the routes, list its pattern under that route\'s "path".',
    );
  }
  for (const rule of redirects) reportHiddenPages(rule, pages, notes);
}

/** Such a page keeps its path, since the rule may be there only for a time, or in some builds. */
function reportHiddenPages(
  { from, to, beats }: Redirect,
  pages: readonly Page[],
  notes: Notes,
): void {
  if (to && pathText(to) === pathText(from.parts)) return;
  for (const page of pages) {
    const own = page.paths.find(({ parts }) => parts === page.parts);
    const isTarget = page.paths.some(({ place }) => place === from.place);
    if (!own || isTarget || !beats(own) || !takesEveryLinkOf(from, own)) continue;
    notes.changed(
      from.place,
      `This takes the links of the page at ${quote(pathText(own.parts))}, and the manifest gives them to that page.`,
      'If no link should open that page, remove its route.',
    );
  }
}

function addRedirect(redirect: Redirect, pages: readonly Page[], notes: Notes): boolean {
  const { from, to, beats } = redirect;
  const hasShape = (parts: readonly Part[]) => (path: DraftPath) =>
    shapeOf(path.parts) === shapeOf(parts);
  const target = to && pages.find(({ paths }) => paths.some(hasShape(to)));
  const reached = to && target?.paths.find(hasShape(to));
  const parts = to && reached && withParamsOf(reached.parts, from.parts, to);
  if (!target || !parts) return false;
  const owner = pages.find(({ paths }) => paths.some(hasShape(parts)));
  const isNeverTried = pages.some((page) => !beats(page) && takesEveryLinkOf(page, from));
  if (isNeverTried || owner === target || (owner && !beats(from))) return true;
  if (owner) {
    owner.paths = owner.paths.filter((path) => !hasShape(parts)(path));
    notes.changed(
      from.place,
      `This takes the links of the page at ${quote(pathText(parts))}, so that page loses its path.`,
      'If no link should open that page, remove its route.',
    );
  }
  target.paths.push({ parts, place: from.place });
  return true;
}

/** `from` with the names that the page has for its params. Undefined unless each is passed on. */
function withParamsOf(
  page: readonly Part[],
  from: readonly Part[],
  to: readonly Part[],
): Part[] | undefined {
  const parts = from.map((part) => {
    if (isLiteral(part)) return part;
    const own = page[to.findIndex(({ kind, text }) => kind === part.kind && text === part.text)];
    return own && { ...part, text: own.text, optional: Boolean(part.optional && own.optional) };
  });
  const paramCount = (it: readonly Part[]): number => it.length - it.filter(isLiteral).length;
  const isWhole = parts.every((part) => part !== undefined);
  return isWhole && paramCount(parts) === paramCount(to) ? parts : undefined;
}

/** `start` itself if the chain is a circle. */
function endOfChain(start: Page, nextOf: (page: Page) => Page | undefined): Page {
  const chain = new Set([start]);
  let end = start;
  for (let next = nextOf(end); next; next = nextOf(end)) {
    if (chain.has(next)) return start;
    chain.add(next);
    end = next;
  }
  return end;
}
