import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { drawingOf } from '../../src/lib/geometry/drawing/drawing.ts';
import { endViewSvg, sectionSvg } from '../../src/lib/geometry/drawing/svg/drawing.ts';
import { model, sizesBySeries } from '../support/models/sources.ts';

const css = readFileSync('src/components/drawing/drawing.css', 'utf8');

/** The layout only estimates how wide a label is. This measures the real glyphs. */
function faultsOnPage(inch: boolean): (string | null)[] {
  for (const each of inch ? document.querySelectorAll<SVGElement>('[data-in]') : []) {
    each.textContent = each.dataset.in ?? '';
  }
  const overlap = (a: DOMRect, b: DOMRect): boolean =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  return [...document.querySelectorAll('svg')].flatMap((svg) => {
    const frame = svg.getBoundingClientRect();
    const boxes = [...svg.querySelectorAll('text')].map((text) => text.getBoundingClientRect());
    const faulty = boxes.some(
      (box, index) =>
        box.left < frame.left ||
        box.right > frame.right ||
        box.top < frame.top ||
        box.bottom > frame.bottom ||
        boxes.slice(0, index).some((other) => overlap(box, other)),
    );
    return faulty ? [svg.ariaLabel] : [];
  });
}

async function downloaded(page: Page, format: string): Promise<string> {
  const download = page.waitForEvent('download');
  await page.locator(`[data-download=${format}]`).click();
  return readFileSync(await (await download).path(), 'utf8');
}

test('no label of any size overlaps another or leaves its frame, in either unit', async ({
  page,
}) => {
  const drawings = sizesBySeries
    .flatMap(([, ids]) => ids)
    .flatMap((id) => {
      const [{ section, ends }, lettering] = [
        drawingOf(model(id)),
        { language: 'de', title: id } as const,
      ];
      return [sectionSvg(section, lettering), ...ends.map((end) => endViewSvg(end, lettering))];
    });
  await page.setContent(
    `<style>body{font-family:system-ui,sans-serif}${css}</style>${drawings.join('')}`,
  );
  await expect(page.locator('svg')).toHaveCount(drawings.length);
  expect(await page.evaluate(faultsOnPage, false)).toEqual([]);
  expect(await page.evaluate(faultsOnPage, true)).toEqual([]);
});

test('a size page shows its drawing, says it in words and has a DXF and a STEP file', async ({
  page,
}) => {
  await page.goto('products/trasco-es/gesm/24-28/');
  await expect(page.getByRole('img', { name: 'Half section of GESM 24/28' })).toContainText(
    'Ø A 55',
  );
  await expect(page.locator('.drawing figcaption')).toContainText(
    /Schematic.*Simplified.*Outer diameter: 55\smm/,
  );
  const dxf = await page.request.get('data/trasco-es/gesm/24-28.dxf');
  expect(await dxf.text()).toContain('Schematic of GESM 24/28');
  const step = await (await page.request.get('data/trasco-es/gesm/24-28.step')).text();
  expect(step).toContain("PRODUCT('GESM 24/28 F32'");
  // The first press also loads the island.
  expect(await downloaded(page, 'step')).toBe(step);
});

test('the drawing and both files follow the order, on screen and on paper', async ({ page }) => {
  await page.goto('products/trasco/gr/42-55/?hub1=AL&d1=38&spider=V');
  const drawing = page.locator('.drawing');
  await expect(drawing).toContainText('Ø d1 38');
  await page.locator('#order [name=hub2]').selectOption('B');
  await page.locator('#order [name=d2]').fill('48');
  await expect(drawing).toContainText('Shown: GRMP 42/55 AL F38; GRMP 42/55 B F48; AR 42/55 V.');
  await expect(drawing.locator('.end-view')).toHaveText([/b 10.*41\.3/, /b 14.*51\.8/]);
  expect(await downloaded(page, 'step')).toContain("PRODUCT('GRMP 42/55 B F48'");
  expect(await downloaded(page, 'dxf')).toContain('GRMP 42/55 AL F38; GRMP 42/55 B F48');
  await page.emulateMedia({ media: 'print' });
  await expect(drawing.getByText('H 110')).toBeVisible();
});

