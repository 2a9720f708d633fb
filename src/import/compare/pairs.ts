import leven from 'leven';

/** Something of the router, and what stands for it in the manifest. */
export interface Pair<InRouter, InManifest = InRouter> {
  readonly router: InRouter;
  readonly manifest: InManifest;
}

export function membersOf<InRouter, InManifest>(
  pairs: readonly Pair<InRouter, InManifest>[],
): Set<InRouter | InManifest> {
  return new Set(pairs.flatMap(({ router, manifest }) => [router, manifest]));
}

export interface NearMisses<InRouter, InManifest> {
  readonly near: Pair<InRouter, InManifest>[];
  readonly alone: Pair<InRouter[], InManifest[]>;
}

/**
 * Pairs what only the router has with what only the manifest has, nearest first, so that one change
 * is one finding. A distance of `Infinity` rules a pair out.
 */
export function nearMisses<InRouter, InManifest>(
  sides: Pair<readonly InRouter[], readonly InManifest[]>,
  distanceOf: (router: InRouter, manifest: InManifest) => number,
): NearMisses<InRouter, InManifest> {
  const candidates = sides.router.flatMap((router) =>
    sides.manifest
      .map((manifest) => ({ router, manifest, distance: distanceOf(router, manifest) }))
      .filter(({ distance }) => Number.isFinite(distance)),
  );
  const inRouter = new Set(sides.router);
  const inManifest = new Set(sides.manifest);
  const near: Pair<InRouter, InManifest>[] = [];
  for (const { router, manifest } of candidates.sort((a, b) => a.distance - b.distance)) {
    if (!inRouter.has(router) || !inManifest.has(manifest)) continue;
    inRouter.delete(router);
    inManifest.delete(manifest);
    near.push({ router, manifest });
  }
  return { near, alone: { router: [...inRouter], manifest: [...inManifest] } };
}

/** The edits between two texts, or `Infinity` if they are too unlike for one to be the other. */
export function spellingDistance(a: string, b: string): number {
  const [shorter = '', longer = ''] = [a, b]
    .map((it) => it.toLowerCase())
    .sort((x, y) => x.length - y.length);
  const edits = leven(shorter, longer);
  const isPart = shorter.length > 1 && longer.includes(shorter);
  return isPart || edits <= shorter.length / 3 ? edits : Number.POSITIVE_INFINITY;
}
