import { fallbackFor } from '../guards/ask-guards.ts';
import type { AnyRouter, AppTypes, NavigationOptions, RouterOf } from './api.ts';
import {
  closeSheetsFrom,
  cutActiveStack,
  type Draft,
  type Held,
  type Resume,
  type RouterSpec,
} from './draft.ts';
import { depthOf, dismiss, finish, pop, takeEndedCallers } from './exits.ts';
import { screenAtFallback } from './fallbacks.ts';
import { allows, enforce, recheck } from './guards.ts';
import { lastOf } from './lists.ts';
import { hasLeftStart, open } from './open.ts';
import { openedLinks } from './opened-link.ts';
import { createScheduler } from './scheduler.ts';
import { readSnapshot, startingState, writeSnapshot } from './snapshot.ts';
import { sameState } from './state.ts';
import {
  markReady,
  present,
  push,
  replace,
  restore,
  select,
  setStack,
  showDetail,
} from './visits.ts';

export interface BuildOptions {
  /** A function for each of the manifest's guards, by its name. */
  readonly guards?: object | undefined;
  readonly ready?: boolean | undefined;
}

interface Subscription {
  readonly listener: (isVisit: boolean) => void;
  readonly everyCall: boolean;
}

type Change = (draft: Draft) => void;

const specsByRouter = /* @__PURE__ */ new WeakMap<object, RouterSpec>();

/** What a router was built with. Undefined for an object that only wraps one. */
export function specOfRouter(router: object): RouterSpec | undefined {
  return specsByRouter.get(router);
}

/** A router for the app that `spec` and `App` describe. Both are generated from one manifest. */
export function buildRouter<App extends AppTypes>(
  spec: RouterSpec,
  { guards = {}, ready = true }: BuildOptions = {},
): RouterOf<App> {
  const scheduler = createScheduler();
  const subscriptions = new Set<Subscription>();
  let animated = true;
  let current: Draft = {
    spec,
    fallbackFor: (destination) => fallbackFor(spec.hierarchy, guards, destination),
    state: startingState(spec),
    hasLeftStart: false,
    lastKey: 0,
    callers: [],
    refused: undefined,
    held: ready ? undefined : {},
  };
  enforce(current, current.state);

  /** Makes a change as a whole or not at all, and tells whether the state is now different. */
  function commit(change: Change, options: NavigationOptions | undefined, isVisit = true): boolean {
    const draft = { ...current };
    change(draft);
    if (!screenAtFallback(draft)) draft.refused = undefined;
    draft.hasLeftStart = hasLeftStart(draft);
    const endedCallers = takeEndedCallers(draft);
    const hasChanged = !sameState(spec.hierarchy, current.state, draft.state);
    if (hasChanged) animated = options?.animated ?? true;
    else draft.state = current.state;
    current = draft;

    for (const { resume, result } of endedCallers) resume(result);
    for (const subscription of subscriptions) {
      if (!hasChanged && !subscription.everyCall) continue;
      const { listener } = subscription;
      scheduler.notify(() => {
        // An earlier listener may have removed this one.
        if (subscriptions.has(subscription)) listener(isVisit);
      });
    }
    return hasChanged;
  }

  function navigate(change: Change, options: NavigationOptions | undefined): void {
    scheduler.submit({ apply: () => commit(change, options) });
  }

  /** Until the router is ready, it keeps `request` instead. */
  function navigateOrHold(request: Held, change: Change, options?: NavigationOptions): void {
    scheduler.submit({
      apply() {
        if (!current.held) return commit(change, options);
        current = { ...current, held: { ...current.held, ...request } };
        return false;
      },
    });
  }

  const router: AnyRouter = {
    get state() {
      return current.state;
    },
    get refused() {
      return current.refused && lastOf(current.refused.visit.destinations);
    },
    get isReady() {
      return !current.held;
    },
    get animated() {
      return animated;
    },
    subscribe(listener, { everyCall = false } = {}) {
      const subscription = { listener, everyCall };
      subscriptions.add(subscription);
      return () => {
        subscriptions.delete(subscription);
      };
    },

    push: (route, options) => navigate((draft) => push(draft, route), options),
    showDetail: (route, options) => navigate((draft) => showDetail(draft, route), options),
    pop: (count = 1, options) => navigate((draft) => pop(draft, count), options),
    popToRoot: (options) => navigate((draft) => cutActiveStack(draft, 0), options),
    popTo(target, options) {
      const isOnStack = depthOf(current, target) !== undefined;
      scheduler.submit({
        apply() {
          // A guard's call has waited, so the stack may have changed.
          const depth = depthOf(current, target);
          if (depth === undefined) return false;
          return commit((draft) => cutActiveStack(draft, depth), options);
        },
      });
      return isOnStack;
    },
    replace: (route, options) => navigate((draft) => replace(draft, route), options),
    setStack(routes, options) {
      const copy = [...routes];
      navigate((draft) => setStack(draft, copy), options);
    },
    select: (tab, options) => navigate((draft) => select(draft, tab), options),

    present: (sheet, options) =>
      promiseOfResult((resume) =>
        scheduler.submit({
          apply: () => commit((draft) => present(draft, sheet, resume), options),
          onFailure: () => resume(undefined),
        }),
      ),
    dismiss: (options) => navigate(dismiss, options),
    dismissAll: (options) => navigate((draft) => closeSheetsFrom(draft, 0), options),
    finish: (name, ...[result, options]) =>
      navigate((draft) => finish(draft, name, result), options),

    open(target, options) {
      const link = typeof target === 'string' ? spec.parseLink(target) : target;
      if (!link) return false;
      if (typeof target === 'string') openedLinks.set(router, { destination: link, link: target });
      navigateOrHold({ link }, (draft) => open(draft, link), options);
      return true;
    },
    allows: (destination) => scheduler.ask(() => allows(current, destination)),
    recheck(options) {
      scheduler.submit({ isRecheck: true, apply: () => commit(recheck, options, false) });
    },

    snapshot: () => writeSnapshot(spec, current.state),
    restore(given, options) {
      const state = typeof given === 'string' ? readSnapshot(spec, given) : given;
      if (!state) return false;
      const keep = options?.keep;
      navigateOrHold({ saved: { state, keep } }, (draft) => restore(draft, state, keep), options);
      return true;
    },
    markReady(options) {
      scheduler.submit({ apply: () => commit(markReady, options, false) });
    },
  };
  specsByRouter.set(router, spec);
  // It only ever holds what the app gave it, or what `spec` describes.
  return router as RouterOf<App>;
}

/** Unlike with `new Promise`, an error in `start` is thrown, even at a caller that does not await. */
function promiseOfResult<Result>(start: (resume: Resume) => void): Promise<Result> {
  let resolve: (result: Result) => void;
  const promise = new Promise<Result>((resolvePromise) => {
    resolve = resolvePromise;
  });
  // The signature of `finish` gives each sheet's result its type.
  start((result) => resolve(result as Result));
  return promise;
}
