import { type Node, type SourceFile, SyntaxKind } from 'ts-morph';
import { isFolder } from '../../source/project-files.ts';
import { placeOf } from '../../targets/typescript/project.ts';
import { configValues } from '../code/config-values.ts';
import { Expression } from '../code/expression.ts';
import { calleeName, elementsBelow } from '../code/syntax.ts';
import type { Codebase } from '../codebase.ts';
import type { Draft } from '../draft.ts';
import { Notes } from '../notes.ts';
import type { Candidate, Reader } from '../reader.ts';
import { declaredScreens, STATIC_NAVIGATOR } from './declared-screens.ts';
import { draftDynamic, draftStatic, linkingOf, staticRoot } from './draft-app.ts';
import { CONTAINER_TAG, isNavigator, NAVIGATOR_TAG, NavigationCode } from './navigation-code.ts';
import type { ElementContext } from './navigator-elements.ts';
import { readStaticComponent } from './static-config.ts';
import { STATIC_APP } from './static-uses.ts';

const LINKING_OPTIONS =
  /\bprefixes\b[\s\S]*\bconfig\b|\bconfig\b[\s\S]*\bprefixes\b|LinkingOptions/;
const ENTRY_SIGNS = [CONTAINER_TAG, STATIC_APP, LINKING_OPTIONS, STATIC_NAVIGATOR, NAVIGATOR_TAG];

export const reactNavigation: Reader = {
  name: 'React Navigation',
  showsSheets: true,
  entriesOf: (codebase) => ENTRY_SIGNS.flatMap((sign) => codebase.pathsMatching(sign)),
  candidatesIn: (path, codebase) =>
    isFolder(path) ? [] : candidatesIn(codebase.file(path), codebase),
  declaredIn: declaredScreens,
};

function candidatesIn(file: SourceFile, codebase: Codebase): Candidate[] {
  const text = file.getFullText();
  NavigationCode.load(codebase);
  const values = /\b(prefixes|screens|config|linking)\b/.test(text) ? configValues(file) : [];
  const valuesWhere = (test: (value: Expression) => unknown): Node[] =>
    values.filter((node) => test(new Expression(node, new Notes())));
  const linkingObjects = valuesWhere(
    (it) => it.get('prefixes') ?? it.get('config')?.get('screens'),
  );
  const configs = valuesWhere((it) => it.get('screens')?.entries());
  const staticCalls = file.getDescendantsOfKind(SyntaxKind.CallExpression).filter(staticRoot);
  const navigators = elementsBelow(file).filter(isNavigator);
  const hasConfig = linkingObjects.length > 0 || staticCalls.length > 0;
  if (
    !hasConfig &&
    configs.length + navigators.length === 0 &&
    !CONTAINER_TAG.test(text) &&
    !text.includes('linking=')
  )
    return [];

  const code = NavigationCode.of(codebase);
  const candidate = (
    node: Node,
    isEntry: boolean,
    read: (source: Expression, context: ElementContext) => Draft,
  ): Candidate => ({
    place: placeOf(node),
    isEntry,
    read: (notes) =>
      read(new Expression(node, notes), {
        code,
        notes,
        enclosing: [],
        readStatic: readStaticComponent,
      }),
  });
  const containers = code.containers.filter(({ element }) => element.node.getSourceFile() === file);
  const renderedHere = code.staticUses.filter(({ element }) => element.getSourceFile() === file);
  return [
    ...[...new Set([...staticCalls, ...renderedHere.map(({ call }) => call)])].map((node) =>
      candidate(node, calleeName(node) === 'createStaticNavigation', (call, context) => {
        const use = code.staticUses.find((it) => it.call === node);
        const given = use && linkingOf(call.at(use.element));
        return draftStatic(
          call,
          given ?? (linkingObjects[0] && call.at(linkingObjects[0])),
          context,
        );
      }),
    ),
    ...linkingObjects.map((node) =>
      candidate(node, true, (linking, context) => draftDynamic({ linking }, context)),
    ),
    ...containers.map((container) =>
      candidate(container.element.node, true, (_, context) => draftDynamic({ container }, context)),
    ),
    ...navigators.map((node) =>
      candidate(node, !hasConfig, (navigator, context) => draftDynamic({ navigator }, context)),
    ),
    ...configs.map((node) =>
      candidate(node, !hasConfig && navigators.length > 0, (config, context) =>
        draftDynamic({ config }, context),
      ),
    ),
  ];
}
