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
} from '../support/browser/browser.ts';
import { renderGallery, visitGallery } from '../support/browser/gallery.ts';
import { describeWith } from '../support/toolchain.ts';

test('the host renders on a server, with its styles, its lazy views and real links', async () => {
  const html = (await renderGallery('/messages/7')).replaceAll('<!-- -->', '');
  expect(html).toContain('<title>Message</title>');
  expect(html).toContain('.navgen-sheet > .navgen-panel {');
  expect(html).toMatch(/inert="".*Note 0 in inbox.*Note 7 in inbox\. <a href="\/messages\/8">/s);
  expect(await renderGallery('/details')).toMatch(/<dialog [^>]*aria-label="Details"/);
});

describeWith('chromium', "the host's options", () => {
  test("a server's page is hydrated, not drawn again", async () => {
    const page = await visitGallery('/details', { fromServer: true });
    await page.locator('dialog[open]').waitFor();
    expect(await page.evaluate(() => [drawn.isConnected, router.state.sheets[0].key])).toEqual([
      true,
      1,
    ]);
    await back(page);
    await link(page, 'Next').click();
    await expectShown(page, '/messages/1', 'Message');
    expect(await page.title()).toBe('Message');
  });

  test.each([
    ['tabs', 'bottom', 'top'],
    ['sidebar', 'bottom', 'side'],
    ['split', 'side', 'side'],
  ])(
    'the layout "%s" has its bar at the %s, and where wide at the %s',
    async (layout, ...places) => {
      const page = await visitGallery('/', { layout });
      for (const [index, viewport] of [PHONE, DESKTOP].entries()) {
        await page.setViewportSize(viewport);
        const { y, height } = await page.getByRole('navigation').boundingBox();
        expect(height === viewport.height ? 'side' : y > 0 ? 'bottom' : 'top').toBe(places[index]);
        expect(await axeViolations(page)).toEqual([]);
      }
    },
  );

  test('a base path is in every address, and ends at a segment', async () => {
    const props = { basePath: '/my app/' };
    const page = await visitGallery('/my%20app/messages/1', { props });
    expect(await link(page, 'Next').getAttribute('href')).toBe('/my%20app/messages/2');
    await back(page);
    await expectShown(page, '/my%20app/', 'Inbox');
    await expectShown(await visitGallery('/my%20apps', { props }), '/my%20apps', 'Page not found');
  });

  test('with history off, the address and the title are left alone', async () => {
    const page = await visitGallery('/elsewhere', { props: { history: false } });
    await link(page, 'Next').click();
    await expectShown(page, '/elsewhere', 'Message');
    expect(await page.evaluate(() => [history.state, document.title])).toEqual([null, 'Gallery']);
  });

  test.each([
    [true, true, true],
    [true, false, false],
    [false, true, false],
  ])(
    'with transitions %s and animated %s, a push moves: %s',
    async (transitions, animated, moves) => {
      const page = await visitGallery('/', { props: { transitions } });
      await settled(page);
      const running = await page.evaluate(async (animated) => {
        router.push(Route.message({ id: 1 }), { animated });
        await undefined;
        return document.getAnimations().length;
      }, animated);
      expect(running > 0).toBe(moves);
    },
  );

  test('the header and the tab bar can be replaced', async () => {
    const page = await visitGallery('/messages/1', { props: { ownBars: true } });
    await button(page, 'Message (route)').click();
    await button(page, 'Inbox (route)').waitFor();
    await button(page, 'drafts').click();
    await expectShown(page, '/drafts');
    expect(await page.getByRole('button', { pressed: true }).textContent()).toBe('drafts');
  });

  test('autoFocus works in a sheet over a sheet, and a dialog form closes it', async () => {
    const page = await visitGallery('/details');
    await link(page, 'Next').last().focus();
    await page.evaluate(() => void router.present(SheetDestination.rename()));
    await field(page, 'New name').and(page.locator(':focus')).waitFor();
    await page.keyboard.press('Enter');
    await expectShown(page, '/details', 'Inbox', 'Details');
    await eventually(() => page.locator('dialog :focus').textContent()).toBe('Next');
  });

  test('an overlay at the top is dragged away upwards', async () => {
    const page = await visitGallery('/');
    await page.evaluate(() => void router.present(SheetDestination.toast()));
    await page.getByRole('dialog').getByText('Note').waitFor();
    await settled(page);
    const { x, y } = await page.locator('.navgen-grabber').boundingBox();
    await page.mouse.move(x + 20, y + 10);
    await page.mouse.down();
    await page.mouse.move(x + 20, 0, { steps: 3 });
    await page.mouse.up();
    await expectShown(page, '/', 'Inbox');
  });
});
