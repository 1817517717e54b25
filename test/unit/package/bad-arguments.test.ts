import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import * as sit from '../../../src/package/index.ts';

const ID = 'trasco-es/gesm/24-28';
const MOTOR = sit.iecMotors.find(({ id }) => id === '1500-55')!;

/** Sound arguments for every function, which the sweep spoils one at a time. */
const CALLS: Record<string, unknown[]> = {
  buildOrder: [ID, { d1: 20, spider: 'R', keyway: true }],
  checkLineShaft: [{ pick: 'trasco-es/ges-lr3/24-28', dbse: 1000, torque: 10, spider: 'R' }],
  checkMisalignment: [{ pick: ID, axial: 0.2, radial: 0.04, speed: 1500 }],
  checkUniversalJoint: [{ series: 'universal-joints/e', torque: 10, speed: 200, angle: 10 }],
  findSize: [ID],
  loadInertia: [{ jOther: 0.001 }],
  messageText: [{ key: 'parts-list.add.limit', params: { most: 5 } }, 'inch'],
  motorDrive: [MOTOR, { peakRatio: 2, temp: 40, shock: 'light' }],
  orderFields: [ID],
  parseOrderCode: ['GESM 24/28 F20'],
  partText: [sit.buildOrder(ID, { d1: 20 }).parts[0]],
  selectCouplings: [{ pick: ID, torque: 10, speed: 1500, d1: 20 }],
  selectKeylessBushes: [{ d1: 25, torque: 100 }],
  selectTorqueLimiters: [{ series: 'safemax/gls', torque: 40, d1: 20 }],
  stepModel: [ID, { d1: 20 }],
};

const BAD_VALUES = [
  undefined,
  null,
  NaN,
  Infinity,
  -Infinity,
  0,
  -1,
  '',
  'x',
  true,
  [],
  [1],
  {},
  1n,
  Symbol('x'),
  () => 1,
  new Map(),
  Object.create(null),
];

/** Yields copies of a value with itself, or one thing within it, replaced by each bad value. */
function* spoilt(value: unknown): Generator<unknown> {
  yield* BAD_VALUES;
  if (typeof value !== 'object' || value === null) return;
  for (const [name, inner] of Object.entries(value)) {
    for (const bad of spoilt(inner))
      yield Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [name]: bad });
  }
}

function holdsNonsense(result: unknown): boolean {
  if (typeof result === 'string') return /\bNaN\b|\bundefined\b|\[object /.test(result);
  if (typeof result === 'object' && result) return Object.values(result).some(holdsNonsense);
  return Number.isNaN(result);
}

function namesOfFaults(call: () => unknown): string[] {
  try {
    call();
    return [];
  } catch (error) {
    if (!(error instanceof sit.InputError)) throw error;
    return error.problems.map(({ input }) => input);
  }
}

it('the sweep covers every exported function', () => {
  const exported = Object.keys(sit).filter((name) => typeof sit[name] === 'function');
  expect(exported.sort()).toEqual(['InputError', ...Object.keys(CALLS)]);
});

describe.each(Object.entries(CALLS))('%s', (name, sound) => {
  it('gives a sound result or an InputError that names the input', () => {
    sit[name](...sound);
    for (const [at, argument] of sound.entries()) {
      for (const bad of spoilt(argument)) {
        const args = sound.with(at, bad);
        let result: unknown;
        const names = namesOfFaults(() => (result = sit[name](...args)));
        expect(names).not.toContain('');
        expect(holdsNonsense(result), inspect(args)).toBe(false);
      }
    }
  });
});

it.each([
  ['inputs', () => sit.selectCouplings(undefined as never)],
  ['inputs', () => sit.checkMisalignment(null as never)],
  ['inputs', () => sit.selectTorqueLimiters([] as never)],
  ['text', () => sit.parseOrderCode(null as never)],
  ['choices', () => sit.buildOrder(ID, 20 as never)],
  ['id', () => sit.stepModel(undefined as never)],
  ['motor', () => sit.motorDrive(undefined as never)],
  ['torque', () => sit.motorDrive({ ...MOTOR, torque: Infinity })],
  ['peakRatio', () => sit.motorDrive(MOTOR, { peakRatio: NaN })],
  ['peakRatio', () => sit.motorDrive(MOTOR, { peakRatio: 0.5 })],
  ['message', () => sit.messageText({ key: 'no.such.key' as never })],
])('the error names %s', (input, call) => {
  expect(namesOfFaults(call)).toEqual([input]);
});

it('choices and a duty may be left out', () => {
  expect(sit.buildOrder(ID, null)).toEqual(sit.buildOrder(ID, {}));
  expect(sit.motorDrive(MOTOR)).toEqual({
    power: 55,
    speed: 1500,
    torque: MOTOR.torque,
    d1: MOTOR.shaftDiameter,
  });
});
