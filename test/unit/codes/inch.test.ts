import { expect, test } from 'vitest';
import { describeOrderLine, writeCode } from '../../../src/lib/codes/describe.ts';
import { optionLabel } from '../../../src/lib/codes/labels.ts';
import { orderLines } from '../../../src/lib/codes/order-lines.ts';
import { isOrderable, parseCode } from '../../../src/lib/codes/parse.ts';
import { assemble } from '../../../src/lib/coupling/assemble.ts';
import type { Choices } from '../../../src/lib/coupling/choices.ts';
import { exampleChoices } from '../../../src/lib/coupling/example.ts';
import { fieldsOfSize, isList, listFields } from '../../../src/lib/coupling/fields.ts';
import { findProblems } from '../../../src/lib/coupling/problems.ts';
import { catalogue, size } from '../../support/catalogue.ts';
import { couplingOf, index, orderable, orderableSizes, t } from '../../support/codes.ts';

function lines(id: string, choices: Choices): string[] {
  return orderLines(couplingOf(id, choices)).map(
    (part) => `${writeCode(part, t) ?? '-'} | ${describeOrderLine(part, t)}`,
  );
}

test('an inch bore is named with its keyway, and as having no printed code', () => {
  expect(lines('trasco/gr/28-38', { d1: 28.575 })[0]).toBe(
    'GRMP 28/38 B F1 1/8" | Hub: execution B, bore 1 1/8 in (28.575 mm), keyway 1/4 × 1/8 in to ANSI B17.1, SIT prints no code for an inch bore, so quote this description',
  );
});

// ANSI B17.1 prefers square keys up to 6 1/2 in, and rectangular keys above.
test.each([
  [6.5, '1 1/2 × 3/4'],
  [7, '1 3/4 × 3/4'],
  [8, '2 × 3/4'],
])('a bore of %d in has a keyway of %s in', (inches, keyway) => {
  expect(lines('metaldrive/s/205', { d1: inches * 25.4 }).join()).toContain(`keyway ${keyway} in`);
});

test.each([
  ['trasco-es/gesm/24-28', { d1: 19.05 }, false],
  ['trasco-es/gesm/24-28', { d1: 19.05, hub1: 'GESM-C' }, true],
  ['metaldrive/e-i/52', { d1: 19.05 }, false],
  ['metaldrive/dc/45', { d1: 19.05 }, true],
  ['servomate/gsm/25', { d1: 19.05 }, false],
  ['safemax/gls/25', { d1: 19.05, type: 'keyed' }, true],
  ['safemax/gls/25', { d1: 19.05, type: 'locking' }, false],
])('%s with %o has a keyway: %s', (id, choices, keyed) => {
  expect(lines(id, choices).join().includes('keyway 3/16 × 3/32 in')).toBe(keyed);
});

test.each(['F1 1/8', 'F1-1/8"', 'f1⅛', 'F1.125"', 'F 1 1/8 in', 'F28.575', 'F28,575'])(
  '%s is read',
  (bore) => {
    expect(parseCode(index, `GRMP 28/38 B ${bore}`)).toMatchObject([
      { choices: { d1: 28.575 }, part: { code: 'GRMP 28/38 B F1 1/8"' }, problems: [] },
    ]);
  },
);

test.each([
  ['F1.438"', 'F1 7/16"', 'calculator.read.rounded'],
  ['F1.13 in', 'F1 1/8"', 'calculator.read.rounded'],
  ['F1.181"', 'F30', 'calculator.read.rounded'],
  ['F1.21"', 'F30.734', 'calculator.read.odd'],
])('the rounded bore %s is %s, with a remark', (bore, written, key) => {
  expect(parseCode(index, `GRMP 38/45 A ${bore}`)).toMatchObject([
    { part: { code: `GRMP 38/45 A ${written}` }, problems: [{ key, caution: true }] },
  ]);
});

