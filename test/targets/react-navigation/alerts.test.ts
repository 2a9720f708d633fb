import { expect, test } from 'vitest';
import { back, eventually, forward } from '../../support/browser/browser.ts';
import {
  expectFocused,
  expectResults,
  expectRoutes,
  nativeApp,
} from '../../support/react-navigation.ts';
import { describeWith } from '../../support/toolchain.ts';

const MANIFEST = `targets: { typescript: { output: navigation, ui: react-navigation } }
guards: { signedIn: { otherwise: signIn } }
routes: { home: /, about: /about, thread: { path: /thread, parent: home, detail: true } }
sheets:
  signIn:
  draft: /draft
  filter: { style: popover, detents: [medium] }
  confirm:
    style: alert
    params: { name: string = it }
    title: Delete {name}?
    message: 'C:\\a \\{name} stays.'
    buttons:
      keep: { title: Keep it, role: cancel }
      delete: { role: destructive }
      archive:
  notice: { style: alert, requires: signedIn, buttons: { ok: OK } }
  move:
    style: actionSheet
    buttons: { inbox: Inbox, junk: { role: destructive }, trash: { role: destructive } }`;

const visitWeb = nativeApp(MANIFEST);
const visitIos = nativeApp(MANIFEST, 'ios');
const visitAndroid = nativeApp(MANIFEST, 'android');

async function presenting(visit, name: string, params?: object) {
  const page = await visit('/');
  await expectRoutes(page, '/', 'home');
  await page.evaluate(([name, params]) => present(name, params), [name, params]);
  return page;
}

const dialog = (page) => page.getByRole('dialog');
const expectDialogs = (page, ...expected) =>
  eventually(() => page.evaluate(() => JSON.parse(JSON.stringify(dialogs)))).toEqual(expected);

describeWith('chromium', 'alerts on the web', () => {
  test('a button gives its name, and a param stays text', async () => {
    const page = await presenting(visitWeb, 'confirm', { name: '<b>{name} $&' });
    await page.getByRole('dialog', { name: 'Delete <b>{name} $&?' }).waitFor();
    await dialog(page).getByText('C:\\a {name} stays.').waitFor();
    expect(await page.getByText('home{}').isVisible()).toBe(true);
    await page.getByRole('button', { name: 'Archive' }).click();
    await expectResults(page, 'confirm:archive');
    expect(await dialog(page).count()).toBe(0);
  });

  test('the cancel button has the focus, and Escape or a tap outside gives it', async () => {
    const page = await presenting(visitWeb, 'confirm');
    const ways = [
      () => page.keyboard.press('Enter'),
      () => page.keyboard.press('Escape'),
      () => page.mouse.click(5, 5),
    ];
    for (const [count, cancel] of ways.entries()) {
      await eventually(() => page.evaluate(() => document.activeElement.textContent)).toBe(
        'Keep it',
      );
      await cancel();
      await expectResults(page, ...Array(count + 1).fill('confirm:keep'));
      await page.evaluate(() => present('confirm'));
    }
  });

  test('with no cancel button, only an action sheet can be escaped', async () => {
    const page = await presenting(visitWeb, 'move');
    await page.getByRole('button', { name: 'Cancel' }).waitFor();
    await page.keyboard.press('Escape');
    await expectResults(page, 'move:none');

    await page.evaluate(() => present('notice'));
    await expectRoutes(page, '/', 'home signIn');
    await page.evaluate(() => pass('signedIn'));
    await dialog(page).waitFor();
    await page.keyboard.press('Escape');
    await page.mouse.click(5, 5);
    await page.getByRole('button', { name: 'OK' }).click();
    await expectResults(page, 'move:none', 'notice:ok');
  });

  test('a sheet may ask before it closes, by its button or by Back', async () => {
    const page = await visitWeb('/');
    await expectRoutes(page, '/', 'home');
    const session = await page.context().newCDPSession(page);
    const currentIndex = async () => (await session.send('Page.getNavigationHistory')).currentIndex;
    const start = await currentIndex();
    const historyIndex = async () => (await currentIndex()) - start;
    for (const close of [
      () => page.getByRole('button', { name: 'Close' }).click(),
      () => back(page),
    ]) {
      await page.evaluate(() => present('draft'));
      await expectFocused(page, 'draft{}');
      await page.evaluate(() => {
        const sheet = navigation;
        sheet.addListener('beforeRemove', async (event) => {
          if (event.data.action.isConfirmed) return;
          event.preventDefault();
          const button = await router.present({ kind: 'sheet', name: 'confirm', params: {} });
          if (button === 'delete') sheet.dispatch({ ...event.data.action, isConfirmed: true });
        });
      });
      await close();
      await page.getByRole('button', { name: 'Keep it' }).click();
      await expectRoutes(page, '/draft', 'home draft');
      await eventually(historyIndex).toBe(1);
      await close();
      await page.getByRole('button', { name: 'Delete' }).click();
      await expectRoutes(page, '/', 'home');
      await eventually(historyIndex).toBe(0);
    }
    await expectResults(page, 'draft:none', 'draft:none');
  });

  test('the Escape that makes a popover ask does not answer too', async () => {
    const page = await presenting(visitWeb, 'filter');
    await expectFocused(page, 'filter{}');
    await page.evaluate(() => {
      navigation.addListener('beforeRemove', (event) => {
        event.preventDefault();
        present('confirm');
      });
    });
    await page.keyboard.press('Escape', { delay: 100 });
    await page.getByRole('button', { name: 'Archive' }).click();
    await expectResults(page, 'confirm:archive');
  });

  test("a refusal does not repeat the guard's fallback that an alert is over", async () => {
    const page = await presenting(visitWeb, 'signIn');
    await page.evaluate(() => present('confirm'));
    await dialog(page).waitFor();
    await page.evaluate(() => present('notice'));
    await expectResults(page, 'confirm:none');
    await expectRoutes(page, '/', 'home signIn');
  });

  test('a translation is filled in as a format', async () => {
    const page = await presenting(visitWeb, 'confirm', { name: 'Anna' });
    await page.evaluate(() => {
      const german = { 'Delete {name}?': '{name} löschen, {toString}?', 'Keep it': 'Behalten' };
      setProps({ translate: (format) => german[format] });
    });
    await page.getByRole('dialog', { name: 'Anna löschen, {toString}?' }).waitFor();
    const buttons = await dialog(page).getByRole('button').allTextContents();
    expect(buttons.sort()).toEqual(['Archive', 'Behalten', 'Delete']);
  });

  test('whatever comes over an alert closes it, and nothing brings it back', async () => {
    const page = await presenting(visitWeb, 'confirm');
    await page.evaluate(() => present('move'));
    await expectRoutes(page, '/', 'home move');
    await page.evaluate(() => navigation.navigate('about'));
    await expectRoutes(page, '/about', 'home about');
    await page.evaluate(() => present('confirm'));
    await dialog(page).waitFor();
    const saved = await page.evaluate(() => container.getRootState());
    await back(page);
    await expectResults(page, 'confirm:none', 'move:none', 'confirm:none');
    await forward(page);
    await page.evaluate((state) => container.resetRoot(state), saved);
    await expectRoutes(page, '/about', 'home about');

    await page.addInitScript((state) => Object.assign(window, { initialState: state }), saved);
    await page.reload();
    await expectRoutes(page, '/about', 'home about');
  });
});

