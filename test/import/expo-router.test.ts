import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { checked } from '../support/check-routes.ts';
import { importCase, imported, linkOpener } from '../support/import.ts';
import { blocks, sampleFiles } from '../support/manual.ts';
import { Project } from '../support/project.ts';

const PACKAGE = { 'package.json': '{ "dependencies": { "expo-router": "*" } }' };
const PAGE = 'export default function Page() { return null; }';

const screens = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [`app/${name}.tsx`, PAGE]));

const rendering = (element: string, before = '') =>
  `import { Redirect, Stack, Tabs } from 'expo-router';${before}
   export default function Layout() { return (${element}); }`;

function app(files: Record<string, string>, path = '.') {
  const project = new Project({ ...PACKAGE, ...files });
  const result = imported(project, path);
  return { ...result, project, manifest: parse(result.text ?? '') };
}

test.each(['.', 'app', 'app/_layout.tsx'])('the small case, from %s', (path) => {
  const { text, findings } = imported(importCase('file-based'), path);
  expect(findings).toEqual([]);
  expect(parse(text).routes).toEqual({
    Home: { path: '/', view: './app/index#default' },
    PlantId: { path: '/:plantId', view: './app/[plantId]#default' },
  });
});

test('the manual shows what its app is imported as', () => {
  const { text, findings } = app(sampleFiles('import-folders.md'));
  expect(findings).toEqual([]);
  expect(text.slice(text.indexOf('targets:'))).toBe(blocks('import-folders.md', 'yaml')[0]);
});

test('file names give the paths, and other files are no screens', () => {
  const { paths, findings } = app({
    ...screens('(main)/index/index', '(main)/index/news', 'docs/[...slug]', '+not-found', '+html'),
    ...screens('about', 'about.web', 'about.ios', 'a/[id]/b/[id]', 'users+api', '+native-intent'),
    'app/colors.ts': 'export const RED = 1;',
    'app/types.d.ts': '',
  });
  expect(paths).toEqual({
    Home: ['/'],
    News: ['/news'],
    About: ['/about'],
    DocsSlug: ['/docs/*slug'],
    ABId: ['/a/:id2/b/:id'],
    NotFound: ['/*rest'],
  });
  expect(findings).toEqual([
    expect.stringMatching(/^app.\+native-intent.tsx:1 not-imported: This may change any link/),
    expect.stringMatching(/^app.colors.ts:1 not-imported: .* no default export/),
  ]);
});

test.each([
  ['src/app comes before app', { 'src/app/right.tsx': PAGE }],
  [
    'a root in app.json',
    {
      'routes/right.tsx': PAGE,
      'app.json': '{ "expo": { "plugins": ["other", ["expo-router", { "root": "./routes" }]] } }',
    },
  ],
])('%s', (_, files) => {
  expect(app({ ...screens('wrong'), ...files }).paths).toEqual({ Right: ['/right'] });
});

test.each([
  [{ 'app.json': '{ "expo": { "scheme": ["one", "two"] } }' }, ['one://', 'two://']],
  [
    {
      'app.json': '{ "scheme": "old" }',
      'app.config.ts': `export default ({ config }) => ({ ...config, scheme: isDev ? 'dev' : 'live' });`,
    },
    ['dev://', 'live://'],
  ],
  [
    { 'app.json': '{ "scheme": "kept" }', 'app.config.js': 'module.exports = (it) => it.config;' },
    ['kept://'],
  ],
])('the scheme is a prefix: %#', (files, prefixes) => {
  const { manifest, findings } = app({ ...screens('index'), ...files });
  expect([manifest.links.prefixes, findings]).toEqual([prefixes, []]);
});

test('a scheme from the environment is reported', () => {
  const config = 'export default { expo: { scheme: process.env.SCHEME } };';
  expect(app({ ...screens('index'), 'app.config.js': config }).findings).toEqual([
    expect.stringMatching(/^app.config.js:1 unreadable-code: .* this scheme/),
  ]);
});

