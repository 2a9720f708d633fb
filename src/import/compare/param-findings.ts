import { type Finding, quote } from '../../diagnostics/diagnostic.ts';
import { groupBy } from '../../diagnostics/group-by.ts';
import { identifierOf } from '../../manifest/name.ts';
import { paramUsesOf } from '../../manifest/path-pattern.ts';
import type { Destination, Param } from '../../model/app.ts';
import type { DraftParam, Screen } from '../draft.ts';
import { holdsParam } from '../paths.ts';
import type { ScreenPair } from './match-screens.ts';
import { nearMisses, spellingDistance } from './pairs.ts';
import { type Difference, presenceDifference, typeDifference } from './param-types.ts';

interface ScreenParam extends DraftParam {
  readonly name: string;
}

/** With `arePathsCompared`, a param that a path has or lacks is left to the path's own finding. */
export function paramFindings(pairs: readonly ScreenPair[], arePathsCompared: boolean): Finding[] {
  const byScreen = groupBy(pairs, ({ router }) => router);
  const byDestination = groupBy(pairs, ({ manifest }) => manifest);
  const isInComparedPath = (param: Param, destination: Destination): boolean =>
    arePathsCompared && isInPathOf(destination, param);

  return pairs.flatMap((pair) => {
    const { router: screen, manifest: destination } = pair;
    // Where routes are merged or split, it is enough that one of the parts has a param.
    const destinations = (byScreen.get(screen) ?? []).map(({ manifest }) => manifest);
    const screens = (byDestination.get(destination) ?? []).map(({ router }) => router);
    const isOneToOne = destinations.length === 1 && screens.length === 1;
    const params = paramsOf(screen);

    const differing = params.flatMap((ours) => {
      const theirs = destination.params.find((it) => isSameParam(ours, it));
      if (!theirs) return [];
      const isInAPath = isInPathOfScreen(screen, ours) || isInComparedPath(theirs, destination);
      // A link may lack a key that the param list requires.
      const isOptionalForLinks = destination.paths.length > 0 && theirs.presence === 'optional';
      const comparesPresence = isOneToOne && !isInAPath && !isOptionalForLinks;
      const difference = differenceOf(ours, theirs, screen, comparesPresence);
      return difference ? differs(pair, ours, theirs, difference) : [];
    });
    const router = params.filter(
      (ours) =>
        destination === destinations[0] &&
        !isInPathOfScreen(screen, ours) &&
        !destinations.some((it) => it.params.some((theirs) => isSameParam(ours, theirs))),
    );
    const manifest = destination.params.filter(
      (theirs) =>
        screen === screens[0] &&
        !isInComparedPath(theirs, destination) &&
        !screens.some((it) => mayTake(it, theirs)),
    );
    return [...differing, ...unpairedFindings(pair, router, manifest)];
  });
}

function paramsOf({ params }: Screen): ScreenParam[] {
  return [...params].map(([name, param]) => ({ ...param, name }));
}

/** The manifest may give a param another name, as long as links keep the router's. */
function isSameParam(ours: ScreenParam, theirs: Param): boolean {
  return identifierOf(ours.name) === theirs.name.id || (ours.urlKey ?? ours.name) === theirs.urlKey;
}

/** A screen without a param list may take any param. */
function mayTake(screen: Screen, theirs: Param): boolean {
  const { listedParams } = screen;
  if (!listedParams || listedParams.has(theirs.name.id) || listedParams.has(theirs.urlKey))
    return true;
  return paramsOf(screen).some((ours) => isSameParam(ours, theirs));
}

function isInPathOfScreen({ paths }: Screen, { name }: ScreenParam): boolean {
  return paths.some(({ parts }) => parts.some((part) => holdsParam(part, name)));
}

function isInPathOf({ paths }: Destination, { name }: Param): boolean {
  return paths.some((path) =>
    paramUsesOf(path).some(({ id, segment }) => segment && id === name.id),
  );
}

function differenceOf(
  ours: ScreenParam,
  theirs: Param,
  screen: Screen,
  comparesPresence: boolean,
): Difference | undefined {
  const isListed = screen.listedParams?.has(ours.urlKey ?? ours.name) ?? false;
  const differences = versionsOf(ours).map((version) => {
    // Unless a type says so, a param is a string only because links are text.
    const isTyped = isListed || version.type !== 'string';
    const ofType = isTyped ? typeDifference(version, theirs) : undefined;
    return (
      ofType ?? (isListed && comparesPresence ? presenceDifference(version, theirs) : undefined)
    );
  });
  return differences.includes(undefined) ? undefined : differences.at(-1);
}

/** Each way in which the manifest may have the param. A finding speaks of the last. */
function versionsOf(param: DraftParam): DraftParam[] {
  const { original, rival } = param;
  const rivals = rival ? [{ ...rival, optional: Boolean(param.optional) }] : [];
  return [...rivals, param, ...(original ? versionsOf(original) : [])];
}

function unpairedFindings(
  pair: ScreenPair,
  router: readonly ScreenParam[],
  manifest: readonly Param[],
): Finding[] {
  const isOnlyPair = router.length === 1 && manifest.length === 1;
  const { near, alone } = nearMisses({ router, manifest }, (ours, theirs) =>
    isOnlyPair && !typeDifference(ours, theirs) ? 0 : spellingDistance(ours.name, theirs.name.id),
  );
  return [
    ...near.map((it) => renamed(pair, it.router, it.manifest)),
    ...alone.router.map((ours) => onlyInRouter(pair, ours)),
    ...alone.manifest.map((theirs) => onlyInManifest(pair, theirs)),
  ];
}

function differs(
  { router }: ScreenPair,
  ours: ScreenParam,
  theirs: Param,
  [inRouter, inManifest]: Difference,
): Finding {
  return {
    code: 'param-mismatch',
    place: ours.place,
    message: `The param ${quote(ours.name)} of ${quote(router.name)} is ${inRouter} in the router, and ${inManifest} in the manifest.`,
    help: 'Change one of them to match the other.',
    related: { place: theirs.name.place, message: "The manifest's param is here." },
  };
}

function renamed({ router }: ScreenPair, ours: ScreenParam, theirs: Param): Finding {
  return {
    code: 'param-mismatch',
    place: ours.place,
    message: `${quote(router.name)} has the param ${quote(ours.name)} in the router, and ${quote(theirs.name.written)} in the manifest.`,
    help: 'Use one name in both.',
    related: { place: theirs.name.place, message: "The manifest's param is here." },
  };
}

function onlyInRouter({ router, manifest }: ScreenPair, ours: ScreenParam): Finding {
  return {
    code: 'param-mismatch',
    place: ours.place,
    message: `${quote(router.name)} has the param ${quote(ours.name)} in the router, and not in the manifest.`,
    help: `Add it to the "params" of ${quote(manifest.name.written)}, or remove it from the router.`,
    related: { place: manifest.name.place, message: `The manifest's ${manifest.kind} is here.` },
  };
}

function onlyInManifest({ router, manifest }: ScreenPair, theirs: Param): Finding {
  return {
    code: 'param-mismatch',
    place: theirs.name.place,
    message: `${quote(manifest.name.written)} has the param ${quote(theirs.name.written)} in the manifest, and not in the router.`,
    help: `Add it to the param list of ${quote(router.name)}, or remove it from the manifest.`,
    related: { place: router.place, message: "The router's screen is here." },
  };
}
