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
import { visitMail } from '../support/browser/mail.ts';
import { describeWith } from '../support/toolchain.ts';

describeWith('chromium', 'a list and its detail', () => {
  test('stand side by side, and a link in the list swaps the detail', async () => {
    const page = await visitMail();
    await page.getByText('Nothing chosen in inbox').waitFor();
    expect(await axeViolations(page)).toEqual([]);
    await link(page, 'Thread 1').click();
    await expectShown(page, '/inbox/1', 'Inbox', 'Thread');
    expect(await button(page, 'Back').count()).toBe(0);
    await link(page, 'Photo').click();
    await expectShown(page, '/inbox/1/attachments/a', 'Inbox', 'Attachment');
    await link(page, 'Thread 2').press('Enter');
    await expectShown(page, '/inbox/2', 'Inbox', 'Thread');
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.locator(':focus').textContent()).toBe('Thread 2');
    const list = await link(page, 'Thread 2').boundingBox();
    expect((await field(page, 'Reply').boundingBox()).x).toBeGreaterThan(list.x + 300);
    await back(page);
    await expectShown(page, '/', 'Inbox');
  });

  test('are one stack where narrow, and a resize loses nothing', async () => {
    const page = await visitMail('/inbox/1');
    await field(page, 'Search').fill('tax');
    await field(page, 'Reply').fill('Paid');
    await page.setViewportSize(PHONE);
    await expectShown(page, '/inbox/1', 'Thread');
    await button(page, 'Back').waitFor();
    expect(await axeViolations(page)).toEqual([]);
    await page.setViewportSize(DESKTOP);
    await expectShown(page, '/inbox/1', 'Inbox', 'Thread');
    expect(await field(page, 'Search').inputValue()).toBe('tax');
    expect(await page.locator(':focus').inputValue()).toBe('Paid');
  });
});

describeWith('chromium', 'a transition', () => {
  /** Gives what moves the screen or sheet in front, just after a call. */
  const movesAfter = (page, call: string) =>
    page.evaluate(`(async () => {
      ${call};
      await new Promise((resolve) => queueMicrotask(resolve));
      const moving = [...document.querySelectorAll('.navgen-screen:not(dialog *), .navgen-panel')].at(-1);
      const frames = moving.getAnimations().flatMap(({ effect }) => effect.getKeyframes());
      const moves = (name) => frames.some((frame) => /[1-9]/.test(frame[name] ?? ''));
      return ['opacity', 'transform', 'translate'].filter(moves).join();
    })()`);
  const click = (text: string) =>
    `[...document.querySelectorAll('a, button')].find((it) => it.textContent === '${text}').click()`;

  test.each([
    ['/settings', 'router.push(Route.about())', ''],
    ['/settings', 'router.push(Route.licences())', 'opacity'],
    ['/settings', 'router.push(Route.storage())', 'translate'],
    ['/inbox/1', click('Photo'), 'opacity,transform'],
    ['/inbox/1', "router.push(Route.attachment({ id: 1, name: 'a' }))", 'translate'],
    ['/', 'router.present(SheetDestination.camera())', ''],
    ['/', 'router.present(SheetDestination.tip())', 'opacity'],
    ['/', 'router.present(SheetDestination.sent())', 'translate'],
    ['/', click('Compose'), 'opacity,transform'],
  ])('from %s by %s moves "%s", both ways', async (address, call, moves) => {
    const page = await visitMail(address, { viewport: PHONE });
    await settled(page);
    expect(await movesAfter(page, call)).toBe(moves);
    await settled(page);
    const undo = address === '/' ? 'router.dismiss()' : 'router.pop()';
    expect(await movesAfter(page, undo)).toBe(moves);
    await settled(page);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    expect(await movesAfter(page, call)).toBe('');
  });
});

