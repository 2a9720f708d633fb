import { SyntaxKind } from 'ts-morph';
import { quote } from '../../diagnostics/diagnostic.ts';
import { startOfFile } from '../../diagnostics/place.ts';
import { firstFileIn } from '../../source/project-files.ts';
import { placeOf } from '../../targets/typescript/project.ts';
import type { Expression } from '../code/expression.ts';
import { itemsOf } from '../code/items.ts';
import { configIn, settingOf } from '../folders/config-file.ts';
import type { Redirect } from '../folders/redirects.ts';
import type { RouteCode } from '../folders/route-code.ts';
import type { Notes } from '../notes.ts';
import { redirectsOf } from './config-redirects.ts';

export interface NextConfig {
  readonly pageExtensions: readonly string[];
  readonly trailingSlash: boolean;
  readonly redirects: readonly Redirect[];
}

const CONFIG_FILES = ['js', 'mjs', 'ts', 'mts'].map((ending) => `next.config.${ending}`);
const ROUTING_KEY = /^(pageExtensions|basePath|trailingSlash|i18n|redirects|rewrites)$/;
const COMMON_KEY = /^(reactStrictMode|transpilePackages|images|experimental|output|webpack)$/;
const ANY_KEY = new RegExp(`${ROUTING_KEY.source}|${COMMON_KEY.source}`);
const DEFAULT_EXTENSIONS = ['tsx', 'ts', 'jsx', 'js'];

export function configPathIn(root: string): string | undefined {
  return firstFileIn(root, CONFIG_FILES);
}

export function readNextConfig(root: string, code: RouteCode, notes: Notes): NextConfig {
  const config = configOf(configPathIn(root), code, notes);
  const setting = (key: string): Expression | undefined => settingOf(config, key, notes);
  reportBasePath(setting('basePath'));
  reportLocales(setting('i18n'));
  return {
    pageExtensions: extensionsOf(setting('pageExtensions')),
    trailingSlash: isOn(setting('trailingSlash')),
    redirects: redirectsOf(setting('redirects'), setting('rewrites')),
  };
}

function configOf(path: string | undefined, code: RouteCode, notes: Notes): Expression | undefined {
  if (!path) return undefined;
  const file = code.file(path);
  code.loadNamesIn(file);
  const config = configIn(file, ANY_KEY);
  if (!config) return notes.unreadable(startOfFile(path), 'this config');
  // A spread that cannot be read may hold any setting, and reading the keys reports it.
  config.reportingTo(notes).entries((key) => ROUTING_KEY.test(key));
  for (const assignment of file.getDescendantsOfKind(SyntaxKind.BinaryExpression)) {
    const key = assignment.getLeft().asKind(SyntaxKind.PropertyAccessExpression)?.getName() ?? '';
    if (assignment.getOperatorToken().getText() !== '=' || !ROUTING_KEY.test(key)) continue;
    notes.unreadable(placeOf(assignment), 'what this changes');
  }
  return config;
}

function extensionsOf(setting: Expression | undefined): readonly string[] {
  if (!setting) return DEFAULT_EXTENSIONS;
  const endings = itemsOf(setting).map((it) => it.textOrReport('these page extensions'));
  return endings.flatMap((ending) => ending ?? DEFAULT_EXTENSIONS);
}

function isOn(setting: Expression | undefined): boolean {
  const value = setting?.literal();
  if (setting && value === undefined) setting.notes.unreadable(setting.place, 'this setting');
  return value === true;
}

function reportBasePath(basePath: Expression | undefined): void {
  if (!basePath || basePath.text() === '') return;
  const text = basePath.text();
  basePath.notes.leftOut(
    basePath.place,
    `The paths are imported without ${text ? `the base path ${quote(text)}` : 'this base path'}, as next/link takes them.`,
    'To read and build whole links, end each of "links.prefixes" in it.',
  );
}

function reportLocales(i18n: Expression | undefined): void {
  if (!i18n || i18n.literal() === null) return;
  i18n.notes.leftOut(
    i18n.place,
    'The paths are imported without a locale before them, as next/link takes them.',
    'To read such links, list the site under "links.prefixes" once more for each locale: https://example.com/fr.',
  );
}
