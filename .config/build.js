// Bundles src/ into dist/. Packages in "dependencies" stay outside, and load on demand.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { execaSync } from 'execa';

process.chdir(join(import.meta.dirname, '..'));
const { dependencies, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

const rawImports = {
  name: 'raw-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.replace(/\?raw$/, '')).slice(process.cwd().length + 1),
      namespace: 'raw',
    }));
    bundler.onLoad({ filter: /./, namespace: 'raw' }, ({ path }) => ({
      contents: readFileSync(path),
      loader: 'text',
    }));
  },
};

// commander loads child_process for stand-alone subcommands, and navgen has none.
const withoutSubprocesses = {
  name: 'without-subprocesses',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes('commander') ? { path, namespace: 'empty' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }));
  },
};

const options = {
  bundle: true,
  // Less text is less to scan at start-up.
  minify: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys(dependencies),
  plugins: [rawImports, withoutSubprocesses],
  // The ES module build of yaml, which unlike its CommonJS one can be tree-shaken.
  alias: { yaml: './node_modules/yaml/browser/index.js' },
  mainFields: ['module', 'main'],
};

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
// One CommonJS file starts faster than a graph of ES modules, and its imports stay lazy.
const { metafile } = await build({
  ...options,
  format: 'cjs',
  entryPoints: { cli: 'src/cli/main.ts', launch: 'src/cli/launch.ts' },
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  // Under Yarn's Plug'n'Play, only `require` is sure to find a package.
  supported: { 'dynamic-import': false },
  define: { 'import.meta.dirname': '__dirname' },
  metafile: true,
});
// Without splitting, importing the API would load ts-morph, which only lazy imports need.
await build({
  ...options,
  entryPoints: { index: 'src/index.ts', vite: 'src/vite/index.ts' },
  outdir: 'dist',
  splitting: true,
  chunkNames: 'chunks/[name]-[hash]',
});
await writeJsonSchemas();
writeLicenses(Object.keys(metafile.inputs));
execaSync(
  process.execPath,
  ['node_modules/typescript/bin/tsc', '-p', '.config/tsconfig.types.json'],
  {
    stdio: 'inherit',
  },
);

keepPublicTypes();

/** The compiler declares all that the entries import. Users need only what their types mention. */
function keepPublicTypes() {
  const needed = new Set(
    Object.values(exports).flatMap(({ types }) => (types ? resolve(types) : [])),
  );
  for (const file of needed) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/from '(\..*)\.ts'/g)) {
      needed.add(resolve(dirname(file), `${path}.d.ts`));
    }
  }
  const declarations = [...needed].map((file) => [file, readFileSync(file)]);
  rmSync('dist/types', { recursive: true });
  for (const [file, content] of declarations) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

async function writeJsonSchemas() {
  const outfile = 'dist/json-schema.js';
  await build({ ...options, entryPoints: ['src/json-schema.ts'], outfile });
  const { jsonSchemas } = await import(pathToFileURL(outfile));
  rmSync(outfile);
  for (const [name, schema] of Object.entries(jsonSchemas())) {
    writeFileSync(join('dist', name), `${JSON.stringify(schema, undefined, 2)}\n`);
  }
}

function writeLicenses(inputs) {
  const folders = inputs.flatMap(
    (path) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const license = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const name = folder.replace(/.*node_modules\//, '');
    return `${name}\n\n${readFileSync(join(folder, license), 'utf8').trim()}\n`;
  });
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join('\n---\n\n'));
}
