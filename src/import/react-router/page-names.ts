import { isComponentName } from '../code/syntax.ts';
import type { Part } from '../draft.ts';
import { Names, pascalCase } from '../names.ts';
import type { Notes } from '../notes.ts';
import type { Page } from './page.ts';

/** Names that many files give their component. */
const GENERIC_NAME = /^(Page|Route|Index|Screen|View|Layout)?(Component)?$/;

export function isTellingName(name: string): boolean {
  return isComponentName(name) && !GENERIC_NAME.test(name);
}

/** Names a page by its ID, else by a component that is its alone, else by its path. */
export class PageNames {
  readonly #names = new Names('Page');
  readonly #pages: readonly Page[];
  readonly #notes: Notes;

  constructor(pages: readonly Page[], notes: Notes) {
    this.#pages = pages;
    this.#notes = notes;
  }

  nameOf(page: Page): string {
    const { id, place, paths } = page;
    if (id !== undefined) return this.#names.keep(id, id, place, this.#notes);
    const parts = paths[0]?.parts ?? [];
    return this.#names.take(...this.#componentNames(page), shortNameOf(parts), nameOf(parts));
  }

  #componentNames({ component, route }: Page): string[] {
    const name = component?.name;
    if (name === undefined || !isTellingName(name)) return [];
    const isShared = this.#pages.some((it) => it.component?.name === name && it.route !== route);
    return isShared ? [] : [name];
  }
}

/** Without the params before the last literal: `/:team/files/:id` is `FilesId`. */
function shortNameOf(parts: readonly Part[]): string {
  const lastLiteral = parts.findLastIndex(({ kind }) => kind === 'literal');
  return nameOf(parts.filter(({ kind }, index) => kind === 'literal' || index > lastLiteral));
}

function nameOf(parts: readonly Part[]): string {
  const words = parts.map(({ kind, text }) => (kind === 'rest' ? 'fallback' : text));
  return pascalCase(words.join(' ')) || 'Home';
}
