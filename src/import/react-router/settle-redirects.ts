import { quote } from '../../diagnostics/diagnostic.ts';
import type { DraftPath, Part, Screen } from '../draft.ts';
import type { Notes } from '../notes.ts';
import { pathText, shapeOf, variantsOf, withoutInnerOptionals } from '../paths.ts';
import type { Page } from './page.ts';

interface Match {
  readonly screen: Screen;
  readonly parts: readonly Part[];
}

/**
 * Makes each redirect one more path of its target, where that opens the same page with the same
 * params. Gives back the others, which need a route of their own.
 */
export function settleRedirects(
  redirects: readonly Page[],
  screens: readonly Screen[],
  notes: Notes,
): Page[] {
  let waiting = redirects.filter((page) => isWorthKeeping(page, screens, notes));
  // One redirect may lead to another, so each round can make more of them paths.
  for (let count = Number.POSITIVE_INFINITY; waiting.length < count; ) {
    count = waiting.length;
    waiting = waiting.filter((page) => !addToTarget(page, screens, notes));
  }
  for (const { paths, place } of waiting) {
    notes.changed(
      place,
      `The redirect from ${quote(pathText(paths[0]?.parts ?? []))} is a route of its own, since no other route takes its links as they are.`,
      'Give it a view that opens the target, or list its path under the "path" of the target.',
    );
  }
  return waiting;
}

function isWorthKeeping(page: Page, screens: readonly Screen[], notes: Notes): boolean {
  // Only a condition can give one pattern both a page and a redirect.
  const isAlsoAPage = (path: DraftPath): boolean =>
    screens.some(({ paths }) => paths.some(({ parts }) => hasSameShape(parts, path.parts)));
  if (!page.redirect?.isFallback && !page.paths.every(isAlsoAPage)) return true;
  for (const path of page.paths) {
    notes.redirectLeftOut(
      path,
      `The redirect from ${quote(pathText(path.parts))} is not imported.`,
      'List that pattern under the "path" of the route that it leads to. If it keeps users out, declare a guard.',
    );
  }
  return false;
}

function addToTarget(page: Page, screens: readonly Screen[], notes: Notes): boolean {
  const target = page.redirect?.target;
  const match = target && matchOf(target, screens);
  if (!target || !match) return false;
  const paths = page.paths.map((path) => withParamsOf(match, target, path));
  if (!paths.every((path) => path !== undefined)) return false;
  match.screen.paths.push(...paths.flatMap((path) => withoutInnerOptionals(path, notes)));
  return true;
}

function matchOf(target: readonly Part[], screens: readonly Screen[]): Match | undefined {
  const forms = screens.flatMap((screen) =>
    screen.paths.flatMap((path) => variantsOf(path.parts).map((parts) => ({ screen, parts }))),
  );
  const matches = forms.filter(({ parts }) => hasSameShape(parts, target));
  // A path that ends there goes before one whose optional parts are left out.
  const isWhole = ({ screen, parts }: Match): boolean =>
    screen.paths.some((path) => path.parts === parts);
  return matches.find(isWhole) ?? matches[0];
}

/** The path with its params named as the target names them. Undefined if they do not correspond. */
function withParamsOf(
  match: Match,
  target: readonly Part[],
  path: DraftPath,
): DraftPath | undefined {
  const isParam = ({ kind }: Part): boolean => kind !== 'literal';
  const isSame = (a: Part, b: Part): boolean => a.kind === b.kind && a.text === b.text;
  if (!target.filter(isParam).every((it) => path.parts.some((part) => isSame(part, it)))) {
    return undefined;
  }
  const parts = path.parts.map((part) => {
    if (!isParam(part)) return part;
    const counterpart = match.parts[target.findIndex((it) => isSame(it, part))];
    // The target would get a param that the redirect drops, or lack one that it needs.
    if (!counterpart || (part.optional && !counterpart.optional)) return undefined;
    return { ...part, text: counterpart.text };
  });
  return parts.every((part) => part !== undefined) ? { ...path, parts } : undefined;
}

function hasSameShape(a: readonly Part[], b: readonly Part[]): boolean {
  return shapeOf(a).toLowerCase() === shapeOf(b).toLowerCase();
}
