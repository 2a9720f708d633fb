import { dirname } from 'node:path';
import type { App, Destination } from '../../model/app.ts';
import { displayPath } from '../../source/file-error.ts';
import { firstScreen } from '../scaffold-actions.ts';
import type { StartGuide } from '../target.ts';
import { appFile } from './app-file.ts';
import { type ModuleWriter, writeModule } from './module-writer.ts';
import { type OutputSymbols, outputSymbols, sampleDestination } from './output-symbols.ts';
import { sampleGuards, sampleParams } from './samples.ts';
import { type Context, hasHost } from './settings.ts';
import { sheetsGuide } from './sheets-guide.ts';
import { exportsOf, reactNative } from './symbols.ts';
import type { Paragraph } from './syntax.ts';

/** The top component: what stands above it, its statements, and the lines of its JSX. */
interface Component {
  readonly declarations: readonly Paragraph[];
  readonly statements?: readonly string[];
  readonly jsx: readonly string[];
}

const { Suspense } = exportsOf('react', { values: ['Suspense'] });
const { NavigationContainer } = exportsOf('@react-navigation/native', {
  values: ['NavigationContainer'],
});
const { createNativeStackNavigator } = exportsOf('@react-navigation/native-stack', {
  values: ['createNativeStackNavigator'],
});

const FIRST_SCREEN = 'Your first screen';

export function startGuide(context: Context): StartGuide | undefined {
  const { app, target } = context;
  if (!target.hasViews) return undefined;
  if (hasHost(target) && app.routes.length === 0) return sheetsGuide(context);
  const { path, component, isDefaultExport, exists } = appFile(context);
  const symbols = outputSymbols(dirname(path), target);
  const isNative = target.ui === 'react-navigation';
  const first = firstScreen(app);

  let describe: (file: ModuleWriter) => Component;
  if (target.router) describe = (file) => (isNative ? navigator : host)(file, symbols, app);
  else if (!first) return undefined;
  else describe = (file) => (isNative ? ownNavigator : ownSwitch)(file, symbols, context, first);

  const { text } = writeModule(target, (file) => {
    const { declarations, statements = [], jsx } = describe(file);
    const result = jsx.length === 1 ? [`return ${jsx[0]};`] : ['return (', ...indented(jsx), ');'];
    const head = `export ${isDefaultExport ? 'default ' : ''}function ${component}() {`;
    return [...declarations, [head, ...indented([...statements, ...result]), '}'].join('\n')];
  });
  const place = component === 'App' ? 'from your entry point' : 'where its screens belong';
  const instruction = exists
    ? `To show the app, make this your ${displayPath(path)}:`
    : `To show the app, save this as ${displayPath(path)}, and render <${component} /> ${place}:`;
  return { instruction, code: text };
}

function host(file: ModuleWriter, symbols: OutputSymbols, app: App): Component {
  const options = app.guards.length > 0 ? '{ guards }' : '';
  const root = app.tabs[0]?.root ? '' : ` root={<p>${FIRST_SCREEN}</p>}`;
  return {
    declarations: [
      sampleGuards(app),
      file.code`const router = ${symbols.createRouter}(${options});`,
    ],
    jsx: [file.code`<${symbols.NavigationHost} router={router}${root} />`],
  };
}

function navigator(file: ModuleWriter, symbols: OutputSymbols, app: App): Component {
  const { Text } = reactNative;
  const props = [
    app.guards.length > 0 ? ' guards={guards}' : '',
    app.tabs[0]?.root ? '' : file.code` root={<${Text}>${FIRST_SCREEN}</${Text}>}`,
  ];
  return {
    declarations: [sampleGuards(app)],
    jsx: [
      file.code`<${NavigationContainer} linking={${symbols.linking}}>`,
      file.code`  <${symbols.RootNavigator}${props.join('')} />`,
      file.code`</${NavigationContainer}>`,
    ],
  };
}

/** The view that the address opens, or else the first one. */
function ownSwitch(
  file: ModuleWriter,
  symbols: OutputSymbols,
  context: Context,
  first: Destination,
): Component {
  const sample = sampleDestination(file, symbols, first);
  const { kind } = first;
  const isLinked = context.app.destinations.some((it) => it.kind === kind && it.paths.length > 0);
  const shown = isLinked ? `opened?.kind === '${kind}' ? opened : ${sample}` : sample;
  const statements = isLinked
    ? [file.code`const opened = ${symbols.parseLink}(location.pathname + location.search);`]
    : [];
  return { declarations: [], statements, jsx: viewSwitch(file, symbols, context, first, shown) };
}

function ownNavigator(
  file: ModuleWriter,
  symbols: OutputSymbols,
  context: Context,
  first: Destination,
): Component {
  const params = sampleParams(first);
  const destination = file.code`${symbols.destinationOf}(route)`;
  const paramList = file.code`${symbols.StackParamList} & ${symbols.SheetParamList}`;
  return {
    declarations: [file.code`const Stack = ${createNativeStackNavigator}<${paramList}>();`],
    jsx: [
      file.code`<${NavigationContainer} linking={{ ...${symbols.linking}, config: { screens: {} } }}>`,
      '  <Stack.Navigator>',
      '    {/* Add a screen like this for each route and sheet. */}',
      `    <Stack.Screen name="${first.name.id}"${params && ` initialParams={${params}}`}>`,
      '      {({ route }) => (',
      ...viewSwitch(file, symbols, context, first, destination).map((line) => `        ${line}`),
      '      )}',
      '    </Stack.Screen>',
      '  </Stack.Navigator>',
      file.code`</${NavigationContainer}>`,
    ],
  };
}

function viewSwitch(
  file: ModuleWriter,
  { RouteView, SheetView }: OutputSymbols,
  { target }: Context,
  { kind }: Destination,
  value: string,
): string[] {
  const element = file.code`<${kind === 'route' ? RouteView : SheetView} ${kind}={${value}} />`;
  if (!target.lazy) return [element];
  return [file.code`<${Suspense}>`, `  ${element}`, file.code`</${Suspense}>`];
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
