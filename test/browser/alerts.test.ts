import { expect, test } from 'vitest';
import {
  axeViolations,
  back,
  button,
  DESKTOP,
  eventually,
  expectShown,
  field,
  PHONE,
  settled,
} from '../support/browser/browser.ts';
import { visitMail } from '../support/browser/mail.ts';
import { describeWith } from '../support/toolchain.ts';

async function expectAnswer(page, answer: string) {
  await eventually(() => page.locator('output').textContent()).toBe(answer);
  await page.locator('dialog').waitFor({ state: 'detached' });
}

const focusedText = (page) => eventually(() => page.locator(':focus').textContent());

describeWith('chromium', 'an alert', () => {
  test.each(['/', '/?sheets'])(
    'at %s gives its button, by pointer and keyboard',
    async (address) => {
      const page = await visitMail(address);
      await button(page, 'Remove').click();
      const alert = page.getByRole('alertdialog', { name: 'Delete <b>{name}</b>?' });
      await alert.getByText('This cannot be undone.').waitFor();
      expect(await axeViolations(page)).toEqual([]);
      await button(page, 'Delete').click();
      await expectAnswer(page, 'delete');
      await focusedText(page).toBe('Remove');
      await page.keyboard.press('Enter');
      await focusedText(page).toMatch(/^Keep/);
      await page.keyboard.press('Enter');
      await expectAnswer(page, 'keep');
    },
  );

  test('is translated, and leaves the title and the address alone', async () => {
    const page = await visitMail();
    await button(page, 'Remove').click();
    await button(page, 'Keep <b>{name}</b>').waitFor();
    expect(await page.title()).toBe('Inbox');
    await page.reload();
    await eventually(() => page.evaluate(() => history.state.navgen.depth)).toBe(0);
    expect(await page.locator('dialog').count()).toBe(0);
  });

  test('gives its cancel button for Escape, a tap outside and Back', async () => {
    const page = await visitMail('/', { viewport: PHONE });
    for (const leave of [() => page.keyboard.press('Escape'), () => page.mouse.click(9, 9), back]) {
      for (const [label, cancel] of Object.entries({ Remove: 'keep', Sort: 'cancel' })) {
        await button(page, label).click();
        await page.getByRole('alertdialog').waitFor();
        await leave(page);
        await expectAnswer(page, cancel);
      }
    }
  });

  test('with no cancel button must be answered', async () => {
    const page = await visitMail();
    await button(page, 'Warn').click();
    await page.keyboard.press('Escape');
    await page.mouse.click(9, 9);
    await page.evaluate(
      () => new Promise((resolve) => [addEventListener('popstate', resolve), history.back()]),
    );
    await page.getByText('Your mailbox is 100% full.').waitFor();
    await button(page, 'OK').click();
    await expectAnswer(page, 'ok');
  });

  test('as an action sheet lists its choices at the bottom', async () => {
    const page = await visitMail('/', { viewport: PHONE, colorScheme: 'dark' });
    await button(page, 'Sort').press('Enter');
    const sheet = page.getByRole('alertdialog', { name: 'Move 2 threads to junk?' });
    await eventually(() => sheet.getByRole('button').allTextContents()).toEqual([
      'Move to junk',
      'Mark As Read',
      'Delete',
      'Cancel',
    ]);
    expect(await axeViolations(page)).toEqual([]);
    const { y, height } = await page.locator('.navgen-alert').boundingBox();
    expect(Math.round(y + height)).toBe(PHONE.height - 12);
    for (const key of ['Shift+Tab', 'Shift+Tab', 'Enter']) await page.keyboard.press(key);
    await expectAnswer(page, 'markAsRead');
  });
});

describeWith('chromium', 'a popover', () => {
  async function panelBox(page) {
    await settled(page);
    return page.locator('.navgen-panel').boundingBox();
  }

  test.each(['/', '/?sheets'])(
    'at %s is below its source, or a sheet where narrow',
    async (address) => {
      const page = await visitMail(address);
      const source = await button(page, 'Filter').boundingBox();
      await button(page, 'Filter').press('Enter');
      await field(page, 'Sender').fill('Sam');
      const box = await panelBox(page);
      expect(box.y).toBeCloseTo(source.y + source.height + 8, 0);
      expect(box.x).toBeLessThanOrEqual(source.x);
      expect(box.x + box.width).toBeGreaterThan(source.x + source.width);
      expect(await axeViolations(page)).toEqual([]);

      await page.setViewportSize(PHONE);
      const half = PHONE.height / 2;
      await eventually(() => panelBox(page)).toEqual({
        x: 0,
        y: half,
        width: PHONE.width,
        height: half,
      });
      await page.setViewportSize(DESKTOP);
      await eventually(() => panelBox(page)).toEqual(box);
      expect(await field(page, 'Sender').inputValue()).toBe('Sam');
      await button(page, 'Junk').click();
      await expectAnswer(page, 'junk');
    },
  );

  test('is above a source near the bottom, and centred with no source', async () => {
    const page = await visitMail('/', { viewport: { width: 1200, height: 400 } });
    await page.evaluate(() => void router.present(SheetDestination.filter()));
    await expectShown(page, '/', 'Inbox', 'Filter');
    const centred = await panelBox(page);
    expect(centred.x + centred.width / 2).toBeCloseTo(600, 0);
    await page.mouse.click(9, 9);
    await page.locator('dialog').waitFor({ state: 'detached' });

    const source = await button(page, 'Filter').boundingBox();
    await button(page, 'Filter').click();
    const box = await panelBox(page);
    expect(box.y + box.height).toBeCloseTo(source.y - 8, 0);
  });
});
