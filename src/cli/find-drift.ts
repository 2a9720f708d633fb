import type { Output } from '../compile.ts';
import { obstacleDiagnostic } from '../output/describe-plan.ts';
import { planOutput } from '../output/plan.ts';
import type { Source } from '../source/source.ts';
import type { Session } from './session.ts';

/** Reports how `source` differs from the output, and gives whether it does. */
export async function findDrift(
  session: Session,
  output: Output,
  source: Source,
  staged = false,
): Promise<boolean> {
  const { changes, obstacles } = planOutput(output, source);
  session.reporter.findings(obstacles.map(obstacleDiagnostic));
  if (changes.length > 0) {
    const { reportDrift } = await import('./report-drift.ts');
    await reportDrift(session, changes, staged);
  }
  return changes.length + obstacles.length > 0;
}
