import { expect, test } from 'vitest';
import { back, DESKTOP, eventually, PHONE } from '../../support/browser/browser.ts';
import {
  expectFocused,
  expectResults,
  expectRoutes,
  forReactNavigation,
  nativeApp,
} from '../../support/react-navigation.ts';
import { describeWith } from '../../support/toolchain.ts';

const visitMail = nativeApp(forReactNavigation('presentation/navgen.yaml'));
const visitTabless =
  nativeApp(`targets: { typescript: { output: navigation, ui: react-navigation } }
routes:
  home: /
  notes: { path: /notes, parent: home }
  note: { path: /notes/:id, parent: notes, detail: true }
sheets:
  share: /share
  peek: { style: overlay, position: center, transition: zoom }`);

const visitTabs = nativeApp(`targets: { typescript: { output: navigation, ui: react-navigation } }
tabs: { feed: { root: feed }, shop: { root: shop }, people: { root: people } }
routes:
  feed: /
  post: { path: /posts/:id, parent: feed, open: push }
  shop: /shop
  people: /people
  person: { path: /people/:handle, parent: people, open: push }
  help: { path: /help, open: push }
sheets:
  share:
  ask: { style: alert, buttons: { ok: OK } }`);

const INBOX = 'Tabs inboxTab inbox';
const WIDE = { viewport: DESKTOP };

const use = (page, name: string) => page.getByRole('button', { name: `Use ${name}`, exact: true });
const input = (page, name: string) => page.getByRole('textbox', { name, exact: true });
const tab = (page, name: string) => page.getByRole('tab', { name });
const backLink = (page) => page.getByRole('link', { name: /back/i });
const animation = (page) => page.evaluate(() => container.getCurrentOptions().animation);

async function atInbox(options = {}) {
  const page = await visitMail('/', options);
  await expectRoutes(page, '/', INBOX);
  return page;
}

/** Presents a sheet, and gives its card's first and last visible boxes. */
async function entranceOf(page, name: string) {
  await page.evaluate((name) => {
    window.boxes = [];
    new MutationObserver(() => {
      const card = document.querySelector('[role=dialog]');
      if (card && getComputedStyle(card).opacity > 0)
        boxes.push(card.getBoundingClientRect().toJSON());
    }).observe(document.body, { subtree: true, childList: true, attributes: true });
    // Each frame is 10 ms, however busy the machine is.
    let now = Date.now();
    Date.now = () => now;
    const tick = () => {
      now += 10;
      requestAnimationFrame(tick);
    };
    tick();
    window.onUse = () => present(name);
  }, name);
  await page.getByRole('button', { name: /^Use/ }).click();
  await page.getByRole('dialog').waitFor();
  await page.evaluate(
    () =>
      new Promise((done) => {
        const end = Date.now() + 400;
        const wait = () => (Date.now() > end ? done() : requestAnimationFrame(wait));
        wait();
      }),
  );
  return page.evaluate(() => [boxes[0], boxes.at(-1)]);
}

