import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { bundle } from '../../support/browser/browser.ts';
import { galleryFiles } from '../../support/browser/gallery.ts';
import { mailProject } from '../../support/browser/mail.ts';
import { fixturePath, readFixture } from '../../support/fixtures.ts';
import { blocks, sampleFiles } from '../../support/manual.ts';
import { Project, scaffolded } from '../../support/project.ts';
import { COMPILERS, typeErrors } from '../../support/typescript.ts';

const NOT_STRICT = {
  strict: false,
  exactOptionalPropertyTypes: false,
  noUncheckedIndexedAccess: false,
};

const MISUSES = `
import { createRouter, Route, SheetDestination } from './shop/navigation';
import { NavigationHost } from './shop/navigation/host';
import { Link, useRouter, useRouterState } from './shop/navigation/react';
import { SheetHost } from './shop/navigation/sheet-host';
import * as rootless from './rootless/out';
import { NavigationHost as RootlessHost } from './rootless/out/host';

const router = createRouter({ guards: { signedIn: () => true } });

export function Uses() {
  // @ts-expect-error
  useRouter().select('nowhere');
  // @ts-expect-error
  useRouterState().stacks.nowhere;
  return [
    <Link to={SheetDestination.bag()} className="link" />,
    // @ts-expect-error
    <Link to={Route.signUp()} />,
    // @ts-expect-error
    <Link to="/orders" />,
    // @ts-expect-error
    <NavigationHost router={router} root="Hello" />,
    // @ts-expect-error
    <NavigationHost router={rootless.createRouter()} />,
    // @ts-expect-error
    <RootlessHost router={rootless.createRouter()} />,
    <SheetHost router={router} onPreload={(to) => to.name === 'order' && to.params.id} />,
    // @ts-expect-error
    <SheetHost router={router} onNavigate={({ to }) => to?.name === 'nowhere'} />,
    // @ts-expect-error
    <SheetHost router={router} history="hash" />,
  ];
}`;

const RENDER = `
import { renderToString } from 'react-dom/server';
import * as keywords from './keywords/out/ts';
import { NavigationHost as KeywordsHost } from './keywords/out/ts/host';
import * as rootless from './rootless/out';
import { NavigationHost as RootlessHost } from './rootless/out/host';

export function renderKeywords() {
  const router = keywords.createRouter({ guards: { class: () => true, toString: () => false } });
  router.select('constructor');
  router.push(keywords.Route.toString());
  router.present(keywords.SheetDestination.then());
  const restored = keywords.createRouter({ guards: { class: () => true, toString: () => true } });
  restored.restore(router.snapshot());
  return renderToString(<KeywordsHost router={restored} />);
}

export const renderRootless = () =>
  renderToString(<RootlessHost router={rootless.createRouter()} root="My own root" />);`;

/** Each sample of a manual page as a file beside the shop's own. */
function samplesOf(page: string) {
  const files = blocks(`${page}.md`, 'tsx?').map((code, index) => [
    `shop/${page}-${index}.tsx`,
    code,
  ]);
  expect(files).not.toEqual([]);
  return files;
}

describe('the shop, the gallery, the manual, awkward names and an app of sheets alone', async () => {
  const project = new Project({
    ...Object.fromEntries([
      ...Object.entries(galleryFiles()).map(([path, text]) => [`gallery/${path}`, text]),
      ...samplesOf('router'),
      ...samplesOf('react'),
    ]),
    'misuses.tsx': MISUSES,
    'render.tsx': RENDER,
  });
  cpSync(fixturePath('shop/src'), project.path('shop'), { recursive: true });
  const rootless = 'targets: { typescript: { output: out } }\nsheets: { share: }';
  await scaffolded(rootless, project, 'rootless/navgen.yaml');
  await scaffolded(readFixture('keywords/navgen.yaml'), project, 'keywords/navgen.yaml');
  project.withPackages();

  test.each(COMPILERS)('compile under %s, and misuses of the host do not', async (compiler) => {
    expect(await typeErrors(project, { compiler, lib: ['es2023', 'dom'] })).toBe('');
  });

  test.each(COMPILERS)('compile under %s without strict', async (compiler) => {
    const exclude = ['node_modules', 'misuses.tsx'];
    expect(
      await typeErrors(project, { compiler, exclude, lib: ['es2023', 'dom'], ...NOT_STRICT }),
    ).toBe('');
  });

  test('render', () => {
    const options = { platform: 'node', packages: 'external' };
    project.write({ 'render.cjs': bundle(project.path('render.tsx'), options) });
    const { renderKeywords, renderRootless } = createRequire(import.meta.url)(
      project.path('render.cjs'),
    );
    expect(renderKeywords()).toMatch(/&lt;\/script&gt;.*<h1>Constructor<.*<h1>Init<.*<h1>Then</s);
    expect(renderRootless()).toContain('My own root');
    expect(renderRootless()).not.toMatch(/<nav|<h1/);
  });
});

test.each([
  { module: 'esnext', moduleResolution: 'bundler' },
  { module: 'nodenext', moduleResolution: 'nodenext' },
])("a newcomer's project compiles with $moduleResolution resolution", async (compilerOptions) => {
  const project = new Project({
    'package.json': JSON.stringify({ type: 'module', dependencies: { react: '19' } }),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  await project.navgen(['init']);
  await scaffolded(project.read('navgen.yaml'), project);
  expect(project.exists('src/navigation/host.tsx')).toBe(true);
  for (const compiler of COMPILERS) {
    expect(await typeErrors(project, { compiler, ...compilerOptions })).toBe('');
  }
});

test('the app with every way to present compiles, with and without strict', async () => {
  const project = await mailProject();
  expect(await typeErrors(project)).toBe('');
  expect(await typeErrors(project, NOT_STRICT)).toBe('');
  expect(await typeErrors(project, { ...NOT_STRICT, strict: true })).toBe('');
});

test("the manual's samples for other routers compile", async () => {
  const samples = Object.entries(sampleFiles('other-routers.md'));
  // The tests of Next.js build those in its app folder.
  const project = new Project(
    Object.fromEntries(samples.filter(([path]) => !path.includes('/app/'))),
  );
  await scaffolded(blocks('other-routers.md', 'yaml')[0], project);
  expect(project.exists('src/tanstack-layout.tsx')).toBe(true);
  expect(await typeErrors(project)).toBe('');
});

test.each([
  ['lazy: false', false],
  ['lazy: true', false],
  ['lazy: false', true],
])("with %s, SheetHost imports routes' views only for a stack: %s", async (lazy, stack) => {
  const project = await scaffolded(`targets: { typescript: { output: out, ${lazy} } }
routes: { home: / }
sheets: { share: { stack: ${stack} } }`);
  const { metafile } = buildSync({
    entryPoints: [project.path('out/sheet-host.tsx')],
    bundle: true,
    packages: 'external',
    write: false,
    metafile: true,
  });
  const imported = Object.keys(metafile.inputs).join();
  expect([imported.includes('ShareView'), imported.includes('HomeView')]).toEqual([true, stack]);
});
