import { Node } from 'ts-morph';
import type { Expression } from './expression.ts';
import type { Entry } from './known.ts';
import { methodCall } from './syntax.ts';

/** These keep the items. Order decides nothing that the caller could not check. */
const KEEPS_ITEMS = /^(flat|sort|toSorted)$/;

/** A list's own elements, with spreads filled in. Undefined if the value is not a known list. */
export function elementsOf(list: Expression): readonly Expression[] | undefined {
  const value = list.resolved();
  const { node } = value;
  if (value.known || value.isTooDeep) return value.known?.elements;
  if (!Node.isArrayLiteralExpression(node)) return elementsOfCall(value);
  return node.getElements().flatMap((element) => {
    if (!Node.isSpreadElement(element)) return value.at(element);
    return spread(value.at(element.getExpression()));
  });
}

/** The properties that `Object.fromEntries` makes of a list, if every key is known. */
export function entriesFromPairs(pairs: Expression): Map<string, Entry> | undefined {
  const elements = elementsOf(pairs);
  if (!elements) return undefined;
  const entries = new Map<string, Entry>();
  for (const pair of elements) {
    const [key, value] = elementsOf(pair) ?? [];
    const name = key?.text();
    if (!key || !value || name === undefined) return undefined;
    entries.set(name, { key: key.resolved().node, value });
  }
  return entries;
}

/** What is not a known list stays as one element, for the caller to report. */
function spread(list: Expression): Expression[] {
  return list.branches().flatMap((branch) => elementsOf(branch) ?? branch);
}

function elementsOfCall(scope: Expression): Expression[] | undefined {
  const call = methodCall(scope.node);
  if (!call) return undefined;
  const receiver = scope.at(call.receiver);
  const args = call.args.map((argument) => scope.at(argument));
  const [first] = args;
  if (call.receiver.getText() === 'Object') return first && elementsOfObject(first, call.name);
  if (KEEPS_ITEMS.test(call.name)) return spread(receiver);
  switch (call.name) {
    case 'concat':
      return [receiver, ...args].flatMap(spread);
    case 'filter':
      return first && filtered(spread(receiver), first);
    case 'map':
      return first && mapped(receiver, first);
    case 'flatMap':
      return first && mapped(receiver, first)?.flatMap(spread);
    default:
      return undefined;
  }
}

function elementsOfObject(object: Expression, method: string): Expression[] | undefined {
  if (!/^(keys|values|entries)$/.test(method)) return undefined;
  const entries = object.entries();
  if (!entries) return undefined;
  return [...entries].map(([text, { key, value }]) => {
    if (method === 'values') return value;
    const name = object.knownAs({ text }, key);
    return method === 'keys' ? name : object.knownAs({ elements: [name, value] }, key);
  });
}

/** Which elements a test keeps is known only at run time, so all of them count. */
function filtered(elements: readonly Expression[], test: Expression): Expression[] {
  if (test.node.getText() !== 'Boolean') test.notes.conditional(test.place);
  return [...elements];
}

function mapped(list: Expression, transform: Expression): Expression[] | undefined {
  const results = spread(list)
    .flatMap((element) => element.branches())
    .map((element) => transform.call([element]));
  return results.every((result) => result !== undefined) ? results : undefined;
}
