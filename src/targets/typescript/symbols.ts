/** Something that a module exports. Printing one through a `ModuleWriter` imports it. */
export interface ExportedSymbol {
  /** A package, or a relative path with the file's real ending. */
  readonly from: string;
  /** May be `default`. */
  readonly name: string;
  readonly kind: 'type' | 'value';
  /** Given for a component that loads on first use: React's `lazy`, or the runtime's `lazyView`. */
  readonly loader?: ExportedSymbol | undefined;
  /** What to call it, where that is not its name. */
  readonly preferredName?: string;
}

export function exportsOf<Type extends string = never, Value extends string = never>(
  from: string,
  { types = [], values = [] }: { types?: readonly Type[]; values?: readonly Value[] },
): Readonly<Record<Type | Value, ExportedSymbol>> {
  return Object.fromEntries([
    ...types.map((name) => [name, { from, name, kind: 'type' }]),
    ...values.map((name) => [name, { from, name, kind: 'value' }]),
  ]);
}

// Packages

export const react = exportsOf('react', {
  types: ['ReactElement', 'ReactNode'],
  values: ['lazy', 'useState'],
});
export const reactNative = exportsOf('react-native', { values: ['Text', 'View'] });

// Files that follow the manifest

export const routes = exportsOf('./routes.ts', {
  types: [
    'Destination',
    'DestinationName',
    'Params',
    'Route',
    'RouteName',
    'SheetDestination',
    'SheetName',
    'SheetResults',
  ],
});
export const constructors = exportsOf('./routes.ts', { values: ['Route', 'SheetDestination'] });
export const links = exportsOf('./links.ts', {
  types: ['LinkedDestination'],
  values: ['createLinks', 'formatLink', 'formatPath', 'hasLink', 'linkPrefixes', 'parseLink'],
});
export const linkTable = exportsOf('./table.ts', {
  values: ['enumValues', 'findSpec', 'links', 'prefixes', 'specs'],
});
export const hierarchy = exportsOf('./hierarchy.ts', {
  types: ['RouterGuards', 'TabName'],
  values: ['hierarchy'],
});
export const appRouter = exportsOf('./create-router.ts', {
  types: ['App', 'PresentedSheet', 'Router', 'RouterOptions', 'RouterState'],
  values: ['createRouter', 'routerSpec'],
});
export const viewSwitches = exportsOf('./destinations.tsx', {
  values: ['lazyRouteViews', 'RouteView', 'SheetView'],
});
export const sheetViews = exportsOf('./sheet-views.tsx', {
  values: ['lazySheetViews', 'SheetView'],
});

// The runtime, where more than one emitter names it

export const spec = exportsOf('./runtime/links/spec.ts', {
  types: ['AnyDestination', 'AnyParams', 'Codec', 'DestinationSpec', 'LinkSpec'],
  values: ['route', 'sheet', 'specFinder'],
});
export const { linkReader, withPrefixes } = exportsOf('./runtime/links/link-reader.ts', {
  values: ['linkReader', 'withPrefixes'],
});
export const { lazyView } = exportsOf('./runtime/dom/lazy-view.tsx', { values: ['lazyView'] });
export const hostOptions = exportsOf('./runtime/dom/options.ts', {
  types: [
    'ErrorPropsOf',
    'HeaderPropsOf',
    'HostPropsOf',
    'NavigateEventOf',
    'ProviderPropsOf',
    'SheetHostPropsOf',
    'TabBarPropsOf',
  ],
});
export const hostSpecs = exportsOf('./runtime/dom/spec.ts', {
  types: ['HostSpecOf', 'LazyViews', 'Looks', 'SheetHostSpecOf'],
});
export const routerApi = exportsOf('./runtime/router/api.ts', {
  types: ['NavigationOptions', 'PresentationOf', 'RouterOf', 'StateOf'],
});
