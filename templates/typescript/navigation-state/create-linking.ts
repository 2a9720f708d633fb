import { getActionFromState, type LinkingOptions } from '@react-navigation/native';
import { textUpTo } from '../links/link-text.ts';
import { ownAddress } from '../links/own-address.ts';
import { linkAt, type Page, plainSite, type Site, type SiteLinks, siteOf } from '../links/site.ts';
import type { AnyDestination, LinkSpec } from '../links/spec.ts';
import { configuredState, type Nesting, pushAction } from './configured-state.ts';
import { openedState } from './opened-state.ts';
import { destinationAt, type NavigatorSpec, routesFromTop, type State } from './state.ts';

export type Linking = Required<
  Pick<
    LinkingOptions<object>,
    'prefixes' | 'getStateFromPath' | 'getPathFromState' | 'getActionFromState'
  >
>;

/** The action of a link that arrives while the app runs. The ready navigator reads `opens`. */
export interface LinkAction {
  readonly opens?: AnyDestination | undefined;
}

/** React Navigation's own type for what navgen calls a `State`. */
type LinkedState = ReturnType<Linking['getStateFromPath']>;
type LinkedAction = ReturnType<Linking['getActionFromState']>;

const STARTS_WITH_SCHEME = /^[a-z][a-z\d+.-]*:/i;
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
  const link = originalLink(path);
  return link.startsWith('/') ? site.linkStart + link : link;
}

/** Undoes what React Navigation does to a link: it joins slashes, and drops a leading one. */
function originalLink(path: string): string {
  if (path.startsWith('/')) return path;
  return STARTS_WITH_SCHEME.test(path) ? path.replace(SCHEME_AND_ONE_SLASH, '$1://') : `/${path}`;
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
