import { describe, expect, test } from 'vitest';
import { formatInFull } from '../../../src/analysis/resolve/format-resolution.ts';
import { linkResolver } from '../../../src/analysis/resolve/resolve-link.ts';
import { readFixture } from '../../support/fixtures.ts';
import { appOf, PLAIN_TARGET } from '../../support/manifests.ts';

const resolve = linkResolver(appOf(readFixture('cases/links.yaml')));

test('it reads the shared cases as the generated parser must, and explains each miss', () => {
  for (const { link, name, params } of JSON.parse(readFixture('cases/links.json')).read) {
    const { destination, reason, nearest } = resolve(link);
    if (name === null) {
      expect(destination, link).toBeNull();
      for (const it of [{ reason }, ...nearest]) expect(it.reason, link).toMatch(/\w/);
    } else {
      const kind = name === 'share' ? 'sheet' : 'route';
      expect(destination, link).toStrictEqual({ kind, name, params });
    }
  }
});

test('a route with "open: push" shows where it opens at launch, and says what it does later', () => {
  const inMail = linkResolver(appOf(readFixture('presentation/navgen.yaml')));
  expect(inMail('/contacts/sam').open).toBe('push');
  expect(inMail('/inbox/7')).not.toHaveProperty('open');
  expect(formatInFull(inMail('/contacts/sam')).slice(-2)).toEqual([
    '  stack    contacts > contact(handle: "sam")',
    '  open     as above at launch, and later pushed on the active stack',
  ]);
});

describe('a miss', () => {
  test.each([
    ['https://other.example.com/', 'it does not start with "https://shop.example.com", '],
    ['https://sam@shop.example.com/', 'a user name'],
    ['shop.example.com/user/sam', 'neither a scheme nor "/"'],
    ['/user//posts', 'Segment 2 is empty'],
    ['/user/%2E%2E', 'Segment 2 is ".."'],
    [`/${'a'.repeat(65_536)}`, 'longer than 65,536'],
    ['/careers', 'No pattern matches.'],
  ])('with no near pattern: %#', (link, reason) => {
    expect(resolve(link)).toMatchObject({ reason: expect.stringContaining(reason), nearest: [] });
  });

  test.each([
    ['/share/abc', '/share/:id', 'id must be an int, not "abc"'],
    ['/user/sam/post', '/user/:name/posts', 'segment 3 is "post", not "posts"'],
    ['/Search', '/search', 'segment 1 is "Search", not "search"'],
    ['/serach', '/search', 'segment 1 is "serach", not "search"'],
    ['/export/a.csv', '/export/:name.json', 'segment 2 is "a.csv", not ":name.json"'],
    ['/share', '/share/:id', 'segment 2, ":id", is missing'],
    ['/search/shoes', '/search', 'segment 2, "shoes", is past its end'],
    ['/report/2024/may', '/report/:year?/:month?', 'month must be an int, not "may"'],
    ['/map?lat=x', '/map', 'lat must be a double, not "x"; the query key "lon" is missing'],
  ])('%s is nearest to %s', (link, path, reason) => {
    expect(resolve(link).nearest[0]).toMatchObject({ path, reason });
  });
});

describe('a link that no prefix fits', () => {
  const reasonFor = (prefixes: string[], link: string, paths = ['/cb']) => {
    const text = `links: ${JSON.stringify({ prefixes })}\nroutes: ${JSON.stringify({ a: paths })}`;
    return linkResolver(appOf(PLAIN_TARGET + text))(link).reason;
  };

  test.each([
    ['https://e.com/#', 'https://e.com/#cb', 'A "/" is missing before "cb"'],
    ['https://e.com/#!', 'https://E.com?a=1#!cb', 'A "/" is missing before "cb"'],
    ['https://e.com/#', 'https://e.com/#!/cb', 'add the prefix "https://e.com/#!"'],
    ['https://{t}.e.com/#!', 'https://a.e.com/#/cb', 'add the prefix "https://{t}.e.com/#"'],
    ['https://e.com/#!', 'https://e.com/#cb', 'the fragment must start with "#!/".'],
    ['https://e.com/#', 'https://e.com/cb#x', 'it does not start with "https://e.com/#"'],
    ['https://e.com/app', 'https://e.com/application/cb', 'followed by "/", not by "lication"'],
    ['https://e.com', 'https://e.com:8443/cb', 'followed by "/", not by ":8443"'],
  ])('%s and %s', (prefix, link, words) => expect(reasonFor([prefix], link)).toContain(words));

  test("the fragment is also named on a path's own origin", () => {
    const reason = reasonFor(['https://e.com/#'], 'https://e.com/#cb', ['/cb', 'https://e.com/x']);
    expect(reason).toContain('A "/" is missing');
  });

  test("a prefix that is also a path's origin is listed once", () => {
    const paths = ['shop://cb', 'https://{server}/cb', 'old://cb'];
    expect(reasonFor(['SHOP://', 'https://{server}'], 'other://cb', paths)).toBe(
      'No prefix fits: it does not start with "SHOP://", "https://{server}" or "old://".',
    );
  });
});

