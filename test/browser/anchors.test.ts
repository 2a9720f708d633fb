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
  topScreen,
} from '../support/browser/browser.ts';
import { visitGallery } from '../support/browser/gallery.ts';

const scrollOf = (page) => eventually(() => topScreen(page).evaluate((it) => it.scrollTop));

async function scrollTo(page, top: number) {
  await topScreen(page).getByText('End of manual').waitFor();
  await topScreen(page).evaluate((it, top) => it.scrollTo(0, top), top);
}

/** Waits until the text is in the window, below the header, in the screen in front. */
const expectInView = (page, text: string) =>
  eventually(async () => {
    const { y } = await topScreen(page).getByText(text, { exact: true }).boundingBox();
    return y > 50 && y < 720;
  }).toBe(true);

describeInBrowsers('anchors', () => {
  test.each([
    ['/manual/1#end', {}],
    ['/#/manual/1#end', { history: 'hash' }],
  ])('%s scrolls once its view and its text have loaded', async (address, props) => {
    const page = await visitGallery(address, { props });
    await expectInView(page, 'End of manual 1');
    await expectShown(page, address, 'Manual');
    expect(await page.locator(':focus').textContent()).toBe('End of manual 1');
    await link(page, 'To the top').click();
    await scrollOf(page).toBe(0);
  });

  test.each([
    ['Plain anchor', '', {}],
    ['Own end', '', {}],
    ['Plain anchor', '/#', { history: 'hash' }],
    ['Own end', '/#', { history: 'hash' }],
  ])('"%s" jumps in the top screen below "%s", and Back returns', async (name, start, props) => {
    const page = await visitGallery(`${start}/manual/1`, { props });
    await link(page, 'Next start').click();
    await expectShown(page, `${start}/manual/2`, 'Manual');
    // Playwright's own click may scroll a little first.
    await link(page, name).evaluate((it) => it.click());
    await expectShown(page, `${start}/manual/2#end`, 'Manual');
    await expectInView(page, 'End of manual 2');
    await back(page);
    await expectShown(page, `${start}/manual/2`, 'Manual');
    await scrollOf(page).toBe(0);
    await forward(page);
    await expectInView(page, 'End of manual 2');
    await button(page, 'Back').click();
    await expectShown(page, `${start}/manual/1`, 'Manual');
    await scrollOf(page).toBe(0);
  });

  test.each([
    ['', {}],
    ['/#', { history: 'hash' }],
  ])("a script's jump below '%s' is undone by Back too", async (start, props) => {
    const page = await visitGallery(`${start}/manual/1`, { props });
    await scrollTo(page, 300);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    await page.evaluate(() => location.assign('#end'));
    await expectShown(page, `${start}/manual/1#end`, 'Manual');
    await expectInView(page, 'End of manual 1');
    await back(page);
    await scrollOf(page).toBe(300);
  });

  test("a Link's fragment and router.open's reach the new screen, with one entry", async () => {
    const page = await visitGallery('/manual/1');
    expect(await link(page, 'Next middle').getAttribute('href')).toBe('/manual/2#the%20middle');
    await link(page, 'Next middle').click();
    await expectShown(page, '/manual/2#the%20middle', 'Manual');
    await expectInView(page, 'Line 61');
    await back(page);
    await expectShown(page, '/manual/1', 'Manual');
    await page.evaluate(() => router.open('/manual/5#end'));
    await expectShown(page, '/manual/5#end', 'Manual');
    await expectInView(page, 'End of manual 5');
    await page.evaluate(() => router.replace(Route.manual({ id: 6 })));
    await expectShown(page, '/manual/6', 'Manual');
  });

  test('a screen that is replaced takes the entries of its jumps with it', async () => {
    const page = await visitGallery('/manual/1');
    await link(page, 'Own end').click();
    await page.evaluate(() => router.replace(Route.manual({ id: 2 })));
    await expectShown(page, '/manual/2', 'Manual');
    await back(page);
    await expectShown(page, '/', 'Inbox');
  });

  test.each([false, true])('an anchor waits for a guard (reload: %s)', async (reloads) => {
    const page = await visitGallery('/team/rules#end', { answers: { member: false } });
    await expectShown(page, '/', 'Join');
    if (reloads) await page.reload();
    await expectShown(page, '/', 'Join');
    await page.evaluate(() => [Object.assign(answers, { member: true }), router.recheck()]);
    await expectShown(page, '/team/rules#end', 'Rules');
    await expectInView(page, 'End of manual 0');
  });

  test("a screen that takes another's place gets one entry with its anchor", async () => {
    const page = await visitGallery('/manual/1');
    await page.evaluate(() => router.open('/manual/2#end'));
    await expectShown(page, '/manual/2#end', 'Manual');
    await back(page);
    await expectShown(page, '/', 'Inbox');
  });

  test('with history off, a fragment still scrolls', async () => {
    const page = await visitGallery('/', { props: { history: false } });
    await page.evaluate(() => router.open('/manual/1#end'));
    await expectInView(page, 'End of manual 1');
    await expectShown(page, '/', 'Manual');
  });
});

describeInBrowsers('scroll', () => {
  test('returns after a reload, in covered screens too, and wins over an anchor', async () => {
    const page = await visitGallery('/manual/1');
    await scrollTo(page, 400);
    await page.evaluate(() => router.push(Route.manual({ id: 2 })));
    await link(page, 'Own end').click();
    await expectInView(page, 'End of manual 2');
    await scrollTo(page, 900);
    await page.reload();
    await scrollOf(page).toBe(900);
    await button(page, 'Back').click();
    await expectShown(page, '/manual/1', 'Manual');
    await scrollOf(page).toBe(400);
  });

  test('returns on Forward, and a new visit starts at the top', async () => {
    const page = await visitGallery('/manual/1');
    await scrollTo(page, 700);
    for (const leave of [() => back(page), () => button(page, 'Back').dispatchEvent('click')]) {
      await leave();
      await expectShown(page, '/', 'Inbox');
      await settled(page);
      await forward(page);
      await expectShown(page, '/manual/1', 'Manual');
      await scrollOf(page).toBe(700);
    }
    await back(page);
    await expectShown(page, '/', 'Inbox');
    await settled(page);
    await page.evaluate(() => router.push(Route.manual({ id: 1 })));
    await topScreen(page).getByText('End of manual').waitFor();
    await scrollOf(page).toBe(0);
  });
});
