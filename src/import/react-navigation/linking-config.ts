import type { Node } from 'ts-morph';
import { quote } from '../../diagnostics/diagnostic.ts';
import type { Located } from '../../diagnostics/place.ts';
import { readJsonValue } from '../../source/project-files.ts';
import { nearestFile, placeOf } from '../../targets/typescript/project.ts';
import type { Expression } from '../code/expression.ts';
import { itemsOf } from '../code/items.ts';
import { calleeName } from '../code/syntax.ts';
import { convertedType } from './conversions.ts';
import type { Link, Navigator, ScreenNode } from './screen-tree.ts';

const SCREEN_KEYS = /^(path|exact|alias|parse|stringify|screens|initialRouteName)$/;
const EXPO_URL_MAKER = /^(createURL|makeUrl)$/;
const OPTION_KEYS = /^(prefixes|config|enabled)$/;

/** The navigator that a `screens` map describes. */
export function readScreens(
  config: Expression,
  enclosing: readonly Node[] = [],
): Navigator | undefined {
  const screens = config.get('screens');
  if (!screens) return undefined;
  const { node } = screens.resolved();
  const entries = enclosing.includes(node) ? undefined : screens.entries();
  if (!entries) return config.notes.unreadable(screens.place, 'these screens');
  return {
    beneath: config.get('initialRouteName')?.textOrReport('this initial route'),
    screens: [...entries].map(
      ([name, { key, value }]): ScreenNode => ({
        name,
        place: placeOf(key),
        links: readLinks(value),
        navigator: readScreens(value, [...enclosing, node]),
      }),
    ),
  };
}

/** One screen's path and aliases. */
export function readLinks(config: Expression): Link[] {
  const aliases = config.get('alias');
  return [config, ...(aliases ? itemsOf(aliases) : [])].map(readLink);
}

/** The prefixes of a `linking` object. Its other options are reported. */
export function readLinkingOptions(linking: Expression): Located<string>[] {
  for (const [name, { key }] of linking.entries() ?? []) {
    if (OPTION_KEYS.test(name)) continue;
    if (name === 'getStateFromPath') {
      linking.notes.unread.push({ value: 'the links that this reads', place: placeOf(key) });
    }
    linking.notes.leftOut(
      placeOf(key),
      `A manifest has nothing like ${quote(name)}.`,
      `If the app still needs it, add it to the generated object: { ...linking, ${name} }.`,
    );
  }
  const prefixes = linking.get('prefixes');
  return (prefixes ? itemsOf(prefixes) : []).flatMap((prefix) => {
    const texts = expoPrefixes(prefix) ?? [prefix.textOrReport('this prefix')];
    return texts.flatMap((value) => (value === undefined ? [] : { value, place: prefix.place }));
  });
}

function readLink(config: Expression): Link {
  const { notes } = config;
  const entries = config.entries();
  for (const [name, { key }] of entries ?? []) {
    if (SCREEN_KEYS.test(name)) continue;
    const help = 'Check its spelling, or move its work into the view.';
    notes.leftOut(placeOf(key), `navgen does not know the key ${quote(name)}.`, help);
  }
  for (const [name, { value }] of functionsOf(config, 'stringify')) {
    if (convertedType(value) === 'string') continue;
    notes.leftOut(
      value.place,
      `Links are built without this function for ${quote(name)}.`,
      'Give the param a type with a codec, if links must keep that form.',
    );
  }
  // A screen's config is an object with a `path`, or just the path.
  const stated = entries ? entries.get('path')?.value : config;
  const value = stated?.textOrReport('this path');
  return {
    path: stated && value !== undefined ? { value, place: stated.place } : undefined,
    exact: config.get('exact')?.literal() === true,
    parse: functionsOf(config, 'parse'),
    isUnreadable: stated !== undefined && value === undefined,
  };
}

function functionsOf(config: Expression, key: string): Link['parse'] {
  const functions = config.get(key);
  const entries = functions?.entries();
  if (functions && !entries) config.notes.unreadable(functions.place, 'these functions');
  return entries ?? new Map();
}

/** Expo's `createURL('/')` is the scheme in app.json, once the app is built. */
function expoPrefixes(prefix: Expression): string[] | undefined {
  const { node } = prefix.resolved();
  if (!EXPO_URL_MAKER.test(calleeName(node))) return undefined;
  const appJson = nearestFile(node.getSourceFile().getDirectoryPath(), ['app.json']);
  if (!appJson) return undefined;
  const schemes = [readJsonValue(appJson, 'expo', 'scheme')].flat();
  return schemes.every((it) => typeof it === 'string')
    ? schemes.map((it) => `${it}://`)
    : undefined;
}
