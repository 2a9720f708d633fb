import { expect, test } from 'vitest';
import { button, expectShown, link, settled, topScreen } from '../support/browser/browser.ts';
import { visitGallery } from '../support/browser/gallery.ts';
import { PRODUCT, visitShop } from '../support/browser/shop.ts';
import { describeWith } from '../support/toolchain.ts';

const pageCount = (pdf: Buffer) => pdf.toString('latin1').match(/\/Type \/Page\b/g).length;

describeWith('chromium', 'the built host', () => {
  test.each([
    ['light', 'rgb(31, 102, 80)'],
    ['dark', 'rgb(134, 209, 180)'],
  ])("has the shop's accent on its buttons in %s", async (colorScheme, accent) => {
    const page = await visitShop(PRODUCT, { colorScheme });
    const read = (it) => getComputedStyle(it).backgroundColor;
    expect(await button(page, 'Add to bag').evaluate(read)).toBe(accent);
  });

  test.each([false, true])(
    'prints the whole top screen, alone (in a sheet: %s)',
    async (inSheet) => {
      const page = await visitGallery(inSheet ? '/details' : '/messages/1');
      await page.evaluate(() => router.push(Route.manual({ id: 1 })));
      await link(page, 'Own end').click();
      await settled(page);
      const scrolled = await topScreen(page).evaluate((it) => it.scrollTop);
      expect(pageCount(await page.pdf())).toBeGreaterThan(3);
      expect(await topScreen(page).evaluate((it) => it.scrollTop)).toBe(scrolled);

      await page.emulateMedia({ media: 'print' });
      const printed = await page.locator('body').innerText();
      expect(printed).toMatch(/^Manual\s.*Line 1\s.*End of manual 1\s+To the top$/s);
      expect(printed).not.toMatch(/Inbox|Note/);
      await page.emulateMedia({ media: 'screen' });
      await expectShown(page, '/manual/1#end', ...(inSheet ? ['Inbox'] : []), 'Manual');
    },
  );
});
