import { useMemo, useSyncExternalStore } from 'react';
import { hashSite, plainSite, type Site, siteOf } from '../links/site.ts';
import type { LinkSpec } from '../links/spec.ts';

export interface SiteOptions {
  readonly basePath: string | undefined;
  readonly isHash?: boolean;
}

interface Sites {
  readonly actual: Site;
  /** For an `href`. A server has no address bar, so this is its guess until its HTML is hydrated. */
  readonly drawn: Site;
}

export function useSite(links: LinkSpec, { basePath = '', isHash }: SiteOptions): Sites {
  const onServer = useMemo(() => {
    const site = plainSite(normalizeBasePath(basePath));
    return isHash ? hashSite(site, { pathname: '', search: '' }) : site;
  }, [basePath, isHash]);
  const actual = useMemo(() => {
    if (typeof location === 'undefined') return onServer;
    const byPrefix = siteOf(links, location, onServer.basePath);
    const site = isHash ? hashSite(byPrefix, location) : byPrefix;
    // The same object spares a second render after hydration.
    return site.addressStart === onServer.addressStart && !site.hostParam ? onServer : site;
  }, [links, onServer, isHash]);
  return { actual, drawn: useUnlessServerDrawn(actual, onServer) };
}

/** Gives `onServer` on a server and while its HTML is hydrated, and `value` from then on. */
export function useUnlessServerDrawn<Value>(value: Value, onServer: Value): Value {
  return useSyncExternalStore(
    neverChanges,
    () => value,
    () => onServer,
  );
}

function neverChanges(): () => void {
  return () => {};
}

/** As the address bar has it, with a slash at the start and none at the end. */
function normalizeBasePath(path: string): string {
  return new URL(path, 'http://host').pathname.replace(/\/$/, '');
}