describeWith('chromium', 'list and detail in the ready navigator', () => {
  test('the columns stand side by side, and a resize loses nothing', async () => {
    const page = await atInbox(WIDE);
    await page.evaluate(() => setProps({ detailPlaceholder: (list) => text(`No ${list.name}`) }));
    await page.getByText('No inbox').waitFor();
    await input(page, 'inbox').fill('list');
    await page.evaluate(() => router.showDetail(Route.thread({ id: 1 })));
    await expectRoutes(page, '/inbox/1', `${INBOX} thread`);
    await input(page, 'thread').fill('detail');
    const list = await input(page, 'inbox').boundingBox();
    expect((await input(page, 'thread').boundingBox()).x).toBeGreaterThan(list.x + list.width);
    expect(await backLink(page).count()).toBe(0);

    await page.setViewportSize(PHONE);
    await backLink(page).waitFor();
    expect(await input(page, 'inbox').count()).toBe(0);
    await page.setViewportSize(DESKTOP);
    expect(await input(page, 'inbox').inputValue()).toBe('list');
    expect(await input(page, 'thread').inputValue()).toBe('detail');

    await page.setViewportSize(PHONE);
    await backLink(page).click();
    await expectRoutes(page, '/', INBOX);
    expect(await input(page, 'inbox').inputValue()).toBe('list');
    expect(await page.getByText('No inbox').count()).toBe(0);
  });

  test('navigating from the list replaces the detail, and from the detail pushes', async () => {
    const page = await visitMail('/inbox/1', WIDE);
    await page.evaluate(() => {
      window.onUse = (name, _, navigation) =>
        name === 'inbox'
          ? navigation.navigate('thread', { id: 2 })
          : navigation.navigate('attachment', { id: 1, name: 'a' });
    });
    await use(page, 'thread').click();
    await expectRoutes(page, '/inbox/1/attachments/a', `${INBOX} thread attachment`);
    await use(page, 'inbox').press('Enter');
    await expectRoutes(page, '/inbox/2', `${INBOX} thread`);
    await input(page, 'thread').fill('kept');
    await use(page, 'inbox').click();
    expect(await input(page, 'thread').inputValue()).toBe('kept');
  });

  test('showDetail closes a stackless sheet, and Back undoes it', async () => {
    const page = await atInbox(WIDE);
    await page.evaluate(() => router.showDetail(Route.thread({ id: 1 })));
    await expectRoutes(page, '/inbox/1', `${INBOX} thread`);
    await back(page);
    await expectRoutes(page, '/', INBOX);
    await page.evaluate(() => {
      router.showDetail(Route.thread({ id: 1 }));
      present('camera');
      router.showDetail(Route.thread({ id: 2 }));
    });
    await expectRoutes(page, '/inbox/2', `${INBOX} thread`);
    await expectResults(page, 'camera:none');
  });

  test("with no tabs, a sheet covers both columns, and the list's Back closes both", async () => {
    const page = await visitTabless('/notes/a', WIDE);
    await input(page, 'note').fill('kept');
    expect(await input(page, 'notes').isVisible()).toBe(true);
    await page.evaluate(() => present('share'));
    await expectFocused(page, 'share{}');
    expect(await page.getByRole('textbox').count()).toBe(1);
    await page.getByRole('button', { name: 'Close' }).click();
    expect(await input(page, 'note').inputValue()).toBe('kept');
    await backLink(page).click();
    await expectRoutes(page, '/', 'home');
    await eventually(async () => (await input(page, 'home').boundingBox()).width).toBeGreaterThan(
      1000,
    );
  });
});

describeWith('chromium', 'popovers and transitions in the ready navigator', () => {
  const card = (page) => page.getByRole('dialog', { name: 'Filter' }).boundingBox();

  test('a popover is beneath what was used, and at the bottom of a narrow window', async () => {
    const page = await atInbox(WIDE);
    await page.evaluate(() => Object.assign(window, { onUse: () => present('filter') }));
    const source = await use(page, 'inbox').boundingBox();
    await use(page, 'inbox').press('Enter');
    await eventually(async () => (await card(page)).y).toBeCloseTo(source.y + source.height + 8, 0);
    const { x, width } = await card(page);
    expect(Math.abs(x + width / 2 - (source.x + source.width / 2))).toBeLessThan(1);

    await page.keyboard.press('Tab');
    await page.keyboard.type('kept');
    await page.setViewportSize(PHONE);
    await eventually(() => card(page).then(({ y, height }) => y + height)).toBe(PHONE.height - 12);
    expect(await input(page, 'filter').inputValue()).toBe('kept');
    await page.keyboard.press('Escape');
    await expectResults(page, 'filter:none');
    await eventually(() => page.evaluate(() => document.activeElement.textContent)).toBe(
      'Use inbox',
    );
  });

  test.each(['filter', 'tip'])('Tab goes round inside the card %s', async (name) => {
    const page = await atInbox(WIDE);
    await page.evaluate((name) => Object.assign(window, { onUse: () => present(name) }), name);
    await use(page, 'inbox').press('Enter');
    const focused = () =>
      page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
    await page.locator('[role=dialog]:focus').waitFor();
    const visited = [];
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab']) {
      await page.keyboard.press(key);
      visited.push(await focused());
    }
    expect(visited).toEqual([name, `Use ${name}`, 'Close', name, 'Close', `Use ${name}`]);
    await page.keyboard.press('Escape');
    await expectResults(page, `${name}:none`);
    await eventually(focused).toBe('Use inbox');
    await page.keyboard.press('Shift+Tab');
    expect(await focused()).toBe('inbox');
  });

  test('a popover stays in the window, and with no source is centred', async () => {
    const page = await atInbox(WIDE);
    await page.evaluate(() => present('filter'));
    await eventually(() => card(page).then(({ x, width }) => x + width / 2)).toBe(600);
    await page.mouse.click(5, 5);
    await expectResults(page, 'filter:none');
    await page.evaluate(() => {
      const current = { measureInWindow: (done) => done(1180, 700, 20, 20) };
      present('filter', undefined, { source: { current } });
    });
    const corner = ({ x, y, width, height }) => [x + width, y + height];
    await eventually(() => card(page).then(corner)).toEqual([1188, 692]);
  });

  test("a transition is the native stack's animation, unless motion is reduced", async () => {
    const page = await visitMail('/settings/licences');
    await expectFocused(page, 'licences{}');
    expect(await animation(page)).toBe('fade');
    await page.evaluate(() => navigation.navigate('storage'));
    await eventually(() => animation(page)).toBe('slide_from_right');
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await eventually(() => animation(page)).toBe('none');
    await page.evaluate(() => navigation.navigate('signIn'));
    await expectFocused(page, 'signIn{}');
    expect(await animation(page)).toBeUndefined();
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await page.evaluate(() => present('tip', undefined, { animated: false }));
    await eventually(() => animation(page)).toBe('none');
  });

  test('an overlay slides in from its edge, unless motion is reduced', async () => {
    const [first, last] = await entranceOf(await atInbox(), 'sent');
    expect([first.y < 0, last.y]).toEqual([true, 12]);
    const [still] = await entranceOf(await atInbox({ reducedMotion: 'reduce' }), 'sent');
    expect(still.y).toBe(12);
  });

  test('an overlay zooms out of what was used', async () => {
    const page = await visitTabless('/');
    await expectFocused(page, 'home{}');
    const [first, last] = await entranceOf(page, 'peek');
    expect(first.width).toBeLessThan(last.width / 2);
    expect(first.y).toBeLessThan(last.y - 100);
  });
});

