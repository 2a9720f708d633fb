import type { Logger, ViteDevServer } from 'vite';
import { planGeneration, reportMissingViews } from '../cli/generation.ts';
import { formatText } from '../cli/reporters/text.ts';
import { createViews, reportStartGuides } from '../cli/scaffolding.ts';
import type { Session } from '../cli/session.ts';
import { colorsFor, countOf } from '../cli/terminal.ts';
import { runOnChanges } from '../cli/watch.ts';
import { applyPlan } from '../output/apply-plan.ts';
import { displayPath } from '../source/file-error.ts';
import type { Source } from '../source/source.ts';
import type { NavgenOptions } from './options.ts';
import { Overlay } from './overlay.ts';
import { describeFailure, Run } from './run.ts';

/** Generates before it returns, and again on each change until `signal` aborts. It never throws. */
export function keepGenerating(
  server: ViteDevServer,
  options: NavgenOptions,
  signal: AbortSignal,
): void {
  const { root, logger } = server.config;
  const overlay = new Overlay(server);

  const fail = (error: unknown): void => {
    const message = describeFailure(error);
    logger.error(`[navgen] ${message}`, { timestamp: true });
    overlay.showMessage(message);
  };

  const work = (source: Source): string[] => {
    const run = new Run();
    try {
      const written = generate(run.session(root, options, source), source, options);
      log(logger, run);
      overlay.showFindings(run.errors);
      return written;
    } catch (error) {
      fail(error);
      return [];
    }
  };

  const { usePolling = false, interval = 100 } = server.config.server.watch ?? {};
  const polling = { usePolling, interval };
  runOnChanges(work, { onUsageError: fail, signal, polling }).catch(fail);
}

/** Gives the generated files that it changed. */
function generate(session: Session, source: Source, { scaffold }: NavgenOptions): string[] {
  const { reporter } = session;
  const generation = planGeneration(session, source);
  if (!generation) return [];
  const { output, plan } = generation;
  const reportView = (path: string, isNew: boolean): void => {
    if (isNew) reporter.say(`Created ${displayPath(path)}.`);
  };
  // The views come first, so that no generated file ever imports one that is not there.
  const newTargets = scaffold ? createViews(output.app, reportView) : [];
  applyPlan(plan, output);
  if (plan.changes.length > 0) {
    reporter.say(`Updated ${countOf(plan.changes.length, 'generated file')}.`);
  }
  reportMissingViews(session, output.app);
  reportStartGuides(session, output.app, newTargets);
  return plan.changes.map(({ path }) => path);
}

function log(logger: Logger, { errors, warnings, lines }: Run): void {
  const colors = colorsFor(process.stderr);
  // With no prefix, a finding starts with its place, where editors look for it.
  for (const warning of warnings) logger.warn(`${formatText(warning, colors)}\n`);
  for (const error of errors) logger.error(`${formatText(error, colors)}\n`);
  for (const line of lines) logger.info(`[navgen] ${line.trimStart()}`, { timestamp: true });
}
