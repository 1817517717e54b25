import { expect, test, type Page } from '@playwright/test';
import { holdBuilder } from '../../support/hold-builder.ts';

const LIST = '/tools/parts-list/';
const GESM = '/products/trasco-es/gesm/24-28/';
const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name }).first();
const rows = (page: Page) => page.locator('.lines tbody tr');

test('a double click adds once, before and after the page has hydrated', async ({ page }) => {
  const builder = await holdBuilder(page);
  await page.goto(GESM);
  const add = button(page, 'Add to parts list');
  await add.dblclick();
  builder.release();
  await expect(page.getByText('Lines on your list: 1.')).toBeVisible();
  await add.dblclick();
  // Separate clicks and key presses each count.
  await add.click();
  await add.click();
  await add.press('Enter');
  await add.press('Enter');
  await page.goto(LIST);
  await expect(page.getByLabel('Quantity of')).toHaveValue('6');
});

test('the second click does not press what has moved under the pointer', async ({ page }) => {
  await page.goto(LIST);
  for (const spider of ['R', 'G', 'V']) {
    await page.getByLabel('Order code', { exact: true }).fill(`AES 24/28 ${spider}`);
    await page.getByRole('button', { name: 'Add', exact: true }).click();
  }
  await button(page, 'Remove AES 24/28 R').dblclick();
  await expect(rows(page)).toContainText(['AES 24/28 G', 'AES 24/28 V']);
  await expect(button(page, 'Undo')).toBeFocused();
  await button(page, 'Undo').dblclick();
  await expect(rows(page)).toHaveCount(3);

  await page.evaluate(() => (window.print = () => void (document.title += ' printed')));
  await button(page, 'Print the list').dblclick();
  expect((await page.title()).match(/printed/g)).toHaveLength(1);
});

test('a double tap counts once where the browser does not count taps', async ({ page }) => {
  await page.goto(GESM);
  const prints = await page.locator('[data-print]').evaluate((element) => {
    let count = 0;
    window.print = () => void count++;
    for (const clientX of [10, 14, 90]) {
      const tap = { bubbles: true, pointerType: 'touch', detail: 1, clientX };
      for (const type of ['pointerdown', 'click'])
        element.dispatchEvent(new PointerEvent(type, tap));
    }
    return count;
  });
  // The third tap is elsewhere, and so is a tap of its own.
  expect(prints).toBe(2);
});
