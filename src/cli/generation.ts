import type { Output } from '../compile.ts';
import { type Diagnostic, Diagnostics } from '../diagnostics/diagnostic.ts';
import type { App } from '../model/app.ts';
import { targetsInUse } from '../model/target-context.ts';
import { obstacleDiagnostic } from '../output/describe-plan.ts';
import { namesakeWarnings } from '../output/namesakes.ts';
import { type Plan, planOutput } from '../output/plan.ts';
import { displayPath } from '../source/file-error.ts';
import type { Source } from '../source/source.ts';
import { workTree } from '../source/work-tree.ts';
import { TARGETS } from '../targets/index.ts';
import type { Session } from './session.ts';
import { countOf } from './terminal.ts';

// The steps that `generate` and the Vite plugin share.

interface Generation {
  readonly output: Output;
  /** It has no obstacles. */
  readonly plan: Plan;
}

const MAX_LISTED_VIEWS = 8;

/** What to write. Undefined, with the cause reported, if a fault rules out writing anything. */
export function planGeneration(session: Session, source: Source): Generation | undefined {
  const { reporter } = session;
  const output = session.loadOutput(source);
  if (!output) return undefined;
  reporter.findings(projectWarnings(output.app));
  reporter.findings(namesakeWarnings(output, workTree));
  const plan = planOutput(output, workTree);
  reporter.findings(plan.obstacles.map(obstacleDiagnostic));
  // A watch follows what is read, and must run again once such a file is out of the way.
  for (const { path } of plan.obstacles) source.read(path);
  return plan.obstacles.length > 0 ? undefined : { output, plan };
}

function projectWarnings(app: App): Diagnostic[] {
  const diagnostics = new Diagnostics();
  for (const [target, context] of targetsInUse(app, TARGETS)) {
    for (const finding of target.projectWarnings?.(context) ?? []) diagnostics.warn(finding);
  }
  return diagnostics.toArray();
}

export function reportMissingViews(session: Session, app: App): void {
  const missing = targetsInUse(app, TARGETS).flatMap(
    ([target, context]) => target.missingViews?.(context) ?? [],
  );
  if (missing.length === 0) return;
  const lines = missing.slice(0, MAX_LISTED_VIEWS).map((path) => `  ${displayPath(path)}`);
  if (missing.length > lines.length) lines.push(`  and ${missing.length - lines.length} more`);
  const subject = `${countOf(missing.length, 'view')} ${missing.length === 1 ? 'is' : 'are'}`;
  const advice = `Run "${session.command('scaffold')}" to create what is missing.`;
  session.reporter.say([`\n${subject} missing:`, ...lines, advice].join('\n'));
}
