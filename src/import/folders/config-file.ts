import { Node, type SourceFile, SyntaxKind } from 'ts-morph';
import { Expression } from '../code/expression.ts';
import { Notes } from '../notes.ts';
import { defaultExportIn } from './default-export.ts';

// Without a bound, a function that returns itself would be followed for ever.
const MAX_WRAPPERS = 20;

/**
 * The object that a config file exports, from inside its plugins and functions. Where those cannot
 * be followed, it is the first object in the file that has one of the keys.
 */
export function configIn(file: SourceFile, keys: RegExp): Expression | undefined {
  const quiet = new Notes();
  const isConfig = (value: Expression): boolean =>
    [...(value.entries()?.keys() ?? [])].some((key) => keys.test(key));
  const exported = exportedValue(file);
  const inside = exported ? objectsInside(new Expression(exported, quiet), 0) : [];
  const written = file
    .getDescendantsOfKind(SyntaxKind.ObjectLiteralExpression)
    .map((node) => new Expression(node, quiet));
  return [...inside, ...written].find(isConfig) ?? inside[0];
}

function exportedValue(file: SourceFile): Node | undefined {
  const statement = defaultExportIn(file);
  if (Node.isExportAssignment(statement)) return statement.getExpression();
  if (!Node.isExpressionStatement(statement)) return statement;
  return statement.getExpressionIfKind(SyntaxKind.BinaryExpression)?.getRight();
}

function objectsInside(wrapper: Expression, depth: number): Expression[] {
  if (depth > MAX_WRAPPERS) return [];
  return wrapper.branches().flatMap((branch) => {
    const value = branch.resolved();
    const { node } = value;
    if (Node.isObjectLiteralExpression(node)) return [value];
    const argument = Node.isCallExpression(node) ? node.getArguments()[0] : undefined;
    const inner = argument ? value.at(argument) : value.call([]);
    return inner ? objectsInside(inner, depth + 1) : [];
  });
}

/** A setting, whose faults go to `notes`. Most of a config is not about routes, and is not reported. */
export function settingOf(
  config: Expression | undefined,
  key: string,
  notes: Notes,
): Expression | undefined {
  return config?.get(key)?.reportingTo(notes);
}
