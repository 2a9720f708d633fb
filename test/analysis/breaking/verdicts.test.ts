import { describe, expect, test } from 'vitest';
import { findBreakingChanges } from '../../../src/analysis/breaking/index.ts';
import { appOf, PLAIN_TARGET } from '../../support/manifests.ts';

/** Routes in flow style, and after a `|` any further lines of the manifest. */
function app(text: string) {
  const [routes, ...more] = text.split(' | ');
  return appOf(`${PLAIN_TARGET}routes: { ${routes} }\n${more.join('\n')}`);
}

const findings = (before: string, after: string) => findBreakingChanges(app(before), app(after));
const typed = (type: string) => `a: { path: /a/:x, params: { x: ${type} } }`;
const query = (params: string) => `a: { path: /a, params: { ${params} } }`;
const prefixed = (list: string, routes = 'a: /a') => `${routes} | links: { prefixes: [${list}] }`;
const sort = (values: string) => ` | types: { Sort: [${values}] }`;
const IGNORING_CASE = ' | links: { caseSensitive: false }';
const vote = (values: string) => typed('Sort') + sort(values);
const inLanguage = 'a: { path: /:x/:y, params: { x: Sort } }';

// biome-ignore format: a table
const BREAKING = [
  ['a removed route', 'a: /a, b: /b', 'a: /a', 'removed-path', '/b'],
  ['a moved path', 'a: /a/:x', 'a: /b/:x', 'removed-path', '/a/my-x'],
  ['a removed second path', 'a: { path: [/a, /old] }', 'a: /a', 'removed-path', '/old'],
  ['a route that loses its path', 'a: /a', 'a: null', 'removed-path', '/a'],
  ['a segment that is no longer optional', 'a: "/a/:x?"', 'a: /a/:x', 'removed-path', '/a'],
  ['a catch-all that takes one segment', 'a: /a/*x', 'a: /a/:x', 'removed-path', '/a/my-x/my-x'],
  ['a removal that a new catch-all covers', 'a: /a', 'other: /*rest', 'removed-path', '/a'],
  ['a literal in another case', 'a: /About', 'a: /about', 'removed-path', '/About'],
  ['a dropped prefix', prefixed('https://a.com, app://'), prefixed('https://a.com'), 'dropped-prefix', 'app://a'],
  ['a dropped wildcard', prefixed('https://*.a.com'), prefixed('https://www.a.com'), 'dropped-prefix', 'https://any-name.a.com/a'],
  ['a new base path', prefixed('https://a.com'), prefixed('https://a.com/app'), 'dropped-prefix', 'https://a.com/a'],
  ['a prefix that takes a segment', prefixed('https://a.com', 'a: /app/a'), prefixed('https://a.com, https://a.com/app', 'a: /app/a'), 'dropped-prefix', 'https://a.com/app/a'],
  ['case that now matters', 'a: /a, b: /b | links: { caseSensitive: false }', 'a: /a, b: /b', 'case-sensitive', '/A'],
  ['string to int', typed('string'), typed('int'), 'narrowed-type', '/a/my-x'],
  ['double to int', typed('double'), typed('int'), 'narrowed-type', '/a/1.5'],
  ['int to an enum of numbers', typed('int'), typed('Sort') + sort('42, -8'), 'narrowed-type', '/a/142'],
  ['a narrowed optional', query('q: string?'), query('q: uuid?'), 'narrowed-type', '/a?q=my-q'],
  ['a narrowed required key', query('q: string'), query('q: url'), 'narrowed-type', '/a?q=my-q'],
  ['a list to one value', query('q: [int]'), query('q: int?'), 'narrowed-type', '/a?q=41&q=-7'],
  ['an enum value in a path', typed('Sort') + sort('new, old'), typed('Sort') + sort('new'), 'dropped-value', '/a/old'],
  ['an enum value behind a default', query('s: Sort = new') + sort('new, old'), query('s: Sort = new') + sort('new'), 'dropped-value', '/a?s=old'],
  ['a new required key', 'a: /a', query('q: string'), 'required-query', '/a'],
  ['an optional key made required', query('q: int?'), query('q: int'), 'required-query', '/a'],
  ['a key no longer read', query('q: string?'), 'a: /a', 'unread-query', '/a?q=my-q'],
  ['a renamed key', query('q: string?'), query('text: string?'), 'unread-query', '/a?q=my-q'],
  ['a path given to another route', 'a: /a, b: /b', 'a: { path: [/a, /b] }', 'changed-destination', '/b'],
  ['a removal that a param covers', 'me: /u/me, user: /u/:x', 'user: /u/:x', 'changed-destination', '/u/me'],
  ['an existing route that ranks higher now', 'a: /a/:x, b: /b', 'a: /a/:x, b: { path: [/b, /a/:n], params: { n: int? } }', 'changed-destination', '/a/42'],
  ['a new route that takes every link', typed('int'), `${typed('string')}, b: { path: /a/:n, params: { n: int } }`, 'changed-destination', '/a/42'],
  ['a literal that an enum takes over', 'a: /a | links: { caseSensitive: false }', `a: { path: /:x, params: { x: Sort } }${sort('a')} | links: { caseSensitive: false }`, 'removed-path', '/A'],
  ['fixed text that joins the value', 'a: /@:x', 'a: /:x', 'changed-param', '/@my-x'],
  ['a param that gives its segment to a new one', 'a: /a/:x', 'a: { path: /a/:y, params: { x: string? } }', 'changed-param', '/a/my-x'],
  ['a param that gives its key to a new one', query('x: int?'), query('x: { type: int?, urlKey: k }, y: { type: int?, urlKey: x }'), 'changed-param', '/a?x=41'],
  ['a literal over an enum value', vote('new, old'), `${typed('Sort')}, b: /a/old${sort('new, old')}`, 'changed-destination', '/a/old'],
  ['a literal over a bool', typed('bool'), `${typed('bool')}, b: /a/false`, 'changed-destination', '/a/false'],
  ['fixed text over an enum value', vote('v1, x'), `${typed('Sort')}, b: /a/v:n${sort('v1, x')}`, 'changed-destination', '/a/v1'],
  ['an enum value beside any string', inLanguage + sort('en, fr'), `${inLanguage}, b: /fr/:y${sort('en, fr')}`, 'changed-destination', '/fr/my-y'],
  ['an enum value in a query', query('s: Sort?') + sort('new, old'), `${query('s: Sort?')}, b: { path: /a, params: { s: Old } } | types: { Sort: [new, old], Old: [old] }`, 'changed-destination', '/a?s=old'],
  ['a new route for every link with a key', query('q: string?'), `${query('q: string?')}, b: { path: /a, params: { q: string } }`, 'changed-destination', '/a?q=my-q'],
  ['a bare key that an enum lacks', query('x: bool?'), query('x: Sort?') + sort('true, false, 1, 0, TRUE'), 'narrowed-type', '/a?x'],
  ['a path whose first samples are literals', `${typed('int')}, b: /a/42, c: /a/-8`, 'b: /a/42, c: /a/-8', 'removed-path', '/a/142'],
  ['the same in another case', `a: /a/:x, b: /a/MY-X${IGNORING_CASE}`, `b: /a/MY-X${IGNORING_CASE}`, 'removed-path', '/a/my-x101'],
  ['a literal that needs escapes', 'a: /a, b: /café', 'a: /a', 'removed-path', '/caf%C3%A9'],
  ['a key that needs escapes', query('q: { type: string?, urlKey: "a&b" }'), 'a: /a', 'unread-query', '/a?a%26b=my-q'],
  ['case that now matters before a value', `a: /v:x${IGNORING_CASE}`, 'a: /v:x', 'case-sensitive', '/Vmy-x'],
  ['case that now matters after a value', `a: /:x.json${IGNORING_CASE}`, 'a: /:x.json', 'case-sensitive', '/my-x.JSON'],
  ['case that now matters in a base path', 'a: / | links: { prefixes: [https://a.com/app], caseSensitive: false }', prefixed('https://a.com/app', 'a: /'), 'dropped-prefix', 'https://a.com/APP/'],
  ['a wildcard prefix that takes a segment', prefixed('https://www.a.com', 'a: /app/a'), prefixed('https://www.a.com, https://*.a.com/app', 'a: /app/a'), 'dropped-prefix', 'https://www.a.com/app/a'],
  ['a prefix that hands links to a new route', prefixed('https://a.com', 'a: /app/:x'), prefixed('https://a.com, https://a.com/app', 'a: /app/:x, b: /:y'), 'dropped-prefix', 'https://a.com/app/my-x'],
  ['a path that starts like a base path', prefixed('https://a.com, https://a.com/app', 'a: /a, b: /app/b'), prefixed('https://a.com, https://a.com/app'), 'removed-path', 'https://a.com/app/app/b'],
  ['a path that moves, beside one of another type', 'a: /a/:x', 'a: { path: /a/:x/:y, params: { x: int } }', 'removed-path', '/a/my-x'],
];

