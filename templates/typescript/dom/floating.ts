// What floats over a sheet, although it is drawn outside it: dropdowns, tooltips and toasts.

/** Radix's toasts are announced from elsewhere, so they are known by an attribute of their own. */
const NOTICE =
  '[aria-live]:not([aria-live="off"]), [role="alert"], [role="status"], [data-swipe-direction]';
const CONTROL = 'a[href], button, input, select, textarea';
const LANDMARK = 'header, nav, main, [role="dialog"]';

/** The body's children that have content. An empty one may be waiting for a portal. */
export function filledBodyChildren(): ReadonlySet<Element> {
  if (typeof document === 'undefined') return new Set();
  return new Set(Array.from(document.body.children).filter((child) => child.hasChildNodes()));
}

/** What has been added to the end of the body since `page` was taken. */
export function findPortals(layer: Element, page: ReadonlySet<Element>): Element[] {
  const children = Array.from(document.body.children);
  const afterLayer = children.slice(children.findIndex((child) => child.contains(layer)) + 1);
  return afterLayer.filter((child) => !page.has(child));
}

/** The toasts and live regions outside the host. */
export function findNotices(layer: Element): Element[] {
  return Array.from(document.querySelectorAll(NOTICE))
    .filter((region) => !region.closest('.navgen') && !region.contains(layer))
    .map((region) => toastAround(region, layer) ?? region)
    .filter((notice) => !notice.querySelector(CONTROL) || boxesIn(notice, ['fixed']).length > 0);
}

/** The outermost elements that have one of these values for `position`. */
export function boxesIn(element: Element, positions: readonly string[]): Element[] {
  if (positions.includes(getComputedStyle(element).position)) return [element];
  return Array.from(element.children).flatMap((child) => boxesIn(child, positions));
}

/** The fixed box around a live region, unless that is a part of the page, such as its header. */
function toastAround(region: Element, layer: Element): Element | undefined {
  let box: Element | null = region;
  while (box && getComputedStyle(box).position !== 'fixed') box = box.parentElement;
  if (!box || box.contains(layer) || box.matches(LANDMARK) || box.querySelector(LANDMARK)) {
    return undefined;
  }
  const letsClicksThrough = getComputedStyle(box).pointerEvents === 'none';
  return letsClicksThrough || box.clientHeight < innerHeight / 2 ? box : undefined;
}
