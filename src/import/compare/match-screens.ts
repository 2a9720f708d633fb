import { groupBy } from '../../diagnostics/group-by.ts';
import { identifierOf } from '../../manifest/name.ts';
import type { App, Destination } from '../../model/app.ts';
import type { Screen } from '../draft.ts';
import type { Form } from './forms.ts';
import { membersOf, type Pair } from './pairs.ts';
import { viewOfDestination, viewOfScreen } from './views.ts';

export type ScreenPair = Pair<Screen, Destination>;

export function pairsByName(screens: readonly Screen[], app: App): ScreenPair[] {
  const destinations = groupBy(app.screens, ({ name }) => name.id);
  return screens.flatMap((router) =>
    (destinations.get(identifierOf(router.name)) ?? []).map((manifest) => ({ router, manifest })),
  );
}

/**
 * A screen stands for each destination that has one of its paths, so routes can be merged and split.
 * What is then left goes by names, by former names, and by views.
 */
export function matchScreens(
  screens: readonly Screen[],
  app: App,
  paths: readonly Pair<Form>[],
): ScreenPair[] {
  const pairs: ScreenPair[] = [];
  const screensById = groupBy(screens, ({ name }) => identifierOf(name));
  const destinationsById = groupBy(app.screens, ({ name }) => name.id);
  for (const pair of paths) {
    const router = screensById.get(pair.router.path.owner)?.[0];
    const manifest = destinationsById.get(pair.manifest.path.owner)?.[0];
    const isKnown = pairs.some((it) => it.router === router && it.manifest === manifest);
    if (router && manifest && !isKnown) pairs.push({ router, manifest });
  }
  const byPath = membersOf(pairs);
  const namesakes = pairsByName(screens, app).filter(
    ({ router, manifest }) => !byPath.has(router) || !byPath.has(manifest),
  );
  pairs.push(...namesakes);
  const paired = membersOf(pairs);
  for (const router of screens.filter((screen) => !paired.has(screen))) {
    const id = identifierOf(router.name);
    const view = viewOfScreen(router);
    const manifest =
      app.screens.find(({ formerly }) => formerly.some((name) => name.id === id)) ??
      app.screens.find((it) => !paired.has(it) && view && viewOfDestination(it, app) === view);
    if (!manifest) continue;
    pairs.push({ router, manifest });
    paired.add(manifest);
  }
  return pairs;
}
