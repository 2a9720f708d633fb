import { ts } from 'ts-morph';
import { type Place, placeAt, placeKey } from '../diagnostics/place.ts';
import { isWithin } from '../source/paths.ts';
import { isFolder } from '../source/project-files.ts';
import { placeOf } from '../targets/typescript/project.ts';
import { Codebase } from './codebase.ts';
import type { Draft } from './draft.ts';
import { Notes } from './notes.ts';
import { nothingToImport } from './nothing-to-import.ts';
import type { Candidate, Declared, Reader } from './reader.ts';
import { READERS } from './readers.ts';
import { settleParams } from './settle-params.ts';

/** An app's own router, as far as navgen could read it. */
export interface ReadRouter {
  readonly reader: Reader;
  readonly codebase: Codebase;
  /** Where the routes start. */
  readonly entry: Place;
  readonly draft: Draft;
  /** What the project declares, and the entry does not lead to. */
  readonly unreached: readonly Declared[];
}

interface Trial extends Candidate {
  readonly reader: Reader;
  readonly draft: Draft;
  readonly notes: Notes;
  readonly routeKeys: readonly string[];
}

/** Reads the router that starts at a file, or that is in a folder. If there is none, says so. */
export function readRouter(path: string, notes: Notes): ReadRouter | undefined {
  const codebase = new Codebase(path);
  const frameworks = READERS.filter(({ isFramework }) => isFramework);
  const ofFrameworks = trialsIn(path, codebase, frameworks);
  // Trying the other readers would parse most of the app.
  const hasRoutes = ofFrameworks.some(({ routeKeys }) => routeKeys.length > 0);
  const trials = hasRoutes ? ofFrameworks : trialsIn(path, codebase, READERS);
  const best = trials.find(({ routeKeys }) => routeKeys.length > 0) ?? trials[0];
  reportBrokenSyntax(isFolder(path) ? best?.place.source.path : path, codebase, notes);
  const draft = best?.read(notes);
  if (!best || !draft?.screens.length) {
    return notes.diagnostics.error(nothingToImport(path, best?.place, codebase));
  }
  for (const screen of draft.screens) settleParams(screen, notes);
  const unreached = best.reader
    .declaredIn(codebase)
    .filter(({ place }) => !notes.hasReached(place));
  for (const { place } of unreached) reportBrokenSyntax(place.source.path, codebase, notes);
  // What is not reached is reported one by one.
  const others = trials
    .filter((it) => !unreached.some(({ place }) => it.notes.hasReached(place)))
    .filter((it) => !notes.covers(it.notes) || pathCount(it) > 0);
  reportOtherRoutes(best, others, notes);
  return { reader: best.reader, codebase, entry: best.place, draft, unreached };
}

/** Best first: one that the library is given, and then the one with the most paths or screens. */
function trialsIn(path: string, codebase: Codebase, readers: readonly Reader[]): Trial[] {
  const searches = readers.map((reader) => {
    const inside = isFolder(path) ? reader.entriesOf(codebase) : [];
    return { reader, starts: new Set([path, ...inside.filter((it) => isWithin(path, it))]) };
  });
  // All at once, since a file that is added later restarts the compiler.
  for (const start of searches.flatMap(({ starts }) => [...starts])) {
    if (!isFolder(start)) codebase.file(start);
  }
  const candidates = searches.flatMap(({ reader, starts }) =>
    [...starts]
      .flatMap((start) => reader.candidatesIn(start, codebase))
      .map((candidate) => ({ ...candidate, reader })),
  );
  return candidates
    .map((candidate) => {
      const notes = new Notes();
      const draft = candidate.read(notes);
      return { ...candidate, draft, notes, routeKeys: routeKeysOf(draft) };
    })
    .sort((a, b) => {
      if (a.isEntry !== b.isEntry) return a.isEntry ? -1 : 1;
      return (
        pathCount(b) - pathCount(a) ||
        b.draft.screens.length - a.draft.screens.length ||
        b.notes.reachedCount - a.notes.reachedCount
      );
    });
}

function pathCount({ draft }: Trial): number {
  return draft.screens.flatMap(({ paths }) => paths).length;
}

/** Most other candidates are parts of the best. One that shares no route with it is reported. */
function reportOtherRoutes(best: Trial, trials: readonly Trial[], notes: Notes): void {
  const accountedFor = new Set(best.routeKeys);
  for (const { place, routeKeys } of trials) {
    if (routeKeys.length === 0 || routeKeys.some((key) => accountedFor.has(key))) continue;
    for (const key of routeKeys) accountedFor.add(key);
    notes.unread.push({ value: 'how the router leads to these routes', place });
    notes.leftOut(
      place,
      'These routes are no part of the ones that were imported.',
      'Add them to the manifest, or move them to a file of their own and import that.',
    );
  }
}

/** Two drafts that share a route share a key: the place of a path, or a screen's place or name. */
function routeKeysOf({ screens }: Draft): string[] {
  return screens.flatMap(({ name, place, paths }) =>
    paths.length > 0 ? paths.map((path) => placeKey(path.place)) : [placeKey(place), name],
  );
}

function reportBrokenSyntax(path: string | undefined, { project }: Codebase, notes: Notes): void {
  const file = path === undefined ? undefined : project.getSourceFile(path);
  const [fault] = file ? project.getProgram().getSyntacticDiagnostics(file) : [];
  if (!file || !fault) return;
  const place = placeAt(placeOf(file).source, fault.getStart(), fault.getLength());
  notes.unread.push({ value: 'this code, which does not parse', place });
  notes.diagnostics.warn({
    code: 'unreadable-code',
    place,
    message: `This does not parse, so routes may be missing: ${ts.flattenDiagnosticMessageText(fault.compilerObject.messageText, ' ')}`,
    help: 'Mend the file and import again, or compare the manifest with it.',
  });
}
