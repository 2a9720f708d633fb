import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import type { Page } from 'playwright-core';
import { eventually, serve, visit } from './browser/browser.ts';
import { forDevice } from './device.ts';
import { PACKAGES_ROOT, ROOT, readFixture } from './fixtures.ts';
import { appOf, filesOf } from './manifests.ts';
import { Project } from './project.ts';
import { REACT_NATIVE_WEB } from './react-native-web.ts';

export const versionOf = (name: string): string =>
  JSON.parse(readFileSync(join(PACKAGES_ROOT, 'node_modules', name, 'package.json'), 'utf8'))
    .version;

/** One of the fixture manifests, with React Navigation as its only target. */
export function forReactNavigation(fixture: string, keys = '') {
  const target = `targets:\n  typescript: { output: navigation, ui: react-navigation${keys} }\n`;
  return readFixture(fixture).replace(/^targets:\n( .*\n)+/m, target);
}

/** The generated code, with views that show their name and props. */
export function nativeProject(manifest: string) {
  const views = appOf(manifest).screens.map(({ name, defaultView }) => [
    `screens/${defaultView.value}.tsx`,
    `import type { Params } from '../navigation/index.js';
    import { Probe } from '../Probe.js';
    export const ${defaultView.value} = (props: Params<'${name.id}'>) => (
      <Probe name="${name.id}" props={props} />
    );`,
  ]);
  // Without the pragma, the compiler judges the navigator's own code too.
  const generated = Object.entries(filesOf(manifest)).map(([path, text]) => [
    path,
    text.replace(/^\/\/ @ts-nocheck.*/m, ''),
  ]);
  const files = {
    ...Object.fromEntries(generated),
    ...Object.fromEntries(views),
    'Probe.tsx': PROBE,
  };
  return new Project(files).withPackages();
}

const PROBE = `import { useIsFocused, useLinkTo, useNavigation, useRoute } from '@react-navigation/native';
import { useEffect } from 'react';
import { Pressable, Text, TextInput, View } from 'react-native';
import { useRouter } from './navigation/use-router.js';

type Hook = (name: string, router: object, navigation: object) => void;

export const mounted: string[] = [];

export function Probe({ name, props }: { name: string; props: object }) {
  const tools = { navigation: useNavigation(), linkTo: useLinkTo(), mounted };
  const isFocused = useIsFocused();
  if (isFocused) Object.assign(globalThis, tools);
  mounted.push(name);
  const router = useRouter();
  const hooks = globalThis as { onMount?: Hook; onUse?: Hook };
  useEffect(() => void hooks.onMount?.(name, router, tools.navigation), []);
  return (
    <View style={{ padding: 16 }}>
      <Text id={useRoute().key} testID={isFocused ? 'focused' : 'beneath'}>
        {name + JSON.stringify(props)}
      </Text>
      <TextInput aria-label={name} />
      <Pressable
        role="button"
        style={{ alignSelf: 'flex-start' }}
        onPress={() => hooks.onUse?.(name, router, tools.navigation)}
      >
        <Text>Use {name}</Text>
      </Pressable>
    </View>
  );
}`;

const MAIN = `import { createNavigationContainerRef, NavigationContainer } from '@react-navigation/native';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Text } from 'react-native';
import { Route, SheetDestination } from './navigation';
import { linking, restorableState, RootNavigator } from './navigation/react-navigation';

Object.assign(window, { container: createNavigationContainerRef(), Route, linking, restorableState });
window.text = (content) => <Text>{content}</Text>;
const keepRouter = (router) => void (window.router = router ?? window.router);

// Each result is noted as it comes, with undefined as 'none'.
window.results = [];
window.present = (name, params, options) => {
  const noted = (result) => results.push(name + ':' + (result ?? 'none'));
  router.present(SheetDestination[name](params), options).then(noted);
};

function App() {
  const [answers, setAnswers] = useState({});
  const [props, setProps] = useState(window.firstProps ?? {});
  Object.assign(window, { setAnswers, setProps });
  window.pass = (...names) => setAnswers(Object.fromEntries(names.map((name) => [name, true])));
  const guards = new Proxy({}, { get: (_, name) => () => answers[name] ?? false });
  const root = <Text testID="focused">own root</Text>;
  return (
    <NavigationContainer ref={container} linking={linking} initialState={window.initialState}>
      {props && <RootNavigator guards={guards} root={root} routerRef={keepRouter} {...props} />}
    </NavigationContainer>
  );
}
createRoot(document.body.firstElementChild).render(<StrictMode><App /></StrictMode>);`;

const PAGE = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<body style="margin: 0"><div style="display: flex; height: 100vh"></div><script src="/main.js"></script>`;

/** What react-native-web says of code that is meant for a device. */
const DEVICE_ONLY = /^Animated: `useNativeDriver` is not supported/;
/** The oldest React Navigation has such code on the web too. */
const IN_OLDEST = new RegExp(`${DEVICE_ONLY.source}|^props.pointerEvents is deprecated`);

export function expectedLogs(os?: string) {
  if (PACKAGES_ROOT !== ROOT) return IN_OLDEST;
  return os && DEVICE_ONLY;
}

/**
 * A function that opens the app at an address. The app is built and served on first use, and its
 * port takes the place of `PORT` in the manifest.
 */
export function nativeApp(manifest: string, os?: 'ios' | 'android') {
  let origin: Promise<string> | undefined;
  const start = async () => {
    const served = await serve(({ url }, response) =>
      response.end(url === '/main.js' ? outputFiles[0].text : PAGE),
    );
    const project = nativeProject(manifest.replaceAll(':PORT', `:${new URL(served).port}`));
    const entry = project.write({ 'main.tsx': MAIN }).path('main.tsx');
    const { outputFiles } = await build({
      ...REACT_NATIVE_WEB,
      ...(os && forDevice(os, project)),
      entryPoints: [entry],
      write: false,
    });
    return served;
  };
  return async (address: string, { host = '127.0.0.1', ...options } = {}) => {
    origin ??= start();
    return visit((await origin).replace('127.0.0.1', host) + address, {
      logs: expectedLogs(os),
      ...options,
    });
  };
}

/** Waits for the address, and for the routes from the bottom up to the focused one. */
export async function expectRoutes(page: Page, address: string, routes: string) {
  const read = () => {
    const names = (state) =>
      (state?.type === 'tab'
        ? [state.routes[state.index]]
        : (state?.routes.slice(0, (state.index ?? state.routes.length) + 1) ?? [])
      ).flatMap((route) => [route.name, ...names(route.state)]);
    const state = window.container?.isReady() ? container.getRootState() : undefined;
    // React Navigation 8 draws in a transition, some time after its state has changed.
    const drawn = document.querySelector('[data-testid=focused][id]');
    if (state && drawn && drawn.id !== container.getCurrentRoute().key) return 'not drawn yet';
    return [location.pathname + location.search, names(state).join(' ')];
  };
  await eventually(() => page.evaluate(read)).toEqual([address, routes]);
}

export const expectFocused = (page: Page, text: string) =>
  eventually(() => page.getByTestId('focused').allTextContents()).toEqual([text]);

/** Waits for the results that the page's `present` has had, as `name:result`. */
export const expectResults = (page: Page, ...expected: string[]) =>
  eventually(() => page.evaluate(() => results)).toEqual(expected);
