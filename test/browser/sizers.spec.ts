import { expect, test, type Locator, type Page } from '@playwright/test';
import { untilSettled } from '../support/page-state.ts';

const best = (page: Page): Locator => page.locator('[data-candidate]').first();
const output = async (page: Page, name: string): Promise<number> =>
  Number(await page.locator(`[data-output="${name}"]`).first().getAttribute('data-value'));

for (const [name, shown] of Object.entries({
  safemax: 'SPGLSNA35/E-4 150Nm',
  'universal-joint': /corrected torque of 59\.98\sNm/,
  serlock: 'SL 1210 F25',
  'iec-motors': 'GR 55/70',
  inertia: /0\.001315\skg·m²/,
})) {
  test(`${name}: the example is one click away`, async ({ page }) => {
    await page.goto(`/tools/${name}/`);
    await page.getByRole('button', { name: 'Load an example' }).click();
    await expect(page.locator('.results')).toContainText(shown);
    await page.reload();
    await expect(page.locator('.results')).toContainText(shown);
  });
}

test('a limiter set above its hub fails, and gets no label code', async ({ page }) => {
  await page.goto('/products/safemax/gls-servomate/20/');
  await page.getByRole('link', { name: 'Choose a spring set' }).click();
  await page.getByLabel('Trip torque').fill('28');
  await page.getByLabel('Shaft in the coupling').fill('20');
  await expect(page.locator('[data-code]')).toHaveText('SPGLSNM20-3 28Nm');
  await page.getByLabel('Shaft in the coupling').fill('12');
  await expect(best(page)).toHaveAttribute('data-verdict', 'fail');
  await expect(page.locator('[data-check="hub-2"]')).toHaveAttribute('data-capacity', '24');
  await expect(page.locator('[data-code]')).toHaveCount(0);
});

test('an extensible shaft gets its length and a plot, but no pass on torque', async ({ page }) => {
  await page.goto(
    '/tools/universal-joint/?pick=universal-joints/ha/gu1ha&power=5.5&speed=2300&angle=25&lengthMin=500&lengthMax=800',
  );
  await expect(page.locator('[data-verdict]')).toHaveAttribute('data-verdict', 'review');
  expect(await output(page, 'corrected-torque')).toBeCloseTo(33, 0);
  expect(await output(page, 'length-min')).toBe(488);
  await expect(page.getByRole('img', { name: /10\.3\s% faster/ })).toBeVisible();
  await page.getByLabel('Longest').fill('400');
  await expect(page.locator('[data-error="lengthMax"]')).toBeVisible();
  await expect(page.locator('[data-verdict]')).toHaveCount(0);
});

test('an inch shaft in a keyless bush is for review, with no order code', async ({ page }) => {
  await page.goto('/tools/serlock/?torque=100');
  await page.getByLabel('Shaft diameter').fill('3/4"');
  await expect(best(page)).toHaveAttribute('data-verdict', 'review');
  await expect(page.locator('[data-code]')).toHaveCount(0);
});

test('a motor links to its working and into the selector', async ({ page }) => {
  await page.goto('/tools/iec-motors/?spider=G&speed=3000');
  await untilSettled(page);
  const row = page.locator('[data-motor="3000-132"]');
  await expect(row.getByRole('link', { name: /Compare/ })).toHaveAttribute(
    'href',
    '/tools/select/?power=132&speed=3000&torque=423&d1=65',
  );
  await row.getByRole('link', { name: 'GR 65/75' }).click();
  await expect(page.locator('[data-check="nominal"]')).toHaveAttribute('data-demand', '423');
});

test('the inertia goes back to the selector with its other inputs', async ({ page }) => {
  await page.goto('/tools/inertia/?family=trasco-es&torque=10&jLoad=9');
  await page.getByLabel('Outer diameter').fill('200');
  await expect(page.locator('.summary')).toContainText('Length l');
  await page.getByLabel('Or its mass').fill('10');
  await page.getByLabel('Ratio').fill('5');
  await expect(page).toHaveURL(/ratio=5/);
  await page.reload();
  await expect(page.getByRole('link', { name: 'Use this inertia' })).toHaveAttribute(
    'href',
    '/tools/select/?family=trasco-es&torque=10&jLoad=0.002',
  );
  await page.getByRole('link', { name: 'Use this inertia' }).click();
  await expect(page.locator('[name="jLoad"]')).toHaveValue('0.002');
  await expect(best(page)).toHaveAttribute('data-candidate', /^trasco-es\//);
});
