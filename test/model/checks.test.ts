import { describe, expect, test } from 'vitest';
import { expectFindings } from '../support/refusals.ts';

const OWN = 'types: { Draft: { typescript: ./models#Draft } }\n';
const ENUMS = 'types: { A: [a, b], B: [b, c], C: [c, d], N: [1, x] }\n';
const REACT = 'targets: { typescript: { output: o } }\n';

describe('params in paths', () => {
  test.each([
    ['routes:\n  a: { path: «/:x, params: { x: [int] } }', 'bad-path is a list'],
    ['routes:\n  a: { path: «/:x, params: { x: int? } }', 'bad-path is optional'],
    ['routes:\n  a: { path: «/*x, params: { x: [int] } }', 'bad-path must be a [string]'],
    [`${OWN}routes:\n  a: { path: «/:x, params: { x: Draft } }`, 'bad-path own type'],
    [`${OWN}routes:\n  a: { path: /a, params: { «x: Draft } }`, 'own-type-in-link Draft?'],
    [`${OWN}routes:\n  a: { params: { x: Draft = «y } }`, 'bad-default own type'],
    [`${ENUMS}routes:\n  a: { params: { x: A = «c } }`, 'bad-default'],
  ])('%j', (manifest, finding) => void expectFindings(manifest, finding));

  test('an optional param may be in a required segment of a later path', () => {
    expectFindings('routes:\n  a: { path: [/a, /a/:x], params: { x: int? } }');
  });
});

describe('ties', () => {
  const pair = (a: string, b: string) =>
    `${ENUMS}routes:\n  a: { path: ${a} }\n  b: { path: ${b} }`;

  test.each([
    ['/x', '«/x/'],
    ['/*a', '«/*b'],
    ['/x', '«/x/*rest?'],
    ['/:x.json', '«/:y.json'],
    ['/:x, params: { x: A }', '«/:x, params: { x: B }'],
    ['/x, params: { p: int }', '«/x, params: { q: int }'],
    ['/x, params: { p: int }', '«/x, params: { p: uuid }'],
    ['/x, params: { p: N }', '«/x, params: { p: int }'],
    ['/x', '«/x, params: { q: int? }'],
  ])('%s and %s are refused', (a, b) => {
    expect(expectFindings(pair(a, b), 'ambiguous-path')[0].related?.line).toBe(5);
  });

  test.each([
    ['/x', '/X'],
    ['/:x.json', '/:x.yaml'],
    ['/:x', '/:x, params: { x: int }'],
    ['/:x, params: { x: A }', '/:x, params: { x: C }'],
    ['/x, params: { p: A }', '/x, params: { p: C, q: int }'],
    ['/x, params: { p: A }', '/x, params: { p: int }'],
    ['/x, params: { p: int }', '/x, params: { p: int, q: int }'],
    ['[/x, /x/:y?]', '/y'],
  ])('%s and %s are told apart', (a, b) => void expectFindings(pair(a, b)));

  test('without case, /x and /X tie', () => {
    expectFindings(`links: { caseSensitive: false }\n${pair('/x', '«/X')}`, 'ambiguous-path');
  });
});

