import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { ROOT } from '../support/fixtures.ts';
import { imported } from '../support/import.ts';
import { blocks } from '../support/manual.ts';
import { Project } from '../support/project.ts';
import { COMPILERS, typeErrors } from '../support/typescript.ts';

/** The manifest and the samples of the page, each in the file that its first line names. */
async function nativeSamples(wanted: RegExp, targets = {}) {
  const samples = blocks('react-native.md', 'tsx?').map((it) => [/^\/\/ (.*)/.exec(it)[1], it]);
  const project = new Project({
    'navgen.yaml': stringify({ ...parse(blocks('react-native.md', 'yaml')[0]), ...targets }),
    ...Object.fromEntries(samples.filter(([name]) => wanted.test(name))),
  });
  expect((await project.navgen(['generate'])).exitCode).toBe(0);
  return project;
}

test('the samples of react-native.md compile, with scaffolds for the other views', async () => {
  const project = await nativeSamples(/App|View|prefix|saved/);
  await project.navgen(['scaffold']);
  expect(await typeErrors(project, { lib: ['es2020'] })).toBe('');
});

describe('an app with its own navigators compiles without views or navigator packages', () => {
  function withCorePackages(project: Project) {
    for (const name of ['react', '@types/react', 'react-native', '@react-navigation/native']) {
      const link = project.path(`node_modules/${name}`);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(join(ROOT, 'node_modules', name), link);
    }
    return project;
  }

  test("with the page's keys", async () => {
    const targets = parse(blocks('react-native.md', 'yaml').at(-1));
    const project = withCorePackages(await nativeSamples(/OwnContainer/, targets));
    expect(await typeErrors(project, { lib: ['es2020'] })).toBe('');
  });

  test.each(COMPILERS)(
    'with the exclusions that version 0.1 advised, under %s',
    async (compiler) => {
      const project = withCorePackages(await nativeSamples(/OwnContainer/));
      const exclude = [
        'node_modules',
        'src/navigation/destinations.tsx',
        'src/navigation/navigator',
        'src/navigation/react-navigation.tsx',
      ];
      expect(await typeErrors(project, { lib: ['es2020'], exclude, compiler })).toBe('');
    },
  );
});

test('import-react-navigation.md shows what its config is imported as', () => {
  const { text, findings } = imported({
    'linking.ts': blocks('import-react-navigation.md', 'ts')[0],
  });
  expect(findings).toEqual([]);
  expect(text.slice(text.indexOf('types:'))).toBe(blocks('import-react-navigation.md', 'yaml')[0]);
});
