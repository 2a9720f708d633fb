import { expect, test } from 'vitest';
import { Project } from '../support/project.ts';

// The bundle is CommonJS, so each package that it loads is in this cache.
const WITNESS = `process.on('exit', () => {
  require('node:fs').writeFileSync('loaded', Object.keys(require.cache).join());
});`;

const project = new Project({
  'witness.cjs': WITNESS,
  'navgen.yaml': `targets:
  typescript: { output: src/navigation, ui: react-navigation }
routes:
  home: /
`,
  'src/router.ts': "createBrowserRouter([{ path: '/', id: 'home' }]);",
  'src/screens/HomeView.tsx': 'export const HomeView = () => null;',
});

test.each([
  ['generate', []],
  ['check', []],
  ['validate', []],
  ['validate --views', ['ts-morph']],
  ['validate --routes src/router.ts', ['ts-morph']],
  ['graph', []],
  ['graph --output map.svg', ['dagre']],
])('of the large packages, navgen %s loads %j', async (command, expected) => {
  const env = { NODE_OPTIONS: '--require ./witness.cjs' };
  const { exitCode } = await project.navgen(command.split(' '), { env });
  const loaded = ['ts-morph', 'dagre', 'chokidar', 'diff'].filter((it) =>
    project.read('loaded').includes(`/${it}/`),
  );
  expect([exitCode, loaded]).toEqual([0, expected]);
});
