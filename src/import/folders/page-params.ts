import { Node, type Type } from 'ts-morph';
import { quote } from '../../diagnostics/diagnostic.ts';
import { placeOf } from '../../targets/typescript/project.ts';
import type { DraftParam, DraftType, Screen } from '../draft.ts';
import { pascalCase } from '../names.ts';
import type { Notes } from '../notes.ts';
import { membersOf, numberType } from '../react-navigation/param-types.ts';
import { isCallOf, type ParamUses } from './param-uses.ts';

/** A link opens a page whatever its query, so all are optional until a path holds them. */
export function paramsFrom(
  { types, keys }: ParamUses,
  owner: string,
  typeOf: (node: Node) => Type | undefined = (node) => node.getType(),
): Map<string, DraftParam> {
  const params = new Map<string, DraftParam>();
  for (const node of types) {
    const stated = typeOf(node);
    const forms = (stated ? membersOf(stated) : []).filter(
      (it) => it.isObject() || it.isIntersection(),
    );
    for (const property of forms.flatMap((form) => form.getProperties())) {
      const name = property.getName();
      const type = property.getTypeAtLocation(node);
      const place = placeOf(property.getDeclarations()[0] ?? node);
      const param = { ...typeInLink(type, owner, name), place };
      const original = { ...param, optional: property.isOptional() || type.isNullable() };
      if (!params.has(name)) params.set(name, { ...param, optional: true, original });
    }
  }
  for (const key of keys) {
    if (!Node.isIdentifier(key) && !Node.isStringLiteral(key)) continue;
    const name = Node.isIdentifier(key) ? key.getText() : key.getLiteralValue();
    if (params.has(name)) continue;
    const isList = isCallOf('getAll', key.getParent());
    params.set(name, { type: 'string', isList, optional: true, place: placeOf(key) });
  }
  return params;
}

/** A folder's param takes any segment, whatever type the page claims for it. */
export function reportNarrowedPath({ paths, params }: Screen, notes: Notes): void {
  for (const { kind, text } of paths[0]?.parts ?? []) {
    const param = kind === 'param' ? params.get(text) : undefined;
    if (!param || param.type === 'string' || param.isList) continue;
    notes.changed(
      param.place,
      `${quote(text)} is imported with this type, so a link with any other value no longer matches.`,
      'Make it a string, if such links should open the page.',
    );
  }
}

/** A link holds only text, so whatever has no narrower type is a string. So is `string | string[]`. */
function typeInLink(type: Type, owner: string, name: string): { type: DraftType; isList: boolean } {
  const present = type.getNonNullableType();
  const item = present.getArrayElementType();
  const isList = item !== undefined;
  const members = membersOf(item ?? present);
  const allAre = (test: (member: Type) => boolean): boolean =>
    members.length > 0 && members.every(test);
  if (allAre((it) => it.isBooleanLiteral())) return { type: 'bool', isList };
  if (allAre((it) => it.isNumber())) return { type: numberType(name), isList };
  if (!allAre((it) => it.isStringLiteral())) return { type: 'string', isList };
  const values = members.map((it) => String(it.getLiteralValue()));
  const symbol = (item ?? present).getAliasSymbol() ?? (item ?? present).getSymbol();
  return { type: { name: symbol?.getName() ?? owner + pascalCase(name), values }, isList };
}
