import { describe, expect, test } from 'vitest';
import { checked } from '../../support/check-routes.ts';
import { filesOf } from '../../support/manifests.ts';
import { Project } from '../../support/project.ts';

const APP = `import { Feed, Post, Picker, Profile } from './screens';
export type List = {
  Feed: undefined;
  Post: { id: string; sort?: 'new' | 'top'; from: string };
  Picker: { count: number; tags?: string[]; draft?: Draft };
  Profile: undefined;
};
export interface Draft { text: string }
const Stack = createNativeStackNavigator<List>();
const linking = { prefixes: [], config: { screens: { Feed: 'feed', Post: 'posts/:id' } } };
export const App = () => (
  <NavigationContainer linking={linking}>
    <Stack.Navigator>
      <Stack.Screen name="Feed" component={Feed} options={optionsOf(theme)} />
      <Stack.Screen name="Post" component={Post} />
      <Stack.Screen name="Picker" component={Picker} initialParams={{ count: 1 }} />
      <Stack.Screen name="Profile" component={Profile} />
    </Stack.Navigator>
  </NavigationContainer>
);`;

const MANIFEST = `routes:
  Feed: /feed
  Post:
    path: /posts/:id
    params: { sort: Sort?, from: string? }
  Picker:
    params: { count: int = 1, tags: [string], draft: Draft? }
  Profile:
types:
  Sort: [new, top]
  Draft: { typescript: ./App#Draft }
root: Feed
targets:
  typescript: { output: navigation, ui: react-navigation, router: false, views: false }
`;

const SCREENS =
  'export const Feed = () => null, Post = () => null, Picker = () => null, Profile = () => null;';

/** Each edit is made in whichever of the two files has its text. */
function check(edits: Record<string, string>, app = APP, files = {}) {
  let [code, manifest] = [app, MANIFEST];
  for (const [before, after] of Object.entries(edits)) {
    expect(code.includes(before)).not.toBe(manifest.includes(before));
    [code, manifest] = [code, manifest].map((text) => text.replace(before, after));
  }
  return checked(
    new Project({ 'App.tsx': code, 'screens.ts': SCREENS, ...files }),
    'App.tsx',
    manifest,
  );
}

test('says what it compared, and nothing of options that it cannot read', () => {
  expect(check({})).toEqual({
    errors: [],
    warnings: [],
    agreement: {
      routerName: 'React Navigation',
      paths: 2,
      screens: 4,
      paramLists: 4,
      unchecked: 0,
      ignored: 0,
    },
  });
});

test.each([
  ['another name, by the path', { '  Post:\n': '  article:\n' }],
  ['another name, by the view', { '  Profile:\n': '  me: { view: ./screens#Profile }\n' }],
  ['another name, by the former one', { '  Profile:\n': '  me: { formerly: Profile }\n' }],
  ['a narrower text', { 'sort: Sort?': 'id: uuid, sort: Sort?' }],
  ['another kind of number', { 'int = 1': 'double = 1' }],
  ['a name for a type that the list writes out', { 'draft?: Draft': 'draft?: { text: string }' }],
  [
    'a type in another layout',
    { 'draft?: Draft': 'draft?: { a: 1; b: 2 }', './App#Draft': '"{a:1,b:2}"' },
  ],
  ['any type, where the list has none', { 'tags?: string[]': 'tags?: any' }],
  ['a default', { 'Sort?': 'Sort = new' }],
  ['a required key, as the list has it', { 'from: string?': 'from: string' }],
  ['a name beside the key', { 'from: string?': 'source: { type: string?, urlKey: from }' }],
  ['an alert', { 'types:': 'sheets: { sure: { style: alert, buttons: { ok: } } }\ntypes:' }],
  [
    'a second route for a path',
    { "Feed: 'feed'": "Feed: { path: 'feed', alias: ['all'] }", 'types:': '  All: /all\ntypes:' },
  ],
  [
    'any params, where the list allows them',
    {
      'Profile: undefined': 'Profile: object & Record<string, string>',
      '  Profile:\n': '  Profile: { params: { tab: string } }\n',
    },
  ],
])('a manifest may have %s', (_, edits) => {
  expect(check(edits).errors).toEqual([]);
});