// biome-ignore format: a table
const WARNED = [
  ['a literal over a param', 'user: /u/:x', 'user: /u/:x, me: /u/me', 'hidden-value', '/u/me'],
  ['a literal for an existing route', 'user: /u/:x, me: /me', 'user: /u/:x, me: { path: [/me, /u/me] }', 'hidden-value', '/u/me'],
  ['a literal under a catch-all', 'f: /f/*x', 'f: /f/*x, b: /f/a/b/c', 'hidden-value', '/f/a/b/c'],
  ['a new route of a narrower type', 'a: /a/:x', 'a: /a/:x, b: { path: /a/:n, params: { n: int } }', 'hidden-value', '/a/42'],
  ['fixed text on the other side', 'a: /:x.json', 'a: /:x.json, b: /export-:y', 'hidden-value', '/export-my-x.json'],
  ['a rename without formerly', 'a: /a/:x', 'b: /a/:y', 'unstated-rename', '/a/my-x'],
  ['another default', query('n: int = 1'), query('n: int = 2'), 'changed-default', '/a'],
  ['a new default', query('n: int?'), query('n: int = 10'), 'changed-default', '/a'],
  ['a dropped default', query('n: int = 10'), query('n: int?'), 'changed-default', '/a'],
  ['a default that becomes an empty list', query('n: int = 10'), query('n: [int]'), 'changed-default', '/a'],
  ['a new default for a renamed param', query('n: int?'), query('m: { type: int = 10, urlKey: n }'), 'changed-default', '/a'],
  ['a new default for an optional segment', 'a: "/a/:x?"', 'a: { path: "/a/:x?", params: { x: string = all } }', 'changed-default', '/a'],
  ['a bare key that becomes empty text', query('on: bool?'), query('on: string?'), 'changed-meaning', '/a?on'],
  ['the same for a required key', query('on: bool'), query('on: string'), 'changed-meaning', '/a?on'],
  ['the same for a list', query('on: [bool]'), query('on: [string]'), 'changed-meaning', '/a?on'],
  ['versions that become numbers', vote('1.1, 1.10'), typed('double'), 'changed-meaning', '/a/1.10'],
  ['digits that become bools', vote('0, 1'), typed('bool'), 'changed-meaning', '/a/0'],
  ['a literal beside an enum value', inLanguage + sort('en, fr'), `${inLanguage}, b: /fr/about${sort('en, fr')}`, 'hidden-value', '/fr/about'],
  ['a new route for some values of a key', query('q: string?'), `${query('q: string?')}, b: { path: /a, params: { q: int } }`, 'hidden-value', '/a?q=41'],
  ['a literal in another case', `user: /User/:x${IGNORING_CASE}`, `user: /User/:x, me: /user/me${IGNORING_CASE}`, 'hidden-value', '/User/me'],
  ['a path that sinks below an unchanged one', 'a: /a/:x, b: /:y/b', 'a: /:w/:x, b: /:y/b', 'hidden-value', '/a/b'],
  ['another default behind a longer prefix', prefixed('https://a.com', 'a: { path: /app/a, params: { n: int = 1 } }'), prefixed('https://a.com, https://a.com/app', 'a: { path: [/app/a, /a], params: { n: int = 2 } }'), 'changed-default', '/app/a'],
];

