import { textUpTo } from '../links/link-text.ts';
import { isHashSite, type Site } from '../links/site.ts';
import { fragmentOf } from './address.ts';
import type { Navigation } from './context.ts';
import { isPlainClick } from './link.tsx';
import { findUsableAnchor } from './scroll-target.ts';

// A jump is the browser's own move to an anchor, as for `<a href="#reviews">`.

/** Where a click leads, if it is a jump that the browser would get wrong. */
export function misledJump({ site }: Navigation, event: MouseEvent): string | undefined {
  const link = (event.target as Element).closest?.<HTMLAnchorElement>('a[href*="#"]');
  if (!link || !isPlainClick(event) || !['', '_self'].includes(link.target)) return undefined;
  if (textUpTo(link.href, '#') !== textUpTo(location.href, '#')) return undefined;
  const fragment = fragmentOf(link.href);
  if (isHashSite(site)) return isPath(site, fragment) ? undefined : fragment;
  return findUsableAnchor(fragment) ? undefined : fragment;
}

/** The address for a jump from `address`. On a hash site, the path must stay before the anchor. */
export function addressAfterJump(site: Site, address: string, fragment: string): string {
  const start = textUpTo(address, '#');
  if (!isHashSite(site)) return start + fragment;
  return `${start}#${textUpTo(address.slice(start.length + 1), '#')}${fragment}`;
}

/** Whether a jump has put a bare anchor in the place of a hash site's path. */
export function hasLostPath(site: Site): boolean {
  return isHashSite(site) && location.hash !== '' && !isPath(site, location.hash);
}

function isPath({ addressStart }: Site, fragment: string): boolean {
  return fragment.startsWith(`${addressStart.slice(addressStart.indexOf('#'))}/`);
}
