import { expect, test } from 'vitest';
import { fillTemplate } from '../../../src/lib/i18n/template.ts';
import { formatQuantity, formatValue } from '../../../src/lib/units/format.ts';
import { catalogue } from '../../support/catalogue.ts';

const shown = (quantity, language = 'en', system = 'metric') =>
  formatQuantity(quantity, { language, system }).replaceAll('\u00a0', ' ');

test.each([
  ['en', '12,345.5 Nm'],
  ['de', '12.345,5 Nm'],
  ['fr', '12\u202f345,5 Nm'],
  ['es', '12.345,5 Nm'],
  ['it', '12.345,5 Nm'],
])('%s writes %s', (language, text) => {
  expect(shown({ value: 12345.5, unit: 'Nm' }, language)).toBe(text);
});

test.each([
  [{ value: 1500, unit: 'rpm' }, '1500 rpm'],
  [{ value: 17.287, unit: 'mm' }, '17.287 mm'],
  [{ value: 73.2612345, unit: 'Nm' }, '73.26 Nm'],
  [{ value: 0.1 + 0.2, unit: 'deg' }, '0.3°'],
  [{ value: -30, unit: 'degC' }, '−30 °C'],
  [{ value: 0.000135, unit: 'kgm2', scale: -6 }, '135 × 10⁻⁶ kg·m²'],
  [{ value: NaN, unit: '' }, '–'],
  [{ value: Infinity, unit: '' }, '–'],
])('%o shows as %s', (quantity, text) => {
  expect(shown(quantity)).toBe(text);
});

test('a page that calculates shows in full only the figures that are printed or entered', () => {
  const locale = { language: 'de', system: 'metric', givenDigits: ['17287'] };
  const params = {
    torque: { value: 1.25 * 12.415, unit: 'Nm' },
    angle: { value: 0.496875, unit: 'deg' },
    factor: 1.953125,
    printed: { value: 0.017287, unit: 'kgm2' },
    bore: { value: 36.5125, unit: 'mm', metricOnly: true },
    short: 1.25,
  };
  const text = fillTemplate('{torque} {angle} {factor} {printed} {bore} {short}', locale, params);
  expect(text.replaceAll('\u00a0', ' ')).toBe(
    '15,52 Nm 0,4969° 1,953 0,017287 kg·m² 36,5125 mm 1,25',
  );
});

// 1 Nm = 8.850746 lb-in, 1 kW = 1.341022 hp, 1 kg = 2.204623 lb, 1 kg·m² = 3417.172 lb-in².
test.each([
  [{ value: 25.4, unit: 'mm' }, '1 in'],
  [{ value: 55, unit: 'mm' }, '2.165 in'],
  [{ value: 35, unit: 'Nm' }, '309.8 lb-in'],
  [{ value: 35, unit: 'Nm', round: 'down' }, '309.7 lb-in'],
  [{ value: 12, unit: 'mm', round: 'up' }, '0.473 in'],
  [{ value: 10, unit: 'kW' }, '13.41 hp'],
  [{ value: 2, unit: 'kg' }, '4.409 lb'],
  [{ value: 0.001, unit: 'kgm2', scale: -6 }, '3.417 lb-in²'],
  [{ value: 40, unit: 'degC' }, '104 °F'],
  [{ value: -40, unit: 'degC', round: 'up' }, '−40 °F'],
  [{ value: 20, unit: 'mm', metricOnly: true }, '20 mm'],
])('%o shows in inch units as %s', (quantity, text) => {
  expect(shown(quantity, 'en', 'inch')).toBe(text);
});

test('no torque rating of the catalogue is rounded up in inch units', () => {
  const ratings = Object.values(catalogue.tables).flatMap(({ columns, rows }) =>
    columns
      .filter(({ meaning }) => ['nominalTorque', 'peakTorque', 'hubTorque'].includes(meaning))
      .flatMap((column) => rows.map((row) => ({ ...column, ...row[column.key] })))
      .filter(({ value }) => value !== null),
  );
  expect(ratings.length).toBeGreaterThan(500);
  for (const rating of ratings) {
    const inch = Number(
      formatValue(rating, { language: 'en', system: 'inch' }).replaceAll(',', ''),
    );
    const share = (inch * 0.1129848290276167) / rating.value;
    expect(share).toBeLessThanOrEqual(1);
    expect(share).toBeGreaterThan(0.998);
  }
});

test('a figure in a text follows the language and the unit system, and a parameter stays text', () => {
  const locale = { language: 'de', system: 'inch' };
  expect(fillTemplate('{<12.7 mm}, {=12.7 mm}, {note}', locale, { note: '{1 mm}' })).toBe(
    '0,5\u00a0in, 12,7\u00a0mm, {1 mm}',
  );
});
