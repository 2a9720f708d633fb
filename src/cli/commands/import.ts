import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { createFile } from '../../output/write-file.ts';
import { displayPath } from '../../source/file-error.ts';
import { UsageError } from '../../source/usage-error.ts';
import { runAction } from '../action.ts';
import { importSummary, lightestFirst } from '../import-summary.ts';
import { checkRoutesPath } from '../routes-path.ts';
import { EXIT, type ExitCode, type Session } from '../session.ts';

interface ImportOptions {
  readonly output?: string;
  readonly keepRouter?: boolean;
}

const WHOLE_ROUTER = `That writes navgen's own router, whose views must take their params as props.
To keep your router instead, set "router: false" and "ui: none" in the manifest first.`;

export function addImport(program: Command): void {
  program
    .command('import')
    .description("write a manifest from the app's own router")
    .argument('[path]', "the file or folder of the app's routes (default: found in this folder)")
    .option('-o, --output <file>', 'the manifest to create (default: standard output)')
    .option('--keep-router', "generate only routes and links, and not navgen's own router")
    .action((path: string | undefined, options: ImportOptions, command: Command) =>
      runAction(command, (session) => importFile(session, resolve(path ?? '.'), options)),
    );
}

async function importFile(
  session: Session,
  path: string,
  options: ImportOptions,
): Promise<ExitCode> {
  const output = options.output && resolve(options.output);
  checkUsage(session, path, output);
  const { importRoutes } = await import('../../import/index.ts');
  const { value, diagnostics } = importRoutes(path, output || resolve('navgen.yaml'), options);
  if (value && !output) process.stdout.write(value.text);
  const isForPeople = session.options.reporter === 'text';
  session.reporter.findings(isForPeople ? lightestFirst(diagnostics) : diagnostics, {
    isGrouped: true,
  });
  if (!value) return EXIT.finding;
  const summary = importSummary(value, diagnostics);
  if (!output) {
    process.stderr.write(`${summary}\n`);
    return EXIT.success;
  }
  if (!createFile(output, value.text)) throw alreadyThere(output);
  session.reporter.say(`${summary}\nCreated ${displayPath(output)}. Next, run "navgen generate".`);
  if (value.replacesRouter) session.reporter.say(WHOLE_ROUTER);
  return EXIT.success;
}

function checkUsage(session: Session, path: string, output: string | undefined): void {
  checkRoutesPath(path);
  if (output && existsSync(output)) throw alreadyThere(output);
  if (!output && session.options.reporter !== 'text') {
    throw new UsageError(
      'This reporter prints on standard output, and so would the manifest.',
      'Add --output navgen.yaml.',
    );
  }
}

function alreadyThere(path: string): UsageError {
  return new UsageError(
    `${displayPath(path)} exists, and navgen does not overwrite it.`,
    'Give --output another path, or leave it out to print the manifest.',
  );
}
