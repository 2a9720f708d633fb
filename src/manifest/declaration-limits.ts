import { quote } from '../diagnostics/diagnostic.ts';
import { type Budget, LIMITS, LimitExceeded } from './limits.ts';
import { allSegmentsOf, patternCount } from './path-pattern.ts';
import type { DestinationDeclaration } from './read-destination.ts';
import type { PathDeclaration } from './read-path.ts';
import type { YamlEntry, YamlNode } from './yaml/node.ts';

// A name or a path costs the checks and the targets far more than it cost to read.
// These limits bound that later work.

/** Refuses a long list or map in a destination or in a section of settings, before it is read. */
export function limitListsIn(entry: YamlEntry): void {
  const inner = entry.value.kind === 'map' ? entry.value.entries : [];
  for (const { key, value } of [entry, ...inner]) {
    if (sizeOf(value) <= LIMITS.listItems) continue;
    throw new LimitExceeded({
      code: 'limit',
      place: key.place,
      message: `${quote(key.value)} has more than 20,000 entries.`,
      help: 'Let a param or a wildcard stand for many of them, or share them among several routes.',
    });
  }
}

/** Counts a type's name and its values, before they are read. */
export function spendOnType({ key, value }: YamlEntry, budget: Budget): void {
  budget.spend('names', 1 + sizeOf(value), key.place);
}

export function spendOnDestination(destination: DestinationDeclaration, budget: Budget): void {
  const { name, params, formerly, paths, alert } = destination;
  const paramNames = new Set(params.map((param) => param.name.value));
  for (const path of paths) for (const written of path.names.values()) paramNames.add(written);
  const buttonCount = alert?.buttons.length ?? 0;
  budget.spend('names', paramNames.size + formerly.length + buttonCount, name.place);
  for (const path of paths) spendOnPath(path, paramNames.size, budget);
}

/** A pattern holds its segments and pairs, and the place of each of its destination's params. */
export function spendOnPath(path: PathDeclaration, paramCount: number, budget: Budget): void {
  const pairCount = (path.query?.length ?? 0) + (path.fragment?.query?.length ?? 0);
  const parts = allSegmentsOf(path).length + pairCount + paramCount;
  budget.spend('patternParts', patternCount(path) * parts, path.place);
}

function sizeOf(node: YamlNode): number {
  if (node.kind === 'scalar') return 0;
  return node.kind === 'list' ? node.items.length : node.entries.length;
}