const SHOP = {
  ...screens('(tabs)/(home)/index', '(tabs)/(search)/index', '(tabs)/(search,home)/item/[id]'),
  ...screens('(tabs)/debug', 'filter', 'pay/index', 'pay/card', 'admin'),
  'options.ts': `export const SHEET = { presentation: 'formSheet', sheetAllowedDetents: [0.5] };`,
  'app/_layout.tsx': rendering(
    `<Stack>
       <Stack.Screen name="filter" options={{ ...SHEET, title: 'Filter' }} />
       <Stack.Screen name="pay" options={{ presentation: 'fullScreenModal' }} />
       <Stack.Protected guard={isAdmin}><Stack.Screen name="admin" /></Stack.Protected>
     </Stack>`,
    `import { SHEET } from '../options';`,
  ),
  'app/pay/_layout.tsx': `export { Stack as default } from 'expo-router';`,
  'app/(tabs)/_layout.tsx': rendering(
    `<Tabs>
       <Tabs.Screen name="(search)" options={{ title: 'Find' }} />
       <Tabs.Screen name="debug" options={{ href: null }} />
     </Tabs>`,
  ),
  'app/(tabs)/(home,search)/_layout.tsx': rendering(
    '<Stack />',
    `export const unstable_settings = { anchor: 'index' };`,
  ),
};

test('layouts give tabs, sheets and parents', () => {
  const { manifest, findings } = app(SHOP);
  expect(Object.entries(manifest.tabs)).toEqual([
    ['Search', { root: 'Search', title: 'Find' }],
    ['Home', { root: 'Home' }],
  ]);
  expect(manifest.routes.ItemId).toMatchObject({ path: '/item/:id', parent: 'Home' });
  expect(Object.keys(manifest.routes.Debug)).toEqual(['path', 'view']);
  expect(manifest.routes.PayCard.path).toBe('/pay/card');
  expect(manifest.sheets).toEqual({
    Filter: { path: '/filter', view: './app/filter#default', title: 'Filter', detents: [0.5] },
    Pay: { path: '/pay', view: './app/pay/index#default', style: 'fullScreen', stack: true },
  });
  expect(findings.toSorted()).toEqual([
    expect.stringMatching(/search..index.tsx:1 .* this one is at "\/\(tabs\)\/\(search\)"/),
    expect.stringMatching(/^app._layout.tsx:5 imported-differently: The screens that this prot/),
  ]);
});

test('a screen whose path another group has is opened by its groups', () => {
  const open = linkOpener(app(SHOP).text);
  expect([open('/').name, open('/(tabs)/(search)').name]).toEqual(['Home', 'Search']);
});

test('validate --routes agrees with the import, until a screen is added', () => {
  const { project, text } = app(SHOP);
  expect(checked(project, 'app', text).errors).toEqual([]);
  expect(checked(project.write(screens('new')), 'app', text).errors).toEqual([
    expect.stringMatching(/^app.new.tsx:1 .*"\/new"/),
  ]);
});

test('a shared layout may start each group with another screen', () => {
  const { manifest, findings } = app({
    ...screens('(a,b)/feed', '(a,b)/find', '(a,b)/post'),
    'app/_layout.tsx': `import { Tabs } from 'expo-router'; export default Tabs;`,
    'app/(a,b)/_layout.tsx': rendering(
      '<Stack />',
      `export const unstable_settings = { initialRouteName: 'feed', b: { anchor: 'find' } };`,
    ),
  });
  expect(manifest.tabs).toEqual({ A: { root: 'Feed' }, B: { root: 'Find' } });
  expect([manifest.routes.Post.parent, findings]).toEqual(['Feed', []]);
});

test('with no anchor, a shared group starts with the screen of its name', () => {
  const { manifest, findings } = app({
    ...screens('(feed,me)/feed/index', '(feed,me)/me', '(feed,me)/a'),
    'app/_layout.tsx': rendering('<Tabs />'),
    'app/(feed,me)/_layout.tsx': rendering('<Stack />'),
  });
  expect([manifest.tabs, findings]).toEqual([{ Feed: { root: 'Feed' }, Me: { root: 'Me' } }, []]);
});

