import { expect, test } from '@playwright/test';
import { untilSettled } from '../support/page-state.ts';
import { pdfPageCount } from '../support/paper.ts';

test('a newcomer searches a code, prints its sheet and sizes the catalogue example', async ({
  page,
  baseURL,
}) => {
  await page.goto('/');
  await page.keyboard.press('/');
  await page.keyboard.type('gesa24/28f20');
  await page.keyboard.press('Enter');
  await expect(page.locator('h1')).toHaveText('GESA 24/28');
  await expect(page.locator('.sheet.chosen')).toBeVisible();
  await untilSettled(page);

  expect(await pdfPageCount(page, 'A4')).toBe(1);
  await expect(page.locator('.imprint')).toContainText(`${baseURL}/products/trasco-es/gesa/24-28/`);

  await page.getByRole('link', { name: 'Size a coupling' }).click();
  await page.getByRole('button', { name: 'Ball screw' }).click();
  const first = page.locator('[data-candidate]').first();
  await expect(first).toHaveAttribute('data-candidate', 'trasco-es/gesa/24-28');
  await expect(first).toHaveAttribute('data-spider', 'R');
  await expect(first).toHaveAttribute('data-verdict', 'pass');
});
