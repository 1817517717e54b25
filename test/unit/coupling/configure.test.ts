import { describe, expect, test } from 'vitest';
import { writeCode } from '../../../src/lib/codes/describe.ts';
import type { Choices } from '../../../src/lib/coupling/choices.ts';
import { choiceTexts, configureFromTexts } from '../../../src/lib/coupling/links.ts';
import { valueOf } from '../../../src/lib/coupling/printed.ts';
import { isRefusal } from '../../../src/lib/coupling/problems.ts';
import { figureRowsOf } from '../../../src/lib/tools/compare/rows.ts';
import { choicesFor } from '../../../src/lib/tools/finder/choices.ts';
import { filterSizes } from '../../../src/lib/tools/finder/filter.ts';
import { finderEntries } from '../../../src/lib/tools/finder/slice.ts';
import { readCountedCode } from '../../../src/lib/tools/parts-list/by-code.ts';
import { orderForArticle } from '../../../src/lib/tools/parts-list/article-order.ts';
import { checkMisalignment } from '../../../src/package/calculations/alignment.ts';
import { catalogue, figure, size } from '../../support/catalogue.ts';
import { couplingOf, couplings, index, orderable, t } from '../../support/codes.ts';
import { assess } from '../../support/select.ts';

const said = (id: string, choices: Choices) =>
  couplingOf(id, choices).problems.map(({ field, key, params }) => `${field}: ${t(key, params)}`);

describe('the overall length', () => {
  const pair = (hub1: string, hub2 = hub1) => ({ hub1, hub2 });

  // The lengths are added up from the hubs, so the printed ones check them independently.
  test.each<[string, string, Choices]>([
    ...['A', 'B', 'AL', 'BL'].map((hub) => ['trasco/gr', `length.${hub}`, pair(hub)]),
    ['trasco/grs', 'length', pair('B')],
    ['trasco/gr-frt', 'length', { hub1: 'A' }],
    ['trasco/grf', 'length.flangeFlange', pair('CF')],
    ['trasco/grf', 'length.shaftShaft', pair('CFF')],
    ['trasco/grf', 'length.flangeShaft', pair('CF', 'A')],
    ['trasco/grf-c', 'length.flangeFlange', pair('CFN')],
    ['trasco/grf-c', 'length.shaftShaft', pair('BFN')],
    ['trasco/grf-c', 'length.flangeShaft', pair('CFN', 'A')],
    ...['GESF', 'GESM', 'GES2M'].map((hub) => ['trasco-es/gess', `length.${hub}`, pair(hub)]),
    ['trasco-es/ges-lr1', 'lengthAllowance', pair('GESF')],
    ['trasco-es/ges-lr3', 'lengthAllowance', {}],
    ['trasco/grl-cal3', 'lengthAllowance', {}],
    ...['dc', 'dca', 'sa'].map((slug) => [`metaldrive/${slug}`, 'lengthAllowance', {}]),
    ['sitex/gd', 'length', {}],
    ['sitex-st/c', 'length', {}],
    ['sitex-st/c', 'length.oneLongHub', pair('M', 'ML')],
    ['sitex-st/c', 'length.twoLongHubs', pair('ML')],
  ])('of each %s is its printed %s with %o', (series, key, choices) => {
    const printed = catalogue.sizes.filter(
      ({ id, series: own }) => own === series && figure(id, key) && said(id, choices).length === 0,
    );
    expect(printed.length).toBeGreaterThan(2);
    const worked = key === 'lengthAllowance' ? key : 'length';
    expect(printed.map(({ id }) => [id, couplingOf(id, choices)[worked]])).toEqual(
      printed.map(({ id }) => [id, figure(id, key)]),
    );
  });

  test.each<[string, Choices, number | null]>([
    ['trasco/grs/42-55', { ...pair('AL'), d1: 38, d2: 40 }, 110 + 74 + 110],
    ['trasco/gr-frt/48-60', { hub1: 'B1' }, 39 + 28 + 56],
    ['trasco/grl/42-55', { ...pair('A', 'BL'), dbse: 500 }, 50 + 500 + 110],
    ['sitex/gd/28', pair('standard', 'L'), 40 + 4 + 60],
    ['sitex-st/cv/62', pair('M', 'AD'), 68 + 4 + 60],
    ['sitex-st/cf-def/95', { type: 'E' }, 164],
    ['sitex-st/cf-def/95', { type: 'E', long: 'long' }, null],
    ['safemax/gls-servomate/25', { type: 'locking', execution: 'GSMC' }, 129],
  ])('of %s with %o is %s', (id, choices, length) => {
    expect(couplingOf(id, choices).length).toBe(length);
  });
});

