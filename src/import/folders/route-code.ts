import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Node, type Project, type SourceFile, ts } from 'ts-morph';
import { createProject } from '../../targets/typescript/project.ts';
import type { Codebase } from '../codebase.ts';
import { resolveOwnModule } from '../module-resolution.ts';
import { ANY_EXPORT, bindingsOf } from './bindings.ts';

// Options and types are seldom further away than this, and each step multiplies the files.
const MAX_DECLARATIONS_DEEP = 4;

/** Components and hooks. What they use has no bearing on a route. */
const RUNS_WHEN_RENDERED = /^([A-Z]\w*[a-z]|use[A-Z]|default$)/;

/**
 * The files that routes are read from. Pages import most of an app between them, so an import is
 * loaded only where it is asked for. Each load restarts the compiler: ask for all, and then read.
 */
export class RouteCode {
  readonly #project: Project;
  readonly #resolved = new Map<string, ts.ResolvedModuleFull | undefined>();
  /** For each name in a file, the least depth at which it was followed. */
  readonly #followed = new Map<string, number>();
  readonly #options: ts.CompilerOptions;

  constructor(codebase: Codebase) {
    this.#options = { ...codebase.project.getCompilerOptions(), noResolve: true };
    this.#project = createProject(this.#options, () => ({
      resolveModuleNames: (names, from) => names.map((name) => this.#resolve(name, from)),
    }));
  }

  file(path: string): SourceFile {
    return this.#project.addSourceFileAtPath(path);
  }

  /** Loads the files that a default export passes through. */
  loadDefaultExport(file: SourceFile): void {
    this.#follow('default', file.compilerNode, 0);
  }

  /** Loads the files that declare the constants, types and components that this code names. */
  loadNamesIn(node: Node): void {
    const file = node.getSourceFile().compilerNode;
    for (const name of namesIn(node.compilerNode, true)) this.#follow(name, file, 0);
  }

  #follow(name: string, file: ts.SourceFile, depth: number): void {
    const key = `${file.fileName}#${name}`;
    if (depth >= (this.#followed.get(key) ?? MAX_DECLARATIONS_DEEP)) return;
    this.#followed.set(key, depth);
    const bindings = bindingsOf(file);
    for (const binding of bindings.get(name) ?? bindings.get(ANY_EXPORT) ?? []) {
      if ('declaration' in binding) {
        const names = namesIn(binding.declaration, !RUNS_WHEN_RENDERED.test(name));
        for (const used of names) this.#follow(used, file, depth + 1);
        continue;
      }
      const path = this.#resolve(binding.module, file.fileName)?.resolvedFileName;
      const isSearch = !bindings.has(name);
      if (!path || (isSearch && !mayExport(path, name))) continue;
      this.#follow(isSearch ? name : binding.exportName, this.file(path).compilerNode, depth);
    }
  }

  #resolve(name: string, from: string): ts.ResolvedModuleFull | undefined {
    const key = name.startsWith('.') ? `${dirname(from)}/${name}` : name;
    if (!this.#resolved.has(key)) {
      this.#resolved.set(key, resolveOwnModule(name, from, this.#options));
    }
    return this.#resolved.get(key);
  }
}

function namesIn(root: ts.Node, entersFunctions: boolean): Set<string> {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) names.add(node.text);
    else if (entersFunctions || !ts.isFunctionLike(node)) node.forEachChild(visit);
  };
  visit(root);
  return names;
}

/** An index file may pass on hundreds of others, and searching their text is cheaper than parsing. */
function mayExport(path: string, name: string): boolean {
  const text = readFileSync(path, 'utf8');
  return text.includes(name) || text.includes('export *');
}
