import { readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { type Browser, chromium, firefox, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { ROOT } from '../fixtures.ts';
import { describeWith, findOnPath } from '../toolchain.ts';

export const PHONE = { width: 390, height: 780 };
export const DESKTOP = { width: 1200, height: 760 };

const LAUNCHERS = {
  chromium: (executablePath) => chromium.launch({ executablePath, args: ['--disable-quic'] }),
  'firefox-esr': (executablePath) => firefox.launch({ executablePath, channel: 'moz-firefox' }),
};

let browserName = 'chromium';
const browsers: Record<string, Promise<Browser>> = {};
const stops: (() => unknown)[] = [];
afterAll(async () => {
  for (const browser of Object.values(browsers)) await (await browser).close();
  await Promise.all(stops.map((stop) => stop()));
});

/** Runs a suite in Chromium and in Firefox. */
export function describeInBrowsers(name: string, suite: () => void) {
  for (const tool of Object.keys(LAUNCHERS)) {
    describeWith(tool, `${name}, in ${tool}`, () => {
      beforeAll(() => {
        browserName = tool;
        return () => {
          browserName = 'chromium';
        };
      });
      suite();
    });
  }
}

/** One minified script with React's production build. */
export function bundle(entry: string, options = {}) {
  const define = { 'process.env.NODE_ENV': '"production"' };
  const settings = {
    bundle: true,
    minify: true,
    write: false,
    jsx: 'automatic',
    define,
    ...options,
  };
  return buildSync({ entryPoints: [entry], ...settings }).outputFiles[0].text;
}

/** Serves on a free local port until the test file ends, and gives the origin. */
export async function serve(listener: RequestListener) {
  const server = createServer(listener);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  stops.push(() => server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

/**
 * Opens an address in a new browser window. The test fails if the console shows anything that does
 * not match `logs`. `prepare` gets the page before it loads.
 */
export async function visit(
  url: string,
  { logs = /(?!)/, prepare = (_page) => {}, ...options } = {},
) {
  browsers[browserName] ??= LAUNCHERS[browserName](findOnPath(browserName));
  const context = await (await browsers[browserName]).newContext({ viewport: PHONE, ...options });
  const page = await context.newPage();
  const complaints: string[] = [];
  page.on('pageerror', (error) => complaints.push(String(error)));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
  });
  onTestFinished(async () => {
    await context.close();
    expect(complaints.filter((text) => !logs.test(text))).toEqual([]);
  });
  await prepare(page);
  await page.goto(url);
  return page;
}

export const eventually = (read: () => unknown) => expect.poll(read, { timeout: 20_000 });

/** Waits for the address, and for the title of the top screen of the tab and of each sheet. */
export async function expectShown(page: Page, address: string, ...titles: string[]) {
  const read = () => [
    location.href.slice(location.origin.length),
    ...[...document.querySelectorAll('.navgen-header h1')]
      .filter((title) => !title.closest('[inert]:not(main, .navgen-panel)'))
      .map((title) => title.textContent),
  ];
  await eventually(() => page.evaluate(read)).toEqual([address, ...titles]);
}

/** Waits until nothing moves, and all that was leaving is gone. */
export async function settled(page: Page) {
  await page.waitForFunction(
    () =>
      document.querySelector('.navgen') &&
      !document.getAnimations().length &&
      !document.querySelector('dialog[inert],[data-state=leaving]'),
  );
}

export const topScreen = (page: Page) =>
  page.locator('.navgen-screen[data-state=top]:not([inert] *)');

export const link = (page: Page, name: string) =>
  page.getByRole('link', { name }).and(page.locator(':not([inert] *)'));

// A sheet or screen that is leaving still holds its fields, but is inert. In Firefox, React does not
// hear of `fill`, so type into a controlled field.
export const field = (page: Page, label: string) =>
  page.getByLabel(label).and(page.locator(':not([inert] *)'));

export const button = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true }).and(page.locator(':not([inert] *)')).last();

// Playwright's own calls wait for a navigation, which a refused Back undoes.
export const back = (page: Page) => page.evaluate(() => history.back());
export const forward = (page: Page) => page.evaluate(() => history.forward());

export async function axeViolations(page: Page) {
  await settled(page);
  await page.evaluate(readFileSync(join(ROOT, 'node_modules/axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate(() => axe.run());
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
}
