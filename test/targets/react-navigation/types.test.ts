import { expect, test } from 'vitest';
import { diagnosticsOf } from '../../support/manifests.ts';
import { forReactNavigation, nativeProject, versionOf } from '../../support/react-navigation.ts';
import { COMPILERS, typeErrors } from '../../support/typescript.ts';

const USES = `import { Link, NavigationContainer, useNavigation } from '@react-navigation/native';
import type { NativeStackScreenProps } from '@react-navigation/native-stack';
import { destinationOf, linking, RootNavigator, type RootStackParamList } from './navigation/react-navigation';

export function useCalls() {
  const navigation = useNavigation();
  navigation.navigate('home');
  navigation.navigate('search');
  navigation.navigate('category', { slug: 'shoes' });
  navigation.navigate('sizePicker', { selected: 'M' });
  navigation.navigate('Tabs', { screen: 'accountTab', params: { screen: 'order', params: { id: 1 } } });
  // @ts-expect-error
  navigation.navigate('prodcut', { slug: 'shoes', id: 7 });
  // @ts-expect-error
  navigation.navigate('product');
  // @ts-expect-error
  navigation.navigate('product', { slug: 'shoes', id: '7' });
  // @ts-expect-error
  navigation.navigate('category', { slug: 'shoes', sort: 'oldest' });
  // @ts-expect-error
  navigation.navigate('home', { id: 7 });
  // @ts-expect-error
  navigation.navigate('Tabs', { screen: 'bag' });
  // @ts-expect-error
  return <Link screen="order" params={{}}>Order</Link>;
}

export const sortOf = ({ route }: NativeStackScreenProps<RootStackParamList, 'category'>): string =>
  destinationOf(route).params.sort;

export const app = (
  <NavigationContainer linking={linking}>
    <RootNavigator
      guards={{ signedIn: () => true }}
      screenOptions={(it) => (it.name === 'category' ? { title: it.params.slug } : undefined)}
      tabOptions={(tab) => ({ tabBarBadge: tab === 'account' ? 1 : 0 })}
    />
  </NavigationContainer>
);

// @ts-expect-error
export const unguarded = <RootNavigator />;`;

const NATIVE = { lib: ['es2020'] };

test.each(COMPILERS)('a wrong navigate call does not compile under %s', async (compiler) => {
  const project = nativeProject(forReactNavigation('shop/navgen.yaml')).write({ 'uses.tsx': USES });
  expect(await typeErrors(project, { ...NATIVE, compiler })).toBe('');
});

const PRESENTS = `import type { InitialState, NavigationState } from '@react-navigation/native';
import { useNavigation } from '@react-navigation/native';
import { type ComponentRef, createRef } from 'react';
import { Text, type View } from 'react-native';
import { type ConfirmDeleteButton, type Folder, Route, SheetDestination } from './navigation';
import { restorableState, RootNavigator, type Router } from './navigation/react-navigation';
import { useRouter } from './navigation/use-router';

export async function useCalls() {
  const router = useRouter();
  const source = createRef<ComponentRef<typeof View>>();
  const folder: Folder | undefined = await router.present(SheetDestination.filter(), { source });
  const alert = SheetDestination.confirmDelete({ name: 'a' });
  const button: ConfirmDeleteButton | undefined = await router.present(alert, { source: source.current });
  const nothing: undefined = await router.present(SheetDestination.compose(), { animated: false });
  router.finish('filter', folder);
  router.finish('confirmDelete', button);
  router.finish('compose', nothing);
  router.finish('compose');
  router.showDetail(Route.thread({ id: 1 }));
  // @ts-expect-error
  const certain: Folder = await router.present(SheetDestination.filter());
  // @ts-expect-error
  router.present(Route.inbox());
  // @ts-expect-error
  router.present(alert, { source: 'button' });
  // @ts-expect-error
  router.finish('filter');
  // @ts-expect-error
  router.finish('filter', 'trash');
  // @ts-expect-error
  router.finish('compose', 1);
  // @ts-expect-error
  router.finish('inbox');
  // @ts-expect-error
  router.showDetail(alert);
  // @ts-expect-error
  useNavigation().navigate('confirmDelete', { name: 'a' });
  return certain;
}

export const toSave = (state?: NavigationState): NavigationState | undefined => restorableState(state);
export const toShow = (state: InitialState): InitialState | undefined =>
  restorableState(state, { keep: (it) => it.name !== 'thread' || it.params.id > 0 });

const guards = { signedIn: () => true };
export const app = (
  <RootNavigator
    guards={guards}
    routerRef={createRef<Router>()}
    tab={(tab) => ({ hidden: tab === 'contacts', badge: tab === 'inbox' ? 3 : undefined })}
    onReselect={(tab) => tab === 'inbox'}
    translate={(format) => format}
    detailPlaceholder={(list) => <Text>{list.name === 'inbox' ? 'No thread' : ''}</Text>}
  />
);

// @ts-expect-error
export const unknownTab = <RootNavigator guards={guards} tab={(tab) => ({ hidden: tab === 'spam' })} />;
// @ts-expect-error
export const wrongBadge = <RootNavigator guards={guards} tab={() => ({ badge: true })} />;`;

