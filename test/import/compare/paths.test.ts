import { describe, expect, test } from 'vitest';
import { checked } from '../../support/check-routes.ts';
import { filesOf } from '../../support/manifests.ts';
import { Project } from '../../support/project.ts';

const TARGETS = 'targets: { typescript: { output: navigation, ui: none } }';

/** Each route is a path or a whole route object. The first is on line 2, in both files. */
function check(routes: string[], manifest: string, files = {}) {
  const objects = routes.map((it, index) =>
    it.startsWith('/') ? `{ path: '${it}', id: 'Page${index}' },` : it,
  );
  const project = new Project({
    'router.tsx': [
      'export const router = createBrowserRouter([',
      ...objects,
      ']);',
      "import { formatPath, Route } from './navigation';",
      "import { User } from './pages';",
    ].join('\n'),
    'pages.ts': 'export const User = () => null;',
    ...files,
  });
  return checked(project, 'router.tsx', `routes:\n  ${manifest}\n${TARGETS}`);
}

describe('a manifest may improve on the router', () => {
  test.each([
    ['another name', ['/about'], 'company: /about'],
    ['an int', ['/p/:id'], 'p: { path: /p/:id, params: { id: int } }'],
    ['an enum', ['/p/:id'], 'p: { path: /p/:id, params: { id: Id } }\ntypes: { Id: [a, b] }'],
    ['a query', ['/p'], 'p: { path: /p, params: { q: string, tags: [string] } }'],
    ['a fixed query', ['/p'], 'a: /p?tab=a\n  b: /p?tab=b'],
    ['a fragment', ['/p'], 'p: "/p#:section?"'],
    ['a route without a path', ['/'], 'home: /\n  step:'],
    ['sheets', ['/'], 'home: /\nsheets: { a: , b: /b, c: { style: alert, buttons: { ok: } } }'],
    ['a route as a sheet', ['/', '/b'], 'home: /\nsheets: { b: /b }'],
    [
      'a parent and a guard',
      ['/', '/a'],
      'home: /\n  a: { path: /a, parent: home, requires: in }\nguards: { in: { otherwise: home } }',
    ],
    ['merged routes', ['/a', '/b'], 'both: [/a, /b]'],
    ['an optional for two routes', ['/a', '/a/:id'], 'a: /a/:id?'],
    ['two routes for an optional', ['/a/:id?'], 'list: /a\n  item: /a/:id'],
    ['an optional in the middle', ['/:lang?/about'], 'a: /:lang?/about'],
    [
      'an enum for two routes',
      ['/s/a', '/s/b'],
      's: { path: /s/:t, params: { t: T } }\ntypes: { T: [a, b] }',
    ],
    ['two routes for a param', ['/s/:tab'], 'a: /s/a\n  b: /s/b'],
    ['routes for a catch-all', ['/d/*'], 'd: /d\n  a: /d/a\n  b: /d/b/:id'],
    [
      'a route for each type',
      ['/i/:slug'],
      'a: { path: /i/:id, params: { id: int } }\n  b: /i/:slug',
    ],
    [
      'a special case with the same view',
      ["{ path: '/u/:id', element: <User /> }"],
      'u: /u/:id\n  me: { path: /u/me, view: ./pages#User }',
    ],
    ['text around a param', ['/:handle'], 'user: /@:name'],
    ['a name for a catch-all', ['/d/*'], 'd: /d/*pages?'],
    ['a name for "key"', ['/k/:key'], 'k: /k/:code'],
    [
      'the name as a key',
      ['/p/:p_id'],
      'p: { path: /p/:id, params: { id: { type: int, urlKey: p_id } } }',
    ],
    ['another case', ['/About'], 'about: /about/'],
    ["another site's path", ['/'], 'home: /\n  live: https://live.example.com/:slug'],
    [
      'exclusions',
      ['/', '/admin/:id', '/admin/a/*'],
      'home: /\nlinks: { exclude: [/admin/*rest] }',
    ],
  ])('%s', (_, routes, manifest) => {
    expect(check(routes, manifest)).toMatchObject({ errors: [], warnings: [] });
  });

  test('an include, whose findings are in its own file', () => {
    const files = { 'more.yaml': 'routes:\n  a: /a\n  extra: /extra' };
    expect(check(['/', '/a'], 'home: /\ninclude: [more.yaml]', files).errors).toEqual([
      'more.yaml:3 path-mismatch: The manifest has the path "/extra", and the router does not.',
    ]);
  });
});