test('a rounded bore that fits two shafts cannot be ordered', () => {
  const matches = parseCode(index, 'GRMP 38/45 A F1.38"');
  expect(matches.map(isOrderable)).toEqual([false]);
  expect(matches[0]?.choices.d1).toBeUndefined();
  expect(matches[0]?.meanings?.map(({ choices }) => choices.d1)).toEqual([34.925, 35]);
});

test('a bush takes every inch bore that its size lists, and no other', () => {
  const bushed = catalogue.sizes.filter(({ figures }) => figures.inchBores);
  expect(bushed.length).toBeGreaterThan(10);
  for (const { id, figures } of bushed) {
    for (const bore of String(figures.inchBores?.value).replace(' in', '').split(', ')) {
      const inch = bore.split(' ').reduce((sum, part) => {
        const [above = 0, below = 1] = part.split('/').map(Number);
        return sum + above / below;
      }, 0);
      expect(findProblems(orderable(id), { d1: inch * 25.4 }), `${id} ${bore}`).toEqual([]);
      expect(findProblems(orderable(id), { d1: (inch + 1 / 32) * 25.4 })).toHaveLength(1);
      expect(lines(id, { d1: inch * 25.4 }).join()).toContain(`bore ${bore} in`);
    }
  }
});

test('in every size an inch bore stays inch, and its code is read back', () => {
  const shafts = {
    '3/16': 4.7625,
    '3/8': 9.525,
    '7/8': 22.225,
    '1 3/16': 30.1625,
    '2 1/2': 63.5,
    '6': 152.4,
  };
  let tried = 0;
  for (const orderableSize of orderableSizes) {
    const { id } = orderableSize;
    const example = exampleChoices(orderableSize);
    if (example.d1 === undefined) continue;
    const taken = Object.entries(shafts).findLast(([, d1]) =>
      findProblems(orderableSize, { ...example, d1 }).every(({ caution }) => caution),
    );
    if (!taken) continue;
    tried++;
    const [inch, d1] = taken;
    const parts = orderLines(assemble(orderableSize, { ...example, d1 }));
    expect(parts.map((part) => describeOrderLine(part, t)).join(), id).toContain(` ${inch} in (`);
    for (const part of parts) {
      expect(part.code ?? '', id).not.toContain(d1.toFixed(1).slice(0, -1));
      if (!part.code?.includes('"')) continue;
      expect(describeOrderLine(part, t)).toContain('SIT prints no code');
      const read = parseCode(index, part.code).filter(isOrderable);
      expect(
        read.map(({ choices }) => choices.d1),
        part.code,
      ).toContain(d1);
    }
  }
  expect(tried).toBeGreaterThan(250);
});

test('no order line of any size has an ellipsis or a nameless gap', () => {
  expect(
    orderableSizes.flatMap(({ id }) => lines(id, {})).filter((line) => /…|\[\?/.test(line)),
  ).toEqual([]);
  expect(lines('trasco-es/gesm/24-28', {})[0]).toBe(
    'GESM 24/28 F[bore] | Hub: clamping, no keyway',
  );
  expect(lines('servomate/gsm/25', { d1: 20 })).toEqual([
    'GSM 25 | Coupling: bore 1: 20 mm. To be stated: bore 2',
  ]);
});

test('every hub that takes a bore shows its largest, a long one that of its standard hub', () => {
  for (const form of orderableSizes) {
    const fields = fieldsOfSize(form);
    for (const { by, allowed } of fields.flatMap((field) => (isList(field) ? [] : field))) {
      const hubs = fields.filter(isList).find(({ name }) => name === by && name.startsWith('hub'));
      for (const id of hubs ? Object.keys(allowed) : []) {
        expect(optionLabel(form, hubs!, id, t), form.id).toMatch(/up to [\d.]+ mm$/);
      }
    }
  }
  const form = orderable('trasco/gr/28-38');
  expect(optionLabel(form, listFields(form)[0]!, 'BL', t)).toBe(
    `long execution BL, up to ${size(form.id).figures['boreMax.B']?.value} mm`,
  );
});
