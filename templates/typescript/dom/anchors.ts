import { splitLink } from '../links/link-parts.ts';
import { encode } from '../links/percent-coding.ts';
import type { AnyRouter } from '../router/api.ts';
import type { RouterSpec } from '../router/draft.ts';
import { openedLinks } from '../router/opened-link.ts';
import { sameDestination } from '../router/state.ts';
import { isFragmentIgnored } from './address.ts';
import { topOf } from './steps.ts';

// An anchor is a fragment that no param reads. It is written with its `#`, and is empty if absent.

/** A fragment that the link has of its own stays. */
export function withAnchor(
  { links }: RouterSpec,
  link: string | undefined,
  id: string | undefined,
): string | undefined {
  if (link === undefined || !id) return link;
  // The `#` of a prefix starts no fragment.
  const parts = splitLink(links, link);
  const hasFragment = parts ? parts.fragment.text !== '' : link.includes('#');
  return hasFragment ? link : `${link}#${encode(id.replace(/^#/, ''))}`;
}

/** The anchor of the last opened link, once its destination is in front. It is given only once. */
export function takeAnchor(spec: RouterSpec, router: AnyRouter): string {
  const opened = openedLinks.get(router);
  if (!opened || !router.isReady || waitsForGuard(spec, router)) return '';
  openedLinks.delete(router);
  const isInFront = sameDestination(spec.hierarchy, opened.destination, topOf(router.state));
  return isInFront ? anchorOf(spec, opened.link) : '';
}

/** The anchor of the visit that a guard has refused. */
export function refusedAnchor(spec: RouterSpec, router: AnyRouter): string {
  const opened = openedLinks.get(router);
  return opened && waitsForGuard(spec, router) ? anchorOf(spec, opened.link) : '';
}

function waitsForGuard({ hierarchy }: RouterSpec, router: AnyRouter): boolean {
  return sameDestination(hierarchy, openedLinks.get(router)?.destination, router.refused);
}

function anchorOf(spec: RouterSpec, link: string): string {
  const text = splitLink(spec.links, link)?.fragment.text;
  if (!text) return '';
  const short = link.slice(0, link.lastIndexOf(`#${text}`));
  return isFragmentIgnored(spec, link, short) ? `#${text}` : '';
}
