import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { expect, test, type Page } from '@playwright/test';
import { builtSite, fileOf } from '../../support/built-site.ts';
import { layoutShifts } from '../../support/layout-shifts.ts';
import { SIZE_PAGE } from '../../support/page-kinds.ts';

/** Opens a built page whose rest, from a mark on, arrives once `between` is done. */
async function openInTwoParts(
  page: Page,
  file: string,
  mark: string,
  between: () => Promise<unknown>,
): Promise<void> {
  const html = builtSite().read(file);
  const cut = html.indexOf(mark);
  expect(cut).toBeGreaterThan(0);
  const rest = Promise.withResolvers<undefined>();
  const server = createServer(({ url }, response) => {
    if (url !== '/') return void response.writeHead(404).end();
    response.setHeader('content-type', 'text/html').write(html.slice(0, cut));
    void rest.promise.then(() => response.end(html.slice(cut)));
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const { port } = server.address() as AddressInfo;
  await page.goto(`http://127.0.0.1:${port}/`, { waitUntil: 'commit' });
  await between();
  rest.resolve(undefined);
  await page.waitForLoadState();
  server.close();
}

test('a page that arrives in two parts does not shift', async ({ page }) => {
  // The labels that follow are wider, and would push the first phone number aside.
  await openInTwoParts(page, 'guides/contact/index.html', '</dd>', () => setTimeout(400));
  expect(await layoutShifts(page)).toEqual([]);
});

test('a size page waits for its columns on a wide screen', async ({ page }) => {
  await openInTwoParts(page, fileOf(SIZE_PAGE), 'class="order-choices', () => setTimeout(400));
  expect(await layoutShifts(page)).toEqual([]);
});

test('a phone paints a size before the end of its page arrives, and nothing shifts', async ({
  page,
}) => {
  await page.setViewportSize({ width: 412, height: 915 });
  const paints = (): Promise<number> =>
    page.evaluate(() => performance.getEntriesByName('first-contentful-paint').length);
  await openInTwoParts(page, fileOf(SIZE_PAGE), 'class="order-choices', () =>
    expect.poll(paints).toBe(1),
  );
  expect(await layoutShifts(page)).toEqual([]);
});
