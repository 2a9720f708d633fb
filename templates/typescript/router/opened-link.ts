import type { AnyDestination } from '../links/spec.ts';

/** A router's state has no place for a link's anchor, so the link is kept beside it for a host. */
export interface OpenedLink {
  readonly destination: AnyDestination;
  readonly link: string;
}

/** By router, the last link that it opened, until a host has taken it. */
export const openedLinks = /* @__PURE__ */ new WeakMap<object, OpenedLink>();
