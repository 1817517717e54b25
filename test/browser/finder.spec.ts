import { expect, test } from '@playwright/test';
import { catalogue } from '../support/catalogue.ts';

const SIZES = catalogue.sizes.length;

const row = (page, id) => page.locator(`tr[data-size="${id}"]`);
const status = (page) => page.locator('.results [role=status]');

test('filters, sorts, reloads, switches to inches and goes on to the selector', async ({
  page,
}) => {
  await page.goto('/');
  await page.getByRole('banner').getByRole('link', { name: 'Finder' }).click();
  await expect(status(page)).toContainText(`${SIZES} of ${SIZES}`);
  await page.getByLabel('Torque', { exact: true }).fill('70');
  await page.getByLabel('First bore').fill('1 1/4"');
  await page.getByLabel('Second bore').fill('24');
  await page.getByLabel('Outer diameter at most').fill('55');
  await expect(row(page, 'trasco-es/gesm/24-28')).toContainText('10–32');
  // Its bores end at 28 mm.
  await expect(row(page, 'trasco-es/gesa/24-28')).toHaveCount(0);

  const byLength = page.getByRole('columnheader', { name: /length/i });
  await byLength.getByRole('button').click();
  await byLength.getByRole('button').click();
  await expect(page).toHaveURL(/sort=-/);
  await page.reload();
  await expect(byLength).toHaveAttribute('aria-sort', 'descending');
  const cells = await page.locator('tr[data-size] td:nth-child(6)').allTextContents();
  const lengths = cells.map(parseFloat).filter(Number.isFinite);
  expect(lengths[0]).toBeGreaterThan(lengths.at(-1));
  expect(lengths).toEqual(lengths.toSorted((a, b) => b - a));

  const before = await status(page).innerText();
  await page.getByRole('button', { name: 'inch', exact: true }).click();
  await expect(row(page, 'trasco-es/gesm/24-28')).toContainText('0.394–1.259');
  await expect(status(page)).toHaveText(before);
  await page.locator('.notice').getByRole('link').click();
  await expect(page).toHaveURL(/tools\/select\/\?torque=70&d1=31\.75&d2=24/);
});

test('counts the sizes that lack a figure, and lists them only as unknown', async ({ page }) => {
  await page.goto('/tools/finder/?type=universal-joint&torque=10&d1=16');
  await expect(status(page)).toContainText(`: 0 of ${SIZES}`);
  await expect(page.locator('tr[data-size]')).toHaveCount(0);
  await page.getByLabel('List them as unknown').check();
  await expect(row(page, 'universal-joints/p/gu1p')).toContainText('Unknown: Torque');
});

test('a bad figure is named, and withholds the list', async ({ page }) => {
  await page.goto('/tools/finder/?torque=lots');
  await expect(status(page)).toContainText('correct these inputs: Torque');
  await expect(page.locator('tr[data-size]')).toHaveCount(0);
});

test('identifies a worn part by measuring what it is told to', async ({ page }) => {
  await page.goto('/tools/finder/');
  await page.getByRole('button', { name: 'Identify a part' }).click();
  await page.getByLabel('Outer diameter', { exact: true }).fill('58,8');
  await page.getByLabel('Hub length').fill('24');
  await expect(status(page)).toContainText('Measure the overall length next.');
  await page.getByLabel('Overall length').fill('67.3');
  await expect(status(page)).toContainText('One size matches');
  await row(page, 'servomate/gsmc/20').getByRole('link').first().click();
  await expect(page).toHaveURL('/products/servomate/gsmc/20/');
});

test('ticked rows open as a comparison', async ({ page }) => {
  await page.goto('/tools/finder/?type=bellows-coupling');
  await row(page, 'servoplus/gsp/16').getByRole('checkbox').check();
  await row(page, 'servoplus/gsp/30').getByRole('checkbox').check();
  await page.getByRole('link', { name: /Compare the ticked sizes \(2 of 4\)/ }).click();
  await expect(page.locator('[data-line=nominalTorque] td')).toHaveText(['5', '35']);
});

test("another maker's part leads to a size with its bore and a spider as hard, also by way of a comparison", async ({
  page,
}) => {
  await page.goto('/tools/finder/?mode=identify&outerDiameter=65&hubLength=35&spider=orange');
  await page.getByLabel('Bore', { exact: true }).fill('1 1/8"');
  await expect(page.locator('.results')).toContainText(
    /92 Sh A, which at SIT is yellow.*TRASCO ES has a preloaded/,
  );
  const found = row(page, 'trasco/gr/28-38');
  await expect(found.locator('svg')).toBeVisible();
  await expect(found.getByRole('link').first()).toHaveAttribute('href', /d1=28.575.*spider=G/);
  await found.getByRole('checkbox').check();
  await page.getByRole('link', { name: /Compare the ticked/ }).click();
  await page.locator('th[data-size]').getByRole('link').click();
  await expect(page.locator('#order tbody')).toContainText(/F1 1\/8".*Spider: yellow/);
});

test('a part that matches nothing gets the nearest sizes', async ({ page }) => {
  await page.goto('/tools/finder/?mode=identify&outerDiameter=68&hubLength=35&spider=R');
  await expect(status(page)).toContainText('No size matches.');
  await expect(page.locator('tr[data-match=near]').first()).toContainText(
    /28\/38.*Differs: Outer diameter/,
  );
});
