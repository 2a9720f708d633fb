import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  axeViolations,
  button,
  describeInBrowsers,
  eventually,
  forward,
  link,
  settled,
  visit,
} from '../support/browser/browser.ts';
import { serveBuilt } from '../support/browser/vite-build.ts';
import { fixturePath } from '../support/fixtures.ts';
import { Project } from '../support/project.ts';
import { describeWith } from '../support/toolchain.ts';

async function startApp() {
  const project = new Project().withPackages();
  cpSync(fixturePath('neighbours'), project.root, { recursive: true });
  await project.navgen(['generate'], { reject: true });
  return new URL(await serveBuilt(project.root)).port;
}

let port: Promise<string> | undefined;

async function visitIn(router: string) {
  port ??= startApp();
  const page = await visit(`http://${router}.localhost:${await port}/`);
  await button(page, 'Order').waitFor();
  return page;
}

async function openSheet(page, name = 'Order') {
  await button(page, name).click();
  await button(page, 'Done').waitFor();
  await settled(page);
}

async function expectResult(page, fruit: string) {
  await button(page, 'Done').click();
  await eventually(() => page.locator('output').textContent()).toBe(fruit);
}

for (const router of ['navgen', 'react-router']) {
  describeInBrowsers(`a sheet under ${router}`, () => {
    test("shows a Radix Select, whose Escape and outside click are not the sheet's", async () => {
      const page = await visitIn(router);
      await openSheet(page);
      for (const close of [() => page.keyboard.press('Escape'), () => page.mouse.click(100, 100)]) {
        await page.getByRole('combobox').click();
        await page.getByRole('option', { name: 'Pear' }).hover();
        await close();
        await page.getByRole('listbox').waitFor({ state: 'detached' });
      }
      await page.getByRole('combobox').click();
      await page.getByRole('option', { name: 'Pear' }).click();
      await expectResult(page, 'Pear');
      await eventually(() => page.locator(':focus').textContent()).toBe('Order');
      await eventually(() => page.locator('[inert], [data-navgen-floating]').count()).toBe(0);
    });

    test.each(['sonner', 'react-hot-toast'])('lets a toast of %s be clicked', async (library) => {
      const page = await visitIn(router);
      await openSheet(page);
      await button(page, library).click();
      await button(page, 'Swap').click();
      await button(page, 'Done').press('Enter');
      await eventually(() => page.locator('output').textContent()).toBe('Plum');
    });
  });

  describeWith('chromium', `a sheet under ${router}`, () => {
    test('is all that a screen reader finds', async () => {
      const page = await visitIn(router);
      await openSheet(page);
      const device = await page.context().newCDPSession(page);
      const { nodes } = await device.send('Accessibility.getFullAXTree');
      const exposed = nodes.filter(({ ignored }) => !ignored);
      const namesOf = (wanted) =>
        exposed.filter(({ role }) => role.value === wanted).map(({ name }) => name.value);
      expect(namesOf('button').sort()).toEqual(['Close', 'Done', 'react-hot-toast', 'sonner']);
      expect(namesOf('link')).toEqual(['About us']);
      const { properties } = exposed.find(({ role }) => role.value === 'dialog');
      expect(properties.find(({ name }) => name === 'modal').value.value).toBe(true);
      expect(await axeViolations(page)).toEqual([]);
    });

    test.each(['Native dialog', 'Radix dialog'])("goes over the app's own %s", async (name) => {
      const page = await visitIn(router);
      await button(page, name).click();
      await page.getByRole('button', { name: 'Order from here' }).click();
      await page.getByRole('dialog', { name: 'Order' }).waitFor();
      await settled(page);
      // Hit testing skips what is inert, so only a picture shows what is in front.
      const sheet = await page.getByText('About us').screenshot();
      await page
        .getByText('Order from here')
        .last()
        .evaluate((it) => {
          it.parentElement.style.background = 'red';
        });
      expect(await page.getByText('About us').screenshot()).toEqual(sheet);
      await page.keyboard.press('Escape');
      await button(page, 'Order from here').click();
      await expectResult(page, 'Apple');
      await eventually(() => page.locator(':focus').textContent()).toBe('Order from here');
    });

    test("gives the focus back to a menu's button", async () => {
      const page = await visitIn(router);
      await button(page, 'More').click();
      await page.getByRole('menuitem').click();
      await button(page, 'Done').click();
      await eventually(() => page.locator(':focus').textContent()).toBe('More');
    });
  });
}

describeWith('chromium', "a view's Radix dialog", () => {
  test('closes when its screen is covered', async () => {
    const page = await visitIn('navgen');
    await openSheet(page);
    await link(page, 'About us').click();
    await button(page, 'Back').click();
    await settled(page);
    await button(page, 'Radix dialog').click();
    await button(page, 'Order from here').waitFor();
    await forward(page);
    await page.getByText('We sell fruit.').waitFor();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await eventually(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe('About');
  });
});

describeWith('chromium', 'SheetHost', () => {
  test("leaves the page's layout, styles, scroll, title and history alone", async () => {
    const page = await visitIn('react-router');
    const read = () =>
      page.evaluate(() => ({
        boxes: [...document.querySelectorAll('main, main *, footer')].map((it) =>
          JSON.stringify([it.getBoundingClientRect(), getComputedStyle(it).color]),
        ),
        scheme: getComputedStyle(document.documentElement).colorScheme,
        browser: [location.href, history.length, history.state, document.title, scrollY],
      }));
    await page.emulateMedia({ colorScheme: 'dark' });
    const before = await read();
    expect(await page.locator('[class^=navgen]').count()).toBe(0);
    await openSheet(page);
    await page.mouse.move(100, 100);
    for (let turn = 0; turn < 3; turn++) await page.mouse.wheel(0, 300);
    await page.waitForTimeout(300);
    expect(await read()).toEqual(before);
  });

  test.each([
    ['react-router', true],
    ['tanstack', true],
    ['none', false],
  ])('gives a Link to a route to %s, in the same document: %s', async (router, isSame) => {
    const page = await visitIn(router);
    await page.evaluate(() => Object.assign(window, { isSame: true }));
    await openSheet(page);
    await link(page, 'About us').click();
    await page.getByText('We sell fruit.').waitFor();
    await eventually(() => page.locator('.navgen').count()).toBe(0);
    expect(new URL(page.url()).pathname).toBe('/about');
    expect(await page.evaluate(() => 'isSame' in window)).toBe(isSame);
  });
});
