import { expect, test, type Locator, type Page } from '@playwright/test';
import { holdBuilder } from '../support/hold-builder.ts';

const GESM = '/products/trasco-es/gesm/24-28/';

const codes = (page: Page): Locator => page.locator('#order tbody td:nth-child(2)');

test('without JavaScript a size shows its patterns and an example', async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(GESM);
  await expect(codes(page)).toHaveText(['GESM 24/28 F[bore]', 'GESM 24/28 F[bore]', 'AES 24/28 R']);
  await expect(page.locator('#order')).toContainText(/Example: GESM 24\/28 F\d+/);
  await page.close();
});

test('a coupling is built, copied and found again at its address', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(GESM);
  await page.getByLabel('Bore 1, mm').fill('24');
  await page.getByLabel('Hub 2').selectOption('GESM-C');
  await page.getByLabel('Bore 2, mm').fill('3/4"');
  await page.locator('#order').getByLabel('Spider').selectOption('V');
  const order = ['GESM 24/28 F24', 'GESM 24/28 F3/4"C', 'AES 24/28 V'];
  await expect(codes(page)).toHaveText(order);
  await page.getByRole('button', { name: 'Copy parts' }).click();
  await expect(page.locator('#order [role=status]')).toHaveText('Copied.');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    '1 × GESM 24/28 F3/4"C',
  );
  await page.reload();
  await expect(codes(page)).toHaveText(order);
});

test('a wrong bore is named at its field, and the other choices stay', async ({ page }) => {
  await page.goto(`${GESM}?d1=50&d2=20`);
  await expect(page.getByLabel('Bore 1, mm')).toHaveAccessibleDescription(/takes 10–32\smm/);
  await expect(codes(page)).toHaveText(['GESM 24/28 F[bore]', 'GESM 24/28 F20', 'AES 24/28 R']);
  await page.getByLabel('Bore 1, mm').fill('20');
  await expect(page.locator('#order tbody tr').first()).toHaveText(/^2GESM 24\/28 F20/);
});

test('a line shaft is configured as the catalogue does it', async ({ page }) => {
  await page.goto('/products/trasco-es/ges-lr3/38-45/?d1=35&d2=35&spider=V');
  await page.getByLabel('Between shafts, mm').fill('1200');
  await expect(codes(page)).toHaveText(['GES2M38/45F35', 'GESLR38/45', 'AES38/45V']);
  await expect(page.locator('#order')).toContainText('DBSE = 1200 mm');
});

test('a plain visit loads no React, and what is done before it arrives is kept', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const builder = await holdBuilder(page);
  await page.goto(`${GESM}?utm_source=mail`, { waitUntil: 'networkidle' });
  expect(builder.isAsked()).toBe(false);
  await page.getByLabel('Bore 1, mm').fill('24');
  await page.locator('#order').getByLabel('Spider').selectOption('V');
  await page.getByRole('button', { name: 'Copy parts' }).click();
  builder.release();
  await expect(page.locator('#order [role=status]')).toHaveText('Copied.');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/F24.*AES 24\/28 V/s);
  await expect(page.getByLabel('Bore 1, mm')).toHaveValue('24');
  await expect(page).toHaveURL(/utm_source=mail&d1=24&spider=V$/);
});

test('a builder that cannot load says so', async ({ page }) => {
  await page.route('**/OrderBuilder*', (route) => route.abort());
  await page.goto(`${GESM}?d1=20`);
  await expect(page.getByText('The code builder could not load')).toBeVisible();
});

test('choices go on to the next size and the selector, and what is lost is named', async ({
  page,
}) => {
  await page.goto(`${GESM}?d1=20&spider=G&dbse=300`);
  await expect(page.locator('.not-kept')).toContainText('Between shafts, mm: 300');
  await page.getByLabel('Bore 2, mm').fill('24');
  await page.getByLabel('Hub 1').selectOption('GESM-C');
  await page.getByRole('link', { name: '28/38', exact: true }).click();
  await expect(codes(page)).toHaveText(['GESM 28/38 F20C', 'GESM 28/38 F24', 'AES 28/38 G']);
  await page.locator('main a[href^="/tools/select/?pick"]').click();
  await expect(page).toHaveURL(/pick=trasco-es\/gesm\/28-38.*d1=20&d2=24&spider=G/);
  await expect(page.locator('.not-kept')).toContainText('Hub 1: GESM-C');
});
