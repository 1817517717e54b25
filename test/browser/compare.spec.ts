import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { LIST, untilStored } from '../support/offline.ts';

const [SMALL, LARGE] = ['trasco-es/gesm/24-28', 'trasco-es/gesm/28-38'];
const PAIR = `/tools/compare/?size1=${SMALL}&size2=${LARGE}`;

const line = (page, id) => page.locator(`[data-line="${id}"]`);
const columns = (page) => page.locator('th[data-size]');

test('collects sizes from their pages and the picker, and asks before a fifth', async ({
  page,
}) => {
  const add = async (id) => {
    await page.goto(`/products/${id}/`);
    await page.getByRole('link', { name: 'Compare', exact: true }).click();
  };
  await add(SMALL);
  await expect(columns(page)).toHaveCount(1);
  await add(LARGE);
  await expect(page).toHaveURL(PAIR);
  await page.getByLabel('Third size').selectOption('trasco/gr/28-38');
  await page.getByLabel('Fourth size').selectOption('servoplus/gsp/30');
  await expect(line(page, 'outerDiameter').locator('td')).toHaveText([/55/, /65/, /65/, /55/]);

  await add('juboflex/gj/4');
  await page.locator('.notice').getByRole('button', { name: 'GESM 28/38' }).click();
  await expect(columns(page).nth(1)).toHaveAttribute('data-size', 'juboflex/gj/4');
  await page.getByRole('button', { name: 'Remove GESM 24/28' }).click();
  await expect(columns(page)).toHaveCount(3);
  await page.goBack();
  await expect(columns(page)).toHaveCount(4);
});

test('marks differences in words, draws at one scale and follows the units', async ({ page }) => {
  await page.goto(PAIR);
  await expect(line(page, 'outerDiameter').getByRole('img', { name: 'differs' })).toBeVisible();
  await expect(line(page, 'boreTolerance').getByRole('img')).toHaveCount(0);
  await page.getByLabel('Show differences only').check();
  await expect(line(page, 'boreTolerance')).toHaveCount(0);

  await expect(page.locator('.drawing svg')).toHaveCount(2);
  // The spiders are 14 and 15 mm wide.
  const [small, large] = await page
    .locator('.drawing svg')
    .evaluateAll((all) => all.map((svg) => svg.querySelector('.e').getBoundingClientRect().width));
  expect(small / large).toBeCloseTo(14 / 15, 1);

  await page.getByRole('button', { name: 'inch', exact: true }).click();
  await expect(line(page, 'outerDiameter').locator('td')).toHaveText([/2\.165/, /2\.559/]);
  await expect(page.locator('.drawing svg').first()).toContainText('2.165');
  await page.reload();
  await expect(page.locator('.drawing svg').first()).toContainText('2.165');
  await page.getByRole('button', { name: 'metric', exact: true }).click();
  await expect(page.locator('.drawing svg').first()).not.toContainText('2.165');
});

test('leads from a marked figure to its erratum', async ({ page }) => {
  await page.goto('/tools/compare/?size1=sitex-fl/fld/42&size2=sitex/gd/42');
  const mark = line(page, 'nominalTorque').getByRole('link');
  await expect(mark).toHaveAttribute('href', /^\/errata\/#sitex-fl-/);
});

test("shows nothing where its own release's file is gone, or a size is unknown", async ({
  page,
}) => {
  const { revision } = JSON.parse(readFileSync(`dist/data/${SMALL}.json`, 'utf8'));
  await page.route(`**/trasco-es-${revision}-*.json`, (route) => route.fulfill({ status: 404 }));
  await page.goto(PAIR);
  await expect(page.getByRole('button', { name: 'Reload the page' })).toBeVisible();
  await expect(columns(page)).toHaveCount(0);
  await page.goto('/tools/compare/?size1=no/such/size');
  await expect(page.locator('[data-error=size1]')).toContainText('no/such/size');
});

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });

  test('works without having been visited', async ({ page, context }) => {
    await page.goto('/');
    await untilStored(page, ...LIST.core.map((path) => `/${path}`));
    await context.route('**/*', (route) => route.abort());
    await context.setOffline(true);
    await page.goto(PAIR);
    await expect(line(page, 'outerDiameter').locator('td')).toHaveText([/55/, /65/]);
  });
});
