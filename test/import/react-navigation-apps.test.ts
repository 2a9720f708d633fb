import { describe, expect, test } from 'vitest';
import { imported } from '../support/import.ts';

const views = (...names: string[]) =>
  names.map((it) => `export const ${it} = () => null;`).join(' ');
const screens = (stack: string, ...names: string[]) =>
  names.map((it) => `<${stack}.Screen name="${it}" component={${it}} />`).join('');
const navigator = (stack: string, ...names: string[]) =>
  `<${stack}.Navigator>${screens(stack, ...names)}</${stack}.Navigator>`;
const START = `const S = createNativeStackNavigator(), T = createBottomTabNavigator(); ${views('A', 'B', 'C', 'D')}\n`;
const PACKAGE = { 'package.json': '{ "dependencies": { "@react-navigation/native": "7" } }' };

/** Imports a project with no file named. */
function importApp(files: Record<string, string>) {
  const result = imported({ ...PACKAGE, ...files }, '.');
  return { ...result, names: Object.keys(result.paths) };
}

describe('a navigator is found behind', () => {
  const inner = navigator('S', 'A', 'B');
  test.each([
    ['memo and connect', `const Inner = () => ${inner}; const X = connect(state)(memo(Inner));`],
    ['a class', `class X extends Component { render() { return ${inner}; } }`],
    ['an early return', `function X() { if (isBusy) return null; return ${inner}; }`],
    ['a function that draws it', `const draw = () => ${inner}; const X = () => <>{draw()}</>;`],
    [
      'a factory',
      'const stackOf = (...list) => () => <S.Navigator>{list.map(([name, it]) => <S.Screen name={name} component={it} />)}</S.Navigator>;' +
        "const X = stackOf(['A', A], ['B', B]);",
    ],
    [
      'a component that takes the screens as children',
      `const Stack = ({ children }) => <S.Navigator>{children}</S.Navigator>;
       const X = () => <Stack>${screens('S', 'A', 'B')}</Stack>;`,
    ],
    [
      'a static config',
      'const X = createComponentForStaticNavigation(createNativeStackNavigator({ screens: { A, B } }));',
    ],
  ])('%s', (_, code) => {
    const app = `export const App = () => ${navigator('S', 'X', 'C')};`;
    const { names, findings } = importApp({ 'App.tsx': `${START}${code}\n${app}` });
    expect([names, findings]).toEqual([['A', 'B', 'C'], []]);
  });

  test.each([
    ["getComponent={() => require('./Inner').default}"],
    ["component={lazyWithRetry(() => import('@/Inner'))}"],
    ['children={() => <Aliased />}'],
  ])('%s', (prop) => {
    const { names } = importApp({
      'App.tsx': `import Aliased from '~/Inner'; ${START}
        export const App = () => <S.Navigator><S.Screen name="X" ${prop} /></S.Navigator>;`,
      'src/Inner.native.tsx': `${START}export default () => ${inner};`,
      'Inner.ts': "export { default } from './src/Inner';",
    });
    expect(names).toEqual(['A', 'B']);
  });
});

test('the container leads to the links, and to each navigator that the app chooses between', () => {
  const { data, paths, findings } = importApp({
    'src/main.tsx': `import { Frame } from './Frame'; import { Root } from './Root';
      export const Main = () => <Frame><Root /></Frame>;`,
    'src/Frame.tsx': `const links = { prefixes: ['app://'], config: { screens: { B: 'b', D: 'd' } } };
      export const Frame = (props) => <NavigationContainer linking={links}>{props.children}</NavigationContainer>;`,
    'src/Root.tsx': `${START}type RootStackParamList = { A: undefined };
      export const Root = () => isIn ? ${navigator('T', 'A', 'B')}
        : ${navigator('S', 'C', 'D')};`,
  });
  expect(paths).toEqual({ A: [], B: ['/b'], C: [], D: ['/d'] });
  expect(Object.keys(data.tabs)).toEqual(['A', 'B']);
  expect(findings).toEqual([expect.stringMatching(/^src.Root.tsx:4 .*chooses between/)]);
});

test("each platform's own container counts", () => {
  const app = (...names: string[]) =>
    `import { A, B, C } from './views'; const S = createNativeStackNavigator();
     export default () => <NavigationContainer>${navigator('S', ...names)}</NavigationContainer>;`;
  const { names, findings } = importApp({
    'Routes.android.tsx': app('A', 'B'),
    'Routes.ios.tsx': app('A', 'C'),
    'views.tsx': views('A', 'B', 'C'),
  });
  expect(names).toEqual(['A', 'B', 'C']);
  expect(findings.filter((it) => it.includes('not-reached'))).toEqual([]);
});

