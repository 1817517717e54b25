import { expect, test } from '@playwright/test';
import { builtSite, pathIn, wordiest } from '../support/built-site.ts';
import { CALCULATORS, LINE_SHAFT } from '../support/page-kinds.ts';
import { pdfPageCount } from '../support/paper.ts';
import { untilSettled } from '../support/page-state.ts';

const language = wordiest(builtSite());
const LISTS = ['finder', 'comparison', 'motors'];

test('the working and the sketch follow the unit switch', async ({ page }) => {
  await page.goto(LINE_SHAFT);
  const length = page.locator('[data-output=length] td');
  await expect(length).toContainText([
    'Total length',
    'L = DBSE + 66 mm',
    '2200 mm + 66 mm',
    '2266 mm',
  ]);
  await page.getByRole('button', { name: 'inch' }).click();
  await expect(length.nth(3)).toHaveText('89.213 in');
  await expect(page.locator('.calculation')).not.toContainText(/\d\s(mm|m|Nm)\b/);
  await expect(page.locator('.inputs .sketch')).toContainText('DBSE 86.614 in');
});

test('every calculation prints with its drawing, date and link, on two pages at most', async ({
  page,
}) => {
  await page.clock.setFixedTime(new Date(2031, 2, 4, 12));
  await page.emulateMedia({ media: 'print' });
  for (const { name, path, ready } of CALCULATORS.filter(({ name }) => !LISTS.includes(name))) {
    await page.goto(pathIn(language, path));
    await page.locator(ready!).first().waitFor({ state: 'attached' });
    await untilSettled(page);
    await expect(page.locator('.report-head'), name).toContainText('2031-03-04');
    await expect(page.locator('.address'), name).toContainText(path.split('?')[0]!);
    if (name !== 'inertia')
      await expect(page.locator('.report-picture svg, .draft svg').first(), name).toBeAttached();
    expect.soft(await pdfPageCount(page, 'Letter'), name).toBeLessThanOrEqual(2);
  }
});

test('a report has its head and drawing as printing starts, for a size that fails too', async ({
  page,
}) => {
  await page.goto('/tools/safemax/?torque=9000');
  const headWhilePrinting = (): Promise<string | undefined> =>
    page.evaluate(() => {
      dispatchEvent(new Event('beforeprint'));
      const head = document.querySelector('.report-head:has(svg)')?.textContent;
      dispatchEvent(new Event('afterprint'));
      return head;
    });
  await expect.poll(headWhilePrinting).toContain('9000\u00a0Nm');
});

test('on a phone the answer stays in view while the last field changes', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 400 });
  await page.goto(LINE_SHAFT);
  await untilSettled(page);
  const [answer, field] = [page.locator('.answer-bar'), page.locator('#field-d2:enabled')];
  await field.evaluate((input) => input.scrollIntoView());
  await field.fill('200');
  await expect(answer).toContainText('does not suit');
  await expect(answer).toBeInViewport({ ratio: 1 });
  await expect(field).toBeInViewport({ ratio: 1 });
  await answer.getByRole('button').click();
  await expect(page.locator('.verdict')).toBeInViewport();
});
