import { expect, test, type Page } from '@playwright/test';
import { queryOf } from '../support/page-state.ts';

const open = (page: Page, query: string) => page.goto(`/tools/select/?${query}`);
const recommended = (page: Page) => page.locator('[data-recommended]');
const summary = (page: Page) => page.locator('.summary');

test('a review gives the highest peak that passes, and entering it cures the review', async ({
  page,
}) => {
  await open(page, 'driver=servo&torque=60&speed=1200&d1=24&d2=28&dbse=1500');
  await expect(page.locator('[data-output=peak-limit]')).toHaveAttribute('data-value', '74');
  await expect(recommended(page)).toContainText(/A peak of up to 74.Nm/);
  await recommended(page).locator('[data-enter=peak]').click();
  await page.keyboard.type('74');
  await expect(recommended(page)).toHaveAttribute('data-verdict', 'pass');
});

test('a smaller size names the one with the matching gap, and links to it and to SIT', async ({
  page,
}) => {
  await open(page, 'power=0.75&speed=1470&d1=19&d2=19&dbse=55');
  await expect(recommended(page).getByRole('link', { name: 'ask SIT' })).toHaveAttribute(
    'href',
    '/guides/contact/',
  );
  await recommended(page).getByRole('button', { name: 'GJ35' }).click();
  await expect(recommended(page)).toHaveAttribute('data-candidate', 'juboflex/gj/35');
});

test('a family that is held says so, with a way back', async ({ page }) => {
  await open(page, 'driver=servo&torque=5&peak=10&speed=3000');
  await page.getByRole('button', { name: /^GSM \d/ }).click();
  await page.locator('#field-peak').fill('400');
  await expect(recommended(page)).toHaveAttribute('data-verdict', 'fail');
  await expect(page.locator('[data-held]')).toContainText('You chose SERVOMATE');
  await page.getByRole('button', { name: /Back to the recommendation/ }).click();
  await expect(recommended(page)).toHaveAttribute('data-verdict', 'pass');
  await expect(page.locator('[data-held]')).toHaveCount(0);
});

test('the selector asks only for fields that it shows and that are empty', async ({ page }) => {
  await open(page, 'driver=stepper&d1=8&d2=8&typed=yes');
  await expect(page.locator('.results')).toContainText('Enter the stepper’s holding torque');
  await expect(page.locator('.results')).not.toContainText('a power');

  // This stepper's assumed peak is too high, and a stepper's form has no field for the peak.
  await open(page, 'driver=stepper&power=0.25&speed=300&pick=servomate/gsm/15&d1=10&d2=10');
  await recommended(page).locator('[data-enter=peak]').click();
  await expect(page.locator('#field-peak')).toBeFocused();

  await open(page, 'driver=engine&power=30&speed=2200&d2=30&family=sitex-fl&pick=sitex-fl/fl/48');
  await expect(recommended(page).locator('[data-enter=flange]')).toBeVisible();
  await expect(recommended(page).locator('[data-enter=d2]')).toHaveCount(0);
});

test('the field for S_D offers the printed uses with their ranges', async ({ page }) => {
  await open(page, 'driver=servo&torque=5&k=1');
  await expect(page.getByRole('button', { name: 'Machine tools: 2–5' })).toBeVisible();
  await expect(page.getByRole('button', { name: /encoders: ≥ 10/ })).toBeVisible();
  await page.getByRole('button', { name: 'Positioning systems: 3–8' }).click();
  await expect.poll(async () => (await queryOf(page)).sd).toBe('3');
});

test('the misalignment summary names the limit that fails, and the speed counts in every family', async ({
  page,
}) => {
  await page.goto('/tools/misalignment/?pick=trasco/gr/38-45&axial=5&radial=0.05&speed=1400');
  await expect(summary(page)).toContainText('Not met: Axial misalignment.');
  await expect(summary(page)).not.toContainText('add up');
  await page.locator('#field-pick').selectOption('servoplus/gsp/30');
  await expect(page.locator('#field-speed')).toHaveValue('1400');
  await expect(page.locator('[data-check=speed]')).toHaveAttribute('data-demand', '1400');
});

test('a limiter without a coupling says that the second shaft goes unused', async ({ page }) => {
  await page.goto('/tools/safemax/?series=safemax/gls-trasco-es&torque=400&d1=12&d2=30');
  await page.locator('#field-series').selectOption('safemax/gls');
  await expect(page.locator('.results .notice')).toContainText('Shaft in the coupling');
  await expect(page.locator('[data-candidate]').first()).toHaveAttribute('data-verdict', 'fail');
});

test('the finder and a limiter’s order form warn of an overloaded shaft', async ({ page }) => {
  for (const path of ['/tools/finder/', '/products/safemax/gls/42/']) {
    await page.goto(`${path}?torque=400&d1=12`);
    await expect(page.getByText(/overloads a shaft of 12.mm: 1179.MPa/)).toBeVisible();
  }
});
