import { expect, test } from 'vitest';
import { visit } from '../support/browser/browser.ts';
import { Project } from '../support/project.ts';
import { describeWith } from '../support/toolchain.ts';
import { devServer, until, VITE_APP } from '../support/vite.ts';

const TARGET = 'targets: { typescript: { output: src/nav } }\n';
const GOOD = `${TARGET}routes:\n  home: /\n`;
const WRONG = `${GOOD}  a: { parent: hmoe }\n  b: { requires: <b>x</b> }\n`;

const app = (manifest: string) =>
  new Project({
    ...VITE_APP,
    'navgen.yaml': manifest,
    'src/App.tsx': `import { createRouter } from './nav';
      import { NavigationHost } from './nav/host';
      const router = createRouter();
      export default () => <NavigationHost router={router} />;`,
  }).withPackages();

const overlay = (page, part = '.window') =>
  page
    .locator(`vite-error-overlay ${part}`)
    .allTextContents()
    .then(String, () => 'reloading');
const title = (page) => page.title().catch(() => 'reloading');

describeWith('chromium', 'the Vite plugin in a browser', () => {
  test('shows a finding at its place, to a later page too, until it is mended', async () => {
    const project = app(GOOD);
    const { url } = await devServer(project.root, { scaffold: true });
    const page = await visit(url);
    await until(() => title(page)).toBe('Home');

    project.write({ 'navgen.yaml': WRONG });
    await until(() => overlay(page, '.message')).toMatch(/\[unknown-route\]\nhelp: .*home/);
    expect(await overlay(page, '.file')).toBe(`${project.path('navgen.yaml')}:4:16`);
    expect(await overlay(page, '.frame')).toBe(
      '4 |   a: { parent: hmoe }\n  |                ^^^^',
    );
    expect(await overlay(page, '.stack')).toMatch(/navgen\.yaml:5:18: error: .*<b>x<\/b>/);
    const later = await visit(url);
    await until(() => overlay(later)).toContain('[unknown-route]');

    // This changes no generated file, so Vite itself has nothing to tell the pages.
    project.write({ 'navgen.yaml': GOOD });
    for (const it of [page, later]) await until(() => overlay(it)).toBe('');
  });

  test("a fault from the start is not hidden by Vite's unresolved import", async () => {
    const project = app(WRONG);
    const { url, printed } = await devServer(project.root, { scaffold: true });
    const page = await visit('about:blank');
    // The console rightly reports the import that fails.
    page.removeAllListeners('console');
    await page.goto(url, { waitUntil: 'networkidle' });
    expect(printed()).toContain('Failed to resolve import');
    await until(() => overlay(page)).toContain('[unknown-route]');

    project.write({ 'navgen.yaml': GOOD });
    await until(() => title(page)).toBe('Home');
    expect(await overlay(page)).toBe('');
  });

  test('a fault that was mended before any page came is not shown', async () => {
    const project = app(WRONG);
    const { url, server, printed } = await devServer(project.root, { scaffold: true });
    project.write({ 'navgen.yaml': GOOD });
    await until(printed).toContain('Updated');
    const page = await visit(url);
    await until(() => server.ws.clients.size).toBe(1);
    await until(() => title(page)).toBe('Home');
    expect(await overlay(page)).toBe('');
  });

  test("a new route's view is there before anything imports it", async () => {
    const project = app(GOOD);
    const { url, printed } = await devServer(project.root, { scaffold: true });
    const page = await visit(`${url}help`);
    await page.locator('.navgen').waitFor();
    project.write({ 'navgen.yaml': `${GOOD}  help: /help\n` });
    await until(() => title(page)).toBe('Help');
    expect(printed()).not.toContain('Failed to resolve');
  });
});