// biome-ignore format: a table
const HARMLESS = [
  ['no change', typed('int'), typed('int')],
  ['a rename with formerly', 'a: /a', 'b: { path: /a, formerly: a }'],
  ['a merge with formerly', 'a: /a, b: /b', 'a: { path: [/a, /b], formerly: b }'],
  ['a renamed path param', 'a: /a/:x', 'a: /a/:y'],
  ['two params renamed alike in two paths', 'a: { path: [/a/:x/:y, /b/:y/:x] }', 'a: { path: [/a/:p/:q, /b/:q/:p] }'],
  ['a param split by type into new ones', 'a: /a/:x', 'a: { path: ["/b/:s?", /a/:s, /a/:n], params: { n: int? } }'],
  ['a literal that becomes a new param', 'a: /a/all', 'a: /a/:x'],
  ['a new key with a default', 'a: /a', query('n: int = 10')],
  ['a default of a wider type', query('n: int = 1'), query('n: string = 1')],
  ['a bool in a path to string', typed('bool'), typed('string')],
  ['an enum of numbers to int', typed('Sort') + sort('1, 2'), typed('int')],
  ['enum values in another order', vote('up: "1", down: "2"'), vote('down: "2", up: "1"')],
  ['paths that go to one route of a new name', 'a: /a/:x, b: /b/:y', 'c: { path: [/a/:z, /b/:z], formerly: [a, b] }'],
  ['a renamed case', vote('up: "1", down: "2"'), vote('like: "1", down: "2"')],
  ['a case that is named as it was', vote('price-low, 1'), vote('priceLow: price-low, one: 1')],
  ['a name for one of two like values', vote('"-1", 1'), vote('minus: "-1", 1')],
  ['a renamed param that keeps its key', query('q: string?'), query('text: { type: string?, urlKey: q }')],
  ['a moved path that keeps the old', 'a: /a/:x', 'a: { path: [/b/:x, /a/:x] }'],
  ['a key that moves into a new path', query('q: int'), 'a: { path: [/a/:q, /a], params: { q: int } }'],
  ['int to double', typed('int'), typed('double')],
  ['uuid to string', typed('uuid'), typed('string')],
  ['an enum to string', typed('Sort') + sort('new, old'), typed('string')],
  ['one value to a list', query('q: int?'), query('q: [int]')],
  ['a param to a catch-all', 'a: /a/:x', 'a: /a/*x'],
  ['a required key made optional', query('q: int'), query('q: int = 1')],
  ['a new route, key and enum value', query('s: Sort?') + sort('new'), `${query('s: Sort?, n: int?')}, b: /b${sort('new, old')}`],
  ['a literal that is no value of the param', typed('int'), `${typed('int')}, b: /a/new`],
  ['a new route that ranks lower', 'a: /a/b', 'a: /a/b, b: /a/:x'],
  ['a route for a key that no link had', 'a: /a', 'a: /a, b: { path: /a, params: { q: int } }'],
  ['a new prefix, in front', prefixed('https://a.com'), prefixed('https://b.com, https://a.com')],
  ['a prefix that a wildcard covers', prefixed('https://www.a.com'), prefixed('https://*.a.com')],
  ['case that no longer matters', 'a: /a', 'a: /a | links: { caseSensitive: false }'],
  ['a route that becomes a sheet', 'a: /a, b: /b', 'a: /a | sheets: { b: /b }'],
  ['a removed route that had no link', 'a: /a, b: null', 'a: /a'],
];

