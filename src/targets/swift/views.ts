import type { Destination } from '../../model/app.ts';
import { type Part, viewImports } from './files.ts';
import { kindsOf } from './kinds.ts';
import { paramVariable } from './names.ts';
import { isTypeName, viewOf } from './references.ts';
import { enumImports } from './routes-module.ts';
import type { Context } from './settings.ts';
import { type Case, switchOver } from './switches.ts';
import { block, list, spaced } from './syntax.ts';
import { binding, boundArguments } from './type-text.ts';
import { type Use, variablesIn } from './view-call.ts';

/**
 * Each destination's view. The app's own code stands in these switches, so all that they add to its
 * scope is the params, and names that start with "navgen". An extension of a nested type does not
 * see the members of the outer one.
 */
export function viewsPart(context: Context): Part {
  const { typePrefix } = context.target;
  const table = `${typePrefix}NavgenTable`;
  const over = { subject: 'navgenDestination', returns: 'any View', partName: 'navgenPart' };
  const subscripts = kindsOf(context).map(({ type, destinations }) =>
    block(
      `@MainActor fileprivate static subscript(${over.subject}: ${type}) -> any View`,
      switchOver(over, destinations, (it) => viewCase(context, it)),
    ),
  );
  const lines = spaced([
    block(`extension ${table}`, [
      "/// Has no named member, which would hide one of the app's names from a view's call.",
      'fileprivate enum NavgenViews {}',
    ]),
    [
      '// These switches stay out of `ViewBuilder`, which takes minutes to compile a large one.',
      ...block(`extension ${table}.NavgenViews`, spaced(subscripts)),
    ],
  ]);
  const used = ['Destination', 'Route', 'SheetDestination'].map((it) => typePrefix + it);
  return {
    imports: [...viewImports(context), ...enumImports(context, used)],
    body: lines.join('\n'),
  };
}

function viewCase(context: Context, destination: Destination): Case {
  if (destination.kind === 'sheet' && destination.alert) {
    return { ...binding(context, destination, []), body: ['return SwiftUI.EmptyView()'] };
  }
  const view = viewOf(destination).value;
  if (!isTypeName(view)) return callCase(context, destination, view);
  return {
    ...binding(context, destination, destination.params),
    body: list(3, `return ${view}(`, boundArguments(destination), ')'),
  };
}

/** Swift warns of a variable that is bound and not used. */
function callCase(context: Context, destination: Destination, call: string): Case {
  const uses = variablesIn(call);
  const useOf = (variable: string): Use | undefined => uses.get(variable.replaceAll('`', ''));
  const used = destination.params.filter((param) => useOf(paramVariable(param)));
  const perhapsUnused = used.map(paramVariable).filter((it) => useOf(it) === 'in-closure');
  return {
    ...binding(context, destination, used),
    body: [...perhapsUnused.map((variable) => `_ = ${variable}`), `return ${call.trim()}`],
  };
}
