import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { colorsFor } from '../terminal.ts';
import { formatGitHub } from './github.ts';
import { formatGroups } from './groups.ts';
import { formatJson } from './json.ts';
import { formatText } from './text.ts';

export const REPORTERS = ['text', 'json', 'github'] as const;

export type ReporterName = (typeof REPORTERS)[number];

export interface Reporter {
  /** With `isGrouped`, people see the findings that are alike together. */
  readonly findings: (diagnostics: readonly Diagnostic[], layout?: { isGrouped: boolean }) => void;
  /** A line for people. Beside JSON it goes to standard error, so that the output parses. */
  readonly say: (line: string) => void;
  /** Ends one run. The JSON reporter prints its array here. */
  readonly flush: () => void;
}

export function createReporter(name: ReporterName): Reporter {
  switch (name) {
    case 'text':
      return textReporter();
    case 'json':
      return jsonReporter();
    case 'github':
      return gitHubReporter();
  }
}

function textReporter(): Reporter {
  const colors = colorsFor(process.stderr);
  return {
    findings(diagnostics, layout) {
      if (diagnostics.length === 0) return;
      const blocks = layout?.isGrouped
        ? formatGroups(diagnostics, colors)
        : diagnostics.map((diagnostic) => formatText(diagnostic, colors));
      printError(`${blocks.join('\n\n')}\n`);
    },
    say: print,
    flush() {},
  };
}

function jsonReporter(): Reporter {
  let pending: readonly Diagnostic[] = [];
  return {
    findings(diagnostics) {
      pending = pending.concat(diagnostics);
    },
    say: printError,
    flush() {
      print(formatJson(pending));
      pending = [];
    },
  };
}

function gitHubReporter(): Reporter {
  return {
    findings(diagnostics) {
      if (diagnostics.length > 0) print(diagnostics.map(formatGitHub).join('\n'));
    },
    say: print,
    flush() {},
  };
}

function print(line: string): void {
  process.stdout.write(`${line}\n`);
}

function printError(line: string): void {
  process.stderr.write(`${line}\n`);
}
