import type { Draft, Screen } from '../draft.ts';
import type { Notes } from '../notes.ts';
import { pathText, withoutInnerOptionals } from '../paths.ts';
import { type Ranking, settleRanking } from '../settle-ranking.ts';
import { viewOf } from '../view.ts';
import type { Page } from './page.ts';
import { PageNames } from './page-names.ts';
import { settleRedirects } from './settle-redirects.ts';

export function draftPages(all: readonly Page[], ranking: Ranking, notes: Notes): Draft {
  const pages = withoutRepeats(all);
  const names = new PageNames(pages, notes);
  const screenOf = (page: Page): Screen => {
    const name = names.nameOf(page);
    return {
      name,
      place: page.place,
      paths: page.paths.flatMap((path) => withoutInnerOptionals(path, notes)),
      params: new Map(page.params),
      view: viewOf(page.component, name, page.place, notes),
    };
  };
  const shown = new Map(pages.filter((it) => !it.redirect).map((it) => [it, screenOf(it)]));
  draftParents(shown);
  const redirects = pages.filter(({ redirect }) => redirect);
  const ownRoutes = settleRedirects(redirects, [...shown.values()], notes).map(screenOf);
  const screens = [...shown.values(), ...ownRoutes];
  settleRanking(screens, ranking, notes);
  // The route at "/" is the root and can have no parent, even if only a redirect gave it that path.
  const root = screens.find(({ paths }) =>
    paths.some(({ parts }) => parts.every((it) => it.optional)),
  );
  if (root) root.parent = undefined;
  return { ui: 'react', caseSensitive: false, prefixes: [], tabs: [], root: undefined, screens };
}

/** The two sides of a condition often list the same page at the same path. */
function withoutRepeats(pages: readonly Page[]): Page[] {
  const seen = new Set<string>();
  return pages.filter(({ id, component, paths, params = [] }) => {
    if (!component?.export) return true;
    const types = [...params].map(([, { type }]) => type);
    const key = JSON.stringify([
      id,
      component.export,
      paths.map((it) => pathText(it.parts)),
      types,
    ]);
    const isNew = !seen.has(key);
    seen.add(key);
    return isNew;
  });
}

/** A page's parent is the page at the path of the nearest route around it. */
function draftParents(screens: ReadonlyMap<Page, Screen>): void {
  const byPath = new Map<string, Screen>();
  for (const [{ paths }, screen] of screens) {
    for (const { parts } of paths) {
      if (!byPath.has(pathText(parts))) byPath.set(pathText(parts), screen);
    }
  }
  for (const [{ enclosing }, screen] of screens) {
    const above = enclosing.map((parts) => byPath.get(pathText(parts)));
    screen.parent = above.findLast((it) => it && it !== screen);
  }
}