describeWith('chromium', 'tabs that change', () => {
  test('show a badge, and tell of a tap at the root', async () => {
    const page = await visitMail('/inbox/1', { viewport: PHONE });
    await eventually(() => page.locator('nav a').allTextContents()).toEqual([
      'Inbox 3',
      'Contacts',
      'Settings',
    ]);
    await link(page, 'Inbox 3').click();
    await expectShown(page, '/', 'Inbox');
    expect(await page.evaluate(() => reselected)).toEqual([]);
    await link(page, 'Inbox 3').press('Enter');
    expect(await page.evaluate(() => reselected)).toEqual(['inbox']);
  });

  test('a hidden one gives way and keeps its stack, and Back gets past it', async () => {
    const page = await visitMail('/', { viewport: PHONE });
    await page.evaluate(() => router.open('/settings/about'));
    await page.evaluate(() => setHidden('settings'));
    await expectShown(page, '/', 'Inbox');
    expect(await link(page, 'Settings').count()).toBe(0);
    for (const index of [1, 0]) {
      await back(page);
      await eventually(() => page.evaluate(() => history.state.navgen.index)).toBe(index);
      await expectShown(page, '/', 'Inbox');
    }
    await page.evaluate(() => setHidden(undefined));
    await link(page, 'Settings').click();
    await expectShown(page, '/settings/about', 'About');
  });
});

describeWith('chromium', 'with the first tab hidden from the start', () => {
  const prepare = (page) => page.addInitScript(() => sessionStorage.setItem('hidden', 'inbox'));

  test.each([
    ['/', '/contacts', 'Contacts', 0],
    ['/contacts/sam', '/contacts/sam', 'Contact', 1],
    ['/inbox/1', '/contacts', 'Contacts', 0],
    ['/news/story', '/news/story', 'Story', 2],
  ])('%s shows %s, with no entry for that tab', async (given, address, title, index) => {
    const page = await visitMail(given, { viewport: PHONE, prepare });
    await expectShown(page, address, title);
    expect(await page.evaluate(() => history.state.navgen.index)).toBe(index);
  });

  test('a link that pushes still opens above its parents', async () => {
    const page = await visitMail('/settings/help', { viewport: PHONE, prepare });
    await button(page, 'Back').click();
    await expectShown(page, '/settings', 'Settings');
  });

  test('a link that a guard refuses shows the fallback, and goes on afterwards', async () => {
    const page = await visitMail('/offers', { viewport: PHONE, prepare });
    await expectShown(page, '/plans', 'Plans');
    await page.evaluate(() => {
      sessionStorage.setItem('subscribed', 'yes');
      router.recheck();
    });
    await expectShown(page, '/offers', 'Offers');
    await back(page);
    await expectShown(page, '/contacts', 'Contacts');
  });
});

describeWith('chromium', 'a route that has no tab', () => {
  test('is shown if the first tab is hidden just as the router gets ready', async () => {
    const prepare = (page) => page.addInitScript(() => sessionStorage.setItem('late', 'yes'));
    const page = await visitMail('/news', { viewport: PHONE, prepare });
    await page.waitForFunction(() => 'setHidden' in window);
    await page.evaluate(() => {
      setHidden('inbox');
      router.markReady();
    });
    await expectShown(page, '/news', 'News');
    expect(await page.evaluate(() => router.state.stacks.inbox)).toEqual([]);
    await back(page);
    await expectShown(page, '/contacts', 'Contacts');
  });

  test('stays in a tab that is hidden after the user has seen it', async () => {
    const page = await visitMail('/news', { viewport: PHONE });
    await expectShown(page, '/news', 'News');
    await page.evaluate(() => setHidden('inbox'));
    await expectShown(page, '/contacts', 'Contacts');
    expect(await page.evaluate(() => router.state.stacks.inbox.length)).toBe(1);
  });
});

describeWith('chromium', 'history brings back', () => {
  test('no destination that keep refuses', async () => {
    const page = await visitMail('/inbox/1/attachments/a', { viewport: PHONE });
    await expectShown(page, '/inbox/1/attachments/a', 'Attachment');
    await page.evaluate(() => sessionStorage.setItem('deleted', '1'));
    await page.reload();
    await expectShown(page, '/', 'Inbox');
  });

  test('none with restore: false after a reload, though a link opens it', async () => {
    const page = await visitMail('/settings/payment', { viewport: PHONE });
    await expectShown(page, '/settings/payment', 'Payment');
    await page.reload();
    await expectShown(page, '/settings/storage', 'Storage');
    await page.evaluate(() => router.open('/contacts/sam'));
    await expectShown(page, '/contacts/sam', 'Contact');
    await back(page);
    await expectShown(page, '/settings/storage', 'Storage');
  });
});
