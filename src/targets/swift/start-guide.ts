import { join } from 'node:path';
import { displayPath } from '../../source/file-error.ts';
import { firstScreen } from '../scaffold-actions.ts';
import type { StartGuide } from '../target.ts';
import { access } from './files.ts';
import { swiftName } from './names.ts';
import { importLines, qualifier } from './routes-module.ts';
import { sampleCase } from './samples.ts';
import type { Context } from './settings.ts';
import { argument, block, list, spaced } from './syntax.ts';
import { appTypeNames, type SystemName, systemNames } from './system-names.ts';

/** The top view: its properties, the lines of its body, and the generated types that they name. */
interface TopView {
  readonly properties: readonly string[];
  readonly body: readonly string[];
  readonly types: readonly string[];
}

const FIRST_SCREEN = '"Your first screen"';

export function startGuide(context: Context): StartGuide | undefined {
  const { target } = context;
  if (target.ui === 'none') return undefined;
  const system = systemNames(context);
  const { properties, body, types } = (target.router ? host : ownStack)(context, system);
  const taken = appTypeNames(context);
  let name = `${target.typePrefix}AppNavigation`;
  while (taken.has(name)) name += 'Root';

  const members = spaced([
    properties,
    target.access === 'public' ? ['public init() {}'] : [],
    block(`${access(context)}var body: some View`, body),
  ]);
  const declaration = block(`${access(context)}struct ${name}: View`, members);
  const path = displayPath(join(target.views, `${name}.swift`));
  return {
    instruction: `To show the app, save this as ${path}, and put ${name}() in your WindowGroup:`,
    code: `${spaced([importLines(context, [], types), declaration]).join('\n')}\n`,
  };
}

function host(context: Context, system: SystemName): TopView {
  const { app, target } = context;
  const prefix = (qualifier(context) ?? '') + target.typePrefix;
  const answers = app.guards.map(({ name }) => argument(swiftName(name), '{ _ in true }'));
  const head = `@${system('State')} private var router = ${prefix}Router(`;
  const properties =
    answers.length === 0
      ? [`${head})`]
      : [
          "// These let everyone in. Give your app's own answers.",
          ...list(1, `${head}guards: .init(`, answers, '))'),
        ];
  const root = app.tabs[0]?.root ? '' : ` { ${system('Text')}(${FIRST_SCREEN}) }`;
  return {
    properties,
    body: [`${target.typePrefix}NavigationHost(router: router)${root}`],
    types: [`class ${target.typePrefix}Router`],
  };
}

function ownStack(context: Context, system: SystemName): TopView {
  const { typePrefix } = context.target;
  const prefix = (qualifier(context) ?? '') + typePrefix;
  const first = firstScreen(context.app);
  const root = first
    ? `${prefix}Destination.${first.kind}(${sampleCase(first)}).view`
    : `${system('Text')}(${FIRST_SCREEN})`;
  return {
    properties: [
      `@${system('State')} private var path: [${prefix}Route] = []`,
      `@${system('State')} private var sheet: ${prefix}SheetDestination?`,
    ],
    body: [
      ...block('NavigationStack(path: $path)', [`${root}.with${typePrefix}RouteDestinations()`]),
      `.with${typePrefix}SheetDestinations(sheet: $sheet)`,
    ],
    types: ['Destination', 'Route', 'SheetDestination'].map((it) => `enum ${typePrefix}${it}`),
  };
}
