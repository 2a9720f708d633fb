import { type Finding, quote } from '../../../diagnostics/diagnostic.ts';
import { type OwnTypeText, type Reference, soleReference } from '../references.ts';
import { moduleName } from './module-name.ts';
import type { Check, Probe, Statement } from './probe.ts';

type Explanation = Pick<Finding, 'message' | 'help'>;

/** Adds a use of an own type to the probe. */
export function probeOwnType(type: OwnTypeText, hasCodec: boolean, probe: Probe): Check {
  const sole = soleReference(type);
  return sole ? probeReference(sole, hasCodec, probe) : probeWrittenType(type, probe);
}

function probeWrittenType({ pieces, place }: OwnTypeText, probe: Probe): Check {
  const imports: { readonly name: string; readonly statement: Statement }[] = [];
  const texts = pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    if (piece.module === 'global') return piece.exportName;
    const statement = probe.addImport(piece.module);
    imports.push({ name: moduleName(piece.module), statement });
    return `${statement.name}.${piece.exportName}`;
  });
  const use = probe.add((name) => `type ${name} = ${texts.join('')};`);
  return (compiled, diagnostics) => {
    const missing = imports.find(({ statement }) => compiled.faultOf(statement));
    const fault = missing ? `There is no module ${missing.name}.` : compiled.faultOf(use);
    if (!fault) return;
    diagnostics.error({
      code: 'missing-type',
      place,
      message: `This type does not compile. ${fault}`,
      help: "Mend it. Write a type that is not global as import('./path/to/module').Name.",
    });
  };
}

function probeReference(reference: Reference, hasCodec: boolean, probe: Probe): Check {
  const { module, exportName, place } = reference;
  const imported = module === 'global' ? undefined : probe.addImport(module);
  const typeName = imported ? `${imported.name}.${exportName}` : exportName;
  const use = probe.add((name) => `type ${name} = ${typeName};`);
  const codecType = `{ parse(text: string): ${typeName} | undefined; format: (value: ${typeName}) => string }`;
  const codecUse = hasCodec && probe.add((name) => `const ${name}: ${codecType} = ${typeName};`);
  return (compiled, diagnostics) => {
    const isModuleMissing = imported !== undefined && compiled.faultOf(imported) !== undefined;
    const explanation =
      explain(reference, isModuleMissing, compiled.faultOf(use)) ??
      (codecUse && compiled.faultOf(codecUse) ? explainCodec(reference) : undefined);
    if (explanation) diagnostics.error({ code: 'missing-type', place, ...explanation });
  };
}

function explainCodec({ exportName }: Reference): Explanation {
  return {
    message: `The type ${quote(exportName)} has a codec, and its module has no fitting value of that name.`,
    help: `Export one with parse(text: string): ${exportName} | undefined, and format(value: ${exportName}): string.`,
  };
}

function explain(
  { module, exportName }: Reference,
  isModuleMissing: boolean,
  fault: string | undefined,
): Explanation | undefined {
  const type = quote(exportName);
  if (module !== 'global' && isModuleMissing) {
    return {
      message: `There is no module ${moduleName(module)} for the type ${type}.`,
      help: 'Check the path.',
    };
  }
  if (!fault) return undefined;
  if (fault.includes('type argument')) {
    return {
      message: `${type} needs type arguments.`,
      help: 'Export an alias that gives them, and name that.',
    };
  }
  if (module === 'global') {
    return {
      message: `There is no global type ${type}.`,
      help: `Name its module: ./path/to/module#${exportName}.`,
    };
  }
  return {
    message: `${moduleName(module)} exports no type ${type}.`,
    help: 'Export it, or mend the name.',
  };
}