test.each([
  [
    { 'Feed: undefined': 'Feed: { q?: string }' },
    'App.tsx:3 param-mismatch: "Feed" has the param "q" in the router, and not in the manifest. (navgen.yaml:2)',
  ],
  [
    { '  Profile:\n': '  Profile: { params: { tab: string } }\n' },
    'navgen.yaml:8 param-mismatch: "Profile" has the param "tab" in the manifest, and not in the router. (App.tsx:17)',
  ],
  [
    { 'tags?:': 'labels?:' },
    'App.tsx:5 param-mismatch: "Picker" has the param "labels" in the router, and "tags" in the manifest. (navgen.yaml:7)',
  ],
  [
    { 'id: string': 'id: number' },
    'App.tsx:4 param-mismatch: The param "id" of "Post" is a number in the router, and a string in the manifest. (navgen.yaml:4)',
  ],
  [
    { 'sort: Sort?': 'id: int, sort: Sort?' },
    'App.tsx:4 param-mismatch: The param "id" of "Post" is a string in the router, and an int in the manifest. (navgen.yaml:5)',
  ],
  [
    { "| 'top'": "| 'top' | 'hot'" },
    'App.tsx:4 param-mismatch: The param "sort" of "Post" is "new", "top" or "hot" in the router, and "new" or "top" in the manifest. (navgen.yaml:5)',
  ],
  [
    { 'draft: Draft?': 'draft: Draft' },
    'App.tsx:5 param-mismatch: The param "draft" of "Picker" is optional in the router, and required in the manifest. (navgen.yaml:7)',
  ],
  [
    { './App#Draft': './App#Note' },
    'App.tsx:5 param-mismatch: The param "draft" of "Picker" is of the type "Draft" in the router, and of the type "Note" in the manifest. (navgen.yaml:7)',
  ],
  [
    { 'draft?: Draft': 'draft?: () => void', './App#Draft': '"(id: string) => void"' },
    'App.tsx:5 param-mismatch: The param "draft" of "Picker" is of the type "() => void" in the router, and of the type "(id: string) => void" in the manifest. (navgen.yaml:7)',
  ],
  [
    { 'int = 1': 'int = 2' },
    'App.tsx:5 param-mismatch: The param "count" of "Picker" is "1" by default in the router, and "2" by default in the manifest. (navgen.yaml:7)',
  ],
  [
    { 'id: string': 'postId: string', "'posts/:id'": "'posts/:postId'" },
    'App.tsx:10 param-mismatch: The router calls this param of "/posts/:postId" "postId", and the manifest calls it "id". (navgen.yaml:4)',
  ],
  [
    { '  Profile:\n': '' },
    'App.tsx:17 screen-mismatch: The router has the screen "Profile", and the manifest does not.',
  ],
  [
    { '<Stack.Screen name="Profile" component={Profile} />': '' },
    'navgen.yaml:8 screen-mismatch: The manifest has the route "Profile", and the router has no screen for it.',
  ],
  [
    { '  Profile:\n': '  MyProfile:\n' },
    'App.tsx:17 screen-mismatch: The router has the screen "Profile", and the manifest has "MyProfile". (navgen.yaml:8)',
  ],
  [
    { "Feed: 'feed'": "Profile: 'feed'" },
    'App.tsx:10 path-mismatch: "/feed" opens "Profile" in the router, and "Feed" in the manifest. (navgen.yaml:2)',
  ],
  [
    { "'feed'": "'Feed'" },
    'App.tsx:10 path-mismatch: The router has the path "/Feed", and the manifest has "/feed". (navgen.yaml:2)',
  ],
  [
    { 'types:': 'sheets: { bag: /bag }\ntypes:' },
    'navgen.yaml:9 path-mismatch: The manifest has the path "/bag", and the router does not.',
  ],
])('%j is one finding', (edits, finding) => {
  expect(check(edits).errors).toEqual([finding]);
});

test('a sheet that is no screen is a warning, since the app may draw it', () => {
  expect(check({ 'types:': 'sheets: { bag: }\ntypes:' })).toMatchObject({
    errors: [],
    warnings: [expect.stringMatching(/^navgen.yaml:9 screen-mismatch: .* sheet "bag"/)],
  });
});

