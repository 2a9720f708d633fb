import { isRequired } from '../../../templates/typescript/links/values.ts';
import { type Diagnostic, Diagnostics } from '../../diagnostics/diagnostic.ts';
import type { App } from '../../model/app.ts';
import type { AppPattern } from '../../model/app-patterns.ts';
import { Matcher } from '../matcher.ts';
import { hasCodec } from '../pattern-params.ts';
import { Comparison, type Evidence } from './comparison.ts';
import { causeOf, problemFinding, renameFinding } from './findings.ts';
import { linksAtRisk } from './links-at-risk.ts';
import { brokenPrefixes, prefixProblem, withSharedPrefix } from './prefixes.ts';
import { isBreaking, type Problem } from './problem.ts';

/**
 * Errors for links that worked with `before` and no longer do, and warnings for changes that may
 * have been meant. Each rests on a link that both apps' matchers have read.
 */
export function findBreakingChanges(before: App, after: App): Diagnostic[] {
  const comparison = new Comparison(new Matcher(before), new Matcher(after));
  const diagnostics = new Diagnostics();
  const reportedCauses = new Set<string>();

  function report(source: Comparison, problem: Problem, evidence: Evidence): void {
    const finding = problemFinding(source, problem, evidence);
    if (isBreaking(problem)) diagnostics.error(finding);
    else diagnostics.warn(finding);
  }

  function reportProblemsOf(source: Comparison, link: string): void {
    const evidence = source.evidence(link) as Evidence;
    for (const problem of source.problems(evidence)) {
      const cause = causeOf(source, problem, evidence);
      if (reportedCauses.has(cause)) continue;
      reportedCauses.add(cause);
      report(source, problem, evidenceToShow(source, link));
    }
  }

  for (const [prefix, evidence] of brokenPrefixes(comparison)) {
    report(comparison, prefixProblem(comparison, prefix, evidence.link), evidence);
  }
  for (const link of linksAtRisk(comparison)) reportProblemsOf(comparison, link);

  // Here a codec takes any text. In the app it leaves some links to the patterns that it outranks.
  if (comparison.before.patterns.some(needsCodec)) {
    const isWanted = (pattern: AppPattern): boolean => !needsCodec(pattern);
    const refusing = new Comparison(new Matcher(before, isWanted), new Matcher(after, isWanted));
    for (const link of linksAtRisk(refusing)) {
      if (needsCodec(comparison.before.winner(link) as AppPattern))
        reportProblemsOf(refusing, link);
    }
  }

  for (const rename of comparison.successors.renames.values()) {
    const { from, to, link } = rename;
    // A rename loses only saved state.
    if (!from.isSaved || !to.isSaved) continue;
    const evidence = link === undefined ? undefined : evidenceToShow(comparison, link);
    diagnostics.warn(renameFinding(rename, evidence));
  }
  return diagnostics.toArray();
}

function evidenceToShow(comparison: Comparison, link: string): Evidence {
  return comparison.evidence(withSharedPrefix(comparison, link)) as Evidence;
}

function needsCodec({ params }: AppPattern): boolean {
  return params.some(
    ({ param, position }) => hasCodec(param) && (position !== undefined || isRequired(param)),
  );
}