test('native tabs in another component have only the triggers that are shown', () => {
  const { manifest, findings } = app({
    ...screens('index', 'saved', 'secret', 'unlisted'),
    'app/_layout.tsx': `import Bar from '../bar'; export default () => <Theme><Bar /></Theme>;`,
    'bar.tsx': `import { NativeTabs } from 'expo-router/native-tabs';
      export default () => (
        <NativeTabs>
          <NativeTabs.Trigger name="index" />
          <NativeTabs.Trigger name="saved">
            <NativeTabs.Trigger.Label> My list </NativeTabs.Trigger.Label>
          </NativeTabs.Trigger>
          <NativeTabs.Trigger name="secret" hidden />
        </NativeTabs>
      );`,
  });
  expect(manifest.tabs).toEqual({
    Home: { root: 'Home' },
    Saved: { root: 'Saved', title: 'My list' },
  });
  expect([Object.keys(manifest.routes).length, findings]).toEqual([4, []]);
});

test.each([
  ['createDrawerNavigator', ['Home', 'Next']],
  ['createMaterialTopTabNavigator', []],
])('a navigator of the app that is made with %s', (factory, tabs) => {
  const { manifest } = app({
    ...screens('index', 'more/index', 'more/next'),
    'app/_layout.tsx': rendering('<Stack><Stack.Screen name="more" /></Stack>'),
    'app/more/_layout.tsx': `import { Own } from '../../own'; export default () => <Own />;`,
    'own.ts': `export const Own = withLayoutContext(${factory}().Navigator);`,
  });
  expect(Object.keys(manifest.tabs ?? {})).toEqual(tabs);
});

test('a layout that redirects, or whose navigator is not found, is reported', () => {
  const { findings } = app({
    ...screens('a/index', 'b/index'),
    'app/a/_layout.tsx': rendering('user ? <Stack /> : <Redirect href="/b" />'),
    'app/b/_layout.tsx': `import { Shell } from 'kit'; export default () => <Shell />;`,
  });
  expect(findings).toEqual([
    expect.stringMatching(/^app.a._layout.tsx:2 imported-differently: .* never redirected/),
    expect.stringMatching(/^app.b._layout.tsx:1 unreadable-code: .* navigator/),
  ]);
});

test('a redirect is one more path of its target, where a path can say it', () => {
  const redirects = [{ source: '/p/[key]', destination: '/posts/[key]' }];
  const { paths, findings } = app({
    ...screens('(tabs)/feed', 'posts/[id]'),
    'app/index.tsx': rendering('<Redirect href="/old" />'),
    'app/old.tsx': rendering(`<Redirect href={{ pathname: '/(tabs)/feed' }} />`),
    'app/first.tsx': rendering('<Redirect href="/posts/1" />'),
    'app/gate.tsx': rendering('user ? <Redirect href="/feed" /> : null'),
    'app.json': JSON.stringify({ expo: { plugins: [['expo-router', { redirects }]] } }),
  });
  expect(paths).toEqual({
    Feed: ['/feed', '/', '/old'],
    PostsId: ['/posts/:id', '/p/:id'],
    First: ['/first'],
    Gate: ['/gate'],
  });
  expect(findings).toEqual([expect.stringMatching(/^app.first.tsx:2 .* only redirects/)]);
});

test('params and the title come from the screen, also behind a re-export', () => {
  const { manifest, findings } = app({
    'app/list.tsx': `export { List as default } from '../features';`,
    'features/index.ts': `export * from './list';`,
    'features/types.ts': `export type Sort = 'new' | 'top';
      export interface Query { sort: Sort; tags?: string[]; q?: string | string[]; page?: number }`,
    'features/list.tsx': `import type { Query } from './types';
      export const List = memo(() => {
        useLocalSearchParams<'/list', Query>();
        return <Stack.Screen options={{ title: 'All' }} />;
      });`,
    'app/[kind].tsx': `export default function Page() {
      const params = useLocalSearchParams();
      const { kind, from } = params as unknown as { kind: 'a' | 'b'; from: string };
      return params.ref + params['#'];
    }`,
  });
  expect(manifest.routes.List).toMatchObject({ title: 'All' });
  expect(manifest.routes.List.params).toEqual({
    sort: 'Sort?',
    tags: ['string'],
    q: 'string?',
    page: 'int?',
  });
  expect(manifest.routes.Kind.params).toEqual({
    kind: 'KindKind',
    from: 'string?',
    ref: 'string?',
  });
  expect(findings).toEqual([expect.stringMatching(/kind..tsx:3 .* no longer matches/)]);
});