test.each([
  [
    ['/', '/new'],
    'home: /',
    'router.tsx:3 path-mismatch: The router has the path "/new", and the manifest does not.',
  ],
  [
    ['/u/:id', '/*'],
    'u: /u/:id\n  me: /u/me\n  lost: /*rest?',
    'navgen.yaml:3 path-mismatch: The manifest has the path "/u/me", and the router does not.',
  ],
  [
    ['/posts/:id'],
    'post: /post/:id',
    'router.tsx:2 path-mismatch: The router has the path "/posts/:id", and the manifest has "/post/:id". (navgen.yaml:2)',
  ],
  [
    ['/s/:tab'],
    'a: /s/a',
    'router.tsx:2 path-mismatch: The router has the path "/s/:tab", and the manifest has "/s/a". (navgen.yaml:2)',
  ],
  [
    ['/p/:postId/:tab?'],
    'p: /p/:id/:tab?',
    'router.tsx:2 param-mismatch: The router calls this param of "/p/:postId/:tab?" "postId", and the manifest calls it "id". (navgen.yaml:2)',
  ],
  [
    ['/p/:id?'],
    'p: /p/:id',
    `router.tsx:2 path-mismatch: The router's path "/p/:id?" also takes "/p", which the manifest lacks. (navgen.yaml:2)`,
  ],
  [
    ['/s/a', '/s/b'],
    's: { path: /s/:t, params: { t: T } }\ntypes: { T: [a, b, c] }',
    `navgen.yaml:2 path-mismatch: The manifest's path "/s/:t" also takes "/s/c", which the router lacks. (router.tsx:2)`,
  ],
  [
    ['/a/:id', '/a/logs'],
    'a: /a/:id\nlinks: { exclude: [/a/*rest] }',
    'router.tsx:3 path-mismatch: The router has the path "/a/logs", and the manifest does not.',
  ],
  [
    ['/', '/a/*'],
    'home: /\nlinks: { exclude: [/a/:one?] }',
    'router.tsx:3 path-mismatch: The router has the path "/a/*rest?", and the manifest does not.',
  ],
  [
    ['/a', "{ path: '*', element: <Navigate to='/a' /> }"],
    'a: /a\n  home: /',
    'navgen.yaml:3 path-mismatch: The manifest has the path "/", and the router does not.',
  ],
])('%j beside %j is one finding', (routes, manifest, finding) => {
  expect(check(routes, manifest).errors).toEqual([finding]);
});

test('a removed path and an unrelated new one are two findings', () => {
  expect(check(['/pricing'], 'about: /about').errors).toHaveLength(2);
});

test('the manifest may have a redirect that the import leaves out, and need not', () => {
  const routes = ['/a', "{ path: '*', element: <Navigate to='/a' /> }"];
  for (const manifest of ['a: /a', 'a: [/a, /*rest]']) {
    expect(check(routes, manifest)).toMatchObject({ errors: [], warnings: [] });
  }
});

test('any other path that the import leaves out is a warning, until the manifest has it', () => {
  const routes = ['/', '/a?/b?/c?/d?/e?/f?/end'];
  expect(check(routes, 'home: /')).toMatchObject({
    errors: [],
    warnings: [expect.stringMatching(/^router.tsx:3 path-mismatch: .* leaves out/)],
  });
  expect(check(routes, 'home: /\n  end: /b/end')).toMatchObject({ errors: [], warnings: [] });
});

describe('code that cannot be read', () => {
  const routes = [
    "{ path: '/', element: <User wide />, loader },",
    '{ path: env.HELP, id: "Help" },',
  ];

  test("is said, and the import's other warnings are not", () => {
    expect(check(routes, 'home: /')).toMatchObject({
      errors: [],
      warnings: [expect.stringMatching(/^router.tsx:3 not-checked: .* this path/)],
      agreement: { paths: 1, unchecked: 1 },
    });
  });

  test('excuses no path, unless a comment says so', () => {
    expect(check(routes, 'home: /\n  help: /help').errors).toHaveLength(1);
    const marked = [routes[0], ' // navgen-ignore-route', routes[1]];
    const manifest = 'home: /\n  help: /help # navgen-ignore-route';
    expect(check(marked, manifest)).toMatchObject({
      errors: [],
      warnings: [],
      agreement: { unchecked: 0, ignored: 2 },
    });
    expect(check(marked, `${manifest}\n  next: /next`).errors).toHaveLength(1);
  });
});

test.each([true, false])('paths from formatPath are read (generated: %s)', (isGenerated) => {
  const manifest = 'about: /about\n  team: /about/team\n  post: /posts/:id';
  const files = isGenerated ? filesOf(`routes:\n  ${manifest}\n${TARGETS}`) : {};
  const routes = [
    "{ path: formatPath(Route.about()), children: [{ index: true }, { path: 'team' }] },",
    "{ path: formatPath(Route.post({ id: ':id' })) },",
  ];
  expect(check(routes, manifest, files)).toMatchObject({ errors: [], warnings: [] });
  expect(check(routes.slice(0, 1), manifest, files).errors).toHaveLength(1);
});

test('the fixed text before a param of React Router 5 is compared', () => {
  const project = new Project({
    'App.tsx': `import { Route, Switch } from 'react-router-dom';
      export const App = () => <Switch><Route exact path="/u/@:name" component={User} /></Switch>;`,
  });
  const errorsOf = (path: string) =>
    checked(project, 'App.tsx', `routes: { user: "${path}" }\n${TARGETS}`).errors;
  expect(errorsOf('/u/@:name')).toEqual([]);
  expect(errorsOf('/u/~:name')).toEqual([expect.stringContaining('path-mismatch')]);
  expect(errorsOf('/u/:name')).toEqual([expect.stringContaining('path-mismatch')]);
});