test('a bore that the size does not take gives a message and no model', async ({ page }) => {
  const downloads: string[] = [];
  page.on('download', (download) => downloads.push(download.suggestedFilename()));
  await page.goto('products/trasco-es/gesm/24-28/?d1=50');
  await expect(page.locator('.no-drawing')).toContainText('This size takes 10–32');
  await expect(page.locator('.drawing')).toHaveCount(0);
  await page.locator('[data-download=step]').click();
  await expect(page.locator('[data-download=dxf] + [role=status]')).toContainText(
    'no drawing or model',
  );
  await page.locator('#order [name=d1]').fill('20');
  await downloaded(page, 'step');
  expect(downloads).toEqual(['trasco-es-gesm-24-28_GESM_20_GESM_R.step']);
});

test('the 3D view loads when asked for, and turns, zooms, cuts and pulls apart', async ({
  page,
}) => {
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  await page.goto('products/trasco/gr/42-55/?d1=38');
  await expect(page.locator('.drawing')).toContainText('Ø d1 38');
  expect(scripts.filter((url) => /\/viewer\./.test(url))).toEqual([]);

  await page.getByRole('button', { name: '3D view' }).click();
  await expect(page.locator('.model-view')).toHaveAttribute('aria-busy', 'false');
  const canvas = page.locator('.model-view canvas');
  const picture = (): Promise<string> =>
    canvas.evaluate((each: HTMLCanvasElement) => each.toDataURL());
  const drag = async (): Promise<void> => {
    await canvas.hover();
    await page.mouse.down();
    await canvas.hover({ position: { x: 40, y: 40 } });
    await page.mouse.up();
  };
  const swipe = async (): Promise<void> => {
    const session = await page.context().newCDPSession(page);
    const { x = 0, y = 0 } = (await canvas.boundingBox()) ?? {};
    const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...across: number[]) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: across.map((by) => ({ x: x + by, y: y + 100 })),
      });
    await touch('touchStart', 100);
    await touch('touchMove', 200);
    await touch('touchEnd');
  };
  for (const act of [
    () => canvas.press('ArrowLeft'),
    () => canvas.press('+'),
    drag,
    swipe,
    () => page.getByRole('button', { name: 'Cut in half' }).click(),
    () => page.getByRole('button', { name: 'Pull apart' }).click(),
    () => page.locator('#order [name=spider]').selectOption('G'),
  ]) {
    const before = await picture();
    await act();
    await expect.poll(async () => (await picture()) !== before).toBe(true);
  }
});

test('the 3D view keeps its cut and camera while a bore is typed', async ({ page }) => {
  await page.goto('products/trasco/gr/42-55/?d1=38');
  await page.getByRole('button', { name: '3D view' }).click();
  await expect(page.locator('.model-view')).toHaveAttribute('aria-busy', 'false');
  const canvas = page.locator('.model-view canvas');
  const picture = (): Promise<string> =>
    canvas.evaluate((each: HTMLCanvasElement) => each.toDataURL());
  for (const name of ['Cut in half', 'Pull apart', 'Zoom in'])
    await page.getByRole('button', { name }).click();
  await canvas.press('ArrowLeft');
  const before = await picture();

  const bore = page.getByLabel('Bore 1');
  await bore.fill('3');
  await expect(canvas).toBeHidden();
  await bore.fill('30');
  await expect(page.getByRole('button', { name: 'Cut in half', pressed: true })).toBeVisible();
  await expect.poll(async () => (await picture()) === before).toBe(false);
  await bore.fill('38');
  await expect.poll(async () => (await picture()) === before).toBe(true);
});

test('without WebGL the 3D view says so, and the drawing stays', async ({ page }) => {
  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await page.goto('products/trasco/gr/42-55/');
  await page.getByRole('button', { name: '3D view' }).click();
  await expect(page.getByText('This browser has no WebGL')).toBeVisible();
  await expect(page.locator('.half-section')).toBeVisible();
});
