import { Node, type Type, type Symbol as TypeSymbol } from 'ts-morph';
import { quote } from '../../diagnostics/diagnostic.ts';
import { wordsOf } from '../../model/names.ts';
import { placeOf } from '../../targets/typescript/project.ts';
import { exportOf } from '../code/modules.ts';
import { writeType } from '../code/write-type.ts';
import type { DraftParam, DraftType } from '../draft.ts';
import { pascalCase } from '../names.ts';
import type { Notes } from '../notes.ts';

/** One property of a screen's params. If they are a union, it has a type in each member. */
export interface Property {
  readonly owner: string;
  readonly name: string;
  readonly types: readonly Type[];
  readonly declarations: readonly Node[];
}

// TypeScript has one type of number, so a param's name has to tell whether it is whole.
const WHOLE_NUMBER_NAME = /\b(ids?|page|index|count|step|year|month|day|limit|offset)$/i;

export const UNKNOWN: DraftType = { name: 'Untyped', written: ['unknown'], isOpaque: true };

export function paramTypeOf(property: Property, notes: Notes): Pick<DraftParam, 'type' | 'isList'> {
  const present = [...new Set(property.types.map((it) => it.getNonNullableType()))];
  const item = present.length === 1 ? present[0]?.getArrayElementType() : undefined;
  const plain = plainType(item ? [item] : present, property, notes);
  if (plain) return { type: plain, isList: item !== undefined };
  const [only] = present;
  const exported = only && present.length === 1 ? exportedType(only) : undefined;
  return { type: exported ?? writtenType(property, present, notes), isList: false };
}

export function numberType(name: string): 'int' | 'double' {
  return WHOLE_NUMBER_NAME.test(wordsOf(name)) ? 'int' : 'double';
}

/** The members of a union, without `undefined` and `null`. */
export function membersOf(type: Type): Type[] {
  const members = type.isUnion() ? type.getUnionTypes() : [type];
  return members.filter((it) => !it.isUndefined() && !it.isNull());
}

/** A type that can travel in a link. */
function plainType(
  types: readonly Type[],
  property: Property,
  notes: Notes,
): DraftType | undefined {
  const members = types.flatMap(membersOf);
  if (members.length === 0) return undefined;
  // A branded type, such as `string & { brand: 'Id' }`, counts as the type that it brands.
  const allAre = (test: (member: Type) => boolean): boolean =>
    members.every((it) => test(it) || it.getIntersectionTypes().some(test));
  if (allAre((it) => it.isBoolean() || it.isBooleanLiteral())) return 'bool';
  if (members.every((it) => it.isNumberLiteral())) {
    reportEnums(members, 'any number', notes);
    return members.every((it) => Number.isInteger(it.getLiteralValue())) ? 'int' : 'double';
  }
  if (allAre((it) => it.isNumber() || it.isNumberLiteral())) return numberType(property.name);
  if (members.every((it) => it.isStringLiteral())) {
    reportEnums(members, 'a union of its values', notes);
    const values = [...new Set(members.map((it) => String(it.getLiteralValue())))];
    const [only] = types;
    const symbol = only && types.length === 1 ? symbolOf(only) : undefined;
    return { name: symbol?.getName() ?? nameFor(property), values };
  }
  const isText = allAre((it) => it.isString() || it.isStringLiteral() || it.isTemplateLiteral());
  return isText ? 'string' : undefined;
}

/** The compiler takes neither a text nor a number for a member of an `enum`. */
function reportEnums(members: readonly Type[], becomes: string, notes: Notes): void {
  for (const member of members) {
    const declaration = member.getSymbol()?.getDeclarations()[0];
    const owner = Node.isEnumMember(declaration) ? declaration.getParent() : declaration;
    if (!Node.isEnumDeclaration(owner)) continue;
    notes.changed(
      placeOf(owner.getNameNode()),
      `Params of the enum ${quote(owner.getName())} are imported as ${becomes}, so that links and snapshots can hold them.`,
      'Convert the value in the view, or name the enum as an own type under "types".',
    );
  }
}

function exportedType(type: Type): DraftType | undefined {
  const symbol = symbolOf(type);
  const declaration = symbol?.getDeclarations()[0];
  const isGeneric = type.getAliasTypeArguments().length > 0 || type.getTypeArguments().length > 0;
  const isType =
    Node.isTypeAliasDeclaration(declaration) || Node.isInterfaceDeclaration(declaration);
  const own = isType && !isGeneric ? exportOf(declaration) : undefined;
  return own && symbol && { name: symbol.getName(), own, isOpaque: isOpaque([type]) };
}

function writtenType(property: Property, types: readonly Type[], notes: Notes): DraftType {
  const written = writeType(property.declarations);
  if (written?.join('') === 'any' || written?.join('') === 'unknown') return UNKNOWN;
  if (written) return { name: nameFor(property), written, isOpaque: isOpaque(types) };
  const [declaration] = property.declarations;
  if (declaration) {
    notes.changed(
      placeOf(declaration),
      `The type of ${quote(property.name)} cannot be named outside its file, so it is imported as unknown.`,
      'Export the type, and name it under "types".',
    );
  }
  return UNKNOWN;
}

/** Two closures or model objects are never alike, so they must not tell two visits apart. */
function isOpaque(types: readonly Type[]): boolean {
  const isCallable = (type: Type | undefined): boolean =>
    (type?.getNonNullableType().getCallSignatures().length ?? 0) > 0;
  return types
    .flatMap(membersOf)
    .map((type) => type.getArrayElementType() ?? type)
    .flatMap(membersOf)
    .some((type) => {
      // A package's type is not known, since packages are not read.
      if (type.isAny() || type.isClass() || isCallable(type)) return true;
      const properties = type.isObject() || type.isIntersection() ? type.getProperties() : [];
      return properties.some((it) => isCallable(it.getValueDeclaration()?.getType()));
    });
}

function symbolOf(type: Type): TypeSymbol | undefined {
  return type.getAliasSymbol() ?? type.getSymbol();
}

function nameFor({ owner, name }: Property): string {
  return [...new Set([owner, name].map(pascalCase))].join('');
}
