import { describe, expect, it } from 'vitest';
import { orderLines } from '../../../../src/lib/codes/order-lines.ts';
import { assemble } from '../../../../src/lib/coupling/assemble.ts';
import { listNotices, type SelectorInputs } from '../../../../src/lib/tools/select/index.ts';
import { orderable } from '../../../support/codes.ts';
import { assess, checkOf, data, nameOf, select, withStatus } from '../../../support/select.ts';

const first = (inputs: SelectorInputs) => select(inputs)[0]!;
const answer = (inputs: SelectorInputs) => `${nameOf(first(inputs))} ${first(inputs).verdict}`;
const keys = (messages) => messages.map(({ key }) => key);

describe('drives that must not pass on a coupling that would break', () => {
  it('90 kW with heavy shocks is sized for its start', () => {
    const drive: SelectorInputs = { power: 90, speed: 985, shock: 'heavy', d1: 75, d2: 70 };
    const peak = checkOf('trasco/gr/65-75 V', drive, 'peak');
    expect(peak).toMatchObject({ status: 'review', needs: 'peak' });
    expect(peak.demand).toBeCloseTo(3141, 0);
    expect(answer(drive)).toBe('trasco/gr/75-90 R pass');
    expect(checkOf('trasco/gr/75-90 R', drive, 'key-1').demand).toBeCloseTo(159.1, 1);
    expect(checkOf('trasco/gr/75-90 R', drive, 'key-2').demand).toBeCloseTo(170.5, 1);
  });

  it('a diesel hoist gets a size that holds both torques, and a question for SIT', () => {
    const drive: SelectorInputs = {
      power: 70,
      speed: 1200,
      shock: 'heavy',
      k: 2.5,
      d1: 70,
      d2: 75,
      driver: 'engine',
      machine: 'crane-hoisting-gear',
    };
    expect(answer(drive)).toBe('trasco/gr/75-90 R review');
    expect(select(drive).filter(({ verdict }) => verdict === 'pass')).toEqual([]);
    const [nominal, peak] = first(drive).checks;
    expect([nominal!.demand, peak!.demand].map(Math.round)).toEqual([1393, 3008]);
    expect(withStatus(first(drive), 'review')).toEqual(['vibration']);
    expect(keys(checkOf('trasco/gr/75-90 R', drive, 'vibration').remarks)).toEqual([
      'checks.vibration.piston',
      'checks.vibration.lifting',
    ]);
  });

  it('900 Nm crushes the keys of 35 mm shafts', () => {
    const key = checkOf('trasco/gr/65-75 V', { torque: 900, d1: 35, d2: 35 }, 'key-1');
    expect(key).toMatchObject({ status: 'fail', capacity: 225 });
    expect(key.demand).toBeCloseTo(377, 0);
  });

  it('inch figures typed as millimetres fail and are questioned', () => {
    const drive = { power: 14.914, speed: 1800, d1: 2, d2: 1.75 };
    expect(first(drive)).toMatchObject({ verdict: 'fail', unsuitedReason: undefined });
    expect(withStatus(first(drive), 'fail')).toEqual(
      expect.arrayContaining(['shaft-1', 'shaft-2']),
    );
    expect(keys(listNotices(data, drive))).toEqual(['checks.shaft.inches', 'checks.shaft.inches']);
    expect(answer({ ...drive, d1: 50.8, d2: 44.45 })).toBe('trasco/gr/42-55 G pass');
  });

  it.each(['piston-compressors', 'piston-pumps', 'plunger-pumps', 'building-hoists'])(
    '%s need review',
    (machine) => {
      const best = first({ power: 30, speed: 1470, machine });
      expect([best.family, ...withStatus(best, 'review')]).toEqual(['trasco', 'vibration']);
    },
  );

  it('an alternating torque settles a piston machine, and never a hoist', () => {
    const drive = { power: 30, speed: 1470, alternating: 50 };
    expect(first({ ...drive, machine: 'piston-pumps' }).verdict).toBe('pass');
    expect(first({ ...drive, machine: 'building-hoists' }).verdict).toBe('review');
    expect(checkOf('sitex-fl/fl/65', { torque: 300, driver: 'engine' }, 'vibration').status).toBe(
      'pass',
    );
  });

  it('shafts 180 mm apart get a spacer that spans them', () => {
    const drive = { power: 37, speed: 2950, d1: 55, d2: 32, dbse: 180 };
    expect(checkOf('trasco-es/gess/42 R', drive, 'distance').status).toBe('fail');
    expect(answer(drive)).toBe('metaldrive/dca/52 pass');
    expect(checkOf('metaldrive/dca/52', { ...drive, dbse: 181 }, 'bending-speed').status).toBe(
      'review',
    );
  });

  it('a stepper gets a clamping hub, and set screw hubs are described as such', () => {
    const drive: SelectorInputs = { driver: 'stepper', torque: 1.1, d1: 6.35, d2: 8, keyway: 'no' };
    const hub = (candidate) =>
      orderLines(assemble(orderable(candidate.id), candidate.choices))[0]!.details[0]!.key;
    expect([first(drive).verdict, hub(first(drive))]).toEqual(['pass', 'codes.kind.clamping']);
    expect(hub(assess('trasco-es/gesf/9 R', drive))).toBe('codes.kind.setScrews');
    // 1.1 · 1.5 + 1.1 · 2, with the holding torque as the peak.
    expect(checkOf('trasco-es/gesm/14 R', drive, 'peak').demand).toBeCloseTo(3.85, 9);
  });

  it('a 15 kW pump still passes on GR 38/45 yellow, with peak and keys checked', () => {
    const drive = { power: 15, speed: 1470, d1: 42, d2: 38 };
    expect(answer(drive)).toBe('trasco/gr/38-45 G pass');
    expect(withStatus(first(drive), 'pass')).toEqual(
      expect.arrayContaining(['peak', 'key-1', 'key-2', 'shaft-1', 'shaft-2']),
    );
  });

  it('a brake type asks for the braking torque', () => {
    const drive = { power: 55, speed: 1480, d1: 65, d2: 60, brake: 315 };
    expect(first(drive).checks.find(({ status }) => status === 'review')).toMatchObject({
      id: 'braking',
      needs: 'loadPeak',
    });
    expect(answer({ ...drive, loadPeak: 700 })).toBe('trasco/gr-frt/65-75 G pass');
  });
});

