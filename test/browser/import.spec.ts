import { expect, test, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { workbook } from '../support/workbook.ts';

const rows = (page: Page) => page.locator('.lines tbody tr');
const status = (page: Page) => page.locator('#import-status');
const open = (page: Page, name: string, content: string | Buffer) =>
  page
    .getByLabel('Or open a file')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

test.beforeEach(async ({ page }) => {
  await page.goto('/tools/import/');
  await expect(page.getByLabel('Or open a file')).toBeEnabled();
});

test('pasted codes are looked up, exported and put on the parts list', async ({ page }) => {
  await page
    .getByLabel('Paste rows')
    .fill('Code\tQty\tNote\ngesm2428f20\t2\t=1+1\n<b>XYZ</b> 9\t1\nGESM 24/28 F50\t1');
  await page.getByRole('button', { name: 'Read the list' }).click();
  await expect(rows(page)).toContainText([
    '2 × GESM 24/28 F20',
    '“<b>XYZ</b> 9” is not a known',
    'This size takes',
  ]);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Export results' }).click(),
  ]);
  const lines = readFileSync(await download.path(), 'utf8')
    .trim()
    .split('\r\n');
  expect(lines).toHaveLength(4);
  expect(lines[1]).toContain(`"'=1+1","Found","GESM 24/28 F20",2`);
  await page.getByRole('button', { name: 'Add to parts list' }).click();
  await page.getByRole('link', { name: 'Open the list' }).click();
  await expect(page.getByLabel('Note on GESM 24/28 F20')).toHaveValue('=1+1');
});

test("a workbook's drives are sized as the selector sizes them", async ({ page }) => {
  const header = ['Family', 'Power [kW]', 'rpm', 'Temperature', 'Starts', 'Shock', 'Peak torque'];
  const drives = [header, ['TRASCO', 55, 1500, 60, 6, 'medium', 700], [null, 11, '1.450']];
  await open(page, 'drives.xlsx', workbook({ Drives: drives }));
  await expect(rows(page)).toContainText([/Pass.*55\/70/, '“1.450” is ambiguous']);
  await page.getByLabel('Decimal mark').selectOption(',');
  await expect(status(page)).toContainText('Pass: 2');
  await rows(page).first().getByRole('link').click();
  await expect(page.locator('[data-candidate$="55-70"][data-spider=V]').first()).toHaveAttribute(
    'data-verdict',
    'pass',
  );
});

test('a long list shows progress and can be stopped, and a longer one is refused', async ({
  page,
}) => {
  const torques = (count: number): string =>
    ['Torque', ...Array.from({ length: count }, (_, at) => at + 1)].join('\n');
  await open(page, 'long.csv', torques(10_000));
  await expect(page.getByText(/Rows done: [1-9]\d* of 10,000/)).toBeVisible();
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(status(page)).toContainText('Stopped');
  await open(page, 'longer.csv', torques(10_001));
  await expect(status(page)).toContainText('limit is 10,000 rows');
  await open(page, 'large.csv', 'x'.repeat(5 * 1024 ** 2 + 1));
  await expect(status(page)).toContainText('limit of 5 MB');

  await open(page, 'codes.csv', `${'AES 24/28 R\n'.repeat(9999)}XYZ 9`);
  await expect(status(page)).toContainText('Found: 9999, Error: 1');
  await page.getByRole('button', { name: 'Next' }).click();
  await expect(rows(page).first().getByRole('rowheader')).toHaveText('201');
  await page.getByLabel('need attention').check();
  await expect(rows(page)).toContainText(['“XYZ 9”']);
});

