import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { generate } from '../../../src/index.ts';
import { Project } from '../../support/project.ts';
import { COMPILERS, typeErrors } from '../../support/typescript.ts';

const manifestWith = (types: object, params: object) =>
  stringify({
    targets: { typescript: { output: 'out', ui: 'none' } },
    types,
    routes: { home: '/', pick: { params } },
  });

test('a written type keeps its meaning in a list, as an optional, and beside an enum', async () => {
  const project = new Project({
    'navgen.yaml': manifestWith(
      {
        Date: ['today'],
        OnPick: { typescript: "(item: import('./models').Route, at: Date) => void", opaque: true },
        Id: { typescript: 'string | number' },
        Echo: { typescript: '<Value>(value: Value) => Value', opaque: true },
      },
      { onPick: 'OnPick?', ids: ['Id'], echo: 'Echo?', day: 'Date?' },
    ),
    'models.ts': 'export interface Route { stops: number }',
    'use.ts': `import { Route } from './out/routes';
      Route.pick({ onPick: (item, at) => item.stops + at.getTime(), ids: [1, 'a'], echo: (it) => it });
      Route.pick({ onPick: undefined });
      // @ts-expect-error
      Route.pick({ ids: 'a' });`,
  });
  expect((await project.navgen(['generate'])).exitCode).toBe(0);
  for (const compiler of COMPILERS) expect(await typeErrors(project, { compiler })).toBe('');
});

test.each([
  'string; export const x = 1',
  'string }',
  '{ a: string',
  '{ a: string /* */ }',
  'string // b',
  '{ a: 1;\n b: 2 }',
  '`a`',
  "'open",
  'models Draft',
  'string |',
  './models',
  "import('./models')",
  '(a = run()) => void',
])('%j is refused', (typescript) => {
  const { diagnostics } = generate(manifestWith({ T: { typescript } }, { a: 'T?' }));
  expect(diagnostics.map(({ code }) => code)).toEqual(['bad-reference']);
});

test('validate --views compiles a written type', async () => {
  const types = {
    Fine: { typescript: "import('./models').Item[]" },
    Lost: { typescript: "import('./lost').Item[]" },
    Unheard: { typescript: '() => Unheard' },
  };
  const project = new Project({
    'navgen.yaml': manifestWith(types, { a: 'Fine?', b: 'Lost?', c: 'Unheard?' }),
    'models.ts': 'export type Item = string;',
  });
  const { stdout } = await project.navgen(['validate', '--views', '--reporter', 'json']);
  expect(JSON.parse(stdout).map(({ message }) => message)).toEqual([
    expect.stringMatching(/no module lost\.ts/),
    expect.stringMatching(/Cannot find name 'Unheard'/),
  ]);
});