describeWith('chromium', "alerts with stand-ins for a phone's dialogs", () => {
  const texts = { title: 'Delete it?', message: 'C:\\a {name} stays.' };
  const KEEP = { text: 'Keep it', style: 'cancel' };
  const DELETE = { text: 'Delete', style: 'destructive' };
  const ARCHIVE = { text: 'Archive', style: 'default' };

  test('iOS shows one Alert, whose late answer does not reach a newer sheet', async () => {
    const page = await presenting(visitIos, 'confirm');
    const shown = { ...texts, buttons: [DELETE, ARCHIVE, KEEP], options: { cancelable: true } };
    await expectDialogs(page, shown);
    await page.evaluate(() => {
      router.dismiss();
      present('confirm');
    });
    await expectDialogs(page, shown, shown);
    await page.evaluate(() => {
      dialogs[0].buttons[0].onPress();
      dialogs[1].buttons[1].onPress();
    });
    await expectResults(page, 'confirm:none', 'confirm:archive');
  });

  test('iOS shows ActionSheetIOS, and takes it away only while it is up', async () => {
    const page = await presenting(visitIos, 'move');
    const options = {
      title: 'Move',
      options: ['Inbox', 'Junk', 'Trash', 'Cancel'],
      cancelButtonIndex: 3,
      destructiveButtonIndex: [1, 2],
    };
    await expectDialogs(page, { options });
    await page.evaluate(() => dialogs[0].choose(2));
    await expectResults(page, 'move:trash');
    await page.evaluate(() => present('move', undefined, { source: { measureInWindow() {} } }));
    await expectDialogs(page, { options }, { options: { ...options, anchor: 7 } });
    await page.evaluate(() => linkTo('/about'));
    await expectResults(page, 'move:trash', 'move:none');
    await eventually(() => page.evaluate(() => dialogs.slice(2))).toEqual(['dismissed']);
  });

  test('Android gets neutral, negative and positive, and draws what has more', async () => {
    const page = await presenting(visitAndroid, 'confirm');
    const shown = { ...texts, buttons: [ARCHIVE, KEEP, DELETE], options: { cancelable: true } };
    await expectDialogs(page, shown);
    await page.evaluate(() => dialogs[0].options.onDismiss());
    await expectResults(page, 'confirm:keep');

    await page.evaluate(() => present('move'));
    await dialog(page).getByRole('button', { name: 'Trash' }).click();
    await expectResults(page, 'confirm:keep', 'move:trash');
    await expectDialogs(page, shown);
  });

  test("on a phone, a popover is the system's sheet, even in landscape", async () => {
    const page = await presenting(visitIos, 'filter');
    await page.setViewportSize({ width: 844, height: 390 });
    await eventually(() => page.evaluate(() => container.getCurrentOptions())).toMatchObject({
      presentation: 'formSheet',
      sheetAllowedDetents: [0.5],
    });
  });
});
