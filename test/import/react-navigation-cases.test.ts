import { expect, test } from 'vitest';
import { importCase, imported } from '../support/import.ts';

// The right results are those of each case's EXPECTED.md.

function importEntry(name: string) {
  const result = imported(importCase(name), 'entry.tsx');
  return { ...result, manifest: result.data, names: Object.keys(result.paths) };
}

test('a navigator behind a wrapper and lazy is no route', () => {
  const { manifest, findings } = importEntry('navigator-behind-hoc');
  expect(manifest.routes).toEqual({
    Rakes: { view: './Shed#Rakes' },
    Hoses: { view: './Shed#Hoses' },
  });
  expect(findings).toEqual([]);
});

test('a navigator one component deeper gives the tabs', () => {
  const { manifest, names, findings } = importEntry('navigator-one-component-deeper');
  expect(manifest.tabs).toEqual({ Seeds: { root: 'Seeds' }, Tools: { root: 'Tools' } });
  expect([names, findings]).toEqual([['Seeds', 'Tools', 'Help'], []]);
});

test('a pager that is pushed later is not the tab bar', () => {
  const { manifest, names } = importEntry('nested-pager-becomes-tabs');
  expect([manifest.root, manifest.tabs, names]).toEqual([
    'Beds',
    undefined,
    ['Beds', 'Dig', 'Sow'],
  ]);
});

test('links that another file passes to the container are read', () => {
  const { manifest, paths, findings } = importEntry('linking-passed-from-another-file');
  expect([paths, manifest.links.prefixes]).toEqual([{ Beds: ['/beds'] }, ['garden://']]);
  expect(findings).toEqual([expect.stringContaining('finds no param list')]);
});

test('a nullable param is optional, with a warning', () => {
  const { manifest, findings } = importEntry('nullable-param');
  expect(manifest.routes.Bed.params).toEqual({ note: 'string?' });
  expect(findings).toEqual([expect.stringMatching(/^entry.tsx:2 .*"note".*no longer be null/)]);
});

test('a param list is found away from the navigator', () => {
  const { manifest, findings } = importEntry('param-list-not-on-factory');
  expect([manifest.routes.Plant.params, findings]).toEqual([{ plantId: 'string' }, []]);
});

test('a callback and an object are own types', () => {
  const { manifest, findings } = importEntry('params-not-expressible');
  expect(manifest.routes.Pick.params).toEqual({ onPick: 'PickOnPick', spot: 'PickSpot' });
  expect(manifest.types).toEqual({
    PickOnPick: { typescript: '(id: string) => void', opaque: true },
    PickSpot: { typescript: '{ row: number }' },
  });
  expect(findings).toEqual([]);
});

test('lists that disagree give one screen, and a warning', () => {
  const { names, findings } = importEntry('same-name-other-params');
  expect(names).toEqual(['Beds', 'Plant']);
  expect(findings).toEqual([expect.stringMatching(/^entry.tsx:4 .*disagree about .*"plantId"/)]);
});

test('a screen in two navigators is one route', () => {
  const { names, findings } = importEntry('same-screen-in-two-navigators');
  expect([names, findings]).toEqual([['Beds', 'Compost'], []]);
});

test('screens may be made from the entries of an object', () => {
  const { manifest, paths } = importEntry('screens-from-entries');
  expect(paths).toEqual({ Beds: [], Seeds: ['/seeds'], Tools: ['/tools'] });
  expect(manifest.routes.Tools.view).toBe('./entry#Tools');
});

test('a tsconfig may extend a package that is not installed', () => {
  const { manifest, findings } = importEntry('tsconfig-extends-package');
  expect([manifest.routes, findings]).toEqual([{ Beds: { view: './Beds#default' } }, []]);
});
