import type { Side } from '../../coupling/choices.ts';
import type { Message } from '../../i18n/translator.ts';
import { megapascals, millimetres, newtonMetres } from '../../units/quantities.ts';
import { MM_PER_INCH } from '../../units/units.ts';
import { atMost, type Check } from '../check.ts';
import type { StressLimit } from './assumptions.ts';
import { MISSING_TORQUE_REMARKS, plainCheck } from './compare.ts';
import { findCuringInput, type ShaftLoad } from './shaft-load.ts';

const IDS_AND_TITLES = {
  1: ['shaft-1', { key: 'checks.title.shaft-1' }],
  2: ['shaft-2', { key: 'checks.title.shaft-2' }],
} as const;

/** τ = 16·T / (π·d³) in MPa, from Nm and mm. 100 Nm on a 20 mm shaft: 63.66 MPa. */
const shearStress = (torque: number, shaft: number): number =>
  (16_000 * torque) / (Math.PI * shaft ** 3);

/**
 * No coupling has a larger bore in mm, so a figure that converts to more was not meant in inches.
 */
const LARGEST_SHAFT = 500;

/** Asks whether inches were meant, if a shaft cannot carry its torque but could in inches. */
export function askIfInches(
  shaft: number,
  load: ShaftLoad,
  { limit, failing }: StressLimit,
): Message | undefined {
  const converted = shaft * MM_PER_INCH;
  const breaks = !atMost(shearStress(load.running ?? load.torque, shaft), failing);
  const fits = converted <= LARGEST_SHAFT && atMost(shearStress(load.torque, converted), limit);
  if (!breaks || !fits) return undefined;
  const metric = (value: number) => ({ ...millimetres(value), metricOnly: true });
  return {
    key: 'checks.shaft.inches',
    params: { shaft: metric(shaft), figure: shaft, converted: metric(converted) },
  };
}

/** Checks that the user's shaft can carry the torque at all, as a plain round bar. */
export function checkShaft(
  side: Side,
  shaft: number | undefined,
  load: ShaftLoad | undefined,
  limits: StressLimit,
): Check {
  const [id, title] = IDS_AND_TITLES[side];
  if (shaft === undefined) return plainCheck(id, title, 'skipped', { key: 'checks.missing.shaft' });
  if (!load) return plainCheck(id, title, 'skipped', { key: 'checks.missing.torque' });
  const stress = shearStress(load.torque, shaft);
  const check: Check = {
    id,
    title,
    status: 'pass',
    rule: `τ_${side} ≤ τ_perm`,
    demand: stress,
    capacity: limits.limit,
    unit: 'MPa',
    steps: [
      ...load.steps,
      {
        symbol: `τ_${side}`,
        formula: '16000 · {T_max} / (π · ({d})³)',
        inchFormula: '16 · {T_max} / (π · {d}³)',
        values: { T_max: newtonMetres(load.torque), d: millimetres(shaft) },
        result: megapascals(stress),
      },
      {
        symbol: 'τ_perm',
        result: megapascals(limits.limit),
        source: { key: 'checks.shaft.limit' },
        assumption: true,
      },
    ],
    remarks: [],
  };
  if (atMost(stress, limits.limit)) return check;
  const needs = findCuringInput(load, (torque) => atMost(shearStress(torque, shaft), limits.limit));
  if (needs) {
    return { ...check, status: 'review', remarks: [{ key: MISSING_TORQUE_REMARKS[needs] }], needs };
  }
  const breaks = !atMost(shearStress(load.running ?? 0, shaft), limits.failing);
  const reason: Message = { key: breaks ? 'checks.shaft.breaks' : 'checks.shaft.high' };
  const question = askIfInches(shaft, load, limits);
  return {
    ...check,
    status: breaks ? 'fail' : 'review',
    remarks: question ? [reason, question] : [reason],
    needs: `d${side}`,
  };
}
