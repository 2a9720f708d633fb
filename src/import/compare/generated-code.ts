import { basename } from 'node:path';
import { Node } from 'ts-morph';
import type { Place } from '../../diagnostics/place.ts';
import type { App, Path } from '../../model/app.ts';
import { readHeader } from '../../targets/header.ts';
import { placeOf } from '../../targets/typescript/project.ts';
import { TARGET_NAME } from '../../targets/typescript/references.ts';
import type { Expression } from '../code/expression.ts';
import { itemsOf } from '../code/items.ts';
import { calleeName } from '../code/syntax.ts';
import type { Codebase } from '../codebase.ts';

// A router may use the code that navgen generated, which cannot differ from the manifest.

const ENTRY_FILE = /\/(index|links|linking)(\.[jt]s)?$/;

export function isGenerated({ source }: Place): boolean {
  return readHeader(source.text.replaceAll('\r\n', '\n')) !== undefined;
}

/** Whether React Navigation reads links with the manifest's paths, and so has none of its own. */
export function usesGeneratedLinking(codebase: Codebase, app: App): boolean {
  return importsGenerated(['linking', 'createLinking'], codebase, app);
}

/** Whether the app reads links itself, as an app without a linking config may. */
export function usesParseLink(codebase: Codebase, app: App): boolean {
  return importsGenerated(['parseLink', 'createLinks'], codebase, app);
}

function importsGenerated(names: readonly string[], codebase: Codebase, app: App): boolean {
  const output = app.targets.get(TARGET_NAME)?.output;
  if (output === undefined) return false;
  return codebase
    .filesMatching(new RegExp(`\\bimport\\s*\\{[^}]*\\b(${names.join('|')})\\b`))
    .flatMap((file) => file.getImportDeclarations())
    .filter((it) => it.getNamedImports().some((name) => names.includes(name.getName())))
    .some((declaration) => {
      const file = declaration.getModuleSpecifierSourceFile();
      if (file) return isGenerated(placeOf(file));
      // The code is not generated yet.
      const folder = declaration.getModuleSpecifierValue().replace(ENTRY_FILE, '');
      return basename(folder) === basename(output);
    });
}

/** The path that `formatPath(Route.post({ id: ':id' }))` gives, if its params are constants. */
export function formattedPath(call: Expression, app: App): string | undefined {
  const { node } = call;
  const [argument] = Node.isCallExpression(node) ? node.getArguments() : [];
  if (!Node.isCallExpression(argument) || calleeName(node) !== 'formatPath') return undefined;
  const destination = app.destinations.find(({ name }) => name.id === calleeName(argument));
  const [path] = destination?.paths ?? [];
  const [params] = argument.getArguments();
  return path && filledIn(path, (name) => params && call.at(params).get(name));
}

function filledIn(
  { segments }: Path,
  argumentOf: (name: string) => Expression | undefined,
): string | undefined {
  const textOf = (name: string): string | undefined => {
    const value = argumentOf(name);
    return (
      value &&
      itemsOf(value)
        .map((it) => it.literal())
        .join('/')
    );
  };
  const texts: string[] = [];
  for (const segment of segments) {
    if (typeof segment === 'string') {
      texts.push(segment);
      continue;
    }
    const { prefix = '', param, second, suffix = '', optional } = segment;
    if (optional && !argumentOf(param)) continue;
    if (second || !textOf(param)) return undefined;
    texts.push(`${prefix}${textOf(param)}${suffix}`);
  }
  return `/${texts.join('/')}`;
}