test('each screen that the entry does not lead to is named, and tests are not looked at', () => {
  const { names, findings } = importApp({
    'App.tsx': `${START}const Page = () => <NavigationContainer>${navigator('T', 'C')}</NavigationContainer>;
      export const App = () => <NavigationContainer><S.Navigator>${screens('S', 'A', 'B', 'Page')}
        <S.Screen name={plugin.name} component={D} />
      </S.Navigator></NavigationContainer>;`,
    'Old.tsx': 'export const Old = createNativeStackNavigator({ screens: { Retired } });',
    'App.test.tsx': `${START}render(${navigator('S', 'D')});`,
  });
  expect(names).toEqual(['A', 'B', 'Page']);
  expect(findings.filter((it) => it.includes('not-reached'))).toEqual([
    expect.stringMatching(/^App.tsx:2 .*"C"/),
    expect.stringMatching(/^App.tsx:4 .*This screen/),
    expect.stringMatching(/^Old.tsx:1 .*"Retired"/),
  ]);
});

test('a list that serves several navigators invents no screen', () => {
  const { names } = importApp({
    'App.tsx': `${views('A', 'B')}
      type Inner = { A: undefined; Removed: undefined; B: undefined };
      const I = createNativeStackNavigator<Inner>();
      const R = createNativeStackNavigator<{ X: NavigatorScreenParams<Inner>; Gone: undefined }>();
      const X = () => ${navigator('I', 'A', 'B')};
      export const App = () => ${navigator('R', 'X')};`,
  });
  expect(names).toEqual(['A', 'B']);
});

test('an item with no component is no screen', () => {
  const { names, findings } = importApp({
    'App.tsx': `${START}const PAGES = { a: { name: 'A', view: A }, heading: { name: 'H', view: null } };
      export const App = () => <S.Navigator>
        {Object.values(PAGES).map(({ name, view }) => view && <S.Screen name={name} component={view} />)}
      </S.Navigator>;`,
  });
  expect([names, findings]).toEqual([['A'], []]);
});

test('what is lost around a screen or a navigator is said', () => {
  const { data, findings } = importApp({
    'App.tsx': `${views('A', 'B')} const S = createNativeStackNavigator<{ X: { cartId: string } }>();
      const X = () => <Cart>${navigator('S', 'A')}</Cart>;
      export const App = () => <S.Navigator>${screens('S', 'X')}
        <S.Screen name="B" component={requireSignIn(B)} />
      </S.Navigator>;`,
  });
  expect(data.routes.B.view).toBe('./App#B');
  expect(findings).toEqual([
    expect.stringMatching(/^App.tsx:2 not-imported: "X" .* without what it renders around them/),
    expect.stringMatching(/^App.tsx:3 not-imported: "X" .* its "cartId"/),
    expect.stringMatching(/^App.tsx:4 not-imported: The wrapper "requireSignIn"/),
  ]);
});

test('options are read through the functions that make them', () => {
  const { data, findings } = importApp({
    'App.tsx': `${START}const styled = ({ tint, ...rest }) => (theme) => () => ({ ...(isDark && { tint }), ...rest });
      export const App = () => <S.Navigator>${screens('S', 'A')}
        <S.Screen name="B" component={B} options={styled({ presentation: 'modal', title: 'Bee' })(theme)} />
        <S.Screen name="C" component={C} options={{ presentation: isPad ? 'fullScreenModal' : 'card' }} />
      </S.Navigator>;`,
  });
  expect(data.sheets).toMatchObject({ B: { title: 'Bee' }, C: { style: 'fullScreen' } });
  expect(findings).toEqual([expect.stringMatching(/^App.tsx:5 .*How a screen is shown depends/)]);
});

test('a screen that is both pushed and presented is a route', () => {
  const { data, findings } = importApp({
    'App.tsx': `${START}const X = () => ${navigator('S', 'A', 'B')};
      export const App = () => <S.Navigator>${screens('S', 'X')}
        <S.Screen name="B" component={B} options={{ presentation: 'modal' }} />
      </S.Navigator>;`,
  });
  expect([Object.keys(data.routes), data.sheets]).toEqual([['A', 'B'], undefined]);
  expect(findings).toEqual([expect.stringMatching(/^App.tsx:4 .*"B" is a modal here/)]);
});

test('a drawer around one screen is not the tab bar, and two tabs may start with one screen', () => {
  const { data } = importApp({
    'App.tsx': `${START}const M = createDrawerNavigator();
      const X = () => ${navigator('S', 'A')}, Y = () => ${navigator('S', 'A', 'B')};
      const Tabs = () => ${navigator('T', 'X', 'Y')};
      export const App = () => ${navigator('M', 'Tabs')};`,
  });
  expect(data.tabs).toEqual({ X: { root: 'A' }, Y: { root: 'YA' } });
});

test('components and lists that hold themselves come to an end', () => {
  const { names } = importApp({
    'App.tsx': `${START}const more = [...more, ...more], again = () => isSo ? again() : again();
      const Tree = () => <><Tree /><Tree /></>;
      export const App = () => <S.Navigator>${screens('S', 'A', 'Tree', 'App')}{more}{again()}</S.Navigator>;`,
  });
  expect(names).toEqual(['A', 'Tree', 'App']);
});

