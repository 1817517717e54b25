import { expect, test, type Page } from '@playwright/test';
import { builtSite, pathIn, wordiest } from '../support/built-site.ts';
import { queryOf } from '../support/page-state.ts';

const field = (page: Page, name: string) => page.locator(`.drive-form [name=${name}]`);

async function submitted(page: Page): Promise<Record<string, string>> {
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-candidate]').first()).toBeVisible();
  await expect(page).not.toHaveURL(/typed/);
  return queryOf(page);
}

test('a nameplate typed on the home page is read in its language', async ({ page }) => {
  const language = wordiest(builtSite());
  await page.goto(pathIn(language, '/'));
  await expect(page.locator('main .mark')).toHaveCount(0);
  await field(page, 'power').fill(language === 'de' ? '7,5' : '7.5');
  await field(page, 'speed').fill(language === 'de' ? '1.450' : '1,450');
  expect(await submitted(page)).toMatchObject({ power: '7.5', speed: '1450' });
});

test('and in its units', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('button', { name: 'inch' }).click();
  await page.getByLabel('Power, hp').fill('10');
  await field(page, 'speed').fill('1750');
  await page.getByLabel('Motor shaft, in').fill('1 3/8');
  const { power, d1 } = await submitted(page);
  expect([Number(power), Number(d1)]).toEqual([
    expect.closeTo(7.457, 3),
    expect.closeTo(34.925, 6),
  ]);
  await expect(page.locator('#field-power')).toHaveValue('10');
});
