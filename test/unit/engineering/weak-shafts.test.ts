import { expect, it } from 'vitest';
import { warnOfWeakShafts } from '../../../src/lib/engineering/coupling/weak-shafts.ts';
import { data } from '../../support/select.ts';

const warnings = (values) =>
  warnOfWeakShafts(values, data).map(({ key, params }) => [key, Math.round(params.stress.value)]);

it('warns of a shaft or key that no size could help', () => {
  // 16000 · 400 / (π · 12³) in the shaft, and 2000 · 400 / (25 · 3 · 32.5) on the key.
  expect(warnings({ torque: 400, d1: 12, d2: 25 })).toEqual([
    ['checks.weak.shaft', 1179],
    ['checks.weak.key', 328],
  ]);
  expect(warnings({ torque: 390, d1: 38, d2: 38 })).toEqual([]);
  expect(warnings({ torque: 400, d1: 25, keyway: 'no' })).toEqual([]);
  expect(warnings({ d1: 12 })).toEqual([]);
});
