import { expect, test } from 'vitest';
import { importCase, imported, linkOpener } from '../support/import.ts';

const PAGES = 'export const A = () => null, B = () => null, C = () => null, D = () => null;';
const IMPORTS = `import { Redirect, Route, Switch } from 'react-router-dom'; import { A, B, C, D } from './pages';`;
const app = (code: string, others = {}) =>
  imported({ 'app.tsx': `${IMPORTS}\n${code}`, 'pages.ts': PAGES, ...others }, '.');
/** The first route is on line 2. */
const routes = (children: string, others = {}) =>
  app(`export const App = ({ user }) => <Switch>${children}</Switch>;`, others);

test('the case rr5-switch', () => {
  const { paths, findings } = imported(importCase('rr5-switch'), 'entry.tsx');
  expect(paths).toEqual({ Beds: ['/beds', '/plots'], Plant: ['/plant/:code'] });
  expect(findings).toEqual([expect.stringMatching(/^entry.tsx:8 .*regular expression of "code"/)]);
});

test('takes the view from children, component or render, in that order', () => {
  const { paths, findings } = routes(`
    <Route exact path="/a" component={A} render={() => <D />} />
    <Route exact path="/b" render={(props) => <B {...props} />} />
    <Route exact path="/c" component={D}><C /></Route>
    <Route component={D} />`);
  expect(paths).toEqual({ A: ['/a'], B: ['/b'], C: ['/c'], D: ['/*rest?'] });
  expect(findings).toEqual([]);
});

test.each([
  ['/files/:path*', ['/files/*path?']],
  ['/files/:path+', ['/files/*path']],
  ['/files/:path(.+)', ['/files/*path']],
  ['/files/*', ['/files/*rest']],
  ['*', ['/*rest?']],
  ['/@:user/:tab?', ['/@:user/:tab?']],
  ['/:name.json', ['/{name}.json']],
  ['/:id-edit', ['/{id}-edit']],
  ['/(new|add)/plant', ['/new/plant', '/add/plant']],
  ['/plants/(all)?', ['/plants/all', '/plants']],
])('reads the pattern %s', (path, expected) => {
  const { paths, findings } = routes(`<Route exact path="${path}" component={A} />`);
  expect(paths.A).toEqual(expected);
  expect(findings).toEqual([]);
});

test('a regular expression becomes a type where it can', () => {
  const { text } = routes(String.raw`
    <Route exact path="/p/:id(\d+)" component={A} />
    <Route exact path="/p/:kind(herb|tree)" component={B} />
    <Route exact path="/p/:slug" component={C} />`);
  const open = linkOpener(text);
  expect(['/p/7', '/p/herb', '/p/x'].map(open)).toEqual([
    { name: 'A', params: { id: 7 } },
    { name: 'B', params: { kind: 'herb' } },
    { name: 'C', params: { slug: 'x' } },
  ]);
});

test('names the patterns that it cannot convert, and those that never match', () => {
  const { paths, findings } = routes(`<Route exact path="/:from-:to" component={A} />
    <Route exact path="beds" component={B} />
    <Route exact strict path="/c/" component={C} />`);
  expect(paths).toEqual({ C: ['/c'] });
  expect(findings).toEqual([
    expect.stringMatching(/^app.tsx:2 not-imported: .*cannot convert ":from-:to"/),
    expect.stringMatching(/^app.tsx:3 not-imported: "beds" never matches/),
    expect.stringMatching(/^app.tsx:4 imported-differently: .*slash at its end/),
  ]);
});

test('the first match wins, and a route without exact takes longer links', () => {
  const { paths, findings } = routes(`<Route path="/beds" component={A} />
    <Route exact path="/beds/new" component={B} />
    <Route exact path="/plants/:id" component={C} />
    <Route exact path="/plants/new" component={D} />`);
  expect(paths).toEqual({ A: ['/beds'], C: ['/plants/:id'] });
  expect(findings).toEqual([
    expect.stringMatching(/^app.tsx:2 imported-differently: "\/beds" is imported as exact/),
    expect.stringMatching(/^app.tsx:3 not-imported: "\/beds\/new" never matches, since "\/beds"/),
    expect.stringMatching(/^app.tsx:5 not-imported: "\/plants\/new" never matches/),
  ]);
});

test('reports a link that the order gave to another route than the ranking does', () => {
  const { findings } = routes(`<Route exact path="/:team/edit" component={A} />
    <Route exact path="/docs/:page" component={B} />`);
  expect(findings).toEqual([expect.stringMatching(/"\/docs\/edit" opened "A", and will open "B"/)]);
});

test('the types that regular expressions give count in the ranking', () => {
  const { findings } = routes(String.raw`<Route exact path="/:team/edit" component={A} />
    <Route exact path="/:id(\d+)/:tab" component={B} />
    <Route exact path="/new/plant" component={C} />`);
  expect(findings.filter((it) => it.includes('A link such as'))).toEqual([
    expect.stringMatching(/"\/1\/edit" opened "A", and will open "B"/),
  ]);
});

