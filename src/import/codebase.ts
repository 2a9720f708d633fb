import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Project, SourceFile } from 'ts-morph';
import { listFolder } from '../source/list-folder.ts';
import { valueAt } from '../source/parsed-data.ts';
import { DEPENDENCY_KEYS, isFolder, readJsonValue } from '../source/project-files.ts';
import { readHeader } from '../targets/header.ts';
import { createProject, nearestFile, settingsFor } from '../targets/typescript/project.ts';
import { asBundlerResolves, withoutPackages } from './module-resolution.ts';
import { SCRIPT_FILE } from './script-file.ts';

const PROJECT_FILES = ['package.json', 'tsconfig.json', 'jsconfig.json'];
const TEST_FILE = /\.(test|spec|stories|cy|min)\.|^test-utils\./;
const SKIPPED_FOLDER = /^(\..*|node_modules|__[\w-]*(tests|mocks|fixtures|typechecks)__)$/;
const SKIPPED_TOP_FOLDER = /^(android|ios|build|dist|out|public|coverage|e2e|cypress|tests?)$/;

/** The code of one app. It is read, and never run. */
export class Codebase {
  /** The folder of the app's package.json or tsconfig. */
  readonly root: string;
  /** The app's scripts, without tests, build output and other packages. */
  readonly paths: readonly string[];
  readonly project: Project;
  readonly #packageJson: unknown;
  readonly #texts = new Map<string, string>();

  /** `path` is a file or a folder of the app. */
  constructor(path: string) {
    const folder = isFolder(path) ? path : dirname(path);
    this.root = rootAbove(folder);
    this.#packageJson = readJsonValue(join(this.root, 'package.json'));
    this.paths = scriptsIn(this.root, true);
    const { options } = settingsFor(isFolder(path) ? this.#anyScriptIn(path) : path);
    // The smallest standard library is enough for arrays. Optional params show only with null checks.
    const lean = { ...options, lib: ['lib.es5.d.ts'], types: [], strictNullChecks: true };
    const isDependency = (name: string): boolean => this.versionOf(name) !== undefined;
    this.project = createProject(asBundlerResolves(lean, this.root, isDependency), withoutPackages);
  }

  /** The range of a package that the app's package.json asks for. */
  versionOf(name: string): string | undefined {
    const ranges = DEPENDENCY_KEYS.map((key) => valueAt(this.#packageJson, key, name));
    return ranges.find((range) => typeof range === 'string');
  }

  /** Each added file restarts the compiler, so add all that are needed before reading any. */
  file(path: string): SourceFile {
    return this.project.addSourceFileAtPath(path);
  }

  /** The scripts whose text has this pattern. They are not parsed. */
  pathsMatching(pattern: RegExp): string[] {
    return this.paths.filter((path) => {
      const text = this.#textOf(path);
      // What navgen wrote has navigators too, and they are the manifest's own.
      return pattern.test(text) && !readHeader(text);
    });
  }

  filesMatching(pattern: RegExp): SourceFile[] {
    return this.pathsMatching(pattern).map((path) => this.file(path));
  }

  #textOf(path: string): string {
    const text = this.#texts.get(path) ?? readFileSync(path, 'utf8');
    this.#texts.set(path, text);
    return text;
  }

  /** A tsconfig may only refer to others, and a file tells which of those is meant. */
  #anyScriptIn(folder: string): string {
    const inside = this.paths.filter((path) => path.startsWith(folder));
    return inside.find((path) => path.endsWith('x')) ?? inside[0] ?? join(folder, 'index.ts');
  }
}

/** Whether a folder is a package of its own. A package.json with only a name is an import alias. */
export function isPackage(folder: string): boolean {
  const path = join(folder, 'package.json');
  return existsSync(path) && DEPENDENCY_KEYS.some((key) => readJsonValue(path, key) !== undefined);
}

function rootAbove(start: string): string {
  const nearest = nearestFile(start, PROJECT_FILES);
  if (!nearest) return start;
  const folder = dirname(nearest);
  const isOnlyAnAlias = !isPackage(folder) && isPackage(dirname(folder));
  return isOnlyAnAlias && !existsSync(join(folder, 'tsconfig.json')) ? dirname(folder) : folder;
}

export function scriptsIn(folder: string, isTop: boolean): string[] {
  return listFolder(folder).flatMap((entry) => {
    const { name } = entry;
    const path = join(folder, name);
    if (entry.isFile()) return SCRIPT_FILE.test(name) && !TEST_FILE.test(name) ? [path] : [];
    const isSkipped = SKIPPED_FOLDER.test(name) || (isTop && SKIPPED_TOP_FOLDER.test(name));
    return !entry.isDirectory() || isSkipped || isPackage(path) ? [] : scriptsIn(path, false);
  });
}