describe.each([
  ['error', BREAKING],
  ['warning', WARNED],
])('one %s', (severity, rows) => {
  test.each(rows)('%s', (_, before, after, code, link) => {
    expect(findings(before, after)).toMatchObject([
      { severity, code, message: expect.stringContaining(`The link ${link} opened`) },
    ]);
  });
});

test.each(HARMLESS)('nothing for %s', (_, before, after) => {
  expect(findings(before, after)).toEqual([]);
});

// biome-ignore format: a table
test.each([
  ['routes', 'a: /a, b: /b', 'a: /b, b: /a', 'changed-destination'],
  ['params', 'a: /a/:x/:y', 'a: /a/:y/:x', 'changed-param'],
  ['params, by one place', 'a: /pay/:from/:to', 'a: /pay/:to/:note', 'changed-param'],
  ['params, by one place back', 'a: /a/:id/:sub', 'a: /a/:parent/:id', 'changed-param'],
  ['query params, by one key', query('from: string, to: string'), query('to: { type: string, urlKey: from }, note: { type: string, urlKey: to }'), 'changed-param'],
  ['required UUIDs', query('x: uuid, y: uuid'), query('x: { type: uuid, urlKey: y }, y: { type: uuid, urlKey: x }'), 'changed-param'],
  ['required URLs', query('x: url, y: url'), query('x: { type: url, urlKey: y }, y: { type: url, urlKey: x }'), 'changed-param'],
  ['renamed params, in one path only', 'a: { path: [/a/:x/:y, /b/:x/:y] }', 'a: { path: [/a/:p/:q, /b/:q/:p] }', 'changed-param'],
])('two %s that change places are two errors', (_, before, after, code) => {
  expect(findings(before, after)).toMatchObject([{ code }, { code }]);
});