test.each([
  [
    'a fixed segment in another case',
    ['/:kind(herb|tree)/edit', '/Herb/:tab'],
    '/herb/edit',
    'A',
    'B',
  ],
  [
    'a third route that takes numbers',
    ['/docs/:id(\\d+)/edit', '/:team/:id/edit', '/docs/:page/:tab'],
    '/docs/x/edit',
    'B',
    'C',
  ],
  [
    'a third route that takes one word',
    ['/herb/edit', '/:team/edit', '/:kind(herb|tree)/:tab'],
    '/tree/edit',
    'B',
    'C',
  ],
])('reports a link that changes hands, despite %s', (_, paths, link, before, after) => {
  const { text, findings } = routes(
    paths
      .map((path, index) => `<Route exact path="${path}" component={${'ABC'[index]}} />`)
      .join(''),
  );
  expect(linkOpener(text)(link).name).toBe(after);
  expect(findings.filter((it) => it.includes('A link such as'))).toEqual([
    expect.stringContaining(`"${link}" opened "${before}", and will open "${after}"`),
  ]);
});

test('an optional segment before the end does not make a route take shorter links', () => {
  const { paths } = routes(`<Route path="/:lang?/help" component={A} />
    <Route exact path="/" component={B} />`);
  expect(paths).toEqual({ A: ['/help', '/:lang/help'], B: ['/'] });
});

test('a route under a condition hides no later one', () => {
  const { paths } = routes(`{!user && <Redirect to="/login" />}
    <Route exact path="/login" component={A} />
    <Route exact path="/beds" component={B} />`);
  expect(paths).toEqual({ A: ['/login'], B: ['/beds'] });
});

test('a list of paths is one route for each set of params', () => {
  const { paths } = routes(
    `<Route exact path={['/a', '/b', '/c/:id', '/d/:slug']} component={A} />`,
  );
  expect(paths).toEqual({ A: ['/a', '/b'], CId: ['/c/:id'], DSlug: ['/d/:slug'] });
});

test('a redirect passes its params on, and may lead to another', () => {
  const { paths, findings } = routes(`
    <Redirect exact from="/older/:x" to="/old/:x" />
    <Redirect exact from="/old/:code" to={{ pathname: '/plants/:code' }} />
    <Route exact path="/p/:n" render={({ match }) => <Redirect to={\`/plants/\${match.params.n}\`} />} />
    <Route exact path="/plants/:id" component={A} />
    <Redirect to="/" />`);
  expect(paths).toEqual({ A: ['/plants/:id', '/old/:id', '/p/:id', '/older/:id'] });
  expect(findings).toEqual([expect.stringMatching(/^app.tsx:7 not-imported: The redirect from/)]);
});

test('reads a wrapper as a route, and not the <Route> inside it', () => {
  const { paths, findings } = app(`const PrivateRoute = ({ component: Page, path, ...rest }) =>
      <Route path={path} {...rest} render={() => <Page />} />;
    export const App = () => <Switch><PrivateRoute exact path="/me" roles="admin" component={A} /></Switch>;`);
  expect(paths).toEqual({ A: ['/me'] });
  expect(findings).toEqual([
    expect.stringMatching(/^app.tsx:4 not-imported: The wrapper <PrivateRoute>/),
    expect.stringMatching(/^app.tsx:4 not-imported: .*"roles"/),
  ]);
});

test.each([
  ['function Team({ match })', '', `\`\${match.path}/members\``, 'match.path'],
  ['function Team(props)', '', "props.match.url + '/members'", 'props.match.url'],
  ['function Team()', 'const { path } = useRouteMatch();', `\`\${path}/members\``, 'path'],
  ['function Team()', 'const m = useRouteMatch();', `\`\${m.path}/members\``, 'm.path'],
  ['function Team()', '', '"/teams/:id/members"', '"/teams/:id"'],
])('follows a nested <Switch> in %s %s %s', (head, setup, members, own) => {
  const {
    app: model,
    paths,
    findings,
  } = routes('<Route path="/teams/:id" component={lazy(() => import("./team"))} />', {
    'team.tsx': `${IMPORTS} export default ${head} { ${setup} return <main><Switch>
        <Route exact path={${own}} component={A} />
        <Route exact path={${members}} component={B} />
        <Route component={C} />
      </Switch></main>; }`,
  });
  expect(paths).toEqual({ A: ['/teams/:id'], B: ['/teams/:id/members'], C: ['/teams/:id/*rest'] });
  expect(model.routes.find((it) => it.name.id === 'B').parent.name.id).toBe('A');
  expect(findings).toEqual([expect.stringMatching(/"Team" is a layout/)]);
});

