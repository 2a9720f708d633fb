import { quote } from '../../../diagnostics/diagnostic.ts';
import type { Draft, DraftPath, Part } from '../../draft.ts';
import { Notes } from '../../notes.ts';
import { pathText } from '../../paths.ts';
import type { Claim } from '../../settle-ranking.ts';
import { draftPages } from '../draft-pages.ts';
import type { Page } from '../page.ts';
import { paramsOf, parsePattern } from './pattern.ts';
import type { Leaf } from './routes.ts';

interface OpenPage extends Page {
  readonly paths: DraftPath[];
}

/** Drafts routes by the rules of React Router 5, where the first that matches wins. */
export function draftLeaves(leaves: readonly Leaf[], notes: Notes): Draft {
  const pages = new Map<Leaf, OpenPage>();
  for (const leaf of leaves) {
    reportLongerLinks(leaf, notes);
    const { parts, place } = leaf.pattern;
    const page = [...pages].find(([first]) => areOnePage(first, leaf))?.[1];
    if (page) page.paths.push({ parts, place });
    else pages.set(leaf, pageOf(leaf, notes));
  }
  const order = leaves.map(({ pattern }) => pattern.place);
  const positionOf = ({ path }: Claim): number => order.indexOf(path.place);
  const compare = (a: Claim, b: Claim): number => positionOf(a) - positionOf(b);
  return draftPages([...pages.values()], { compare, caseSensitive: false }, notes);
}

/** The paths of one route are one page if they have the same params. */
function areOnePage(a: Leaf, b: Leaf): boolean {
  const paramsText = ({ pattern }: Leaf): string =>
    pattern.parts
      .filter(({ kind }) => kind !== 'literal')
      .map(
        (part) =>
          `${pathText([{ ...part, prefix: '', suffix: '' }])}${pattern.regexes.get(part.text)}`,
      )
      .sort()
      .join();
  return a.route === b.route && !a.redirect && paramsText(a) === paramsText(b);
}

function pageOf(leaf: Leaf, notes: Notes): OpenPage {
  const { pattern, component, enclosing, redirect } = leaf;
  const { parts, place } = pattern;
  const params = paramsOf(pattern, notes);
  const isFallback = leaf.isFallback || parts[0]?.kind === 'rest';
  return {
    place,
    route: leaf.route,
    paths: [{ parts, place }],
    params,
    enclosing,
    component,
    redirect: redirect && { target: targetOf(leaf), isFallback },
  };
}

function targetOf({ redirect, pattern }: Leaf): readonly Part[] | undefined {
  const text = redirect?.to;
  if (!text?.startsWith('/')) return undefined;
  return parsePattern({ ...pattern, text }, new Notes())[0]?.parts;
}

function reportLongerLinks({ pattern }: Leaf, notes: Notes): void {
  const { isExact, parts, place } = pattern;
  if (isExact || parts.at(-1)?.kind === 'rest') return;
  notes.changed(
    place,
    `${quote(pathText(parts))} is imported as exact, so it no longer takes longer links.`,
    'If such links exist, end the path in "/*rest?".',
  );
}
