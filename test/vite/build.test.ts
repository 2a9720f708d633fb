import { build, createBuilder, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { PLAIN_TARGET } from '../support/manifests.ts';
import { Project } from '../support/project.ts';
import { until, withPlugin } from '../support/vite.ts';

async function generated(manifest = `${PLAIN_TARGET}routes: { home: / }`) {
  const project = new Project({
    'navgen.yaml': manifest,
    'index.html': '<script type="module" src="/main.js"></script>',
    'main.js': "import { parseLink } from './out'; console.log(parseLink('/'));",
  });
  await project.navgen(['generate'], { reject: true });
  return project;
}

const contents = (project: Project) => project.list().map((name) => [name, project.read(name)]);

test.each([
  [
    'drift',
    `${PLAIN_TARGET}routes: { home: /, help: /help }`,
    /\[changed-file\].*out of date: \d+ changed\. Run "navgen generate --manifest \S+navgen\.yaml"/s,
  ],
  [
    'a wrong manifest',
    `${PLAIN_TARGET}routes: { a: { parent: nobody } }`,
    /navgen\.yaml:\d+:24: error: .*\[unknown-route\].*help: /s,
  ],
])('a build fails on %s, and writes nothing', async (_, manifest, message) => {
  const project = (await generated()).write({ 'navgen.yaml': manifest });
  const before = contents(project);
  await expect(build(withPlugin(project.root, { scaffold: true }).config)).rejects.toThrow(message);
  expect(contents(project)).toEqual(before);
});

test('a build fails with no manifest', async () => {
  const { config } = withPlugin((await generated()).root, { manifest: 'other.yaml' });
  await expect(build(config)).rejects.toThrow(/There is no file \S+other\.yaml/);
});

test('a build of two environments passes, and prints a warning once', async () => {
  const project = await generated(`
targets: { typescript: { output: out, ui: react-navigation } }
routes: { home: / }
sheets: { pick: { formerly: choose } }`);
  const { config, printed } = withPlugin(project.root);
  const environments = { client: {}, ssr: { build: { ssr: 'main.js', outDir: 'server' } } };
  await (await createBuilder({ ...config, environments, builder: {} })).buildApp();
  expect([project.exists('dist/index.html'), project.list('server').length]).toEqual([true, 1]);
  expect(printed().match(/\[unsupported-key\]/g)).toHaveLength(1);
});

test('`build --watch` fails when the manifest changes, and builds again after generate', async () => {
  const project = await generated();
  const watcher = await build({ ...withPlugin(project.root).config, build: { watch: {} } });
  onTestFinished(() => watcher.close());
  let outcome: string | undefined;
  watcher.on('event', ({ code, error }) => {
    if (code === 'BUNDLE_END' || code === 'ERROR') outcome = error?.message ?? 'built';
  });
  await until(() => outcome).toBe('built');
  project.write({ 'navgen.yaml': `${PLAIN_TARGET}routes: { home: /, help: /help }` });
  await until(() => outcome).toContain('out of date');
  await project.navgen(['generate']);
  await until(() => outcome).toBe('built');
});

test('`vite preview` neither generates nor checks', async () => {
  const project = new Project({
    'navgen.yaml': `${PLAIN_TARGET}routes: { home: / }`,
    'dist/index.html': 'Built',
  });
  const { config, printed } = withPlugin(project.root);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  expect(await (await fetch(server.resolvedUrls.local[0])).text()).toBe('Built');
  expect([project.exists('out'), printed()]).toEqual([false, '']);
});
