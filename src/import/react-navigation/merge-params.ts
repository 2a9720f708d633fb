import { quote } from '../../diagnostics/diagnostic.ts';
import type { DraftParam, Screen } from '../draft.ts';
import { isRequired } from '../draft.ts';
import type { Notes } from '../notes.ts';
import { UNKNOWN } from './param-types.ts';

const HELP = 'Check it against the view, and mend it in the manifest if need be.';

/** Adds what another navigator says of a screen's params. Every call that either allows stays valid. */
export function mergeParams(screen: Screen, other: Screen, notes: Notes): void {
  const areBothListed = screen.listedParams !== undefined && other.listedParams !== undefined;
  for (const name of new Set([...screen.params.keys(), ...other.params.keys()])) {
    const first = screen.params.get(name);
    const second = other.params.get(name);
    const param = first && first.type !== UNKNOWN ? first : (second ?? first);
    if (!param) continue;
    const subject = `The param lists of ${quote(screen.name)} disagree about`;
    const optional = areBothListed ? !isRequired(first) || !isRequired(second) : param.optional;
    screen.params.set(name, optional ? { ...param, optional } : param);
    if (!areBothListed) continue;
    if (first && second && differInType(first, second)) {
      screen.params.set(name, { ...first, optional: Boolean(optional), rival: second });
      notes.diagnostics.warn({
        code: 'imported-differently',
        place: second.place,
        message: `${subject} the type of ${quote(name)}, and this one is not imported.`,
        help: HELP,
        related: { place: first.place, message: 'This one is.' },
      });
    } else if (isRequired(first) !== isRequired(second)) {
      const required = (isRequired(first) ? first : second) ?? param;
      notes.changed(
        required.place,
        `${subject} whether it needs ${quote(name)}, so that is optional.`,
        HELP,
      );
    }
  }
  if (!other.listedParams) return;
  screen.listedParams = new Set([...(screen.listedParams ?? []), ...other.listedParams]);
}

function differInType(a: DraftParam, b: DraftParam): boolean {
  if (a.type === UNKNOWN || b.type === UNKNOWN) return false;
  const definition = ({ type, isList = false }: DraftParam): string =>
    JSON.stringify([isList, typeof type === 'string' ? type : { ...type, name: '' }]);
  return definition(a) !== definition(b);
}
