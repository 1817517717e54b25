import { expect, test, type Page } from '@playwright/test';
import { addressOf, queryOf } from '../support/page-state.ts';

const MISALIGNMENT = '/tools/misalignment/?pick=trasco-es/gesf/24-28&spider=R';
const LINE_SHAFT = '/tools/line-shaft/?pick=trasco-es/ges-lr3/38-45&spider=R';

const field = (page: Page, name: string) => page.locator(`#field-${name}`);
const verdict = (page: Page) => page.locator('[data-verdict]');
const output = async (page: Page, name: string) =>
  Number(await page.locator(`[data-output="${name}"]`).getAttribute('data-value'));

test('a misalignment is typed in, and its link reproduces the result', async ({ page }) => {
  await page.goto('/tools/');
  await page.getByRole('main').getByRole('link', { name: 'Misalignment' }).click();
  await page.getByRole('searchbox', { name: 'Filter the list' }).fill('gesf 24/28');
  await expect(field(page, 'pick').locator('optgroup option')).toHaveText(['GESF 24/28']);
  await page.getByLabel('Coupling', { exact: true }).selectOption({ label: 'GESF 24/28' });
  await expect(verdict(page)).toHaveCount(0);
  await page.getByLabel('Axial', { exact: true }).fill('0,35');
  await page.getByLabel('Radial', { exact: true }).fill('40 µm');
  await page.getByLabel('Angular', { exact: true }).fill('.18°');
  await expect(page.locator('[data-echo="radial"]')).toHaveText('Read as 0.04 mm.');
  await expect(page.locator('.results').getByRole('status')).toContainText('add up to 0.85');
  await expect
    .poll(() => queryOf(page))
    .toEqual({
      pick: 'trasco-es/gesf/24-28',
      axial: '0.35',
      radial: '0.04',
      angular: '0.18',
    });

  await page.reload();
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'pass');
  expect(await output(page, 'sum')).toBeCloseTo(0.85, 9);
  await field(page, 'speed').fill('3,000');
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'review');
});

test('a bad value stops the verdict, survives a reload and costs no other input', async ({
  page,
}) => {
  await page.goto(`${MISALIGNMENT}&axial=-1&radial=0.04`);
  await expect(field(page, 'axial')).toHaveAccessibleDescription(/cannot be negative/);
  await expect(verdict(page)).toHaveCount(0);
  await field(page, 'axial').fill('5 hp');
  await expect(page).toHaveURL(/axial=5/);
  await page.reload();
  await expect(field(page, 'axial')).toHaveValue('5 hp');
  await expect(field(page, 'axial')).toHaveAccessibleDescription(/measures something else/);
  await expect(field(page, 'radial')).toHaveValue('0.04');
  await field(page, 'axial').fill('');
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'pass');

  await page.goto('/tools/line-shaft/?pick=no/such/size&dbse=1200');
  await expect(field(page, 'pick')).toHaveAttribute('aria-invalid', 'true');
  await expect(field(page, 'dbse')).toHaveValue('1200');
});

test('switching units changes no input and no verdict', async ({ page }) => {
  await page.goto('/tools/misalignment/?pick=sitex/gd/28&angular=0.5');
  await field(page, 'radial').fill('0,20');
  await expect(page).toHaveURL(/radial=0\.2/);
  const address = await addressOf(page);
  await page.getByRole('banner').getByText('inch', { exact: true }).click();
  await expect(field(page, 'radial')).toHaveValue('0.00787402');
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'pass');
  expect(await output(page, 'sum')).toBe(1);
  await page.getByRole('banner').getByText('metric', { exact: true }).click();
  await expect(field(page, 'radial')).toHaveValue('0,20');
  expect(await addressOf(page)).toBe(address);
});

test('the line shaft example gives its figures and parts, and Back undoes it', async ({ page }) => {
  await page.goto('/tools/line-shaft/?dbse=777');
  await page.getByRole('button', { name: 'Load an example' }).click();
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'pass');
  expect(await output(page, 'length')).toBe(1266);
  expect(await output(page, 'stiffness-static')).toBeCloseTo(3531, 0);
  expect(await output(page, 'stiffness-dynamic')).toBeCloseTo(7749, 0);
  expect(await output(page, 'radial')).toBeCloseTo(18.1, 2);
  await expect(page.getByRole('rowheader')).toHaveText([
    /GES2M ?38\/45 ?F35/,
    'GESLR38/45',
    /AES ?38\/45 ?R/,
  ]);

  await field(page, 'dbse').fill('3.9 m');
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'fail');
  await expect(page.locator('[data-status="fail"]')).toHaveAttribute('data-check', 'bending-speed');
  await field(page, 'dbse').fill('100');
  await expect(page.locator('[data-check="distance"]')).toContainText('at least 169 mm apart');
  await page.goBack();
  await expect(field(page, 'dbse')).toHaveValue('777');
});

test('a result prints as a report with its inputs, revision and address', async ({ page }) => {
  await page.goto(`${LINE_SHAFT}&dbse=1200&torque=100`);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.printed-inputs dd')).toHaveText([
    'GES LR3 38/45',
    'red, 98 Sh A',
    '1200 mm',
    '100 Nm',
  ]);
  await expect(field(page, 'dbse')).toBeHidden();
  await expect(page.getByText(page.url())).toBeVisible();
  await expect(page.getByRole('main').getByText(/Data revision \w{8}/)).toBeVisible();
});

test('without JavaScript a calculator says that it needs it', async ({ browser, baseURL }) => {
  const page = await browser.newPage({ baseURL, javaScriptEnabled: false });
  await page.goto(MISALIGNMENT);
  await expect(page.locator('noscript .notice')).toContainText('needs JavaScript');
  await expect(field(page, 'axial')).toBeDisabled();
  await page.close();
});