test.each(COMPILERS)('a wrong result or prop does not compile under %s', async (compiler) => {
  const project = nativeProject(forReactNavigation('presentation/navgen.yaml'));
  project.write({ 'uses.tsx': PRESENTS });
  expect(await typeErrors(project, { ...NATIVE, compiler })).toBe('');
});

test.each([
  ['router/apps/rootless.yaml', ', lazy: true'],
  ['router/apps/wall.yaml', ''],
  ['keywords/navgen.yaml', ''],
])('%s compiles', async (fixture, keys) => {
  expect(await typeErrors(nativeProject(forReactNavigation(fixture, keys)), NATIVE)).toBe('');
});

test('compiles under nodenext, with screens that have the names of the navigators', async (context) => {
  context.skip(versionOf('@react-navigation/native') === '7.1.0', 'Its own types do not.');
  const project = nativeProject(`targets:
  typescript: { output: navigation, ui: react-navigation, importExtension: .js }
tabs: { HomeTab: { root: HomeTab }, Home: { root: Tabs } }
routes: { HomeTab: /, Tabs: /tabs }`).write({ 'package.json': '{ "type": "module" }' });
  expect(project.read('navigation/linking.ts')).toContain("base: 'TabsNavigator'");
  const options = { ...NATIVE, module: 'nodenext', moduleResolution: 'nodenext' };
  expect(await typeErrors(project, options)).toBe('');
});

test('a manifest of sheets alone compiles', async () => {
  const target = 'targets:\n  typescript: { output: navigation, ui: react-navigation }';
  expect(await typeErrors(nativeProject(`${target}\nsheets: { share: /share }`), NATIVE)).toBe('');
});

test('each key that React Navigation cannot honour gets a warning at its line', () => {
  const manifest = `targets:
  typescript: { output: out, ui: react-navigation }
layout: split # warning
customizable: true # warning
tabs:
  a: { root: a, icon: house, title: A }
  b: { root: b, section: More } # warning
  c: { root: c, role: search } # warning
routes:
  a: /
  b: { params: { screen: string? } }
  c: { formerly: old } # warning
  i: { transition: zoom } # warning
  j: { transition: fade, parent: a, detail: true, open: push, restore: false }
sheets:
  d: { result: bool, transition: zoom } # warning
  e: { group: one, style: popover, transition: zoom }
  f: { detents: [0.1, 0.2, medium, large] } # warning
  g: { stack: true, params: { state: string } } # warning
  h: { style: overlay, position: top, detents: medium, dismissible: false }`;
  const marked = manifest.split('\n').flatMap((it, at) => (it.endsWith('warning') ? at + 1 : []));
  expect(diagnosticsOf(manifest)).toMatchObject(
    marked.map((line) => ({ line, severity: 'warning', code: 'unsupported-key' })),
  );
  expect(diagnosticsOf(manifest.replace('react-navigation', 'none'))).toEqual([]);
  const withOwnNavigators = manifest.replace('navigation', 'navigation, router: false');
  expect(diagnosticsOf(withOwnNavigators).map(({ code }) => code)).not.toContain('unsupported-key');
});

test("an importExtension, which hides iOS's action sheet from Metro, is a warning", () => {
  const manifest = (extension: string) => `targets:
  typescript: { output: navigation, ui: react-navigation, importExtension: ${extension} }
routes: { home: / }
sheets:
  ask: { style: alert, buttons: { ok: OK } }
  pick: { style: actionSheet, buttons: { ok: OK } }`;
  expect(diagnosticsOf(manifest('.ts'))).toMatchObject([{ line: 6, code: 'unsupported-key' }]);
  expect(diagnosticsOf(manifest('none'))).toEqual([]);
});
