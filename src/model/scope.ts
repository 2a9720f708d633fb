import { type Diagnostics, type Finding, quote } from '../diagnostics/diagnostic.ts';
import type { Located } from '../diagnostics/place.ts';
import { identifierOf, statedTwice } from '../manifest/name.ts';
import type { Name } from './app.ts';

/** Things of one kind by name, of which each may be declared once. */
export class Scope<Item extends { readonly name: Name }> {
  readonly #items = new Map<string, Item>();
  readonly #diagnostics: Diagnostics;

  constructor(diagnostics: Diagnostics) {
    this.#diagnostics = diagnostics;
  }

  get all(): Item[] {
    return [...this.#items.values()];
  }

  /** False, and reported, if the name is taken. */
  declare(item: Item): boolean {
    const { name } = item;
    const earlier = this.#items.get(name.id)?.name;
    if (!earlier) this.#items.set(name.id, item);
    else if (earlier.written !== name.written)
      this.#diagnostics.error(oneIdentifier(name, earlier, name.id));
    else this.#diagnostics.error(statedTwice(name.written, name.place, earlier.place));
    return !earlier;
  }

  find(written: string): Item | undefined {
    return this.#items.get(identifierOf(written));
  }

  /** Undefined, and reported with the nearest name, if there is no such item. */
  lookUp(reference: Located<string>, kind: 'route' | 'tab' | 'guard'): Item | undefined {
    return (
      this.find(reference.value) ??
      this.#diagnostics.error({
        code: `unknown-${kind}`,
        place: reference.place,
        message: `Unknown ${kind} ${quote(reference.value)}.`,
        help: this.#diagnostics.suggest(
          reference.value,
          this.names(),
          `If it is a new ${kind}, declare it under "${kind}s".`,
        ),
      })
    );
  }

  *names(): Generator<string> {
    for (const { name } of this.#items.values()) yield name.written;
  }
}

export function oneIdentifier(
  name: Pick<Name, 'written' | 'place'>,
  earlier: Pick<Name, 'written' | 'place'>,
  identifier: string,
): Finding {
  return {
    code: 'one-identifier',
    place: name.place,
    message: `${quote(name.written)} and ${quote(earlier.written)} both become ${identifier} in the generated code.`,
    help: 'Rename one of them.',
    related: { place: earlier.place, message: `${quote(earlier.written)} is here.` },
  };
}
