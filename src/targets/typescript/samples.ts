import type { App, Destination, ValueType } from '../../model/app.ts';
import { requiredParams, SAMPLES } from '../scaffold-actions.ts';
import { stringLiteral } from './syntax.ts';

/** The expression for some value of a type. Undefined for a type of the app's own. */
export function sampleValue(type: ValueType): string | undefined {
  if (type.kind === 'own') return undefined;
  if (type.kind === 'enum') return stringLiteral(type.values[0]?.text ?? '');
  const isText = type.kind !== 'int' && type.kind !== 'double' && type.kind !== 'bool';
  return isText ? stringLiteral(SAMPLES[type.kind]) : SAMPLES[type.kind];
}

/** An object with the params that a destination requires, or nothing if it requires none. */
export function sampleParams(destination: Destination): string {
  const entries = requiredParams(destination).map(
    ({ name, type }) => `${name.id}: ${sampleValue(type)}`,
  );
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '';
}

export function sampleGuards(app: App): string | undefined {
  if (app.guards.length === 0) return undefined;
  return [
    "// These let everyone in. Give your app's own answers.",
    'const guards = {',
    ...app.guards.map(({ name }) => `  ${name.id}: () => true,`),
    '};',
  ].join('\n');
}
