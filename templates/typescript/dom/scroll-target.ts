import { decode } from '../links/percent-coding.ts';

/** A distance from the top, or a fragment with its `#`. */
export type ScrollTarget = number | string;

const USER_INPUT = ['wheel', 'touchstart', 'pointerdown', 'keydown'];

/**
 * Scrolls a screen to a target. If its view or its data is still loading, it tries again as the
 * content changes, until the user takes over. Calling the result gives up without `onEnd`.
 */
export function scrollWhenThere(
  screen: HTMLElement,
  target: ScrollTarget,
  onEnd: () => void,
): () => void {
  const mutations = new MutationObserver(attempt);
  // Test environments such as jsdom have no layout.
  const sizes = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(attempt);

  function attempt(): void {
    const isThere =
      typeof target === 'number' ? scrollToOffset(screen, target) : showAnchor(screen, target);
    if (isThere) end();
  }
  function stop(): void {
    mutations.disconnect();
    sizes?.disconnect();
    for (const type of USER_INPUT) screen.removeEventListener(type, end);
  }
  function end(): void {
    stop();
    onEnd();
  }

  mutations.observe(screen, { childList: true, subtree: true, attributeFilter: ['id'] });
  for (const child of Array.from(screen.children)) sizes?.observe(child);
  for (const type of USER_INPUT) screen.addEventListener(type, end, { passive: true });
  attempt();
  return stop;
}

/** The element that a browser would take a fragment for, if `parent` were the whole page. */
function findAnchor(parent: ParentNode, fragment: string): HTMLElement | undefined {
  const written = fragment.slice(1);
  const names = [written, decode(written)];
  const hasName = (element: Element, attribute: string): boolean =>
    names.some((name) => name !== '' && element.getAttribute(attribute) === name);
  const all = (selector: string): HTMLElement[] => Array.from(parent.querySelectorAll(selector));
  return all('[id]').find((it) => hasName(it, 'id')) ?? all('a').find((it) => hasName(it, 'name'));
}

/** The element that the browser itself goes to, unless that is in a covered screen. */
export function findUsableAnchor(fragment: string): HTMLElement | undefined {
  const element = findAnchor(document, fragment);
  return element?.closest('[inert]') ? undefined : element;
}

function scrollToOffset(screen: HTMLElement, top: number): boolean {
  screen.scrollTo?.({ top, behavior: 'instant' });
  return Math.abs(screen.scrollTop - top) < 1;
}

function showAnchor(screen: HTMLElement, fragment: string): boolean {
  // A link such as "Skip to content" may point outside the screen.
  const element = findAnchor(screen, fragment) ?? findUsableAnchor(fragment);
  if (!element) return /^#(top)?$/i.test(fragment) && scrollToOffset(screen, 0);
  // A suspended view is hidden.
  if (element.getClientRects().length === 0) return false;
  element.scrollIntoView();
  // The next Tab then goes on from there.
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
    element.tabIndex = -1;
    element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true });
  }
  element.focus({ preventScroll: true });
  return true;
}