test('a column that may bear on the choice is asked about, and the results follow the answer', async ({
  page,
}) => {
  const list = [
    ['Tag', 'HP', 'RPM', 'Shaft', 'Hub length', 'Volts'],
    ['P-1', 40, 1770, 2.125, 3, 460],
  ];
  await open(page, 'drives.xls', workbook({ Drives: list }, 'xls'));
  await expect(status(page)).toContainText('Review: 1');
  await expect(page.locator('[data-question]')).toContainText([
    /Shaft.*2.125.*like inches/,
    'Hub length',
  ]);
  await expect(page.getByRole('button', { name: 'Add to parts list' })).toBeDisabled();
  await expect(page.getByLabel('Shaft: Unit')).toHaveValue('in');
  await page.locator('[data-question]').first().getByRole('button', { name: 'Accept' }).click();
  await page.getByLabel('Hub length: Read as').focus();
  await page.getByLabel('Hub length: Read as').selectOption('note');
  await expect(status(page)).toContainText('Pass: 1');
  await expect(page.getByLabel('Hub length: Read as')).toBeFocused();
  await expect(rows(page).getByRole('link')).toHaveAttribute('href', /d1=53.975/);
});

const HELD = `Tag,kW,rpm,Housing Ø,Remarks
P-1,4,1440,210,spare
P-2,4,1440,210,spare
Gearmotor,4,1440,,`;

test('proposals, remarks and edits settle their rows, and survive Back and a reload', async ({
  page,
}) => {
  await page.getByLabel('Paste rows').fill(HELD);
  await page.getByRole('button', { name: 'Read the list' }).click();
  await expect(rows(page).first().locator('[data-hold]')).toContainText(['ignore it', '“spare”']);
  await page.getByRole('button', { name: 'Accept all proposals (1)' }).click();
  await rows(page).first().getByRole('button', { name: 'Accept for this row' }).click();
  await expect(status(page)).toContainText('Pass: 1, Review: 2');
  await page.getByRole('button', { name: 'Accept all remarks' }).click();
  await expect(status(page)).toContainText('Pass: 2, Review: 1');

  await rows(page).last().getByRole('button', { name: 'Change inputs' }).click();
  await page.getByLabel('Gear ratio before').fill('10');
  await expect(status(page)).toContainText('Pass: 3');
  await rows(page).last().getByRole('link').click();
  await expect(page).toHaveURL(/speed=144&/);
  await page.goBack();
  await expect(status(page)).toContainText('Pass: 3');
  await page.reload();
  await expect(status(page)).toContainText('Pass: 3');
  await expect(page.getByLabel('Paste rows')).toHaveValue(HELD);

  await page.getByRole('button', { name: 'Add to parts list' }).dblclick();
  await page.getByRole('link', { name: 'Open the list' }).click();
  const quantities = page.locator('.lines').getByLabel(/^Quantity/);
  await expect(quantities).toHaveCount(3);
  await expect(quantities.first()).toHaveValue('1');
});

test('a failing storage is named, and loses nothing on screen', async ({ page }) => {
  await page.evaluate(() => {
    const refuse = (): never => {
      throw new DOMException('Full.', 'QuotaExceededError');
    };
    Storage.prototype.setItem = refuse;
    IDBObjectStore.prototype.put = refuse;
  });
  await open(page, 'drives.csv', HELD);
  await page.getByRole('button', { name: 'Accept all proposals' }).click();
  await page.getByRole('button', { name: 'Accept all remarks' }).click();
  await expect(status(page)).toContainText('Pass: 2');
  await expect(page.getByText('does not keep the list')).toBeVisible();
});

test('says so while the text in the box is not the list that was read', async ({ page }) => {
  await page.goto('/tools/import/');
  const box = page.locator('#import textarea:enabled');
  const notice = page.getByText('The results are not those of the text in the box');
  await box.fill('kW,rpm\n4,1440');
  await page.getByRole('button', { name: 'Read the list' }).click();
  await expect(page.locator('[data-row-status]')).toHaveCount(1);
  await expect(notice).toHaveCount(0);
  await box.fill('kW,rpm\n40,1440');
  await expect(notice).toBeVisible();
  await page.getByRole('button', { name: 'Read the list' }).click();
  await expect(notice).toHaveCount(0);
});
