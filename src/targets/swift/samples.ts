import type { Destination, ValueType } from '../../model/app.ts';
import { requiredParams, SAMPLES } from '../scaffold-actions.ts';
import { BUILT_INS } from './built-in-types.ts';
import { caseNameOf, member, swiftName } from './names.ts';
import { argument, identifier } from './syntax.ts';

/** The expression for some value of a type. Undefined for a type of the app's own. */
export function sampleValue(type: ValueType): string | undefined {
  if (type.kind === 'own') return undefined;
  if (type.kind !== 'enum') return BUILT_INS[type.kind].literal(SAMPLES[type.kind]);
  const [first] = type.values;
  return first && `.${identifier(caseNameOf(first))}`;
}

/** Some value for each param that a destination requires. */
export function sampleArguments(destination: Destination): string {
  return requiredParams(destination)
    .map(({ name, type }) => argument(swiftName(name), sampleValue(type) ?? ''))
    .join(', ');
}

/** The destination's case, from its dot. */
export function sampleCase(destination: Destination): string {
  const { name, params } = destination;
  return params.length > 0 ? `${member(name)}(${sampleArguments(destination)})` : member(name);
}
