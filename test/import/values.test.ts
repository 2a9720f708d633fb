import { expect, test } from 'vitest';
import { imported } from '../support/import.ts';

const routerOf = (code: string, list = 'routes') =>
  imported({ 'a.tsx': `${code}\ncreateBrowserRouter(${list});` });
const ROUTES = "const routes = [{ id: 'A', path: '/a' }, { id: 'B', path: '/b' }];";

test.each([
  [
    "const at = (path) => { path = '/app' + path; return { id: 'A', path }; }; const routes = [at('/a')];",
  ],
  [`${ROUTES} routes[0].path ||= '/c';`],
  [`${ROUTES} routes.pop();`],
  [`${ROUTES} delete routes[0].path;`],
  [`${ROUTES} for (const it of routes) it.path = '/app' + it.path;`],
  [`${ROUTES} routes.forEach((it) => { it.path = '/app' + it.path; });`],
])('a change is reported: %s', (code) => {
  expect(routerOf(code).findings).toContainEqual(expect.stringContaining('what this changes'));
});

test('a loop that hands each route to other code is not taken to keep them', () => {
  const { paths, findings } = routerOf(
    `${ROUTES} const moved = (it) => ({ ...it, path: '/app' + it.path });
     function all(list) { const out = []; for (const it of list) out.push(moved(it)); return out; }`,
    "[{ id: 'Home', path: '/' }, ...all(routes)]",
  );
  expect(paths).toEqual({ Home: ['/'] });
  expect(findings).toContainEqual(expect.stringContaining('unreadable-code'));
});

test('`undefined` takes back what a spread gave', () => {
  const { paths } = routerOf(
    "const base = { path: '/old' }; const routes = [{ ...base, path: undefined, children: [{ id: 'A', path: 'a' }] }];",
  );
  expect(paths).toEqual({ A: ['/a'] });
});

const FLATTEN =
  'const all = (list) => list.flatMap((it) => [{ id: it.id, path: it.path }, ...all(it.below ?? []), ...all(it.more ?? [])]);';

test('a recursion over a known tree is followed', () => {
  const tree =
    "[{ id: 'A', path: '/a', below: [{ id: 'B', path: '/b', more: [{ id: 'C', path: '/c' }] }] }]";
  const { paths } = routerOf(FLATTEN, `all(${tree})`);
  expect(paths).toEqual({ A: ['/a'], B: ['/b'], C: ['/c'] });
});

test.each([
  [FLATTEN, 'all(fetched)'],
  ['const a = () => (x ? b() : c()), b = () => (x ? c() : a()), c = () => (x ? a() : b());', 'a()'],
])('a recursion with no known end is reported: %s', (code, call) => {
  const { paths, findings } = routerOf(code, `[{ id: 'Home', path: '/' }, ...${call}]`);
  expect(paths).toEqual({ Home: ['/'] });
  expect(findings).toContainEqual(expect.stringContaining('unreadable-code'));
});

test('a route under a condition in a mapped list hides no later one', () => {
  const { paths } = imported({
    'a.tsx': `export const Home = () => null, Login = () => null;
      const pages = [isIn && { path: '/', component: Home }, { path: '/login', exact: true, component: Login }];
      export const App = () => <Switch>{pages.map((it) => <Route {...it} />)}</Switch>;`,
  });
  expect(paths).toEqual({ Home: ['/'], Login: ['/login'] });
});

test.each([
  `(name) => { if (name === 'home') return '/'; return '/' + name; }`,
  `(name) => { if (name !== 'home') { return '/' + name; } else { return '/'; } }`,
  `(name, isOld = false) => { if (isOld) return '/old'; else if (name === 'home') return '/'; return '/' + name; }`,
  `(name, isOld = false) => { if (!isOld) { if (name === 'home') return '/'; return '/' + name; } return '/old'; }`,
  `(name) => ('/' + name).replace(/home$/, '')`,
  `(name) => ('/' + name + '..').replaceAll(/home|[.]/g, '')`,
])('a path from %s is what a call gives', (helper) => {
  const { paths, findings } = imported({
    'a.tsx': `export const Home = () => null, Beds = () => null;
      const pathOf = ${helper};
      createBrowserRouter([{ path: pathOf('home'), Component: Home }, { path: pathOf('beds'), Component: Beds }]);`,
  });
  const pathOf = new Function(`return ${helper}`)();
  expect(paths).toEqual({ Home: [pathOf('home')], Beds: [pathOf('beds')] });
  expect(findings).toEqual([]);
});

test.each([
  `(name) => { if (isBeta) return '/beta'; return '/' + name; }`,
  `(name) => { name = slug(name); if (name === 'beds') return '/plots'; return '/beds'; }`,
  `(name) => name.replaceAll(/s/, '')`,
  `(name) => name.replace(/(?<a>b)(?<a>e)/, '')`,
  `(name) => name.replace(/s/, (letter) => letter + 'x')`,
])('a path from %s is not guessed', (helper) => {
  const { paths, findings } = imported({
    'a.tsx': `export const Home = () => null, Beds = () => null;
      const pathOf = ${helper};
      createBrowserRouter([{ path: '/', Component: Home }, { path: pathOf('beds'), Component: Beds }]);`,
  });
  expect(paths).toEqual({ Home: ['/'] });
  expect(findings).toContainEqual(expect.stringMatching(/^a.tsx:3 unreadable-code/));
});
