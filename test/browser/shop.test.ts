import { test } from 'vitest';
import {
  button,
  DESKTOP,
  describeInBrowsers,
  eventually,
  expectShown,
  field,
  link,
} from '../support/browser/browser.ts';
import { PRODUCT, visitShop } from '../support/browser/shop.ts';

describeInBrowsers('the shop on a desktop', () => {
  test('zooms to a product, picks a size, asks before it discards, and shows the order', async () => {
    const page = await visitShop('/category/shirts', { viewport: DESKTOP });
    await link(page, 'Clay tee').click();
    await page.locator('[data-transition=zoom]').waitFor();
    await button(page, 'Size M').click();
    await page.locator('[data-anchored]').waitFor();
    await button(page, 'L').click();

    await button(page, 'Write a review').click();
    await field(page, 'Your review').pressSequentially('Soft');
    await page.keyboard.press('Escape');
    await button(page, 'Keep writing').press('Escape');
    await eventually(() => field(page, 'Your review').inputValue()).toBe('Soft');
    await button(page, 'Close').click();
    await button(page, 'Discard').click();
    await expectShown(page, PRODUCT, 'Clay tee');

    await button(page, 'Add to bag').click();
    await eventually(() => page.locator('.navgen-badge').textContent()).toBe(' 1');
    await button(page, 'Check out').click();
    await field(page, 'Name').pressSequentially('Sam');
    await button(page, 'Continue').click();
    await expectShown(page, '/orders/3', 'Orders', 'Order 3');
    await link(page, 'Order 1').click();
    await expectShown(page, '/orders/1', 'Orders', 'Order 1');
  });
});
