import { expect, test } from 'vitest';
import { existingApp } from '../support/import.ts';
import { Project } from '../support/project.ts';
import { typeErrors } from '../support/typescript.ts';

const ROUTES = `import { writeFileSync } from 'node:fs';
writeFileSync('ran', '');
export const routes = [{ id: 'Home', path: '/', loader: () => null }];`;

test('prints the manifest and its warnings apart, without running the code', async () => {
  const project = new Project({ 'routes.js': ROUTES });
  const { stdout, stderr, exitCode } = await project.navgen(['import', 'routes.js']);
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(/^# yaml-language-server.*\nroutes:\n {2}Home: \/$/s);
  expect(stderr).toMatch(/^routes.js:3:\d+: warning: .*"loader".*\[not-imported\]/);
  expect(project.list()).toEqual(['routes.js']);
});

test('--output writes a manifest whose paths start from its own folder', async () => {
  const project = existingApp('blog');
  const args = ['import', 'routes.tsx', '--output', 'config/navgen.yaml', '--reporter', 'json'];
  const { stdout } = await project.navgen(args);
  expect(JSON.parse(stdout)).toMatchObject([{ file: 'routes.tsx', line: 22 }, { line: 31 }]);
  const check = await project.navgen(['validate', '--views'], { cwd: 'config' });
  expect(check.stdout).toBe('navgen.yaml is valid: 7 routes, 0 sheets.');
});

test.each([
  [['routes.js', '--output', 'navgen.yaml'], 2, 'does not overwrite'],
  [['gone.ts'], 2, 'There is no file or folder gone.ts'],
  [['navgen.yaml'], 2, 'neither TypeScript nor JavaScript'],
  [['routes.js', '--reporter', 'json'], 2, 'Add --output'],
  [['menu.ts', '--output', 'new.yaml'], 1, '[nothing-to-import]'],
])('import %j fails, and changes nothing', async (args, code, message) => {
  const project = new Project({
    'routes.js': ROUTES,
    'menu.ts': "export const menu = [{ path: '/', label: 'Home' }];",
    'navgen.yaml': 'mine',
  });
  const { stderr, exitCode } = await project.navgen(['import', ...args]);
  expect([exitCode, stderr]).toEqual([code, expect.stringContaining(message)]);
  expect(project.list()).toEqual(['menu.ts', 'navgen.yaml', 'routes.js']);
  expect(project.read('navgen.yaml')).toBe('mine');
});

test('with no path it finds the entry, groups what is alike, and ends with a count', async () => {
  const screen = (name: string, more = '') => `<S.Screen name="${name}" component={Page} ${more}/>`;
  const titled = ['A', 'B', 'C'].map((name) => screen(name, `options={{ title: t('${name}') }}`));
  const start = 'const S = createNativeStackNavigator(); export const Page = () => null;';
  const project = new Project({
    'package.json': '{ "dependencies": { "@react-navigation/native": "7" } }',
    'src/App.tsx': [
      start,
      'export const App = () => <S.Navigator>',
      ...titled,
      '{plugins}</S.Navigator>;',
    ].join('\n'),
    'src/Old.tsx': `${start} export const Old = () => <S.Navigator>${screen('Old')}</S.Navigator>;`,
  });
  const { stdout, stderr, exitCode } = await project.navgen(['import', '--output', 'navgen.yaml']);
  expect(exitCode).toBe(0);
  expect(stderr.split('\n').filter((line) => /warning|more like|^ {4}src/.test(line))).toEqual([
    expect.stringMatching(/^src.App.tsx:3:\d+: warning: .* the title of "A"/),
    '  2 more like it:',
    '    src/App.tsx:4  "B"',
    '    src/App.tsx:5  "C"',
    expect.stringMatching(/^src.App.tsx:6:\d+: warning: .* these screens/),
    expect.stringMatching(/^src.Old.tsx:1:\d+: warning: The screen "Old" .*\[not-reached\]/),
  ]);
  expect(stdout.split('\n')).toEqual([
    'Imported React Navigation from src/App.tsx.',
    '  Found:        3 destinations (3 routes, 0 sheets), with 0 paths',
    "  Not reached:  1 of the project's screens or routes, listed last above",
    '  Not read:     1 place that may hide a route or a param',
    '  Differences:  3 warnings',
    'Created navgen.yaml. Next, run "navgen generate".',
    expect.stringContaining("navgen's own router"),
    expect.stringContaining('To keep your router'),
  ]);
});

test('--keep-router gives code that compiles beside views that take no params yet', async () => {
  const project = new Project({
    'src/routes.tsx': `import { createBrowserRouter } from 'react-router';
      export const Post = (props: { isWide: boolean }) => <p>{props.isWide}</p>;
      export const router = createBrowserRouter([{ path: '/posts/:id', element: <Post isWide /> }]);`,
  });
  const { stdout } = await project.navgen(['import', '--keep-router', '--output', 'navgen.yaml']);
  expect(stdout).not.toContain('own router');
  expect((await project.navgen(['generate'])).exitCode).toBe(0);
  expect(project.exists('src/navigation/links.ts')).toBe(true);
  expect(await typeErrors(project)).toBe('');
});
