import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { serve, visit } from '../../support/browser/browser.ts';
import { runInApp } from '../../support/import.ts';
import { filesOf } from '../../support/manifests.ts';
import { Project } from '../../support/project.ts';
import { REACT_NATIVE_WEB } from '../../support/react-native-web.ts';
import { expectedLogs, expectRoutes } from '../../support/react-navigation.ts';
import { describeWith } from '../../support/toolchain.ts';
import { typeErrors } from '../../support/typescript.ts';

const FILES = filesOf(`targets:
  typescript: { output: navigation, ui: react-navigation, router: false, views: false }
routes:
  home: /
  item: { path: /items/:id, params: { id: int }, parent: home }
  account: /account
  orders: { path: /orders, parent: account }
  order: { path: /order, parent: account, open: push }
  profile: { path: /people/:handle, open: push }
  help: { path: /help, open: push }
  payment: { restore: false }
sheets:
  bag:
  camera: { restore: false }
  confirm: { style: alert, buttons: { ok: OK } }`);

const MAIN = `import { createBottomTabNavigator } from '@react-navigation/bottom-tabs';
import { createNavigationContainerRef, NavigationContainer, useLinkTo } from '@react-navigation/native';
import { createNativeStackNavigator } from '@react-navigation/native-stack';
import { createRoot } from 'react-dom/client';
import { linking } from './navigation/linking';

const Stack = createNativeStackNavigator();
const Tab = createBottomTabNavigator();
const stacks = { Shop: ['home', 'item', 'profile'], Me: ['account', 'orders', 'order', 'profile'] };
const screensOf = (names) => ({ screens: Object.fromEntries(names.map((name) => [name, {}])) });
const tabs = { screens: { Shop: screensOf(stacks.Shop), Me: screensOf(stacks.Me) } };
const config = { screens: { Main: tabs, help: {} } };

function Screen() {
  window.linkTo = useLinkTo();
  return null;
}
const TabStack = ({ route }) => (
  <Stack.Navigator>
    {stacks[route.name].map((name) => <Stack.Screen key={name} name={name} component={Screen} />)}
  </Stack.Navigator>
);
const Main = () => (
  <Tab.Navigator>
    <Tab.Screen name="Shop" component={TabStack} />
    <Tab.Screen name="Me" component={TabStack} />
  </Tab.Navigator>
);
window.container = createNavigationContainerRef();
createRoot(document.body.firstElementChild).render(
  <NavigationContainer ref={container} linking={{ ...linking, config }}>
    <Stack.Navigator>
      <Stack.Screen name="Main" component={Main} />
      <Stack.Screen name="help" component={Screen} />
    </Stack.Navigator>
  </NavigationContainer>,
);`;

const PAGE =
  '<!doctype html><link rel="icon" href="data:,"><div></div><script src="/main.js"></script>';

describeWith('chromium', "an app's own navigators", () => {
  test('a link with open: push goes on the root stack or its own, and keeps every screen', async () => {
    const entry = new Project({ ...FILES, 'main.tsx': MAIN }).withPackages().path('main.tsx');
    const { outputFiles } = await build({
      ...REACT_NATIVE_WEB,
      entryPoints: [entry],
      write: false,
    });
    const origin = await serve(({ url }, response) =>
      response.end(url === '/main.js' ? outputFiles[0].text : PAGE),
    );
    const page = await visit(`${origin}/orders`, { logs: expectedLogs() });
    await expectRoutes(page, '/orders', 'Main Me account orders');
    await page.evaluate(() => linkTo('/help'));
    await expectRoutes(page, '/help', 'Main Me account orders help');
    await page.evaluate(() => linkTo('/order'));
    await expectRoutes(page, '/order', 'Main Me account orders order');
    await page.evaluate(() => linkTo('/people/sam'));
    await expectRoutes(page, '/people/sam', 'Main Shop home profile');
    await page.evaluate(() => container.navigate('Me'));
    await expectRoutes(page, '/order', 'Main Me account orders order');
  });
});

test('linking.ts compiles alone', async () => {
  expect(await typeErrors(new Project(FILES), { lib: ['es2020'] })).toBe('');
});

describe('restorableState', () => {
  const app = runInApp(new Project(FILES), "export * from './navigation/linking';");
  const stack = (...routes) => ({
    type: 'stack',
    index: routes.length - 1,
    routes: routes.map((route) => (typeof route === 'string' ? { name: route } : route)),
  });
  const tabs = (shop, me) => ({
    name: 'Main',
    state: {
      type: 'tab',
      index: 0,
      routes: [
        { name: 'Shop', ...shop },
        { name: 'Me', ...me },
      ],
    },
  });
  const item = (id) => ({ name: 'item', params: { id } });
  const outline = (state) =>
    state?.routes.map(({ name, state }) => (state ? `${name}(${outline(state)})` : name)).join(' ');
  const keep = ({ name, params }) => name !== 'account' && params.id !== 2;

  test.each([
    [stack('home', item(1), 'Other', 'bag'), 'home item Other bag'],
    [stack('home', item(1), item(2), item(3)), 'home item'],
    [stack('home', 'bag', 'camera', 'bag'), 'home bag'],
    [stack('home', 'confirm'), 'home'],
    [stack('payment', 'home'), undefined],
    [stack(tabs({ state: stack('home', 'payment') }, {}), 'bag'), 'Main(Shop(home) Me)'],
    [stack(tabs({}, { state: stack('account', 'orders') }), 'bag'), 'Main(Shop Me) bag'],
    [stack(tabs({ params: { screen: 'payment' } }, {})), 'Main(Shop Me)'],
    [null, undefined],
    [{ routes: 'broken' }, undefined],
  ])('case %# leaves the right part', async (state, expected) => {
    const kept = (await app).restorableState(state, { keep });
    expect(outline(kept)).toBe(expected);
    expect(JSON.stringify(kept) ?? '').not.toMatch(/payment|camera/);
  });
});
