import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type Node, Project, type ResolutionHostFactory, ts } from 'ts-morph';
import type { Place, SourceText } from '../../diagnostics/place.ts';
import { displayPath } from '../../source/file-error.ts';
import { firstFileIn } from '../../source/project-files.ts';
import { UsageError } from '../../source/usage-error.ts';
import { plugAndPlayResolution } from './plug-n-play.ts';

interface ProjectSettings {
  readonly options: ts.CompilerOptions;
  /** The files that the tsconfig includes. */
  readonly files: readonly string[];
}

const WITHOUT_CONFIG: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.ReactJSX,
};

/** The settings of the nearest tsconfig above `path`, or of its reference that covers `path`. */
export function settingsFor(path: string): ProjectSettings {
  const configPath = nearestFile(dirname(path), ['tsconfig.json', 'jsconfig.json']);
  if (!configPath) return { options: WITHOUT_CONFIG, files: [] };
  const config = readConfig(configPath);
  const referenced = (config.projectReferences ?? [])
    .map((reference) => ts.resolveProjectReferencePath(reference))
    .filter((file) => existsSync(file))
    .map(readConfig);
  const covers = ({ wildcardDirectories = {}, fileNames }: ts.ParsedCommandLine): boolean =>
    fileNames.some((file) => resolve(file) === path) ||
    Object.keys(wildcardDirectories).some((folder) =>
      path.toLowerCase().startsWith(join(folder, '/').toLowerCase()),
    );
  const { options, fileNames } = [...referenced, config].find(covers) ?? config;
  return { options, files: fileNames };
}

/** An empty project: it loads only the files that are added, and what they import. */
export function createProject(
  options: ts.CompilerOptions,
  host: ResolutionHostFactory | undefined = plugAndPlayResolution,
): Project {
  return new Project({
    compilerOptions: { ...options, allowJs: true, noEmit: true },
    ...(host && { resolutionHost: host }),
  });
}

export function nearestFile(folder: string, names: readonly string[]): string | undefined {
  const found = firstFileIn(folder, names);
  return found ?? (dirname(folder) === folder ? undefined : nearestFile(dirname(folder), names));
}

const sources = new WeakMap<Node, SourceText>();

export function placeOf(node: Node): Place {
  const file = node.getSourceFile();
  const source = sources.get(file) ?? {
    path: resolve(file.getFilePath()),
    text: file.getFullText(),
  };
  sources.set(file, source);
  return { source, start: node.getStart(), end: node.getEnd() };
}

function readConfig(path: string): ts.ParsedCommandLine {
  const { config, error } = ts.readConfigFile(path, ts.sys.readFile);
  if (!error) return ts.parseJsonConfigFileContent(config, ts.sys, dirname(path), undefined, path);
  throw new UsageError(
    `Cannot read ${displayPath(path)}: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`,
    'Mend that file. navgen takes the path aliases and compiler options from it.',
  );
}
