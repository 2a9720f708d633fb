import { expect, test } from 'vitest';
import {
  back,
  button,
  describeInBrowsers,
  eventually,
  expectShown,
  field,
  forward,
  link,
} from '../support/browser/browser.ts';
import { PRODUCT, visitReleasedShop } from '../support/browser/shop.ts';

async function signIn(page) {
  await field(page, 'Name').fill('Sam');
  await button(page, 'Continue').click();
}

describeInBrowsers("the shop and the browser's history", () => {
  test('a pasted link builds its parents, and Back goes through them to the first entry', async () => {
    const page = await visitReleasedShop(`${PRODUCT}/review`);
    await expectShown(page, `${PRODUCT}/review`, 'Clay tee', 'Write a review');
    await back(page);
    await expectShown(page, PRODUCT, 'Clay tee');
    expect(await page.title()).toBe('Clay tee');
    await back(page);
    await expectShown(page, '/category/shirts', 'Shirts');
    await back(page);
    await expectShown(page, '/', 'Shop');
    expect(await page.evaluate(() => history.state.navgen.index)).toBe(0);
  });

  test('Back closes a sheet, and Forward undoes that and a Close or Back in the app', async () => {
    const page = await visitReleasedShop(PRODUCT);
    await button(page, 'Add to bag').click();
    await button(page, 'Check out').click();
    await button(page, 'Create an account').click();
    await expectShown(page, '/bag', 'Clay tee', 'Your bag', 'Create account');
    await back(page);
    await expectShown(page, '/bag', 'Clay tee', 'Your bag', 'Sign in');
    await back(page);
    await expectShown(page, '/bag', 'Clay tee', 'Your bag');
    await button(page, 'Close').click();
    await expectShown(page, PRODUCT, 'Clay tee');
    await button(page, 'Back').click();
    await expectShown(page, '/category/shirts', 'Shirts');
    await forward(page);
    await expectShown(page, PRODUCT, 'Clay tee');
    await forward(page);
    await expectShown(page, '/bag', 'Clay tee', 'Your bag');
  });

  test("Back pops the selected tab, then returns to the last, and keeps other tabs' state", async () => {
    const page = await visitReleasedShop('/category/shirts');
    await link(page, 'Search').click();
    await page.getByRole('searchbox').pressSequentially('fern');
    await link(page, 'Fern sweater').click();
    await expectShown(page, '/category/knitwear/product/10', 'Fern sweater');
    await back(page);
    await expectShown(page, '/search?q=fern', 'Search');
    await back(page);
    await expectShown(page, '/category/shirts', 'Shirts');
    await forward(page);
    await expectShown(page, '/search?q=fern', 'Search');
    await link(page, 'Browse').click();
    await expectShown(page, '/category/shirts', 'Shirts');
    await back(page);
    await expectShown(page, '/', 'Shop');
    await back(page);
    await expectShown(page, '/search?q=fern', 'Search');
  });

  test('a reload restores the open sheet, the other tabs, and the way back', async () => {
    const page = await visitReleasedShop('/search?q=clay');
    await link(page, 'Browse').click();
    await link(page, 'Clay tee').click();
    await button(page, 'Add to bag').click();
    await expectShown(page, '/bag', 'Clay tee', 'Your bag');
    const length = await page.evaluate(() => history.length);
    await page.reload();
    await expectShown(page, '/bag', 'Clay tee', 'Your bag');
    expect(await page.evaluate(() => history.length)).toBe(length);
    await back(page);
    await expectShown(page, PRODUCT, 'Clay tee');
    await button(page, 'Back').click();
    await expectShown(page, '/', 'Shop');
    await link(page, 'Search').click();
    await expectShown(page, '/search?q=clay', 'Search');
  });

  test('a sheet whose result nobody awaits does not come back', async () => {
    const page = await visitReleasedShop(PRODUCT);
    const depth = () => page.evaluate(() => history.state.navgen.depth);
    for (const leaveAndReturn of [
      () => page.reload(),
      async () => {
        await back(page);
        await expectShown(page, PRODUCT, 'Clay tee');
        await page.evaluate(
          () =>
            new Promise((resolve) => [addEventListener('popstate', resolve), history.forward()]),
        );
      },
    ]) {
      await button(page, 'Size M').click();
      await expectShown(page, PRODUCT, 'Clay tee', 'Choose a size');
      await leaveAndReturn();
      await eventually(depth).toBe(2);
      await expectShown(page, PRODUCT, 'Clay tee');
    }
    await back(page);
    await expectShown(page, '/category/shirts', 'Shirts');
  });

  test("other keys of the history's state are kept", async () => {
    const page = await visitReleasedShop('/');
    await page.evaluate(() => history.replaceState({ ...history.state, theirs: 1 }, ''));
    await link(page, 'Shirts').click();
    await page.evaluate(() => location.assign('#care'));
    for (const address of ['/category/shirts#care', '/category/shirts', '/']) {
      await eventually(() => new URL(page.url()).href.endsWith(address)).toBe(true);
      await eventually(() => page.evaluate(() => history.state?.theirs)).toBe(1);
      if (address !== '/') await back(page);
    }
  });

  test.each([false, true])('a guarded link resumes after sign-in (reload: %s)', async (reloads) => {
    const page = await visitReleasedShop('/orders/2');
    await expectShown(page, '/', 'Shop', 'Sign in');
    if (reloads) await page.reload();
    await signIn(page);
    await expectShown(page, '/orders/2', 'Order 2');
    for (const shown of [
      ['/orders', 'Orders'],
      ['/account', 'Account'],
      ['/', 'Shop'],
    ]) {
      await back(page);
      await expectShown(page, ...shown);
    }
  });

  test('history is guarded too', async () => {
    const page = await visitReleasedShop('/account');
    await link(page, 'Your orders').click();
    await signIn(page);
    await expectShown(page, '/orders', 'Orders');
    await back(page);
    await button(page, 'Sign out').click();
    await forward(page);
    await expectShown(page, '/account', 'Account', 'Sign in');
    await signIn(page);
    await expectShown(page, '/orders', 'Orders');
  });

  test('quick repeated Back lands where slow Back would', async () => {
    const page = await visitReleasedShop(`${PRODUCT}/review`);
    await expectShown(page, `${PRODUCT}/review`, 'Clay tee', 'Write a review');
    await page.evaluate(() => {
      let left = 3;
      addEventListener('popstate', () => --left > 0 && history.back());
      history.back();
    });
    await expectShown(page, '/', 'Shop');
    await page.evaluate(() => history.go(2));
    await expectShown(page, PRODUCT, 'Clay tee');
    // The second press comes before the browser has followed the first.
    await button(page, 'Back').evaluate((element) => [element.click(), element.click()]);
    await expectShown(page, '/', 'Shop');
    await forward(page);
    await expectShown(page, '/category/shirts', 'Shirts');
  });

  test('the fragment and unknown query keys stay with their entry', async () => {
    const page = await visitReleasedShop('/category/shirts?utm_source=a%20b&sort=price-low#top');
    await expectShown(page, '/category/shirts?sort=price-low&utm_source=a%20b#top', 'Shirts');
    await link(page, 'Newest').click();
    await link(page, 'Clay tee').click();
    await expectShown(page, PRODUCT, 'Clay tee');
    await back(page);
    await expectShown(page, '/category/shirts?utm_source=a%20b#top', 'Shirts');
    await back(page);
    await expectShown(page, '/', 'Shop');
  });

  test('a jump to a fragment is no navigation', async () => {
    const page = await visitReleasedShop(PRODUCT);
    await expectShown(page, PRODUCT, 'Clay tee');
    await page.evaluate(() => location.assign('#care'));
    await expectShown(page, `${PRODUCT}#care`, 'Clay tee');
    await button(page, 'Back').click();
    await expectShown(page, '/category/shirts', 'Shirts');
    await back(page);
    await expectShown(page, '/', 'Shop');
  });

  test('an unknown address shows the not-found view, and keeps its entry', async () => {
    const page = await visitReleasedShop('/no/such?thing=1');
    await expectShown(page, '/no/such?thing=1', 'Page not found');
    await link(page, 'Back to the shop').click();
    await expectShown(page, '/', 'Shop');
    await back(page);
    await expectShown(page, '/no/such?thing=1', 'Page not found');
  });

  test("a link is a real anchor, and a modified click is the browser's", async () => {
    const page = await visitReleasedShop('/');
    const opened = page.context().waitForEvent('page');
    await link(page, 'Shirts').click({ modifiers: ['ControlOrMeta'] });
    const other = await opened;
    await eventually(() => other.url()).toContain('/category/shirts');
    await expectShown(page, '/', 'Shop');
  });
});
