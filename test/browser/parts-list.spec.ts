import { expect, test, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import version1 from '../fixtures/parts-list-v1.json' with { type: 'json' };
import { pdfPageCount } from '../support/paper.ts';

const LIST = '/tools/parts-list/';
const rows = (page: Page) => page.locator('.lines tbody tr');
const press = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true }).first().click();

async function addResult(page: Page): Promise<void> {
  await press(page, 'Add to parts list');
  await expect(page.getByRole('link', { name: 'Open the list' })).toBeVisible();
}

async function addCode(page: Page, code: string): Promise<void> {
  await page.getByLabel('Order code', { exact: true }).fill(code);
  await press(page, 'Add');
}

test('from a size page to paper and CSV', async ({ page }) => {
  await page.goto('/products/trasco-es/gesm/24-28/');
  await page.getByLabel('Bore 1').fill('50');
  await expect(page.getByLabel('Bore 1')).toHaveAttribute('aria-invalid', 'true');
  await press(page, 'Add to parts list');
  await expect(page.getByText('Correct the marked field')).toBeVisible();
  await page.getByLabel('Bore 1').fill('20');
  await page.getByLabel('Bore 2').fill('1"');
  await press(page, 'Add to parts list');
  await page.getByRole('link', { name: 'Open the list' }).click();
  await addCode(page, 'gmd032mf16');
  await page.getByLabel('Quantity of GESM 24/28').fill('4');
  await page.getByLabel('Note on GESM 24/28').fill('=1+1 <b>pump</b>');
  await page.reload();
  await expect(rows(page)).toContainText(['GESM 24/28 F1"', 'GMD']);

  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Export CSV')]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(
    /1,4,"GESM 24\/28 F20".*"'=1\+1 <b>pump<\/b>"/,
  );

  await press(page, 'inch');
  await page.evaluate(() => (window.print = () => void (document.title = 'printed')));
  await press(page, 'Print with sheets');
  await expect(page).toHaveTitle('printed');
  await expect(page.locator('.sheet').first()).toContainText('GESM 24/28 F1"');
  await expect(page.locator('.sheet').first()).toContainText('lb-in');
  expect([await pdfPageCount(page, 'A4'), await pdfPageCount(page, 'Letter')]).toEqual([3, 3]);
});

test("a calculator's result and a search hit go on the list", async ({ page }) => {
  await page.goto(
    '/tools/select/?pick=trasco-es/gesm/24-28&spider=R&torque=5&d1=20&d2=24&keyway=no',
  );
  await addResult(page);
  await page.goto('/tools/line-shaft/?pick=trasco-es/ges-lr3/24-28&spider=R&dbse=1000&torque=10');
  await addResult(page);
  await page.goto('/search/?q=aes2428g');
  await press(page, 'Add to parts list');
  await page.getByRole('link', { name: 'Open the list' }).click();
  await expect(rows(page)).toContainText([/F20.*F24.*AES 24\/28 R/, /LR3.*1000/, 'AES 24/28 G']);
});

test("two tabs keep each other's changes, and a removal can be undone", async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await Promise.all([page.goto(LIST), other.goto(LIST)]);
  await Promise.all([addCode(page, 'AES 24/28 R'), addCode(other, 'GESM 24/28 F20')]);
  for (const tab of [page, other]) await expect(rows(tab)).toHaveCount(2);
  await page.getByLabel('Quantity of AES').fill('9');
  await expect(other.getByLabel('Quantity of AES')).toHaveValue('9');
  await other.getByLabel('Note on AES').fill('spare');
  await expect(page.getByLabel('Note on AES')).toHaveValue('spare');
  await press(page, 'Remove all');
  await expect(rows(other)).toHaveCount(0);
  await page.keyboard.press('Enter');
  await expect(rows(other)).toHaveCount(2);
  await expect(other.getByLabel('Quantity of AES')).toHaveValue('9');
});

