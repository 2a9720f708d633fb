import { expect, test } from 'vitest';
import { eventually } from '../../support/browser/browser.ts';
import { expectResults, expectRoutes, nativeApp } from '../../support/react-navigation.ts';
import { describeWith } from '../../support/toolchain.ts';

const MANIFEST = `targets: { typescript: { output: navigation, ui: react-navigation } }
routes: { home: /, help: /help, terms: /terms }
sheets:
  plain:
  bag: { title: Your bag, detents: [medium, large] }
  camera: { style: fullScreen }
  tip: { style: overlay }
  filter: { title: Filter, style: popover, detents: [medium] }
  wizard: { title: Wizard, stack: true, detents: [medium] }`;

const visitIos = nativeApp(MANIFEST, 'ios');
const visitAndroid = nativeApp(MANIFEST, 'android');

const button = (page, name: string) => page.getByRole('button', { name, exact: true });
const backButtons = (page) => page.getByRole('button', { name: /back$/i });
const heading = (page, name: string) => page.getByRole('heading', { name });

async function atHome(visit) {
  const page = await visit('/');
  await expectRoutes(page, '/', 'home');
  return page;
}

async function go(page, name: string, address: string, routes: string) {
  await page.evaluate((name) => container.navigate(name), name);
  await expectRoutes(page, address, routes);
}

describeWith('chromium', "the native stack's code for devices", () => {
  test.each([
    ['iOS', visitIos],
    ['Android', visitAndroid],
  ])('on %s, a route has one way back, whatever it was opened from', async (_, visit) => {
    const page = await atHome(visit);
    for (const sheet of ['plain', 'bag', 'camera', 'tip', 'filter']) {
      await go(page, sheet, '/', `home ${sheet}`);
      await go(page, 'help', '/help', `home ${sheet} help`);
      await go(page, 'terms', '/terms', `home ${sheet} help terms`);
      await button(page, 'Use terms').waitFor();
      await backButtons(page).click();
      await expectRoutes(page, '/help', `home ${sheet} help`);
      await button(page, 'Use help').waitFor();
      await backButtons(page).click();
      await expectRoutes(page, '/', `home ${sheet}`);
      await button(page, 'Close').click({ position: { x: 5, y: 5 } });
      await expectRoutes(page, '/', 'home');
    }
    await go(page, 'help', '/help', 'home help');
    await button(page, 'Use help').waitFor();
    expect(await backButtons(page).allTextContents()).toEqual(['System back']);
  });

  test("on iOS, the app's own options for the back button hold above a sheet", async () => {
    const page = await atHome(visitIos);
    await page.evaluate(() => {
      const options = {
        help: { headerLeft: () => text('Mine') },
        terms: { headerBackVisible: false },
      };
      setProps({ screenOptions: ({ name }) => options[name] });
    });
    await go(page, 'plain', '/', 'home plain');
    await go(page, 'help', '/help', 'home plain help');
    await page.getByText('Mine').waitFor();
    expect(await backButtons(page).count()).toBe(0);
    await go(page, 'terms', '/terms', 'home plain help terms');
    await heading(page, 'Terms').waitFor();
    expect(await backButtons(page).count()).toBe(0);
  });

  test("on iOS, a stack fills its form sheet, and has the system's back button", async () => {
    const page = await atHome(visitIos);
    await page.evaluate(() => present('wizard'));
    const height = () =>
      heading(page, 'Wizard').evaluate((it) => it.parentElement.parentElement.offsetHeight);
    await eventually(height).toBe(390);
    await go(page, 'help', '/help', 'home wizard wizard/root help');
    expect(await backButtons(page).allTextContents()).toEqual(['System back']);
  });

  test.each([
    ['iOS', visitIos],
    ['Android', visitAndroid],
  ])('on %s, a form sheet has one title and one close button', async (_, visit) => {
    const page = await atHome(visit);
    await page.evaluate(() => present('bag'));
    await heading(page, 'Your bag').waitFor();
    await button(page, 'Close').click();
    await expectResults(page, 'bag:none');
    await expectRoutes(page, '/', 'home');
    await page.evaluate(() => present('filter'));
    await heading(page, 'Filter').waitFor();
  });

  test("on Android, a form sheet's header follows the app's options", async () => {
    const page = await atHome(visitAndroid);
    await page.evaluate(() => {
      const plain = { presentation: 'formSheet', headerRight: () => text('Save') };
      const options = { plain, bag: { headerShown: false } };
      setProps({ screenOptions: ({ name }) => options[name] });
    });
    await go(page, 'plain', '/', 'home plain');
    await page.getByText('Save').waitFor();
    await page.evaluate(() => navigation.setOptions({ title: 'Three items' }));
    await heading(page, 'Three items').waitFor();
    await go(page, 'bag', '/', 'home plain bag');
    await button(page, 'Use bag').waitFor();
    expect(await page.getByText('Your bag').count()).toBe(0);
  });
});
