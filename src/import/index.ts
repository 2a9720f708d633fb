import { dirname } from 'node:path';
import { analyze, type Result } from '../compile.ts';
import { placeKey } from '../diagnostics/place.ts';
import type { App } from '../model/app.ts';
import { detectTypeScript } from '../targets/typescript/detect.ts';
import type { Draft } from './draft.ts';
import { manifestLines } from './manifest-lines.ts';
import { Notes } from './notes.ts';
import { readRouter } from './read-router.ts';

interface Manifest {
  readonly text: string;
  readonly app: App;
}

export interface Imported extends Manifest {
  readonly routerName: string;
  /** Whether the manifest asks for navgen's own router, and not only for routes and links. */
  readonly replacesRouter: boolean;
  /** The file at which the routes start. */
  readonly entry: string;
  /** How many of the warnings are about code that may hide a route, a path or a param. */
  readonly unreadCount: number;
}

/** A valid manifest for the router that starts at a file, or that is in a folder. */
export function importRoutes(
  path: string,
  manifestPath: string,
  { keepRouter = false } = {},
): Result<Imported> {
  const notes = new Notes();
  const router = readRouter(path, notes);
  if (!router) return { value: undefined, diagnostics: notes.diagnostics.toArray() };
  for (const declared of router.unreached) notes.notReached(declared);
  const ui = keepRouter ? 'none' : router.draft.ui;
  const value = {
    ...validManifest({ ...router.draft, ui }, manifestPath, notes),
    replacesRouter: ui !== 'none',
    routerName: router.reader.name,
    entry: router.entry.source.path,
    unreadCount: new Set(notes.unread.map(({ place }) => placeKey(place))).size,
  };
  return { value, diagnostics: notes.diagnostics.toArray() };
}

/** Leaves out, and reports, each fact that the validator refuses, until it refuses none. */
export function validManifest(draft: Draft, path: string, notes: Notes): Manifest {
  const folder = dirname(path);
  const target = { ...detectTypeScript(folder).keys, ui: draft.ui };
  while (true) {
    const lines = manifestLines(draft, target, folder);
    const text = lines.map((line) => line.text).join('\n');
    const { value: app, diagnostics } = analyze({ path, content: text, readFile: () => undefined });
    if (app) return { text, app };
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const refusals = errors.flatMap((error) => {
      const origin = lines[error.line - 1]?.origin;
      return origin ? [{ origin, error }] : [];
    });
    if (refusals.length === 0) {
      throw new Error(`The imported manifest is wrong: ${errors[0]?.message}`);
    }
    for (const { origin, error } of refusals) {
      origin.drop();
      notes.leftOut(origin.place, `${origin.subject} is left out. ${error.message}`, error.help);
    }
  }
}
