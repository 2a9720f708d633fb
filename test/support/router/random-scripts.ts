import fc from 'fast-check';
import { destinationSpecOf, linkSpecOf } from '../../../src/model/link-specs.ts';
import { buildPath } from '../../../templates/typescript/links/link-builder.ts';
import { appOf } from '../manifests.ts';
import { type RouterApp, routerManifest, type Script } from './script.ts';

// Few values of each type, so that equal destinations meet often.
const VALUES = {
  string: ['a', 'é /😀'],
  int: [1, -2],
  double: [0.5, 1e21],
  bool: [true, false],
  uuid: ['0a1b2c3d-0000-4000-8000-00000000abcd'],
  url: ['https://example.com/a?b=c'],
  own: ['x', 'y'],
};

/**
 * Random call sequences, with calls from guards, the listener and resumed callers.
 * `fc.sample(scripts(app), count)` gives the same ones on every run.
 */
export function scripts(name: RouterApp): fc.Arbitrary<Script> {
  const app = appOf(routerManifest(name));
  const route = anyPlace(app.routes);
  const sheet = anyPlace(app.sheets);
  const linked = app.destinations.filter(({ paths }) => paths.length > 0);
  const link = fc.oneof(
    fc.constant('/nowhere'),
    ...linked.map((it) =>
      placeOf(it).map((place) => buildPath(linkSpecOf(app.links), destinationSpecOf(it), place)),
    ),
  );
  const answers = fc.record(
    {
      ...Object.fromEntries(app.guards.map((guard) => [guard.name.id, answerOf(guard, app)])),
      keep: fc.oneof(
        fc.boolean(),
        fc.array(anyPlace(app.destinations), { maxLength: 12, size: 'max' }),
      ),
    },
    { noNullPrototype: true },
  );
  const nameIn = (items) => fc.constantFrom(...items.map(({ name }) => name.id));
  const finishes = app.sheets.map(({ name, result }) =>
    call('finish', { name: fc.constant(name.id), ...(result && { result: anyValue(result) }) }),
  );
  const weighted = [
    [5, call('push', { destination: route })],
    [5, call('present', { destination: sheet })],
    [4, call('recheck')],
    [3, call('guards', { answers })],
    [2, call('open', { text: link })],
    [2, call('select', { name: nameIn(app.tabs) })],
    [2, fc.oneof(...finishes)],
    [2, call('dismiss')],
    [1, call('openDestination', { destination: anyPlace(app.destinations) })],
    [2, call('showDetail', { destination: route })],
    [1, call('replace', { destination: route })],
    [1, call('setStack', { routes: fc.array(route, { maxLength: 3 }) })],
    [1, call('pop', { count: fc.integer({ min: -1, max: 3 }) })],
    [1, call('popTo', { destination: route })],
    [1, call('popToName', { name: nameIn(app.routes) })],
    [1, call('allows', { destination: anyPlace(app.destinations) })],
    [2, call('restoreSaved', { keep: fc.boolean() })],
    ...['popToRoot', 'dismissAll', 'markReady'].map((it) => [1, call(it)]),
  ];
  const calls = fc.array(oneOf(weighted), { minLength: 1, maxLength: 3 });
  const byGuards = app.guards.flatMap(({ name }) => {
    const guard = fc.constant(name.id);
    const rechecking = { guard, always: fc.constant(true), calls: fc.tuple(call('recheck')) };
    return [
      [8, call('when', { guard, calls })],
      [1, call('when', rechecking)],
    ];
  });
  const outer = [
    ...weighted,
    [2, call('save')],
    [1, call('when', { guard: fc.constant('keep'), calls })],
    [2, call('when', { calls })],
    [2, call('present', { destination: sheet, calls })],
    ...(byGuards.length > 0 ? [[4, oneOf(byGuards)]] : []),
  ];
  const start = call('start', { ready: fc.constantFrom(true, true, false), answers });
  const rest = fc.array(oneOf(outer), { maxLength: 50, size: 'max' });
  return fc.tuple(start, rest).map(([first, others]) => ({ app: name, calls: [first, ...others] }));
}

function oneOf(weighted) {
  return fc.oneof(...weighted.map(([weight, arbitrary]) => ({ weight, arbitrary })));
}

function call(name: string, fields = {}) {
  return fc.record({ call: fc.constant(name), ...fields }, { noNullPrototype: true });
}

function answerOf(guard, app) {
  const guarded = app.destinations.filter(({ guards }) => guards.includes(guard));
  return fc.oneof(fc.boolean(), fc.boolean(), fc.array(anyPlace(guarded), { maxLength: 2 }));
}

function anyPlace(destinations) {
  return fc.oneof(...destinations.map(placeOf));
}

function placeOf({ name, params }) {
  const fields = params.map(({ name, type, presence }) => [
    name.id,
    anyValue({ type, isList: presence === 'list' }),
  ]);
  const requiredKeys = params.flatMap((it) => (it.presence === 'optional' ? [] : it.name.id));
  return fc
    .record(Object.fromEntries(fields), { requiredKeys, noNullPrototype: true })
    .map((values) => ({ name: name.id, params: values }));
}

function anyValue({ type, isList }) {
  const item = fc.constantFrom(...(type.values?.map(({ text }) => text) ?? VALUES[type.kind]));
  return isList ? fc.array(item, { maxLength: 2 }) : item;
}
