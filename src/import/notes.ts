import { Diagnostics } from '../diagnostics/diagnostic.ts';
import { type Located, type Place, placeKey } from '../diagnostics/place.ts';
import type { Expression } from './code/expression.ts';
import type { DraftPath } from './draft.ts';

/** What the manifest does not say as the code did, each at its place in that code. */
export class Notes {
  readonly diagnostics: Diagnostics;
  /** The code that could not be read, each with a description such as "this path". */
  readonly unread: Located<string>[] = [];
  /** The paths that the router has, and the draft does not. */
  readonly pathsLeftOut: DraftPath[] = [];
  /** As `pathsLeftOut`, for paths that only lead to another address. */
  readonly redirectsLeftOut: DraftPath[] = [];
  /** The text that a call of navgen's generated code gives. Only a manifest can tell. */
  generatedText: (call: Expression) => string | undefined = () => undefined;
  readonly #reached = new Set<string>();

  readonly #isAboutLooks: boolean;

  constructor(diagnostics = new Diagnostics(), isAboutLooks = false) {
    this.diagnostics = diagnostics;
    this.#isAboutLooks = isAboutLooks;
  }

  /** For code that decides only how a screen looks. What is not read there hides no route. */
  aboutLooks(): Notes {
    return new Notes(this.diagnostics, true);
  }

  /** Records that the screen or route at this place was read, whatever became of it. */
  reach(place: Place): void {
    this.#reached.add(placeKey(place));
  }

  get reachedCount(): number {
    return this.#reached.size;
  }

  /** Whether all that another reading reached is a part of this one. */
  covers(other: Notes): boolean {
    return other.reachedCount > 0 && [...other.#reached].every((key) => this.#reached.has(key));
  }

  hasReached(place: Place): boolean {
    return this.#reached.has(placeKey(place));
  }

  notReached({ subject, place }: { readonly subject: string; readonly place: Place }): void {
    this.diagnostics.warn({
      code: 'not-reached',
      place,
      message: `${subject} is declared here, and navgen finds no way to it from the entry.`,
      help: 'If the app uses it and the manifest lacks it, add it there.',
    });
  }

  /** Code whose value is known only by running it. */
  unreadable(place: Place, what: string): undefined {
    this.unread.push({ value: what, place });
    this.diagnostics.warn({
      code: 'unreadable-code',
      place,
      message: `navgen cannot work out ${what} without running the code.`,
      help: this.#isAboutLooks
        ? 'If it sets a title or makes the screen a modal, say so in the manifest.'
        : 'Add what it stands for to the manifest, or make it a constant and import again.',
    });
  }

  /** A condition, of which both sides are imported. */
  conditional(place: Place): void {
    if (this.#isAboutLooks) {
      const message =
        'How a screen is shown depends on this condition, and a manifest has one way.';
      this.changed(place, message, 'Check its "style" and "detents" in the manifest.');
      return;
    }
    this.changed(
      place,
      'What depends on this condition is imported as if it were always there.',
      'If it keeps users out, declare a guard, and name it under "requires".',
    );
  }

  /** Something that a manifest cannot say. */
  leftOut(place: Place, message: string, help: string): undefined {
    this.diagnostics.warn({ code: 'not-imported', place, message, help });
  }

  /** A path of the router that the team may add to the manifest by hand. */
  pathLeftOut(path: DraftPath, message: string, help: string): undefined {
    this.pathsLeftOut.push(path);
    this.leftOut(path.place, message, help);
  }

  redirectLeftOut(path: DraftPath, message: string, help: string): undefined {
    this.redirectsLeftOut.push(path);
    this.leftOut(path.place, message, help);
  }

  /** Something that the manifest says in another way, which the app may notice. */
  changed(place: Place, message: string, help: string): undefined {
    this.diagnostics.warn({ code: 'imported-differently', place, message, help });
  }
}
