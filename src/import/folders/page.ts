import { resolve } from 'node:path';
import { type CallExpression, type Node, type SourceFile, SyntaxKind } from 'ts-morph';
import { type Place, placeAt, startOfFile } from '../../diagnostics/place.ts';
import { placeOf } from '../../targets/typescript/project.ts';
import type { DraftPath, Export, Part } from '../draft.ts';
import { Names, pascalCase } from '../names.ts';
import type { Notes } from '../notes.ts';
import { SCRIPT_FILE } from '../script-file.ts';
import { defaultComponentOf, defaultExportIn } from './default-export.ts';
import type { RouteCode } from './route-code.ts';
import { isLiteral } from './segments.ts';

/** A file that is a route. */
export interface Page {
  readonly path: string;
  readonly place: Place;
  /** The pattern that its place in the folder gives it. */
  readonly parts: readonly Part[];
  /** What opens it: that pattern, and those that redirect to it. */
  paths: DraftPath[];
  /** Absent if it is no script, such as MDX, or if a package exports it. */
  readonly component: Node | undefined;
}

export interface PageFile {
  readonly path: string;
  readonly parts: readonly Part[];
}

/** The pages in these files, by file. A script with no default export is reported. */
export function readPages(
  files: readonly PageFile[],
  code: RouteCode,
  notes: Notes,
): Map<string, Page> {
  const scripts = files.filter(({ path }) => SCRIPT_FILE.test(path));
  for (const { path } of scripts) code.loadDefaultExport(code.file(path));
  const pages = new Map<string, Page>();
  for (const { path, parts } of files) {
    const file = SCRIPT_FILE.test(path) ? code.file(path) : undefined;
    const place = file ? placeOfPage(file, notes) : startOfFile(path);
    if (!place) continue;
    const component = file && defaultComponentOf(file);
    pages.set(path, { path, place, parts, paths: [{ parts, place }], component });
  }
  return pages;
}

/** The calls in the file of its component, without those of other pages that share that file. */
export function callsOfPage({ path, component }: Page): CallExpression[] {
  if (!component) return [];
  const file = component.getSourceFile();
  const calls = file.getDescendantsOfKind(SyntaxKind.CallExpression);
  if (resolve(file.getFilePath()) === path) return calls;
  const holds = (outer: Node, inner: Node): boolean =>
    outer.containsRange(inner.getStart(), inner.getEnd());
  const used = component.getDescendantsOfKind(SyntaxKind.Identifier).map((it) => it.getText());
  const others = [...file.getFunctions(), ...file.getVariableDeclarations()].filter(
    (it) => it.hasExportKeyword() && !holds(it, component) && !used.includes(it.getName() ?? ''),
  );
  return calls.filter((call) => !others.some((other) => holds(other, call)));
}

export function viewOfPage({ path }: Page): Export {
  return { file: path, exportName: 'default' };
}

/**
 * Names each page by its path: `/posts/:id/edit` is `PostsEdit`, or else `PostsIdEdit`.
 * `ownName` may know a better one.
 */
export function namesOf(
  pages: readonly Page[],
  ownName: (page: Page) => string | undefined = () => undefined,
): Map<Page, string> {
  const names = new Names('Page');
  const paramCount = ({ parts }: Page): number => parts.filter((it) => !isLiteral(it)).length;
  const wordsOf = (parts: readonly Part[]): string =>
    pascalCase(parts.map(({ text }) => text).join(' ')) || (parts.length > 0 ? 'Page' : '');
  // The page with fewer params gets the shorter name.
  const ordered = pages.toSorted((a, b) => paramCount(a) - paramCount(b));
  return new Map(
    ordered.map((page) => {
      const { parts } = page;
      const telling = parts.filter((part) => isLiteral(part) || part === parts.at(-1));
      return [
        page,
        names.take(ownName(page) ?? (wordsOf(telling) || 'Home'), wordsOf(parts) || 'Index'),
      ];
    }),
  );
}

function placeOfPage(file: SourceFile, notes: Notes): Place | undefined {
  const { source } = placeOf(file);
  const statement = defaultExportIn(file);
  if (statement) return placeOf(statement);
  return notes.leftOut(
    placeAt(source, 0),
    'This file is among the routes, but has no default export, so it is no screen.',
    'If it is not meant as a route, move it out of the folder.',
  );
}
