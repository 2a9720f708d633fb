import { isOptional } from '../../templates/typescript/links/pattern.ts';
import { type Diagnostics, quote } from '../diagnostics/diagnostic.ts';
import { type Located, startOfFile } from '../diagnostics/place.ts';
import { allSegmentsOf } from '../manifest/path-pattern.ts';
import type { Manifest } from '../manifest/read-manifest.ts';
import type { Destination, Path, Route, Tab } from './app.ts';
import { nameOf, wordsOf } from './names.ts';
import { Scope } from './scope.ts';

export function resolveTabs(
  manifest: Manifest,
  destinations: Scope<Destination>,
  diagnostics: Diagnostics,
): Scope<Tab> {
  const tabs = new Scope<Tab>(diagnostics);
  const rootOf = (stated: Located<string>): Route | undefined =>
    lookUpRoute(stated, 'a root', destinations, diagnostics);
  for (const { customizable = true, ...tab } of manifest.tabs) {
    tabs.declare({
      ...tab,
      name: nameOf(tab.name),
      root: tab.root && rootOf(tab.root),
      title: tab.title ?? wordsOf(tab.name.value),
      isCustomizable: manifest.customizable?.value === true && customizable,
    });
  }
  const { root } = manifest;
  if (manifest.tabs.length === 0) {
    tabs.declare({
      name: nameOf({ value: 'main', place: startOfFile(manifest.path) }),
      root: root ? rootOf(root) : routeAtSlash(destinations.all),
      title: 'Main',
      icon: undefined,
      section: undefined,
      role: undefined,
      isCustomizable: false,
      keyPlaces: new Map(root ? [['root', root.place]] : []),
    });
  } else if (root) {
    diagnostics.error({
      code: 'bad-root',
      place: root.place,
      message: '"root" is for an app without tabs.',
      help: 'Remove it: each tab has its own, and the app starts in the first.',
    });
  }
  return tabs;
}

export function lookUpRoute(
  reference: Located<string>,
  role: 'a root' | 'a parent',
  destinations: Scope<Destination>,
  diagnostics: Diagnostics,
): Route | undefined {
  const found = destinations.lookUp(reference, 'route');
  if (found?.kind !== 'sheet') return found;
  return diagnostics.error({
    code: role === 'a root' ? 'bad-root' : 'sheet-as-parent',
    place: reference.place,
    message: `${quote(reference.value)} is a sheet, and ${role} must be a route.`,
    help: 'Name a route, or move that sheet under "routes".',
  });
}

/** The route that the link `/` opens. */
function routeAtSlash(destinations: readonly Destination[]): Route | undefined {
  return destinations.find(
    (destination): destination is Route =>
      destination.kind === 'route' &&
      destination.params.every(({ presence }) => presence !== 'required') &&
      destination.paths.some(matchesSlash),
  );
}

function matchesSlash(path: Path): boolean {
  const needsMore = path.origin ?? path.query ?? path.fragment?.query;
  return !needsMore && allSegmentsOf(path).every(isOptional);
}
