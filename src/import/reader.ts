import type { Place } from '../diagnostics/place.ts';
import type { Codebase } from './codebase.ts';
import type { Draft } from './draft.ts';
import type { Notes } from './notes.ts';

/** What navgen needs in order to read one kind of router. */
export interface Reader {
  /** As messages call it, such as "React Navigation". */
  readonly name: string;
  /** True if it shows sheets itself, as modal screens. On the web, navgen's `SheetHost` does. */
  readonly showsSheets?: boolean;
  /** True if it routes the whole app, so that a folder with its routes is searched for no others. */
  readonly isFramework?: boolean;
  /** The files or folders at which the app's routes may start, for when none is named. */
  readonly entriesOf: (codebase: Codebase) => string[];
  /** The ways to read a file or a folder. Empty if it is not this router's. */
  readonly candidatesIn: (path: string, codebase: Codebase) => Candidate[];
  /** Every screen or route that the project declares, whether or not the entry leads to it. */
  readonly declaredIn: (codebase: Codebase) => Declared[];
}

/** A place that declares routes. Reading it is put off until it is chosen. */
export interface Candidate {
  readonly place: Place;
  /** True if the library is given it here. False if it only has the shape of a config. */
  readonly isEntry: boolean;
  readonly read: (notes: Notes) => Draft;
}

/** A screen or a route in the code. It counts as reached once `Notes.reach` is given its place. */
export interface Declared {
  /** How a message names it, such as `The screen "Home"`. */
  readonly subject: string;
  readonly place: Place;
}
