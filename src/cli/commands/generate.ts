import { type Command, Option } from 'commander';
import { applyPlan } from '../../output/apply-plan.ts';
import type { Change } from '../../output/plan.ts';
import { displayPath } from '../../source/file-error.ts';
import type { Source } from '../../source/source.ts';
import { workTree } from '../../source/work-tree.ts';
import { runAction } from '../action.ts';
import { planGeneration, reportMissingViews } from '../generation.ts';
import { EXIT, type ExitCode, type Session } from '../session.ts';
import { countOf } from '../terminal.ts';
import { printUsageError } from '../usage.ts';
import { check } from './check.ts';

interface GenerateOptions {
  readonly watch?: boolean;
  readonly check?: boolean;
}

const VERBS: Readonly<Record<Change['kind'], string>> = {
  missing: 'created',
  changed: 'updated',
  leftover: 'deleted',
};

export function addGenerate(program: Command): void {
  program
    .command('generate')
    .description('validate the manifest, and write the files that changed')
    .option('--watch', 'keep going, and generate again when the manifest changes')
    .addOption(
      new Option('--check', 'write nothing: the same as "navgen check"').conflicts('watch'),
    )
    .action((options: GenerateOptions, command: Command) =>
      runAction(command, (session) => {
        if (options.check) return check(session, {});
        if (options.watch) return watch(session);
        return generate(session, workTree) ? EXIT.success : EXIT.finding;
      }),
    );
}

/** What it changed. Undefined, with the cause reported, if it wrote nothing because of a fault. */
function generate(session: Session, source: Source): readonly Change[] | undefined {
  const generation = planGeneration(session, source);
  if (!generation) return undefined;
  const { output, plan } = generation;
  applyPlan(plan, output);
  const lines = plan.changes.map(({ kind, path }) => `  ${VERBS[kind]} ${displayPath(path)}`);
  session.reporter.say(
    [...lines, `${countOf(output.files.size, 'generated file')} up to date.`].join('\n'),
  );
  reportMissingViews(session, output.app);
  return plan.changes;
}

async function watch(session: Session): Promise<ExitCode> {
  const { runOnChanges } = await import('../watch.ts');
  const manifest = displayPath(session.manifestPath);
  const work = (source: Source): string[] => {
    try {
      return generate(session, source)?.map(({ path }) => path) ?? [];
    } finally {
      session.reporter.flush();
      session.reporter.say(`Watching ${manifest}. Press Ctrl-C to stop.`);
    }
  };
  await runOnChanges(work, { onUsageError: printUsageError });
  return EXIT.success;
}
