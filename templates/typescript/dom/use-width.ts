import { useSyncExternalStore } from 'react';
import { listen } from './listen.ts';

/** Whether the window is at least this wide. A server takes it for narrow. */
export function useIsAtLeast(width: `${number}rem`): boolean {
  return useSyncExternalStore(
    onResize,
    // Test environments such as jsdom have no media queries.
    () => window.matchMedia?.(`(min-width: ${width})`).matches ?? false,
    () => false,
  );
}

function onResize(resize: () => void): () => void {
  return listen({ resize });
}
