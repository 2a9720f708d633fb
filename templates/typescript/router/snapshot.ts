import { createDestination } from '../links/destination.ts';
import { destinationNamed } from '../links/hierarchy.ts';
import type { AnyDestination, DestinationSpec, ParamSpec } from '../links/spec.ts';
import { isCodec, isRequired, readValue } from '../links/values.ts';
import type { Presentation, State } from './api.ts';
import { isAlert, type RouterSpec } from './draft.ts';
import { keptPart } from './kept-part.ts';
import type { Stack } from './state.ts';

const FORMAT = 1;
/** 1 MiB. */
const MAX_BYTES = 1_048_576;

type JsonObject = Readonly<Record<string, unknown>>;

export function writeSnapshot(spec: RouterSpec, whole: State): string {
  const state = savedPart(spec, whole);
  const write = (destination: AnyDestination): JsonObject => writeDestination(spec, destination);
  return JSON.stringify({
    format: FORMAT,
    tab: state.tab,
    roots: mapValues(state.roots, (root) => root && write(root)),
    stacks: mapValues(state.stacks, (stack) => stack.map(write)),
    sheets: state.sheets.map(({ sheet, stack, wall }) => ({
      sheet: write(sheet),
      stack: stack.map(write),
      wall,
    })),
  });
}

/** As much of a snapshot as fits the app today, or nothing if it is broken. Its keys are 0. */
export function readSnapshot(spec: RouterSpec, text: string): State | undefined {
  if (isTooLarge(text)) return undefined;
  const saved = asObject(parseJson(text));
  const { format, tab, roots, stacks, sheets } = saved;
  const isWhole =
    typeof tab === 'string' && isObject(roots) && isObject(stacks) && Array.isArray(sheets);
  // An earlier version of the app may have saved what this one does not.
  return format === FORMAT && isWhole ? savedPart(spec, readState(spec, saved)) : undefined;
}

/** The first tab, with every root as the manifest has it and nothing above. */
export function startingState(spec: RouterSpec): State {
  return readState(spec, {});
}

/** Ends before each alert, and each destination with `restore: false`. */
function savedPart(spec: RouterSpec, state: State): State {
  return keptPart(spec.hierarchy, state, (destination) => {
    const rules = destination.kind === 'route' ? spec.routes : spec.sheets;
    return rules[destination.name]?.restore !== false && !isAlert(spec, destination);
  });
}

/** Values of the app's own types are saved as text if they have a codec, and else left out. */
function writeDestination({ hierarchy }: RouterSpec, { name, params }: AnyDestination): JsonObject {
  const specs = hierarchy.findSpec(name)?.params ?? [];
  const saved: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(params)) {
    const param = specs.find((param) => param.name === key);
    if (param && param.type !== 'own') saved[key] = writeParam(param, value);
  }
  return { name, params: saved };
}

function writeParam({ type, list }: ParamSpec, value: unknown): unknown {
  if (!isCodec(type) || value === undefined) return value;
  return list ? (value as unknown[]).map((item) => type.format(item)) : type.format(value);
}

/** Whatever is missing is as it is at the start. */
function readState(spec: RouterSpec, { tab, roots, stacks, sheets }: JsonObject): State {
  const { tabs } = spec.hierarchy;
  const readRoots: Record<string, AnyDestination> = {};
  const readStacks: Record<string, Stack> = {};
  for (const { name, root } of tabs) {
    if (root) readRoots[name] = readRoot(spec, root, asObject(roots)[name]);
    readStacks[name] = readStack(spec, asObject(stacks)[name]);
  }
  const selected = tabs.find(({ name }) => name === tab) ?? tabs[0];
  return {
    tab: selected.name,
    roots: readRoots,
    stacks: readStacks,
    sheets: readSheets(spec, sheets),
  };
}

function readRoot(spec: RouterSpec, name: string, saved: unknown): AnyDestination {
  const root = readDestination(spec, 'route', saved);
  return root?.name === name ? root : destinationNamed(spec.hierarchy, name);
}

/** The entries before the first that cannot be read. */
function readStack(spec: RouterSpec, saved: unknown): Stack {
  const stack: AnyDestination[] = [];
  for (const entry of asArray(saved)) {
    const route = readDestination(spec, 'route', entry);
    if (!route) break;
    stack.push(route);
  }
  return stack;
}

/** The sheets before the first that cannot be read. */
function readSheets(spec: RouterSpec, saved: unknown): Presentation[] {
  const sheets: Presentation[] = [];
  for (const entry of asArray(saved)) {
    const { sheet: savedSheet, stack: savedStack, wall } = asObject(entry);
    const sheet = readDestination(spec, 'sheet', savedSheet);
    if (!sheet) break;
    const stack = spec.sheets[sheet.name]?.stack ? readStack(spec, savedStack) : [];
    // Only the bottom sheet can be a login wall.
    const isWall = wall === true && sheets.length === 0;
    sheets.push(isWall ? { key: 0, sheet, stack, wall: true } : { key: 0, sheet, stack });
  }
  return sheets;
}

function readDestination(
  spec: RouterSpec,
  kind: AnyDestination['kind'],
  saved: unknown,
): AnyDestination | undefined {
  const { name, params } = asObject(saved);
  const found = typeof name === 'string' ? findByAnyName(spec, name) : undefined;
  if (found?.kind !== kind) return undefined;
  const values: Record<string, unknown> = {};
  for (const param of found.params) {
    const given = asObject(params)[param.name];
    const value = param.list ? readList(param, given) : readParam(param, given);
    if (value === undefined && isRequired(param)) return undefined;
    values[param.name] = value;
  }
  return createDestination(found, values);
}

/** By its current name, or by a former one. */
function findByAnyName(spec: RouterSpec, name: string): DestinationSpec | undefined {
  return spec.hierarchy.findSpec(name) ?? spec.hierarchy.findSpec(spec.renamed[name] ?? name);
}

/** The items that can be read. */
function readList(param: ParamSpec, saved: unknown): unknown[] {
  return asArray(saved)
    .map((item) => readParam(param, item))
    .filter((item) => item !== undefined);
}

/** Reads a value as a link does. Its JSON type must be right too: `"7"` is not an `int`. */
function readParam({ type }: ParamSpec, saved: unknown): unknown {
  if (type === 'own' || typeof saved === 'object') return undefined;
  if (isCodec(type)) return typeof saved === 'string' ? readValue(type, saved) : undefined;
  const value = readValue(type, String(saved));
  return typeof value === typeof saved ? value : undefined;
}

/** Counts bytes of UTF-8, as Swift does. Not every JavaScript engine has `TextEncoder`. */
function isTooLarge(text: string): boolean {
  let bytes = 0;
  for (const character of text) {
    bytes += utf8Length(character.codePointAt(0) ?? 0);
    if (bytes > MAX_BYTES) return true;
  }
  return false;
}

function utf8Length(codePoint: number): number {
  if (codePoint < 0x80) return 1;
  if (codePoint < 0x800) return 2;
  return codePoint < 0x10000 ? 3 : 4;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function mapValues<Item>(
  record: Readonly<Record<string, Item>>,
  map: (item: Item) => unknown,
): JsonObject {
  return Object.fromEntries(Object.entries(record).map(([key, item]) => [key, map(item)]));
}

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function asObject(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

function asArray(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}