describeWith('chromium', 'links, saved state and tabs in the ready navigator', () => {
  test('a link with open: push keeps what the user was doing, once the app runs', async () => {
    const page = await visitMail('/contacts/sam');
    await expectRoutes(page, '/contacts/sam', 'Tabs contactsTab contacts contact');
    await page.evaluate(() => linkTo('/settings/about'));
    await input(page, 'about').fill('kept');
    await page.evaluate(() => linkTo('/contacts/kim'));
    await page.evaluate(() => linkTo('/contacts/kim'));
    await expectRoutes(page, '/contacts/kim', 'Tabs settingsTab settings about contact');
    await back(page);
    expect(await input(page, 'about').inputValue()).toBe('kept');

    await page.evaluate(() => present('compose'));
    await expectFocused(page, 'compose{}');
    await page.evaluate(() => present('camera'));
    await page.evaluate(() => linkTo('/contacts/kim'));
    const routes = 'Tabs settingsTab settings about compose compose/root contact';
    await expectRoutes(page, '/contacts/kim', routes);
    await expectResults(page, 'camera:none');
  });

  test('a link that is offered to the focused stack first opens in the same way', async () => {
    const page = await visitMail('/contacts/sam');
    // Early versions of React Navigation 7 give the action no target.
    const open = (path: string) =>
      page.evaluate(
        (path) => container.dispatch(linking.getActionFromState(linking.getStateFromPath(path))),
        path,
      );
    await expectFocused(page, 'contact{"handle":"sam"}');
    await open('/contacts/sam');
    await page.evaluate(() => present('compose'));
    await expectFocused(page, 'compose{}');
    await open('/contacts/kim');
    await open('/contacts/kim');
    const routes = 'Tabs contactsTab contacts contact compose compose/root contact';
    await expectRoutes(page, '/contacts/kim', routes);
  });

  test('a saved state ends before what is never saved, or is not kept', async () => {
    const page = await visitMail('/inbox/1/attachments/a');
    await expectFocused(page, 'attachment{"id":1,"name":"a"}');
    await page.evaluate(() => pass('signedIn'));
    await page.evaluate(() => {
      const params = { screen: 'payment', initial: false };
      navigation.navigate('Tabs', { screen: 'settingsTab', params });
    });
    await expectFocused(page, 'payment{}');
    await page.evaluate(() => present('tip'));
    await expectFocused(page, 'tip{}');
    const text = await page.evaluate(() => {
      const keep = ({ name }) => name !== 'attachment';
      return JSON.stringify(restorableState(container.getRootState(), { keep }));
    });
    await page.addInitScript(
      (text) => Object.assign(window, { initialState: JSON.parse(text) }),
      text,
    );
    await page.reload();
    await expectRoutes(page, '/settings', 'Tabs settingsTab settings');
    await tab(page, 'Inbox').click();
    await expectRoutes(page, '/inbox/1', `${INBOX} thread`);
  });

  test('Back closes only an alert, and so does a navigate within its tab', async () => {
    const page = await atInbox();
    await page.evaluate(() => navigation.navigate('about'));
    await expectRoutes(page, '/settings/about', `${INBOX} about`);
    await page.evaluate(() => present('mailboxFull'));
    await page.getByRole('dialog').waitFor();
    await back(page);
    await expectResults(page, 'mailboxFull:none');
    await expectRoutes(page, '/settings/about', `${INBOX} about`);
    await page.evaluate(() => present('mailboxFull'));
    await page.getByRole('dialog').waitFor();
    await page.evaluate(() => navigation.navigate('storage'));
    await expectRoutes(page, '/settings/storage', `${INBOX} about storage`);
    await expectResults(page, 'mailboxFull:none', 'mailboxFull:none');
  });

  test('a hidden tab keeps its stack, and gives way to the first visible one', async () => {
    const page = await visitMail('/inbox/1');
    await input(page, 'thread').fill('kept');
    await page.evaluate(() => setProps({ tab: (tab) => ({ hidden: tab === 'inbox' }) }));
    await expectRoutes(page, '/contacts', 'Tabs contactsTab contacts');
    expect(await page.getByRole('tab').allTextContents()).toEqual(['Contacts', 'Settings']);
    expect(await page.evaluate(() => container.canGoBack())).toBe(false);
    await tab(page, 'Settings').click();
    await expectRoutes(page, '/settings', 'Tabs settingsTab settings');
    await back(page);
    await expectRoutes(page, '/contacts', 'Tabs contactsTab contacts');

    await page.evaluate(() => setProps({}));
    await tab(page, 'Inbox').click();
    expect(await input(page, 'thread').inputValue()).toBe('kept');
  });

  test('an app does not start in a hidden tab', async () => {
    const page = await visitMail('/');
    await page.addInitScript(() => {
      window.firstProps = { tab: (tab) => ({ hidden: tab !== 'settings' }) };
    });
    await page.reload();
    await expectRoutes(page, '/settings', 'Tabs settingsTab settings');
  });

  test('with the first tab hidden, a link with open: push is shown', async () => {
    const prepare = (page) =>
      page.addInitScript(() => {
        window.firstProps = { tab: (tab) => ({ hidden: tab === 'feed' }) };
      });
    const page = await visitTabs('/people/sam', { prepare });
    await expectRoutes(page, '/people/sam', 'Tabs peopleTab people person');

    const started = await visitTabs('/', { prepare });
    await expectRoutes(started, '/shop', 'Tabs shopTab shop');
    await started.evaluate(() => linkTo('/people/sam'));
    await expectRoutes(started, '/people/sam', 'Tabs shopTab shop person');

    const withoutTab = await visitTabs('/help', { prepare });
    await expectRoutes(withoutTab, '/help', 'Tabs shopTab shop help');
    const inHiddenTab = await visitTabs('/posts/1', { prepare });
    await expectRoutes(inHiddenTab, '/shop', 'Tabs shopTab shop');
  });

  test('a preloaded screen is not taken for an open one', async () => {
    const page = await visitTabs('/');
    await expectRoutes(page, '/', 'Tabs feedTab feed');
    await page.evaluate(() => {
      navigation.preload('help');
      const target = container.getRootState().key;
      container.dispatch({ type: 'PRELOAD', payload: { name: 'share' }, target });
    });
    await page.waitForFunction(() => mounted.includes('help') && mounted.includes('share'));
    await expectFocused(page, 'feed{}');
    const saved = await page.evaluate(() =>
      JSON.stringify(restorableState(container.getRootState())),
    );
    expect(saved).not.toMatch(/"name":"(help|share)"/);
    await page.evaluate(() => present('ask'));
    await page.getByRole('button', { name: 'OK' }).click();
    await expectResults(page, 'ask:ok');
    await expectRoutes(page, '/', 'Tabs feedTab feed');
    await page.evaluate(() => linkTo('/people/sam'));
    await expectRoutes(page, '/people/sam', 'Tabs feedTab feed person');
  });

  test('a badge shows without an icon, and 0 is none', async () => {
    const page = await atInbox();
    await page.evaluate(() => setProps({ tab: (tab) => ({ badge: tab === 'inbox' ? 12 : 0 }) }));
    const badge = tab(page, 'Inbox').getByText('12');
    await badge.waitFor();
    await eventually(() => badge.evaluate((it) => getComputedStyle(it).opacity)).toBe('1');
    expect(await tab(page, 'Contacts').textContent()).toBe('Contacts');
  });

  test('onReselect hears a tap on the selected tab only at its root', async () => {
    const page = await visitMail('/settings/about');
    await expectFocused(page, 'about{}');
    await page.evaluate(() => setProps({ onReselect: (tab) => results.push(tab) }));
    await tab(page, 'Settings').click();
    await expectFocused(page, 'settings{}');
    await tab(page, 'Inbox').click();
    await expectFocused(page, 'inbox{}');
    await tab(page, 'Inbox').click();
    await expectResults(page, 'inbox');
  });
});
