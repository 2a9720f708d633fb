import type { Destination } from '../../model/app.ts';
import type { ModuleWriter } from './module-writer.ts';
import type { Context } from './settings.ts';
import { react, routes } from './symbols.ts';
import { type Paragraph, stringLiteral } from './syntax.ts';
import { UserSymbols } from './user-symbols.ts';

/** `destinations.tsx`: one exhaustive switch over the routes, and one over the sheets. */
export function destinationsModule(file: ModuleWriter, { app, target }: Context): Paragraph[] {
  const user = new UserSymbols(file, target);
  const suspense = target.lazy ? ' Views load on first use, so put a `Suspense` above it.' : '';
  return [
    file.code`/** The view of a route.${suspense} */
export function RouteView({ route }: { readonly route: ${routes.Route} }): ${react.ReactElement} {
${viewSwitch('route', app.routes, user)}
}`,
    file.code`/** The view of a sheet.${suspense} */
export function SheetView({ sheet }: { readonly sheet: ${routes.SheetDestination} }): ${react.ReactElement} {
${viewSwitch('sheet', app.sheets, user)}
}`,
  ];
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
