import { createDestination } from '../../../templates/typescript/links/destination.ts';
import type { LinkParts } from '../../../templates/typescript/links/link-parts.ts';
import type { AnyDestination, AnyParams } from '../../../templates/typescript/links/spec.ts';
import type { App, Destination } from '../../model/app.ts';
import { destinationSpecOf } from '../../model/link-specs.ts';
import { Matcher } from '../matcher.ts';
import { hasCodec, textsFor } from '../pattern-params.ts';
import { type Miss, missExplainer } from './explain-miss.ts';
import { type IgnoredPart, ignoredPageQuery, ignoredParts } from './ignored-parts.ts';

/** What a link opens, and where. */
export interface Hit {
  readonly destination: AnyDestination;
  /** The path that matched, as the manifest writes it. */
  readonly path: string;
  /** Null where the current tab stays. */
  readonly tab: string | null;
  /** The tab's routes from its root up. Null where a sheet opens over the stack as it is. */
  readonly stack: readonly AnyDestination[] | null;
  /** For a route with `open: push`. `tab` and `stack` then hold only before the router's first change. */
  readonly open?: 'push';
  readonly guards: readonly { readonly name: string; readonly otherwise: string }[];
  readonly ignored: readonly IgnoredPart[];
  /** The params whose text only the app's codec can check. Absent if there are none. */
  readonly unchecked?: readonly string[];
}

/** This is also what `resolve --json` prints. */
export type Resolution = { readonly link: string } & (
  | Hit
  | (Miss & { readonly destination: null })
);

export function linkResolver(app: App): (link: string) => Resolution {
  const matcher = new Matcher(app);
  const explainMiss = missExplainer(matcher);
  return (link) => {
    const match = matcher.match(link);
    if (!match) return { link, destination: null, ...explainMiss(link) };
    const { pattern } = match;
    const { destination, source, spec } = pattern;
    const parts = matcher.partsFor(pattern, link) as LinkParts;
    const unchecked = spec.params
      .filter(
        (param) => hasCodec(param) && textsFor(matcher.links, param, pattern, parts).length > 0,
      )
      .map(({ name }) => name);
    const tab = destination.tab ?? (app.hasTabBar ? undefined : app.tabs[0]);
    return {
      link,
      destination: match.value,
      path: source.written,
      tab: tab?.name.id ?? null,
      stack: stackOf(destination, match.value.params, tab?.root),
      ...(destination.kind === 'route' && destination.opensByPush && { open: 'push' }),
      guards: destination.guards.map(({ name, otherwise }) => ({
        name: name.id,
        otherwise: otherwise.name.id,
      })),
      ignored: [...ignoredPageQuery(link, parts), ...ignoredParts(pattern, parts)],
      ...(unchecked.length > 0 && { unchecked }),
    };
  };
}

function stackOf(
  opened: Destination,
  openedParams: AnyParams,
  root: Destination | undefined,
): Hit['stack'] {
  if (opened.kind === 'sheet' && !opened.parent) return null;
  const topFirst: AnyDestination[] = [];
  // Each parent takes its params from its child, by name.
  let params = openedParams;
  for (let current: Destination | undefined = opened; current; current = current.parent) {
    const value = createDestination(destinationSpecOf(current), params);
    if (current.kind === 'route') topFirst.push(value);
    params = value.params;
  }
  if (root && topFirst.at(-1)?.name !== root.name.id) {
    topFirst.push(createDestination(destinationSpecOf(root)));
  }
  return topFirst.reverse();
}
