import { realpathSync } from 'node:fs';
import type { Reporter } from '../cli/reporters/reporter.ts';
import { Session } from '../cli/session.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { displayPath } from '../source/file-error.ts';
import { findManifest, MANIFEST_NAMES } from '../source/find-manifest.ts';
import type { Source } from '../source/source.ts';
import { UsageError } from '../source/usage-error.ts';
import type { NavgenOptions } from './options.ts';

/** One run of navgen inside Vite. It keeps what the command line would print. */
export class Run {
  readonly errors: Diagnostic[] = [];
  readonly warnings: Diagnostic[] = [];
  readonly lines: string[] = [];

  readonly #reporter: Reporter = {
    findings: (diagnostics) => {
      for (const it of diagnostics)
        (it.severity === 'error' ? this.errors : this.warnings).push(it);
    },
    say: (line) => this.lines.push(line),
    flush() {},
  };

  /** The search reads through `source`, so that a manifest that is yet to be made is watched. */
  session(root: string, options: NavgenOptions, source: Source): Session {
    const exists = (path: string): boolean => source.read(path) !== undefined;
    const search = { start: realpathSync(root), setting: 'the plugin\'s "manifest" option' };
    const manifestPath = findManifest(options.manifest, exists, search);
    const manifest = displayPath(manifestPath);
    // A command in advice names the manifest, unless the command would find it in this folder.
    const isInWorkingFolder = MANIFEST_NAMES.some((name) => name === manifest);
    return new Session(
      { reporter: 'text', ...(!isInWorkingFolder && { manifest }) },
      { reporter: this.#reporter, manifestPath },
    );
  }
}

/** A fault that has no place in a file, with its fix. */
export function describeFailure(error: unknown): string {
  if (error instanceof UsageError) return `${error.message}\n  help: ${error.help}`;
  const details = error instanceof Error ? error.stack : error;
  return `navgen failed in a way that it should not. Please report this:\n${details}`;
}
