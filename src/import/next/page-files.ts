import { join } from 'node:path';
import { quote } from '../../diagnostics/diagnostic.ts';
import { startOfFile } from '../../diagnostics/place.ts';
import type { Part } from '../draft.ts';
import { filesBelow } from '../folders/files.ts';
import type { PageFile } from '../folders/page.ts';
import { isGroup, partOf } from '../folders/segments.ts';
import type { Notes } from '../notes.ts';
import { pathText, shapeOf } from '../paths.ts';

interface RouteFile {
  readonly path: string;
  /** Its folders, and then its name without the ending. */
  readonly segments: readonly string[];
}

const INTERCEPTS = /^\(\.{1,3}\)./;
const NOT_A_PAGE = /^(api(\/|$)|(_app|_document|_error|404|500)$)/;

/** The pages of the App Router. */
export function appPages(folder: string, endings: readonly string[], notes: Notes): PageFile[] {
  const files = routeFiles(folder, endings)
    .filter(({ segments }) => segments.at(-1) === 'page' && !segments.some(isPrivate))
    .map(({ path, segments }) => ({ path, segments: segments.slice(0, -1) }));
  const isInSlot = ({ segments }: RouteFile): boolean => segments.some(isSlot);
  const pages: PageFile[] = [];
  for (const file of [...files.filter((it) => !isInSlot(it)), ...files.filter(isInSlot)]) {
    const { path, segments } = file;
    const parts = segments
      .filter((segment) => !isGroup(segment) && !isSlot(segment))
      .map((segment) => nextPartOf(segment.replace(/%5F/g, '_')));
    if (segments.some((segment) => INTERCEPTS.test(segment))) {
      notes.leftOut(
        startOfFile(path),
        'This page intercepts another route. A link opens that route, so only that one is imported.',
        'To present it with navgen, declare a sheet.',
      );
    } else if (!isInSlot(file) || isOwnRoute({ path, parts }, pages, notes)) {
      pages.push({ path, parts });
    }
  }
  return pages;
}

/** The pages of the Pages Router. */
export function pagesPages(folder: string, endings: readonly string[]): PageFile[] {
  return routeFiles(folder, endings)
    .filter(({ segments }) => !NOT_A_PAGE.test(segments.join('/')))
    .map(({ path, segments }) => {
      const named = segments.at(-1) === 'index' ? segments.slice(0, -1) : segments;
      return { path, parts: named.map(nextPartOf) };
    });
}

/** A slot's page is drawn beside the page with the same path, if there is one. */
function isOwnRoute({ path, parts }: PageFile, pages: readonly PageFile[], notes: Notes): boolean {
  if (pages.some((page) => shapeOf(page.parts) === shapeOf(parts))) return false;
  if (parts.at(-1)?.kind !== 'rest') return true;
  notes.pathLeftOut(
    { parts, place: startOfFile(path) },
    `${quote(pathText(parts))} only fills a slot beside other pages, so it is not imported.`,
    'If links should open it, add a route with that path.',
  );
  return false;
}

function routeFiles(folder: string, endings: readonly string[]): RouteFile[] {
  const longestFirst = endings.toSorted((a, b) => b.length - a.length);
  return filesBelow(folder).flatMap((names) => {
    const name = names.at(-1) ?? '';
    const ending = longestFirst.find((it) => name.endsWith(`.${it}`));
    if (ending === undefined) return [];
    const segments = [...names.slice(0, -1), name.slice(0, -`.${ending}`.length)];
    return { path: join(folder, ...names), segments };
  });
}

function nextPartOf(segment: string): Part {
  const [, name] = /^\[\[\.\.\.(.+)\]\]$/.exec(segment) ?? [];
  return name ? { kind: 'rest', text: name, optional: true } : partOf(segment);
}

function isPrivate(segment: string): boolean {
  return segment.startsWith('_');
}

function isSlot(segment: string): boolean {
  return segment.startsWith('@');
}
