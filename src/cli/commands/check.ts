import type { Command } from 'commander';
import { namesakeWarnings } from '../../output/namesakes.ts';
import { existingFolder } from '../../source/existing-folder.ts';
import { displayPath } from '../../source/file-error.ts';
import type { Source } from '../../source/source.ts';
import { UsageError } from '../../source/usage-error.ts';
import { workTree } from '../../source/work-tree.ts';
import { runAction } from '../action.ts';
import { findDrift } from '../find-drift.ts';
import { noticeLostHook } from '../notice-lost-hook.ts';
import { EXIT, type ExitCode, type Session } from '../session.ts';
import { countOf } from '../terminal.ts';

interface CheckOptions {
  readonly staged?: boolean;
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('fail if the generated files are not what the manifest generates')
    .option('--staged', 'judge the git index, not the work tree')
    .argument('[files...]', 'with --staged, the names that lint-staged adds; they are ignored')
    .action((files: string[], options: CheckOptions, command: Command) => {
      if (files.length > 0 && !options.staged) {
        command.error(
          'error: "check" takes file names only with --staged. To name a manifest, use --manifest.',
        );
      }
      return runAction(command, (session) => check(session, options));
    });
}

export async function check(session: Session, { staged }: CheckOptions): Promise<ExitCode> {
  const { reporter } = session;
  const source = staged ? await stagedFiles(session) : workTree;
  if (staged && !source.read(session.manifestPath)) return skipUnstaged(session);
  const output = session.loadOutput(source);
  if (!output) return EXIT.finding;
  reporter.findings(namesakeWarnings(output, source));
  if (!staged) await noticeLostHook(session);
  if (await findDrift(session, output, source, staged)) return EXIT.finding;
  reporter.say(`${countOf(output.files.size, 'generated file')} up to date.`);
  return EXIT.success;
}

async function stagedFiles(session: Session): Promise<Source> {
  const { repositoryRoot } = await import('../../source/git.ts');
  const { gitIndex } = await import('../../source/git-source.ts');
  const named = session.options.manifest;
  const index = gitIndex(
    repositoryRoot(named ? existingFolder(session.manifestPath) : process.cwd()),
  );
  session.findManifestIn(index);
  return index;
}

/** A commit that holds no manifest cannot be out of step with it. */
function skipUnstaged(session: Session): ExitCode {
  const path = displayPath(session.manifestPath);
  if (!workTree.read(session.manifestPath)) {
    throw new UsageError(`There is no file ${path}, staged or not.`, 'Check the path.');
  }
  session.reporter.say(`${path} is not in the git index, so there is nothing to check.`);
  return EXIT.success;
}
