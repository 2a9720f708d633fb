// What the whole generated output adds to a bundle, minified and gzipped. React is left out.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { withCommas } from './support/markdown-table.js';
import { NAVGEN } from './support/measure.js';
import { folderWithPeers } from './support/peers.js';
import { numbers, sampleManifest } from './support/sample-app.js';
import { timeProcess } from './support/time-process.js';

const COUNTS = [10, 100, 1000];

const OUTPUTS = [
  { code: 'Links alone', keys: 'ui: none, router: false', modules: ['index'] },
  { code: 'With the router', keys: 'ui: none', modules: ['index'] },
  {
    code: 'With `SheetHost` and its styles',
    keys: 'ui: react, views: views',
    modules: ['index', 'react', 'sheet-host'],
  },
  {
    code: 'With the React host and its styles',
    keys: 'ui: react, views: views',
    modules: ['index', 'react', 'host', 'destinations'],
  },
];

export const COLUMNS = {
  code: 'Code',
  ...Object.fromEntries(COUNTS.map((count) => [`at${count}`, `${withCommas(count)} routes`])),
};

export default async function measure() {
  const rows = [];
  for (const output of OUTPUTS) {
    rows.push(await row(output.code, (count) => generatedSize(output, count)));
  }
  const peer = await bundleSize(
    folderWithPeers({ 'entry.js': exportAll('@react-navigation/core') }),
  );
  rows.push(await row('@react-navigation/core, with no routes', () => peer));
  return rows;
}

async function row(code, sizeAt) {
  const cells = { code };
  for (const count of COUNTS)
    cells[`at${count}`] = `${((await sizeAt(count)) / 1024).toFixed(1)} KB`;
  return cells;
}

/** The entry keeps every public name, so the bundler can drop nothing that an app could use. */
function generatedSize({ keys, modules }, count) {
  const emptyViews = numbers(count).map((at) => [
    `views/Screen${at}View.tsx`,
    `export const Screen${at}View = () => null;\n`,
  ]);
  const folder = folderWithPeers({
    'navgen.yaml': sampleManifest(count, `  typescript: { output: out, ${keys} }`),
    'entry.js': modules.map((name) => exportAll(`./out/${name}`)).join(''),
    ...Object.fromEntries(emptyViews),
  });
  timeProcess([NAVGEN, 'generate'], folder);
  return bundleSize(folder, `screen${count - 1}`);
}

const exportAll = (module) => `export * from '${module}';\n`;

/** In bytes, as a production build with Vite has it. */
async function bundleSize(root, lastRoute) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    root,
    build: {
      write: false,
      rolldownOptions: {
        input: join(root, 'entry.js'),
        external: /^react(-dom)?($|\/)/,
        preserveEntrySignatures: 'strict',
      },
    },
  });
  const files = output.map((file) => file.code ?? file.source);
  if (lastRoute) assert.ok(files.join('').includes(lastRoute), 'The table was left out.');
  return files.reduce((sum, file) => sum + gzipSync(file, { level: 9 }).length, 0);
}