test('a nested route needs a link that the route around it matches', () => {
  const { paths, findings } = app(`export const Beds = () => <Switch>
      <Route exact path="/beds/new" component={A} />
    </Switch>;
    export const App = () => <BrowserRouter><Route exact path="/beds" component={Beds} /></BrowserRouter>;`);
  expect(paths).toEqual({ Beds: ['/beds'] });
  expect(findings).toContainEqual(expect.stringMatching(/^app.tsx:3 .*no link matches both/));
});

test('never takes a nested <Switch> for the top, and names the routes that it does not reach', () => {
  const { paths, findings } = app(
    `export const App = ({ pages }) => <Router><Switch>
      <Route exact path="/" component={A} />
      {pages.map((page) => <Route {...page} />)}
    </Switch></Router>;`,
    {
      'settings.tsx': `${IMPORTS} export default ({ match }) => <Switch>
        <Route exact path={match.path + '/b'} component={B} />
        <Route exact path="/settings/c" component={C} />
        <Route exact path="/settings/d" component={D} />
      </Switch>;`,
    },
  );
  expect(paths).toEqual({ A: ['/'] });
  const unreached = findings.filter((it) => it.includes('not-reached'));
  expect(unreached.map((it) => it.split(' ')[0])).toEqual(
    [2, 3, 4].map((n) => `settings.tsx:${n}`),
  );
});

test('reads the arrays of react-router-config', () => {
  const { paths } = app(`import { renderRoutes } from 'react-router-config';
    export const Root = ({ route }) => renderRoutes(route.routes);
    const routes = [{ component: Root, routes: [
      { path: '/', exact: true, component: A },
      { path: '/beds/:id', component: B, routes: [{ path: '/beds/:id/plan', exact: true, component: C }] },
    ] }];
    export const App = () => <BrowserRouter>{renderRoutes(routes)}</BrowserRouter>;`);
  expect(paths).toEqual({ A: ['/'], B: ['/beds/:id'], C: ['/beds/:id/plan'] });
});

test('follows data, path helpers and a field of a class', () => {
  const { paths, findings } = app(`
    const at = (...names) => '/my' + (names.length > 0 ? '/' + names.join('/') : '');
    const PAGES = [{ path: at(), component: A, exact: true }, { path: at('beds', ':id'), component: B }];
    export class App {
      private pages;
      constructor() { this.pages = PAGES; }
      render() {
        return <Switch>{this.pages.map(({ path, exact, component: Page }) =>
          <Route key={path} path={path} exact={exact} render={() => <Page />} />)}</Switch>;
      }
    }`);
  expect(paths).toEqual({ A: ['/my'], B: ['/my/beds/:id'] });
  expect(findings).toEqual([
    expect.stringMatching(/^app.tsx:4 .*"\/my\/beds\/:id" is imported as exact/),
  ]);
});

test('reports what is added to a field later', () => {
  const { findings } = app(`export class App {
      pages = [{ path: '/', exact: true, component: A }];
      add(page) { this.pages.push(page); }
      render() { return <Switch>{this.pages.map((page) => <Route {...page} />)}</Switch>; }
    }`);
  expect(findings).toEqual([expect.stringMatching(/^app.tsx:4 unreadable-code/)]);
});

test.each([
  ['a toggle', { 'app.tsx': 'export const A = () => <Switch on><Thumb /></Switch>;' }],
  [
    'wouter',
    {
      'app.tsx': `import { Route, Switch } from 'wouter';
        export const A = () => <Switch><Route path="/a" component={A} /></Switch>;`,
    },
  ],
  [
    'React Router 3',
    {
      'app.tsx': 'export const A = () => <Router><Route path="/a" component={A} /></Router>;',
      'package.json': '{ "dependencies": { "react-router": "^3.2.0" } }',
    },
  ],
])('does not read %s by these rules', (_, files) => {
  expect(imported(files).findings).toEqual([expect.stringContaining('nothing-to-import')]);
});

test('follows a helper that joins a path to the one that matched', () => {
  const { paths, findings } = app(String.raw`
    const pages = [{ path: '/', view: A }, { path: '/water', view: B }];
    function Bed() {
      const match = useRouteMatch();
      const inside = (path, asLink = false) => {
        const base = asLink ? match.url : match.path;
        if (path === '/') return base;
        return base.replace(/\/$/, '') + '/' + path.replace(/^\//, '');
      };
      return <Switch>{pages.map(({ path, view }) => <Route exact path={inside(path)} component={view} />)}</Switch>;
    }
    export const App = () => <Switch><Route path="/beds/:id" component={Bed} /></Switch>;`);
  expect(paths).toEqual({ A: ['/beds/:id'], B: ['/beds/:id/water'] });
  expect(findings).toEqual([expect.stringMatching(/"Bed" is a layout/)]);
});
