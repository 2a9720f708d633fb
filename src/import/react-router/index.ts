import { Node, type SourceFile } from 'ts-morph';
import { isFolder } from '../../source/project-files.ts';
import { placeOf } from '../../targets/typescript/project.ts';
import { configValues } from '../code/config-values.ts';
import { Expression } from '../code/expression.ts';
import { itemsOf } from '../code/items.ts';
import { calleeName, descendants, isFunction, tagName } from '../code/syntax.ts';
import type { Codebase } from '../codebase.ts';
import type { Draft } from '../draft.ts';
import { Notes } from '../notes.ts';
import type { Candidate, Reader } from '../reader.ts';
import { declaredIn } from './declared.ts';
import { draftRoutes } from './draft-routes.ts';
import { configFilesIn, frameworkCandidatesIn } from './framework/index.ts';
import { routersIn } from './inner-routers.ts';
import { reportRouterSettings } from './reports.ts';
import { readRoutes, rendersRoutes, routesGivenTo } from './route-tree.ts';
import { draftLeaves } from './version-5/draft-leaves.ts';
import { isRouter, usesOtherRouter } from './version-5/markup.ts';
import { leavesOfList, leavesOfRouter } from './version-5/routes.ts';

const MAY_START_ROUTES =
  /[cC]reate(Browser|Hash|Memory)Router\b|\b(use|render)Routes\(|<\w*Route[rs]?\b/;
const CREATES_ROUTER = /[cC]reate(Browser|Hash|Memory)Router$/;

const TOP_TAG = /^(Browser|Hash|Connected|History|Native|Compat)?Router$/;
const HAS_TOP =
  /<(Browser|Hash|Connected|History|Native|Compat)?Router[\s>]|[cC]reate(Browser|Hash)Router\(/;

/** Before version 4, nested routes have relative paths and other rules. */
const OLD_VERSION = /^\D*[0-3]\./;

export const reactRouter: Reader = {
  name: 'React Router',
  entriesOf,
  candidatesIn(path, codebase) {
    if (isFolder(path) || OLD_VERSION.test(codebase.versionOf('react-router') ?? '')) return [];
    const inFramework = frameworkCandidatesIn(path, codebase);
    return inFramework.length > 0 ? inFramework : candidatesIn(codebase.file(path), codebase);
  },
  declaredIn,
};

function entriesOf(codebase: Codebase): string[] {
  const configs = configFilesIn(codebase);
  if (configs.length > 0) return configs;
  const paths = codebase.pathsMatching(MAY_START_ROUTES);
  // Each added file restarts the compiler, so all are added before any is read.
  for (const path of paths) codebase.file(path);
  return paths;
}

function candidatesIn(file: SourceFile, codebase: Codebase): Candidate[] {
  if (usesOtherRouter(file)) return [];
  const routers = descendants(file, (it) => CREATES_ROUTER.test(calleeName(it))).map((node) =>
    candidate(node, true, (call) => draftOf(routesGivenTo(call), call)),
  );
  const rendered = file.getStatements().flatMap((it) => candidatesRenderedBy(it, codebase));
  // To work out every local variable of a page would take long.
  const hasRouter = routers.length + rendered.length > 0;
  const values = configValues(file).filter((it) => !hasRouter || !it.getFirstAncestor(isFunction));
  const configs = values.flatMap((node) => {
    const read = readerOfConfig(node);
    return read ? candidate(node, false, read) : [];
  });
  return [...routers, ...rendered, ...configs];
}

/** The routers that one component renders count as one, as on the two sides of a condition. */
function candidatesRenderedBy(statement: Node, codebase: Codebase): Candidate[] {
  const isAnyRouter = (node: Node): boolean => rendersRoutes(node) || isRouter(node);
  const [top] = descendants(statement, (node) => TOP_TAG.test(tagName(node)));
  const [start = top] = descendants(statement, isAnyRouter);
  if (!start) return [];
  const read = ({ notes }: Expression): Draft => {
    const routers = routersIn([new Expression(statement, notes)], isAnyRouter);
    const later = routers.filter(({ node }) => rendersRoutes(node));
    if (later.length > 0) return draftRoutes(readRoutes(later.flatMap(routesGivenTo)), notes);
    return draftLeaves(
      routers.flatMap((router) => leavesOfRouter(router)),
      notes,
    );
  };
  // Routes elsewhere may be nested in a page, and then their paths are not whole.
  const isEntry = top !== undefined || codebase.pathsMatching(HAS_TOP).length === 0;
  return [candidate(start, isEntry, read)];
}

function candidate(node: Node, isEntry: boolean, read: (code: Expression) => Draft): Candidate {
  return {
    place: placeOf(node),
    isEntry,
    read(notes) {
      reportRouterSettings(node.getSourceFile(), notes);
      return read(new Expression(node, notes));
    },
  };
}

function draftOf(routes: readonly Expression[], { notes }: Expression): Draft {
  return draftRoutes(readRoutes(routes), notes);
}

/** A route has a place and something to render. A menu's entry has a `path` too, but no more. */
function readerOfConfig(node: Node): ((list: Expression) => Draft) | undefined {
  const items = itemsOf(new Expression(node, new Notes())).filter((item) => {
    const value = item.resolved().node;
    return Node.isObjectLiteralExpression(value) || tagName(value) === 'Route';
  });
  const keysOfEach = items.map((item) => [...(item.entries()?.keys() ?? [])]);
  const someHas = (...patterns: readonly RegExp[]): boolean =>
    keysOfEach.some((keys) => patterns.every((pattern) => keys.some((key) => pattern.test(key))));
  if (someHas(/^(path|routes)$/, /^(component|render)$/)) {
    return (list) => draftLeaves(leavesOfList(itemsOf(list)), list.notes);
  }
  const hasElement = items.some((item) => tagName(item.resolved().node) === 'Route');
  if (hasElement || someHas(/^(path|index|children)$/, /^(element|Component|lazy|children|id)$/)) {
    return (list) => draftOf(itemsOf(list), list);
  }
  return undefined;
}
