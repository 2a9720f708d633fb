import { isRequired } from '../../../templates/typescript/links/values.ts';
import { listOf, quote } from '../../diagnostics/diagnostic.ts';
import type { Destination } from '../../model/app.ts';
import type { DestinationPattern } from '../matcher.ts';
import { isHeld } from '../pattern-params.ts';

const NEEDS_NO_QUOTES = /^[\w/][\w/:.*@-]*$/;

/** How to make the links of an earlier pattern work again. */
export function keepPathHelp(
  pattern: DestinationPattern,
  successor: Destination | undefined,
): string {
  const oldPath = pattern.source.written;
  if (!successor) {
    return `Give the destination that replaces it "formerly: [${pattern.destination.name.written}]", and ${quote(oldPath)} as a further path if it lacks that.`;
  }
  if (successor.kind === 'sheet' && successor.alert) {
    return `No link opens an alert. Give it another name, and keep ${quote(successor.name.written)} as a screen with the path ${quote(oldPath)}.`;
  }
  const paths = new Set([...successor.paths.map(({ written }) => written), oldPath]);
  const help = `Keep the old path after the new: path: [${[...paths].map(asYamlItem).join(', ')}]`;
  const lacking = paramsNotGiven(pattern, successor);
  if (lacking.length === 0) return help;
  return `${help}. It lacks ${listOf(lacking, 'and')}: rename its params to match, or make them optional in the first path and under "params".`;
}

/** The names of the successor's required params that the pattern's links may have no value for. */
function paramsNotGiven(pattern: DestinationPattern, successor: Destination): string[] {
  const alwaysGiven = pattern.spec.params
    .filter((param) => isRequired(param) || isHeld(pattern, param))
    .map(({ name }) => name);
  return successor.params
    .filter(({ name, presence }) => presence === 'required' && !alwaysGiven.includes(name.id))
    .map(({ name }) => name.written);
}

function asYamlItem(path: string): string {
  return NEEDS_NO_QUOTES.test(path) ? path : JSON.stringify(path);
}
