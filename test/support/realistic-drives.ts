import * as fc from 'fast-check';
import { motorsOf } from '../../src/lib/tools/iec-motors/slice.ts';
import type { SelectorInputs } from '../../src/lib/tools/select/form.ts';
import { catalogue } from './catalogue.ts';

const SHAFTS = [
  6, 8, 10, 12, 14, 16, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70,
  75, 80, 90, 100, 110, 120, 140,
];

/** The next usual shaft in mm that carries a torque in Nm at a shear stress in MPa. */
const shaftFor = (torque: number, stress: number) =>
  SHAFTS.find((shaft) => (16_000 * torque) / (Math.PI * shaft ** 3) <= stress) ?? 160;

/** Evenly spread over the decades, to three digits. */
export const between = (low: number, high: number) =>
  fc
    .noBias(fc.integer({ min: 0, max: 1000 }))
    .map((step) => Number((low * (high / low) ** (step / 1000)).toPrecision(3)));

const oneOf = <T>(...values: T[]) => fc.noBias(fc.constantFrom(...values));

const SMOOTH_MACHINES = [undefined, 'centrifugal-pumps-thin-liquids', 'even-conveyors', 'mixers'];

const iecMotor = fc
  .tuple(oneOf(...motorsOf(catalogue)), between(0.75, 1.1), oneOf(...SMOOTH_MACHINES))
  .map(([{ power, speed, shaftDiameter }, share, machine]): SelectorInputs => ({
    driver: 'electric',
    machine,
    power,
    speed: 0.97 * speed,
    d1: shaftDiameter,
    d2: SHAFTS.find((shaft) => shaft >= share * shaftDiameter),
  }));

const motorWith = (more: fc.Arbitrary<SelectorInputs>) =>
  fc.tuple(iecMotor, more).map(([motor, added]) => ({ ...motor, ...added }));

/** Horsepower, with the frame of a four-pole NEMA motor. */
const NEMA = { 1: '143T', 3: '182T', 5: '184T', 10: '215T', 20: '256T', 50: '326T', 100: '405T' };

/** Model-written drives as plants and machine builders have them, by kind. */
export const REALISTIC_DRIVES: Record<string, fc.Arbitrary<SelectorInputs>> = {
  'IEC motor': iecMotor,
  'NEMA motor': oneOf(...Object.entries(NEMA)).map(([hp, frame]) => ({
    power: 0.7457 * Number(hp),
    speed: 1760,
    frame,
  })),
  'motor with heavy shocks': motorWith(fc.record({ shock: oneOf('heavy'), starts: oneOf(5, 60) })),
  'hot or cold motor': motorWith(fc.record({ temp: oneOf(-45, -30, 50, 70, 85, 100, 130) })),
  'motor with a small gap': motorWith(fc.record({ dbse: between(3, 80).map(Math.round) })),
  'motor with a spacer': motorWith(fc.record({ dbse: oneOf(100, 140, 180, 250, 400, 800) })),
  'gear unit': fc
    .tuple(between(30, 12_000), between(10, 200), between(25, 55))
    .map(([torque, speed, stress]) => {
      const shaft = shaftFor(torque, stress);
      return { machine: 'uneven-conveyors', torque, speed, d1: shaft, d2: shaft };
    }),
  servo: fc
    .tuple(between(0.3, 60), oneOf(undefined, 2, 3), oneOf(undefined, 'ball-screws'))
    .map(([torque, ratio, machine]) => ({
      driver: 'servo',
      machine,
      torque,
      peak: ratio && ratio * torque,
      speed: 3000,
      d1: shaftFor(torque, 5),
      d2: shaftFor(torque, 10),
    })),
  stepper: fc
    .tuple(oneOf('NEMA17', 'NEMA23', 'NEMA34'), between(0.4, 1.5), oneOf(8, 10, 12))
    .map(([frame, share, d2]) => ({
      frame,
      torque: share * { NEMA17: 0.4, NEMA23: 1.5, NEMA34: 5 }[frame]!,
      d2,
    })),
  engine: fc
    .tuple(between(10, 200), oneOf(undefined, '7 1/2 in', '10 in', '11 1/2 in'))
    .map(([power, flange]) => {
      const shaft = shaftFor((9550 * power) / 2200, 25);
      return {
        driver: 'engine',
        power,
        speed: 2200,
        flange,
        d1: flange ? undefined : shaft,
        d2: shaft,
      };
    }),
};
