import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { checked } from '../../support/check-routes.ts';
import { Project } from '../../support/project.ts';
import '../../support/seed.ts';

// One app is written both as a router and as a manifest, and then one of the two is changed.

type Param = { name: string; type: keyof typeof TYPES; optional: boolean };
type Page = { name: string; segments?: string[]; params: Param[] };
type Mutation = (page: Page) => Page[] | undefined;

const TYPES = { string: 'string', int: 'number', bool: 'boolean' };
const NAMES = ['Garden', 'Kitchen', 'Library', 'Workshop', 'Cellar'];

const param = fc.record({
  name: fc.constantFrom('sort', 'page', 'query'),
  type: fc.constantFrom(...Object.keys(TYPES)),
  optional: fc.constant(true),
});
const pages = fc
  .array(
    fc.record({
      tail: fc.option(fc.subarray(['items', ':id', 'edit', ':tab']), { nil: undefined, freq: 4 }),
      params: fc.uniqueArray(param, { selector: ({ name }) => name }),
    }),
    { minLength: 3, maxLength: NAMES.length },
  )
  .map((all): Page[] =>
    all.map(({ tail, params }, index) => ({
      name: NAMES[index],
      segments: tail && [NAMES[index].toLowerCase(), ...tail],
      params,
    })),
  );

const withSegments =
  (change: (segments: string[]) => string[]): Mutation =>
  (page) => {
    const segments = page.segments && change(page.segments);
    return segments?.join() === page.segments?.join() ? undefined : [{ ...page, segments }];
  };
const withFirstParam =
  (change: (param: Param) => Param[]): Mutation =>
  ({ params: [first, ...others], ...page }) =>
    first && [{ ...page, params: [...change(first), ...others] }];

const OF_PATHS: Record<string, Mutation> = {
  'a new path': (page) => [page, { name: 'Attic', segments: ['attic'], params: [] }],
  'a removed path': (page) => page.segments && [],
  'another word': withSegments(([, ...rest]) => ['elsewhere', ...rest]),
  'a further segment': withSegments((all) => [...all, 'more']),
  'a further path param': withSegments((all) => [...all, ':more']),
  'a param for a word': withSegments((all) => all.map((it) => (it === 'edit' ? ':edit' : it))),
  'a renamed path param': withSegments((all) => all.map((it) => (it === ':id' ? ':code' : it))),
  'an optional path param': withSegments((all) => all.map((it) => (it === ':tab' ? ':tab?' : it))),
  'an optional inner param': withSegments((all) =>
    all.map((it) => (it === ':id' && all.at(-1) === 'edit' ? ':id?' : it)),
  ),
};
const OF_SCREENS: Record<string, Mutation> = {
  'a new screen': (page) => [page, { name: 'Attic', params: [] }],
  'a removed screen': (page) => (page.segments ? undefined : []),
  'a new param': (page) => [
    { ...page, params: [...page.params, { name: 'extra', type: 'int', optional: true }] },
  ],
  'a removed param': withFirstParam(() => []),
  'a renamed param': withFirstParam((it) => [{ ...it, name: 'other' }]),
  'a retyped param': withFirstParam((it) => [{ ...it, type: it.type === 'int' ? 'bool' : 'int' }]),
  'a required param': (page) =>
    page.segments ? undefined : withFirstParam((it) => [{ ...it, optional: false }])(page),
};

const pathOf = ({ segments }: Page) => segments && `/${segments.join('/')}`;

function manifestOf(all: Page[]) {
  const routes = all.map((page) => {
    const params = page.params.map((it) => [it.name, it.type + (it.optional ? '?' : '')]);
    return [page.name, { path: pathOf(page), params: Object.fromEntries(params) }];
  });
  const targets = { typescript: { output: 'navigation', ui: 'none' } };
  return stringify({ targets, routes: { Home: '/', ...Object.fromEntries(routes) } });
}

function reactRouter(all: Page[]) {
  const routes = all.filter(pathOf).map((it) => `{ path: '${pathOf(it)}', id: '${it.name}' },`);
  return `createBrowserRouter([{ path: '/', id: 'Home' },\n${routes.join('\n')}]);`;
}

function reactNavigation(all: Page[]) {
  const members = ({ segments = [], params }: Page) => [
    ...segments.filter((it) => it.startsWith(':')).map((it) => `${it.slice(1)}: string`),
    ...params.map(({ name, type, optional }) => `${name}${optional ? '?' : ''}: ${TYPES[type]}`),
  ];
  return `type List = { Home: undefined; ${all.map((it) => `${it.name}: { ${members(it)} }`).join(';\n')} };
    const Stack = createNativeStackNavigator<List>();
    const screens = { Home: '', ${all.filter(pathOf).map((it) => `${it.name}: '${pathOf(it)}'`)} };
    export const App = () => (
      <NavigationContainer linking={{ prefixes: [], config: { screens } }}>
        <Stack.Navigator>
          <Stack.Screen name="Home" />
          ${all.map(({ name }) => `<Stack.Screen name="${name}" />`).join('\n')}
        </Stack.Navigator>
      </NavigationContainer>
    );`;
}

describe.each([
  ['React Router', reactRouter, OF_PATHS],
  ['React Navigation', reactNavigation, { ...OF_PATHS, ...OF_SCREENS }],
])('%s', (_, codeOf, mutations) => {
  const project = new Project();
  const errorsOf = (router: Page[], manifest: Page[]) =>
    checked(project.write({ 'app.tsx': codeOf(router) }), 'app.tsx', manifestOf(manifest)).errors;
  // Each check starts a compiler.
  const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 150);

  test.each(Object.entries(mutations))('%s is one finding, on either side', (_, mutate) => {
    const mutable = pages.filter((all) => all.some(mutate));
    const property = fc.property(mutable, (before) => {
      const page = before.find(mutate);
      const after = before.flatMap((it) => (it === page ? mutate(it) : it));
      expect(errorsOf(after, after)).toEqual([]);
      expect(errorsOf(after, before)).toHaveLength(1);
      expect(errorsOf(before, after)).toHaveLength(1);
    });
    fc.assert(property, { numRuns, endOnFailure: true });
  });
});