describe('the start peak', () => {
  it.each<[string, SelectorInputs, number]>([
    ['trasco/gr/42-55 R', {}, 280],
    ['trasco/gr/42-55 R', { driver: 'hydraulic' }, 280],
    ['trasco/gr/42-55 R', { driver: 'servo' }, 420],
    ['trasco/gr/42-55 R', { loadPeak: 150 }, 280],
    ['trasco/gr/42-55 R', { loadPeak: 250 }, 350],
    ['sitex/gd/48', {}, 300],
    ['sitex/gd/48', { driver: 'stepper' }, 100],
    ['sitex/gd/48', { peak: 50 }, 100],
  ])('of %s at 100 Nm with %o is %d Nm', (name, inputs, demand) => {
    expect(checkOf(name, { torque: 100, ...inputs }, 'peak').demand).toBeCloseTo(demand, 9);
  });

  it('fails only where an entered peak is too high, and questions one below the torque', () => {
    const status = (inputs) =>
      checkOf('trasco/gr/28-38 G', { torque: 90, ...inputs }, 'peak').status;
    expect([{}, { peak: 180 }, { loadPeak: 180 }, { peak: 100 }, { peak: 80 }].map(status)).toEqual(
      ['review', 'fail', 'fail', 'pass', 'review'],
    );
  });
});

