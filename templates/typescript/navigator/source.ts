import type { PresentOptions, SourceView } from './router-api.ts';

/** The view that the app named, or else, on the web, the one that the user has just used. */
export function sourceOf(given: PresentOptions['source']): SourceView | undefined {
  if (given) return 'current' in given ? (given.current ?? undefined) : given;
  // react-native-web gives its elements the methods of a view.
  const { document } = globalThis as { document?: { activeElement: Partial<SourceView> | null } };
  const used = document?.activeElement;
  return used?.measureInWindow ? (used as SourceView) : undefined;
}
