import { expect, test } from 'vitest';
import { importCase, imported } from '../support/import.ts';

const PAGE = 'export default function Page() { return null; }';
const HELPERS = `import { index, layout, prefix, relative, route } from '@react-router/dev/routes';`;
const pages = (...names: string[]) => Object.fromEntries(names.map((it) => [`app/${it}`, PAGE]));
const app = (config: string, files: Record<string, string>) =>
  imported({ 'package.json': '{}', 'app/routes.ts': `${HELPERS}\n${config}`, ...files }, '.');
const viewsOf = ({ routes }) =>
  Object.fromEntries(routes.map((it) => [it.name.id, it.view?.get('typescript')?.value]));

test('the case rr7-framework', () => {
  const { app: model, paths, findings } = imported(importCase('rr7-framework'), 'entry.ts');
  expect(paths).toEqual({ Beds: ['/'], Plant: ['/plants/:plantId'] });
  expect(viewsOf(model)).toEqual({ Beds: './beds#default', Plant: './plant#default' });
  expect(findings).toEqual([expect.stringMatching(/"Frame" is a layout/)]);
});

test('reads each helper, with its options, and plain objects', () => {
  const { app: model, paths } = app(
    `import { shop } from './shop/config';
    export default [
      route('beds', 'beds.tsx', { id: 'Plots' }, [route(':id', 'bed.tsx')]),
      ...prefix('tools', [index('tools.tsx'), layout('frame.tsx', [route('*', 'tool.tsx')])]),
      { path: 'about', file: 'about.tsx' },
      ...shop,
    ];`,
    {
      ...pages('beds.tsx', 'bed.tsx', 'tools.tsx', 'frame.tsx', 'tool.tsx', 'about.tsx'),
      ...pages('shop/cart.tsx', 'shop/till.tsx'),
      'app/shop/config.ts': `import { relative } from '@react-router/dev/routes';
        const { route } = relative(import.meta.dirname);
        const here = relative('app/shop');
        export const shop = [route('cart', './cart.tsx'), here.route('till', 'till.tsx')];`,
    },
  );
  expect(paths).toEqual({
    Plots: ['/beds'],
    Bed: ['/beds/:id'],
    Tools: ['/tools'],
    Tool: ['/tools/*rest'],
    About: ['/about'],
    Cart: ['/cart'],
    Till: ['/till'],
  });
  expect(viewsOf(model)).toMatchObject({
    Cart: './app/shop/cart#default',
    Till: './app/shop/till#default',
  });
  expect(model.routes.find((it) => it.name.id === 'Bed').parent.name.id).toBe('Plots');
});

test('reports the exports of a module, resource routes, missing modules and a base path', () => {
  const { paths, findings } = app(
    `export default [route('beds', 'beds.tsx'), route('feed.xml', 'feed.ts'), route('gone', 'gone.tsx')];`,
    {
      'app/root.tsx': `export const links = () => [];\n${PAGE}`,
      'app/beds.tsx': `export const clientLoader = () => 1, action = () => 2, other = 3;
        function BedList() {}
        export default observer(BedList);`,
      'app/feed.ts': 'export const loader = () => new Response();',
      'react-router.config.ts': `export default { basename: '/garden' };`,
    },
  );
  expect(paths).toEqual({ BedList: ['/beds'], Gone: ['/gone'] });
  for (const expected of [
    /^react-router.config.ts:1 .*base path/,
    /^app.root.tsx:1 .*"links"/,
    /^app.beds.tsx:1 not-imported: .* like "clientLoader" or "action"\.$/,
    /^app.routes.ts:2 not-imported: "feed.xml" serves data/,
    /^app.routes.ts:2 not-imported: The component of "Gone"/,
  ]) {
    expect(findings).toContainEqual(expect.stringMatching(expected));
  }
});

test('a module that only redirects is a path of its target, or else a route of its own', () => {
  const redirecting = (body: string) =>
    `export const clientLoader = ({ params }) => { ${body} };\n${PAGE}`;
  const { paths, findings } = app(
    `export default [
      route('beds/:id', 'bed.tsx'),
      route('plots/:plot', 'plot.tsx'),
      route('first', 'first.tsx'),
      route('maybe/:id', 'maybe.tsx'),
    ];`,
    {
      ...pages('bed.tsx'),
      'app/plot.tsx': redirecting(`const { plot } = params; throw redirect(\`/beds/\${plot}/\`);`),
      'app/first.tsx': redirecting(`return redirect('/beds/1');`),
      'app/maybe.tsx': redirecting(`if (!ready()) throw redirect(\`/beds/\${params.id}\`);`),
    },
  );
  expect(paths).toEqual({
    Bed: ['/beds/:id', '/plots/:id'],
    First: ['/first'],
    Maybe: ['/maybe/:id'],
  });
  expect(findings).toEqual([
    expect.stringMatching(/^app.maybe.tsx:1 not-imported: .*"clientLoader"/),
    expect.stringMatching(/^app.routes.ts:5 imported-differently: The redirect from "\/first"/),
  ]);
});

test('imports the lists that a function merges, unless it may change their paths', () => {
  const merging = (change: string) =>
    app(
      `function merge(a, b) { const all = []; for (const it of [...a, ...b]) all.push(${change}); return all; }
      export default [route('c', 'c.tsx'), ...merge([route('a', 'a.tsx')], [route('b', 'b.tsx')])];`,
      pages('a.tsx', 'b.tsx', 'c.tsx'),
    );
  const merged = merging('it');
  expect(merged.paths).toEqual({ A: ['/a'], B: ['/b'], C: ['/c'] });
  expect(merged.findings).toEqual([expect.stringContaining('does not run "merge"')]);
  const moved = merging(`{ ...it, path: 'v2/' + it.path }`);
  expect(moved.paths).toEqual({ C: ['/c'] });
  expect(moved.findings.filter((it) => it.includes('not-reached'))).toHaveLength(2);
});

test('reads the file names of flatRoutes()', () => {
  const names = [
    '_index.tsx',
    'beds.tsx',
    'beds.$id.tsx',
    'beds_.mine.tsx',
    '_auth.tsx',
    '_auth.login.tsx',
    '($lang).help.tsx',
    'files.$.tsx',
    'map[.]html.tsx',
    'shop._index/route.tsx',
    'shop._index/card.tsx',
    'beds.test.tsx',
    'parts/button.tsx',
  ];
  const { app: model, paths } = app(
    `import { flatRoutes } from '@react-router/fs-routes';
    export default [...(await flatRoutes({ rootDirectory: 'pages', ignoredRouteFiles: ['**/*.test.{ts,tsx}'] }))];`,
    pages(...names.map((name) => `pages/${name}`)),
  );
  expect(Object.values(paths).flat().sort()).toEqual([
    '/',
    '/:lang/help',
    '/beds',
    '/beds/:id',
    '/beds/mine',
    '/files/*rest?',
    '/help',
    '/login',
    '/map.html',
    '/shop',
  ]);
  const parents = model.routes
    .filter((it) => it.parent)
    .map((it) => [it.name.id, it.parent.name.id]);
  expect(parents).toEqual([
    ['Login', 'Home'],
    ['BedsId', 'Beds'],
  ]);
});

test('names the routes that another convention makes', () => {
  const { paths, findings } = app(
    `import { flatRoutes } from 'remix-flat-routes';
    export default [index('home.tsx'), ...flatRoutes('routes')];`,
    pages('home.tsx', 'routes/beds.tsx'),
  );
  expect(paths).toEqual({ Home: ['/'] });
  expect(findings).toEqual([expect.stringMatching(/^app.routes.ts:3 unreadable-code/)]);
});