// biome-ignore format: a table
test.each([
  ['change places', 'up: "1", down: "2"', 'down: "1", up: "2"', '/a/1 gave the case "up", and now gives "down"'],
  ['go to a new value', 'up: "1"', 'old: "1", up: "2"', '/a/1 gave the case "up", and now gives "old"'],
  ['come from another value', 'up: "1", down: "2"', 'down: "1", low: "2"', '/a/1 gave the case "up", and now gives "down"'],
  ['were the values themselves', 'price-low, b', 'c: price-low, PriceLow: b', '/a/price-low gave the case "price-low", and now gives "c"'],
])('one warning for case names that %s', (_, before, after, example) => {
  expect(findings(vote(before), vote(after))).toMatchObject([
    { severity: 'warning', code: 'changed-meaning', message: expect.stringContaining(example) },
  ]);
});

// In each of these, a link could also give the param as a query key, which is no longer read.
// biome-ignore format: a table
test.each([
  ["another param's segment", 'a: { path: ["/a/:x?", /b/:y] }', 'a: { path: ["/a/:x?", /b/:x] }', ['"a" no longer gets the value of "y" from "/b/:y"']],
  ['a literal', 'a: { path: ["/a/:x?", /a/all] }', 'a: "/a/:x?"', ['"a" now takes fixed text in a link to "/a/all" for the value of "x"']],
  ['a literal that is its default', 'a: { path: /a/all, params: { x: string = all } }', typed('string = all'), []],
])('a param that links left out, and that now takes %s', (_, before, after, causes) => {
  const found = findings(before, after).filter(({ code }) => code !== 'unread-query');
  expect(found.map(({ message }) => message.split('. ')[0])).toEqual(causes);
});

test('tied paths in another order give the segment to another param', () => {
  const withPaths = (paths: string) => `a: { path: [${paths}] }`;
  const found = findings(withPaths('"/a/:x?", "/a/:y?"'), withPaths('"/a/:y?", "/a/:x?"'));
  expect(found.map(({ message }) => message.split('. ')[0])).toContain(
    '"a" no longer gets the value of "x" from "/a/:x?"',
  );
});

test('each narrowed param is reported, though the first already loses the link', () => {
  const after = 'a: { path: /a/:x/:y, params: { x: int, y: uuid, q: int? } }';
  const found = findings('a: { path: /a/:x/:y, params: { q: string? } }', after);
  expect(found.map(({ code, message }) => `${code} ${message.split(' ')[0]}`)).toEqual([
    'narrowed-type "x"',
    'narrowed-type "y"',
    'narrowed-type "q"',
  ]);
});

describe('with many combinations of values', () => {
  const values = (count: number) => Array.from({ length: count }, (_, at) => `v${at}`).join(', ');
  const withEnums = (first: string, second: string) =>
    `a: { path: /:x/:y, params: { x: First, y: Second } } | types: { First: [${first}], Second: [${second}] }`;

  test('past 512, a dropped value of any param is still found', () => {
    const found = findings(withEnums(values(30), values(30)), withEnums(values(29), values(28)));
    expect(found.map(({ message }) => message.split('. ')[0])).toEqual([
      '"x" of "a" no longer takes "v29"',
      '"y" of "a" no longer takes "v28" or "v29"',
    ]);
  });

  test('up to 512, so is a fault that takes two values together', () => {
    // The first path keeps every link with x = v0, and the second every link with y = v0.
    const after = `a: { path: [/v0/:y, /:x/v0], params: { x: First = v0, y: Second = v0 } } | types: { First: [${values(16)}], Second: [${values(32)}] }`;
    const found = findings(withEnums(values(16), values(32)), after);
    expect(found.filter(({ severity }) => severity === 'error')).toMatchObject([
      { code: 'removed-path', message: expect.stringContaining('The link /v1/v1 opened') },
    ]);
  });
});

test('a rename does not hide a break that comes with it', () => {
  const after = 'b: { path: /a/:x, params: { x: int } }';
  const codes = findings('a: /a/:x', after).map(({ code }) => code);
  expect(codes.sort()).toEqual(['narrowed-type', 'unstated-rename']);
});

const ALERT = '{ style: alert, buttons: { ok: } }';

