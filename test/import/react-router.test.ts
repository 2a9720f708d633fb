import { expect, test } from 'vitest';
import { existingApp, importCase, imported } from '../support/import.ts';
import { blocks } from '../support/manual.ts';

const PAGES = 'export const A = () => null, B = () => null, C = () => null;';
const app = (code: string, others = {}) =>
  imported({
    'app.tsx': `import { A, B, C } from './pages';\n${code}`,
    'pages.ts': PAGES,
    ...others,
  });

test('nesting gives parents, a redirect gives a second path, and the rest is reported', () => {
  const { app, paths, findings } = imported(existingApp('dashboard'), 'src/router.tsx');
  const parents = Object.fromEntries(app.routes.map((it) => [it.name.id, it.parent?.name.id]));
  expect(parents).toMatchObject({ Member: 'Team', Team: 'TeamList', TeamList: 'Overview' });
  expect(paths.Billing).toEqual(['/billing', '/plans']);
  expect(findings).toEqual([
    expect.stringMatching(/^src.router.tsx:9 not-imported: "Shell" is a layout/),
    expect.stringMatching(/^src.router.tsx:12 not-imported: .*"loader"/),
  ]);
});

test('follows lazy components, and the <Routes> inside a page', () => {
  const { app: model, paths } = app(
    `const Admin = lazy(() => import('./Admin'));
     export const App = () => (
       <Routes>
         <Route path="/" element={<A />} />
         <Route path="admin/*" element={<Admin />} />
       </Routes>
     );`,
    {
      'Admin.tsx': `import { B } from './pages';
        const Logs = React.lazy(() => import('./pages').then((it) => ({ default: it.C })));
        export default function Admin() {
          return <Routes><Route index element={<B />} /><Route path="/logs/:day" element={<Logs />} /></Routes>;
        }`,
    },
  );
  expect(paths).toMatchObject({ A: ['/'], B: ['/admin'], Logs: ['/admin/logs/:day'] });
  expect(model.routes.find((it) => it.name.id === 'Logs').view.get('typescript').value).toMatch(
    /#C$/,
  );
});

test('reports conditions, unknown routes, props, a base path and a second router', () => {
  const { findings, paths } = app(`
    export const App = ({ user, extra }) => (
      <BrowserRouter basename="/shop">
        <Routes>
          <Route path="/" element={<A mode="wide" />} />
          {user && <Route path="me" element={<B />} />}
          {extra}
          <Route path={user.home} element={<C />} />
          <Route path="*" element={<Navigate to="/" />} />
          <Route path="inline" element={<p>Hello</p>} />
        </Routes>
      </BrowserRouter>
    );
    export const Other = () => <Routes><Route path="other" element={<C />} /></Routes>;`);
  expect(paths).toEqual({ A: ['/'], B: ['/me'], Inline: ['/inline'] });
  expect(findings.map((it) => it.replace(/: .*/, ''))).toEqual([
    'app.tsx:4 not-imported',
    'app.tsx:6 not-imported',
    'app.tsx:7 imported-differently',
    'app.tsx:8 unreadable-code',
    'app.tsx:9 unreadable-code',
    'app.tsx:10 not-imported',
    'app.tsx:11 not-imported',
    'app.tsx:15 not-reached',
  ]);
});

test('reports a link that the two rankings give to different routes', () => {
  const { findings } = app(`export const router = createBrowserRouter([
    { path: '/docs/*', Component: A },
    { path: '/:team/settings/members', Component: B },
  ]);`);
  expect(findings).toEqual([
    expect.stringMatching(/^app.tsx:4 .*"\/docs\/settings\/members" opened "B", and will open "A"/),
  ]);
});

test('of two routes with one pattern the first is kept, as in React Router', () => {
  const { findings, paths } = app(`export default [
    { path: 'users/:id', Component: A },
    { path: 'Users/:name', Component: B },
    { path: 'users/:id/:tab?', Component: C },
  ];`);
  expect(paths).toEqual({ A: ['/users/:id'], B: [], C: ['/users/:id/:tab'] });
  expect(findings).toEqual([expect.stringMatching(/^app.tsx:4 not-imported/)]);
});

const viewsOf = ({ routes }) => routes.map((it) => it.view?.get('typescript')?.value);

test('the case rr-computed-lazy-and-names', () => {
  const { app: model, paths } = imported(importCase('rr-computed-lazy-and-names'), 'entry.tsx');
  expect(paths).toEqual({ Beds: ['/beds'], Seeds: ['/seeds'], Tools: ['/tools'] });
  expect(viewsOf(model)[0]).toBe('./beds#Component');
});

test('the case rr-lazy-hides-loader', () => {
  const { paths, findings } = imported(importCase('rr-lazy-hides-loader'), 'entry.tsx');
  expect(Object.values(paths)).toEqual([['/plants/:plantId']]);
  expect(findings).toEqual(['plant.tsx:1 not-imported: A manifest has nothing like "loader".']);
});

