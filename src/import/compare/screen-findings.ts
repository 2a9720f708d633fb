import { type Finding, quote } from '../../diagnostics/diagnostic.ts';
import type { Destination } from '../../model/app.ts';
import type { Screen } from '../draft.ts';
import type { Form } from './forms.ts';
import type { ScreenPair } from './match-screens.ts';
import { nearMisses, type Pair, spellingDistance } from './pairs.ts';

export interface ScreenFindings {
  readonly errors: readonly Finding[];
  readonly warnings: readonly Finding[];
}

/** Reports the screens and the destinations for which the other side has nothing. */
export function screenFindings(
  unpaired: Pair<readonly Screen[], readonly Destination[]>,
): ScreenFindings {
  const { near, alone } = nearMisses(unpaired, (screen, { name }) =>
    spellingDistance(screen.name, name.id),
  );
  // The app may draw a sheet without a navigator, but a link opens it only as a screen.
  const mayBeDrawnByApp = ({ kind, paths }: Destination): boolean =>
    kind === 'sheet' && paths.length === 0;
  const missing = alone.manifest.filter((it) => !mayBeDrawnByApp(it));
  return {
    errors: [
      ...near.map(renamed),
      ...alone.router.map(onlyInRouter),
      ...missing.map(onlyInManifest),
    ],
    warnings: alone.manifest.filter(mayBeDrawnByApp).map(onlyInManifest),
  };
}

/** A path that both sides have, each for another of the screens that both have. */
export function opensAnotherScreen({ router, manifest }: Pair<Form>): Finding {
  const { text, place, owner } = router.path;
  return {
    code: 'path-mismatch',
    place,
    message: `${quote(text)} opens ${quote(owner)} in the router, and ${quote(manifest.path.owner)} in the manifest.`,
    help: 'Give it to the same screen in both.',
    related: { place: manifest.path.place, message: "The manifest's path is here." },
  };
}

/** The generated `linking` knows a screen only by its name in TypeScript. */
export function misspelt({ router, manifest }: ScreenPair): Finding[] {
  const { writtenName = router.name, place } = router;
  const { id } = manifest.name;
  if (writtenName === id || manifest.paths.length === 0) return [];
  return [
    {
      code: 'screen-mismatch',
      place,
      message: `The generated "linking" opens ${quote(id)}, and the router calls that screen ${quote(writtenName)}.`,
      help: `Rename the screen to ${quote(id)}.`,
      related: { place: manifest.name.place, message: `The manifest's ${manifest.kind} is here.` },
    },
  ];
}

function renamed({ router, manifest }: ScreenPair): Finding {
  return {
    code: 'screen-mismatch',
    place: router.place,
    message: `The router has the screen ${quote(router.name)}, and the manifest has ${quote(manifest.name.written)}.`,
    help: 'Use one name in both.',
    related: { place: manifest.name.place, message: `The manifest's ${manifest.kind} is here.` },
  };
}

function onlyInRouter({ name, place, sheet }: Screen): Finding {
  return {
    code: 'screen-mismatch',
    place,
    message: `The router has the screen ${quote(name)}, and the manifest does not.`,
    help: `Add it under ${sheet ? '"sheets"' : '"routes"'} in the manifest, or remove it from the router.`,
  };
}

function onlyInManifest({ kind, name }: Destination): Finding {
  return {
    code: 'screen-mismatch',
    place: name.place,
    message: `The manifest has the ${kind} ${quote(name.written)}, and the router has no screen for it.`,
    help: 'Add the screen to a navigator, or remove it from the manifest.',
  };
}
