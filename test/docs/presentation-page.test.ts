import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { filesOf } from '../support/manifests.ts';
import { blocks } from '../support/manual.ts';
import { Project } from '../support/project.ts';
import { swiftErrors } from '../support/swift.ts';
import { describeWith } from '../support/toolchain.ts';
import { loadBare, typeErrors } from '../support/typescript.ts';

const PAGE = 'presentation.md';

/** One app with all the routes and sheets of the page. */
const parts = blocks(PAGE, 'yaml').map((text) => parse(text));
const merged = (key: string) => Object.assign({}, ...parts.map((part) => part[key]));
const files = filesOf(
  stringify({
    targets: {
      typescript: { output: 'navigation', ui: 'none' },
      swift: { output: 'swift', ui: 'none' },
    },
    routes: merged('routes'),
    sheets: merged('sheets'),
  }),
);

test('the TypeScript samples compile, and do what they say', async () => {
  const [alert, detail] = blocks(PAGE, 'ts');
  const entry = ['alert', 'detail', 'navigation'].map((it) => `export * from './${it}';`).join('');
  const app = { ...files, 'alert.ts': alert, 'detail.ts': detail, 'app.ts': entry };
  expect(await typeErrors(new Project(app))).toBe('');

  const { createRouter, mayDelete, readTwo } = loadBare(app, 'app.ts');
  const router = createRouter();
  const answer = mayDelete(router, 'Drafts');
  router.finish('confirmDelete', 'delete');
  expect(await answer).toBe(true);
  readTwo(router);
  expect(router.state.stacks.main).toMatchObject([{ params: { id: 2 } }]);
});

describeWith('swiftc', 'the Swift sample', () => {
  test('compiles', async () => {
    const sample = blocks(PAGE, 'swift').join('\n');
    expect(await swiftErrors(new Project({ ...files, 'Sample.swift': sample }))).toBe('');
  });
});
