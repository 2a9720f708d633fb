import type { Diagnostics } from '../diagnostics/diagnostic.ts';
import type { Located, Place } from '../diagnostics/place.ts';
import { Fields, withShorthand } from './fields.ts';
import { type Prefix, parsePrefix } from './prefix.ts';
import { type PathDeclaration, readPath } from './read-path.ts';
import { readTargets, type Targets } from './read-targets.ts';
import { linksSchema, tabSchema } from './schema.ts';
import type { MainFileShape, Syntax } from './syntax.ts';
import type { YamlEntry } from './yaml/node.ts';

export interface TabDeclaration {
  readonly name: Located<string>;
  readonly root: Located<string> | undefined;
  readonly title: string | undefined;
  readonly icon: string | undefined;
  readonly section: string | undefined;
  readonly role: 'search' | undefined;
  readonly customizable: boolean | undefined;
  readonly keyPlaces: ReadonlyMap<string, Place>;
}

/** What only the main file may state. */
export interface AppSettings {
  readonly targets: Targets;
  readonly prefixes: readonly Prefix[];
  readonly exclusions: readonly PathDeclaration[];
  readonly caseSensitive: boolean;
  readonly trailingSlash: boolean;
  readonly tabs: readonly TabDeclaration[];
  readonly root: Located<string> | undefined;
  readonly layout: Located<'tabs' | 'sidebar' | 'split'> | undefined;
  readonly customizable: Located<boolean> | undefined;
}

export function readAppSettings(
  fields: Fields<MainFileShape>,
  syntax: Syntax,
  diagnostics: Diagnostics,
): AppSettings {
  const section = fields.entry('links');
  const links = section && new Fields(section, linksSchema, diagnostics);
  return {
    targets: readTargets(fields.entry('targets'), syntax, diagnostics),
    prefixes: (links?.many('prefixes') ?? []).flatMap(
      (text) => readPrefix(text, diagnostics) ?? [],
    ),
    exclusions: (links?.many('exclude') ?? []).flatMap(
      (text) => readPath(text, 'exclusion', diagnostics) ?? [],
    ),
    trailingSlash: links?.one('trailingSlash')?.value ?? false,
    caseSensitive: links?.one('caseSensitive')?.value ?? true,
    tabs: fields.named('tabs', 'a tab').map((tab) => readTab(tab, diagnostics)),
    root: fields.one('root'),
    layout: fields.one('layout'),
    customizable: fields.one('customizable'),
  };
}

function readPrefix(
  { value, place }: Located<string>,
  diagnostics: Diagnostics,
): Prefix | undefined {
  const prefix = parsePrefix(value, place);
  return 'message' in prefix ? diagnostics.error({ code: 'bad-prefix', place, ...prefix }) : prefix;
}

function readTab(entry: YamlEntry, diagnostics: Diagnostics): TabDeclaration {
  const fields = new Fields(withShorthand(entry, 'root'), tabSchema, diagnostics);
  return {
    name: entry.key,
    root: fields.one('root'),
    title: fields.one('title')?.value,
    icon: fields.one('icon')?.value,
    section: fields.one('section')?.value,
    role: fields.one('role')?.value,
    customizable: fields.one('customizable')?.value,
    keyPlaces: fields.keyPlaces,
  };
}
