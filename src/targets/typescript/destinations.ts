import type { Destination } from '../../model/app.ts';
import type { ModuleWriter } from './module-writer.ts';
import { type Context, hasHost } from './settings.ts';
import { hostSpecs, react, routes, sheetViews } from './symbols.ts';
import { type Paragraph, print, stringLiteral, table, wrap } from './syntax.ts';
import { UserSymbols } from './user-symbols.ts';

const KINDS = {
  route: { component: 'RouteView', type: routes.Route, lazyTable: 'lazyRouteViews' },
  sheet: { component: 'SheetView', type: routes.SheetDestination, lazyTable: 'lazySheetViews' },
};

/** `destinations.tsx`: one exhaustive switch over the routes, and one over the sheets. */
export function destinationsModule(file: ModuleWriter, context: Context): Paragraph[] {
  const routeViews = views(file, context, 'route');
  if (hasHost(context.target)) return [file.reexport([sheetViews.SheetView]), ...routeViews];
  return [...routeViews, ...views(file, context, 'sheet')];
}

/** `sheet-views.tsx`: the sheets' switch, apart so that `SheetHost` imports no route's view. */
export function sheetViewsModule(file: ModuleWriter, context: Context): Paragraph[] {
  return views(file, context, 'sheet');
}

function views(file: ModuleWriter, { app, target }: Context, kind: 'route' | 'sheet'): Paragraph[] {
  const { component, type, lazyTable } = KINDS[kind];
  const destinations: readonly Destination[] = kind === 'route' ? app.routes : app.sheets;
  const user = new UserSymbols(file, target);
  const suspense = target.lazy ? ' Views load on first use, so put a `Suspense` above it.' : '';
  const switchFunction = file.code`/** The view of a ${kind}.${suspense} */
export function ${component}({ ${kind} }: { readonly ${kind}: ${type} }): ${react.ReactElement} {
${viewSwitch(kind, destinations, user)}
}`;
  if (!target.lazy || !hasHost(target)) return [switchFunction];
  const screens = app.screens.filter((screen) => screen.kind === kind);
  const byName = table(screens.map((it) => [it.name.id, user.view(it)]));
  const declaration = file.code`export const ${lazyTable}: ${hostSpecs.LazyViews} = `;
  return [switchFunction, print(wrap(declaration, byName, ';'))];
}

function viewSwitch(
  value: string,
  destinations: readonly Destination[],
  user: UserSymbols,
): string {
  if (destinations.length === 0) {
    return `  // The manifest has no ${value}s, so no value gets here.\n  return ${value};`;
  }
  const cases = destinations.map((destination) => {
    if (destination.kind === 'sheet' && destination.alert) {
      return `    case ${stringLiteral(destination.name.id)}:\n      return <></>; // An alert has no view.`;
    }
    const props = destination.params.length > 0 ? ` {...${value}.params}` : '';
    return `    case ${stringLiteral(destination.name.id)}:\n      return <${user.view(destination)}${props} />;`;
  });
  return `  switch (${value}.name) {\n${cases.join('\n')}\n  }`;
}
