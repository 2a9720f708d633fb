import type { NavigationContainerRef, ParamListBase } from '@react-navigation/native';
import type { AnyDestination } from '../links/spec.ts';
import { activeState, isSheet, type State, type StateRoute } from '../navigation-state/state.ts';
import type { Rules } from './context.ts';
import { createGuardCheck, wallFor } from './guard-check.ts';
import { actionFor, type Change, type RootAction } from './root-router.ts';
import type { PresentOptions, SourceView } from './router-api.ts';
import { keyedRoute, shows } from './routes.ts';
import { sourceOf } from './source.ts';

type Container = NavigationContainerRef<ParamListBase>;

/** A sheet that `present` opened. None of this is in React Navigation's state. */
export interface Presentation {
  readonly isAnimated: boolean;
  readonly source: SourceView | undefined;
}

interface AwaitedSheet extends Presentation {
  /** What its callers get if it goes now. */
  result?: unknown;
}

interface Caller {
  readonly key: string;
  readonly resume: (result: unknown) => void;
}

/** The untyped form of `RouterOf`. */
interface AnyRouter {
  present(sheet: AnyDestination, options?: PresentOptions): Promise<unknown>;
  finish(name: string, result?: unknown): void;
  dismiss(): void;
  dismissAll(): void;
  showDetail(route: AnyDestination): void;
}

/** Keeps the guards and the awaited sheets in step with React Navigation's state. */
export interface Presenter {
  readonly router: AnyRouter;
  presentationAt(route: StateRoute): Presentation | undefined;
  /** Ends an alert with a button's name, or with none. */
  answer(key: string, result: string | undefined): void;
  /** Asks the guards, and resumes the callers whose sheets are gone. */
  settle(): void;
  /** Follows the container until the returned function is called. */
  attach(): () => void;
}

export function createPresenter(container: Container, rules: () => Rules): Presenter {
  const guardCheck = createGuardCheck(rules());
  const awaited = new Map<string, AwaitedSheet>();
  let callers: Caller[] = [];
  let isAttached = false;
  /** The calls of the first screens' effects, which run before the container takes actions. */
  let held: (() => void)[] | undefined = [];

  function rootState(): State | undefined {
    const state = isAttached ? container.getRootState() : undefined;
    return state && activeState(state);
  }

  function call(run: () => void): void {
    if (held) held.push(run);
    else run();
  }

  function dispatch(change: Change): void {
    const state = rootState();
    if (state) container.dispatch(actionFor(change, state));
  }

  function isOpen(key: string): boolean {
    return rootState()?.routes.some((route) => route.key === key) ?? false;
  }

  function resumeCallers(): void {
    const isOver = (key: string): boolean => !isOpen(key) && !(isAttached && guardCheck.holds(key));
    const ended = callers.filter(({ key }) => isOver(key));
    callers = callers.filter((caller) => !ended.includes(caller));
    for (const { key, resume } of ended) resume(awaited.get(key)?.result);
    for (const { key } of ended) awaited.delete(key);
  }

  /** Only the action that does close a sheet gives its result: a screen may prevent an earlier one. */
  function noteResults({ change }: RootAction): void {
    for (const [key, presentation] of awaited) {
      if (!isOpen(key)) continue;
      const endsIt = change?.kind === 'close' && change.key === key;
      presentation.result = endsIt ? change.result : undefined;
    }
    if (change?.kind === 'close') guardCheck.forget(change.key);
  }

  function present(
    sheet: AnyDestination,
    presentation: AwaitedSheet,
    resume: Caller['resume'],
  ): void {
    const routes = rootState()?.routes ?? [];
    const top = routes[routes.length - 1];
    const isOnTop = shows(rules().spec, top, sheet);
    const route = isOnTop ? (top as StateRoute) : keyedRoute(sheet);
    const key = route.key as string;
    if (!awaited.has(key)) awaited.set(key, presentation);
    if (!isOnTop) dispatch({ kind: 'present', route });
    if (isOpen(key)) {
      callers.push({ key, resume });
    } else {
      // The navigator is gone, or the open sheet of its group would not close.
      awaited.delete(key);
      resume(undefined);
    }
  }

  /** Closes the sheet that `pick` chooses, and all above it. A login wall is not among the choices. */
  function close(pick: (sheets: StateRoute[]) => StateRoute | undefined, result?: unknown): void {
    call(() => {
      const { spec, guards } = rules();
      const wall = wallFor(spec, guards);
      const sheets = (rootState()?.routes ?? []).filter((route) => isSheet(spec, route));
      const key = pick(sheets.filter(({ name }) => name !== wall?.name))?.key;
      if (key !== undefined) dispatch({ kind: 'close', key, result });
    });
  }

  function settle(): void {
    const state = rootState();
    const allowed = state && guardCheck.check(state, rules().guards);
    if (allowed) dispatch({ kind: 'guard', state: allowed });
    resumeCallers();
  }

  function releaseCalls(): void {
    const calls = held ?? [];
    held = undefined;
    for (const run of calls) run();
    // An app that has unmounted ends all of its callers here.
    if (!isAttached) resumeCallers();
  }

  /** StrictMode detaches and attaches again at once, so neither counts until the effects have run. */
  function holdCalls(): void {
    held ??= [];
    void Promise.resolve().then(releaseCalls);
  }

  return {
    router: {
      present(sheet, { animated = true, source } = {}) {
        const presentation = { isAnimated: animated, source: sourceOf(source) };
        return new Promise((resume) => call(() => present(sheet, presentation, resume)));
      },
      finish: (name, result) =>
        close((sheets) => sheets.filter((sheet) => sheet.name === name).pop(), result),
      dismiss: () => close((sheets) => sheets.pop()),
      dismissAll: () => close((sheets) => sheets[0]),
      showDetail: (route) => call(() => dispatch({ kind: 'showDetail', route })),
    },
    presentationAt: ({ key }) => (key === undefined ? undefined : awaited.get(key)),
    answer(key, result) {
      if (isOpen(key)) dispatch({ kind: 'close', key, result });
    },
    settle,
    attach() {
      isAttached = true;
      holdCalls();
      const stops = [
        container.addListener('state', settle),
        container.addListener('__unsafe_action__', ({ data }) => {
          if (!data.noop) noteResults(data.action);
        }),
      ];
      return () => {
        isAttached = false;
        holdCalls();
        for (const stop of stops) stop();
      };
    },
  };
}
