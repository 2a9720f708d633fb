import { expect, test } from 'vitest';
import {
  axeViolations,
  back,
  button,
  DESKTOP,
  eventually,
  expectShown,
  field,
  link,
  PHONE,
  settled,
  topScreen,
} from '../support/browser/browser.ts';
import { PRODUCT, visitReleasedShop, visitShop } from '../support/browser/shop.ts';
import { describeWith } from '../support/toolchain.ts';

/** Notes each transition of the host that takes time, from now on. */
const recordTransitions = (page) =>
  page.evaluate(() => {
    window.moved = [];
    addEventListener('transitionrun', ({ target, propertyName }) => {
      if (propertyName === 'translate') moved.push(target.dataset.state ?? target.className);
    });
  });

describeWith('chromium', "the shop's screens", () => {
  test('typed text, scroll and focus survive a push and a switch of tab', async () => {
    const page = await visitReleasedShop('/search');
    const field = await page.getByRole('searchbox').elementHandle();
    await field.fill('tee');
    await link(page, 'Clay tee').focus();
    const scrolled = await topScreen(page).evaluate((it) => it.scrollTop);
    expect(scrolled).toBeGreaterThan(0);
    await page.keyboard.press('Enter');
    await expectShown(page, PRODUCT, 'Clay tee');
    expect(await topScreen(page).evaluate((it) => it === document.activeElement)).toBe(true);
    expect(await field.evaluate((it) => !!it.closest('[inert]'))).toBe(true);

    await link(page, 'Account').click();
    await expectShown(page, '/account', 'Account');
    await link(page, 'Search').click();
    await button(page, 'Back').click();
    await expectShown(page, '/search?q=tee', 'Search');
    expect(await field.evaluate((it) => [it.isConnected, it.value])).toEqual([true, 'tee']);
    expect(await topScreen(page).evaluate((it) => it.scrollTop)).toBe(scrolled);
    await eventually(() => page.locator(':focus').textContent()).toContain('Clay tee');
  });

  test('a tap on the selected tab pops to its root', async () => {
    const page = await visitReleasedShop(PRODUCT);
    await link(page, 'Browse').click();
    await expectShown(page, '/', 'Shop');
  });

  test('an optional param changes in place, without a new entry', async () => {
    const page = await visitReleasedShop('/category/shirts');
    await link(page, 'Lowest price').press('Enter');
    await expectShown(page, '/category/shirts?sort=price-low', 'Shirts');
    expect(await page.locator(':focus').textContent()).toBe('Lowest price');
    await back(page);
    await expectShown(page, '/', 'Shop');
  });

  test.each([
    ['no-preference', ['covered', 'leaving', 'navgen-panel', 'top']],
    ['reduce', []],
  ])('with reduced motion set to %s, these move: %j', async (reducedMotion, expected) => {
    const page = await visitReleasedShop('/', { reducedMotion });
    await recordTransitions(page);
    for (const control of [link(page, 'Shirts'), button(page, 'Back'), link(page, 'Bag')]) {
      await control.click();
      await settled(page);
    }
    await eventually(() => page.evaluate(() => [...new Set(moved)].sort())).toEqual(expected);
  });

  test.each([
    ['light', PHONE],
    ['dark', DESKTOP],
  ])('axe finds no violation in %s at %j', async (colorScheme, viewport) => {
    const page = await visitShop('/nowhere', { colorScheme, viewport, reducedMotion: 'reduce' });
    const tour = [
      () => link(page, 'Back to the shop').click(),
      () => link(page, 'Shirts').click(),
      () => link(page, 'Clay tee').click(),
      () => button(page, 'Size M').click(),
      () => button(page, 'L').click(),
      () => button(page, 'Write a review').click(),
      () =>
        field(page, 'Your review')
          .fill('Soft')
          .then(() => button(page, 'Close').click()),
      () => button(page, 'Discard').click(),
      () => button(page, 'Add to bag').click(),
      () => button(page, 'Check out').click(),
      () =>
        field(page, 'Name')
          .fill('Sam')
          .then(() => button(page, 'Continue').click()),
      () => button(page, 'Back').click(),
      () => link(page, 'Account').click(),
      () => link(page, 'Search').click(),
    ];
    expect(await axeViolations(page)).toEqual([]);
    for (const step of tour) {
      await step();
      expect(await axeViolations(page), String(step)).toEqual([]);
    }
  });
});
