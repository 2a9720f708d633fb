import { dirname, join } from 'node:path';
import { startOfFile } from '../../diagnostics/place.ts';
import { isWithin } from '../../source/paths.ts';
import { firstFileIn, isFolder } from '../../source/project-files.ts';
import type { Codebase } from '../codebase.ts';
import type { Draft, Screen } from '../draft.ts';
import { filesBelow } from '../folders/files.ts';
import { namesOf, readPages, viewOfPage } from '../folders/page.ts';
import { reportNarrowedPath } from '../folders/page-params.ts';
import { addRedirects, withoutForwards } from '../folders/redirects.ts';
import { RouteCode } from '../folders/route-code.ts';
import type { Notes } from '../notes.ts';
import type { Candidate, Reader } from '../reader.ts';
import { configPathIn, readNextConfig } from './next-config.ts';
import { forwardOf, loadPageCode, paramsOfPage } from './page-code.ts';
import { appPages, pagesPages } from './page-files.ts';

interface Folders {
  readonly root: string;
  readonly app: string | undefined;
  readonly pages: string | undefined;
}

const REACT_ROUTER = /<Routes\b|\bcreate(Browser|Hash|Memory)Router\(/;
const IMPORTS_OTHER_ROUTER = /\bfrom ['"](react-router|@react-navigation\/)/;

export const next: Reader = {
  name: 'Next.js',
  isFramework: true,
  // The two folders are one router, so either stands for both.
  entriesOf: (codebase) => listOf(foldersOf(codebase)).slice(0, 1),
  candidatesIn,
  declaredIn: () => [],
};

function candidatesIn(path: string, codebase: Codebase): Candidate[] {
  const folders = foldersOf(codebase);
  const [first] = listOf(folders);
  const isInside = listOf(folders).some((folder) => isWithin(folder, path));
  if (!first || (!isInside && path !== configPathIn(codebase.root))) return [];
  // A file with routes of its own is named for those.
  const isOtherRouters = (sign: RegExp): boolean => codebase.pathsMatching(sign).includes(path);
  if (!isFolder(path) && [REACT_ROUTER, IMPORTS_OTHER_ROUTER].some(isOtherRouters)) return [];
  const code = new RouteCode(codebase);
  const place = startOfFile(isFolder(path) ? (folderWithPages(folders) ?? first) : path);
  const read = (notes: Notes): Draft => {
    reportReactRouter(codebase, notes);
    return draftApp(folders, code, notes);
  };
  return [{ place, isEntry: true, read }];
}

function foldersOf(codebase: Codebase): Folders {
  const { root } = codebase;
  const isNext = codebase.versionOf('next') !== undefined || configPathIn(root) !== undefined;
  // Next.js looks in src only for a folder that is not at the top.
  const find = (name: string): string | undefined =>
    isNext ? [join(root, name), join(root, 'src', name)].find(isFolder) : undefined;
  return { root, app: find('app'), pages: find('pages') };
}

function listOf({ app, pages }: Folders): string[] {
  return [app, pages].filter((folder) => folder !== undefined);
}

/** An app on the Pages Router may keep only its route handlers in `app`. */
function folderWithPages({ app, pages }: Folders): string | undefined {
  const hasAppPages = app && filesBelow(app).some((names) => names.at(-1)?.startsWith('page.'));
  return hasAppPages ? app : pages;
}

function draftApp(folders: Folders, code: RouteCode, notes: Notes): Draft {
  const { pageExtensions, trailingSlash, redirects } = readNextConfig(folders.root, code, notes);
  reportMiddleware(folders, pageExtensions, notes);
  const files = [
    ...(folders.app ? appPages(folders.app, pageExtensions, notes) : []),
    ...(folders.pages ? pagesPages(folders.pages, pageExtensions) : []),
  ];
  const all = [...readPages(files, code, notes).values()];
  for (const page of all) loadPageCode(page, code);
  const pages = withoutForwards(all, (page) => forwardOf(page, all), notes);
  addRedirects(redirects, pages, notes);
  const names = namesOf(pages);
  const screens = pages.map((page): Screen => {
    const name = names.get(page) ?? '';
    const { place, paths } = page;
    return { name, place, paths, params: paramsOfPage(page, name), view: viewOfPage(page) };
  });
  for (const screen of screens) reportNarrowedPath(screen, notes);
  return {
    ui: 'none',
    caseSensitive: true,
    trailingSlash,
    prefixes: [],
    tabs: [],
    root: undefined,
    screens,
  };
}

/** An app that is moving to Next.js may still run React Router under a catch-all page. */
function reportReactRouter(codebase: Codebase, notes: Notes): void {
  const [path] =
    codebase.versionOf('react-router') || codebase.versionOf('react-router-dom')
      ? codebase.pathsMatching(REACT_ROUTER)
      : [];
  if (!path) return;
  const place = startOfFile(path);
  notes.unread.push({ value: 'how Next.js leads to these routes', place });
  notes.leftOut(
    place,
    'This file has routes of React Router, and only those of Next.js are imported.',
    'Name this file to import them, and join the two manifests.',
  );
}

function reportMiddleware(folders: Folders, endings: readonly string[], notes: Notes): void {
  const names = endings.flatMap((ending) => [`middleware.${ending}`, `proxy.${ending}`]);
  const path = firstFileIn(dirname(listOf(folders)[0] ?? folders.root), names);
  if (!path) return;
  notes.leftOut(
    startOfFile(path),
    'This may redirect or rewrite any link. The paths are imported as the folders have them.',
    'If it adds or removes a segment, such as a locale or a host, change the paths to match.',
  );
}
