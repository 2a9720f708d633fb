import {
  type ImportedSymbol,
  type ImportStyle,
  importStatements,
  reexportStatements,
} from './import-statements.ts';
import type { ExportedSymbol } from './symbols.ts';
import { type Paragraph, paragraphs } from './syntax.ts';
import { TYPESCRIPT_KEYWORDS } from './words.ts';

/** Writes a module's body. It may be called twice, so it must have no other effect. */
type WriteBody = (file: ModuleWriter) => readonly Paragraph[];

interface WrittenModule {
  readonly text: string;
  /** The `from` of each symbol that it imports or re-exports. */
  readonly dependencies: ReadonlySet<string>;
}

// Users' text never starts a line: it is inside a string or a comment.
const DECLARATION = /^(?:export (?:default )?)?(?:const|function|interface|type) ([\w$]+)/gm;

/** A whole module: its body, under the imports of the symbols that the body prints. */
export function writeModule(style: ImportStyle, writeBody: WriteBody): WrittenModule {
  const draft = new ModuleWriter(style, new Set(), new Set());
  const body = paragraphs(writeBody(draft));
  const declared = new Set(Array.from(body.matchAll(DECLARATION), ([, name = '']) => name));
  if (!draft.hasClash(declared)) return draft.finish(body);
  // Names decide where lines break, so the body is written again with the clashes known.
  const file = new ModuleWriter(style, declared, draft.globals);
  return file.finish(paragraphs(writeBody(file)));
}

/** Gives each symbol its name in one module, and remembers to import it. */
export class ModuleWriter {
  /** The global types that the body names. */
  readonly globals: Set<string>;
  readonly #style: ImportStyle;
  readonly #declared: ReadonlySet<string>;
  readonly #imports = new Map<string, ImportedSymbol>();
  readonly #importedNames = new Set<string>();
  readonly #dependencies = new Set<string>();
  #isClient = false;

  constructor(style: ImportStyle, declared: ReadonlySet<string>, globals: Set<string>) {
    this.#style = style;
    this.#declared = declared;
    this.globals = globals;
  }

  /** A tag for source text, in which a symbol prints as its name. */
  code(texts: TemplateStringsArray, ...values: readonly (ExportedSymbol | string)[]): string {
    const printed = values.map((value) => (typeof value === 'string' ? value : this.name(value)));
    return String.raw({ raw: texts }, ...printed);
  }

  /** The symbol's own or preferred name, with a number after it if that is taken. */
  name(symbol: ExportedSymbol): string {
    const key = `${symbol.from}#${symbol.name}`;
    const known = this.#imports.get(key);
    if (known) return known.local;
    if (symbol.loader) this.name(symbol.loader);
    const local = this.#freeName(symbol.preferredName ?? symbol.name);
    this.#imports.set(key, { symbol, local });
    this.#importedNames.add(local);
    this.#dependencies.add(symbol.from);
    return local;
  }

  /** A global type, by a name that the module's own declarations do not hide. */
  global(name: string): string {
    this.globals.add(name);
    return this.#declared.has(name) ? `globalThis.${name}` : name;
  }

  reexport(symbols: readonly ExportedSymbol[]): string {
    for (const { from } of symbols) this.#dependencies.add(from);
    return reexportStatements(this.#style, symbols);
  }

  /** Starts the module with `'use client'`, for React Server Components. */
  markAsClient(): void {
    this.#isClient = true;
  }

  hasClash(declared: ReadonlySet<string>): boolean {
    return (
      [...this.#importedNames].some((name) => declared.has(name) || this.globals.has(name)) ||
      [...this.globals].some((name) => declared.has(name))
    );
  }

  finish(body: string): WrittenModule {
    const imports = importStatements(this.#style, [...this.#imports.values()]);
    const text = `${paragraphs([this.#isClient && "'use client';", imports, body])}\n`;
    return { text, dependencies: this.#dependencies };
  }

  #freeName(wanted: string): string {
    const taken = [TYPESCRIPT_KEYWORDS, this.#declared, this.globals, this.#importedNames];
    let name = wanted;
    for (let number = 2; taken.some((names) => names.has(name)); number++) {
      name = `${wanted}${number}`;
    }
    return name;
  }
}