test('a catch-all at the top takes "/" too, unless an index does', () => {
  expect(app(screens('[...all]')).paths).toEqual({ All: ['/*all?'] });
  expect(app(screens('[...all]', '(a)/index')).paths).toEqual({ All: ['/*all'], Home: ['/'] });
});

test('a link that Expo Router ranks in another way is reported', () => {
  expect(app(screens('[user]/posts/new', 'tags/[tag]/[id]')).findings).toEqual([
    expect.stringMatching(/"\/tags\/posts\/new" opened "PostsNew", and will open "TagsId"/),
  ]);
});

test('a screen that acts before it redirects stays a route', () => {
  const bye = 'export default () => { useEffect(signOut); return <Redirect href="/" />; };';
  expect(app({ ...screens('index'), 'app/bye.tsx': bye }).paths).toEqual({
    Home: ['/'],
    Bye: ['/bye'],
  });
});

test('screens that share a file each have their own params', () => {
  const { routes } = app({
    'app/a.tsx': "export { A as default } from '../screens';",
    'app/b.tsx': "export { B as default } from '../screens';",
    'screens.tsx': `export const useTerm = () => useLocalSearchParams().term;
      export function A() { return useTerm(); }
      export const B = () => useLocalSearchParams().page;`,
  }).manifest;
  expect([routes.A.params, routes.B.params]).toEqual([{ term: 'string?' }, { page: 'string?' }]);
});

test.each(['.', 'app/Main.tsx'])('an app on React Navigation may have the package: %s', (path) => {
  const main = `const Stack = createNativeStackNavigator();
    export const Main = () => (
      <NavigationContainer>
        <Stack.Navigator><Stack.Screen name="Feed" component={Feed} /></Stack.Navigator>
      </NavigationContainer>
    );`;
  expect(app({ ...screens('parts/Button'), 'app/Main.tsx': main }, path).paths).toEqual({
    Feed: [],
  });
});

test('a file beside a folder of its name with a layout is reported', () => {
  const { findings } = app({
    ...screens('index', 'shop', 'shop/cart', 'help', 'help/more'),
    'app/shop/_layout.tsx': rendering('<Stack />'),
  });
  expect(findings).toEqual([expect.stringMatching(/^app.shop.tsx:1 .* both the screen "shop"/)]);
});

test('options are read through Platform.select', () => {
  const options = "Platform.select({ ios: { presentation: 'modal' }, default: {} })";
  const { manifest } = app({
    ...screens('index', 'filter'),
    'app/_layout.tsx': rendering(
      `<Stack><Stack.Screen name="filter" options={${options}} /></Stack>`,
    ),
  });
  expect(Object.keys(manifest.sheets)).toEqual(['Filter']);
});

test.each([
  "options={{ href: Platform.select({ ios: null, default: '/admin' }) }}",
  'options={{ href: isAdmin ? undefined : null }}',
  'redirect={!isAdmin}',
])('a tab that may be hidden is reported: %s', (props) => {
  const { findings } = app({
    ...screens('index', 'admin'),
    'app/_layout.tsx': rendering(`<Tabs><Tabs.Screen name="admin" ${props} /></Tabs>`),
  });
  expect(findings).toEqual([expect.stringMatching(/^app._layout.tsx:2 .* may hide the tab/)]);
});

test('the check says that +native-intent is unchecked, and nothing of a scheme', () => {
  const { project, text } = app({
    ...screens('index', '+native-intent'),
    'app.config.js': 'export default { expo: { scheme: process.env.SCHEME } };',
  });
  expect(checked(project, '.', text).warnings).toEqual([
    expect.stringMatching(/^app.\+native-intent.tsx:1 not-checked/),
  ]);
});
