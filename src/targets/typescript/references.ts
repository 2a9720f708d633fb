import { join } from 'node:path';
import * as z from 'zod/mini';
import { type Finding, quote } from '../../diagnostics/diagnostic.ts';
import type { Located, Place } from '../../diagnostics/place.ts';
import { resolveStatedPath } from '../../manifest/file-path.ts';
import { described } from '../../manifest/schema-parts.ts';
import type { LanguageSyntax } from '../../manifest/target-syntax.ts';
import type { Destination, OwnType } from '../../model/app.ts';
import type { TypeScriptSettings } from './settings.ts';
import { readWrittenType } from './written-type.ts';

// How a manifest names the app's own TypeScript.

export const TARGET_NAME = 'typescript';

/** A file's path is absolute, with its extension. A package or an alias stays as it is written. */
export type UserModule = { readonly file: string } | { readonly specifier: string };

/** An export of the app's own code, or a global type. */
export interface Reference<Module = UserModule | 'global'> {
  readonly module: Module;
  /** May be `default`. */
  readonly exportName: string;
  readonly place: Place;
}

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const MODULE_EXPORT = /^(.+)#([A-Za-z_$][\w$]*)$/s;

export const language: LanguageSyntax = {
  viewSchema: described(
    'A name in the `views` folder, or `./path/to/module#Export`. `#default` is a default export.',
    z.string(),
  ),
  ownTypeSchema: described(
    '`./path/to/module#Export`, or a type that is written out, such as `Date` or `(id: string) => void`.',
    z.string(),
  ),
  importsByPath: true,
  checkOwnType(stated, diagnostics, hasCodec) {
    if (MODULE_EXPORT.test(stated.value)) return;
    if (!readWrittenType(stated.value)) diagnostics.error(badOwnType(stated));
    else if (hasCodec) diagnostics.error(globalCodec(stated));
  },
  exampleView: './src/Product#Product',
  exampleOwnType: (name) => `./src/models#${name}`,
};

export function isReference({ value }: Located<string>): boolean {
  return IDENTIFIER.test(value) || MODULE_EXPORT.test(value);
}

export function badReference({ value, place }: Located<string>): Finding {
  return {
    code: 'bad-reference',
    place,
    message: `${quote(value)} does not name a module and its export.`,
    help: 'Write ./path/to/module#Name, with no space before "#". A default export is #default.',
  };
}

function badOwnType(stated: Located<string>): Finding {
  if (/^\.|#/.test(stated.value)) return badReference(stated);
  return {
    code: 'bad-reference',
    place: stated.place,
    message: `${quote(stated.value)} is neither a module's export nor a type that navgen can copy.`,
    help: 'Write ./path/to/module#Name, or one type on one line, with no comment or template literal.',
  };
}

function globalCodec({ value, place }: Located<string>): Finding {
  return {
    code: 'bad-reference',
    place,
    message: `A type with a codec needs a module, and ${quote(value)} names none.`,
    help: 'Write ./path/to/module#Name. Export the type there, and a value of that name with parse and format.',
  };
}

export function statedView({ view, defaultView }: Destination): Located<string> {
  return view.get(TARGET_NAME) ?? defaultView;
}

// The checks, the emitters and the search for missing views each ask for every view.
const viewsByDestination = new WeakMap<Destination, Reference<UserModule>>();

/** A plain name is an export of the file of that name in the views folder. */
export function viewOf(
  destination: Destination,
  target: TypeScriptSettings,
): Reference<UserModule> {
  const known = viewsByDestination.get(destination);
  if (known) return known;
  const stated = statedView(destination);
  const view = moduleExport(stated, '.tsx') ?? {
    module: { file: join(target.views, `${stated.value}.tsx`) },
    exportName: stated.value,
    place: stated.place,
  };
  viewsByDestination.set(destination, view);
  return view;
}

/** An own type: the names in it, and the text between them. Most are one name. */
export interface OwnTypeText {
  readonly pieces: readonly (Reference | string)[];
  readonly needsParentheses: boolean;
  readonly place: Place;
}

/** The checks have made sure that the type is stated, and can be read. */
export function ownTypeOf({ name, byLanguage }: OwnType): OwnTypeText {
  const stated = byLanguage.get(TARGET_NAME);
  const exported = stated && moduleExport(stated, '.ts');
  if (exported) return { pieces: [exported], needsParentheses: false, place: exported.place };
  const written = stated && readWrittenType(stated.value);
  if (!written) throw new Error(`The own type ${name.written} has no TypeScript.`);
  const { place } = stated;
  const pieces = written.pieces.map((piece): Reference | string => {
    if (piece.kind === 'text') return piece.text;
    if (piece.kind === 'global') return { module: 'global', exportName: piece.name, place };
    const module = moduleAt({ value: piece.path, place }, '.ts');
    return { module, exportName: piece.exportName, place };
  });
  return { pieces, needsParentheses: written.needsParentheses, place };
}

/** The one name that an own type is, unless it is written out. */
export function soleReference({ pieces: [first, ...others] }: OwnTypeText): Reference | undefined {
  return others.length === 0 && typeof first === 'object' ? first : undefined;
}

function moduleExport(
  { value, place }: Located<string>,
  likelyExtension: '.ts' | '.tsx',
): Reference<UserModule> | undefined {
  const [, path, exportName] = MODULE_EXPORT.exec(value) ?? [];
  if (path === undefined || exportName === undefined) return undefined;
  return { module: moduleAt({ value: path, place }, likelyExtension), exportName, place };
}

function moduleAt(path: Located<string>, likelyExtension: '.ts' | '.tsx'): UserModule {
  if (!/^\.\.?[/\\]/.test(path.value)) return { specifier: path.value };
  const file = resolveStatedPath(path).replace(/\.js$/, '');
  const hasExtension = /\.(tsx?|jsx)$/.test(file);
  return { file: hasExtension ? file : file + likelyExtension };
}
