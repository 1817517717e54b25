import { expect, test, type Page } from '@playwright/test';
import { FINDER, LINE_SHAFT, SELECTOR } from '../support/page-kinds.ts';
import { addressOf, untilSettled } from '../support/page-state.ts';

const results = (page: Page): Promise<string[]> =>
  page
    .locator('.results')
    .evaluate((root) => [
      root.textContent,
      ...Array.from(
        root.querySelectorAll<HTMLElement>('[data-verdict], [data-check], [data-size]'),
      ).map(({ dataset }) => Object.entries(dataset).sort().join()),
    ]);

for (const [name, path, field, keys] of [
  ['another family comes first', '/tools/select/?torque=1&speed=1500', 'torque', '500'],
  ['nothing fits any more', SELECTOR, 'torque', '000000'],
  ['a family is ranked', `${SELECTOR}&family=trasco-es`, 'torque', '.5'],
  ['a picked size fails', `${SELECTOR}&pick=trasco-es/gesa/24-28`, 'torque', '0'],
  ['a line shaft grows', LINE_SHAFT.replace('2200', '22'), 'dbse', '00'],
  ['other bushes fit', '/tools/serlock/?torque=10&d1=25', 'torque', '00'],
  ['the finder lists other sizes', FINDER, 'torque', '00'],
] as const) {
  test(`what follows quick typing is what its link shows, when ${name}`, async ({
    page,
    context,
  }) => {
    await page.goto(path);
    const input = page.locator(`#field-${field}:enabled`);
    await input.press('End');
    await untilSettled(page);
    const before = await results(page);
    await input.pressSequentially(keys);

    const fresh = await context.newPage();
    await fresh.goto(await addressOf(page));
    await expect(fresh.locator(`#field-${field}:enabled`)).toHaveValue(await input.inputValue());
    // Drawings load after the verdict, on either page.
    for (const each of [page, fresh]) await untilSettled(each);
    expect(await results(page)).toEqual(await results(fresh));
    expect(await results(page)).not.toEqual(before);
  });
}

test('no frame shows a family twice, or a first card that the summary does not name', async ({
  page,
}) => {
  await page.goto('/tools/select/?torque=1&speed=1500');
  const input = page.locator('#field-torque:enabled');
  await input.press('End');
  const seen = await page.locator('.results').evaluateHandle((root) => {
    const states: { summary: string; first: string; families: string[] }[] = [];
    new MutationObserver(() =>
      states.push({
        summary: root.querySelector('.summary')!.textContent,
        first: root.querySelector('[data-recommended] h3 a')!.textContent,
        families: Array.from(
          root.querySelectorAll<HTMLElement>('[data-candidate]'),
          ({ dataset }) => dataset.candidate!.split('/')[0],
        ),
      }),
    ).observe(root, { subtree: true, childList: true, characterData: true });
    return states;
  });
  for (const key of '5000') {
    await input.press(key);
    await untilSettled(page);
  }
  const states = await seen.jsonValue();
  expect(new Set(states.map(({ families }) => families[0])).size).toBeGreaterThan(1);
  for (const { summary, first, families } of states) {
    expect(summary).toContain(first);
    expect(new Set(families).size).toBe(families.length);
  }
});

test('no frame shows the drawing of an earlier input', async ({ page }) => {
  await page.goto('/tools/select/?family=trasco&torque=1&speed=1500&d1=2');
  await page.locator('#field-d1:enabled').fill('20');
  await expect(page.locator('[data-recommended] figcaption')).toContainText('F20');
  const seen = await page.locator('.results').evaluateHandle((root) => {
    const states: string[][] = [];
    const texts = (...selectors: string[]): string[] =>
      selectors.map((each) => root.querySelector(`[data-recommended] ${each}`)?.textContent ?? '');
    new MutationObserver(() => states.push(texts('h3 a', '.order b', 'figcaption'))).observe(root, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    return states;
  });
  await page.locator('#field-d1').fill('22');
  await page.locator('#field-torque').fill('100');
  const states = await seen.jsonValue();
  expect(new Set(states.map(([, code]) => code)).size).toBe(2);
  for (const [title, code, caption] of states) {
    expect(caption).toContain(title);
    expect(caption).toContain(code);
  }
});

test('the first card fails in the same frame as the summary says that nothing fits', async ({
  page,
}) => {
  await page.goto('/tools/select/?torque=1&speed=1500&maxDiameter=40');
  await expect(page.locator('[data-recommended]').first()).toHaveAttribute('data-verdict', 'pass');
  const seen = await page.locator('.results').evaluateHandle((root) => {
    const verdicts: (string | undefined)[] = [];
    new MutationObserver(() => {
      if (root.querySelector('.summary')!.textContent.includes('Nothing fits'))
        verdicts.push(root.querySelector<HTMLElement>('[data-recommended]')!.dataset.verdict);
    }).observe(root, { subtree: true, childList: true, characterData: true });
    return verdicts;
  });
  await page.locator('#field-torque').fill('5000');
  await expect(page.locator('.summary')).toContainText('Nothing fits');
  await untilSettled(page);
  expect(new Set(await seen.jsonValue())).toEqual(new Set(['fail']));
});