test('a hit names the parts of the query that have no effect', () => {
  expect(resolve('/search?q=a&q=b&sort=best&sizes=1&sizes=x&utm_source=mail').ignored).toEqual([
    { key: 'q', reason: 'only its first value counts' },
    { key: 'sort', reason: '"best" is not "newest", "price-low" or "007"' },
    { key: 'sizes', reason: '"x" is not an int' },
    { key: 'utm_source', reason: 'no query param has this key' },
  ]);
});

describe('the place that a link opens', () => {
  const resolve = linkResolver(
    appOf(`${PLAIN_TARGET}
tabs: { first: { root: home }, second: { root: inbox } }
guards: { member: { otherwise: join }, adult: { otherwise: join } }
routes:
  home: /
  inbox: { path: /inbox, requires: member }
  folder: { path: /f/:name, tab: second, params: { page: int = 1 } }
  mail: { path: /f/:name/:id, parent: folder, requires: adult }
  help: /help
sheets:
  join: /join
  reply: { path: /f/:name/:id/reply, parent: mail }`),
  );

  test.each([
    ['/', 'first', ['home'], []],
    ['/f/a/1', 'second', ['inbox', 'folder', 'mail'], ['member', 'adult']],
    ['/f/a/1/reply', 'second', ['inbox', 'folder', 'mail'], ['member', 'adult']],
    ['/help', null, ['help'], []],
    ['/join', null, undefined, []],
  ])('%s', (link, tab, stack, guards) => {
    const hit = resolve(link);
    const names = (items) => items?.map(({ name }) => name);
    expect([hit.tab, names(hit.stack), names(hit.guards)]).toEqual([tab, stack, guards]);
  });

  test('parents take their params by name', () => {
    expect(resolve('/f/a/1').stack[1].params).toEqual({ name: 'a', page: 1 });
  });
});

describe('link patterns', () => {
  const resolve = linkResolver(appOf(readFixture('cases/patterns.yaml')));

  test.each([
    [
      '/#/activate?token=1',
      '#/activate?token=1',
      'no fragment. To read it as a path, end a prefix in "#"',
    ],
    ['/#token=1', '#token=1', 'give params "in: fragment"'],
    ['/docs/intro#a/b', '#a/b', "does not fit the path's fragment"],
    ['plant://oauth/done#token=a&state=b', '#state', 'no fragment param has this key'],
    ['plant://oauth/done?expires=1#token=a', 'expires', 'read from the fragment'],
    ['https://acme.example.com/board/7?team=b', 'team', 'the host gives this param'],
    ['https://old.example.org/?team=a#/board/7', 'team', 'before the "#" of the prefix'],
    ['/index.php?type=two&id=1&type=one', 'type', 'only its first value counts'],
    ['/list?ids=1,9007199254740992', 'ids', "past an int's range"],
  ])('%s ignores %s', (link, key, reason) => {
    expect(resolve(link).ignored).toEqual([{ key, reason: expect.stringContaining(reason) }]);
  });

  test.each(['/docs/intro#top', '/list?ids=1,2', 'https://old.example.org/#/board/7?team=a'])(
    '%s ignores nothing',
    (link) => expect(resolve(link).ignored).toEqual([]),
  );

  test.each([
    ['/board/9007199254740992', "past an int's range of ±(2^53 − 1): use string or a codec"],
    ['/day/2023-02-29', 'on must be a date that exists, as YYYY-MM-DD, not "2023-02-29"'],
    ['/p/x-mug', 'id must be an int, not "x"'],
    ['/p/12', 'segment 2 is "12", not "{id}-{slug}"'],
    ['/ops/pl/a1', 'it does not start with "https://{server}"'],
    ['plant://oauth/done?token=a', 'the fragment key "token" is missing'],
  ])('%s misses', (link, reason) => {
    expect(resolve(link).nearest.map((it) => it.reason)).toContainEqual(
      expect.stringContaining(reason),
    );
  });

  test('an excluded link names its exclusion', () => {
    expect(resolve('/help/a')).toMatchObject({ destination: null, excludedBy: '/help/*rest' });
  });

  test('text for a codec is taken unchecked, and says so', () => {
    const resolve = linkResolver(
      appOf(`${PLAIN_TARGET}types: { P: { typescript: ./p#P, codec: true } }
routes: { a: { path: /:at, params: { at: P, via: P? } } }`),
    );
    expect(resolve('/x')).toMatchObject({
      destination: { params: { at: 'x' } },
      unchecked: ['at'],
    });
    expect(formatInFull(resolve('/x')).at(-1)).toContain('only the app can run its codec');
  });
});
