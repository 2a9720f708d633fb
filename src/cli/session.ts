import { existsSync } from 'node:fs';
import { analyze, compile, type Input, type Output, type Result } from '../compile.ts';
import { shellWord } from '../hook/shell-word.ts';
import type { App } from '../model/app.ts';
import { displayPath } from '../source/file-error.ts';
import { findManifest } from '../source/find-manifest.ts';
import type { Source } from '../source/source.ts';
import { UsageError } from '../source/usage-error.ts';
import { workTree } from '../source/work-tree.ts';
import { createReporter, type Reporter, type ReporterName } from './reporters/reporter.ts';
import { tuneForShortRun } from './short-run.ts';

export const EXIT = { success: 0, finding: 1, usage: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export interface GlobalOptions {
  readonly manifest?: string;
  readonly reporter: ReporterName;
}

/** For a session inside another program, such as Vite. */
interface Embedding {
  readonly reporter: Reporter;
  readonly manifestPath: string;
}

/** What every command works with: the global options, the manifest and the reporter. */
export class Session {
  readonly options: GlobalOptions;
  readonly reporter: Reporter;
  readonly #ownsProcess: boolean;
  #manifestPath: string | undefined;

  constructor(options: GlobalOptions, embedding?: Embedding) {
    this.options = options;
    this.reporter = embedding?.reporter ?? createReporter(options.reporter);
    this.#ownsProcess = embedding === undefined;
    this.#manifestPath = embedding?.manifestPath;
  }

  get manifestPath(): string {
    this.#manifestPath ??= findManifest(this.options.manifest);
    return this.#manifestPath;
  }

  /** Also finds a manifest that `source` holds and the work tree does not. */
  findManifestIn(source: Source): void {
    const exists = (path: string): boolean => existsSync(path) || source.read(path) !== undefined;
    this.#manifestPath = findManifest(this.options.manifest, exists);
  }

  /** The checked model. Undefined, with the faults reported, if the manifest is wrong. */
  loadApp(source: Source = workTree): App | undefined {
    return this.#reported(analyze(this.#input(source)));
  }

  /** As `loadApp`, with the files that it generates. */
  loadOutput(source: Source = workTree): Output | undefined {
    const input = this.#input(source);
    if (this.#ownsProcess) tuneForShortRun(input.content.length);
    return this.#reported(compile(input));
  }

  /** A navgen command line for this manifest, to show in advice. */
  command(words: string): string {
    const { manifest } = this.options;
    if (manifest === undefined) return `navgen ${words}`;
    return `navgen ${words} --manifest ${shellWord(manifest)}`;
  }

  #input(source: Source): Input {
    const path = this.manifestPath;
    const content = source.read(path);
    if (content) return { path, content, readFile: source.read };
    throw new UsageError(
      `There is no file ${displayPath(path)}.`,
      'Check the path, or run "navgen init" to start a manifest.',
    );
  }

  #reported<Value>({ value, diagnostics }: Result<Value>): Value | undefined {
    this.reporter.findings(diagnostics);
    return value;
  }
}
