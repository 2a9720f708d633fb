import type { Destination } from '../../model/app.ts';
import type { ModuleWriter } from './module-writer.ts';
import { sampleParams } from './samples.ts';
import type { TypeScriptSettings } from './settings.ts';
import { type ExportedSymbol, exportsOf } from './symbols.ts';
import { relativeFolder } from './user-symbols.ts';

type PublicName =
  | 'createRouter'
  | 'destinationOf'
  | 'Link'
  | 'linking'
  | 'NavigationHost'
  | 'Params'
  | 'parseLink'
  | 'RootNavigator'
  | 'Route'
  | 'RouteView'
  | 'SheetDestination'
  | 'SheetHost'
  | 'SheetParamList'
  | 'SheetView'
  | 'StackParamList'
  | 'useNativeRouter'
  | 'useRouter';

export type OutputSymbols = Readonly<Record<PublicName, ExportedSymbol>>;

/** The public names of the generated code, as a file of the app's in `folder` imports them. */
export function outputSymbols(
  folder: string,
  { output, importExtension }: TypeScriptSettings,
): OutputSymbols {
  const path = relativeFolder(folder, output);
  return {
    ...exportsOf(importExtension === 'none' ? path.slice(0, -1) : `${path}index.ts`, {
      types: ['Params'],
      values: ['createRouter', 'parseLink', 'Route', 'SheetDestination'],
    }),
    ...exportsOf(`${path}destinations.tsx`, { values: ['RouteView', 'SheetView'] }),
    ...exportsOf(`${path}host.tsx`, { values: ['NavigationHost'] }),
    ...exportsOf(`${path}sheet-host.tsx`, { values: ['SheetHost'] }),
    ...exportsOf(`${path}react.tsx`, { values: ['Link', 'useRouter'] }),
    ...exportsOf(`${path}linking.ts`, {
      types: ['SheetParamList', 'StackParamList'],
      values: ['destinationOf', 'linking'],
    }),
    ...exportsOf(`${path}react-navigation.tsx`, { values: ['RootNavigator'] }),
    useNativeRouter: { from: `${path}use-router.ts`, name: 'useRouter', kind: 'value' },
  };
}

/** The expression for a destination, with some value for each param that it requires. */
export function sampleDestination(
  file: ModuleWriter,
  { Route, SheetDestination }: OutputSymbols,
  destination: Destination,
): string {
  const constructors = destination.kind === 'route' ? Route : SheetDestination;
  return file.code`${constructors}.${destination.name.id}(${sampleParams(destination)})`;
}
