import type { Result } from '../../compile.ts';
import { Diagnostics } from '../../diagnostics/diagnostic.ts';
import type { App } from '../../model/app.ts';
import type { Draft, DraftPath } from '../draft.ts';
import { validManifest } from '../index.ts';
import { Notes } from '../notes.ts';
import { readRouter } from '../read-router.ts';
import { type Compared, compareRouter } from './compare.ts';
import { formattedPath, isGenerated } from './generated-code.ts';
import { isIgnored } from './ignore-mark.ts';
import { linkedOnlyFindings } from './linked-only.ts';
import { uncheckedCode } from './unchecked.ts';

/** What a check that found no error has covered. */
export interface Agreement extends Compared {
  /** Such as "React Navigation". */
  readonly routerName: string;
  /** The places that navgen could not read or did not reach. */
  readonly unchecked: number;
  /** The findings that a comment turns off. */
  readonly ignored: number;
}

/** Holds the router that starts at a file, or that is in a folder, to the manifest. */
export function checkRoutes(app: App, path: string): Result<Agreement> {
  const notes = new Notes();
  notes.generatedText = (call) => formattedPath(call, app);
  const router = readRouter(path, notes);
  if (!router) {
    const reasons = notes.diagnostics
      .toArray()
      .filter(({ severity, code }) => severity === 'error' || code === 'unreadable-code');
    return { value: undefined, diagnostics: reasons };
  }

  const refused = dropRefusedFacts(router.draft, app);
  const leftOut = { paths: [...notes.pathsLeftOut, ...refused], redirects: notes.redirectsLeftOut };
  const { warnings, compared, ...comparison } = compareRouter(router, leftOut, app);
  const linkedOnly = linkedOnlyFindings(router, notes).filter(({ place }) => !isGenerated(place));
  const errors = [...comparison.errors, ...linkedOnly];
  const unchecked = uncheckedCode(router, notes).filter(({ place }) => !isGenerated(place));

  const diagnostics = new Diagnostics();
  const findings = [...errors, ...warnings, ...unchecked];
  const shown = findings.filter(({ place }) => !isIgnored(place));
  for (const finding of shown) {
    if (errors.includes(finding)) diagnostics.error(finding);
    else diagnostics.warn(finding);
  }
  const listed = diagnostics.toArray();
  const agreement = {
    ...compared,
    routerName: router.reader.name,
    unchecked: listed.filter(({ code }) => code === 'not-checked').length,
    ignored: findings.length - shown.length,
  };
  return { value: diagnostics.hasErrors ? undefined : agreement, diagnostics: listed };
}

/** A manifest cannot be held to what no manifest can say. Returns the paths among that. */
function dropRefusedFacts(draft: Draft, { manifestPath }: App): DraftPath[] {
  const pathsNow = (): DraftPath[] => draft.screens.flatMap(({ paths }) => paths);
  const before = pathsNow();
  validManifest(draft, manifestPath, new Notes());
  const kept = new Set(pathsNow());
  return before.filter((path) => !kept.has(path));
}
