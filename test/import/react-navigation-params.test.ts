import { expect, test } from 'vitest';
import { imported } from '../support/import.ts';
import { Project } from '../support/project.ts';
import { COMPILERS, typeErrors } from '../support/typescript.ts';

const APP = (list = '') => `const S = createNativeStackNavigator${list}();
  export const App = () => <S.Navigator>
    <S.Screen name="Home" component={Home} /><S.Screen name="Pick" component={Pick} />
  </S.Navigator>;
  export const Home = () => null;`;

const MODELS = `export interface Plant { name: string }
  export default class Bed { water() {} }
  export type Page<Item> = { items: Item[] };`;

const LIST = `import Bed, { type Page, type Plant as Model } from './models';
  import type { ReactNode } from 'react';
  interface Spot { row: number, /** From the left. */ column?: number }
  type Size = 'big' | number;
  export type List = {
    Home: undefined;
    Pick: {
      plant: Model;
      beds: Bed[];
      page: Page<Model>;
      onPick: (
        plant: Model, // The one that was tapped.
        spot: Spot,
      ) => Promise<void>;
      onCancel?(reason: 'back' | "a#b"): void;
      sizes: readonly Size[];
      either: string | number | undefined;
      pair: [first: string, second?: Date];
      byName: Record<string, { [key: string]: Spot }>;
      footer?: ReactNode;
    };
  };`;

test("each own type is the very type of the app's list", async () => {
  const project = new Project({
    'App.tsx': `import type { List } from './list'; export const Pick = () => null; ${APP('<List>')}`,
    'list.ts': LIST,
    'models.ts': MODELS,
  }).withPackages();
  const { text, data, findings } = imported(project, 'App.tsx');
  expect(findings).toEqual([]);
  expect(data.types.PickOnPick).toEqual({
    typescript:
      "(plant: import('./models').Plant, spot: { row: number; column?: number }) => Promise<void>",
    opaque: true,
  });
  project.remove('App.tsx');
  project.write({
    'navgen.yaml': text.replace('ui: react-navigation', 'ui: none'),
    'same.ts': `import type { List } from './list';
      import type { Params } from './navigation/routes';
      type Same<A, B> = [A, B] extends [B, A] ? true : false;
      type Each = { [Key in keyof List['Pick']]-?: Same<List['Pick'][Key], Params<'Pick'>[Key]> };
      export const same: Each[keyof Each] extends true ? 'same' : never = 'same';
      export const isTyped: 0 extends 1 & Params<'Pick'>[keyof Each] ? never : 'typed' = 'typed';`,
  });
  expect((await project.navgen(['generate'])).exitCode).toBe(0);
  for (const compiler of COMPILERS) expect(await typeErrors(project, { compiler })).toBe('');
});

test('a type that only its file can name, an enum and `any` are not silently others', () => {
  const { data, findings } = imported({
    'App.tsx': `class Local {}
      enum Kind { Seed = 'seed', Bulb = 'bulb' }
      enum Level { Low, High }
      type List = { Home: { tab: string }; Pick: { local: Local; kind: Kind; level: Level; data: any } };
      export const Pick = () => null; ${APP('<List>')}`,
  });
  expect(data.routes).toMatchObject({
    Home: { params: { tab: 'string?' } },
    Pick: { params: { local: 'Untyped', kind: 'Kind', level: 'int', data: 'Untyped' } },
  });
  expect(findings).toEqual([
    expect.stringMatching(/^App.tsx:2 .*enum "Kind"/),
    expect.stringMatching(/^App.tsx:3 .*enum "Level"/),
    expect.stringMatching(/^App.tsx:4 .*"tab" is imported as optional, since the app starts/),
    expect.stringMatching(/^App.tsx:4 .*"local" .* unknown/),
  ]);
});

test.each([
  [
    'the global list',
    '() => null',
    'declare global { namespace ReactNavigation { interface RootParamList { Pick: { id: number } } } }',
  ],
  ['any list', '() => null', 'export type GardenParamList = { Pick: { id: number } };'],
  ['its props', "(_: NativeStackScreenProps<{ Pick: { id: number } }, 'Pick'>) => null", ''],
  ['its route', "(_: { route: Route<'Pick', { id: number }> }) => null", ''],
  ['useRoute', "() => useRoute<RouteProp<{ params: { id: number } }, 'params'>>()", ''],
])('with no list on the navigator, params come from %s', (_, component, types) => {
  const { data, findings } = imported({
    'App.tsx': `import { Pick } from './Pick'; ${APP()}`,
    'Pick.tsx': `export const Pick = ${component};`,
    'types.d.ts': types,
  });
  expect([data.routes.Pick.params, findings]).toEqual([{ id: 'int' }, []]);
});

test.each([
  ['({ route }) => route.params.id', ''],
  ['({ route: { params: { id } } }) => id', ''],
  ['() => { const { params } = useRoute(); }', ''],
  ['(props) => props.route.params?.id', '<{ Pick: undefined }>'],
])('a screen that reads params with no type is named: %s', (component, list) => {
  const { findings } = imported({ 'App.tsx': `export const Pick = ${component}; ${APP(list)}` });
  expect(findings).toEqual([expect.stringMatching(/^App.tsx:1 unreadable-code: "Pick" reads/)]);
});

test('a param that only one list requires is optional', () => {
  const { data, findings } = imported({
    'App.tsx': `export const Pick = () => null;
      const W = createNativeStackNavigator<{ Pick: { id: string; wide: boolean } }>();
      const Home = () => <W.Navigator><W.Screen name="First" component={Pick} /><W.Screen name="Pick" component={Pick} /></W.Navigator>;
      ${APP('<{ Pick: { id: string } }>').replace('export const Home = () => null;', '')}`,
  });
  expect(data.routes.Pick.params).toEqual({ id: 'string', wide: 'bool?' });
  expect(findings).toEqual([expect.stringMatching(/^App.tsx:2 .*whether it needs "wide"/)]);
});
