import { expect, type Page } from '@playwright/test';

/** Until every form is live, and no drawing or search is still on its way to move the page. */
export async function untilSettled(page: Page): Promise<void> {
  await expect(page.locator('fieldset:disabled, [aria-busy=true]')).toHaveCount(0);
}

/** `page.url()` learns of a rewritten address only a moment later, so this asks the page itself. */
export const addressOf = (page: Page): Promise<string> => page.evaluate(() => location.href);

export async function queryOf(page: Page): Promise<Record<string, string>> {
  return Object.fromEntries(new URL(await addressOf(page)).searchParams);
}
