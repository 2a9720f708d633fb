import { expect, test } from 'vitest';
import { Project } from '../support/project.ts';

const router = (path: string) => `createBrowserRouter([
  { path: '/', id: 'home' },
  { path: '${path}', id: 'post' },
]);`;

const app = (path: string) =>
  new Project({
    'package.json': '{}',
    'src/router.ts': router(path),
    'navgen.yaml': `targets:
  typescript: { output: src/navigation }
routes:
  home: /
  post: /posts/:id
`,
  });

test('a router that agrees passes, by its file or its folder', async () => {
  for (const path of ['src/router.ts', 'src']) {
    const { exitCode, all } = await app('/posts/:id').navgen(['validate', '--routes', path]);
    expect([exitCode, all]).toEqual([
      0,
      'navgen.yaml is valid: 2 routes, 0 sheets.\nIt agrees with React Router: 2 paths.',
    ]);
  }
});

test('each reporter gives both places, and the exit code is 1', async () => {
  const project = app('/posts/:postId');
  const [text, json, github] = await Promise.all(
    ['text', 'json', 'github'].map((name) =>
      project.navgen(['validate', '--routes', 'src', '--reporter', name]),
    ),
  );
  expect([text, json, github].map(({ exitCode }) => exitCode)).toEqual([1, 1, 1]);
  expect(text.all).toMatch(
    /^src.router.ts:3:\d+: error: .*\[param-mismatch\]\n[\s\S]*navgen.yaml:5:/,
  );
  expect(text.all).not.toContain('is valid');
  expect(JSON.parse(json.stdout)).toMatchObject([
    {
      file: 'src/router.ts',
      line: 3,
      code: 'param-mismatch',
      related: { file: 'navgen.yaml', line: 5 },
    },
  ]);
  expect(github.stdout).toMatch(/^::error file=src\/router.ts,line=3,.*navgen.yaml:5/);
});

test('with --views, one run reports both, and either fails it', async () => {
  const codesOf = async (path: string) => {
    const args = ['validate', '--views', '--routes', 'src', '--reporter', 'json'];
    const { exitCode, stdout } = await app(path).navgen(args);
    return [exitCode, ...new Set(JSON.parse(stdout).map(({ code }) => code))];
  };
  expect(await codesOf('/post/:id')).toEqual([1, 'missing-view', 'path-mismatch']);
  expect(await codesOf('/posts/:id')).toEqual([1, 'missing-view']);
});

test('a path with no router never passes', async () => {
  const project = app('/posts/:id').write({ 'src/other.ts': 'export {};' });
  const missing = await project.navgen(['validate', '--routes', 'src/gone.ts']);
  expect([missing.exitCode, missing.stderr]).toEqual([
    2,
    expect.stringContaining('There is no file'),
  ]);
  const empty = await project.navgen(['validate', '--routes', 'src/other.ts']);
  expect([empty.exitCode, empty.stderr]).toEqual([1, expect.stringContaining('nothing-to-import')]);
});
