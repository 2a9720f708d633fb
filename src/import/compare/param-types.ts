import { listOf, quote } from '../../diagnostics/diagnostic.ts';
import type { Param, ValueType } from '../../model/app.ts';
import type { DraftParam, DraftType } from '../draft.ts';
import { UNKNOWN } from '../react-navigation/param-types.ts';
import { manifestSpelling, mayBeOwnType, routerSpelling } from './own-types.ts';

/** What each side says of a param, as the ends of two sentences that start "It is". */
export type Difference = readonly [inRouter: string, inManifest: string];

/** The types whose values are text in TypeScript. Each is a narrower `string`. */
const TEXT_KINDS: readonly ValueType['kind'][] = ['string', 'uuid', 'date', 'url', 'enum'];
const NUMBER_KINDS: readonly ValueType['kind'][] = ['int', 'double'];

export function typeDifference(ours: DraftParam, theirs: Param): Difference | undefined {
  const isList = theirs.presence === 'list';
  // The app's own type may be a list, and a codec may read anything.
  const isOwn = theirs.type.kind === 'own';
  if (ours.type === UNKNOWN) return undefined;
  if (fits(ours.type, theirs.type) && (isOwn || Boolean(ours.isList) === isList)) return undefined;
  return [routerTypeText(ours), manifestTypeText(theirs)];
}

export function presenceDifference(ours: DraftParam, theirs: Param): Difference | undefined {
  if (theirs.presence === 'list') return undefined;
  if (theirs.presence === 'defaulted') {
    const stated = String(theirs.default);
    if (ours.default === undefined || ours.default === stated) return undefined;
    return [`${quote(ours.default)} by default`, `${quote(stated)} by default`];
  }
  const isOptional = Boolean(ours.optional) || ours.default !== undefined;
  if (isOptional === (theirs.presence === 'optional')) return undefined;
  return isOptional ? ['optional', 'required'] : ['required', 'optional'];
}

function fits(ours: DraftType, theirs: ValueType): boolean {
  if (theirs.kind === 'own') return theirs.hasCodec || mayBeOwnType(ours, theirs);
  if (ours === 'string') return TEXT_KINDS.includes(theirs.kind);
  if (ours === 'int' || ours === 'double') return NUMBER_KINDS.includes(theirs.kind);
  if (typeof ours === 'string') return ours === theirs.kind;
  if (!('values' in ours) || theirs.kind !== 'enum') return false;
  const values = new Set(ours.values);
  return (
    values.size === theirs.values.length && theirs.values.every(({ text }) => values.has(text))
  );
}

function routerTypeText({ type, isList }: DraftParam): string {
  const text = (): string => {
    if (type === 'int' || type === 'double') return 'a number';
    if (typeof type === 'string') return builtInText(type);
    return 'values' in type ? enumText(type.values) : `of the type ${quote(routerSpelling(type))}`;
  };
  return isList ? `a list whose items are each ${text()}` : text();
}

function manifestTypeText({ type, presence }: Param): string {
  const text = (): string => {
    if (type.kind === 'own') return `of the type ${quote(manifestSpelling(type))}`;
    return type.kind === 'enum'
      ? enumText(type.values.map((it) => it.text))
      : builtInText(type.kind);
  };
  return presence === 'list' ? `a list whose items are each ${text()}` : text();
}

function builtInText(type: string): string {
  return type === 'int' ? 'an int' : `a ${type}`;
}

function enumText(values: readonly string[]): string {
  return listOf(values, 'or');
}
