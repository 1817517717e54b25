import { describe, expect, it } from 'vitest';
import type { SelectorInputs } from '../../../../src/lib/tools/select/form.ts';
import { assess, checkOf, outputOf, select, withStatus } from '../../../support/select.ts';

const light = { torque: 0.5, sd: 2 };

describe('a keyless hub', () => {
  it.each([
    ['trasco-es/ges2m/28-38 R', 20, 'pass', 83],
    ['trasco-es/gesm/48 R', 25, 'pass', 254],
    ['trasco-es/gesm/24-28 R', 19.05, 'pass', 46],
    ['trasco-es/gesa/55 R', 35, 'review', undefined],
    ['servoplus/gsp/30', 10, 'review', undefined],
    ['trasco-es/gesap/24-28 R', 25, 'review', undefined],
    ['metaldrive/e-i/52', 30, 'review', undefined],
  ])('of %s at %d mm gives %s with %s Nm', (name, d1, status, capacity) => {
    expect(checkOf(name, { ...light, d1 }, 'hub-1')).toMatchObject({ status, capacity });
  });

  it('takes the lower neighbour even where that is the larger bore', () => {
    const at = (d1: number): number =>
      checkOf('trasco-es/gesmc/14 R', { ...light, d1 }, 'hub-1').capacity!;
    expect(at(14)).toBeLessThan(at(12));
    expect(at(12.7)).toBe(at(14));
  });

  it('fails between two bores where the lower torque is too little', () => {
    expect(
      checkOf('trasco-es/gesm/24-28 R', { torque: 24, sd: 2, d1: 19.05 }, 'hub-1').status,
    ).toBe('fail');
  });

  it('fails with no shaft given only if no bore would hold', () => {
    const status = (torque: number): string =>
      checkOf('trasco-es/gesm/38-45 R', { torque, sd: 2 }, 'hub-1').status;
    // The best bore holds 187 Nm, and the least peak asks 1.5 + 2 times the torque.
    expect([status(53), status(54)]).toEqual(['skipped', 'fail']);
  });

  it('is not offered at a tabulated bore outside the printed range', () => {
    expect(checkOf('trasco-es/gesm/42 R', { ...light, d1: 22 }, 'bore-1').status).toBe('fail');
  });
});

describe('the keyway', () => {
  it.each<[string, SelectorInputs['keyway'], string]>([
    ['trasco-es/gesa/24-28 R', 'yes', 'fail'],
    ['trasco-es/gesf/24-28 R', 'no', 'fail'],
    ['trasco-es/gesf/9 R', 'yes', 'fail'],
    ['trasco-es/gesm/9 R', 'yes', 'fail'],
    ['trasco-es/gesm/24-28 R', 'yes', 'pass'],
    ['trasco/gr/24-32 R', 'no', 'fail'],
    ['servoplus/gsp/30', 'yes', 'fail'],
    ['p-coupling/gomp/35', 'no', 'review'],
  ])('of %s asked as "%s" gives %s', (name, keyway, status) => {
    expect(checkOf(name, { ...light, keyway }, 'keyway').status).toBe(status);
  });

  it('leaves a taper bush only its friction torque when there is none', () => {
    expect(
      checkOf('trasco/grb/38-45 R', { ...light, keyway: 'no', d1: 19 }, 'hub-1').capacity,
    ).toBe(49);
  });

  it('shows its bearing pressure at twice the running torque', () => {
    // An 8 × 7 key, 4 mm deep in the shaft, in a hub 35 mm long.
    const candidate = assess('trasco/gr/28-38 R', { torque: 100, d1: 28 });
    expect(outputOf(candidate, 'key-pressure-1')).toBeCloseTo(200_000 / 14 / (3 * 27), 9);
    expect(candidate.conditions.map(({ key }) => key)).toEqual(['checks.condition.key']);
  });
});

describe('the rest of the coupling', () => {
  it('takes the execution that each bore needs', () => {
    const { hubs } = assess('trasco/gr/28-38 R', { torque: 100, d1: 28, d2: 35 });
    expect(hubs.map(({ hub }) => hub.name)).toEqual(['A', 'B']);
  });

  it('reviews a bush bore that is not made, and passes an inch one that is', () => {
    const status = (d1: number): string =>
      checkOf('trasco/grb/38-45 R', { ...light, d1 }, 'bore-1').status;
    expect([status(17), status(22.225), status(30)]).toEqual(['review', 'pass', 'fail']);
  });

  it('is no stronger than an inner hub', () => {
    const check = checkOf('trasco-es/ges-lr1/38-45 R', { torque: 70, sd: 2 }, 'inner-hub');
    expect(check).toMatchObject({ status: 'fail', capacity: 123 });
    expect(checkOf('trasco/grl-cal3/38-45 R', light, 'inner-hub').status).toBe('review');
  });

  it('bridges a distance only with a spacer or a tube that does not whirl', () => {
    const name = 'trasco-es/ges-lr3/38-45 R';
    expect(assess(name, { ...light, speed: 1000, dbse: 1200 })).toMatchObject({
      verdict: 'pass',
      length: 1266,
    });
    expect(withStatus(assess(name, { ...light, speed: 1500, dbse: 3900 }), 'fail')).toEqual([
      'bending-speed',
    ]);
    const status = (dbse: number): string =>
      checkOf('trasco/gr/38-45 R', { ...light, dbse }, 'distance').status;
    expect([status(24), status(40), status(1200)]).toEqual(['pass', 'review', 'fail']);
  });

  it('meets what is ticked only where the catalogue states it', () => {
    const families = (inputs: SelectorInputs): string[] => [
      ...new Set(
        select({ ...light, ...inputs })
          .filter(({ verdict }) => verdict === 'pass')
          .map(({ family }) => family),
      ),
    ];
    expect(families({ zeroBacklash: true }).sort()).toEqual([
      'metaldrive',
      'servoplus',
      'trasco-es',
    ]);
    expect(families({ atex: true })).not.toContain('servoplus');
    expect(checkOf('sitex-st/c/48', { maintenanceFree: true }, 'maintenance').status).toBe('fail');
  });

  it('counts the screw heads in its diameter', () => {
    expect(checkOf('servoplus/gsp/30', { maxDiameter: 56 }, 'envelope-diameter')).toMatchObject({
      status: 'fail',
      demand: 58,
    });
  });
});

describe('a flange that is larger than the jaws', () => {
  // Ø65 mm reaches 30 m/s at 8815 rpm; the printed limit of 14,000 rpm is for the Ø40 jaws.
  it.each([
    [8800, 'pass'],
    [8900, 'review'],
    [14_001, 'fail'],
  ])('at %d rpm gives %s', (speed, status) => {
    expect(checkOf('trasco/grf/19-24 R', { torque: 1, speed }, 'speed').status).toBe(status);
  });
});

it('GRL CAL3 takes hub A for a shaft below the pilot bore of hub B', () => {
  const { hubs } = assess('trasco/grl-cal3/24-32 R', { torque: 1, d1: 9, d2: 28 });
  expect(hubs.map(({ hub }) => hub.name)).toEqual(['A', 'B']);
});
