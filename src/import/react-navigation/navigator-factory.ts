import { Node } from 'ts-morph';
import { quote } from '../../diagnostics/diagnostic.ts';
import { placeOf } from '../../targets/typescript/project.ts';
import type { Expression } from '../code/expression.ts';
import { calleeName, libraryName, openingTag } from '../code/syntax.ts';
import { type Navigator, navigatorKind } from './screen-tree.ts';

const KNOWN_FACTORY = /^create(Native|Material)?(Stack|BottomTab|TopTab|Drawer)Navigator$/;

/** The call that made the `Stack` of `<Stack.Navigator>`. */
export function factoryOf(element: Expression): Node | undefined {
  const tag = openingTag(element.node)?.getTagNameNode();
  // As in `const { Navigator } = createStackNavigator()`.
  const variable = tag?.getSymbol()?.getValueDeclaration()?.getParent()?.getParent();
  const destructured = Node.isVariableDeclaration(variable) ? variable.getInitializer() : undefined;
  const made = Node.isPropertyAccessExpression(tag) ? tag.getExpression() : destructured;
  const steps = made ? element.at(made).steps() : [];
  return steps.map(({ node }) => node).find((node) => navigatorKind(calleeName(node)));
}

export function kindOf(element: Expression, factory: Node | undefined): Navigator['kind'] {
  // Without its factory, the name of `<Tabs.Navigator>` is the only sign.
  const name = factory ? calleeName(factory) : `create${ownerName(element.node)}Navigator`;
  const kind = navigatorKind(name) ?? 'stack';
  if (factory && !KNOWN_FACTORY.test(name)) {
    element.notes.changed(
      placeOf(factory),
      `navgen does not know ${quote(name)}, and takes it for a ${kind === 'stack' ? 'stack' : 'tab'} navigator.`,
      'If it presents its screens, move them to "sheets" in the manifest.',
    );
  }
  return element.get('tabBarPosition')?.text() === 'bottom' ? 'tabs' : kind;
}

/** The `Stack` of `<Stack.Navigator>`. */
export function ownerName(element: Node): string {
  const tag = openingTag(element)?.getTagNameNode();
  return Node.isPropertyAccessExpression(tag) ? libraryName(tag.getExpression()) : '';
}
