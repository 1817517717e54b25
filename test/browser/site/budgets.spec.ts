import { expect, test } from '@playwright/test';
import { builtSite, pathIn, pathOf, wordiest } from '../../support/built-site.ts';
import { CALCULATORS, SELECTOR, SIZE_PAGE } from '../../support/page-kinds.ts';
import { BUDGETS, heaviestFirst, visitWeight } from '../../support/weight.ts';

const site = builtSite();

// These pages miss their budgets, as docs/performance.md reports. They must not grow.
const CEILINGS = { sizeVisit: 31_500, selector: 252_000 };

test('a first visit to the heaviest size page is light', async ({ page }) => {
  const weights = heaviestFirst(site, site.sizePages);
  const { total, script } = await visitWeight(page, pathOf(weights[0]!.file));
  expect.soft(total).toBeLessThanOrEqual(CEILINGS.sizeVisit);
  expect(script).toBeLessThanOrEqual(BUDGETS.sizeScript);
});

for (const language of site.languages) {
  test(`the selector with all families and its drawing stays below its ceiling in ${language}`, async ({
    page,
  }) => {
    const { total } = await visitWeight(page, pathIn(language, SELECTOR));
    await expect(page.locator('[data-candidate]')).toHaveCount(12);
    expect(total).toBeLessThanOrEqual(CEILINGS.selector);
  });
}

test('every other calculator is within its budget', async ({ page }) => {
  for (const { name, path } of CALCULATORS.filter(({ path }) => path !== SELECTOR)) {
    const { total } = await visitWeight(page, pathIn(wordiest(site), path));
    expect.soft(total, name).toBeLessThanOrEqual(BUDGETS.calculator);
  }
});

for (const action of ['hover', 'focus'] as const) {
  test(`a link is prefetched on ${action}`, async ({ page }) => {
    await page.goto('/products/trasco-es/gesm/');
    const request = page.waitForRequest(`**${SIZE_PAGE}`);
    await page.locator(`a[href="${SIZE_PAGE}"]`).first()[action]();
    expect((await request).isNavigationRequest()).toBe(false);
  });
}
