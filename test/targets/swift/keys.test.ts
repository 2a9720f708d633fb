import { expect, test } from 'vitest';
import { diagnosticsOf } from '../../support/manifests.ts';

const warnings = (rest: string, keys = '') =>
  diagnosticsOf(`targets: { swift: { output: out, ${keys} } }\n${rest}`)
    .filter(({ code }) => code === 'unsupported-key')
    .map(({ message }) => message);

test.each([
  ['routes', '', ['zoom', 'none']],
  ['sheets', '', ['zoom', 'none']],
  ['sheets', 'style: fullScreen,', ['zoom', 'none']],
  ['sheets', 'style: popover,', ['none']],
  ['sheets', 'style: overlay,', ['zoom', 'fade', 'slide', 'none']],
])('%s { %s } take the transitions %j, and warn of the others', (kind, style, taken) => {
  const quiet = ['zoom', 'fade', 'slide', 'none'].filter(
    (it) => warnings(`${kind}: { a: { ${style} transition: ${it} } }`).length === 0,
  );
  expect(quiet).toEqual(taken);
});

test("without the router, a route's animation is the app's to turn off", () => {
  expect(warnings('routes: { a: { transition: none } }', 'router: false')).toEqual([
    expect.stringContaining('your own code changes the path'),
  ]);
});

test('without views, no transition is missed', () => {
  expect(warnings('routes: { a: { transition: fade } }', 'ui: none')).toEqual([]);
});

test.each([
  ['tabs', 1],
  ['split', 1],
  ['sidebar', 0],
])('customizable tabs with the layout %s give %i warning', (layout, count) => {
  const tabs = 'tabs: { a: a, b: b }\nroutes: { a: /a, b: /b }';
  expect(warnings(`layout: ${layout}\ncustomizable: true\n${tabs}`)).toHaveLength(count);
});
