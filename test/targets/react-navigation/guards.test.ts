import { expect, test } from 'vitest';
import { eventually } from '../../support/browser/browser.ts';
import {
  expectFocused,
  expectRoutes,
  forReactNavigation,
  nativeApp,
  versionOf,
} from '../../support/react-navigation.ts';
import { describeWith } from '../../support/toolchain.ts';

const visitTabs = nativeApp(forReactNavigation('router/apps/tabs.yaml'));
const visitWalled = nativeApp(forReactNavigation('router/apps/wall.yaml'));

const HOME = 'Tabs browseTab home';
const SIGN_IN = 'signIn signIn/root';
const pass = (page, ...guards) => page.evaluate((names) => pass(...names), guards);

describeWith('chromium', 'guards in the ready navigator', () => {
  test('a refused link shows the otherwise, and completes once the guard passes', async () => {
    const page = await visitTabs('/orders');
    await expectRoutes(page, '/', `${HOME} ${SIGN_IN}`);
    expect(await page.evaluate(() => mounted)).not.toContain('orders');
    await pass(page, 'signedIn');
    await expectRoutes(page, '/orders', 'Tabs mineTab account orders');
    await expectFocused(page, 'orders{}');

    await pass(page);
    await expectRoutes(page, '/', HOME);
  });

  test('a visit is forgotten if the user backs out', async () => {
    const page = await visitTabs('/shelf/a');
    await expectRoutes(page, '/shelf/a', `${HOME} shelf`);
    await page.evaluate(() => navigation.navigate('secret', { id: 1 }));
    await expectRoutes(page, '/shelf/a', `${HOME} shelf ${SIGN_IN}`);
    await page.getByRole('button', { name: 'Close' }).click();
    await expectRoutes(page, '/shelf/a', `${HOME} shelf`);
    await pass(page, 'signedIn');
    await page.evaluate(() => navigation.navigate('help'));
    await expectRoutes(page, '/help', `${HOME} shelf help`);
  });

  test('a view may close itself as it makes the guard pass', async (context) => {
    context.skip(versionOf('react').startsWith('18.'), 'The manual lists this limit.');
    const page = await visitTabs('/secret/3');
    await expectFocused(page, 'signIn{}');
    await page.evaluate(() => {
      pass('signedIn');
      navigation.goBack();
    });
    await expectRoutes(page, '/secret/3', `${HOME} secret`);
  });

  test('a guard that returns a promise refuses, and any other truthy answer passes', async () => {
    const page = await visitTabs('/secret/3');
    await expectRoutes(page, '/', `${HOME} ${SIGN_IN}`);
    await page.evaluate(() => {
      window.reports = [];
      console.error = (message) => reports.push(message);
    });
    await page.evaluate(() => setAnswers({ signedIn: Promise.resolve(true) }));
    await eventually(() => page.evaluate(() => reports.join())).toContain(
      '"signedIn" returned a promise',
    );
    await expectRoutes(page, '/', `${HOME} ${SIGN_IN}`);
    expect(await page.evaluate(() => mounted)).not.toContain('secret');
    await page.evaluate(() => setAnswers({ signedIn: { name: 'sam' } }));
    await expectRoutes(page, '/secret/3', `${HOME} secret`);
  });

  test('a refused tab is not entered', async () => {
    const page = await visitTabs('/search');
    await page.getByRole('tab', { name: 'Mine' }).click();
    await expectRoutes(page, '/search', `Tabs findTab search ${SIGN_IN}`);
    await pass(page, 'signedIn');
    await expectRoutes(page, '/account', 'Tabs mineTab account');
  });

  test('guards are asked one after another', async () => {
    const page = await visitTabs('/cellar');
    await expectRoutes(page, '/', `${HOME} ageCheck`);
    await pass(page, 'adult');
    await expectRoutes(page, '/', `${HOME} ${SIGN_IN}`);
    await pass(page, 'adult', 'signedIn');
    await expectRoutes(page, '/cellar', `${HOME} wine cellar`);
  });

  test('an otherwise that is a root is shown in its tab', async () => {
    const page = await visitTabs('/tips');
    await expectFocused(page, 'tips{}');
    await page.evaluate(() => navigation.navigate('admin'));
    await expectRoutes(page, '/', HOME);
  });

  test('a login wall stays up, holds the link, and comes back', async () => {
    const page = await visitWalled('/inbox');
    await expectRoutes(page, '/', `home ${SIGN_IN}`);
    expect(await page.getByRole('button', { name: 'Close' }).count()).toBe(0);
    await page.evaluate(() => navigation.goBack());
    await expectRoutes(page, '/', `home ${SIGN_IN}`);
    await pass(page, 'signedIn');
    await expectRoutes(page, '/', 'home terms');
    expect(await page.evaluate(() => mounted)).not.toContain('home');
    await pass(page, 'signedIn', 'agreed');
    await expectRoutes(page, '/inbox', 'home inbox');

    await pass(page, 'agreed');
    await expectRoutes(page, '/', `home ${SIGN_IN}`);
    await pass(page, 'signedIn', 'agreed');
    await expectRoutes(page, '/', 'home');
  });

  test('a sheet that needs no guard opens over the wall', async () => {
    const page = await visitWalled('/reset');
    await expectRoutes(page, '/reset', `home ${SIGN_IN} reset`);
    await pass(page, 'signedIn', 'agreed');
    await expectRoutes(page, '/', 'home');
  });
});
