import { type ComponentType, lazy, type ReactElement, useState } from 'react';
import { reimport } from './reimport.ts';

type View = ComponentType<object>;

/** For each view whose code failed to load, the function that lets it try again. */
const failedLoads = /* @__PURE__ */ new Set<() => void>();

/** Like React's `lazy`, but it can load early, and load again after a failure. */
export function lazyView<Module, Name extends keyof Module>(
  importModule: () => Promise<Module>,
  name: Name,
): Module[Name] & { readonly preload: () => void } {
  let Loaded: View | undefined;
  let hasFailed = false;
  let Loading = lazy(loadOrNoteFailure);

  async function load(): Promise<View> {
    if (Loaded) return Loaded;
    try {
      const module = await (hasFailed ? reimport(importModule) : importModule());
      Loaded ??= module[name] as View;
      return Loaded;
    } catch (error) {
      hasFailed = true;
      throw error;
    }
  }

  async function loadOrNoteFailure(): Promise<{ default: View }> {
    try {
      return { default: await load() };
    } catch (error) {
      failedLoads.add(() => {
        Loading = lazy(loadOrNoteFailure);
      });
      throw error;
    }
  }

  function LazyView(props: object): ReactElement {
    // A view that is loaded does not suspend, so no fallback flashes.
    const [View] = useState(() => Loaded ?? Loading);
    return <View {...props} />;
  }

  // A failure is shown if the view is opened.
  const preload = (): void => void load().catch(() => {});
  return Object.assign(LazyView as Module[Name] & object, { preload });
}

/** React's `lazy` keeps its error. Once that has been shown, the next render may load again. */
export function forgetFailedLoads(): void {
  for (const forget of failedLoads) forget();
  failedLoads.clear();
}
