import { expect, test } from 'vitest';
import { DESKTOP, eventually } from '../../support/browser/browser.ts';
import {
  expectFocused,
  expectRoutes,
  forReactNavigation,
  nativeApp,
} from '../../support/react-navigation.ts';
import { describeWith } from '../../support/toolchain.ts';

const PRODUCT = '/category/shoes/product/7';
const BROWSING = 'Tabs browseTab home category product';

const visitShop = nativeApp(forReactNavigation('released/shop/navgen.yaml'));
const visitRootless = nativeApp(forReactNavigation('router/apps/rootless.yaml', ', lazy: true'));
const close = (page) => page.getByRole('button', { name: 'Close' }).last();

describeWith('chromium', 'the ready navigator', () => {
  test('a deep link opens its tab, with its parents beneath', async () => {
    const page = await visitShop(PRODUCT);
    await expectRoutes(page, PRODUCT, BROWSING);
    await expectFocused(page, 'product{"id":7,"slug":"shoes"}');
    await page.getByRole('link', { name: /back/i }).last().click();
    await expectRoutes(page, '/category/shoes', 'Tabs browseTab home category');
    await expectFocused(page, 'category{"sort":"newest","slug":"shoes"}');
  });

  test("a link to a tab's root gives it the params, and each tab is a link", async () => {
    const page = await visitShop('/search?q=red%20hat');
    await expectRoutes(page, '/search?q=red%20hat', 'Tabs searchTab search');
    await expectFocused(page, 'search{"q":"red hat"}');
    const account = page.getByRole('tab', { name: 'Account' });
    expect(await account.getAttribute('href')).toBe('/account');
    await account.click();
    await expectRoutes(page, '/account', 'Tabs accountTab account');
  });

  test('navigate fills in defaults, and the state turns into the path', async () => {
    const page = await visitShop('/');
    await expectFocused(page, 'home{}');
    await page.evaluate(() => navigation.navigate('category', { slug: 'a/b' }));
    await expectRoutes(page, '/category/a%2Fb', 'Tabs browseTab home category');
    await expectFocused(page, 'category{"sort":"newest","slug":"a/b"}');
    await page.evaluate(() => navigation.setParams({ sort: 'price-low' }));
    await expectRoutes(page, '/category/a%2Fb?sort=price-low', 'Tabs browseTab home category');
    await page.evaluate(() => history.back());
    await expectRoutes(page, '/', 'Tabs browseTab home');
  });

  test('a sheet opens as a modal over its parents, and closes', async () => {
    const page = await visitShop(`${PRODUCT}/review`);
    await expectRoutes(page, `${PRODUCT}/review`, `${BROWSING} review`);
    await close(page).click();
    await expectRoutes(page, PRODUCT, BROWSING);
    await page.evaluate(() => navigation.navigate('bag'));
    await eventually(() => page.evaluate(() => container.getCurrentOptions())).toMatchObject({
      title: 'Your bag',
      presentation: 'formSheet',
      sheetAllowedDetents: [0.5, 1],
      gestureEnabled: true,
    });
  });

  test('an overlay shows what is beneath it, and closes by its backdrop only if it may', async () => {
    const page = await visitShop(PRODUCT);
    await expectRoutes(page, PRODUCT, BROWSING);
    await page.evaluate(() => navigation.navigate('sizePicker', { selected: 'M' }));
    await expectFocused(page, 'sizePicker{"selected":"M"}');
    expect(await page.getByText('product{').isVisible()).toBe(true);
    await close(page).click({ position: { x: 20, y: 200 } });
    await expectRoutes(page, PRODUCT, BROWSING);

    await page.evaluate(() => navigation.navigate('confirmDiscard'));
    await expectFocused(page, 'confirmDiscard{}');
    expect(await close(page).count()).toBe(0);
    await page.evaluate(() => navigation.goBack());
    await expectRoutes(page, PRODUCT, BROWSING);
  });

  test('a route is pushed inside a sheet with a stack, and over one without', async () => {
    const page = await visitShop('/bag');
    await expectFocused(page, 'bag{}');
    await page.evaluate(() => navigation.navigate('search'));
    await expectRoutes(page, '/search', 'Tabs browseTab home bag search');
    await page.evaluate(() => navigation.navigate('signIn'));
    await expectFocused(page, 'signIn{}');
    await page.evaluate(() => navigation.navigate('account'));
    await expectRoutes(
      page,
      '/account',
      'Tabs browseTab home bag search signIn signIn/root account',
    );
  });

  test('a link in a running app closes the sheets, and keeps the other tabs', async () => {
    const page = await visitShop('/search');
    await page.getByRole('textbox', { name: 'search' }).fill('typed');
    await page.evaluate(() => linkTo('/bag'));
    await expectRoutes(page, '/bag', 'Tabs searchTab search bag');
    await page.evaluate(() => linkTo('/c/shoes/p/7'));
    await expectRoutes(page, PRODUCT, BROWSING);
    await page.getByRole('tab', { name: 'Search' }).click();
    expect(await page.getByRole('textbox', { name: 'search' }).inputValue()).toBe('typed');
    await page.getByRole('tab', { name: 'Browse' }).click();
    await expectRoutes(page, PRODUCT, BROWSING);
  });

  test('a sidebar is at the side only of a wide window', async () => {
    const page = await visitShop('/', { viewport: DESKTOP });
    const top = async () => (await page.getByRole('tab', { name: 'Account' }).boundingBox())?.y;
    await eventually(top).toBeLessThan(300);
    await page.setViewportSize({ width: 390, height: 780 });
    await eventually(top).toBeGreaterThan(700);
  });

  test("with no tabs and no root route, lazy views go above the app's own view", async () => {
    const page = await visitRootless('/about');
    await expectRoutes(page, '/about', 'Root about');
    await page.getByText('about{}').waitFor();
    await page.evaluate(() => navigation.goBack());
    await expectFocused(page, 'own root');
  });
});
