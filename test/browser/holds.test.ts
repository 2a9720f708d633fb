import { expect, test } from 'vitest';
import { back, button, eventually, expectShown, field, link } from '../support/browser/browser.ts';
import { visitGallery } from '../support/browser/gallery.ts';
import { describeWith } from '../support/toolchain.ts';

const attemptsOf = (page) => eventually(() => page.evaluate(() => controls.attempts));

describeWith('chromium', 'useLeaveHold', () => {
  test('refuses each way to close its route, and is told which', async () => {
    const page = await visitGallery('/compose');
    await field(page, 'Text').fill('Dear');
    await button(page, 'Back').click();
    await link(page, 'Give up').click();
    await link(page, 'Read instead').click();
    await link(page, 'Inbox').click();
    await back(page);
    await attemptsOf(page).toEqual(['button', 'link', 'link', 'tab', 'history']);
    await expectShown(page, '/compose', 'Compose');
    await field(page, 'Text').fill('');
    await back(page);
    await expectShown(page, '/', 'Inbox');
  });

  test('allows what keeps the route mounted, and still holds it from beneath', async () => {
    const page = await visitGallery('/compose');
    await field(page, 'Text').fill('Dear');
    await link(page, 'Drafts').click();
    await expectShown(page, '/drafts', 'Drafts');
    await back(page);
    await link(page, 'See the report').click();
    await expectShown(page, '/report', 'Report');
    await attemptsOf(page).toEqual([]);
    await page.evaluate(() => history.go(-2));
    await attemptsOf(page).toEqual(['history']);
    await expectShown(page, '/report', 'Report');
    await back(page);
    await expectShown(page, '/compose', 'Compose');
    expect(await field(page, 'Text').inputValue()).toBe('Dear');
    await page.evaluate(() => router.pop());
    await expectShown(page, '/', 'Inbox');
  });

  test("holds the sheet that its route is in, and the browser's reload", async () => {
    const page = await visitGallery('/details');
    await page.evaluate(() => router.push(Route.compose()));
    await field(page, 'Text').click();
    await page.keyboard.type('Dear');
    await page.keyboard.press('Escape');
    await button(page, 'Back').click();
    await attemptsOf(page).toEqual(['escape', 'button']);
    const asked = page.waitForEvent('dialog');
    await page.evaluate(() => void setTimeout(() => location.reload()));
    await (await asked).dismiss();
    await expectShown(page, '/compose', 'Inbox', 'Compose');
  });
});
