import type { OwnType } from '../../model/app.ts';
import { ownTypeOf, TARGET_NAME } from '../../targets/typescript/references.ts';
import type { DraftType } from '../draft.ts';

type NamedType = Exclude<DraftType, string>;

const ONE_NAME = /^[\w$]+$/;

/**
 * Goes by spelling, so two names must be the same, and so must two types that are written out. A
 * name on one side may stand for whatever the other writes out.
 */
export function mayBeOwnType(ours: DraftType, theirs: OwnType): boolean {
  if (typeof ours === 'string') return false;
  if (!theirs.byLanguage.has(TARGET_NAME)) return !('values' in ours);
  const [inRouter, inManifest] = [routerSpelling(ours), manifestSpelling(theirs)];
  const isComparable = 'values' in ours || ONE_NAME.test(inRouter) === ONE_NAME.test(inManifest);
  return !isComparable || withoutLayout(inRouter) === withoutLayout(inManifest);
}

/** Without the modules that its names come from. */
export function routerSpelling(type: NamedType): string {
  if ('values' in type) return type.name;
  return spelled('own' in type ? [type.own] : type.written);
}

export function manifestSpelling(type: OwnType): string {
  return type.byLanguage.has(TARGET_NAME) ? spelled(ownTypeOf(type).pieces) : type.name.written;
}

function spelled(pieces: readonly (string | { readonly exportName: string })[]): string {
  return pieces.map((piece) => (typeof piece === 'string' ? piece : piece.exportName)).join('');
}

function withoutLayout(text: string): string {
  return text.replace(/[\s;,]/g, '').replaceAll('"', "'");
}
