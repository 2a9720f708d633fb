import { join } from 'node:path';
import { startOfFile } from '../../diagnostics/place.ts';
import { isWithin } from '../../source/paths.ts';
import { firstFileIn, isFolder } from '../../source/project-files.ts';
import type { Codebase } from '../codebase.ts';
import { RouteCode } from '../folders/route-code.ts';
import { CONTAINER_TAG } from '../react-navigation/navigation-code.ts';
import { STATIC_APP } from '../react-navigation/static-uses.ts';
import type { Candidate, Reader } from '../reader.ts';
import { AppConfig } from './app-config.ts';
import { draftApp } from './draft-app.ts';
import { LAYOUT } from './route-files.ts';

const LAYOUT_FILES = ['tsx', 'jsx', 'ts', 'js'].map((ending) => `${LAYOUT}.${ending}`);

export const expoRouter: Reader = {
  name: 'Expo Router',
  showsSheets: true,
  isFramework: true,
  entriesOf(codebase) {
    if (!usesExpoRouter(codebase)) return [];
    const folder = new AppConfig(codebase.root, new RouteCode(codebase)).routesFolder();
    return folder ? [folder] : [];
  },
  candidatesIn,
  declaredIn: () => [],
};

function candidatesIn(path: string, codebase: Codebase): Candidate[] {
  if (!usesExpoRouter(codebase)) return [];
  const code = new RouteCode(codebase);
  const config = new AppConfig(codebase.root, code);
  // The config may name its folder in a way that cannot be read, and then the user names it.
  const isRootLayout = isFolder(path) && firstFileIn(path, LAYOUT_FILES) !== undefined;
  const folder = config.routesFolder() ?? (isRootLayout ? path : undefined);
  if (!folder || !isWithin(folder, path)) return [];
  const layout = firstFileIn(folder, LAYOUT_FILES);
  if (!layout && hasOwnContainer(codebase)) return [];
  const place = startOfFile(layout ?? folder);
  return [{ place, isEntry: true, read: (notes) => draftApp(folder, config, code, notes) }];
}

/** An app on React Navigation may have the package too, and keep all of its code in `app`. */
function hasOwnContainer(codebase: Codebase): boolean {
  const signs = [CONTAINER_TAG, STATIC_APP];
  return signs.some((sign) => codebase.pathsMatching(sign).length > 0);
}

/** In a monorepo the package may be another's dependency, so a root layout counts too. */
function usesExpoRouter(codebase: Codebase): boolean {
  if (codebase.versionOf('expo-router') !== undefined) return true;
  const hasLayout = (folder: string): boolean =>
    firstFileIn(join(codebase.root, folder), LAYOUT_FILES) !== undefined;
  const isExpo = codebase.versionOf('expo') !== undefined;
  return isExpo && ['app', 'src/app'].some(hasLayout) && !hasOwnContainer(codebase);
}
