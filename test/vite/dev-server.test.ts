import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT } from '../support/fixtures.ts';
import { PLAIN_TARGET } from '../support/manifests.ts';
import { Project } from '../support/project.ts';
import { devServer, until } from '../support/vite.ts';

const PLUGIN = pathToFileURL(join(ROOT, 'dist/vite.js'));
const REACT = 'targets: { typescript: { output: src/nav } }\n';

test('generates at the start, and follows includes that come and go outside the root', async () => {
  const project = new Project({
    'navgen.yaml': `${PLAIN_TARGET}routes: { first: }`,
    'web/index.html': '',
  });
  const { printed } = await devServer(project.path('web'));
  const table = () => project.read('out/table.ts');
  expect(table()).toContain('first');

  project.write({ 'navgen.yaml': `${PLAIN_TARGET}include: team/cart/routes.yaml` });
  await until(printed).toContain('[missing-include]');
  project.write({ 'team/cart/routes.yaml': 'routes: { second: }' });
  await until(table).toContain('second');
  project.write({ 'team/cart/routes.yaml': 'routes: { third: }' });
  await until(table).toContain('third');

  project.remove('team');
  await until(() => printed().match(/\[missing-include\]/g).length).toBe(2);
  project.write({ 'navgen.yaml': `${PLAIN_TARGET}routes: { fourth: }` });
  await until(table).toContain('fourth');
});

test('outlives a manifest that is absent, unreadable or doubled, and a file in the way', async () => {
  const project = new Project({ 'out/table.ts': '// Mine.' });
  const { printed } = await devServer(project.root);
  expect(printed()).toMatch(/There is no navgen\.yaml in .*\n.*"manifest" option/);

  mkdirSync(project.path('navgen.yaml'));
  project.write({ 'navgen.yml': '' });
  await until(printed).toContain('it is a folder');
  project.remove('navgen.yaml');
  project.write({ 'navgen.yaml': `${PLAIN_TARGET}routes: { first: }` });
  await until(printed).toContain('Both ');
  project.remove('navgen.yml');
  await until(printed).toContain('[file-in-the-way]');
  expect(project.list('out')).toEqual(['table.ts']);

  project.remove('out/table.ts');
  await until(() => project.exists('out/index.ts')).toBe(true);
});

test('takes a manifest from the root, and prints warnings and missing views', async () => {
  const project = new Project({
    'config/app.yaml': `targets: { typescript: { output: nav, ui: react-navigation } }
routes: { home: / }
sheets: { pick: { formerly: choose } }`,
  });
  const { printed } = await devServer(project.root, { manifest: 'config/app.yaml' });
  expect(printed()).toMatch(/app\.yaml:3:\d+: warning: .*\[unsupported-key\]/);
  expect(printed()).toMatch(/2 views are missing.*"navgen scaffold --manifest \S+app\.yaml"/s);
  expect(project.exists('config/screens')).toBe(false);
});

test('with scaffold, it says how to show a new app, and only once', async () => {
  const project = new Project({ 'navgen.yaml': `${REACT}routes: { home: / }` });
  const { printed } = await devServer(project.root, { scaffold: true });
  project.write({ 'navgen.yaml': `${REACT}routes: { home: /, help: /help }` });
  await until(printed).toContain('HelpView.tsx');
  expect(printed().match(/To show the app/g)).toHaveLength(1);
});

test('one watch goes on after a restart, and none after the server closes', async () => {
  const project = new Project({ 'navgen.yaml': `${PLAIN_TARGET}routes: { first: }` });
  const { server, printed } = await devServer(project.root);
  await server.restart();
  project.write({ 'navgen.yaml': `${PLAIN_TARGET}routes: { a: { parent: nobody } }` });
  await until(printed).toContain('[unknown-route]');
  project.write({ 'navgen.yaml': `${PLAIN_TARGET}routes: { second: }` });
  await until(() => project.read('out/table.ts')).toContain('second');
  expect(printed().match(/\[unknown-route\]/g)).toHaveLength(1);

  // A watcher that is left open would keep this process alive.
  const script = `import { createServer } from 'vite';
    import navgen from '${PLUGIN}';
    const server = await createServer({ plugins: [navgen()], server: { middlewareMode: true, ws: false }, cacheDir: 'cache' });
    await server.close();`;
  project.withPackages().write({ 'serve.mjs': script });
  const { exitCode } = await project.run(process.execPath, ['serve.mjs'], { timeout: 60_000 });
  expect(exitCode).toBe(0);
});

test('`vitest run` warns of drift, and leaves it for the build to find', async () => {
  const project = new Project({
    'navgen.yaml': `${PLAIN_TARGET}routes: { first: }`,
    'vite.config.mjs': `import navgen from '${PLUGIN}';
      export default { plugins: [navgen()], cacheDir: 'cache', test: { globals: true } };`,
    'a.test.js': "test('runs', () => {});",
  }).withPackages();
  const vitest = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run'];
  const { all, exitCode } = await project.run(process.execPath, vitest);
  expect(all).toContain('The generated code is out of date');
  expect([exitCode, project.exists('out')]).toEqual([0, false]);
});
