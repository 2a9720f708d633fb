import type { Type } from 'ts-morph';
import { quote } from '../../diagnostics/diagnostic.ts';
import { placeOf } from '../../targets/typescript/project.ts';
import type { DraftParam, DraftType } from '../draft.ts';
import type { Notes } from '../notes.ts';
import { type Converted, convertedType } from './conversions.ts';
import { membersOf, numberType, paramTypeOf } from './param-types.ts';
import type { ScreenNode } from './screen-tree.ts';

/** A screen's params, from its param list, its `parse` functions and its `initialParams`. */
export function paramsOf(screen: ScreenNode, notes: Notes): Map<string, DraftParam> {
  const params = typedParams(screen, notes);
  for (const [name, { value }] of screen.links.flatMap(({ parse }) => [...parse])) {
    const converted = convertedType(value);
    const known = params.get(name) ?? { type: 'string', optional: true, place: value.place };
    params.set(name, converted ? withConversion(known, name, converted) : known);
    if (converted) continue;
    notes.leftOut(
      value.place,
      `Links are read without this function for ${quote(name)}.`,
      "Check the param's type in the manifest, and give it a type with a codec if the function does more.",
    );
  }
  addDefaults(screen, params, notes);
  return params;
}

/** The names of a screen's params, if its type allows no others. */
export function listedParamsOf({ params }: ScreenNode): Set<string> | undefined {
  const forms = params && membersOf(params.type);
  if (!forms || forms.some((it) => allowsAnyKey(it) || it.isUnknown())) return undefined;
  return new Set(forms.flatMap((form) => form.getProperties()).map((it) => it.getName()));
}

/** A conversion to a number or a boolean sets the type. One to text leaves an enum as it is. */
function withConversion(param: DraftParam, name: string, converted: Converted): DraftParam {
  if (converted === 'string' || param.isList) return param;
  return { ...param, type: converted === 'number' ? numberType(name) : converted };
}

function typedParams(
  { name: owner, params: typed }: ScreenNode,
  notes: Notes,
): Map<string, DraftParam> {
  const params = new Map<string, DraftParam>();
  if (!typed) return params;
  // The params may be a union of several object types.
  const forms = membersOf(typed.type).filter((it) => !it.isVoid());
  if (forms.some(allowsAnyKey)) {
    notes.unreadable(placeOf(typed.node), `the params of ${quote(owner)}`);
  }
  for (const property of forms.flatMap((form) => form.getProperties())) {
    const name = property.getName();
    if (params.has(name)) continue;
    const place = placeOf(property.getDeclarations()[0] ?? typed.node);
    const types = forms.map((form) => form.getProperty(name)?.getTypeAtLocation(typed.node));
    const optional =
      property.isOptional() ||
      typed.type.isNullable() ||
      types.some((it) => !it || it.isNullable());
    const present = types.flatMap((it) => it ?? []);
    const declarations = forms.flatMap(
      (form) => form.getProperty(name)?.getDeclarations()[0] ?? [],
    );
    // `never` says that one member of a union lacks the param.
    if (present.every((it) => it.isNever() || it.isUndefined())) continue;
    const type = paramTypeOf(
      {
        owner,
        name,
        types: present.filter((it) => !it.isNever() && !it.isUndefined()),
        declarations,
      },
      notes,
    );
    params.set(name, { ...type, place, optional });
    if (present.some((it) => it.getUnionTypes().some((member) => member.isNull()))) {
      notes.changed(
        place,
        `${quote(name)} is imported as optional, and can no longer be null.`,
        'Leave the param out where the app passes null.',
      );
    }
  }
  return params;
}

/** `Record<string, never>` is a way to say that there are no params, so it allows none. */
function allowsAnyKey(type: Type): boolean {
  const valueType = type.getStringIndexType();
  return type.isAny() || (valueType !== undefined && !valueType.isNever());
}

function addDefaults(screen: ScreenNode, params: Map<string, DraftParam>, notes: Notes): void {
  const { initialParams } = screen;
  const entries = initialParams?.entries();
  if (initialParams && !entries) notes.unreadable(initialParams.place, 'these params');
  for (const [name, { value }] of entries ?? []) {
    const literal =
      value.literal() ?? notes.unreadable(value.place, `the default of ${quote(name)}`);
    if (literal === undefined) continue;
    const param = params.get(name) ?? { type: typeOfLiteral(literal, name), place: value.place };
    params.set(name, { ...param, default: String(literal) });
  }
}

function typeOfLiteral(literal: string | number | boolean, name: string): DraftType {
  if (typeof literal === 'number') return numberType(name);
  return typeof literal === 'boolean' ? 'bool' : 'string';
}