test('the case rr-redirect-only-route', () => {
  const { paths, findings } = imported(importCase('rr-redirect-only-route'), 'entry.tsx');
  expect(paths).toEqual({ Beds: ['/beds', '/'] });
  expect(findings).toEqual([]);
});

test('reports only the keys that a lazy function picks from its module', () => {
  const { findings } = app(
    `export default [{ path: 'a', async lazy() {
      const { Page, save } = await import('./bed');
      return { Component: Page, action: save };
    } }];`,
    { 'bed.ts': 'export const Page = () => null, save = () => 1, loader = () => 2;' },
  );
  expect(findings).toEqual(['app.tsx:4 not-imported: A manifest has nothing like "action".']);
});

test('follows an import that a helper chooses by its arguments', () => {
  const { app: model } = app(
    `const load = (page, area) => {
      switch (area) {
        case 'shop':
        case 'till': return import(\`./shop/\${page}\`);
        default: return import(\`./site/\${page}\`);
      }
    };
    const toRoute = ({ path, page, area = 'site' }) => ({ path, lazy: async () => await load(page ?? path, area) });
    export default [{ path: 'home' }, { path: 'buy', page: 'home', area: 'shop' }].map(toRoute);`,
    { 'shop/home.ts': 'export default () => null;', 'site/home.ts': 'export default () => null;' },
  );
  expect(viewsOf(model)).toEqual(['./site/home#default', './shop/home#default']);
});

test('a redirect may be relative, in a component or in a lazy module', () => {
  const { paths, findings } = app(
    `const ToPlant = () => { const { code } = useParams(); return <Navigate to={\`/beds/plants/\${code}\`} />; };
    export default [
      { path: 'beds', children: [
        { index: true, element: <Navigate to="all" /> },
        { path: 'all', Component: A },
        { path: 'old/list', element: <Navigate to="../all" /> },
        { path: 'plants/:id', Component: B },
      ] },
      { path: 'p/:code', Component: ToPlant },
      { path: 'plots', lazy: () => import('./plots') },
    ];`,
    { 'plots.ts': `export const loader = () => redirect('/beds/all');` },
  );
  expect(paths).toEqual({
    A: ['/beds/all', '/beds', '/beds/old/list', '/plots'],
    B: ['/beds/plants/:id', '/p/:id'],
  });
  expect(findings).toEqual([]);
});

test('a redirect that drops a value, adds a query or does other work is no path of its target', () => {
  const { paths } = app(`export default [
    { path: 'beds', Component: A },
    { path: 'beds/*', element: <Navigate to="/beds" /> },
    { path: 'dry', element: <Navigate to="/beds?only=dry" /> },
    { path: 'logout', loader: () => { signOut(); return redirect('/beds'); } },
  ];`);
  expect(paths).toEqual({
    A: ['/beds'],
    BedsFallback: ['/beds/*rest'],
    Dry: ['/dry'],
    Logout: ['/logout'],
  });
});

test('finds the top of an app, through the components in between', () => {
  const { paths, findings } = imported(
    {
      'pages.ts': PAGES,
      'main.tsx': `import { App } from './app'; render(<BrowserRouter><App /></BrowserRouter>);`,
      'app.tsx': `import { A } from './pages'; import { Admin } from './admin';
        export const App = ({ user }) => user
          ? <Routes><Route path="admin/*" element={<Admin />} /></Routes>
          : <Routes><Route path="login" element={<A />} /></Routes>;`,
      'admin.tsx': `import { Tabs } from './tabs'; export const Admin = () => <main><Tabs /></main>;`,
      'tabs.tsx': `import { B } from './pages';
        export const Tabs = () => <Routes><Route index element={<B />} /></Routes>;`,
      'old.tsx': `import { C } from './pages';
        export const menu = [{ path: '/help', label: 'Help' }];
        export const routes = [{ path: '/old', element: <C /> }];`,
    },
    '.',
  );
  expect(paths).toEqual({ A: ['/login'], B: ['/admin'], Admin: ['/admin/*rest'] });
  expect(findings.filter((it) => it.includes('not-reached'))).toEqual([
    expect.stringMatching(/^old.tsx:3 not-reached: The route "\/old"/),
  ]);
});

test('a page that both sides of a condition list is one route', () => {
  const { paths } = app(`export default [
    ...(isNew() ? [{ path: 'a', Component: A }, { path: 'b', Component: B }] : [{ path: 'a', Component: A }]),
  ];`);
  expect(paths).toEqual({ A: ['/a'], B: ['/b'] });
});

test('the manual shows what its router is imported as', () => {
  const [router] = blocks('import-react-router.md', 'tsx');
  const pages = 'export const Bed = () => null, Beds = () => null;';
  const { text, findings } = imported({ 'src/router.tsx': router, 'src/pages.ts': pages }, '.');
  expect(findings).toEqual([]);
  expect(text.slice(text.indexOf('routes:'))).toBe(blocks('import-react-router.md', 'yaml')[0]);
});
