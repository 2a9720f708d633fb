import { boxesIn, findNotices, findPortals } from './floating.ts';

/**
 * Makes all but the layer of sheets inert, and raises what floats over it, until the result is
 * called. `page` has the body's children from before the sheet opened.
 */
export function coverPage(layer: HTMLElement, page: ReadonlySet<Element>): () => void {
  const covered = createMarks('data-navgen-covered', 'inert');
  const sunk = createMarks('data-navgen-sunk');
  const raised = createMarks('data-navgen-floating');

  function update(): void {
    const portals = findPortals(layer, page);
    const notices = findNotices(layer);
    const rest = allBut([layer, ...portals, ...notices], document.body);
    // What the app has made inert must stay so afterwards.
    covered.set(rest.filter((element) => covered.has(element) || !element.hasAttribute('inert')));
    raised.set([
      ...portals.flatMap((portal) => boxesIn(portal, ['fixed', 'absolute'])),
      ...notices.flatMap((notice) => boxesIn(notice, ['fixed'])),
    ]);
    sunk.set(isConfined(layer) ? popupsAfter(layer, rest) : []);
    // A library's modal turns off the body's pointer events. That must reach a sheet beneath it alone.
    const hasPopup = portals.some((portal) => portal.childElementCount > 0);
    layer.style.pointerEvents = hasPopup ? '' : 'auto';
  }

  const observer = new MutationObserver((changes) => {
    if (changes.some(({ target }) => !layer.contains(target))) update();
  });
  uncoverAncestors(layer);
  observer.observe(document.body, { childList: true, subtree: true });
  update();
  return () => {
    observer.disconnect();
    for (const marks of [covered, raised, sunk]) marks.set([]);
  };
}

/**
 * A library's dialog hides the rest of the page, and with it a sheet that opens from that dialog.
 * This is never undone: by then the library may have closed its dialog.
 */
function uncoverAncestors(layer: Element): void {
  for (let element = layer.parentElement; element; element = element.parentElement) {
    element.removeAttribute('inert');
    element.removeAttribute('aria-hidden');
  }
}

/** Whether the app keeps all of its z-indexes beneath its portals, as some libraries advise. */
function isConfined(layer: Element): boolean {
  const root = layer.closest('body > :not(.navgen)');
  return root !== null && getComputedStyle(root).isolation === 'isolate';
}

/** The fixed boxes of the covered portals. */
function popupsAfter(layer: Element, covered: readonly Element[]): Element[] {
  return findPortals(layer, new Set())
    .filter((portal) => covered.includes(portal))
    .flatMap((portal) => boxesIn(portal, ['fixed']));
}

/** The fewest elements that hold all of `parent` but the kept ones. */
function allBut(kept: readonly Element[], parent: Element): Element[] {
  return Array.from(parent.children).flatMap((child) => {
    // Next.js announces its pages from inside a shadow root.
    if (kept.includes(child) || child.matches('script, style, next-route-announcer')) return [];
    return kept.some((element) => child.contains(element)) ? allBut(kept, child) : [child];
  });
}

interface Marks {
  has(element: Element): boolean;
  /** Gives the attributes to these elements, and takes them from those that had them. */
  set(elements: readonly Element[]): void;
}

function createMarks(...attributes: readonly string[]): Marks {
  let marked = new Set<Element>();
  return {
    has: (element) => marked.has(element),
    set(elements) {
      const next = new Set(elements);
      for (const element of [...marked, ...next]) {
        for (const name of attributes) element.toggleAttribute(name, next.has(element));
      }
      marked = next;
    },
  };
}
