import { enumTypeName } from './names.ts';
import type { Context } from './settings.ts';
import { COMMON_SWIFTUI_TYPES, GENERATED_TYPES, SWIFTUI_TYPES } from './words.ts';

// With `module`, the views see the generated types as imports. Those do not hide the namesakes in
// Foundation, SwiftUI or a feature, as the types of a module's own do.

/** What goes before a generated type's name in a scaffold, if the module can stand there. */
export function qualifier({ app, target: { module, typePrefix } }: Context): string | undefined {
  if (!module) return '';
  const types = [
    ...[...GENERATED_TYPES].map((name) => typePrefix + name),
    ...app.enums.map((type) => enumTypeName(type, typePrefix)),
    ...SWIFTUI_TYPES,
    ...COMMON_SWIFTUI_TYPES,
  ];
  // In `Router.Sort`, a type named `Router` comes before the module.
  return types.includes(module) ? undefined : `${module}.`;
}

/** Imports generated enums by name, which puts them before those of other imports. */
export function enumImports({ target: { module } }: Context, names: readonly string[]): string[] {
  return module ? names.map((name) => `enum ${module}.${name}`) : [];
}

/**
 * The imports of a file that is the user's. `types` are the generated ones that it names, each
 * after its keyword, as in `enum Size`. They are imported by name where they have no qualifier.
 */
export function importLines(
  context: Context,
  modules: readonly string[],
  types: readonly string[],
): string[] {
  const { module } = context.target;
  const byName =
    qualifier(context) === undefined ? types.map((it) => it.replace(' ', ` ${module}.`)) : [];
  const imported = new Set(['SwiftUI', ...modules, ...(module ? [module] : []), ...byName]);
  return [...imported].sort().map((it) => `import ${it}`);
}
