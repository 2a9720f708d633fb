import { groupBy } from '../../diagnostics/group-by.ts';
import type { TypeScriptSettings } from './settings.ts';
import { type ExportedSymbol, react } from './symbols.ts';
import { group, paragraphs, print, stringLiteral, wrap } from './syntax.ts';

export interface ImportedSymbol {
  readonly symbol: ExportedSymbol;
  /** Its name in the importing module. */
  readonly local: string;
}

export type ImportStyle = Pick<TypeScriptSettings, 'importExtension'>;

/** A module's path as `importExtension` wants it. A package or an alias stays as it is. */
export function specifier({ importExtension }: ImportStyle, from: string): string {
  if (importExtension === '.ts' || !isRelative(from)) return from;
  return from.replace(/\.[jt]sx?$/, importExtension === 'none' ? '' : '.js');
}

/** One statement for each module, and then the constants that load the lazy symbols. */
export function importStatements(style: ImportStyle, imports: readonly ImportedSymbol[]): string {
  const eager = imports.filter(({ symbol }) => !symbol.loader);
  const lazy = imports.filter(({ symbol }) => symbol.loader);
  const loader = eager.find(({ symbol }) => symbol === lazy[0]?.symbol.loader)?.local ?? '';
  const statements = byModule(eager).map(([from, ofModule]) =>
    statement('import', specifier(style, from), ofModule),
  );
  const constants = byModule(lazy).flatMap(([from, ofModule]) =>
    ofModule.map((imported) => lazyConstant(loader, specifier(style, from), imported)),
  );
  return paragraphs([statements.join('\n'), constants.join('\n')]);
}

export function reexportStatements(style: ImportStyle, symbols: readonly ExportedSymbol[]): string {
  return byModule(symbols.map((symbol) => ({ symbol, local: symbol.name })))
    .map(([from, ofModule]) => statement('export', specifier(style, from), ofModule))
    .join('\n');
}

function statement(
  keyword: 'import' | 'export',
  from: string,
  imports: readonly ImportedSymbol[],
): string {
  // A statement of types alone must say so, or `verbatimModuleSyntax` would keep it at run time.
  const hasOnlyTypes = imports.every(({ symbol }) => symbol.kind === 'type');
  const start = hasOnlyTypes ? `${keyword} type ` : `${keyword} `;
  const end = ` from ${stringLiteral(from)};`;
  const [first] = imports;
  if (imports.length === 1 && first?.symbol.name === 'default') return start + first.local + end;
  const names = imports.map(({ symbol: { name, kind }, local }) => {
    const mark = kind === 'type' && !hasOnlyTypes ? 'type ' : '';
    return name === local ? `${mark}${name}` : `${mark}${name} as ${local}`;
  });
  return print(wrap(start, group('{', names, '}', ','), end));
}

function lazyConstant(lazy: string, from: string, { symbol, local }: ImportedSymbol): string {
  const load = `import(${stringLiteral(from)})`;
  if (symbol.loader !== react.lazy) {
    return `const ${local} = ${lazy}(() => ${load}, ${stringLiteral(symbol.name)});`;
  }
  if (symbol.name === 'default') return `const ${local} = ${lazy}(() => ${load});`;
  return `const ${local} = ${lazy}(async () => ({\n  default: (await ${load}).${symbol.name},\n}));`;
}

/** Packages come before files. The order is the same in every locale. */
function byModule(imports: readonly ImportedSymbol[]): [string, ImportedSymbol[]][] {
  const modules = groupBy(imports, ({ symbol }) => symbol.from);
  for (const ofModule of modules.values()) {
    ofModule.sort((a, b) => (a.symbol.name.toLowerCase() < b.symbol.name.toLowerCase() ? -1 : 1));
  }
  const sorted = [...modules].sort(([a], [b]) => (a < b ? -1 : 1));
  return [
    ...sorted.filter(([from]) => !isRelative(from)),
    ...sorted.filter(([from]) => isRelative(from)),
  ];
}

function isRelative(from: string): boolean {
  return from.startsWith('./') || from.startsWith('../');
}
