import { mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { OLDEST_VERSIONS } from '../../../src/targets/typescript/react-navigation/check-versions.ts';
import { readFixture } from '../../support/fixtures.ts';
import { Project } from '../../support/project.ts';

const NATIVE = '@react-navigation/native';
const STACK = '@react-navigation/native-stack';
const TABS = '@react-navigation/bottom-tabs';
const SCREENS = 'react-native-screens';

const manifest = (keys = '') => `tabs: { a: { root: a }, b: { root: b } }
routes: { a: /, b: /b }
targets:
  typescript: { output: src/navigation, ui: react-navigation${keys} }`;

const declaring = (dependencies) => ({ 'package.json': JSON.stringify({ dependencies }, null, 2) });
const installed = (name, version) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ version }),
});

/** Generating always succeeds. This gives what it printed. */
async function generate(project: Project, cwd = '.') {
  const { all, exitCode } = await project.navgen(['generate'], { cwd });
  expect([exitCode, project.exists(`${cwd}/src/navigation/linking.ts`)]).toEqual([0, true]);
  return String(all);
}

const namedIn = (output: string) =>
  Array.from(output.matchAll(/The project (?:has|asks for) (\S+)/g), ([, name]) => name);

test.each([
  [OLDEST_VERSIONS[7], []],
  [OLDEST_VERSIONS[8], []],
  [{ [NATIVE]: '^7.0.0', [STACK]: '7.x', [TABS]: '7', [SCREENS]: '~4.0' }, []],
  [{ [NATIVE]: '8.0.0-beta.1', [STACK]: '^8.0.0-alpha.1', [TABS]: '8.0.0' }, []],
  [{ [NATIVE]: 'catalog:', [STACK]: '>=6', [TABS]: '^6 || ^7', [SCREENS]: 4 }, []],
  [{ [NATIVE]: '7.0.19', [STACK]: '~7.2.0', [SCREENS]: '^3.35.0' }, [NATIVE, STACK, SCREENS]],
  [{ [NATIVE]: '^6.1.0', [STACK]: '7.10.0', [TABS]: '6.x' }, [NATIVE, TABS]],
  [{ [NATIVE]: '^7.1.0', [STACK]: '8.0.0-alpha.55' }, [STACK]],
  [{ [NATIVE]: '8.0.0-alpha.9', [TABS]: '^7.0.0', [SCREENS]: '4.24.0' }, [NATIVE, TABS, SCREENS]],
  [{ [NATIVE]: '^9.0.0' }, [NATIVE]],
])('of %j, generate warns of %j', async (dependencies, expected) => {
  const project = new Project({ 'navgen.yaml': manifest(), ...declaring(dependencies) });
  expect(namedIn(await generate(project))).toEqual(expected);
});

test('the installed version counts, also in a workspace, and the warning has a place and a fix', async () => {
  const project = new Project({
    'app/navgen.yaml': manifest(),
    'app/package.json': declaring({ [STACK]: '^7.0.0' })['package.json'],
    ...installed(STACK, '7.2.1'),
    ...installed(SCREENS, '3.35.0'),
  });
  const output = await generate(project, 'app');
  expect(namedIn(output).sort()).toEqual([STACK, SCREENS]);
  const parts = ['unsupported-version', 'package.json:3:', 'navgen.yaml:4:', `${STACK}@^7.3.0`];
  for (const part of parts) expect(output).toContain(part);
});

test.each([
  [manifest(', router: false'), [NATIVE]],
  [manifest().replace(/^tabs.*/, ''), [NATIVE, STACK]],
])('only the packages that the output imports count, in case %#', async (text, expected) => {
  const old = declaring({ [NATIVE]: '6', [STACK]: '6', [TABS]: '6' });
  expect(namedIn(await generate(new Project({ 'navgen.yaml': text, ...old })))).toEqual(expected);
});

test('a package.json that is broken or cannot be read says nothing', async () => {
  const project = new Project({ 'navgen.yaml': manifest(), 'package.json': '{ "dependencies": ' });
  mkdirSync(project.path('src/package.json'), { recursive: true });
  expect(namedIn(await generate(project))).toEqual([]);
});

test.each([7, 8])('the oldest versions of %i are those that test:native installs', (major) => {
  const { dependencies } = JSON.parse(readFixture(`react-navigation/${major}/package.json`));
  expect(dependencies).toMatchObject(OLDEST_VERSIONS[major]);
});
