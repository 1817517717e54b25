import { describe, expect, it } from 'vitest';
import { entriesFromQuery, queryFromEntries, shownText } from '../../../src/lib/forms/query.ts';
import { readForm } from '../../../src/lib/forms/read.ts';
import type { QuantityField } from '../../../src/lib/forms/spec.ts';
import { LANGUAGES } from '../../../src/lib/i18n/languages.ts';
import { queryString } from '../../../src/lib/i18n/url.ts';
import type { Locale } from '../../../src/lib/units/format.ts';
import { NEUTRAL, parseQuantity } from '../../../src/lib/units/parse.ts';

const INCH: Locale = { language: 'en', system: 'inch' };
const SHAFT = { unit: 'mm', isShaft: true } as const;
const read = (text: string, locale = INCH) => parseQuantity(text, SHAFT, locale);

describe('a shaft in decimal inches', () => {
  it.each([
    ['1.438', 36.5125, '1 7/16 in'],
    ['1.437', 36.5125, '1 7/16 in'],
    ['1.13', 28.575, '1 1/8 in'],
    ['.312', 7.9375, '5/16 in'],
    ['Ø 2.94"', 74.6125, '2 15/16 in'],
    ['1.378', 35, '35 mm'],
    ['1.10', 28, '28 mm'],
  ])('takes the one shaft that rounds to %s, and says so', (text, value, shaft) => {
    expect(read(text)).toMatchObject({ value, echo: { params: { shaft } } });
  });

  it.each([
    ['1.5', 38.1],
    ['0.75', 19.05],
    ['0.625', 15.875],
    ['2', 50.8],
  ])('takes %s as the fraction that it is', (text, value) => {
    expect(read(text)).toEqual({ value });
  });

  it.each([
    ['1.38', ['1 3/8 in', '35 mm']],
    ['0.63', ['5/8 in', '16 mm']],
    ['1.063', ['1 1/16 in', '27 mm']],
    ['1.2', ['1 5/32 in', '1 3/16 in', '1 7/32 in', '1 1/4 in', '30 mm', '31 mm']],
  ])('asks about %s, and each answer reads as its shaft', (text, answers) => {
    const { value, error, candidates = [] } = read(text);
    expect([value, error?.key]).toEqual([undefined, 'calculator.error.rounded']);
    expect(candidates.map((each) => each.text)).toEqual(answers);
    for (const each of candidates) expect(read(each.text).value).toBe(each.value);
  });

  it.each([
    ['1.45', 36.83],
    ['1.380', 35.052],
  ])('keeps %s, which is no usual shaft, with a caution', (text, value) => {
    expect(read(text)).toMatchObject({ value, caution: { key: 'calculator.read.odd' } });
  });

  it.each(LANGUAGES)('reads either decimal mark in %s, in both unit systems', (language) => {
    for (const figure of ['1.438', '1,438']) {
      expect(read(figure, { language, system: 'inch' }).value).toBe(36.5125);
      expect(read(`${figure}"`, { language, system: 'metric' }).value).toBe(36.5125);
    }
  });

  it('reads a small decimal bore in a metric field as inches, for a reader of inches', () => {
    const bore = (text: string, locale: Locale) =>
      parseQuantity(text, { ...SHAFT, metricOnly: true }, locale).value;
    expect(['1.438', '.625', '6.35', '5', '24'].map((text) => bore(text, INCH))).toEqual([
      36.5125, 15.875, 6.35, 5, 24,
    ]);
    expect(bore('4.5', NEUTRAL)).toBe(4.5);
  });

  it('leaves millimetres, fractions and other lengths alone', () => {
    expect(read('35.052 mm').value).toBe(35.052);
    expect(read('1.38', NEUTRAL).value).toBe(1.38);
    expect(read('1 1/64').value).toBe(25.796875);
    expect(parseQuantity('1.38', { unit: 'mm' }, INCH)).toEqual({ value: 35.052 });
  });
});

describe('a shaft field', () => {
  const d1: QuantityField<{ d1?: number }> = { ...SHAFT, kind: 'quantity', label: 'meanings.bore' };

  it('never rounds the millimetres of a link that it shows in inches', () => {
    const entries = entriesFromQuery('d1=35.052');
    expect(shownText(d1, entries.d1, INCH)).toBe('1.38');
    expect(readForm({ d1 }, entries).values).toEqual({ d1: 35.052 });
  });

  it('keeps its question through a reload and a unit switch', () => {
    const typed = { d1: { text: '1.38', typedIn: INCH } };
    const reloaded = entriesFromQuery(queryString(queryFromEntries({ d1 }, typed)));
    expect(readForm({ d1 }, reloaded).fields[0]?.candidates).toHaveLength(2);
    expect(queryFromEntries({ d1 }, reloaded)).toEqual({ d1: '1.38 in' });
    expect(shownText(d1, typed.d1, NEUTRAL)).toBe('1.38 in');
  });
});
