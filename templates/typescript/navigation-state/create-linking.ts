import { getActionFromState, type LinkingOptions } from '@react-navigation/native';
import { textUpTo } from '../links/link-text.ts';
import { ownAddress } from '../links/own-address.ts';
import { linkAt, type Page, plainSite, type Site, type SiteLinks, siteOf } from '../links/site.ts';
import type { AnyDestination, LinkSpec } from '../links/spec.ts';
import { configuredState, type Nesting, pushAction } from './configured-state.ts';
import { openedState } from './opened-state.ts';
import { destinationAt, type NavigatorSpec, routesFromTop, type State } from './state.ts';

type Member = 'prefixes' | 'getStateFromPath' | 'getPathFromState' | 'getActionFromState';

export type Linking = { [Name in Member]: NonNullable<LinkingOptions<object>[Name]> };

/** The action of a link that arrives while the app runs. The ready navigator reads `opens`. */
export interface LinkAction {
  readonly opens?: AnyDestination | undefined;
}

/** React Navigation's own type for what navgen calls a `State`. */
type LinkedState = ReturnType<Linking['getStateFromPath']>;
type LinkedAction = ReturnType<Linking['getActionFromState']>;

const STARTS_WITH_SCHEME = /^[a-z][a-z\d+.-]*:/i;
const SLASH_AND_SCHEME = /^\/([a-z][a-z\d+.-]*):(\/?)/i;
const SCHEME_AND_ONE_SLASH = /^([^:]+):\/(?!\/)/;

export function linkingFor(
  spec: NavigatorSpec,
  parseLink: (link: string) => AnyDestination | undefined,
): Linking {
  const destinationsByState = new WeakMap<object, AnyDestination>();
  let lastTopKey: string | undefined;
  return {
    // React Navigation hands on every link, and navgen's parser checks the prefix.
    prefixes: [''],
    getStateFromPath(path, config) {
      const destination = parseLink(linkFor({ ...spec, parseLink }, path));
      if (!destination) return undefined;
      const state = config?.screens
        ? configuredState(spec, destination, config as Nesting)
        : openedState(spec, destination);
      if (state) destinationsByState.set(state, destination);
      return state as LinkedState;
    },
    getPathFromState(state) {
      const path = topPath(spec, state);
      // The state for a link's href has no keys.
      const key = routesFromTop(spec, state)[0]?.key;
      const staysOnRoute = key !== undefined && key === lastTopKey;
      lastTopKey = key ?? lastTopKey;
      // While the route stays, React Navigation appends the fragment that the address bar has.
      return staysOnRoute && addressBar()?.hash ? textUpTo(path, '#') : path;
    },
    getActionFromState(state, config) {
      const destination = destinationsByState.get(state);
      const action =
        destination && spec.pushedByLinks?.includes(destination.name)
          ? (pushAction(spec, destination, (config ?? {}) as Nesting) as LinkedAction)
          : getActionFromState(state, config);
      const link: LinkAction = { opens: config?.screens ? undefined : destination };
      return action && { ...action, ...link };
    },
  };
}

function linkFor(app: SiteLinks, path: string): string {
  const page = addressBar();
  const site = currentSite(app.links);
  // On the web, React Navigation hands on the address without its origin and its fragment.
  if (page && path === page.pathname + page.search) return linkAt(app, site, page);
  const link = originalLink(app.links, path);
  return link.startsWith('/') ? site.linkStart + link : link;
}

/**
 * Undoes what React Navigation does to a link. It joins slashes. Version 7 then drops a leading
 * slash, and version 8 adds one, so that `shop://bag` comes as `/shop:/bag`.
 */
function originalLink(links: LinkSpec, path: string): string {
  const link = hasSlashBeforeScheme(links, path) ? path.slice(1) : path;
  if (link.startsWith('/')) return link;
  return STARTS_WITH_SCHEME.test(link) ? link.replace(SCHEME_AND_ONE_SLASH, '$1://') : `/${link}`;
}

/** `/shop:bag` is a link if the app has that scheme, while `/isbn:123` is a path. */
function hasSlashBeforeScheme({ prefixes }: LinkSpec, path: string): boolean {
  const [, scheme, slashAfter] = SLASH_AND_SCHEME.exec(path) ?? [];
  if (scheme === undefined) return false;
  const isOwn = prefixes.listed.some(({ origin }) => origin.scheme === scheme.toLowerCase());
  return isOwn || slashAfter === '/';
}

function currentSite(links: LinkSpec): Site {
  const page = addressBar();
  return page ? siteOf(links, page, '') : plainSite('');
}

/** A device has none. */
function addressBar(): Page | undefined {
  return (globalThis as { location?: Page }).location;
}

/** The address of the top destination that has one. */
function topPath(spec: NavigatorSpec, state: State): string {
  const site = currentSite(spec.links);
  for (const route of routesFromTop(spec, state)) {
    const destination = destinationAt(spec, route);
    const found = spec.hierarchy.findSpec(route.name);
    const path = destination && ownAddress(spec.links, site, found, destination);
    if (path !== undefined) return site.addressStart + path;
  }
  return `${site.addressStart}/`;
}
