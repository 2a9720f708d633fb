import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readFixture } from '../support/fixtures.ts';
import { appOf } from '../support/manifests.ts';
import { scripts } from '../support/router/random-scripts.ts';
import { callAt, ROUTER_APPS, routerManifest } from '../support/router/script.ts';
import { loadRouterApp, passes, runInTypeScript } from '../support/router/typescript-driver.ts';

const RECHECK = { call: 'recheck' };

/** The ids of the calls that one step came to: its own, and those made in answer to it. */
const idsOf = ({ made }, index: number) => [`${index}`, ...made.map(({ id }) => id)];

const answersAfter = (calls, observations) =>
  Object.assign({}, ...observations.flatMap(idsOf).map((id) => callAt(calls, id).answers));

/** With a recheck after each change of answers, whoever makes it. */
const rechecked = (calls) =>
  calls.flatMap((it) => {
    if (it.call === 'guards') return [it, RECHECK];
    return it.calls ? { ...it, calls: rechecked(it.calls) } : it;
  });

describe.each(ROUTER_APPS)('after any calls on the app "%s"', (app) => {
  const model = appOf(routerManifest(app));
  const anyScript = scripts(app);
  const holds = (check) => fc.assert(fc.asyncProperty(anyScript, ({ calls }) => check(calls)));
  const run = (calls) => runInTypeScript({ app, calls });

  test('no refused destination is shown, and the wall is up just while its guard fails', () =>
    holds(async (given) => {
      const calls = rechecked(given);
      const seen = await run(calls);
      for (const [index, { state }] of seen.entries()) {
        if (calls[index].call === 'guards') continue;
        const answers = answersAfter(calls, seen.slice(0, index + 1));
        const isRefused = (place) =>
          model.destinations
            .find(({ name }) => name.id === place?.name)
            ?.guards.some(({ name }) => !passes(answers[name.id], place)) ?? false;
        const walled = state.sheets[0]?.wall ?? false;
        const shown = [
          walled ? [] : [state.roots[state.tab], ...Object.values(state.stacks).flat()],
          ...state.sheets.map(({ sheet, stack }) => [sheet, ...stack]),
        ];
        expect(shown.flat().filter(isRefused)).toEqual([]);
        expect(walled).toBe(isRefused(state.roots[model.tabs[0].name.id]));
      }
    }));

  test('a call has notified once if it changed the state, and otherwise not', () =>
    holds(async (calls) => {
      const [first, ...rest] = await run(calls);
      let before = first.state;
      for (const { state, notified, made } of rest) {
        if (made.length === 0) expect(notified).toBe(isDeepStrictEqual(state, before) ? 0 : 1);
        before = state;
      }
    }));

  test('calls from guards, listeners and callers do what they would do one after another', () =>
    holds(async (given) => {
      // An answer that changes in the middle of a call has no place in such a sequence.
      const calls = given.map((it) =>
        it.calls ? { ...it, calls: it.calls.filter(({ call }) => call !== 'guards') } : it,
      );
      const nested = await run(calls);
      const ids = nested.flatMap(idsOf);
      const flat = await run(ids.map((id) => ({ ...callAt(calls, id), calls: [] })));
      for (const [index, { state, refused, notified, ended }] of nested.entries()) {
        const steps = flat.splice(0, idsOf(nested[index], index).length);
        const ends = steps.flatMap((step) => Object.entries(step.ended));
        expect({ state, refused, notified, ended }).toEqual({
          state: steps.at(-1).state,
          refused: steps.at(-1).refused,
          notified: steps.reduce((sum, step) => sum + step.notified, 0),
          ended: Object.fromEntries(ends.map(([at, result]) => [ids[at], result])),
        });
      }
    }));

  test('an alert is only ever the top sheet, and no snapshot has what is not to be saved', () =>
    holds(async (calls) => {
      const alerts = model.alerts.map(({ name }) => name.id);
      const unsaved = model.destinations.flatMap(({ name, isSaved }) => (isSaved ? [] : name.id));
      for (const { state, snapshot } of await run(calls)) {
        const covered = state.sheets.slice(0, -1).map(({ sheet }) => sheet.name);
        expect(covered.filter((name) => alerts.includes(name))).toEqual([]);
        const saved = [
          ...Object.values(snapshot.stacks),
          ...snapshot.sheets.map(({ sheet, stack, wall }) => (wall ? stack : [sheet, ...stack])),
        ];
        expect(saved.flat().filter(({ name }) => unsaved.includes(name))).toEqual([]);
      }
    }));

  test('no two presentations share a key', () =>
    holds(async (calls) => {
      const sheetsByKey = new Map();
      for (const { state } of await run(calls)) {
        expect(new Set(state.sheets.map(({ key }) => key)).size).toBe(state.sheets.length);
        for (const { key, sheet } of state.sheets) {
          expect(sheetsByKey.get(key) ?? sheet).toEqual(sheet);
          sheetsByKey.set(key, sheet);
        }
      }
    }));

  test('every present has ended, or its sheet is open or remembered', () =>
    holds(async (calls) => {
      const waiting = new Set<string>();
      for (const [index, observation] of (await run(calls)).entries()) {
        const { state, refused, ended } = observation;
        for (const id of idsOf(observation, index)) {
          if (callAt(calls, id).call === 'present') waiting.add(id);
        }
        for (const id of Object.keys(ended)) expect(waiting.delete(id)).toBe(true);
        const alive = [refused, ...state.sheets.map(({ sheet }) => sheet)];
        for (const id of waiting) expect(alive).toContainEqual(callAt(calls, id).destination);
      }
    }));

  test('a snapshot restores to the same state in a new router', () =>
    holds(async (given) => {
      const calls = rechecked(given);
      const seen = await run(calls);
      const { snapshot, state } = seen.at(-1);
      const unsaved = model.destinations.flatMap(({ name, isSaved }) => (isSaved ? [] : name.id));
      fc.pre(!['note', ...unsaved].some((name) => JSON.stringify(state).includes(`"${name}"`)));
      const [, restored] = await run([
        { call: 'start', ready: true, answers: answersAfter(calls, seen) },
        { call: 'restore', text: JSON.stringify(snapshot) },
      ]);
      const keyless = (it) => ({ ...it, sheets: it.sheets.map(({ key, ...sheet }) => sheet) });
      expect(keyless(restored.state)).toEqual(keyless(state));
    }));
});

describe('a damaged snapshot', () => {
  const text = JSON.stringify(JSON.parse(readFixture('router/snapshot-format-1.json')));
  const { createRouter, guardNames } = loadRouterApp('tabs');
  const guards = Object.fromEntries(guardNames.map((name) => [name, () => true]));

  test('is refused wherever it is cut off', () => {
    const router = createRouter({ guards });
    const { state } = router;
    for (let end = 0; end < text.length; end++) {
      expect(router.restore(text.slice(0, end))).toBe(false);
    }
    expect(router.state).toBe(state);
  });

  test('leaves a state that restores, whichever value is swapped for any other', () => {
    const swap = (target: number, junk: unknown) => {
      let count = 0;
      return JSON.stringify(JSON.parse(text), (_, value) => (count++ === target ? junk : value));
    };
    fc.assert(
      fc.property(fc.nat(60), fc.jsonValue(), (target, junk) => {
        const [router, next] = [createRouter({ guards }), createRouter({ guards })];
        router.restore(swap(target, junk));
        expect(next.restore(router.snapshot())).toBe(true);
        expect(next.state).toEqual(router.state);
      }),
    );
  });
});
