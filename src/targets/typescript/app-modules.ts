import { destinationsModule, sheetViewsModule } from './destinations.ts';
import { entryModule } from './entry.ts';
import { hierarchyModule } from './hierarchy.ts';
import { hostModule, sheetHostModule } from './host.ts';
import { linksModule } from './links.ts';
import { looksModule } from './looks.ts';
import type { ModuleWriter } from './module-writer.ts';
import { reactModule } from './react.ts';
import { linkingModule } from './react-navigation/linking.ts';
import { navigatorModule } from './react-navigation/navigator.ts';
import { useRouterModule } from './react-navigation/use-router.ts';
import { routerModule } from './router.ts';
import { routesModule } from './routes.ts';
import { type Context, hasHost, hasOwnRouter, type TypeScriptSettings } from './settings.ts';
import type { Paragraph } from './syntax.ts';
import { tableModule } from './table.ts';

/** A file at the top of the output, which follows the manifest. */
interface AppModule {
  readonly name: string;
  readonly write: (file: ModuleWriter, context: Context) => Paragraph[];
}

const HOST_MODULES: readonly AppModule[] = [
  { name: 'sheet-views.tsx', write: sheetViewsModule },
  { name: 'looks.ts', write: looksModule },
  { name: 'react.tsx', write: reactModule },
  { name: 'host.tsx', write: hostModule },
  { name: 'sheet-host.tsx', write: sheetHostModule },
];

export function appModules(target: TypeScriptSettings): AppModule[] {
  const { ui, router, hasViews } = target;
  const isNative = ui === 'react-navigation';
  const modules: (AppModule | false)[] = [
    { name: 'index.ts', write: entryModule },
    { name: 'routes.ts', write: routesModule },
    { name: 'links.ts', write: linksModule },
    { name: 'table.ts', write: tableModule },
    hasViews && { name: 'destinations.tsx', write: destinationsModule },
    (router || isNative) && { name: 'hierarchy.ts', write: hierarchyModule },
    hasOwnRouter(target) && { name: 'create-router.ts', write: routerModule },
    ...(hasHost(target) ? HOST_MODULES : []),
    isNative && { name: 'linking.ts', write: linkingModule },
    isNative && router && { name: 'use-router.ts', write: useRouterModule },
    isNative && router && { name: 'react-navigation.tsx', write: navigatorModule },
  ];
  return modules.filter((module) => module !== false);
}
