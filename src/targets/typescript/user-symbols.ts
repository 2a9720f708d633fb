import { basename, dirname, relative } from 'node:path';
import type { Destination, OwnType } from '../../model/app.ts';
import { slashed } from '../../source/paths.ts';
import type { ModuleWriter } from './module-writer.ts';
import { ownTypeOf, type Reference, soleReference, type UserModule, viewOf } from './references.ts';
import { hasHost, type TypeScriptSettings } from './settings.ts';
import { lazyView, react } from './symbols.ts';

/** The names of the app's own views and types, in one file at the top of the output. */
export class UserSymbols {
  readonly #file: ModuleWriter;
  readonly #target: TypeScriptSettings;
  // Most files share a folder, and working out a relative path is slow.
  readonly #pathsByFolder = new Map<string, string>();

  constructor(file: ModuleWriter, target: TypeScriptSettings) {
    this.#file = file;
    this.#target = target;
  }

  view(destination: Destination): string {
    const { module, exportName: name } = viewOf(destination, this.#target);
    // JSX takes a name that does not start with a capital for an HTML element.
    const preferredName = /^[A-Z]/.test(name) ? name : destination.defaultView.value;
    const anyLoader = hasHost(this.#target) ? lazyView : react.lazy;
    const loader = this.#target.lazy ? anyLoader : undefined;
    const from = this.#pathTo(module);
    return this.#file.name({ from, name, kind: 'value', loader, preferredName });
  }

  ownType(type: OwnType): string {
    const written = ownTypeOf(type);
    const sole = soleReference(written);
    if (sole) return this.#typeName(sole, type.name.id);
    const text = written.pieces
      .map((piece) => (typeof piece === 'string' ? piece : this.#typeName(piece, nameFor(piece))))
      .join('');
    return written.needsParentheses ? `(${text})` : text;
  }

  /** The value that has a codec type's name. It serves as the type too. */
  codec(type: OwnType): string {
    const { module, exportName: name } = soleReference(ownTypeOf(type)) as Reference<UserModule>;
    const from = this.#pathTo(module);
    return this.#file.name({ from, name, kind: 'value', preferredName: type.name.id });
  }

  #typeName({ module, exportName: name }: Reference, preferredName: string): string {
    if (module === 'global') return this.#file.global(name);
    return this.#file.name({ from: this.#pathTo(module), name, kind: 'type', preferredName });
  }

  #pathTo(module: UserModule): string {
    if ('specifier' in module) return module.specifier;
    const folder = dirname(module.file);
    const path = this.#pathsByFolder.get(folder) ?? relativeFolder(this.#target.output, folder);
    this.#pathsByFolder.set(folder, path);
    return path + basename(module.file);
  }
}

function nameFor({ exportName }: Reference): string {
  return exportName === 'default' ? 'DefaultExport' : exportName;
}

/** The start of an import's path: it begins with a dot, and ends in a slash. */
export function relativeFolder(from: string, to: string): string {
  const path = slashed(relative(from, to));
  if (path === '') return './';
  return path === '..' || path.startsWith('../') ? `${path}/` : `./${path}/`;
}