describe('what a hub holds', () => {
  test.each<[string, Choices]>([
    ['trasco-es/gesm/28-38', { d1: 25.4, d2: 14 }],
    ['trasco-es/gess/28-38', { hub2: 'GESM', d1: 20, d2: 14 }],
  ])('is the 58 Nm of the 14 mm bore in %s with %o', (id, choices) => {
    expect(couplingOf(id, choices).hubTorque).toBe(58);
  });

  test('is said alike by the order and by the check, between two printed bores', () => {
    const check = assess('trasco-es/gesm/12 R', { torque: 0.5, d1: 6.35, d2: 8 }).checks.find(
      ({ id }) => id === 'hub-1',
    );
    const { key, params } = check.steps.at(-1).source;
    expect(check.status).toBe('pass');
    expect(couplingOf('trasco-es/gesm/12', { d1: 6.35 }).problems).toEqual([
      { field: 'd1', key, params, caution: true },
    ]);
  });

  test('caps the torque of a line shaft on taper bushes', () => {
    expect(couplingOf('trasco/grl/48-60', { hub1: 'B1', spider: 'R' }).torque).toBe(490);
  });

  test('limits a limiter’s setting, and so does its spider or bellows', () => {
    const limiter = { type: 'lockingClamp', d2: 20, torque: 200 };
    expect(said('safemax/gls-trasco-es/35', limiter)).toEqual([
      'torque: The coupling’s hub holds only 83 Nm. The setting must not be higher.',
    ]);
    expect(couplingOf('safemax/gls-trasco-es/35', limiter).choices.torque).toBeUndefined();
    expect(said('safemax/gls-trasco-es/35', { spider: 'G', torque: 200 })[0]).toContain(
      'carries only 190 Nm',
    );
    expect(said('safemax/gls-servoplus/25', { torque: 90 })[0]).toContain('carries only 65 Nm');
  });
});

test('a coupling has one speed, that of its slowest hub or its brake', () => {
  expect(couplingOf('trasco-es/gess/19-24', { hub1: 'GESF', hub2: 'GESM' }).maxSpeed).toBe(14_000);
  expect(couplingOf('trasco-es/gess/19-24', { hub1: 'GESF', hub2: 'GES2M' }).maxSpeed).toBe(9550);
  expect(couplingOf('trasco/gr-frt/55-70', { diameter: '315' }).maxSpeed).toBe(1820);
});

test.each<[string, Choices, string]>([
  ['trasco/gr/42-55', { d1: 60 }, 'This size takes up to 55 mm, with hub B.'],
  ['trasco/gr/42-55', { d1: 60, hub1: 'A' }, 'This size takes up to 55 mm, with hub B.'],
  ['trasco/gr/42-55', { d1: 50, hub1: 'A' }, 'Hub A takes up to 42 mm. Hub B takes this bore.'],
  ['trasco/gr/42-55', { d1: 8 }, 'This size takes 10 mm or more, with hub A.'],
  ['trasco-es/gesm/24-28', { d1: 40 }, 'This size takes 10–32 mm.'],
  [
    'metaldrive/dc/52',
    { d1: 50, type: 'DC2MR' },
    'This type does not take 50 mm. Another type of this size does.',
  ],
])('%s refuses %o with the limit that is true of it', (id, choices, message) => {
  expect(said(id, choices)).toEqual([`d1: ${message}`]);
});

test.each([
  ['metaldrive/dc/65', 'radialMisalignment', 0.78],
  ['metaldrive/dc/155', 'radialMisalignment', 1.14],
  ['trasco-es/gesm/42', 'clearanceDiameter', 95],
  ['sitex-st/cv/28', 'angularMisalignment', 0.5],
  ['sitex/gd/100', 'maxSpeed', 2730],
])('the comparison gives %s the safe %s, %d', (id, key, value) => {
  expect(figureRowsOf([size(id)]).find((line) => line.id === key).figures[0].value).toBe(value);
});

