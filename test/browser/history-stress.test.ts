import fc from 'fast-check';
import { test } from 'vitest';
import { back, eventually, expectShown, field } from '../support/browser/browser.ts';
import { visitGallery } from '../support/browser/gallery.ts';
import { describeWith } from '../support/toolchain.ts';

const CALLS = [
  'router.push(Route.message({ id: 1 }))',
  'router.push(Route.message({ id: 2 }))',
  'router.replace(Route.message({ id: 3 }))',
  'router.present(SheetDestination.details())',
  'router.present(SheetDestination.menu())',
  'router.open("/messages/4")',
  'router.select("inbox")',
  'router.select("drafts")',
  'router.open("/manual/1#end")',
  'document.querySelector(`:not([inert] *) > a[href="#end"]`)?.click()',
  'router.push(Route.report())',
  'router.present(SheetDestination.summary())',
  'router.present(SheetDestination.pick())',
  'router.present(SheetDestination.ask())',
  'router.pop()',
  'router.dismiss()',
  'await new Promise((resolve) => setTimeout(resolve))',
];

const STILL = { props: { transitions: false } };

/** The selected tab's screens and the sheets, bottom to top, and what history holds of them. */
const readPaths = (page) =>
  page.evaluate(() =>
    [router.snapshot(), history.state.navgen.snapshot].map((text) => {
      const { tab, roots, stacks, sheets } = JSON.parse(text);
      return [
        roots[tab],
        ...stacks[tab],
        ...sheets.flatMap(({ sheet, stack }) => [sheet, ...stack]),
      ];
    }),
  );

describeWith('chromium', 'history under stress', () => {
  test.each([
    { history: true, isDevelopment: false },
    { history: 'hash', isDevelopment: false },
    { history: true, isDevelopment: true },
  ])('after any burst of calls, Back takes off the top screen or sheet: %j', async (setup) => {
    const props = { ...STILL.props, history: setup.history };
    const page = await visitGallery('/', { ...setup, props }, { logs: /The report is broken/ });
    await page.evaluate(() => Object.assign(controls, { isReportBroken: true }));
    const address = (path) => (setup.history === 'hash' ? `/#${path}` : path);
    const bursts = fc.array(fc.constantFrom(...CALLS), { minLength: 1, maxLength: 6 });
    for (const [calls, isHeld] of fc.sample(fc.tuple(bursts, fc.boolean()), 20)) {
      await page.evaluate(`(async () => { ${calls.join(';')}; router.push(Route.compose()) })()`);
      const [path] = await readPaths(page);
      await eventually(() => readPaths(page)).toEqual([path, path]);
      await eventually(() => page.url().endsWith(address('/compose'))).toBe(true);
      if (isHeld) {
        await field(page, 'Text').fill('Held');
        await back(page);
        await eventually(() => page.evaluate(() => controls.attempts.splice(0))).toEqual([
          'history',
        ]);
        await eventually(() => readPaths(page)).toEqual([path, path]);
        await field(page, 'Text').fill('');
      }
      await back(page);
      await eventually(() => readPaths(page)).toEqual([path.slice(0, -1), path.slice(0, -1)]);
    }
  });

  test('the address catches up after a frame has added an entry of its own', async () => {
    const page = await visitGallery('/messages/1', STILL);
    await page.evaluate(async () => {
      const frame = Object.assign(document.createElement('iframe'), { srcdoc: 'Payment' });
      await new Promise((resolve) =>
        document.body.appendChild(frame).addEventListener('load', resolve),
      );
      frame.contentWindow.history.pushState(null, '');
      router.pop();
    });
    await expectShown(page, '/', 'Inbox');
  });

  test("a browser that goes back late is not taken for the user's Back", async () => {
    const page = await visitGallery('/messages/1', STILL);
    await page.evaluate(() => {
      const go = history.go.bind(history);
      history.go = (count) => Object.assign(window, { goAtLast: () => go(count) });
      router.push(Route.message({ id: 2 }));
      router.setStack([Route.message({ id: 3 })]);
    });
    await expectShown(page, '/messages/3', 'Message');
    await page.evaluate(() => goAtLast());
    await eventually(() => page.evaluate(() => history.state.navgen.index)).toBe(1);
    await expectShown(page, '/messages/3', 'Message');
  });

  test('a stack deeper than the browser remembers still pops to its root', async () => {
    const page = await visitGallery('/', STILL);
    await page.evaluate(() => {
      for (let id = 1; id <= 60; id++) router.push(Route.message({ id }));
      router.popToRoot();
    });
    await expectShown(page, '/', 'Inbox');
    await page.evaluate(() => router.push(Route.message({ id: 1 })));
    await expectShown(page, '/messages/1', 'Message');
    await back(page);
    await expectShown(page, '/', 'Inbox');
  });
});