describe('parents, tabs and guards', () => {
  const TABS = 'tabs: { one: a, two: b }\nroutes:\n  a: /a\n';
  test.each([
    ['routes:\n  a: { parent: b }\n  b: { parent: «a }', 'parent-cycle b -> a -> b'],
    ['routes:\n  a: { parent: «s }\nsheets: { s: }', 'sheet-as-parent'],
    ['routes:\n  a: /:id\n  b: { «parent: a, params: { id: int } }', 'parent-param as int'],
    ['routes:\n  a: /:id\n  b: { «parent: a, params: { id: string? } }', 'parent-param string?'],
    [
      'routes:\n  a: { params: { q: int? } }\n  b: { «parent: a, params: { q: url } }',
      'parent-param',
    ],
    [`${TABS}  b: /b\n  c: { parent: a, tab: «two }`, 'tab-conflict in the tab "one"'],
    [`${TABS}  b: { tab: «one }`, 'tab-conflict root of the tab "two"'],
    [`${TABS}  b: { «parent: a }`, 'bad-root cannot have a parent'],
    [`${TABS}  b: { tab: «tow }`, 'unknown-tab Did you mean "two"?'],
    [`root: «a\n${TABS}  b: /b`, 'bad-root without tabs'],
    ['tabs: { one: { «root: a } }\nroutes: { a: /:id }', 'bad-root requires "id"'],
    ['tabs: { one: a, two: { «root: a } }\nroutes: { a: / }', 'bad-root already the root'],
    ['root: «s\nsheets: { s: }', 'bad-root is a sheet'],
    ['routes: { a: { requires: «admin } }', 'unknown-guard declare it under "guards"'],
    ['guards: { g: { otherwise: «x } }\nroutes: { long: { requires: g } }', 'unknown-route'],
    ['guards: { g: { otherwise: «a } }\nroutes: { a: /:id }', 'bad-otherwise requires "id"'],
    [
      'guards: { g: { otherwise: «b } }\nroutes: { a: { path: /, requires: g }, b: }',
      'bad-otherwise a sheet',
    ],
    [
      'guards: { g: { otherwise: b }, h: { otherwise: «a } }\nroutes: { a: { requires: g }, b: { requires: h } }',
      'guard-cycle a -> g -> b -> h -> a',
    ],
    [
      'guards: { g: { otherwise: «s } }\nroutes: { a: { requires: g } }\nsheets: { s: { parent: a } }',
      'guard-cycle inherits',
    ],
    ['routes: { a: { formerly: «b }, b: }', 'former-name'],
    ['routes: { a: { formerly: c }, b: { formerly: «c } }', 'former-name'],
  ])('%j', (manifest, finding) => void expectFindings(manifest, finding));
});

describe('likely slips', () => {
  test.each([
    ['routes:\n  a:\n    path: /a\n  «requires: signedIn', 'not a key'],
    ['routes:\n  product:\n  «path: /p/:id', 'not a key'],
    ['routes:\n  a: /\n  «sheets:\n  b:', 'left edge'],
    ['routes: { a: { path: /p/:«productId, params: { productID: int } } }', 'two params'],
    ['routes: { a: { path: /p/:«productId, params: { id: int } } }', 'two params'],
    ['routes: { a: [/p/:id, /q/:«pid] }', 'two params'],
  ])('%j is a warning', (manifest, words) => {
    expect(expectFindings(manifest, `misleading-name ${words}`)[0].severity).toBe('warning');
  });

  test.each([
    'routes: { a: /a, path: /path, title: /title/:id, sheets: /sheets }',
    'routes: { a: { path: /post/:id, params: { commentId: int } } }',
    'routes: { a: { path: /p/:productId, params: { productId: string, id: int } } }',
    'routes:\n  a:\n    title: "Item" #1\n  b:\n    title: Item # 1',
  ])('%j is not', (manifest) => void expectFindings(manifest));
});

describe('names and idle keys', () => {
  test.each([
    [`${REACT}routes: { a: { params: { «key: int } } }`, 'reserved-name urlKey: key', 'error'],
    [`${REACT}routes: { a: { params: { «ref: int } } }`, 'misleading-name', 'warning'],
    [`${REACT}routes: { home: , «Home: }`, 'one-identifier HomeView', 'error'],
    ['routes: { a: { params: { «valueOf: int? } } }', 'misleading-name inherits', 'warning'],
    ['sheets: { a: { «position: top } }', 'no-effect', 'warning'],
    ['sheets: { a: { style: fullScreen, «detents: large } }', 'no-effect', 'warning'],
    ['layout: «split\nroutes: { a: / }', 'no-effect', 'warning'],
  ])('%j', (manifest, finding, severity) => {
    expect(expectFindings(manifest, finding)[0].severity).toBe(severity);
  });

  test('"key" is a fine param where it is no prop', () => {
    expectFindings('routes: { a: /:key }');
  });
});
