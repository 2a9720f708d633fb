import type { Destination, Param } from '../../model/app.ts';
import { type Action, actionFinder } from '../scaffold-actions.ts';
import type { Scaffold } from '../target.ts';
import { typeImports } from './files.ts';
import { freeName } from './kinds.ts';
import { missingViews, type SwiftView } from './missing-views.ts';
import { swiftName } from './names.ts';
import { importLines, qualifier } from './routes-module.ts';
import { button } from './scaffold-buttons.ts';
import type { Context } from './settings.ts';
import { block, list, spaced, stringLiteral, variable } from './syntax.ts';
import { type SystemName, systemNames } from './system-names.ts';
import { functionParameter, paramType, typeText } from './type-text.ts';

export function scaffolds(context: Context): Scaffold[] {
  const actionsOf = actionFinder(context.app);
  const system = systemNames(context);
  return missingViews(context).map((view) => {
    const { path, destinations } = view;
    // Without the router, only the app knows how it navigates.
    const actions = context.target.router ? actionsOf(destinations) : [];
    return { path, content: viewFile(context, view, actions, system), destinations };
  });
}

function viewFile(
  context: Context,
  { name, destinations }: SwiftView,
  actions: readonly Action[],
  system: SystemName,
): string {
  const [first] = destinations;
  const signature = ({ params }: Destination): string =>
    params.map((param) => swiftName(param.name) + paramType(context, param)).join();
  const distinctCalls = [...new Map(destinations.map((it) => [signature(it), it])).values()];
  // With several sets of params, what to keep of each is the user's to decide.
  const stored = distinctCalls.length === 1 ? first.params : [];
  const isMemberwise =
    distinctCalls.length === 1 &&
    stored.every((param) => property(param) === swiftName(param.name));
  const texts = [
    `${system('Text')}(verbatim: ${stringLiteral(first.label)})`,
    ...stored.map(
      (param) =>
        `${system('Text')}(verbatim: "${swiftName(param.name)}: \\(String(describing: ${property(param)}))")`,
    ),
  ];
  const router = freeName('router', destinations);
  const print = freeName('print', destinations) === 'print' ? 'print' : 'Swift.print';
  const buttons = actions.map((action) => button(action, { router, print, system }));
  const routerType = `${context.target.typePrefix}Router`;
  const environment = `@${system('Environment')}(${qualifier(context) ?? ''}${routerType}.self)`;
  const members = spaced([
    actions.length > 0 ? [`${environment} private var ${router}`] : [],
    stored.map(
      (param) => `let ${property(param)}: ${paramType(context, param, qualifier(context))}`,
    ),
    ...(isMemberwise
      ? []
      : distinctCalls.map(({ params }) => initializer(context, params, stored))),
    block('var body: some View', block('VStack', [...texts, ...buttons])),
  ]);
  const typeModules = typeImports(context).filter((it) => it !== 'Foundation');
  const types = destinations.flatMap(({ params }) =>
    params.flatMap(({ type }) => (type.kind === 'enum' ? `enum ${typeText(context, type)}` : [])),
  );
  if (actions.length > 0) types.push(`class ${routerType}`);
  const imports = importLines(context, typeModules, types);
  return `${spaced([imports, block(`struct ${name}: View`, members)]).join('\n')}\n`;
}

function initializer(
  context: Context,
  params: readonly Param[],
  stored: readonly Param[],
): string[] {
  const parameters = params.map((param) => functionParameter(context, param, qualifier(context)));
  return block(
    list(2, 'init(', parameters, ')'),
    stored.map((param) => `self.${property(param)} = ${variable(swiftName(param.name))}`),
  );
}

/** A view has a `body` of its own. */
function property({ name }: Param): string {
  return swiftName(name) === 'body' ? 'body_' : variable(swiftName(name));
}
