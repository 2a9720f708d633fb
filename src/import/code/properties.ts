import {
  type EnumMember,
  type JsxAttributeLike,
  Node,
  type ObjectLiteralElementLike,
} from 'ts-morph';
import type { Expression } from './expression.ts';
import type { Entry } from './known.ts';
import { entriesFromPairs } from './lists.ts';
import { isUndefined, methodCall, openingTag } from './syntax.ts';

type Member = ObjectLiteralElementLike | JsxAttributeLike | EnumMember;

/** Which properties the caller reads. A condition that decides only others is not reported. */
export type Wanted = (name: string) => boolean;

/** The properties or attributes of code that has been resolved, with spreads filled in. */
export function entriesOf(owner: Expression, wanted: Wanted): Map<string, Entry> | undefined {
  const { node, known } = owner;
  if (known || owner.isTooDeep) return known?.entries && new Map(known.entries);
  if (Node.isCallExpression(node)) return entriesOfCall(owner, wanted);
  const members = membersOf(node);
  if (!members) return undefined;
  const entries = new Map<string, Entry>();
  for (const member of members) {
    if (Node.isSpreadAssignment(member) || Node.isJsxSpreadAttribute(member)) {
      addSpread(entries, owner.at(member.getExpression()), wanted);
      continue;
    }
    const key = member.getNameNode();
    const name = keyText(key, owner);
    const value = owner.at(valueNodeOf(member, key));
    if (name === undefined) continue;
    if (isUndefined(value.node)) entries.delete(name);
    else entries.set(name, { key, value });
  }
  return entries;
}

function membersOf(node: Node): readonly Member[] | undefined {
  if (Node.isObjectLiteralExpression(node)) return node.getProperties();
  return Node.isEnumDeclaration(node) ? node.getMembers() : openingTag(node)?.getAttributes();
}

function addSpread(entries: Map<string, Entry>, source: Expression, wanted: Wanted): void {
  const { notes } = source;
  for (const { value, conditions } of source.outcomes()) {
    const added = value.entries(wanted) ?? notes.unreadable(value.place, 'this spread');
    for (const [name, entry] of added ?? []) entries.set(name, entry);
    if (![...(added?.keys() ?? [])].some(wanted)) continue;
    for (const place of conditions) notes.conditional(place);
  }
}

function entriesOfCall(scope: Expression, wanted: Wanted): Map<string, Entry> | undefined {
  const call = methodCall(scope.node);
  if (call?.receiver.getText() !== 'Object') return undefined;
  const args = call.args.map((argument) => scope.at(argument));
  if (call.name === 'fromEntries') return args[0] && entriesFromPairs(args[0]);
  if (call.name !== 'assign') return undefined;
  const entries = new Map<string, Entry>();
  for (const source of args) addSpread(entries, source, wanted);
  return entries;
}

function keyText(key: Node, scope: Expression): string | undefined {
  if (Node.isComputedPropertyName(key)) {
    return scope.at(key.getExpression()).textOrReport('this key');
  }
  return Node.isStringLiteral(key) ? key.getLiteralValue() : key.getText();
}

/** A method, and an attribute such as the `index` of `<Route index>`, are their own value. */
function valueNodeOf(member: Node, key: Node): Node {
  if (Node.isShorthandPropertyAssignment(member)) return key;
  const canHaveValue =
    Node.isPropertyAssignment(member) || Node.isJsxAttribute(member) || Node.isEnumMember(member);
  return (canHaveValue ? member.getInitializer() : undefined) ?? member;
}
