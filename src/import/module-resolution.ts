import { builtinModules } from 'node:module';
import { join } from 'node:path';
import { type ResolutionHostFactory, ts } from 'ts-morph';
import { listFolder } from '../source/list-folder.ts';
import { SCRIPT_FILE } from './script-file.ts';

const SOURCE_FOLDERS = ['src', 'app', '.'];
const ALIAS_MARKS = ['@', '~', '#'];

/**
 * Finds modules as the app's bundler does. Its tsconfig may say less: the one that it extends may
 * not be installed, and aliases may stand only in Babel's config.
 */
export function asBundlerResolves(
  options: ts.CompilerOptions,
  root: string,
  isDependency: (name: string) => boolean,
): ts.CompilerOptions {
  const statesAliases = options.baseUrl || Object.keys(options.paths ?? {}).length > 0;
  const guessed = statesAliases ? {} : usualAliases(root, isDependency);
  return {
    pathsBasePath: root,
    ...options,
    jsx: ts.JsxEmit.Preserve,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleSuffixes: options.moduleSuffixes ?? ['', '.native', '.ios', '.android', '.web'],
    paths: { ...guessed, ...options.paths },
  };
}

/** Routes are in the app's own code, and the types of its packages take seconds to load. */
export const withoutPackages: ResolutionHostFactory = (host, getOptions) => ({
  resolveModuleNames: (names, from) =>
    names.map((name) => resolveOwnModule(name, from, getOptions(), host)),
});

/** The module that an import names, if it is the app's own. */
export function resolveOwnModule(
  specifier: string,
  from: string,
  options: ts.CompilerOptions,
  host: ts.ModuleResolutionHost = ts.sys,
): ts.ResolvedModuleFull | undefined {
  const { resolvedModule } = ts.resolveModuleName(specifier, from, options, host);
  const path = resolvedModule?.resolvedFileName ?? '';
  return SCRIPT_FILE.test(path) && !path.includes('/node_modules/') ? resolvedModule : undefined;
}

/** `@/screens/Home`, `@screens/Home` and `screens/Home`, for each folder that the app has. */
function usualAliases(root: string, isDependency: (name: string) => boolean): ts.MapLike<string[]> {
  const sources = SOURCE_FOLDERS.map((name) => join(root, name));
  const aliases = new Map(ALIAS_MARKS.map((mark) => [mark, sources]));
  for (const source of sources) {
    for (const entry of listFolder(source).filter((it) => it.isDirectory())) {
      for (const alias of ['', ...ALIAS_MARKS].map((mark) => mark + entry.name)) {
        if (aliases.has(alias) || isDependency(alias) || builtinModules.includes(alias)) continue;
        aliases.set(alias, [join(source, entry.name)]);
      }
    }
  }
  return Object.fromEntries(
    [...aliases].flatMap(([alias, folders]) => [
      [alias, folders],
      [`${alias}/*`, folders.map((folder) => join(folder, '*'))],
    ]),
  );
}