describe('the finder', () => {
  const entries = finderEntries(catalogue, couplings);

  test('opens GR 38/45 with the green spider, the only one that carries 390 Nm', () => {
    const entry = entries.find(({ id }) => id === 'trasco/gr/38-45');
    expect(choicesFor(entry, { torque: 390, d1: 38, d2: 38, maxDiameter: 85 })).toEqual({
      d1: 38,
      d2: 38,
      spider: 'V',
    });
  });

  test.each([
    { torque: 390, d1: 38, d2: 38, maxDiameter: 85 },
    { torque: 150, d1: 20, d2: 42, maxLength: 110 },
    { torque: 55, speed: 9000, d1: 24 },
    { torque: 600, d1: 45, d2: 45, speed: 2000, maxLength: 140 },
  ])('opens every match for %o as a coupling that meets it', (filters) => {
    const { matches } = filterSizes(entries, filters);
    expect(matches.length).toBeGreaterThan(2);
    const missing = matches.filter(({ entry }) => {
      const texts = choiceTexts(choicesFor(entry, filters));
      const { torque, maxSpeed, length, problems } = configureFromTexts(orderable(entry.id), texts);
      return (
        valueOf(torque) < filters.torque ||
        valueOf(maxSpeed) < filters.speed ||
        length > filters.maxLength ||
        problems.some(isRefusal)
      );
    });
    expect(missing.map(({ entry }) => entry.id)).toEqual([]);
  });
});

test.each([
  ['GRMP 38/45 F38', 'GRMP 38/45 [execution] F38'],
  ['GRMALU 28/38 F28', 'GRMALU 28/38 [execution] F28'],
  ['GRMP 38/45', 'GRMP 38/45 [execution] F[bore]'],
  ['GRMB 28/38', 'GRMB 28/38 [execution]'],
  ['GDNV 24', 'GDNV 24 F[bore]'],
])('the code %s orders one hub, %s, and not a coupling', (code, written) => {
  const { parts, warnings } = orderForArticle(index, readCountedCode(index, code).article);
  expect(parts.map((part) => [part.quantity, writeCode(part, t)])).toEqual([[1, written]]);
  expect(warnings).toEqual([{ key: 'parts-list.code.open' }]);
});

test('a hub that its size does not take is offered as a hub of a size that does', () => {
  expect(readCountedCode(index, 'GRMP 38/45 F60').offers[0]).toMatchObject({
    code: 'GRMP 48/60 F60',
  });
});

test.each([
  ['trasco/gr/42-55', 6000, 'pass', []],
  ['trasco/gr/42-55', 9000, 'fail', []],
  // Of GESS 28/38's hubs, GESF takes 8500 rpm, GES2M 5850 and GESA 13,200.
  ['trasco-es/gess/28-38', 7000, 'pass', ['misalignment.slowerHubs']],
  ['trasco-es/gess/28-38', 10_000, 'review', ['misalignment.fasterHubs']],
  ['trasco-es/gess/28-38', 14_000, 'fail', []],
])(
  'the misalignment of %s at %d rpm is held to its own speed limit: %s',
  (pick, speed, verdict, remarks) => {
    const result = checkMisalignment({ pick, speed, radial: 0.001 });
    expect(result.verdict).toBe(verdict);
    expect(result.checks.find(({ id }) => id === 'speed').remarks.map(({ key }) => key)).toEqual(
      remarks,
    );
    expect(result.checks.find(({ id }) => id === 'reference-speed').capacity).toBeUndefined();
  },
);

// 0.05 of 0.32 mm and 0.1 of 1.5° use 0.223 of the limits at 1500 rpm, which holds to 6729 rpm.
test.each([
  [6500, 'pass'],
  [9000, 'review'],
])(
  'above the speed limit, the misalignment of GR 42/55 at %d rpm is still judged: %s',
  (speed, status) => {
    const { checks } = checkMisalignment({
      pick: 'trasco/gr/42-55',
      speed,
      radial: 0.05,
      angular: 0.1,
    });
    expect(checks.find(({ id }) => id === 'reference-speed')).toMatchObject({
      status,
      capacity: undefined,
    });
  },
);
