import { resolve } from 'node:path';
import { type CallExpression, Node, type SourceFile, SyntaxKind } from 'ts-morph';
import { scriptsIn } from '../codebase.ts';
import type { Export } from '../draft.ts';
import { resolveOwnModule } from '../module-resolution.ts';
import { descendantsOfKind } from './descendants.ts';
import type { Expression } from './expression.ts';
import { elementsBelow, isComponentName } from './syntax.ts';

const MAX_FILES_AT_ONCE = 500;

/** How a file can import a declaration, if it is the app's own. */
export function exportOf(declaration: Node): Export | undefined {
  const source = declaration.getSourceFile();
  if (source.isInNodeModules()) return undefined;
  const exportName = [...source.getExportedDeclarations()].find(([, declarations]) =>
    declarations.some((it) => it === declaration || it.getParent() === declaration),
  )?.[0];
  return exportName ? { file: resolve(source.getFilePath()), exportName } : undefined;
}

/** The file that code such as `() => import('./Home')` loads, if it is the app's own. */
export function loadedFile(loader: Expression): SourceFile | undefined {
  // A component that draws something may load other things as well.
  if (elementsBelow(loader.node).length > 0) return undefined;
  const scope = importCallsIn(loader.node).length > 0 ? loader : importMadeFor(loader);
  const [call] = scope ? importCallsIn(scope.node) : [];
  const path = scope && call && importedPath(call, scope);
  if (!path) return undefined;
  const project = call.getProject();
  if (!project.getSourceFile(path)) {
    // Each added file restarts the compiler, so all that this file loads are added at once.
    const others = importCallsIn(call.getSourceFile()).map((it) => writtenPath(it));
    for (const it of [path, ...others, ...computedPaths(call)])
      if (it) project.addSourceFileAtPath(it);
  }
  return project.getSourceFile(path);
}

/** The component that such code loads. */
export function loadedExport(loader: Expression): Node | undefined {
  const exports = loadedFile(loader)?.getExportedDeclarations();
  if (!exports) return undefined;
  const mentioned = descendantsOfKind(loader.node, SyntaxKind.Identifier).map((it) => it.getText());
  const likelyNames = [...mentioned.filter(isComponentName), 'Component', 'default'];
  const name = likelyNames.find((it) => exports.has(it));
  return name === undefined ? undefined : exports.get(name)?.[0];
}

/** The `import()` that a loader leaves to a function, as in `await load(name)`. */
function importMadeFor(loader: Expression): Expression | undefined {
  return descendantsOfKind(loader.node, SyntaxKind.AwaitExpression)
    .map((it) => loader.at(it).resolved())
    .find(({ node, known }) => !known && importCallsIn(node)[0] === node);
}

function importCallsIn(root: Node): CallExpression[] {
  return [root, ...descendantsOfKind(root, SyntaxKind.CallExpression)]
    .filter(Node.isCallExpression)
    .filter((call) => /^(import|require)$/.test(call.getExpression().getText()));
}

/** The scripts that a call such as `import(`./pages/${name}`)` may load. */
function computedPaths(call: CallExpression): string[] {
  const head = call.getArguments()[0]?.asKind(SyntaxKind.TemplateExpression)?.getHead();
  const folder = /^\.\.?\/.*[^./].*\//.exec(head?.getLiteralText() ?? '')?.[0];
  const paths = folder
    ? scriptsIn(resolve(call.getSourceFile().getDirectoryPath(), folder), false)
    : [];
  return paths.length <= MAX_FILES_AT_ONCE ? paths : [];
}

function importedPath(call: CallExpression, scope: Expression): string | undefined {
  const [argument] = call.getArguments();
  return ownPath(call, argument && scope.at(argument).text());
}

function writtenPath(call: CallExpression): string | undefined {
  return ownPath(call, call.getArguments()[0]?.asKind(SyntaxKind.StringLiteral)?.getLiteralValue());
}

function ownPath(call: Node, specifier: string | undefined): string | undefined {
  if (specifier === undefined) return undefined;
  const from = call.getSourceFile().getFilePath();
  return resolveOwnModule(specifier, from, call.getProject().getCompilerOptions())
    ?.resolvedFileName;
}
