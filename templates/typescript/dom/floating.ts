// What floats over a sheet, although it is drawn outside it: dropdowns, tooltips and toasts.

/** Radix's toasts are announced from elsewhere, so they are known by an attribute of their own. */
const RADIX_TOAST = '[data-swipe-direction]';
const NOTICE = `[aria-live]:not([aria-live="off"]), [role="alert"], [role="status"], ${RADIX_TOAST}`;
const CONTROL = 'a[href], button, input, select, textarea';

/** The body's children that show something. An empty one may be waiting for a portal. */
export function filledBodyChildren(): ReadonlySet<Element> {
  if (typeof document === 'undefined') return new Set();
  const isFilled = (child: Element): boolean => child.hasChildNodes() || child.clientHeight > 0;
  return new Set(Array.from(document.body.children).filter(isFilled));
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

/** The fixed box around a live region, unless that is a part of the page, such as a bar. */
function toastAround(region: Element, layer: Element): Element | undefined {
  let box: Element | null = region;
  while (box && getComputedStyle(box).position !== 'fixed') box = box.parentElement;
  if (!box || box.contains(layer)) return undefined;
  const letsClicksThrough = (box as HTMLElement).style.pointerEvents === 'none';
  const holdsOnlyRegion = box.textContent === region.textContent;
  return letsClicksThrough || holdsOnlyRegion || region.matches(RADIX_TOAST) ? box : undefined;
}

/** Whether the user is in a dialog, a popover or a portal that has opened over a sheet. */
export function hasPopupOver(dialog: HTMLDialogElement, page: ReadonlySet<Element>): boolean {
  const { activeElement } = document;
  const aroundFocus = activeElement?.closest('dialog[open], :popover-open');
  return (
    dialog.querySelector('dialog[open], :popover-open') !== null ||
    Boolean(aroundFocus && aroundFocus !== dialog) ||
    findPortals(dialog, page).some((portal) => portal.contains(activeElement))
  );
}
