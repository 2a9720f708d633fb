import { expect, test } from 'vitest';
import { checked } from '../support/check-routes.ts';
import { imported } from '../support/import.ts';
import { blocks, sampleFiles } from '../support/manual.ts';
import { Project } from '../support/project.ts';

const [manifest, withComment] = blocks('adopting.md', 'yaml');
const app = () =>
  new Project({
    ...sampleFiles('adopting.md'),
    'package.json': '{}',
    'src/pages.ts': 'export const Home = () => null, Post = () => null;',
    'navgen.yaml': manifest,
  });

test('the router of adopting.md is imported and checked as the page shows', async () => {
  const project = app();
  const [passing, failing] = blocks('adopting.md', 'text');
  const check = async () => (await project.navgen(['validate', '--routes', 'src'])).all.trim();
  expect(imported(project, '.').paths).toEqual({ Home: ['/'], Post: ['/posts/:id'] });
  expect(await check()).toBe(passing.trim());
  project.write({ 'src/router.tsx': project.read('src/router.tsx').replace('posts', 'articles') });
  expect(await check()).toBe(failing.trim());
});

test('its comment accepts a path that the router lacks', () => {
  const longer = manifest + withComment.slice(withComment.indexOf('  help:'));
  expect(checked(app(), 'src', longer).agreement).toMatchObject({ ignored: 1 });
});