test("a shared link leaves the visitor's list alone until asked", async ({ page }) => {
  await page.goto(LIST);
  await addCode(page, 'AES 24/28 R');
  await press(page, 'Share by link');
  const own = await page.getByLabel('Link to this list').inputValue();
  await page.goto(LIST + version1.link);
  await expect(rows(page)).toHaveCount(2);
  await press(page, 'Show my own list');
  await expect(rows(page)).toHaveCount(1);
  await page.goto(LIST + version1.link);
  await press(page, 'Add these lines to my list');
  await expect(rows(page)).toHaveCount(3);
  await page.goto(own);
  await expect(rows(page)).toContainText(['AES 24/28 R']);
  await page.goto(own.slice(0, -20));
  await expect(page.getByText('damaged or cut short')).toBeVisible();
  await expect(rows(page)).toHaveCount(3);
});

test("a shared list's enquiry is kept apart from the visitor's own", async ({ page }) => {
  const text = page.getByLabel('Text of the e-mail');
  await page.goto(LIST);
  await addCode(page, 'AES 24/28 R');
  await page.getByLabel('Company').fill('Pumps & Co');
  await text.fill('My own words');
  await page.goto(LIST + version1.link);
  await expect(text).toHaveValue(/^Please quote.*2\) /s);
  await expect(page.getByLabel('Company')).toHaveValue('');
  await text.fill('About the shared list');
  await page.reload();
  await expect(text).toHaveValue('About the shared list');
  await press(page, 'Drop my edits and write it afresh');
  await press(page, 'Clear the enquiry');
  await press(page, 'Show my own list');
  await expect(text).toHaveValue('My own words');
  await expect(page.getByLabel('Company')).toHaveValue('Pumps & Co');
});

test('a quantity is stored whole, or refused with the stored one kept', async ({ page }) => {
  await page.clock.install();
  await page.goto(LIST);
  await addCode(page, 'AES 24/28 R');
  await page.clock.pauseAt(Date.now() + 3_600_000);
  const field = page.getByLabel('Quantity of AES');
  const stored = () =>
    page.evaluate(() => /"quantity":(\d+)/.exec(Object.values(localStorage).join())?.[1]);
  const type = async (text: string): Promise<void> => {
    await field.clear();
    await field.pressSequentially(text);
  };
  await type('2,500');
  expect(await stored()).toBe('1');
  await field.press('Enter');
  expect(await stored()).toBe('2500');

  // A slow hand empties the field, with a pause after each key.
  for (let digit = 0; digit < 4; digit++) {
    await field.press('Backspace');
    await page.clock.runFor(2000);
  }
  await expect(rows(page).getByRole('alert').first()).toContainText('It stays at 2500.');
  await type('3.5');
  await field.blur();
  await expect(field).toHaveAttribute('aria-invalid', 'true');
  expect(await stored()).toBe('2500');

  await type('7');
  await page.clock.runFor(2000);
  await field.clear();
  await field.blur();
  expect(await stored()).toBe('7');

  // The click that leaves the field is not lost, and works on the new quantity.
  await type('12');
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Export CSV')]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('1,12,"AES');
  await type('40');
  await page.reload();
  expect(await stored()).toBe('40');
});

test('the enquiry asks the request forms, and has a way out when long', async ({ page }) => {
  await page.goto(LIST);
  await addCode(page, 'SITEX FL 48');
  await page.getByLabel('Nominal engine power').fill('55');
  await expect(page.getByLabel('Type of machine')).toBeHidden();
  const link = page.getByRole('link', { name: 'Open as e-mail' });
  await expect
    .poll(async () => decodeURIComponent((await link.getAttribute('href')) ?? ''))
    .toMatch(/^mailto:export@sitspa.it\?.*engine power, kW: 55/s);
  await page.goto('/products/safemax/gls/25/');
  await press(page, 'Add to parts list');
  await page.getByRole('link', { name: 'Open the list' }).click();
  await page.getByLabel('Type of machine').fill('press '.repeat(200));
  await expect(page.getByText('too long for an e-mail link')).toBeVisible();
  await expect(link).toHaveAttribute('href', /Paste/);
  await expect(page.getByLabel('Text of the e-mail')).toHaveValue(
    /SAFEMAX.*Type of machine: press/s,
  );
});

