import { readdirSync } from 'node:fs';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { fixturePath, readFixture } from '../fixtures.ts';
import { appOf } from '../manifests.ts';
import {
  type Call,
  callAt,
  type Observation,
  type Place,
  type PlainState,
  routerManifest,
  type Script,
} from './script.ts';

export interface Scenario extends Script {
  name: string;
  /** As written, one for each call. See fixtures/router/README.md. */
  steps: Record<string, unknown>[];
  first: PlainState;
}

const STATE_KEYS = ['tab', 'roots', 'stacks', 'sheets', 'wall'];
const OTHER_KEYS = 'refused returns ends notifies as with paddedTo calls always keep'.split(' ');

export function loadScenarios(): Scenario[] {
  return readdirSync(fixturePath('router/scenarios')).flatMap((file) => {
    const { app, scenarios } = parse(readFixture(`router/scenarios/${file}`));
    const first = firstState(app);
    return Object.entries(scenarios).map(([title, written]) => {
      const steps = 'start' in written[0] ? written : [{ start: {} }, ...written];
      const calls = steps.map((step) => callOf(step, first));
      return { name: `${file}: ${title}`, app, calls, steps, first };
    });
  });
}

export function expectScenario({ steps, first }: Scenario, observations: Observation[]) {
  expect(observations).toHaveLength(steps.length);
  let state = first;
  let refused = null;
  steps.forEach((step, index) => {
    state = changed(state, step);
    if ('refused' in step) refused = step.refused && place(step.refused);
    const { ended, asked, made, ...seen } = observations[index];
    const callers = Object.entries(ended).map(([id, result]) => [callAt(steps, id).as, result]);
    const ends = Object.fromEntries(callers.filter(([name]) => name));
    const changesState = index > 0 && STATE_KEYS.some((key) => key in step);
    const saved = snapshotText(step, 'snapshot', first);
    expect({ ...seen, ends }, `step ${index}: ${JSON.stringify(step)}`).toEqual({
      state,
      refused,
      notified: step.notifies ?? (changesState ? 1 : 0),
      returned: step.returns ?? seen.returned,
      snapshot: saved === undefined ? seen.snapshot : JSON.parse(saved),
      ends: step.ends ?? {},
    });
  });

  const made = observations.flatMap((observation) => observation.made);
  for (const [index, { calls = [] }] of steps.entries()) {
    for (const [inner, { returns }] of calls.entries()) {
      const id = `${index}.${inner}`;
      expect(made).toContainEqual(
        expect.objectContaining(returns === undefined ? { id } : { id, returned: returns }),
      );
    }
  }
}

function firstState(app): PlainState {
  const { tabs } = appOf(routerManifest(app));
  const rooted = tabs.filter(({ root }) => root);
  return {
    tab: tabs[0].name.id,
    roots: Object.fromEntries(rooted.map(({ name, root }) => [name.id, place(root.name.id)])),
    stacks: Object.fromEntries(tabs.map(({ name }) => [name.id, []])),
    sheets: [],
  };
}

function changed(state: PlainState, step): PlainState {
  const wall = step.wall ?? state.sheets[0]?.wall;
  const stated = Object.entries(step.sheets ?? {}).map(([key, layer]) => {
    const [sheet, ...stack] = [layer].flat().map(place);
    return { key: Number(key), sheet, stack };
  });
  return {
    tab: step.tab ?? state.tab,
    roots: { ...state.roots, ...mapValues(step.roots, place) },
    stacks: { ...state.stacks, ...mapValues(step.stacks, (stack) => stack.map(place)) },
    sheets: (step.sheets ? stated : state.sheets).map((sheet, at) =>
      wall && at === 0 ? { ...sheet, wall } : sheet,
    ),
  };
}

function callOf(step, first: PlainState): Call {
  const keys = Object.keys(step).filter((key) => ![...STATE_KEYS, ...OTHER_KEYS].includes(key));
  if (keys.length !== 1) throw new Error(`Not one call: ${JSON.stringify(step)}`);
  const [call] = keys;
  const value = step[call];
  if (call.startsWith('snapshot')) return { call: 'save' };
  if (call.startsWith('restore')) {
    return { call: 'restore', text: snapshotText(step, 'restore', first), keep: step.keep };
  }
  const calls = step.calls?.map((inner) => callOf(inner, first));
  switch (call) {
    case 'start':
      return { call, ready: value.ready ?? true, answers: answersOf(value.guards) };
    case 'guards':
      return { call, answers: answersOf(value) };
    case 'whenAsked':
      return { call: 'when', guard: value, always: step.always, calls };
    case 'whenNotified':
      return { call: 'when', always: step.always, calls };
    case 'present':
      return { call, destination: place(value), calls };
    case 'setStack':
      return { call, routes: value.map(place) };
    case 'pop':
      return value === null ? { call } : { call, count: value };
    case 'popToName':
    case 'select':
      return { call, name: value };
    case 'finish':
      return { call, name: value, result: step.with };
    case 'open':
      return { call, text: value };
    default:
      return value === null ? { call } : { call, destination: place(value) };
  }
}

function snapshotText(step, call: 'restore' | 'snapshot', first: PlainState): string | undefined {
  if (step[`${call}File`]) return readFixture(`router/${step[`${call}File`]}`);
  if (!step[call]) return step[`${call}Text`];
  const { sheets, ...rest } = changed(first, step[call]);
  const saved = { format: 1, ...rest, sheets: sheets.map(({ key, ...sheet }) => sheet) };
  if (!step.paddedTo) return JSON.stringify(saved);
  const missing = step.paddedTo - Buffer.byteLength(JSON.stringify({ ...saved, padding: '' }));
  return JSON.stringify({ ...saved, padding: 'é'.repeat(missing >> 1) + 'e'.repeat(missing % 2) });
}

function answersOf(written) {
  return mapValues(written, (answer) => (Array.isArray(answer) ? answer.map(place) : answer));
}

function place(written): Place {
  const [name, params] = typeof written === 'string' ? [written, {}] : Object.entries(written)[0];
  return { name, params };
}

function mapValues(record, map) {
  return Object.fromEntries(Object.entries(record ?? {}).map(([key, value]) => [key, map(value)]));
}
