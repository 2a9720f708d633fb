import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Agreement } from '../../import/compare/index.ts';
import type { App } from '../../model/app.ts';
import { targetsInUse } from '../../model/target-context.ts';
import { displayPath } from '../../source/file-error.ts';
import { UsageError } from '../../source/usage-error.ts';
import { TARGETS } from '../../targets/index.ts';
import { runAction } from '../action.ts';
import { checkRoutesPath } from '../routes-path.ts';
import { EXIT, type ExitCode, type Session } from '../session.ts';
import { countOf } from '../terminal.ts';

interface ValidateOptions {
  readonly views?: boolean;
  readonly routes?: string;
}

export function addValidate(program: Command): void {
  program
    .command('validate')
    .description('check the manifest, and write nothing')
    .option('--views', 'also check that each TypeScript view exists and accepts its params')
    .option('--routes <path>', "also check the app's own router, in this file or folder")
    .action((options: ValidateOptions, command: Command) =>
      runAction(command, (session) => validate(session, options)),
    );
}

async function validate(session: Session, { views, routes }: ValidateOptions): Promise<ExitCode> {
  const routesPath = routes === undefined ? undefined : resolve(routes);
  if (routesPath) checkRoutesPath(routesPath);
  const app = session.loadApp();
  if (!app) return EXIT.finding;
  const viewsFit = !views || (await checkViews(session, app));
  const agreement = routesPath ? await checkRouter(session, app, routesPath) : undefined;
  if (!viewsFit || (routesPath && !agreement)) return EXIT.finding;
  const counts = `${countOf(app.routes.length, 'route')}, ${countOf(app.sheets.length, 'sheet')}`;
  session.reporter.say(`${displayPath(app.manifestPath)} is valid: ${counts}.`);
  if (agreement) session.reporter.say(agreementText(agreement));
  return EXIT.success;
}

/** Reports each view that does not fit. False if any of that is an error. */
async function checkViews({ reporter }: Session, app: App): Promise<boolean> {
  const checks = targetsInUse(app, TARGETS).flatMap(
    ([target, context]) => target.checkViews?.(context) ?? [],
  );
  if (checks.length === 0) {
    throw new UsageError(
      '--views checks TypeScript, and the manifest has no such target.',
      'Leave the flag out. The Swift compiler checks Swift views.',
    );
  }
  const results = await Promise.all(checks);
  reporter.findings(results.flatMap((diagnostics) => diagnostics.toArray()));
  return !results.some(({ hasErrors }) => hasErrors);
}

/** Reports where the app's own router differs. Undefined if any of that is an error. */
async function checkRouter(
  { reporter }: Session,
  app: App,
  path: string,
): Promise<Agreement | undefined> {
  const { checkRoutes } = await import('../../import/compare/index.ts');
  const { value, diagnostics } = checkRoutes(app, path);
  // Each error stands in full, and last, where a terminal shows it.
  const ofSeverity = (wanted: Diagnostic['severity']): Diagnostic[] =>
    diagnostics.filter(({ severity }) => severity === wanted);
  reporter.findings(ofSeverity('warning'), { isGrouped: true });
  reporter.findings(ofSeverity('error'));
  return value;
}

/** Says what was compared and what was not, so that a pass claims no more than it has shown. */
function agreementText(agreement: Agreement): string {
  const { routerName, paths, screens, paramLists, unchecked, ignored } = agreement;
  const counts = Object.entries({ path: paths, screen: screens, 'param list': paramLists })
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => countOf(count, noun));
  const sentences = [`It agrees with ${routerName}: ${counts.join(', ') || 'nothing to compare'}.`];
  if (unchecked > 0) sentences.push(`Not checked: ${countOf(unchecked, 'place')}.`);
  if (ignored > 0) sentences.push(`Ignored: ${countOf(ignored, 'finding')}.`);
  return sentences.join(' ');
}
