import type { Diagnostics } from '../diagnostics/diagnostic.ts';
import { Budget } from '../manifest/limits.ts';
import type { DestinationDeclaration } from '../manifest/read-destination.ts';
import type { Manifest } from '../manifest/read-manifest.ts';
import type { AlertSheet, App, Destination } from './app.ts';
import { checkApp } from './checks/index.ts';
import { spendOnEnumUses } from './enum-limit.ts';
import { nameOf } from './names.ts';
import { resolveDestination, type Unfinished } from './resolve-destination.ts';
import { hasFallback, resolveHierarchy, type Scopes } from './resolve-hierarchy.ts';
import { resolveLinks } from './resolve-links.ts';
import { resolveTabs } from './resolve-tabs.ts';
import { resolveTypes } from './resolve-types.ts';
import { Scope } from './scope.ts';
import type { TargetRules } from './target-context.ts';

/**
 * Looks up every name and runs every check. With errors, the app is not fit to generate from.
 * Throws `LimitExceeded` if the names stand for too much.
 */
export function buildApp(
  manifest: Manifest,
  targets: readonly TargetRules[],
  diagnostics: Diagnostics,
): App {
  const budget = new Budget();
  const types = resolveTypes(manifest, diagnostics);
  spendOnEnumUses(manifest.destinations, types, budget);
  const destinations = new Scope<Destination>(diagnostics);
  const declarations = new Map<Unfinished<Destination>, DestinationDeclaration>();
  const flawed = new Set<Destination>();
  for (const declaration of manifest.destinations) {
    const errorsBefore = diagnostics.errorCount;
    const destination = resolveDestination(declaration, types, diagnostics);
    const lacksPart = declaration.lacksPath || declaration.params.some(({ type }) => !type);
    if (lacksPart || diagnostics.errorCount > errorsBefore) flawed.add(destination);
    destinations.declare(destination);
    declarations.set(destination, declaration);
  }
  const tabs = resolveTabs(manifest, destinations, diagnostics);
  const guards = resolveGuards(manifest, destinations, diagnostics);
  resolveHierarchy(declarations, { destinations, tabs, guards }, budget, diagnostics);

  const routes = destinations.all.filter((destination) => destination.kind === 'route');
  const sheets = destinations.all.filter((destination) => destination.kind === 'sheet');
  const alerts = sheets.filter((sheet): sheet is AlertSheet => sheet.alert !== undefined);
  const app: App = {
    manifestPath: manifest.path,
    targets: manifest.targets,
    links: resolveLinks(manifest, diagnostics),
    enums: [
      ...types.all.filter((type) => type.kind === 'enum'),
      ...alerts.map(({ alert }) => alert.buttonType),
    ],
    ownTypes: types.all.filter((type) => type.kind === 'own'),
    tabs: tabs.all,
    hasTabBar: manifest.tabs.length > 0,
    layout: manifest.layout?.value ?? 'tabs',
    layoutPlace: manifest.layout?.place,
    isCustomizable: manifest.customizable?.value ?? false,
    customizablePlace: manifest.customizable?.place,
    guards: guards.all.filter(hasFallback),
    routes,
    sheets,
    destinations: [...routes, ...sheets],
    screens: [...routes, ...sheets.filter(({ alert }) => !alert)],
    alerts,
  };
  checkApp(app, flawed, targets, budget, diagnostics);
  return app;
}

/** A guard whose `otherwise` is wrong keeps its name, so that it is not reported as unknown too. */
function resolveGuards(
  manifest: Manifest,
  destinations: Scope<Destination>,
  diagnostics: Diagnostics,
): Scopes['guards'] {
  const guards: Scopes['guards'] = new Scope(diagnostics);
  for (const { name, otherwise: stated } of manifest.guards) {
    const otherwise = stated && destinations.lookUp(stated, 'route');
    const fallback = stated && otherwise ? { otherwise, otherwisePlace: stated.place } : {};
    guards.declare({ name: nameOf(name), ...fallback });
  }
  return guards;
}
