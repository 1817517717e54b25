import { expect, test } from 'vitest';
import { mergeHits, containsQuery } from '../../../src/lib/search/relevance.ts';
import { addressOf, ask, textOf } from '../../support/search.ts';

const first = (...query: Parameters<typeof ask>): string =>
  ask(...query).hits.map(addressOf)[0] ?? '';

test.each([
  ['0.75kW/1400rpm 19mm', '/tools/select/?power=0.75&speed=1400&d1=19'],
  ['100 Nm peak 300 Nm -20°C', '/tools/select/?torque=100&peak=300&temp=-20'],
  ['1/4" to 5/16"', '/tools/finder/?d1=6.35&d2=7.9375'],
  ['1.125 shaft', '/tools/finder/?d1=28.575'],
  ['38k6 shaft', '/tools/finder/?d1=38'],
  ['max diameter 60 50 Nm', '/tools/select/?torque=50&maxDiameter=60'],
  ['bellows 10 Nm', '/tools/select/?family=servoplus&torque=10'],
  ['SAFEMAX 50 Nm', '/tools/safemax/?torque=50'],
  ['line shaft 2000 mm 100 Nm', '/tools/line-shaft/?dbse=2000&torque=100'],
])('"%s" opens %s', (query, address) => {
  expect(first(query)).toBe(address);
});

test('a hit says how it read the figures, and which it left', () => {
  expect(ask('11 kW 4 pole 400 V').hits[0]).toMatchObject({
    detail: 'Read as: power 11 kW',
    warning: 'Not used: 4 pole · 400 V',
  });
  expect(ask('37/55 kW 1450 rpm').hits.map(addressOf).join()).not.toContain('power');
});

test('figures follow the language and the chosen units', () => {
  expect(first('1.500 U/min 4 kW', 'de')).toBe('/tools/select/?power=4&speed=1500');
  expect(first('1.25 bore', 'en', 'inch')).toBe('/tools/finder/?d1=31.75');
  // 26 mm / 25.4.
  expect(ask('gap GR 42', 'en', 'inch').hits[0]?.detail).toBe('Gap between hubs: 1.024 in');
});

test('a figure that is missing or in doubt is not passed over', () => {
  expect(ask('GB 40 stiffness').hits[0]?.warning).toContain('the catalogue gives none');
  // The catalogue prints 78.8 mm, which is less than the hub's own diameter.
  expect(ask('clearance diameter GESM 42').hits[0]).toMatchObject({
    detail: expect.stringContaining(': 95 mm'),
    warning: expect.stringContaining('An erratum'),
  });
});

test("a near miss is shown as corrected, and the site's own words are left alone", () => {
  expect(ask('jaw cupling').corrected).toBe('jaw coupling');
  expect(ask('tightening torque GSEM 24').hits[0]?.detail).toContain('11 Nm');
  for (const query of ['step', 'stepper', 'molybdenum', '10 inch shaft', 'instal'])
    expect([undefined, 'install']).toContain(ask(query).corrected);
  expect(containsQuery('Fitting hubs, step by step', 'stepper')).toBe(false);
});

test('the errata follow the guides, and an empty result leads on with its figures', () => {
  const [errata, guide] = ['/errata/', '/guides/atex/'].map((path) => ({
    path,
    title: '',
    detail: '',
  }));
  const nothing = ask('banana');
  const paths = (...pages: (typeof errata)[]): string[] =>
    mergeHits(
      nothing,
      pages.flatMap((page) => page ?? []),
    ).hits.map(addressOf);
  expect(paths(errata, guide)).toEqual(['/guides/atex/', '/errata/']);
  expect(paths(errata)).toEqual([
    '/tools/select/',
    '/tools/finder/',
    '/tools/finder/?mode=identify',
    '/errata/',
  ]);
  expect(ask('beam coupling 5mm 8mm').hits.map(addressOf)).toEqual([
    '/tools/select/?d1=5&d2=8',
    '/tools/finder/?d1=5&d2=8',
    '/tools/finder/?mode=identify&bore=8&bore2=5',
  ]);
});

test('any text gets an answer, in which every figure is a number', () => {
  const pieces = [
    'GR',
    '42',
    '1/0',
    '1e9',
    '0',
    'kW',
    'mm',
    'constructor',
    '__proto__',
    '{x}',
    'Ø',
    '-',
    '"',
    'x',
    'rotex',
    'spider',
    'OD',
    '😀',
    '1,2,3',
    '(',
    '\\',
  ];
  for (const a of pieces)
    for (const b of pieces) {
      const { hits, next } = ask(`${a} ${b}${a} ${b}`);
      expect([...hits, ...next].map((hit) => addressOf(hit) + textOf(hit)).join()).not.toMatch(
        /NaN|undefined|Infinity/,
      );
    }
});
