import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { catalogue } from '../support/catalogue.ts';

const sheets = (...args) =>
  spawnSync(process.execPath, ['scripts/sheets.ts', ...args], { encoding: 'utf8' });

test('writes a family as one-page PDF files, with progress', () => {
  const out = test.info().outputPath('sheets');
  const run = sheets(
    '--family',
    'p-coupling',
    '--paper',
    'Letter',
    '--units',
    'inch',
    '--out',
    out,
  );
  expect(run.status, run.stderr).toBe(0);
  const files = catalogue.sizes
    .filter(({ family }) => family === 'p-coupling')
    .map(({ slug }) => `p-coupling-gomp-${slug}.pdf`);
  expect(run.stdout).toMatch(new RegExp(`1/${files.length} .*\n2/${files.length} `));
  expect(readdirSync(out).sort()).toEqual(files.sort());
  const pdf = readFileSync(`${out}/p-coupling-gomp-35.pdf`, 'latin1');
  expect(pdf.match(/\/MediaBox \[.*?\]/g)).toEqual(['/MediaBox [0 0 612 792]']);
  expect(pdf).not.toContain('127.0.0.1');
});

for (const [args, message] of [
  [['--family', 'trasko'], /no family "trasko"\. Choose from trasco, /],
  [['--paper', 'A3'], /A4, Letter/],
  [['--site', 'test'], /npm run build/],
]) {
  test(`refuses ${args.join(' ')} and writes nothing`, () => {
    const out = test.info().outputPath('sheets');
    const run = sheets(...args, '--out', out);
    expect([run.status, existsSync(out)]).toEqual([1, false]);
    expect(run.stderr).toMatch(message);
  });
}

test("a size's page offers its files and describes the product", async ({ page }) => {
  const download = async (name) => {
    const started = page.waitForEvent('download');
    await page.getByRole('link', { name }).click();
    return readFileSync(await (await started).path(), 'utf8');
  };
  await page.goto('/products/trasco-es/gesm/24-28/');
  expect(JSON.parse(await download('Data (JSON)')).figures.outerDiameter.value).toBe(55);
  expect(await download(/^DXF$/)).toContain('ENTITIES');
  const described = await page.locator('[type="application/ld+json"]').allTextContents();
  const product = described
    .map((text) => JSON.parse(text))
    .find((each) => each['@type'] === 'Product');
  expect(product.name).toBe('GESM 24/28');
  expect(product.additionalProperty).toContainEqual(
    expect.objectContaining({ name: 'Outer diameter', value: 55, unitText: 'mm' }),
  );
  expect(Object.keys(product).join()).not.toMatch(/offers|sku|rating/i);

  await page.goto('/products/trasco-es/gesm/');
  expect(await download('Table (CSV)')).toContain('24/28');
});
