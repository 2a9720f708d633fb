import { type BindingElement, type CallExpression, Node } from 'ts-morph';
import { placeOf } from '../../targets/typescript/project.ts';
import { changesTo, onlyValueOfField } from './changes.ts';
import type { Expression } from './expression.ts';
import { elementsOf } from './lists.ts';
import { rearranged } from './rearranged.ts';
import { calleeName, declarationOf, isFunction, isRest, writtenChildren } from './syntax.ts';

/** Calls that give back their argument, as far as routes go. */
const TRANSPARENT_CALL =
  /^(freeze|useCallback|createRoutesFrom(Elements|Children)|create\w+Screen)$/;

/** Follows one name, member or call. Undefined if there is nothing to follow. */
export function valueBehind(code: Expression): Expression | undefined {
  const { node } = code;
  if (Node.isIdentifier(node)) return declaredValue(declarationOf(node), code);
  if (Node.isCallExpression(node)) return resultOf(node, code);
  if (Node.isElementAccessExpression(node)) {
    const index = node.getArgumentExpression();
    const key = index && code.at(index).literal();
    const owner = code.at(node.getExpression());
    if (typeof key === 'number') return elementsOf(owner)?.[key];
    return typeof key === 'string' ? memberOf(owner, key) : undefined;
  }
  if (!Node.isPropertyAccessExpression(node)) return undefined;
  // If the owner is no object literal, it may be a class or a module.
  return (
    memberOf(code.at(node.getExpression()), node.getName()) ??
    declaredValue(declarationOf(node.getNameNode()), code)
  );
}

/** Whether code stands for a property that a known object lacks. */
export function isAbsent(code: Expression): boolean {
  return code.steps().some((step) => {
    const { node } = step;
    if (Node.isPropertyAccessExpression(node)) {
      return lacks(step.at(node.getExpression()), node.getName());
    }
    const element = Node.isIdentifier(node) ? declarationOf(node) : undefined;
    if (!Node.isBindingElement(element) || element.hasInitializer() || isRest(element))
      return false;
    return lacks(declaredValue(element.getParent().getParent(), step), propertyOf(element));
  });
}

/** An element that serves as a component's props has its children too. */
function memberOf(owner: Expression, name: string): Expression | undefined {
  const value = owner.resolved();
  if (name !== 'children' || !Node.isJsxElement(value.node)) return value.get(name);
  const elements = writtenChildren(value.node).map((child) => value.at(child));
  return elements.length === 1 ? elements[0] : value.knownAs({ elements }, value.node);
}

function declaredValue(declaration: Node | undefined, use: Expression): Expression | undefined {
  if (!declaration || declaration.getSourceFile().isDeclarationFile()) return undefined;
  if (Node.isParameterDeclaration(declaration) || Node.isBindingElement(declaration)) {
    const value = Node.isBindingElement(declaration)
      ? destructured(declaration, use)
      : use.argumentFor(declaration);
    if (value) reportChanges(declaration, use);
    return value;
  }
  if (Node.isExportAssignment(declaration)) {
    return use.following(declaration, declaration.getExpression());
  }
  const isItsOwnValue =
    isFunction(declaration) ||
    Node.isClassDeclaration(declaration) ||
    Node.isEnumDeclaration(declaration);
  if (isItsOwnValue) return use.following(declaration, declaration);
  const initializer = initializerOf(declaration, use.node);
  if (!initializer) return undefined;
  // Setting a property of a function, such as its `displayName`, changes no route.
  if (!isFunction(initializer)) reportChanges(declaration, use);
  return use.following(declaration, initializer);
}

function reportChanges(variable: Node, { notes }: Expression): void {
  for (const change of changesTo(variable)) notes.unreadable(placeOf(change), 'what this changes');
}

function initializerOf(declaration: Node, use: Node): Node | undefined {
  const isConstant =
    Node.isVariableDeclaration(declaration) ||
    Node.isEnumMember(declaration) ||
    (Node.isPropertyDeclaration(declaration) && declaration.isStatic());
  if (isConstant) return declaration.getInitializer();
  // A field counts only inside its class, since what other code does to it is not searched for.
  const isOwnField =
    Node.isPropertyAccessExpression(use) && Node.isThisExpression(use.getExpression());
  return isOwnField ? onlyValueOfField(declaration) : undefined;
}

function destructured(element: BindingElement, use: Expression): Expression | undefined {
  const pattern = element.getParent();
  const source = declaredValue(pattern.getParent(), use);
  if (!source) return undefined;
  const siblings: readonly Node[] = pattern.getElements();
  if (Node.isArrayBindingPattern(pattern)) {
    return isRest(element) ? undefined : elementsOf(source)?.[siblings.indexOf(element)];
  }
  const entries = source.entries(() => false);
  if (!isRest(element)) {
    const fallback = entries && element.getInitializer();
    return memberOf(source, propertyOf(element)) ?? (fallback && use.at(fallback));
  }
  for (const other of pattern.getElements()) {
    if (other !== element) entries?.delete(propertyOf(other));
  }
  return entries && use.knownAs({ entries }, element);
}

function resultOf(call: CallExpression, code: Expression): Expression | undefined {
  const generated = code.notes.generatedText(code);
  if (generated !== undefined) return code.knownAs({ text: generated }, call);
  const args = call.getArguments().map((argument) => code.at(argument));
  const name = calleeName(call);
  if (/^use(Memo|Computed)$/.test(name)) return args[0]?.call([]);
  const callee = code.at(call.getExpression()).resolved();
  const result = rearranged(code, callee, args) ?? callee.call(args);
  return result ?? (TRANSPARENT_CALL.test(name) ? args[0] : undefined);
}

function lacks(owner: Expression | undefined, key: string): boolean {
  const isObject = Node.isObjectLiteralExpression(owner?.resolved().node);
  return isObject && owner?.entries(() => false)?.has(key) === false;
}

function propertyOf(element: BindingElement): string {
  return (element.getPropertyNameNode() ?? element.getNameNode()).getText();
}
