import { expect, test, type Page } from '@playwright/test';
import { queryOf } from '../support/page-state.ts';

const DRIVE = '/tools/select/?power=7.5&speed=1450&d1=38&d2=38';
const field = (page: Page, name: string) => page.locator(`#field-${name}:enabled`);
const chooseInches = (page: Page) => page.getByRole('button', { name: 'inch' }).click();

test('a search box takes its one match, and refuses any other text', async ({ page }) => {
  await page.goto(DRIVE);
  const box = page.getByRole('searchbox', { name: 'Search the machines' });
  const verdict = page.locator('[data-recommended]');
  await expect(verdict).toHaveAttribute('data-verdict', 'pass');

  await box.fill('zeppelin');
  await box.press('Enter');
  await expect(page.locator('[data-error=machine]')).toContainText('Nothing in the list');
  await expect(verdict).toHaveCount(0);

  await box.fill('piston compressor');
  await box.press('Enter');
  await expect(box).toHaveValue('');
  await expect(verdict).toHaveAttribute('data-verdict', 'review');

  await box.fill('pump');
  await box.fill('');
  await expect(field(page, 'machine')).toHaveValue('piston-compressors');

  await box.fill('conveyor');
  await expect(page.locator('[data-error=machine]')).toContainText('Several');
  await page.getByRole('option', { name: 'Conveyors, unevenly loaded' }).click();
  await field(page, 'power').focus();
  await expect(box).toHaveValue('');
  await expect(field(page, 'machine')).toHaveValue('uneven-conveyors');
});

test('rounded inches from the home form are settled with one click', async ({ page }) => {
  await page.goto('/');
  await page.getByLabel('Power, kW').fill('7.5');
  await chooseInches(page);
  await expect(page.getByLabel('Power, hp')).toHaveValue('7.5 kW');
  await expect(page.locator('.drive-form [inputmode=decimal]')).toHaveCount(0);
  for (const [name, text] of Object.entries({ speed: '1750', d1: '1.38', d2: '1.438' }))
    await page.locator(`.drive-form [name=${name}]`).fill(text);
  await page.keyboard.press('Enter');

  await expect(page.locator('[data-echo=d2]')).toContainText('1 7/16 in');
  await expect(page.locator('[data-candidate]')).toHaveCount(0);
  await page.getByRole('button', { name: '35 mm' }).click();
  await expect(field(page, 'd1')).toBeFocused();
  await expect(field(page, 'd1')).toHaveAttribute('inputmode', 'text');
  await expect(page.locator('.results')).toContainText('keyway 3/8 × 3/16 in to ANSI B17.1');
  await expect(page.locator('.notice').first()).toContainText('(1 7/16 in)');
  expect(await queryOf(page)).toMatchObject({ power: '7.5', d1: '35', d2: '36.5125' });
});

test('a page follows a unit switch in another tab, and after Back', async ({ page, context }) => {
  await page.goto(DRIVE);
  await expect(field(page, 'd1')).toHaveValue('38');
  const other = await context.newPage();
  await other.goto('/');
  await chooseInches(other);
  await expect(field(page, 'd1')).toHaveValue('1.49606');
  await expect(page.getByRole('button', { name: 'inch' })).toHaveAttribute('aria-pressed', 'true');

  // The headless shell has no back/forward cache. A page that returns from one finds this.
  await page.evaluate(() => {
    localStorage.setItem('sit-couplings:units', 'metric');
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
  });
  await expect(field(page, 'd1')).toHaveValue('38');
  await expect(page.getByRole('button', { name: 'inch' })).toHaveAttribute('aria-pressed', 'false');
});

test('a computed figure has four digits, and an entered one keeps its own', async ({ page }) => {
  // 12.415 Nm at a service factor of 1.25 is 15.51875 Nm.
  await page.goto('/tools/select/?family=trasco&torque=12.415&k=1.25');
  await page.locator('[data-recommended] [aria-expanded]').click();
  const nominal = page.locator('[data-recommended] [data-check=nominal]');
  await expect(nominal).toContainText('15.52 Nm');
  await expect(nominal).toContainText('12.415 Nm');
  await expect(page.locator('.results')).not.toContainText('15.51875');
});

test('a figure in a hidden field is named as unused', async ({ page }) => {
  await page.goto('/tools/iec-motors/?d2=30');
  await expect(page.getByText('Entered, but not used here')).toBeVisible();
  await field(page, 'motor').selectOption({ index: 1 });
  await expect(page.getByText('Entered, but not used here')).toHaveCount(0);
});
