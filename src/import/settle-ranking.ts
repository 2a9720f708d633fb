import { compareRanks, type Rank, rankOf } from '../../templates/typescript/links/ranking.ts';
import { quote } from '../diagnostics/diagnostic.ts';
import type { DraftPath, Part, Screen } from './draft.ts';
import type { Notes } from './notes.ts';
import { pathText, shapeOf, variantsOf } from './paths.ts';
import { type Link, matchesLink, sharedLinks, type TypedPart, valuesOf } from './shared-links.ts';

/** A screen's claim on the links of one form of a path, with its optional parts taken or left. */
export interface Claim {
  readonly screen: Screen;
  readonly path: DraftPath;
  readonly parts: readonly Part[];
}

/** A library's ranking, best first. */
export interface Ranking {
  readonly compare: (a: Claim, b: Claim) => number;
  readonly caseSensitive: boolean;
}

/** Makes the paths open what they opened in the library, and reports where they cannot. */
export function settleRanking(screens: readonly Screen[], ranking: Ranking, notes: Notes): void {
  const claims = screens.flatMap((screen) =>
    screen.paths.flatMap((path) => claimsOf(screen, path)),
  );
  const owners = new Map<string, Claim>();
  for (const claim of claims.sort(ranking.compare)) {
    const key = keyOf(claim, ranking);
    if (!owners.has(key)) owners.set(key, claim);
  }
  const ownerOf = (claim: Claim): Claim => owners.get(keyOf(claim, ranking)) ?? claim;
  for (const screen of screens) {
    screen.paths = screen.paths.flatMap((path) => ownedForms(screen, path, ownerOf, notes));
  }
  reportChangedWinners([...owners.values()], ranking, notes);
}

function claimsOf(screen: Screen, path: DraftPath): Claim[] {
  return variantsOf(path.parts).map((parts) => ({ screen, path, parts }));
}

/** Claims with one key take the same links. */
function keyOf({ screen, parts }: Claim, { caseSensitive }: Ranking): string {
  const params = parts.filter(({ kind }) => kind === 'param');
  const types = params.map(({ text }) => screen.params.get(text)?.type ?? 'string');
  const shape = caseSensitive ? shapeOf(parts) : shapeOf(parts).toLowerCase();
  return shape + JSON.stringify(types);
}

/** What is left of a path without the forms that another path takes first. Longest first. */
function ownedForms(
  screen: Screen,
  path: DraftPath,
  ownerOf: (claim: Claim) => Claim,
  notes: Notes,
): DraftPath[] {
  const claims = claimsOf(screen, path);
  const forms: DraftPath[] = [];
  // Forms that follow each other are one path. The parts past the shortest of them are optional.
  let shortestOfRun: Claim | undefined;
  for (const claim of claims) {
    if (ownerOf(claim).path !== path) {
      shortestOfRun = undefined;
      continue;
    }
    if (shortestOfRun) forms.shift();
    else shortestOfRun = claim;
    const requiredCount = shortestOfRun.parts.length;
    const parts = claim.parts.map((part, index) => ({ ...part, optional: index >= requiredCount }));
    forms.unshift({ ...path, parts });
  }
  const rival = claims.map(ownerOf).find((owner) => owner.screen !== screen);
  if (forms.length === 0 && rival) {
    notes.leftOut(
      path.place,
      `${quote(pathText(path.parts))} never opens ${quote(screen.name)}, since ${quote(rival.screen.name)} takes its links first.`,
      'If a condition chooses between them, declare a guard.',
    );
  }
  return forms;
}

/** Reports each link that navgen gives to another screen. The claims are in the library's order. */
function reportChangedWinners(
  untyped: readonly Claim[],
  { caseSensitive }: Ranking,
  notes: Notes,
): void {
  const claims = untyped.map(withTypes);
  for (const [index, oldWinner] of claims.entries()) {
    for (const newWinner of claims.slice(index + 1)) {
      if (newWinner.screen === oldWinner.screen || !winsInNavgen(newWinner, oldWinner)) continue;
      // A third pattern may take a link from either of them.
      const changesHands = (link: Link): boolean => {
        const matches = claims.filter(({ parts }) => matchesLink(parts, link, caseSensitive));
        return matches[0] === oldWinner && !matches.some((it) => winsInNavgen(it, newWinner));
      };
      const link = sharedLinks(oldWinner.parts, newWinner.parts, caseSensitive).find(changesHands);
      if (!link) continue;
      notes.changed(
        oldWinner.path.place,
        `A link such as ${quote(`/${link.join('/')}`)} opened ${quote(oldWinner.screen.name)}, and will open ${quote(newWinner.screen.name)}: navgen ranks patterns from the left.`,
        'If such links exist, give them a route of their own.',
      );
    }
  }
}

function withTypes(claim: Claim): Claim {
  const typed = (part: Part): TypedPart =>
    part.kind === 'param' ? { ...part, type: claim.screen.params.get(part.text)?.type } : part;
  return { ...claim, parts: claim.parts.map(typed) };
}

/** The first pair of parts that do not tie decides. A part beats the end of a pattern. */
function winsInNavgen(claim: Claim, rival: Claim): boolean {
  for (const [index, part] of claim.parts.entries()) {
    const rivalPart = rival.parts[index];
    if (!rivalPart) return true;
    const order = compareInNavgen(part, rivalPart);
    if (order !== 0) return order < 0;
  }
  return false;
}

/** Negative if `a` is tried first. A literal beats any param, and the matcher orders the params. */
function compareInNavgen(a: Part, b: Part): number {
  if (a.kind === 'literal') return b.kind === 'literal' ? 0 : -1;
  if (b.kind === 'literal') return 1;
  return compareRanks(rankOfPart(a), rankOfPart(b));
}

function rankOfPart(part: TypedPart): Rank {
  const { kind, text, prefix = '', suffix = '' } = part;
  const type = valuesOf(part) ?? (typeof part.type === 'string' ? part.type : 'string');
  const segment = kind === 'rest' ? { rest: true as const } : { prefix, suffix };
  const params = [{ name: text, type }];
  return rankOf({ param: text, ...segment }, { kind: 'route', name: '', params, paths: [] });
}
