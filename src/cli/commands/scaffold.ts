import type { Command } from 'commander';
import { displayPath } from '../../source/file-error.ts';
import { TARGETS } from '../../targets/index.ts';
import { runAction } from '../action.ts';
import { createViews, reportStartGuides } from '../scaffolding.ts';
import { EXIT, type ExitCode, type Session } from '../session.ts';
import { countOf } from '../terminal.ts';

interface ScaffoldOptions {
  readonly guide?: boolean;
}

export function addScaffold(program: Command): void {
  program
    .command('scaffold')
    .description('create the views that do not exist yet')
    .option('--guide', 'say how to show the app, even if it has its views already')
    .action((options: ScaffoldOptions, command: Command) =>
      runAction(command, (session) => scaffold(session, options)),
    );
}

function scaffold(session: Session, { guide }: ScaffoldOptions): ExitCode {
  const { reporter } = session;
  const app = session.loadApp();
  if (!app) return EXIT.finding;
  let missing = 0;
  let created = 0;
  const newTargets = createViews(app, (path, isNew) => {
    missing++;
    if (isNew) created++;
    reporter.say(
      isNew ? `  created ${displayPath(path)}` : `  kept ${displayPath(path)}: add its view there`,
    );
  });
  reporter.say(
    missing === 0
      ? 'No view is missing.'
      : `Created ${countOf(created, 'file')}, yours to edit: navgen never writes a view again.`,
  );
  reportStartGuides(session, app, guide ? TARGETS : newTargets);
  return EXIT.success;
}
