import { buildLink } from '../links/link-builder.ts';
import { textUpTo } from '../links/link-text.ts';
import { ownAddress } from '../links/own-address.ts';
import { linkAt, pathAt, type Site } from '../links/site.ts';
import type { AnyDestination, DestinationSpec } from '../links/spec.ts';
import { queryKey } from '../links/values.ts';
import type { State } from '../router/api.ts';
import type { RouterSpec } from '../router/draft.ts';
import { sameDestination, shownDestinations } from '../router/state.ts';

/** The parts of an address that mean nothing to its destination, such as `utm_source=mail`. */
export interface Extras {
  readonly queryPairs: readonly string[];
  /** With its `#`, or empty. */
  readonly fragment: string;
}

/** The destination's path on this site, or nothing if it has none. */
export function pathTo(
  spec: RouterSpec,
  site: Site,
  destination?: AnyDestination,
): string | undefined {
  return destination && ownAddress(spec.links, site, specOf(spec, destination), destination);
}

/** The whole link of a destination, for one that has no path on this site. */
export function outsideLinkTo(spec: RouterSpec, destination?: AnyDestination): string | undefined {
  if (!destination) return undefined;
  try {
    return buildLink(spec.links, specOf(spec, destination), destination);
  } catch {
    // It has no path, or a value that no link can carry.
    return undefined;
  }
}

/** A link that the router opens as that destination. */
export function linkTo(
  spec: RouterSpec,
  site: Site,
  destination?: AnyDestination,
): string | undefined {
  const path = pathTo(spec, site, destination);
  return path === undefined ? outsideLinkTo(spec, destination) : site.linkStart + path;
}

function specOf(
  { hierarchy }: RouterSpec,
  destination?: AnyDestination,
): DestinationSpec | undefined {
  return destination && hierarchy.findSpec(destination.name);
}

/** The path of the topmost destination that has one. */
export function topPath(spec: RouterSpec, site: Site, state: State): string | undefined {
  for (const destination of shownDestinations(state).reverse()) {
    const path = pathTo(spec, site, destination);
    if (path !== undefined) return path;
  }
  return undefined;
}

/**
 * The link that the address bar stands for. Empty if it is outside the base path. It has the
 * fragment only if the destination reads that, so that a jump to an anchor is no navigation.
 */
export function currentLink(spec: RouterSpec, site: Site): string {
  const link = linkAt(spec, site, location);
  const short = withoutFragment(site, link);
  if (short === link) return link;
  return isFragmentIgnored(spec, link, short) ? short : link;
}

/** Whether no param reads a link's fragment. `short` is the link without that fragment. */
export function isFragmentIgnored(spec: RouterSpec, link: string, short: string): boolean {
  return sameDestination(spec.hierarchy, spec.parseLink(short), spec.parseLink(link));
}

/** The fragment of the address bar's path, with its `#`. On a hash site it is the second one. */
export function currentFragment(spec: RouterSpec, site: Site): string {
  return fragmentOf(pathAt(spec.links, site, location));
}

/** All from the first `#` on. Empty if there is none. */
export function fragmentOf(address: string): string {
  return address.slice(textUpTo(address, '#').length);
}

/** A prefix's own `#` stays. */
function withoutFragment({ linkStart }: Site, link: string): string {
  const fragmentStart = link.indexOf('#', linkStart.length);
  return fragmentStart < 0 ? link : link.slice(0, fragmentStart);
}

/** What the address bar has beyond `link`'s destination: its params, and its paths' fixed pairs. */
export function currentExtras(spec: RouterSpec, site: Site, link: string): Extras {
  const { params = [], paths = [] } = specOf(spec, spec.parseLink(link)) ?? {};
  const keys = [
    ...params.filter(({ inFragment }) => !inFragment).map(queryKey),
    ...paths.flatMap(({ query = [] }) => query.map(({ key }) => key)),
  ];
  const isExtra = (pair: string): boolean =>
    pair !== '' && !keys.some((key) => new URLSearchParams(pair).has(key));
  const beforeFragment = textUpTo(pathAt(spec.links, site, location), '#');
  const query = beforeFragment.slice(textUpTo(beforeFragment, '?').length + 1);
  const readsFragment = withoutFragment(site, link) !== link;
  return {
    queryPairs: query.split('&').filter(isExtra),
    fragment: readsFragment ? '' : currentFragment(spec, site),
  };
}

/** A path's own fragment takes the place of an extra one. */
export function withExtras(path: string, { queryPairs, fragment }: Extras): string {
  const start = textUpTo(path, '#');
  const end = fragmentOf(path) || fragment;
  if (queryPairs.length === 0) return start + end;
  const separator = start.includes('?') ? '&' : '?';
  return start + separator + queryPairs.join('&') + end;
}
