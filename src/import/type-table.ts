import { isAbsolute, relative } from 'node:path';
import { builtInType } from '../manifest/type-expression.ts';
import { slashed } from '../source/paths.ts';
import { GENERATED_NAMES, TYPESCRIPT_KEYWORDS } from '../targets/typescript/words.ts';
import type { DraftType, Export, TypeText } from './draft.ts';
import { Names } from './names.ts';
import { FILE_ENDING } from './script-file.ts';
import { yaml } from './yaml-value.ts';

/** The enums and own types that the params use, each declared once. */
export class TypeTable {
  readonly lines: string[] = [];
  readonly #names = new Names('Type', [...GENERATED_NAMES, ...TYPESCRIPT_KEYWORDS]);
  readonly #byDefinition = new Map<string, string>();
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  nameOf(type: DraftType): string {
    if (typeof type === 'string') return type;
    const definition = this.#definitionOf(type);
    let name = this.#byDefinition.get(definition);
    if (name === undefined) {
      const suffixed = `${type.name}Type`;
      const choices = builtInType(type.name) ? [suffixed] : [type.name, suffixed];
      name = this.#names.take(...choices);
      this.#byDefinition.set(definition, name);
      this.lines.push(`${yaml(name)}: ${definition}`);
    }
    return name;
  }

  #definitionOf(type: Exclude<DraftType, string>): string {
    if ('values' in type) return yaml(type.values);
    const typescript = this.#typeText('own' in type ? [type.own] : type.written);
    return yaml({ typescript, opaque: type.isOpaque || undefined });
  }

  #typeText(pieces: TypeText): string {
    const [first] = pieces;
    if (pieces.length === 1 && typeof first === 'object') return reference(first, this.#folder);
    return pieces
      .map((piece) => {
        if (typeof piece === 'string') return piece;
        return `import('${moduleOf(piece, this.#folder)}').${piece.exportName}`;
      })
      .join('');
  }
}

/** How a manifest in this folder names an export. */
export function reference(exported: Export, folder: string): string {
  return `${moduleOf(exported, folder)}#${exported.exportName}`;
}

function moduleOf({ file }: Export, folder: string): string {
  if (!isAbsolute(file)) return file;
  const path = slashed(relative(folder, file)).replace(FILE_ENDING, '');
  return path.startsWith('../') ? path : `./${path}`;
}
