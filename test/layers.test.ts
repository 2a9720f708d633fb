import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { expect, test } from 'vitest';
import { TARGETS } from '../src/targets/index.ts';
import { ROOT } from './support/fixtures.ts';

const ORDER = [
  'templates',
  'diagnostics',
  'source',
  'manifest',
  'model',
  'targets',
  'compile.ts',
  'json-schema.ts',
  'output',
  'analysis',
  'import',
  'hook',
  'cli',
  'vite',
  'index.ts',
];

const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');

const files = ['src', 'templates']
  .flatMap((top) =>
    readdirSync(join(ROOT, top), { recursive: true }).map(
      (name) => `${top}/${String(name).replaceAll(sep, '/')}`,
    ),
  )
  .filter((file) => /(?<!\.d)\.tsx?$/.test(file));

const imports = files.flatMap((from) =>
  [...read(from).matchAll(/(?:^(?:import|export|\}).* from |import\(\s*)'(\.[^']*)'/gm)].map(
    ([, path]) => ({ from, to: posix.join(posix.dirname(from), path) }),
  ),
);

function layerOf(path: string) {
  const [top, next] = path.split('/');
  return ORDER.indexOf(top === 'src' ? next : top);
}

function targetOf(path: string) {
  return TARGETS.find(({ name }) => path.startsWith(`src/targets/${name}/`))?.name;
}

test('imports run one way through the pipeline', () => {
  expect(imports.length).toBeGreaterThan(500);
  expect(imports.filter(({ from }) => layerOf(from) < 0)).toEqual([]);
  expect(imports.filter(({ from, to }) => layerOf(to) > layerOf(from))).toEqual([]);
});

test("only the list of targets reaches into a target's folder", () => {
  const reaching = imports
    .filter(({ from, to }) => targetOf(to) && targetOf(to) !== targetOf(from))
    .map(({ from }) => from)
    // The importer reads TypeScript projects, and writes that target's keys.
    .filter((from) => !from.startsWith('src/import/'));
  expect(reaching).toEqual(TARGETS.map(() => 'src/targets/index.ts'));
});

test('manifest, model and output name no language or platform', () => {
  const names = new RegExp([...TARGETS.map(({ name }) => name), 'react', 'tsx'].join('|'), 'i');
  const neutral = files.filter((file) => /^src\/(manifest|model|output)\//.test(file));
  // The link matcher that navgen runs itself is one of the templates.
  const withoutMatcher = (file: string) => read(file).replaceAll('templates/typescript/links/', '');
  expect(neutral.length).toBeGreaterThan(30);
  expect(neutral.filter((file) => names.test(withoutMatcher(file)))).toEqual([]);
});
