import type { Diagnostics } from '../../diagnostics/diagnostic.ts';
import type { Budget } from '../../manifest/limits.ts';
import type { App, Destination } from '../app.ts';
import { type TargetRules, targetsInUse } from '../target-context.ts';
import { checkButtons } from './buttons.ts';
import { checkFormerNames } from './former-names.ts';
import { checkGuards } from './guards.ts';
import { checkHiddenPaths } from './hidden-paths.ts';
import { checkHostParams } from './host-params.ts';
import { checkIdleKeys } from './idle-keys.ts';
import { checkOutrankedExclusions } from './outranked-exclusions.ts';
import { checkOwnTypes } from './own-types.ts';
import { checkParams } from './params.ts';
import { checkParentParams } from './parent-params.ts';
import { checkPatternTies } from './pattern-ties.ts';
import { checkRoots } from './roots.ts';
import { checkSlips } from './slips.ts';
import { checkSplitValues } from './split-values.ts';

/** A fault in each of the `flawed` destinations has been reported, and some checks would repeat it. */
export function checkApp(
  app: App,
  flawed: ReadonlySet<Destination>,
  targets: readonly TargetRules[],
  budget: Budget,
  diagnostics: Diagnostics,
): void {
  const sound = app.destinations.filter((destination) => !flawed.has(destination));
  for (const destination of app.destinations) checkParams(destination, diagnostics);
  for (const destination of sound) {
    if (destination.parent && !flawed.has(destination.parent)) {
      checkParentParams(destination, destination.parent, diagnostics);
    }
  }
  checkHostParams(app, diagnostics);
  checkSplitValues(app.links, sound, diagnostics);
  checkPatternTies(app.links, sound, budget, diagnostics);
  checkHiddenPaths(app.links, sound, diagnostics);
  checkOutrankedExclusions(app.links, sound, diagnostics);
  checkRoots(app, diagnostics);
  checkGuards(app, diagnostics);
  checkButtons(app, diagnostics);
  checkFormerNames(app, diagnostics);
  checkIdleKeys(app, diagnostics);
  checkSlips(sound, diagnostics);
  for (const [target, context] of targetsInUse(app, targets)) {
    checkOwnTypes(app, target, diagnostics);
    target.check(context, diagnostics);
  }
}
