import { expect, test } from 'vitest';
import {
  back,
  button,
  describeInBrowsers,
  eventually,
  expectShown,
  forward,
  link,
  settled,
} from '../support/browser/browser.ts';
import { visitGallery } from '../support/browser/gallery.ts';
import { PRODUCT, visitShop } from '../support/browser/shop.ts';
import { describeWith } from '../support/toolchain.ts';

const focused = (page) =>
  eventually(() =>
    page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent),
  );
const announced = (page) => eventually(() => page.locator('[aria-live]').textContent());
const control = (page, name: string) => eventually(() => page.evaluate(`controls.${name}`));

describeInBrowsers('a screen that arrives', () => {
  test('takes the focus under its title, and Back returns it to the link', async () => {
    const page = await visitShop('/category/shirts');
    await focused(page).toBe('Shirts');
    await link(page, 'Clay tee').click();
    await page.getByRole('group', { name: 'Clay tee' }).and(page.locator(':focus')).waitFor();
    await announced(page).toBe('');
    await settled(page);
    await page.goBack();
    await settled(page);
    await focused(page).toMatch(/^Clay tee\$/);
    await announced(page).toBe('Shirts');
    await page.goBack();
    await settled(page);
    await focused(page).toBe('Shop');
    await link(page, 'Account').press('Enter');
    await announced(page).toBe('Account');
  });
});

describeWith('chromium', 'the host', () => {
  test('takes a double click for one action', async () => {
    const page = await visitGallery('/messages/1', { props: { transitions: false } });
    await link(page, 'Next').dblclick({ delay: 60 });
    await expectShown(page, '/messages/2', 'Message');
    await button(page, 'Back').dblclick({ delay: 60 });
    await expectShown(page, '/messages/1', 'Message');

    const shop = await visitShop(PRODUCT);
    await button(shop, 'Size M').dblclick({ delay: 60 });
    await settled(shop);
    await expectShown(shop, PRODUCT, 'Clay tee', 'Choose a size');
  });

  test("draws a deep link's screen first, and no other tab's", async () => {
    const page = await visitGallery('/drafts');
    await link(page, 'Next').waitFor();
    expect(await page.evaluate(() => [...controls.rendered])).toEqual(['drafts']);
    expect(await page.locator('h1').allTextContents()).toEqual(['Drafts']);
  });

  test('does not push the current screen again', async () => {
    const page = await visitGallery('/compose');
    await link(page, 'Stay here').click();
    await back(page);
    await expectShown(page, '/', 'Inbox');
  });

  test.each([false, true])(
    'calls onNavigate once for each visit, at its address and title (development: %s)',
    async (isDevelopment) => {
      const page = await visitGallery('/messages/1', { isDevelopment });
      await button(page, 'Back').click();
      await expectShown(page, '/', 'Inbox');
      await forward(page);
      await expectShown(page, '/messages/1', 'Message');
      await page.evaluate(() => void router.present(SheetDestination.details()));
      await control(page, 'visits').toEqual([
        ',message,/messages/1,Message',
        'message,inbox,/,Inbox',
        'inbox,message,/messages/1,Message',
        'message,details,/details,Details',
      ]);
    },
  );

  test('calls onNavigate only once the router is ready', async () => {
    const page = await visitGallery('/drafts', { ready: false });
    await link(page, 'Next').waitFor();
    await page.evaluate(() => router.markReady());
    await control(page, 'visits').toEqual([',drafts,/drafts,Drafts']);
  });

  test.each([
    ['hovered', (it) => it.hover()],
    ['focused', (it) => it.focus()],
    ['touched', (it) => it.dispatchEvent('touchstart')],
  ])('preloads the data and the view of a Link that is %s', async (_, use) => {
    const page = await visitGallery('/compose', {}, { hasTouch: true });
    await link(page, 'See the report').waitFor();
    const chunk = page.waitForResponse(/assets\/report-/);
    await use(link(page, 'See the report'));
    await chunk;
    await control(page, 'preloaded').toEqual(['report']);
  });

  test('tells each view whether it is in front', async () => {
    const page = await visitGallery('/messages/1');
    const activity = () =>
      eventually(() =>
        page
          .locator('[data-active]')
          .evaluateAll((all) => all.map((it) => it.dataset.active).join()),
      );
    await activity().toBe('false,true');
    await page.evaluate(() => void router.present(SheetDestination.menu()));
    await activity().toBe('false,false,true');
    await page.evaluate(() => router.open('/drafts'));
    await activity().toBe('false,false,true');
    await link(page, 'Inbox').click();
    await activity().toBe('false,true,false');
  });

  test("keeps the path in the fragment under history='hash', and leaves the page's own", async () => {
    const page = await visitGallery('/app/index.html?key=1', { props: { history: 'hash' } });
    await expectShown(page, '/app/index.html?key=1#/', 'Inbox');
    expect(await link(page, 'Next').getAttribute('href')).toBe('/app/index.html?key=1#/messages/1');
    await link(page, 'Next').click();
    await page.reload();
    await expectShown(page, '/app/index.html?key=1#/messages/1', 'Message');
    await page.evaluate(() => location.assign('#/drafts'));
    await expectShown(page, '/app/index.html?key=1#/drafts', 'Drafts');
    await page.evaluate(() => location.assign('#/nowhere'));
    await expectShown(page, '/app/index.html?key=1#/nowhere', 'Page not found');
  });
});