describe('the service factor', () => {
  it.each<[string, SelectorInputs, number]>([
    ['trasco/gr/42-55 R', { k: 2, temp: 40 }, 2.4],
    ['trasco-es/gesf/42 R', { k: 3, sd: 2.5 }, 3],
    ['trasco-es/gesf/42 R', { k: 1.5 }, 2],
    ['sitex/gd/48', { shock: 'medium' }, 2],
    ['juboflex/gj/25', { machine: 'presses' }, 2.5],
    ['servomate/gsm/25', { machine: 'mixers', shock: 'heavy' }, 2.5],
  ])('of %s with %o is %d', (name, inputs, factor) => {
    expect(checkOf(name, { torque: 1, ...inputs }, 'nominal').demand).toBeCloseTo(factor, 9);
  });

  it('where none is printed covers 30 starts an hour', () => {
    const status = (starts) => checkOf('sitex/gd/48', { torque: 1, starts }, 'starts').status;
    expect([30, 31].map(status)).toEqual(['pass', 'review']);
  });

  it('says so where the user’s is milder than the duty’s', () => {
    const { conditions, unused } = assess('sitex/gd/48', { torque: 1, k: 1.2, shock: 'heavy' });
    expect(conditions).toContainEqual({
      key: 'checks.condition.lowFactor',
      params: { value: 2.5 },
    });
    expect(unused).toEqual(['shock']);
  });
});

describe('keys and shafts', () => {
  it.each([
    ['trasco/gr/19-24 R', 180],
    ['trasco/gr-alu/28-38 R', 125],
    ['sitex-nylex/c/24', 30],
    ['metaldrive/s/32', 240],
    ['sitex-st/c/28', 240],
    ['trasco/grf/28-38 R', 225],
    ['trasco/grs/28-38 R', 225],
    ['trasco/grf-c/28-38 R', 125],
    ['juboflex/gjb/16', 225],
  ])('of %s bear %d MPa', (name, limit) => {
    expect(checkOf(name, { torque: 1, d1: 20 }, 'key-1').capacity).toBe(limit);
  });

  it('take half of a 1/4 in square key on a 1 1/8 in shaft', () => {
    const { demand } = checkOf('trasco/gr/28-38 R', { torque: 50, d1: 28.575 }, 'key-1');
    expect(demand).toBeCloseTo((2000 * 100) / (28.575 * 3.175 * (35 - 6.35)), 9);
  });

  it('take half of a rectangular key, 1 1/2 in high, on a 7 in shaft', () => {
    const { demand } = checkOf('metaldrive/s/205', { torque: 5000, d1: 177.8 }, 'key-1');
    const square = checkOf('metaldrive/s/205', { torque: 5000, d1: 165.1 }, 'key-1').demand!;
    // Both keys stand 3/4 in high in a hub that is 205 mm long.
    expect(demand! / square).toBeCloseTo((165.1 * (205 - 38.1)) / (177.8 * (205 - 44.45)), 9);
  });

  it('try a long hub before the next size, where there is room', () => {
    // 290 Nm on 28 mm: 255.7 MPa over the 27 mm of hub A, and 189.7 over 1.3 d in hub AL.
    const drive = { torque: 100, peak: 290, d1: 28 };
    expect(assess('trasco/gr/28-38 V', { ...drive, peak: 250 }).hubs[0]!.hub.name).toBe('A');
    const { hubs, length, checks } = assess('trasco/gr/28-38 V', drive);
    expect([hubs[0]!.hub.name, length]).toEqual(['AL', 115]);
    expect(checks.find(({ id }) => id === 'key-1')!.demand).toBeCloseTo(189.7, 1);
    expect(checkOf('trasco/gr/28-38 V', { ...drive, maxLength: 100 }, 'key-1').status).toBe(
      'review',
    );
  });

  it('fail an estimated limit only at that of steel, and a bush’s key never', () => {
    // 0.8818 MPa for each Nm on a 28 mm shaft in a 35 mm hub.
    const alu = (inputs) => checkOf('trasco/gr-alu/28-38 V', { d1: 28, ...inputs }, 'key-1').status;
    expect(
      [
        { torque: 70 },
        { torque: 408 },
        { torque: 409 },
        { torque: 9, peak: 408 },
        { torque: 9, peak: 409 },
      ].map(alu),
    ).toEqual(['pass', 'review', 'fail', 'review', 'fail']);
    expect(checkOf('trasco/grb/38-45 V', { torque: 140, d1: 12 }, 'key-1').status).toBe('review');
  });

  it('judge a shaft by 170 MPa at the peak and 600 at running torque', () => {
    // 0.6366 MPa for each Nm on a 20 mm shaft.
    const status = (torque) => checkOf('trasco/gr/42-55 V', { torque, d1: 20 }, 'shaft-1').status;
    expect([133, 134, 942, 943].map(status)).toEqual(['pass', 'review', 'review', 'fail']);
  });
});