test('unreadable, newer and full storage is reported and kept', async ({ page }) => {
  const kept = {
    'sit-couplings:parts-list:1': '{"cut',
    'sit-couplings:parts-list:2': '{"version":2}',
  };
  await page.goto(LIST);
  await page.evaluate((entries) => Object.assign(localStorage, entries), {
    ...kept,
    ...version1.storage,
  });
  await page.reload();
  await expect(page.locator('#list-notices p')).toContainText(['cannot be read', 'newer version']);
  await press(page, 'Remove all');
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(kept);

  await page.evaluate(() => {
    for (let length = 2 ** 22; length >= 1; length /= 2) {
      try {
        localStorage.setItem(`filler${length}`, 'x'.repeat(length));
      } catch {
        continue;
      }
    }
  });
  await addCode(page, 'AES 24/28 R');
  await expect(page.getByText('storage is full')).toBeVisible();
  await expect(page.getByLabel('Order code', { exact: true })).toHaveValue('AES 24/28 R');
});

test('without storage the list says so and lasts as long as the page', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  await page.goto('/products/trasco-es/gesm/24-28/');
  await press(page, 'Add to parts list');
  await expect(page.getByText('storage is unavailable')).toBeVisible();
  await page.goto(LIST);
  await addCode(page, 'AES 24/28 R');
  await expect(rows(page)).toHaveCount(1);
  await expect(page.getByText('lasts only until you leave')).toBeVisible();
});

test("every calculator's example goes on the list with choices that can be ordered", async ({
  page,
}) => {
  const tools = ['select', 'line-shaft', 'misalignment', 'safemax', 'serlock', 'iec-motors'];
  for (const tool of tools) {
    await page.goto(`/tools/${tool}/`);
    await press(page, tool === 'select' ? 'Pump' : 'Load an example');
    await addResult(page);
  }
  await page.goto(LIST);
  await expect(rows(page)).toHaveCount(tools.length);
  await expect(rows(page).filter({ hasText: /This size|not in the current/ })).toHaveText([]);
});

test('the sender, the office and an edited text outlast the page', async ({ page }) => {
  await page.goto(LIST);
  await addCode(page, 'AES 24/28 R');
  await page.getByLabel('Company').fill('Pumps & Co');
  await page.getByLabel('Send to').selectOption('info@fogex.com');
  const text = page.getByLabel('Text of the e-mail');
  await text.fill(`Urgent.\n${await text.inputValue()}`);
  await page.reload();
  await expect(page.getByLabel('Company')).toHaveValue('Pumps & Co');
  await expect(page.getByRole('link', { name: 'Open as e-mail' })).toHaveAttribute(
    'href',
    /^mailto:info@fogex.com\?.*body=Urgent.*Pumps%20%26%20Co/,
  );
  await page.getByLabel('Quantity of AES').fill('7');
  await expect(page.getByText('has changed since you edited')).toBeVisible();
  await press(page, 'Drop my edits and write it afresh');
  await expect(text).toHaveValue(/^Please quote.*7 × AES 24\/28 R/s);
});

test('spares are added by themselves, and a line is edited in place', async ({ page }) => {
  await page.goto('/products/trasco/grb/28-38/?d1=28.575&spider=G');
  await expect(page.getByLabel('Bore 1')).toHaveValue('1 1/8"');
  await addResult(page);
  await page.getByRole('link', { name: 'Spare parts' }).click();
  await expect(page.locator('#ar2838r')).toContainText(/160\sNm.*GRB 28\/38/);
  for (const anchor of ['ar2838r', 'bush1108']) {
    await page.locator(`#${anchor}`).getByRole('button', { name: 'Add to parts list' }).click();
  }
  await page.goto(LIST);
  await expect(rows(page)).toContainText(['bore 1 1/8 in', 'AR 28/38 R', /1108, bore 1 1\/8 in/]);

  await press(page, 'Edit GRB 28/38');
  await page.getByLabel('Bore 2').fill('23');
  await press(page, 'Save');
  await expect(page.getByText('Not saved.')).toBeVisible();
  await page.getByLabel('Bore 2').fill('24');
  await press(page, 'Save');
  await press(page, 'Edit AR 28/38 R');
  await page.getByLabel('Spider', { exact: true }).selectOption('V');
  await press(page, 'Save');
  await page.reload();
  await expect(rows(page)).toContainText([/bore 1 1\/8 in.*bore 24\smm/, 'AR 28/38 V', '1108']);
  await expect(page.getByLabel('Text of the e-mail')).toHaveValue(
    /1 1\/8 in.*keyway 1\/4 × 1\/8 in/,
  );
});
