import { basename, dirname } from 'node:path';
import { placeOf } from '../../../targets/typescript/project.ts';
import type { Codebase } from '../../codebase.ts';
import type { Notes } from '../../notes.ts';
import type { Candidate } from '../../reader.ts';
import { draftRoutes } from '../draft-routes.ts';
import { reportRouterSettings } from '../reports.ts';
import { exportedValue } from '../route-module.ts';
import { moduleIn } from './flat-routes.ts';
import { routesOfModules } from './modules.ts';
import { readConfig } from './route-config.ts';

export const IMPORTS_ROUTE_CONFIG =
  /['"]@react-router\/(dev\/routes|fs-routes|remix-routes-option-adapter)['"]/;

const CONFIG_FILE = /^routes\.m?[jt]s$/;

/** The routes.ts of an app in framework mode. */
export function configFilesIn(codebase: Codebase): string[] {
  return codebase.paths.filter(
    (path) => CONFIG_FILE.test(basename(path)) && isConfigFile(path, codebase),
  );
}

export function frameworkCandidatesIn(path: string, codebase: Codebase): Candidate[] {
  if (!isConfigFile(path, codebase)) return [];
  const config = codebase.file(path).getExportedDeclarations().get('default')?.[0];
  if (!config) return [];
  const place = placeOf(config);
  const appFolder = dirname(path);
  const read: Candidate['read'] = (notes) => {
    reportSettings(codebase, notes);
    const children = readConfig(exportedValue(config, notes), { appFolder, root: codebase.root });
    const root = moduleIn(appFolder, 'root');
    const entries = root ? [{ place, file: root, children }] : children;
    return draftRoutes(routesOfModules(entries, codebase, notes), notes);
  };
  return [{ place, isEntry: true, read }];
}

function isConfigFile(path: string, codebase: Codebase): boolean {
  if (codebase.pathsMatching(IMPORTS_ROUTE_CONFIG).includes(path)) return true;
  // It may only pass on the routes of other files.
  const isBesideRoot = moduleIn(dirname(path), 'root') !== undefined;
  const usesFramework = codebase.versionOf('@react-router/dev') !== undefined;
  return CONFIG_FILE.test(basename(path)) && isBesideRoot && usesFramework;
}

function reportSettings(codebase: Codebase, notes: Notes): void {
  const path = codebase.paths.find((it) => basename(it).startsWith('react-router.config.'));
  if (path) reportRouterSettings(codebase.file(path), notes);
}
