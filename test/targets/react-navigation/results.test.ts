import { expect, test } from 'vitest';
import { back, eventually } from '../../support/browser/browser.ts';
import {
  expectFocused,
  expectResults,
  expectRoutes,
  forReactNavigation,
  nativeApp,
} from '../../support/react-navigation.ts';
import { describeWith } from '../../support/toolchain.ts';

const visitTabs = nativeApp(forReactNavigation('router/apps/tabs.yaml'));
const visitWalled = nativeApp(`targets: { typescript: { output: navigation, ui: react-navigation } }
guards: { signedIn: { otherwise: signIn } }
routes: { home: { path: /, requires: signedIn } }
sheets:
  signIn: { group: auth }
  signUp: { group: auth }
  notice: { style: alert, buttons: { ok: OK } }
  payment: { requires: signedIn, result: int }`);

const HOME = 'Tabs browseTab home';
const SIGN_IN = 'signIn signIn/root';

async function atHome() {
  const page = await visitTabs('/');
  await expectRoutes(page, '/', HOME);
  return page;
}

describeWith('chromium', 'an awaited sheet in the ready navigator', () => {
  test('finish gives its own callers the result, and those above it none', async () => {
    const page = await atHome();
    await page.evaluate(() => {
      present('picker', { start: 'red' });
      present('picker', { start: 'red' });
      present('flow');
    });
    await expectRoutes(page, '/', `${HOME} picker flow flow/root`);
    const saved = await page.evaluate(() => structuredClone(container.getRootState().routes[1]));
    expect(saved).toEqual({ key: expect.any(String), name: 'picker', params: { start: 'red' } });
    await page.evaluate(() => router.finish('picker', 'green'));
    await expectResults(page, 'picker:green', 'picker:green', 'flow:none');
    await expectRoutes(page, '/', HOME);
  });

  test('other params make a new sheet, and finish takes the topmost', async () => {
    const page = await atHome();
    await page.evaluate(() => {
      present('picker', { start: 'red' });
      present('picker');
      router.finish('share');
      router.finish('picker', 'green');
    });
    await expectResults(page, 'picker:green');
    await expectFocused(page, 'picker{"start":"red"}');
  });

  test('however else the sheet goes, its caller gets undefined', async () => {
    const page = await atHome();
    const ways = [
      () => page.getByRole('button', { name: 'Close' }).click(),
      () => back(page),
      // The action of the native stack after a swipe.
      () =>
        page.evaluate(() => {
          const { key: target, routes } = container.getRootState();
          container.dispatch({ type: 'POP', payload: { count: 1 }, source: routes[1].key, target });
        }),
      () => page.evaluate(() => router.dismiss()),
      () => page.evaluate(() => router.dismissAll()),
      () => page.evaluate(() => linkTo('/')),
      () => page.evaluate(() => container.resetRoot({ routes: [{ name: 'Tabs' }] })),
      () => page.evaluate(() => setProps(null)),
    ];
    for (const [count, close] of ways.entries()) {
      await page.evaluate(() => present('report', { slug: 'a', id: 1 }));
      await expectRoutes(page, '/shelf/a/item/1/report', `${HOME} report`);
      await expectResults(page, ...Array(count).fill('report:none'));
      await close();
      await expectResults(page, ...Array(count + 1).fill('report:none'));
      if (close !== ways.at(-1)) await expectRoutes(page, '/', HOME);
    }
    await page.evaluate(() => present('share'));
    await eventually(() => page.evaluate(() => results.at(-1))).toBe('share:none');
  });

  test("the first screen's effect may present, under StrictMode", async () => {
    const page = await visitTabs('/');
    await page.addInitScript(() => {
      window.onMount = (name, router) => {
        const picker = { kind: 'sheet', name: 'picker', params: {} };
        if (name === 'home') router.present(picker).then((it) => results.push(it));
      };
    });
    await page.reload();
    await expectRoutes(page, '/', `${HOME} picker`);
    await page.evaluate(() => router.finish('picker', 'red'));
    await expectResults(page, 'red', 'red');
  });

  test('a result waits with an action that the sheet prevents', async () => {
    const page = await atHome();
    const finishPrevented = async () => {
      await page.evaluate(() => present('picker'));
      await expectFocused(page, 'picker{}');
      await page.evaluate(() => {
        const stop = navigation.addListener('beforeRemove', (event) => {
          event.preventDefault();
          window.prevented = event.data.action;
        });
        router.finish('picker', 'red');
        stop();
      });
      await expectRoutes(page, '/', `${HOME} picker`);
    };
    await finishPrevented();
    await page.evaluate(() => navigation.goBack());
    await expectResults(page, 'picker:none');
    await finishPrevented();
    await page.evaluate(() => navigation.dispatch(prevented));
    await expectResults(page, 'picker:none', 'picker:red');
  });

  test('a refused sheet stays awaited until its guard passes, or the user backs out', async () => {
    const page = await atHome();
    await page.evaluate(() => present('payment'));
    await expectRoutes(page, '/', `${HOME} ${SIGN_IN}`);
    await page.evaluate(() => router.dismiss());
    await expectResults(page, 'payment:none');

    await page.evaluate(() => present('payment'));
    await expectRoutes(page, '/', `${HOME} ${SIGN_IN}`);
    await page.evaluate(() => navigation.navigate('signUp'));
    await expectRoutes(page, '/', `${HOME} signUp`);
    await page.evaluate(() => pass('signedIn'));
    await expectRoutes(page, '/payment', `${HOME} payment`);
    await page.evaluate(() => router.finish('payment', 0));
    await expectResults(page, 'payment:none', 'payment:0');

    await page.evaluate(() => present('payment'));
    await expectFocused(page, 'payment{}');
    await page.evaluate(() => pass());
    await expectResults(page, 'payment:none', 'payment:0', 'payment:none');
  });

  test('a refusal right after finish does not bring the sheet back', async () => {
    const page = await atHome();
    await page.evaluate(() => present('picker'));
    await expectFocused(page, 'picker{}');
    await page.evaluate(() => {
      router.finish('picker', 'red');
      present('payment');
    });
    await expectRoutes(page, '/', `${HOME} ${SIGN_IN}`);
    await expectResults(page, 'picker:red');
  });

  test('a sheet closes the open one of its group, with those above it', async () => {
    const page = await atHome();
    await page.evaluate(() => {
      present('picker');
      present('player', { id: 1 });
      present('locked');
      present('queue');
    });
    await expectRoutes(page, '/', `${HOME} picker queue`);
    await expectResults(page, 'player:none', 'locked:none');
    await page.evaluate(() => navigation.navigate('player', { id: 2 }));
    await expectRoutes(page, '/', `${HOME} picker player`);
    await expectResults(page, 'player:none', 'locked:none', 'queue:none');
  });

  test("going to a login wall's sheet from another of its group goes back to it", async () => {
    const page = await visitWalled('/');
    await expectRoutes(page, '/', 'home signIn');
    await page.getByRole('textbox').fill('kept');
    await page.evaluate(() => present('signUp'));
    await expectFocused(page, 'signUp{}');
    await page.evaluate(() => navigation.navigate('signIn'));
    await expectRoutes(page, '/', 'home signIn');
    expect(await page.getByRole('textbox').inputValue()).toBe('kept');
  });

  test('a login wall closes an alert from before, but not one that comes with it', async () => {
    const page = await visitWalled('/');
    const signIn = async () => {
      await expectRoutes(page, '/', 'home signIn');
      await page.evaluate(() => pass('signedIn'));
      await expectRoutes(page, '/', 'home');
    };
    await signIn();
    await page.evaluate(() => present('notice'));
    await page.getByRole('dialog').waitFor();
    await page.evaluate(() => pass());
    await expectResults(page, 'notice:none');

    await signIn();
    await page.evaluate(() => {
      window.onUse = () => {
        pass();
        present('notice');
      };
    });
    await page.getByRole('button', { name: 'Use home' }).click();
    await expectRoutes(page, '/', 'home signIn notice');
  });

  test('a login wall is left alone, and a refused sheet waits for it', async () => {
    const page = await visitWalled('/');
    await expectRoutes(page, '/', 'home signIn');
    await page.evaluate(() => present('signUp'));
    await expectRoutes(page, '/', 'home signIn signUp');
    await page.evaluate(() => {
      router.dismissAll();
      router.finish('signIn');
      present('payment');
    });
    await expectResults(page, 'signUp:none');
    await expectRoutes(page, '/', 'home signIn');
    await page.evaluate(() => pass('signedIn'));
    await expectRoutes(page, '/', 'home payment');
    await page.evaluate(() => router.finish('payment', 5));
    await expectResults(page, 'signUp:none', 'payment:5');
  });
});
