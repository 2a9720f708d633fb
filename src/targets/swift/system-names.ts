import { enumTypeName } from './names.ts';
import { ownTypeText, viewOf } from './references.ts';
import type { Context } from './settings.ts';

/** Spells the name of a system type, with its module if a type of the app's would hide it. */
export type SystemName = (name: string, module?: string) => string;

export function systemNames(context: Context): SystemName {
  const taken = appTypeNames(context);
  return (name, module = 'SwiftUI') => (taken.has(name) ? `${module}.${name}` : name);
}

/** The enums, own types and views that the manifest names. */
export function appTypeNames({ app, target }: Context): Set<string> {
  return new Set([
    ...app.enums.map((type) => enumTypeName(type, target.typePrefix)),
    ...app.ownTypes.map(ownTypeText),
    ...app.destinations.map((destination) => viewOf(destination).value),
  ]);
}
