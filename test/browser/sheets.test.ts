import { expect, test } from 'vitest';
import {
  back,
  button,
  describeInBrowsers,
  eventually,
  expectShown,
  field,
  PHONE,
  settled,
} from '../support/browser/browser.ts';
import { PRODUCT, visitReleasedShop } from '../support/browser/shop.ts';
import { describeWith } from '../support/toolchain.ts';

const REVIEW = [`${PRODUCT}/review`, 'Clay tee', 'Write a review'];

async function panelHeight(page) {
  await settled(page);
  return Math.round(PHONE.height - (await page.locator('.navgen-panel').first().boundingBox()).y);
}

/** Drags the bottom sheet by its header, and rests before letting go so that it is no flick. */
async function drag(page, distance: number) {
  const top = PHONE.height - (await panelHeight(page)) + 30;
  await page.mouse.move(100, top);
  await page.mouse.down();
  await page.mouse.move(100, top + distance, { steps: 4 });
  await page.waitForTimeout(200);
  await page.mouse.up();
}

const GESTURES = {
  Escape: (page) => page.keyboard.press('Escape'),
  'the backdrop': (page) => page.mouse.click(100, 10),
  'a drag': (page) => drag(page, 600),
  'the close button': (page) => button(page, 'Close').click(),
  Back: back,
};

const focused = (page) =>
  page.evaluate(() => {
    const element = document.activeElement;
    return [element.closest('dialog')?.ariaLabel, element.ariaLabel ?? element.textContent];
  });

describeInBrowsers("the released shop's sheets", () => {
  test.each(Object.keys(GESTURES))('%s closes a sheet, unless its view holds it', async (name) => {
    const page = await visitReleasedShop(REVIEW[0]);
    await field(page, 'Your review').pressSequentially('Soft');
    await GESTURES[name](page);
    await expectShown(page, ...REVIEW, 'Discard changes?');
    await button(page, 'Keep writing').click();
    await expectShown(page, ...REVIEW);
    expect(await field(page, 'Your review').inputValue()).toBe('Soft');
    expect(await panelHeight(page)).toBe(PHONE.height - 32);

    await field(page, 'Your review').fill('');
    await GESTURES[name](page);
    await expectShown(page, PRODUCT, 'Clay tee');
    await eventually(() => page.locator('dialog').count()).toBe(0);
  });

  test('a sheet that is not dismissible withstands them, however often', async () => {
    const page = await visitReleasedShop(REVIEW[0]);
    await field(page, 'Your review').pressSequentially('Soft');
    for (let count = 0; count < 4; count++) await page.keyboard.press('Escape');
    await page.mouse.click(100, 10);
    for (let count = 0; count < 3; count++) {
      await page.evaluate(
        () => new Promise((resolve) => [addEventListener('popstate', resolve), history.back()]),
      );
    }
    await expectShown(page, ...REVIEW, 'Discard changes?');
    expect(await page.locator('dialog[open]').count()).toBe(2);
    await button(page, 'Discard').click();
    await expectShown(page, PRODUCT, 'Clay tee');
    await back(page);
    await expectShown(page, '/category/shirts', 'Shirts');
  });

  test('a drag or the grabber moves between detents', async () => {
    const page = await visitReleasedShop('/bag');
    const [medium, large] = [PHONE.height / 2, PHONE.height - 32];
    expect(await panelHeight(page)).toBe(medium);
    await drag(page, 60);
    expect(await panelHeight(page)).toBe(medium);
    await drag(page, -300);
    expect(await panelHeight(page)).toBe(large);
    await drag(page, 300);
    expect(await panelHeight(page)).toBe(medium);
    await button(page, 'Resize').press('Enter');
    expect(await panelHeight(page)).toBe(large);
  });

  test('a picker and a form hand back their results', async () => {
    const page = await visitReleasedShop(PRODUCT);
    await button(page, 'Size M').click();
    await button(page, 'L').click();
    await button(page, 'Size L').waitFor();
    await button(page, 'Write a review').click();
    await field(page, 'Your review').pressSequentially('Soft');
    await button(page, 'Send review').click();
    await eventually(() => page.getByRole('status').textContent()).toContain('Thank you');
    await expectShown(page, PRODUCT, 'Clay tee');
  });

  test('focus is trapped in the top sheet, and returned from each', async () => {
    const page = await visitReleasedShop(PRODUCT);
    await button(page, 'Add to bag').press('Enter');
    await expectShown(page, '/bag', 'Clay tee', 'Your bag');
    await button(page, 'Check out').press('Enter');
    await page.getByRole('dialog', { name: 'Sign in' }).waitFor();
    const reached = new Set();
    for (let count = 0; count < 10; count++) {
      await page.keyboard.press('Tab');
      // Past its last control, a native dialog lets the focus visit the browser's own.
      if (await page.locator(':focus').count()) reached.add((await focused(page))[0]);
    }
    expect([...reached]).toEqual(['Sign in']);
    await field(page, 'Name').press('Escape');
    await eventually(() => focused(page)).toEqual(['Your bag', 'Check out']);
    await page.keyboard.press('Escape');
    await eventually(() => focused(page)).toEqual([undefined, 'Add to bag']);
  });
});

describeWith('chromium', "the shop's sheets, by Chromium's own means", () => {
  test('the browser asks before it reloads a held sheet', async () => {
    const page = await visitReleasedShop(REVIEW[0]);
    await field(page, 'Your review').click();
    await page.keyboard.type('Soft');
    const asked = page.waitForEvent('dialog');
    await page.evaluate(() => void setTimeout(() => location.reload()));
    const question = await asked;
    expect(question.type()).toBe('beforeunload');
    await question.dismiss();
    expect(await field(page, 'Your review').inputValue()).toBe('Soft');
  });

  test('a finger drags a sheet away', async () => {
    const page = await visitReleasedShop('/bag', { hasTouch: true, isMobile: true });
    const top = PHONE.height - (await panelHeight(page)) + 30;
    const device = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      device.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x: 100, y: top });
    for (const moved of [50, 150, 300]) await touch('touchMove', { x: 100, y: top + moved });
    await touch('touchEnd');
    await expectShown(page, '/', 'Shop');
  });
});
