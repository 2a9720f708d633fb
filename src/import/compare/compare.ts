import { type Finding, quote } from '../../diagnostics/diagnostic.ts';
import { identifierOf } from '../../manifest/name.ts';
import type { App, Destination } from '../../model/app.ts';
import type { DraftPath, Screen } from '../draft.ts';
import type { ReadRouter } from '../read-router.ts';
import type { Form } from './forms.ts';
import { isGenerated, usesGeneratedLinking, usesParseLink } from './generated-code.ts';
import { exclusionTest, isForRouter, pathsOfDestination } from './manifest-paths.ts';
import { matchPaths } from './match-paths.ts';
import { matchScreens, pairsByName, type ScreenPair } from './match-screens.ts';
import { membersOf, type Pair } from './pairs.ts';
import { paramFindings } from './param-findings.ts';
import { pathFindings } from './path-findings.ts';
import { leftOutPath, pathsOfScreen } from './router-paths.ts';
import { misspelt, opensAnotherScreen, screenFindings } from './screen-findings.ts';
import { navigatorsNotFound, pathNotImported } from './unchecked.ts';

interface Comparison {
  readonly errors: readonly Finding[];
  readonly warnings: readonly Finding[];
  readonly compared: Compared;
}

/** How many of each were compared. */
export interface Compared {
  readonly paths: number;
  readonly screens: number;
  readonly paramLists: number;
}

/** What the router has and its draft does not. The manifest may have it too. */
interface LeftOut {
  readonly paths: readonly DraftPath[];
  /** These are no pages, so nothing is said if the manifest lacks them. */
  readonly redirects: readonly DraftPath[];
}

export function compareRouter(router: ReadRouter, leftOut: LeftOut, app: App): Comparison {
  const { codebase, draft } = router;
  if (draft.ui !== 'react-navigation') return compareWithPaths(router, leftOut, app);
  const screens = draft.screens.filter(({ place }) => !isGenerated(place));
  // The generated `linking` opens each screen by its destination's name.
  if (usesGeneratedLinking(codebase, app)) {
    const pairs = pairsByName(screens, app);
    const comparison = compareScreens(router, screens, pairs, app);
    return { ...comparison, errors: [...comparison.errors, ...pairs.flatMap(misspelt)] };
  }
  if (screens.every(({ paths }) => paths.length === 0) && usesParseLink(codebase, app)) {
    return compareScreens(router, screens, matchScreens(screens, app, []), app);
  }
  return compareWithPaths(router, leftOut, app);
}

function compareWithPaths(router: ReadRouter, leftOut: LeftOut, app: App): Comparison {
  const { draft, reader } = router;
  const { screens, hasAllScreens } = draft;
  const ownPaths = screens.flatMap(pathsOfScreen);
  const leftOutPaths = leftOut.paths.map(leftOutPath);
  const redirects = leftOut.redirects.map(leftOutPath);
  const manifest = app.destinations.flatMap((it) => pathsOfDestination(it, app, reader));
  const matches = matchPaths(
    { router: [...ownPaths, ...leftOutPaths, ...redirects], manifest },
    draft.caseSensitive,
  );
  const isExcluded = exclusionTest(app);
  const stillLeftOut = leftOutPaths.filter(
    (path) =>
      !matches.pairs.some((pair) => pair.router.path === path) &&
      !path.forms.every((segments) => isExcluded({ path, segments })),
  );

  // Other routers' screens have only the names that the import made up.
  const moved = hasAllScreens ? movedPaths(matches.pairs, screens, app) : [];
  const pairs = matchScreens(
    screens,
    app,
    matches.pairs.filter((pair) => !moved.includes(pair)),
  );
  // A screen with a path gets its finding from that path.
  const ofScreens = unpairedScreens(router, pairs, {
    router: screens.filter(({ paths }) => hasAllScreens && paths.length === 0),
    manifest: app.screens.filter(
      (it) => hasAllScreens && !it.paths.some((path) => isForRouter(path, it, reader)),
    ),
  });
  return {
    errors: [
      ...pathFindings(matches, isExcluded),
      ...moved.map(opensAnotherScreen),
      ...ofScreens.errors,
      ...paramFindings(pairs, true),
    ],
    warnings: [...stillLeftOut.map(pathNotImported), ...ofScreens.warnings],
    compared: {
      paths: ownPaths.length,
      screens: hasAllScreens ? screens.length : 0,
      paramLists: paramListCount(pairs),
    },
  };
}

/** For an app whose links the generated code reads. */
function compareScreens(
  router: ReadRouter,
  screens: readonly Screen[],
  pairs: readonly ScreenPair[],
  app: App,
): Comparison {
  const { hasAllScreens } = router.draft;
  const withOwnParams = pairs.filter(({ router }) => !hasGeneratedParams(router));
  const manifest = hasAllScreens ? app.screens : [];
  const { errors, warnings } = unpairedScreens(router, pairs, { router: screens, manifest });
  return {
    errors: [...errors, ...paramFindings(withOwnParams, false)],
    warnings: hasAllScreens ? warnings : [navigatorsNotFound(router)],
    compared: { paths: 0, screens: screens.length, paramLists: paramListCount(withOwnParams) },
  };
}

function hasGeneratedParams({ params }: Screen): boolean {
  return [...params.values()].some(({ place }) => isGenerated(place));
}

/** The paths that each side gives to another of the screens that both have. */
function movedPaths(
  pairs: readonly Pair<Form>[],
  screens: readonly Screen[],
  app: App,
): Pair<Form>[] {
  const shared = new Set(pairsByName(screens, app).map(({ router }) => identifierOf(router.name)));
  return pairs.filter(({ router, manifest }) => {
    const owners = [router.path.owner, manifest.path.owner];
    return owners[0] !== owners[1] && owners.every((owner) => shared.has(owner));
  });
}

function unpairedScreens(
  { unreached }: ReadRouter,
  pairs: readonly ScreenPair[],
  candidates: Pair<readonly Screen[], readonly Destination[]>,
): Pick<Comparison, 'errors' | 'warnings'> {
  const paired = membersOf(pairs);
  // The app may well have such a screen, and it has a warning of its own.
  const isUnreached = ({ name }: Destination): boolean =>
    unreached.some(({ subject }) => subject.includes(quote(name.written)));
  return screenFindings({
    router: candidates.router.filter((it) => !paired.has(it)),
    manifest: candidates.manifest.filter((it) => !paired.has(it) && !isUnreached(it)),
  });
}

function paramListCount(pairs: readonly ScreenPair[]): number {
  return new Set(pairs.map(({ router }) => router).filter((it) => it.listedParams)).size;
}
