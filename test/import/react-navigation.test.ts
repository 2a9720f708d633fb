import { expect, test } from 'vitest';
import { existingApp, imported, linkOpener } from '../support/import.ts';

const destination = (app, name) => app.destinations.find((it) => it.name.written === name);
const TYPES = 'type RootStackParamList = { Home: undefined };\n';
const linking = (screens: string) => `export const linking = { config: { screens: ${screens} } };`;

test('tabs, parents, views, titles and modals come from the navigators', () => {
  const { app, findings } = imported(existingApp('recipes'), 'src/navigation/linking.ts');
  expect(findings).toEqual([]);
  expect(app.links.prefixes.map((it) => it.written)).toEqual([
    'https://recipes.example.com',
    'recipes://',
  ]);
  expect(app.tabs.map((it) => [it.name.id, it.root.name.id, it.title])).toEqual([
    ['FeedTab', 'Feed', 'Feed'],
    ['Search', 'Search', 'Search'],
    ['PantryTab', 'Pantry', 'Pantry'],
  ]);
  expect(destination(app, 'Shelf').parent.name.id).toBe('Pantry');
  expect(destination(app, 'Feed').title).toBe('New: today');
  expect(destination(app, 'Timer')).toMatchObject({ kind: 'sheet', detents: [0.4, 1] });
  expect(destination(app, 'Editor')).toMatchObject({
    style: 'fullScreen',
    dismissible: false,
    params: [
      {
        type: {
          kind: 'own',
          byLanguage: new Map([
            [
              'typescript',
              expect.objectContaining({ value: expect.stringMatching(/#RecipeDraft$/) }),
            ],
          ]),
        },
      },
    ],
  });
  expect(destination(app, 'Licenses').view.get('typescript').value).toMatch(
    /screens\/Licenses#default$/,
  );
});

test('navigators with no linking config give screens with no paths', () => {
  const { app, paths, findings } = imported(
    existingApp('recipes'),
    'src/navigation/AppNavigator.tsx',
  );
  expect(findings).toEqual([]);
  expect([app.tabs.length, app.routes.length, app.sheets.length]).toEqual([3, 8, 2]);
  expect(Object.values(paths).flat()).toEqual([]);
});

test('a static config gives defaults, sheets with a stack, and reports its start tab', () => {
  const { app, findings } = imported(existingApp('transit'), 'App.tsx');
  expect(destination(app, 'Debug').params).toMatchObject([{ default: false }]);
  expect(destination(app, 'Checkout')).toMatchObject({ kind: 'sheet', hasStack: true });
  expect(findings).toEqual([
    expect.stringMatching(/^stacks.ts:17 imported-differently: .*"Departures"/),
  ]);
});

test("Expo's scheme is a prefix, and a navigator's own path opens its first screen", () => {
  const { text } = imported(existingApp('tracker'), 'linking.js');
  expect(linkOpener(text)('tracker://app/projects/web')).toEqual({
    name: 'Board',
    params: { project: 'web' },
  });
});

test('what cannot be expressed is reported at its own line, and the rest is kept', () => {
  const { findings, paths } = imported({
    'linking.ts': `${TYPES}import { plugins, base, decode } from 'elsewhere';
      export const linking = {
        prefixes: [process.env.HOST, 'not a prefix', 'app://'],
        getStateFromPath() {},
        config: {
          screens: {
            Home: '',
            ...plugins,
            Computed: { path: base(), screens: { Inner: 'inner' } },
            Post: { path: 'posts/:id([a-f]{4})', parse: { at: decode } },
            Date: { path: 'dates/:day', stringify: { day: (it) => it.toISOString() } },
            'My Page': 'mine/:key',
            Middle: 'a/*/b',
            Twin: 'posts/:other',
            Typo: { pth: 'typo' },
          },
        },
      };
      linking.config.screens.Late = 'late';`,
  });
  expect(findings.map((it) => it.replace(/: .*/, ''))).toEqual([
    'linking.ts:4 unreadable-code',
    'linking.ts:4 not-imported',
    'linking.ts:5 not-imported',
    'linking.ts:9 unreadable-code',
    'linking.ts:10 unreadable-code',
    'linking.ts:11 not-imported',
    'linking.ts:11 not-imported',
    'linking.ts:12 not-imported',
    'linking.ts:13 imported-differently',
    'linking.ts:13 imported-differently',
    'linking.ts:15 not-imported',
    'linking.ts:16 not-imported',
    'linking.ts:20 unreadable-code',
  ]);
  expect(paths).toEqual({
    Home: ['/'],
    Inner: [],
    Post: ['/posts/:id'],
    Date: ['/dates/:day'],
    MyPage: ['/mine/:paramKey'],
    Middle: ['/a/*rest/b'],
    Twin: [],
    Typo: [],
  });
});

test('two screens of one name, and two params of one name, stay apart', () => {
  const { paths, findings } = imported({
    'a.ts':
      TYPES +
      linking(`{
      Home: '',
      Shop: { path: 'shops/:id', screens: { List: 'items', Item: 'items/:id' } },
      Blog: { screens: { List: 'posts' } },
    }`),
  });
  expect(paths).toMatchObject({
    List: ['/shops/:id/items', '/shops/:id'],
    Item: ['/shops/:shopId/items/:id'],
    BlogList: ['/posts'],
  });
  expect(findings).toHaveLength(2);
});

test('a param list gives types without the package, and adds the screens that have no link', () => {
  const { text, findings } = imported({
    'a.ts': `import type { LinkingOptions as Options } from '@react-navigation/native';
      import type { List } from './types';
      export default { config: { screens: { Home: '', Map: 'map' } } } satisfies Options<List>;`,
    'types.ts': `export type List = {
      Home: undefined;
      Map: { lat: number; page?: number; userId?: string & { brand: 1 }; onPick?: () => void };
      Crop: { ratio: 'true' | '007'; ids: readonly number[] };
    };`,
  });
  expect(text).toContain('lat: double?\n      page: int?\n      userId: string?\n');
  expect(text).toContain('CropRatio: ["true", "007"]');
  expect(text).toContain('Crop:\n    params:\n      ratio: CropRatio\n');
  expect(findings).toEqual([expect.stringMatching(/^types.ts:3 imported-differently: "lat"/)]);
});

test('text from the code stays text in the manifest', () => {
  const title = 'a: #b\n"c" {d}';
  const { app } = imported({
    'a.ts': `export const Root = createNativeStackNavigator({ screens: {
      null: { screen: X, linking: 'c++/{x}/#1', options: { title: ${JSON.stringify(title)} },
        initialParams: { color: '#fff, or not', empty: '' } },
    } });`,
  });
  expect(app.routes).toMatchObject([
    {
      name: { id: 'null' },
      title,
      paths: [{ segments: ['c++', '{x}', '#1'] }],
      params: [{ default: '#fff, or not' }, { default: '' }],
    },
  ]);
});

test('code that refers to itself ends in a report', () => {
  const { findings, paths } = imported({
    'a.ts': `${TYPES}const a = b, b = a, again = () => again();
      const screens = { Home: '', A: a, B: again(), Loop: { screens } };
      export const linking = { config: { screens } };`,
  });
  expect(paths.Home).toEqual(['/']);
  expect(findings.filter((it) => it.includes(':3 unreadable-code'))).toHaveLength(3);
});

test('a param list is found behind an inline import type', () => {
  const source = `type Screens = { Home: undefined; Post: { id: number } };
    export const linking: import('@react-navigation/native').LinkingOptions<Screens> = {
      config: { screens: { Home: '', Post: { path: 'post/:id', parse: { id: Number } } } },
    };`;
  const { findings } = imported({ 'linking.ts': source }, 'linking.ts');
  expect(findings).toEqual([]);
});