test.each([
  ['an alert', `z: / | sheets: { a: ${ALERT} }`, `z: / | sheets: { b: ${ALERT} }`],
  ['a route that is not saved', 'a: /a', 'b: { path: /a, restore: false }'],
])('the rename of %s needs no former name', (_, before, after) => {
  expect(findings(before, after)).toEqual([]);
});

test('a linked sheet that becomes an alert is not told to take a path', () => {
  expect(findings('z: / | sheets: { a: /a }', `z: / | sheets: { a: ${ALERT} }`)).toMatchObject([
    { code: 'removed-path', help: expect.stringContaining('No link opens an alert') },
  ]);
});

test('a rename of a route without a link is told by its params', () => {
  expect(findings('a: { params: { x: int } }', 'b: { params: { x: int } }')).toMatchObject([
    { code: 'unstated-rename', help: 'Add "formerly: [a]" to "b".' },
  ]);
});

// biome-ignore format: a table
test.each([
  ['two went', 'a: null, b: null, z: /', 'c: null, z: /'],
  ['two came', 'a: null, z: /', 'b: null, c: null, z: /'],
  ['the params differ', 'a: { params: { x: int } }', 'b: { params: { y: int } }'],
  ['the kinds differ', 'a: null, z: /', 'z: / | sheets: { b: null }'],
  ['the new one was another', 'a: null, b: /b', 'c: { formerly: old }, b: /b'],
])('no rename is guessed where %s', (_, before, after) => {
  expect(findings(before, after)).toEqual([]);
});

// biome-ignore format: a table
test.each([
  ['types tell two new routes apart', typed('int'), 'b: { path: /a/:x, params: { x: int } }, c: /a/:x', ['unstated-rename']],
  ['its paths go to two new routes', 'a: { path: [/a, /old] }', 'b: /a, c: /old', ['unstated-rename']],
  ['a literal changes its case too', 'a: /About', 'b: /about', ['removed-path', 'unstated-rename']],
])('a rename is seen where %s', (_, before, after, codes) => {
  const found = findings(before, after);
  expect(found.map(({ code }) => code).sort()).toEqual(codes);
  expect(found.map(({ help }) => help)).toContain('Add "formerly: [a]" to "b".');
});

// biome-ignore format: a table
test.each([
  ['keeps earlier former names', 'a: /a', 'b: { path: /a, formerly: old }', 'Add "formerly: [old, a]" to "b".'],
  ['quotes a path that YAML would misread', 'a: "/a/{x}"', 'a: /b/:x', 'Keep the old path after the new: path: [/b/:x, "/a/{x}"]'],
  ['counts a required key as given', query('q: int'), 'a: { path: /b, params: { q: int } }', 'Keep the old path after the new: path: [/b, /a]'],
  ['counts a segment with a default as given', typed('int = 1'), 'a: { path: /b/:x, params: { x: int } }', 'Keep the old path after the new: path: [/b/:x, /a/:x]'],
  ['blames the rank if the path is still there', typed('bool'), `${typed('bool')}, b: /a/true`, expect.stringContaining('ranks higher')],
  ['restores the path if it is not', 'a: /a, b: /b', 'a: /c, b: { path: [/b, /a] }', 'Keep the old path after the new: path: [/c, /a]'],
])('the fix %s', (_, before, after, help) => {
  expect(findings(before, after)).toMatchObject([{ help }]);
});

test("a param's finding points at the param", () => {
  const [{ excerpt, column }] = findings(query('q: string?'), query('q: int?'));
  expect(excerpt.slice(column - 1)).toMatch(/^q: int/);
});

test('a finding has a full link, both results, and a fix that works', () => {
  const before = prefixed('https://a.com', 'item: { path: /p/:id, params: { id: int } }');
  const withPath = (path: string) => before.replace('path: /p/:id', path);
  const [finding] = findings(before, withPath('path: /product/:id'));
  expect(finding).toMatchObject({
    line: 3,
    message:
      '"item" no longer has the path "/p/:id". The link https://a.com/p/42 opened item(id: 42), and now opens nothing.',
    help: 'Keep the old path after the new: path: [/product/:id, /p/:id]',
  });
  expect(findings(before, withPath(finding.help.replace(/.*new: /, '')))).toEqual([]);
});

test('the fix names a param that the old path lacks', () => {
  expect(findings('a: /a/:x', 'a: /b/:shop/:x')[0].help).toContain('It lacks "shop"');
});
