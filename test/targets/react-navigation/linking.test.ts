import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { readFixture } from '../../support/fixtures.ts';
import { existingApp, imported, runInApp } from '../../support/import.ts';
import { filesOf } from '../../support/manifests.ts';
import { Project } from '../../support/project.ts';
import { forReactNavigation } from '../../support/react-navigation.ts';

const TABS = forReactNavigation('router/apps/tabs.yaml');

// On a device, React Navigation passes each link through this function, which it does not export.
const ENTRY = `export * from './navigation';
export * from './navigation/linking';
export { openedState } from './navigation/runtime/navigation-state/opened-state';
export { extractPathFromURL } from './node_modules/@react-navigation/native/lib/module/extractPathFromURL.js';`;

const load = (manifest: string) => runInApp(new Project(filesOf(manifest)), ENTRY);
const focused = (state) => {
  const route = state?.routes[state.index];
  return route?.state ? focused(route.state) : route;
};

test('a link from the system opens what parseLink gives, and turns back into its path', async () => {
  const app = await load(forReactNavigation('cases/links.yaml'));
  const texts = JSON.stringify(JSON.parse(readFixture('cases/links.json'))).match(
    /"link":"(\\.|[^"])*"/g,
  );
  // React Navigation joins doubled slashes before navgen sees them.
  const links = texts
    .map((text) => JSON.parse(`{${text}}`).link)
    .filter((link) => /^[a-z]+:/i.test(link) && !/[^:/]\/\//.test(link));
  expect(links.length).toBeGreaterThan(20);
  for (const link of links) {
    const state = app.linking.getStateFromPath(app.extractPathFromURL(app.linking.prefixes, link));
    const expected = app.parseLink(link);
    expect(state && app.destinationOf(focused(state)), link).toEqual(expected);
    if (state) expect(app.linking.getPathFromState(state), link).toBe(app.formatPath(expected));
  }
});

test.each([
  // React Navigation 8 puts a slash before each link.
  ['/shop:/items/7', ['items', '7']],
  ['/SHOP:items/7', ['items', '7']],
  ['/https:/other.example.com/items/7', undefined],
  ['/isbn:123', ['isbn:123']],
])('%s is told from a path that a catch-all would take', async (path, rest) => {
  const app = await load(`links: { prefixes: [shop://] }
targets: { typescript: { output: navigation, ui: react-navigation } }
routes: { home: /, page: /*rest }`);
  expect(focused(app.linking.getStateFromPath(path))?.params.rest).toEqual(rest);
});

describe('with tabs', () => {
  let app: Awaited<ReturnType<typeof load>>;
  beforeAll(async () => {
    app = await load(TABS);
  });

  test("any two links in a row leave what navgen's own router leaves", async () => {
    const files = filesOf(TABS.replace('react-navigation', 'none'));
    const { createRouter } = await runInApp(new Project(files), "export * from './navigation';");
    const links = `/ /shelf/a?color=green /shelf/a/item/1/report /cellar /search?q=a&page=2 /hit?q=b
      /hit /tips /orders /about /share /filters`.split(/\s+/);
    const guards = new Proxy({}, { get: () => () => true });
    for (const pair of links.flatMap((first) => links.map((second) => [first, second]))) {
      const router = createRouter({ guards });
      let state: ReturnType<typeof app.openedState>;
      for (const link of pair) {
        router.open(link);
        state = app.openedState(app.navigatorSpec, app.parseLink(link), state);
      }
      const { tab, roots, stacks, sheets } = router.state;
      const [{ state: tabs }, ...modals] = state.routes;
      const stackIn = (name) =>
        tabs?.routes.find((it) => it.name === `${name}Tab`)?.state?.routes ?? [roots[name]];
      expect(
        {
          tab: tabs?.routes[tabs.index].name ?? 'browseTab',
          stacks: Object.keys(stacks).map((name) => stackIn(name).map(app.destinationOf)),
          sheets: modals.map(app.destinationOf),
        },
        pair.join(' then '),
      ).toEqual({
        tab: `${tab}Tab`,
        stacks: Object.keys(stacks).map((name) => [roots[name], ...stacks[name]]),
        sheets: sheets.map(({ sheet }) => sheet),
      });
    }
  });

  test("takes a prefix that the app adds, such as Expo Go's", () => {
    const prefixes = ['exp://example.test/--/', ...app.linking.prefixes];
    const path = app.extractPathFromURL(prefixes, 'exp://example.test/--/shelf/a');
    expect(focused(app.linking.getStateFromPath(path)).name).toBe('shelf');
  });

  test.each([
    [[{ name: 'Tabs' }], '/'],
    [
      [
        {
          name: 'Tabs',
          params: { screen: 'findTab', params: { screen: 'hit', params: { q: 'a' } } },
        },
      ],
      '/hit?q=a',
    ],
    [[{ name: 'about' }, { name: 'picker' }], '/about'],
    [[{ name: 'about' }, { name: 'item', params: { slug: '', id: 1 } }], '/about'],
    [[{ name: 'Unknown' }], '/'],
  ])('the path of %j is %s', (routes, path) => {
    expect(app.linking.getPathFromState({ routes })).toBe(path);
  });
});

test("with the app's old config, links open the same screens of its own navigators", async () => {
  const project = existingApp('recipes');
  project.write(filesOf(imported(project, 'src/navigation/linking.ts').text));
  const { linking, old, getStateFromPath } = await runInApp(
    project,
    `export { getStateFromPath } from '@react-navigation/native';
    export { linking } from './src/navigation/generated/linking';
    export { linking as old } from './src/navigation/linking';`,
  );
  const outline = (state) =>
    state.routes.map(({ name, state }) => (state ? [name, outline(state)] : name));
  for (const link of [
    '/',
    '/recipes/1',
    '/cooks/a',
    '/find',
    '/pantry/fridge',
    '/timer/1',
    '/no',
  ]) {
    const expected = outline(getStateFromPath(link, old.config));
    expect(outline(linking.getStateFromPath(link, old.config)), link).toEqual(expected);
  }
});

test('linking.ts needs no view and no navigator package', async () => {
  const entry = new Project(filesOf(TABS)).path('navigation/linking.ts');
  const options = { bundle: true, write: false, packages: 'external', metafile: true } as const;
  const { metafile } = await build({ ...options, entryPoints: [entry], format: 'esm' });
  const [{ imports }] = Object.values(metafile.outputs);
  expect(imports.map(({ path }) => path)).toEqual(['@react-navigation/native']);
});
