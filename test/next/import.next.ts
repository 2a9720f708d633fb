import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { fixturePath } from '../support/fixtures.ts';
import { NEXT_APP } from '../support/next-app.ts';
import { Project } from '../support/project.ts';

const NEXT = 'node_modules/next/dist/bin/next';
const env = { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' };

/** What Next.js serves that is no page of the app. */
const NOT_A_PAGE = /^\/(_not-found|_global-error|404|500|api\/ping|feed|\(\.\).*)$/;

test('an imported app has the routes that Next.js builds, and compiles with its links', async () => {
  const project = new Project(NEXT_APP);
  for (const name of ['package.json', 'package-lock.json']) {
    cpSync(fixturePath(`next/${name}`), project.path(name));
  }
  await project.run('npm', ['ci'], { reject: true });
  await project.navgen(['import', '--output', 'navgen.yaml'], { reject: true });
  await project.navgen(['generate'], { reject: true });
  project.write({
    'src/app/page.tsx': `import Link from 'next/link';
      import { formatPath, Route } from '../navigation';
      export default () => <Link href={formatPath(Route.PhotoId({ id: '7' }))}>Photo</Link>;`,
  });
  await project.run(process.execPath, [NEXT, 'build'], { env, reject: true });

  const { staticRoutes, dynamicRoutes } = JSON.parse(project.read('.next/routes-manifest.json'));
  const built = [...staticRoutes, ...dynamicRoutes]
    .map(({ page }) => page)
    .filter((page) => !NOT_A_PAGE.test(page));
  const imported = Object.values(parse(project.read('navgen.yaml')).routes).map(({ path }) =>
    path
      .replace(/\*(\w+)\?/, '[[...$1]]')
      .replace(/\*(\w+)/, '[...$1]')
      .replace(/:(\w+)/, '[$1]'),
  );
  expect(imported.toSorted()).toEqual(built.toSorted());
  expect(project.read('.next/server/app/index.html')).toContain('href="/photo/7"');
}, 600_000);
