import { type Diagnostics, quote } from '../diagnostics/diagnostic.ts';
import { type Located, narrow } from '../diagnostics/place.ts';
import { statedTwice } from '../manifest/name.ts';
import type { Manifest } from '../manifest/read-manifest.ts';
import type { EnumValueDeclaration } from '../manifest/read-type-declaration.ts';
import {
  BUILT_IN_TYPES,
  builtInType,
  isReservedTypeName,
  type TypeExpression,
} from '../manifest/type-expression.ts';
import type { EnumType, EnumValue, OwnType, ValueType } from './app.ts';
import { nameOf } from './names.ts';
import { Scope } from './scope.ts';

export type TypeScope = Scope<EnumType | OwnType>;

// One object for each, so that types can be compared by identity.
const BUILT_INS = new Map(BUILT_IN_TYPES.map((kind) => [kind, { kind }]));

export const STRING: ValueType = BUILT_INS.get('string') ?? { kind: 'string' };

export function resolveTypes({ types }: Manifest, diagnostics: Diagnostics): TypeScope {
  const scope: TypeScope = new Scope(diagnostics);
  for (const declaration of types) {
    const name = nameOf(declaration.name);
    if (isReservedTypeName(name.written)) {
      diagnostics.error({
        code: 'reserved-name',
        place: name.place,
        message: `${quote(name.written)} is a built-in type, in any case.`,
        help: 'Give this type another name.',
      });
    }
    scope.declare(
      declaration.kind === 'enum'
        ? {
            kind: 'enum',
            name,
            values: enumValues(declaration.values, diagnostics),
            isOfButtons: false,
          }
        : { ...declaration, name },
    );
  }
  return scope;
}

export function lookUpType(
  { value: { name }, place }: Located<TypeExpression>,
  scope: TypeScope,
  diagnostics: Diagnostics,
): ValueType | undefined {
  const builtIn = builtInType(name);
  const type =
    (isReservedTypeName(name) ? undefined : scope.find(name)) ??
    (builtIn && BUILT_INS.get(builtIn));
  if (type) return type;
  function* known(): Generator<string> {
    yield* BUILT_IN_TYPES;
    yield* scope.names();
  }
  return diagnostics.error({
    code: 'unknown-type',
    place: narrow(place, name),
    message: `Unknown type ${quote(name)}.`,
    help: adviceFor(name) ?? diagnostics.suggest(name, known(), 'Declare any other under "types".'),
  });
}

/** For the types of other languages that have no built-in one. */
function adviceFor(name: string): string | undefined {
  if (/^(?:u?int64|[iu]64|long|bigint)$/i.test(name)) {
    return 'An int holds only ±(2^53 − 1). For a larger number use string, or an own type with "codec: true".';
  }
  if (/^(?:date-?time|instant|timestamp)$/i.test(name)) {
    return 'Use date for a day. For an instant, declare an own type with "codec: true".';
  }
  return undefined;
}

/** Whether links and snapshots can hold its values. */
export function canTravel(type: ValueType): boolean {
  return type.kind !== 'own' || type.hasCodec;
}

/** As the manifest would write it. */
export function typeName(type: ValueType): string {
  return type.kind === 'enum' || type.kind === 'own' ? type.name.written : type.kind;
}

function enumValues(
  declarations: readonly EnumValueDeclaration[],
  diagnostics: Diagnostics,
): EnumValue[] {
  const values = new Map<string, EnumValue>();
  for (const { text, caseName } of declarations) {
    const earlier = values.get(text.value);
    const place = (caseName ?? text).place;
    if (earlier) diagnostics.error(statedTwice(text.value, text.place, earlier.place));
    else values.set(text.value, { text: text.value, caseName: caseName?.value, place });
  }
  return [...values.values()];
}
