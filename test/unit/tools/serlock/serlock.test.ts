import { expect, it } from 'vitest';
import { selectBushes } from '../../../../src/lib/tools/serlock/calculate.ts';
import { keylessBushesOf } from '../../../../src/lib/tools/serlock/slice.ts';
import { catalogue } from '../../../support/catalogue.ts';
import { couplings } from '../../../support/codes.ts';

const bushes = keylessBushesOf(catalogue, couplings);

it.each([
  [{ d1: 20, torque: 182 }, '1108', 'pass'],
  [{ d1: 20, torque: 183 }, '1210', 'pass'],
  // The shaft sees 224 MPa.
  [{ d1: 20, torque: 352 }, '2012', 'review'],
  [{ d1: 20, axialLoad: 18_200 }, '1108', 'review'],
  [{ d1: 20, axialLoad: 18_201 }, '1210', 'review'],
  [{ d1: 26 }, '1610', 'review'],
  [{ d1: 26, torque: 0 }, '1610', 'review'],
  [{ d1: 70, torque: 2318 }, '3020', 'pass'],
])('for %o the smallest bush is %s, a %s', (duty, name, verdict) => {
  expect(selectBushes(bushes, duty)[0]).toMatchObject({
    verdict,
    bush: { name },
    bore: duty.d1,
  });
});

it('adds torque and axial load at right angles, as our assumption', () => {
  // 32 kN at a radius of 12.5 mm is 400 Nm. Size 1210 holds either load, but not both.
  const ranked = selectBushes(bushes, { d1: 25, torque: 300, axialLoad: 32_000 });
  expect(ranked[0]?.bush.name).toBe('2012');
  expect(ranked[0]?.assumptions).toContainEqual({ key: 'serlock.assumption' });
  const small = ranked.find(({ bush }) => bush.name === '1210');
  expect(small?.checks[1]).toMatchObject({ status: 'fail', demand: 500, capacity: 438 });
});

it('has no bore for an inch shaft, and asks SIT', () => {
  expect(selectBushes(bushes, { d1: 19.05, torque: 100 })[0]).toMatchObject({
    verdict: 'review',
    bore: undefined,
  });
});

it.each([{ d1: 10 }, { d1: 75 }, { d1: 20, torque: 460 }])('has no bush for %o', (duty) => {
  expect(selectBushes(bushes, duty).map(({ verdict }) => verdict)).toEqual(Array(6).fill('fail'));
});
