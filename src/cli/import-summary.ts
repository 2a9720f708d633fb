import type { Code } from '../diagnostics/codes.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { Imported } from '../import/index.ts';
import { displayPath } from '../source/file-error.ts';
import { countOf, printable } from './terminal.ts';

/** A terminal shows the end of the output, so what may be a lost screen comes last. */
const LIGHTEST_FIRST: readonly Code[] = [
  'imported-differently',
  'not-imported',
  'unreadable-code',
  'not-reached',
];

export function lightestFirst(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const weightOf = ({ code }: Diagnostic): number => LIGHTEST_FIRST.indexOf(code);
  return diagnostics.toSorted((a, b) => weightOf(a) - weightOf(b));
}

/** The count that an import ends with. */
export function importSummary(imported: Imported, diagnostics: readonly Diagnostic[]): string {
  const { routerName, entry, unreadCount } = imported;
  const unreachedCount = diagnostics.filter(({ code }) => code === 'not-reached').length;
  const otherCount = diagnostics.length - unreachedCount - unreadCount;
  const unreached = `${unreachedCount} of the project's screens or routes, listed last above`;
  const unread = `${countOf(unreadCount, 'place')} that may hide a route or a param`;
  return [
    `Imported ${routerName} from ${printable(displayPath(entry))}.`,
    `  Found:        ${destinationsOf(imported)}`,
    `  Not reached:  ${unreachedCount === 0 ? 'none' : unreached}`,
    `  Not read:     ${unreadCount === 0 ? 'none' : unread}`,
    `  Differences:  ${otherCount === 0 ? 'none' : countOf(otherCount, 'warning')}`,
  ].join('\n');
}

function destinationsOf({ app: { routes, sheets, destinations } }: Imported): string {
  const kinds = `${countOf(routes.length, 'route')}, ${countOf(sheets.length, 'sheet')}`;
  const paths = countOf(destinations.flatMap((it) => it.paths).length, 'path');
  return `${countOf(destinations.length, 'destination')} (${kinds}), with ${paths}`;
}