describe.each([
  ['spread', "const linking = { ...generated, config: { screens: { Feed: 'old', Post: {} } } };"],
  ['as it is', 'const linking = generated;'],
])('with the generated linking, %s', (_, declaration) => {
  const app = APP.replace(
    /^const linking.*/m,
    `import { linking as generated, type StackParamList } from './navigation/linking'; ${declaration}`,
  );
  const files = filesOf(MANIFEST);

  test("the paths are the manifest's own", () => {
    const { errors, warnings, agreement } = check({ 'Feed: /feed': 'Feed: /latest' }, app, files);
    expect([errors, warnings]).toEqual([[], []]);
    expect(agreement).toMatchObject({ paths: 0, screens: 4 });
    expect(check({}, app).errors).toEqual([]);
  });

  test("a screen needs its destination's name, and the params of its path", () => {
    expect(check({ '  Post:\n': '  Posts:\n' }, app, files).errors).toEqual([
      expect.stringMatching(/screen-mismatch: .*"Post".*"Posts"/),
    ]);
    expect(check({ 'id: string; ': '' }, app, files).errors).toEqual([
      expect.stringMatching(/^navgen.yaml:4 param-mismatch: .*"id"/),
    ]);
  });

  test('a screen needs the spelling of the generated code', () => {
    const changes = {
      '  Feed: /feed': '  my-feed: /feed',
      'root: Feed': 'root: my-feed',
      'name="Feed"': 'name="my-feed"',
    };
    expect(check(changes, app, files).errors).toContainEqual(
      expect.stringMatching(/screen-mismatch: .*opens "myFeed"/),
    );
  });

  test('the generated param list neither differs nor stands in for a screen', () => {
    const typed = { 'Navigator<List>': 'Navigator<StackParamList>' };
    expect(check(typed, app, files)).toMatchObject({ errors: [], warnings: [] });
    const removed = { ...typed, '<Stack.Screen name="Profile" component={Profile} />': '' };
    expect(check(removed, app, files).errors).toEqual([expect.stringMatching(/route "Profile"/)]);
  });
});

test('without a linking config, the manifest may have paths only if the app calls parseLink', () => {
  const app = APP.replace(/^const linking.*/m, '').replace(' linking={linking}', '');
  const files = { 'open.ts': "import { parseLink } from './navigation';" };
  expect(check({}, app).errors).toHaveLength(2);
  expect(check({}, app, files).errors).toEqual([]);
  expect(check({}, app, { ...files, ...filesOf(MANIFEST) }).errors).toEqual([]);
  expect(check({ 'id: string; ': '' }, app, files).errors).toHaveLength(1);
});

test('where two param lists disagree, that is said, and either type passes', () => {
  const app = `${APP.replace('</Stack.Navigator>', '<Stack.Screen name="Side" component={Side} />$&')}
    const Inner = createNativeStackNavigator<{ Picker: { count: boolean } }>();
    const Side = () => <Inner.Navigator><Inner.Screen name="Picker" component={Picker} /></Inner.Navigator>;`;
  for (const type of ['int?', 'bool?']) {
    expect(check({ 'int = 1': type }, app)).toMatchObject({
      errors: [],
      warnings: [expect.stringMatching(/not-checked: .* disagree about the type of "count"/)],
    });
  }
  expect(check({ 'int = 1': 'string?' }, app).errors).toHaveLength(1);
});

test('a getStateFromPath of the app is said to be unchecked', () => {
  expect(check({ 'prefixes: [],': 'prefixes: [], getStateFromPath,' }).warnings).toEqual([
    expect.stringMatching(/^App.tsx:10 not-checked: .* the links that this reads/),
  ]);
});

test('a screen that navgen does not reach is said, and the manifest may have it', () => {
  const files = { 'Far.tsx': 'export const Far = () => <Other.Screen name="Far" />;' };
  expect(check({ '  Profile:\n': '  Profile:\n  Far:\n' }, APP, files)).toMatchObject({
    errors: [],
    warnings: [expect.stringMatching(/^Far.tsx:1 not-checked: The screen "Far"/)],
  });
});

describe('a screen that only the linking config still has', () => {
  const POST = '<Stack.Screen name="Post" component={Post} />';

  test('is one finding', () => {
    expect(check({ [POST]: '' }).errors).toEqual([
      'App.tsx:10 screen-mismatch: The linking config has "Post", and no navigator has that screen.',
    ]);
  });

  test.each([
    ['has no view', '<Stack.Screen name="Post">{() => null}</Stack.Screen>'],
    ['is made in a loop', "{['Post'].map((name) => <Stack.Screen name={name} />)}"],
    ['may be in code that cannot be read', '{screensOf(plugins)}'],
  ])('is not one that %s', (_, element) => {
    expect(check({ [POST]: element }).errors).toEqual([]);
  });
});
