import { cpSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import {
  back,
  button,
  eventually,
  expectShown,
  forward,
  link,
  visit,
} from '../support/browser/browser.ts';
import { fixturePath } from '../support/fixtures.ts';
import { sampleFiles } from '../support/manual.ts';
import { Project } from '../support/project.ts';
import { describeWith } from '../support/toolchain.ts';

const NEXT = 'node_modules/next/dist/bin/next';
const env = { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' };

let origin: string;

async function visitNext(address: string) {
  const page = await visit(origin + address, { logs: /404 \(Not Found\)/ });
  await page.waitForFunction(() => history.state?.__NA);
  await page.evaluate(() => Object.assign(window, { isSameDocument: true }));
  return page;
}

const isSameDocument = (page) => page.evaluate(() => 'isSameDocument' in window);

describeWith('chromium', "the manual's Next.js app", () => {
  beforeAll(async () => {
    const project = new Project(sampleFiles('other-routers.md'));
    cpSync(fixturePath('next'), project.root, { recursive: true });
    for (const router of ['react-router', 'tanstack']) project.remove(`src/${router}-layout.tsx`);
    await project.run('npm', ['ci'], { reject: true });
    await project.navgen(['generate'], { reject: true });
    await project.run(process.execPath, [NEXT, 'build'], { env, reject: true });
    const server = project.run(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', '0'], {
      env,
    });
    origin = await new Promise((resolve) =>
      server.stdout.on('data', (text) => {
        const [address] = String(text).match(/http:\/\/127\.0\.0\.1:\d+/) ?? [];
        if (address) resolve(address);
      }),
    );
    return () => void server.kill();
  });

  test('SheetHost in the layout gives a result, and shows a dropdown over the page', async () => {
    const page = await visitNext('/');
    await button(page, 'Size M').click();
    await button(page, 'Large').click();
    await button(page, 'Size L').waitFor();
    await link(page, 'Filter').click();
    await page.getByRole('combobox').click();
    await page.getByRole('option', { name: 'Blue' }).click();
    await eventually(() => page.getByRole('combobox').textContent()).toBe('Blue');
    expect([page.url(), await page.title()]).toEqual([`${origin}/`, 'Welcome']);
  });

  test('the server renders the screen of a link', async () => {
    const html = await (await fetch(`${origin}/shop/product/7`)).text();
    expect(html.replaceAll('<!-- -->', '')).toContain('Number 7');
  });

  test('under a catch-all route, Back and Forward reload nothing', async () => {
    const page = await visitNext('/shop/product/7');
    await link(page, 'Another').click();
    await page.getByText('Next.js sees /shop/product/8').last().waitFor();
    await link(page, 'Jump').click();
    await button(page, 'Size M').click();
    await expectShown(page, '/shop/product/8', 'Product', 'Choose a size');
    for (const address of ['/shop/product/8#seen', '/shop/product/8', '/shop/product/7']) {
      await back(page);
      await expectShown(page, address, 'Product');
    }
    await back(page);
    await eventually(() => page.title()).toBe('Home');
    await forward(page);
    await expectShown(page, '/shop/product/7', 'Product');
    expect(await isSameDocument(page)).toBe(true);
  });

  test("Next.js's own links and refresh work beside the host", async () => {
    const page = await visitNext('/');
    await link(page, 'To the shop').click();
    await link(page, 'Another').click();
    await button(page, 'Refresh').click();
    // A refresh wipes the keys that are not its own.
    await page.waitForFunction(() => !history.state.navgen);
    await link(page, 'Leave').click();
    await page.getByText('We sell shirts.').waitFor();
    await back(page);
    await expectShown(page, '/shop/product/2', 'Product');
    await back(page);
    await expectShown(page, '/shop/product/1', 'Product');
    await back(page);
    await link(page, 'First product').waitFor();
    await back(page);
    await page.getByRole('heading', { name: 'Welcome' }).waitFor();
    expect(await isSameDocument(page)).toBe(true);
  });
});
