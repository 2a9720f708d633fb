import {
  type ComponentProps,
  type MouseEvent,
  type ReactElement,
  type SyntheticEvent,
  useContext,
} from 'react';
import type { AnyDestination } from '../links/spec.ts';
import { activeLayer } from '../router/draft.ts';
import { TAB_LAYER } from '../router/state.ts';
import { outsideLinkTo, pathTo } from './address.ts';
import { withAnchor } from './anchors.ts';
import { ListContext, useNavigation } from './context.ts';
import { followLink, type LinkAction, mayFollowLink } from './follow-link.ts';

export interface LinkPropsOf<Target> extends Omit<ComponentProps<'a'>, 'href'> {
  readonly to: Target;
  /**
   * The router's call for a plain click. By default a tab's root is opened, any other route is
   * pushed, and a sheet is presented.
   */
  readonly action?: LinkAction | undefined;
  readonly animated?: boolean | undefined;
  /** The `id` of an element on the screen that it opens, to scroll to. */
  readonly fragment?: string | undefined;
}

export function AnyLink(props: LinkPropsOf<AnyDestination>): ReactElement {
  const { to, action, animated, fragment, ...anchor } = props;
  const navigation = useNavigation();
  const { router, spec, site, preload, handOver } = navigation;
  const target = { to, action, animated, fragment, isInList: useContext(ListContext) };
  const path = withAnchor(spec, pathTo(spec, site, to), fragment);
  const href =
    path === undefined
      ? withAnchor(spec, outsideLinkTo(spec, to), fragment)
      : site.addressStart + path;

  function onClick(event: MouseEvent<HTMLAnchorElement>): void {
    anchor.onClick?.(event);
    const opensElsewhere = Boolean(anchor.target) && anchor.target !== '_self';
    if (anchor.download || opensElsewhere || !isPlainClick(event)) return;
    const isForPage = action === 'open' || activeLayer({ spec, state: router.state }) === TAB_LAYER;
    if (!mayFollowLink(navigation, target)) {
      event.preventDefault();
    } else if (!handOver || to.kind === 'sheet' || !isForPage) {
      event.preventDefault();
      followLink(navigation, target);
    } else if (path !== undefined && handOver(path, action === 'replace')) {
      event.preventDefault();
    }
  }

  function preloading<Event extends SyntheticEvent>(own?: (event: Event) => void) {
    return (event: Event): void => {
      own?.(event);
      preload?.(to);
    };
  }

  return (
    <a
      {...anchor}
      href={href}
      onClick={onClick}
      onMouseEnter={preloading(anchor.onMouseEnter)}
      onFocus={preloading(anchor.onFocus)}
      onTouchStart={preloading(anchor.onTouchStart)}
    />
  );
}

/** False for a click that is modified or already handled. */
export function isPlainClick(event: MouseEvent | globalThis.MouseEvent): boolean {
  const { defaultPrevented, button, metaKey, ctrlKey, shiftKey, altKey } = event;
  return !defaultPrevented && button === 0 && !metaKey && !ctrlKey && !shiftKey && !altKey;
}