test.each([['mode="modal"'], ["screenOptions={{ stackPresentation: 'modal' }}"]])(
  "React Navigation 5's %s gives sheets",
  (prop) => {
    const { data } = importApp({
      'App.tsx': `${START}export const App = () => <S.Navigator ${prop}>${screens('S', 'A', 'B')}</S.Navigator>;`,
    });
    expect([Object.keys(data.routes), Object.keys(data.sheets)]).toEqual([['A'], ['B']]);
  },
);

test("a navigator of the app's own kind is named", () => {
  const { names, findings } = importApp({
    'App.tsx': `${START}const P = createPanelNavigator();
      export const App = () => ${navigator('P', 'A', 'B')};`,
  });
  expect(names).toEqual(['A', 'B']);
  expect(findings).toEqual([
    expect.stringMatching(/^App.tsx:2 .*"createPanelNavigator".* a stack/),
  ]);
});

test.each([['.'], ['App.tsx'], ['nav.tsx']])(
  "a static config's links are read where it is rendered, from %s",
  (entry) => {
    const files = {
      'nav.tsx': `${views('Home', 'UserPage')}
        export const Navigation = createStaticNavigation(createNativeStackNavigator({ screens: { Home, UserPage } }));`,
      'App.tsx': `import { Navigation as Root } from './nav';
        export const App = () => <Root linking={{ enabled: 'auto', prefixes: ['x://'] }} />;`,
    };
    const { data, paths, findings } = imported({ ...PACKAGE, ...files }, entry);
    expect(paths).toEqual({ Home: ['/'], UserPage: ['/user-page'] });
    expect([data.links.prefixes, findings]).toEqual([['x://'], []]);
  },
);

test('a nested navigator with links is a part of the import, and one in a modal is said to open outside it', () => {
  const { findings } = importApp({
    'App.tsx': `import { X, Y } from './Inner'; const S = createNativeStackNavigator<{ X: undefined }>();
      const config = { screens: { X: { screens: { A: 'a', B: 'b' } }, Y: { screens: { C: 'c', D: 'd' } } } };
      export const App = () => <NavigationContainer linking={{ prefixes: ['x://'], config }}><S.Navigator>
        ${screens('S', 'X')}<S.Screen name="Y" component={Y} options={{ presentation: 'modal' }} />
      </S.Navigator></NavigationContainer>;`,
    'Inner.tsx': `${START}export const X = () => ${navigator('T', 'A', 'B')}, Y = () => ${navigator('S', 'C', 'D')};`,
  });
  expect(findings).toEqual([expect.stringMatching(/^App.tsx:2 .*open "D" on the main stack/)]);
});

test('a name that the generated code spells differently is said', () => {
  const { findings } = importApp({
    'App.tsx': `${START}export const App = () => <S.Navigator><S.Screen name="my-beds" component={A} /></S.Navigator>;`,
  });
  expect(findings).toEqual([expect.stringContaining('"my-beds" is "myBeds"')]);
});

test.each([
  ['options={isPad ? { presentation: "modal" } : {}}', '', 'How a screen is shown depends'],
  ['', 'initialRouteName={start()}', 'chooses the first screen'],
])('a choice at run time is said: %s%s', (onScreen, onNavigator, message) => {
  const { findings } = importApp({
    'App.tsx': `${START}export const App = () => <S.Navigator ${onNavigator}>
      ${screens('S', 'A')}<S.Screen name="B" component={B} ${onScreen} /></S.Navigator>;`,
  });
  expect(findings).toEqual([expect.stringContaining(message)]);
});

test('a link to a screen that is gone, and lists that differ, are said', () => {
  const { findings } = importApp({
    'App.tsx': `${START}type OldParamList = { B: { id: number } }; type NewParamList = { B: { id: string } };
      export const App = () => <NavigationContainer linking={{ config: { screens: { A: '', Gone: 'gone' } } }}>
        ${navigator('S', 'A', 'B')}</NavigationContainer>;`,
  });
  expect(findings).toEqual([
    expect.stringMatching(/^App.tsx:2 .*Several param lists name "B"/),
    expect.stringMatching(/^App.tsx:3 .*has "Gone", and navgen finds no screen/),
  ]);
});

test('a leftover layout file does not make an Expo app one on Expo Router', () => {
  const { names } = importApp({
    'package.json': '{ "dependencies": { "expo": "55" } }',
    'src/app/_layout.tsx': 'export default () => null;',
    'src/app/index.tsx': 'export default () => null;',
    'App.tsx': `${START}export const App = () => <NavigationContainer>${navigator('S', 'A', 'B')}</NavigationContainer>;`,
  });
  expect(names).toEqual(['A', 'B']);
});
