import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { appOf, filesOf } from '../manifests.ts';
import { loadBare } from '../typescript.ts';
import {
  type Answers,
  type Call,
  type Observation,
  type Place,
  type RouterApp,
  routerManifest,
  type Script,
} from './script.ts';

const loaded = new Map();

/** The app's generated `index.ts`, running with no platform API, and its guards' names. */
export function loadRouterApp(app: RouterApp) {
  if (!loaded.has(app)) {
    const manifest = routerManifest(app);
    const guardNames = appOf(manifest).guards.map(({ name }) => name.id);
    loaded.set(app, { ...loadBare(filesOf(manifest), 'out/ts/index.ts'), guardNames });
  }
  return loaded.get(app);
}

export function passes(answer: Answers[string] | undefined, destination: Place) {
  if (!Array.isArray(answer)) return answer ?? true;
  return !answer.some((refused) => isDeepStrictEqual(json(refused), json(destination)));
}

export async function runInTypeScript({ app, calls }: Script): Promise<Observation[]> {
  const { createRouter, Route, SheetDestination, guardNames } = loadRouterApp(app);
  const make = ({ name, params }: Place) => (Route[name] ?? SheetDestination[name])(params);
  const answers: Answers = {};
  const guards = Object.fromEntries(guardNames.map((name) => [name, (to) => answer(name, to)]));
  let router: ReturnType<typeof createRouter>;
  const restoreOptions = ({ keep }) => (keep ? { keep: (to) => answer('keep', to) } : undefined);
  let saved = '';
  let reactions = [];
  let seen: Pick<Observation, 'notified' | 'ended' | 'asked' | 'made'>;

  function answer(guard: string, destination: Place) {
    seen.asked.push(`${guard} ${destination.name} ${router ? outline(router) : 'at the start'}`);
    react(guard);
    return passes(answers[guard], destination);
  }

  /** Without a guard's name, it is the listener that reacts. */
  function react(guard?: string) {
    const due = reactions.filter(({ step }) => step.guard === guard);
    reactions = reactions.filter(({ step }) => step.guard !== guard || step.always);
    for (const { step, id } of due) performInner(step, id);
  }

  function performInner({ calls: inner = [] }, outerId: string) {
    for (const [index, step] of inner.entries()) {
      const made = { id: `${outerId}.${index}`, returned: null };
      seen.made.push(made);
      made.returned = perform(step, made.id) ?? null;
    }
  }

  function perform(step: Call, id: string) {
    switch (step.call) {
      case 'start':
        Object.assign(answers, step.answers);
        router = createRouter({ guards, ready: step.ready });
        return void router.subscribe(() => {
          seen.notified += 1;
          react();
        });
      case 'guards':
        return void Object.assign(answers, step.answers);
      case 'when':
        return void reactions.push({ step, id });
      case 'present':
        return void router.present(make(step.destination)).then((result) => {
          seen.ended[id] = result ?? null;
          performInner(step, id);
        });
      case 'openDestination':
        return void router.open(make(step.destination));
      case 'setStack':
        return router.setStack(step.routes.map(make));
      case 'popToName':
        return router.popTo(step.name);
      case 'finish':
        return router.finish(step.name, step.result);
      case 'save':
        saved = router.snapshot();
        return;
      case 'restore':
        return router.restore(step.text, restoreOptions(step));
      case 'restoreSaved':
        return void router.restore(saved, restoreOptions(step));
      default:
        return router[step.call](
          step.destination ? make(step.destination) : (step.name ?? step.text ?? step.count),
        );
    }
  }

  const observations = [];
  for (const [index, step] of calls.entries()) {
    seen = { notified: 0, ended: {}, asked: [], made: [] };
    const returned = perform(step, `${index}`) ?? null;
    // The callers of `present` resume in microtasks, and may end one another.
    await setImmediate();
    const { state, refused = null } = router;
    const snapshot = JSON.parse(router.snapshot());
    observations.push({ ...json({ state, refused }), snapshot, returned, ...seen });
  }
  return observations;
}

function outline({ state, refused, isReady }) {
  const sizes = [state.stacks[state.tab].length, state.sheets.length];
  return [state.tab, ...sizes, refused?.name ?? 'none', isReady].join(' ');
}

/** Plain data of this context, with no `kind` on destinations. */
function json(value: unknown) {
  return JSON.parse(JSON.stringify(value, (key, item) => (key === 'kind' ? undefined : item)));
}
