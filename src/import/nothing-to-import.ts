import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ts } from 'ts-morph';
import type { Finding } from '../diagnostics/diagnostic.ts';
import { narrow, type Place, placeAt, startOfFile } from '../diagnostics/place.ts';
import { listFolder } from '../source/list-folder.ts';
import { slashed } from '../source/paths.ts';
import { isFolder, readJsonValue, readText } from '../source/project-files.ts';
import { type Codebase, isPackage } from './codebase.ts';
import { type OtherRouter, otherRouterAmong, swiftProjectIn } from './other-routers.ts';

const ROUTE_FOLDERS = ['app', 'pages', 'src/app', 'src/pages'];

/** The routers that navgen reads, by package. */
const FRAMEWORKS = { 'expo-router': 'Expo Router', next: 'Next.js' };
const LIBRARIES = {
  '@react-navigation/native': 'React Navigation',
  'react-router': 'React Router',
  'react-router-dom': 'React Router',
  'react-router-native': 'React Router',
};

const LOOKED_FOR =
  'It looked for the navigators and linking config of React Navigation, the routes of React Router, and the folders of Expo Router and Next.js.';

// Deep enough for "packages/group/name".
const MAX_FOLDERS_DEEP = 3;

/** Says why a file or a folder gave no routes. `entry` is where a router was found, if one was. */
export function nothingToImport(
  path: string,
  entry: Place | undefined,
  codebase: Codebase,
): Finding {
  const code = 'nothing-to-import';
  const here = isFolder(path) ? 'this folder' : 'this file';
  const packageFile = join(path, 'package.json');
  const place = entry ?? startOfFile(existsSync(packageFile) ? packageFile : path);
  const apps = (isFolder(path) ? appsBelow(path, 1) : []).map(
    ({ folder, router }) => `${slashed(relative(path, folder))} (${router})`,
  );
  const hasApps = `These packages in it have a router: ${apps.join(', ')}.`;
  const other = routerImportedBy(path, codebase) ?? routerOfProject(path, codebase);
  if (other) {
    const { name, help } = other.router;
    const uses = `This project uses ${name}, whose routes navgen cannot read.`;
    return {
      code,
      place: other.place,
      message: apps.length > 0 ? `${uses} ${hasApps}` : uses,
      help,
    };
  }
  if (apps.length > 0) {
    return {
      code,
      place,
      message: `navgen finds no routes in ${here} itself. ${hasApps}`,
      help: 'Run "navgen import" in the folder of one of them.',
    };
  }
  return {
    code,
    place,
    message: `navgen finds no routes in ${here}. ${LOOKED_FOR}`,
    help: 'Name the file or folder at which the routes start. For an app with no router yet, run "navgen init".',
  };
}

interface Use {
  readonly router: OtherRouter;
  readonly place: Place;
}

function routerImportedBy(path: string, codebase: Codebase): Use | undefined {
  const text = isFolder(path) ? '' : (readText(path) ?? '');
  for (const { fileName, pos } of ts.preProcessFile(text, true, true).importedFiles) {
    const name = /^(@[^/]+\/)?[^/]+/.exec(fileName)?.[0] ?? '';
    const router = otherRouterAmong([name], (it) => codebase.versionOf(it));
    if (router) return { router, place: placeAt({ path, text }, pos, fileName.length + 2) };
  }
  return undefined;
}

function routerOfProject(path: string, codebase: Codebase): Use | undefined {
  const swift = swiftProjectIn(path);
  if (swift) return { router: swift, place: startOfFile(path) };
  const packages = packagesOf(codebase.root);
  const versionOf = (name: string): string | undefined => packages.get(name);
  const router = otherRouterAmong([...packages.keys()], versionOf);
  if (!router) return undefined;
  const name = [...packages.keys()].find((it) => otherRouterAmong([it], versionOf) === router);
  const file = join(codebase.root, 'package.json');
  const text = readText(file) ?? '';
  return { router, place: narrow(placeAt({ path: file, text }, 0, text.length), `"${name}"`) };
}

function appsBelow(folder: string, depth: number): { folder: string; router: string }[] {
  if (depth > MAX_FOLDERS_DEEP) return [];
  return listFolder(folder).flatMap((entry) => {
    if (!entry.isDirectory() || /^(\.|node_modules$)/.test(entry.name)) return [];
    const inner = join(folder, entry.name);
    const router = isPackage(inner) ? routerNameOf(inner) : undefined;
    return router ? [{ folder: inner, router }] : appsBelow(inner, depth + 1);
  });
}

function routerNameOf(folder: string): string | undefined {
  const packages = packagesOf(folder);
  const other = otherRouterAmong([...packages.keys()], (name) => packages.get(name));
  if (other) return `${other.name}, which navgen cannot read`;
  // A library may depend on a framework too, but has none of its folders.
  const hasRoutes = ROUTE_FOLDERS.some((name) => isFolder(join(folder, name)));
  const readable = { ...(hasRoutes && FRAMEWORKS), ...LIBRARIES };
  return Object.entries(readable).find(([name]) => packages.has(name))?.[1];
}

/** Each package with its range. A peer is left out, since only a library has one. */
function packagesOf(folder: string): Map<string, string> {
  const lists = ['devDependencies', 'dependencies'].map(
    (key) => readJsonValue(join(folder, 'package.json'), key) ?? {},
  );
  return new Map(
    lists.flatMap((list) => Object.entries(list)).map(([name, range]) => [name, String(range)]),
  );
}
