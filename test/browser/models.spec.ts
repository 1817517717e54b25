import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { shareFragment } from '../../src/lib/tools/parts-list/share.ts';

const line = { quantity: 1, note: '', choices: {} };

async function openList(page: Page): Promise<void> {
  const fragment = shareFragment([
    {
      ...line,
      size: 'trasco/gr/42-55',
      title: 'GR 42/55',
      choices: { hub1: 'AL', d1: '38', d2: '48', spider: 'V' },
    },
    { ...line, size: 'p-coupling/gomp/35', title: 'P 35' },
    { ...line, size: 'trasco-es/gesm/24-28', title: 'GESM 24/28', code: 'GESM 24/28 F20' },
  ]);
  await page.goto(`tools/parts-list/${fragment}`);
}

test('the parts list saves its models as one archive, and names the lines without one', async ({
  page,
}) => {
  await openList(page);
  const download = page.waitForEvent('download');
  await page.locator('[data-download=models]').click();
  const files = unzipSync(readFileSync(await (await download).path()));
  const products = Object.entries(files).map(([name, bytes]) => [
    name,
    [...strFromU8(bytes).matchAll(/=PRODUCT\('([^']*)'/g)].map(([, product]) => product),
  ]);
  expect(products).toEqual([
    [
      '1_GR-42-55.step',
      [
        'GRMP 42/55 AL F38',
        'GRMP 42/55 B F48',
        'AR 42/55 V',
        expect.stringMatching(/^GR 42\/55 \(assembly \w{8}\)$/),
      ],
    ],
    [
      '3_GESM-24-28-F20.step',
      ['GESM 24/28 F20', expect.stringMatching(/^GESM 24\/28 F20 \(assembly \w{8}\)$/)],
    ],
  ]);
  await expect(page.getByText('No model for: P 35.')).toBeVisible();
});

test('the archive names the lines whose bore or length it had to fill in', async ({ page }) => {
  const gr = { ...line, size: 'trasco/gr/42-55', title: 'GR 42/55' };
  const shaft = { ...line, size: 'trasco-es/ges-lr3/24-28', title: 'GES LR3 24/28' };
  const lines = [
    { ...gr, choices: { d1: '38', d2: '40' } },
    { ...gr, choices: { d1: '38' } },
    { ...shaft, choices: { d1: '20', d2: '20' } },
  ];
  await page.goto(`tools/parts-list/${shareFragment(lines)}`);
  await page.locator('[data-download=models]').click();
  await expect(page.getByText('Open bores are')).toHaveText(
    'Open bores are modelled at their largest in: 2) GR 42/55. ' +
      'The length is open, and only an example in: 3) GES LR3 24/28.',
  );
});

test("the parts list's sheets draw each line as it is ordered", async ({ page }) => {
  await page.addInitScript(() => (window.print = () => undefined));
  await openList(page);
  await page.getByRole('button', { name: /sheets/i }).click();
  await expect(page.locator('#sheets .drawing').first()).toContainText(
    'GRMP 42/55 AL F38; GRMP 42/55 B F48',
  );
});
