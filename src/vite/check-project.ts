import { findDrift } from '../cli/find-drift.ts';
import { formatText } from '../cli/reporters/text.ts';
import { colorsFor, NO_COLORS } from '../cli/terminal.ts';
import { namesakeWarnings } from '../output/namesakes.ts';
import type { Source } from '../source/source.ts';
import { workTree } from '../source/work-tree.ts';
import type { NavgenOptions } from './options.ts';
import { describeFailure, Run } from './run.ts';

interface Verdict {
  /** Why `navgen check` would fail, and what to do. */
  readonly failure: string | undefined;
  readonly warnings: readonly string[];
  /** The files that it was judged by, with those that do not exist. */
  readonly inputs: ReadonlySet<string>;
}

// A clone with no output has a finding for each of some fifty files.
const MAX_LISTED_ERRORS = 5;

/** Judges as `navgen check` does, and writes nothing. */
export async function checkProject(root: string, options: NavgenOptions): Promise<Verdict> {
  const inputs = new Set<string>();
  const read: Source['read'] = (path) => {
    inputs.add(path);
    return workTree.read(path);
  };
  const source = { ...workTree, read };
  const run = new Run();
  try {
    const session = run.session(root, options, source);
    const output = session.loadOutput(source);
    if (output) {
      session.reporter.findings(namesakeWarnings(output, source));
      await findDrift(session, output, source);
    }
  } catch (error) {
    return { failure: describeFailure(error), warnings: [], inputs };
  }
  const warnings = run.warnings.map((it) => formatText(it, colorsFor(process.stderr)));
  return { failure: run.errors.length > 0 ? describeErrors(run) : undefined, warnings, inputs };
}

function describeErrors({ errors, lines }: Run): string {
  const listed = errors.slice(0, MAX_LISTED_ERRORS).map((it) => formatText(it, NO_COLORS));
  if (errors.length > listed.length) listed.push(`And ${errors.length - listed.length} more.`);
  return [...listed, ...lines.map((line) => line.trimEnd())].join('\n\n');
}
