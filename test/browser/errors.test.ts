import { expect, test } from 'vitest';
import {
  axeViolations,
  back,
  button,
  describeInBrowsers,
  eventually,
  expectShown,
  field,
  link,
} from '../support/browser/browser.ts';
import { visitGallery } from '../support/browser/gallery.ts';

// React logs what a boundary catches. Firefox hands over an error without its message.
const THROWN = { logs: /is broken|^Error$|JSHandle@error/ };
const NOT_LOADED = {
  logs: /dynamically imported|Failed to load|Loading module|^Error$|JSHandle@error/,
};

const breakReport = (page, isReportBroken = true) =>
  page.evaluate((changes) => void Object.assign(controls, changes), { isReportBroken });

describeInBrowsers('a view that fails', () => {
  test('shows an error in its own screen, and the rest of the app works on', async () => {
    const page = await visitGallery('/compose', {}, THROWN);
    await field(page, 'Text').pressSequentially('Kept');
    await breakReport(page);
    await link(page, 'See the report').click();
    await page.getByRole('alert').getByText('Something went wrong.').waitFor();
    expect(await axeViolations(page)).toEqual([]);
    await link(page, 'Drafts').click();
    await expectShown(page, '/drafts', 'Drafts');
    await back(page);
    await breakReport(page, false);
    await button(page, 'Try again').press('Enter');
    await page.getByText('All is well.').waitFor();
    expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Report');
    await back(page);
    await eventually(() => field(page, 'Text').inputValue()).toBe('Kept');
  });

  test("shows the app's own error view in its sheet, which still closes", async () => {
    const page = await visitGallery('/', { props: { ownError: 'working' } }, THROWN);
    await breakReport(page);
    await page.evaluate(() => void router.present(SheetDestination.summary()));
    await page.getByRole('dialog').getByText('summary failed with Error: The report is').waitFor();
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press('Escape');
    await expectShown(page, '/', 'Inbox');
  });

  test('gets the plain error view if its own fails too, and other params get a new try', async () => {
    const page = await visitGallery('/', { props: { ownError: 'broken' } }, THROWN);
    await breakReport(page);
    await page.evaluate(() => router.push(Route.report()));
    await button(page, 'Try again').waitFor();
    await breakReport(page, false);
    await page.evaluate(() => router.replace(Route.report({ year: 2020 })));
    await page.getByText('All is well.').waitFor();
  });

  test.each(['retry', 'a new visit'])('to load is fetched again by %s', async (way) => {
    const setup = { missingChunk: 'report' };
    const page = await visitGallery('/compose', setup, NOT_LOADED);
    await link(page, 'See the report').click();
    await button(page, 'Try again').click();
    await button(page, 'Try again').waitFor();
    await page.waitForTimeout(300);
    setup.missingChunk = undefined;
    if (way === 'retry') {
      await button(page, 'Try again').click();
    } else {
      await back(page);
      await eventually(() => page.locator('.navgen-error').count()).toBe(0);
      await link(page, 'See the report').click();
    }
    await page.getByText('All is well.').waitFor();
  });
});
