import type { Hierarchy } from './hierarchy.ts';
import { type LinkParts, splitLink } from './link-parts.ts';
import { cutLink } from './link-text.ts';
import { matchOrigin, type Origin } from './origin.ts';
import { originOf } from './prefixes.ts';
import type { AnyDestination, LinkSpec, Prefix } from './spec.ts';

/** The parts of a browser's `location` that make a link. */
export type Page = Readonly<Record<'origin' | 'pathname' | 'search' | 'hash', string>>;

/** How the addresses of the web site that an app runs on stand for its links. */
export interface Site {
  /** With no slash at its end. */
  readonly basePath: string;
  /** What an address has before a path: the base path, or the page and its prefix's `#`. */
  readonly addressStart: string;
  /** What a link needs before a path, to carry the host's param. Empty if there is none. */
  readonly linkStart: string;
  readonly hostParam: { readonly name: string; readonly text: string } | undefined;
}

export interface SiteLinks {
  readonly links: LinkSpec;
  readonly hierarchy: Hierarchy;
  readonly parseLink: (link: string) => AnyDestination | undefined;
}

/** A site whose addresses are bare paths below the base path. */
export function plainSite(basePath: string): Site {
  return { basePath, addressStart: basePath, linkStart: '', hostParam: undefined };
}

export function siteOf(links: LinkSpec, page: Page, basePath: string): Site {
  const parts = partsByOwnPrefix(links, page.origin + page.pathname);
  if (!parts?.prefix) return plainSite(basePath);
  const { origin, hash, afterOrigin } = parts.prefix;
  // The page's own query moves into the fragment if there is no other path.
  const query = page.hash === '' ? '' : page.search;
  const addressStart = hash === undefined ? basePath : `${page.pathname}${query}#${hash}`;
  if (origin.param === undefined) return { ...plainSite(basePath), addressStart };
  const hostParam = { name: origin.param, text: parts.hostText };
  return { basePath, addressStart, linkStart: page.origin + afterOrigin, hostParam };
}

/** The site with its paths in the fragment, whatever its prefixes say. */
export function hashSite(site: Site, page: Pick<Page, 'pathname' | 'search'>): Site {
  return isHashSite(site) ? site : { ...site, addressStart: `${page.pathname}${page.search}#` };
}

export function isHashSite({ addressStart }: Site): boolean {
  return addressStart.includes('#');
}

/** Of the prefixes for the page's host, the first listed, since the later ones are for old links. */
function partsByOwnPrefix(links: LinkSpec, address: string): LinkParts | undefined {
  const hostKind = splitLink(links, address)?.prefix?.origin.kind;
  const partsBy = (prefix: Prefix): LinkParts | undefined =>
    splitLink({ ...links, prefixes: { listed: [prefix], ranked: [prefix] } }, address);
  const own = links.prefixes.listed.find((it) => it.origin.kind === hostKind && partsBy(it));
  return own && partsBy(own);
}

/** The bare path that a page stands for, with its query and fragment. Empty outside the base path. */
export function pathAt(links: LinkSpec, site: Site, page: Page): string {
  const { basePath } = site;
  const { pathname, search, hash } = page;
  const afterHash = splitLink(links, wholeAddress(page))?.prefix?.hash;
  if (afterHash !== undefined) return hash.slice(`#${afterHash}`.length) || `/${search}`;
  if (site.addressStart.endsWith('#')) return hash.startsWith('#/') ? hash.slice(1) : `/${hash}`;
  if (!`${pathname}/`.startsWith(`${basePath}/`)) return '';
  return (pathname.slice(basePath.length) || '/') + search + hash;
}

/** The link that a page opens: its path on this site, unless a path with that origin takes it. */
export function linkAt(app: SiteLinks, site: Site, page: Page): string {
  const path = pathAt(app.links, site, page);
  const link = path === '' ? '' : site.linkStart + path;
  const whole = wholeAddress(page);
  const origins = ownOriginsThatOpen(app, whole);
  // Any host ranks below the paths that have no origin.
  const ranksFirst = origins.some(({ kind }) => kind !== 'anyHost');
  return ranksFirst || (origins.length > 0 && !app.parseLink(link)) ? whole : link;
}

/** Among the paths of the destination that a link opens, the origins that fit that link. */
function ownOriginsThatOpen({ hierarchy, parseLink }: SiteLinks, link: string): Origin[] {
  const opened = parseLink(link);
  const written = cutLink(link)?.origin;
  if (!opened || !written) return [];
  return (hierarchy.findSpec(opened.name)?.paths ?? [])
    .flatMap(({ origin }) => (origin === undefined ? [] : [originOf(origin)]))
    .filter((origin) => matchOrigin(origin, written) !== undefined);
}

function wholeAddress({ origin, pathname, search, hash }: Page): string {
  return origin + pathname + search + hash;
}