it('SIT-LOCK elements work down to −20 °C', () => {
  for (const name of ['trasco/grcal/42-55 G', 'trasco/grl-cal3/42-55 G']) {
    expect(
      [-20, -21].map((temp) => checkOf(name, { torque: 1, temp }, 'temperature').status),
    ).toEqual(['pass', 'fail']);
  }
});

it('misalignment limits shrink above 1500 rpm', () => {
  // GR 38/45 takes 0.28 mm.
  const verdict = (radial) =>
    assess('trasco/gr/38-45 R', { torque: 10, speed: 3000, radial }).verdict;
  expect([0.14, 0.15, 0.28, 0.29].map(verdict)).toEqual(['pass', 'review', 'review', 'fail']);
});

describe('the first answer', () => {
  it.each<[string, SelectorInputs, string]>([
    [
      'a pump with a spacer',
      { power: 110, speed: 2980, d1: 65, d2: 42, dbse: 140, temp: 60 },
      'metaldrive/dca/65 pass',
    ],
    [
      'a close-coupled pump',
      { power: 15, speed: 1470, d1: 42, d2: 38, dbse: 24 },
      'trasco/gr/38-45 G pass',
    ],
    ['a large pump', { power: 250, speed: 1485, d1: 95, d2: 80 }, 'trasco/gr/90-100 G pass'],
    [
      'a hot fan, though no limit is printed for rubber',
      { power: 22, speed: 1470, d1: 48, d2: 45, temp: 120 },
      'metaldrive/dca/45 pass',
    ],
    [
      'a hydraulic motor, whose keys are too much for aluminium',
      { driver: 'hydraulic', torque: 300, d1: 32, d2: 35 },
      'trasco/gr/42-55 R review',
    ],
    [
      'an engine’s flywheel',
      { power: 55, speed: 2200, flange: '11 1/2 in', d2: 35 },
      'sitex-fl/fl/65 review',
    ],
    [
      'a servo line shaft',
      { driver: 'servo', torque: 5, speed: 3000, d1: 19, d2: 19, dbse: 900 },
      'trasco-es/ges-lr3/19-24 R pass',
    ],
  ])('for %s', (_, inputs, expected) => {
    expect(answer(inputs)).toBe(expected);
  });

  it('is not a far larger size merely because its gap is the distance entered', () => {
    expect(answer({ power: 56, speed: 3560, d2: 35, dbse: 7, k: 1.5 })).toMatch(
      /^trasco\/.* review$/,
    );
  });

  it('is not of another kind that exceeds a limit', () => {
    expect(answer({ power: 15, speed: 1470, d1: 42, d2: 38, dbse: 600 })).toBe(
      'trasco/grl/38-45 G review',
    );
  });

  it('is of the other kind, with the reason, where no suited one fits', () => {
    const best = first({ torque: 5000, speed: 500, zeroBacklash: true });
    expect(best).toMatchObject({
      family: 'metaldrive',
      verdict: 'pass',
      promotionReason: { key: 'checks.leads.only' },
    });
  });

  it('is a servo coupling, with the reason, where no keyed one takes the shafts', () => {
    const best = first({ torque: 0.2, speed: 3000, d1: 4, d2: 5 });
    expect(best).toMatchObject({
      purpose: 'servo',
      verdict: 'pass',
      promotionReason: { key: 'checks.leads.servo' },
    });
  });
});
