import { describe, expect, it } from 'vitest';
import * as sit from '../../../src/package/index.ts';

const first = (drive) => sit.selectCouplings(drive).candidates[0]!;
const checkOf = ({ checks }: sit.Result, id: string) => checks.find((each) => each.id === id)!;
const said = (result: sit.Result, id: string) =>
  checkOf(result, id)
    .remarks.map((remark) => sit.messageText(remark))
    .join(' ');
const peakLimitOf = ({ figures }: sit.Result) =>
  figures.find(({ output }) => output === 'peak-limit')?.result.value;
const open = ({ checks }: sit.Result) =>
  checks.filter(({ status }) => status === 'review' || status === 'fail').map(({ id }) => id);

describe('every tool judges shafts and keys', () => {
  const limiter = (duty) => sit.selectTorqueLimiters({ series: 'safemax/gls', ...duty })[0]!;

  it('a limiter set to 400 Nm fails on a 12 mm shaft, in every size', () => {
    const all = sit.selectTorqueLimiters({
      series: 'safemax/gls',
      torque: 400,
      d1: 12,
      speed: 500,
    });
    expect(new Set(all.map(({ verdict }) => verdict))).toEqual(new Set(['fail']));
    expect(checkOf(all[0]!, 'shaft-1').demand).toBeCloseTo(1179, 0);
  });

  it('a limiter’s key carries the setting, and no more', () => {
    // An 8 × 7 key stands 3 mm high, and bears over 1.3 · 30 mm of the 59 mm bore.
    const best = limiter({ torque: 150, d1: 30 });
    expect(best).toMatchObject({ id: 'safemax/gls/35', verdict: 'pass' });
    expect(checkOf(best, 'key-1').demand).toBeCloseTo((2000 * 150) / (30 * 3 * 39), 9);
    expect(open(limiter({ torque: 150, d1: 22, type: 'keyed' }))).toEqual(['key-1']);
  });

  it('the keyed hub on a limiter is judged as the same hub in the selector', () => {
    const duty = { torque: 300, d1: 40, d2: 28, spider: 'R' };
    const [onLimiter] = sit.selectTorqueLimiters({
      ...duty,
      pick: 'safemax/gls-trasco-es/42',
      type: 'keyedBoth',
    });
    const alone = first({ ...duty, peak: 300, pick: 'trasco-es/gesf/42' });
    for (const result of [onLimiter!, alone]) {
      expect(checkOf(result, 'key-2')).toMatchObject({ status: 'pass', capacity: 240 });
      expect(checkOf(result, 'key-2').demand).toBeCloseTo((2000 * 300) / (28 * 3 * 36.4), 9);
    }
  });

  it('nothing passes without a torque', () => {
    const shaft = { pick: 'trasco-es/ges-lr3/28-38', dbse: 1000, speed: 500, d1: 24, d2: 24 };
    for (const result of [sit.selectKeylessBushes({ d1: 25 })[0]!, sit.checkLineShaft(shaft)]) {
      expect([result.verdict, ...open(result)]).toEqual(['review', 'load']);
    }
    expect(sit.checkLineShaft({ ...shaft, peak: 20 }).verdict).toBe('review');
    expect(sit.checkLineShaft({ ...shaft, torque: 20 }).verdict).toBe('pass');
  });
});

describe('a review can be cured', () => {
  const servo = { driver: 'servo', torque: 60, speed: 1200, d1: 24, d2: 28, dbse: 1500 };

  it('a size that fails at a peak of the running torque fails', () => {
    const weak = first({ ...servo, pick: 'trasco-es/ges-lr3/42', spider: 'G' });
    expect(checkOf(weak, 'hub-1')).toMatchObject({ status: 'fail', demand: 210, capacity: 158 });
    expect(peakLimitOf(weak)).toBeUndefined();
  });

  it('the next size gives the highest peak that passes', () => {
    // Its hub holds 231 Nm on 24 mm: (231 − 2 · 60) / 1.5.
    const best = first(servo);
    expect([best.id, peakLimitOf(best)]).toEqual(['trasco-es/ges-lr3/48', 74]);
    expect(said(best, 'hub-1')).toContain('A peak of up to 74 Nm passes.');
    const verdictAt = (peak) => first({ ...servo, peak, pick: best.id, spider: 'G' }).verdict;
    expect([74, 74.01].map(verdictAt)).toEqual(['pass', 'fail']);
  });

  it('so do a rating, a shaft and the key of a line shaft', () => {
    const jaw = first({ torque: 90, pick: 'trasco/gr/28-38', spider: 'G' });
    expect(peakLimitOf(jaw)).toBeCloseTo(190 / 1.4, 3);
    expect(said(jaw, 'peak')).toContain('up to 135.7 Nm');
    const onThinShaft = first({ torque: 20, d1: 10, pick: 'servoplus/gsp/30', k: 1 });
    expect(checkOf(onThinShaft, 'shaft-1')).toMatchObject({ status: 'review', needs: 'peak' });

    // 125 MPa in aluminium, on a 6 × 6 key that stands 2.5 mm high and bears over 1.3 · 20 mm.
    const shaft = {
      pick: 'trasco-es/ges-lr1/28-38',
      dbse: 500,
      torque: 45,
      d1: 20,
      keyway: 'yes',
    } as const;
    const limit = peakLimitOf(sit.checkLineShaft(shaft))!;
    expect(limit).toBeCloseTo((125 * 20 * 2.5 * 26) / 2000, 3);
    expect(checkOf(sit.checkLineShaft({ ...shaft, peak: limit }), 'key-1').status).toBe('pass');
  });

  it('a load peak alone asks for the running torque, and gives no limit', () => {
    const result = first({ loadPeak: 90, pick: 'trasco/gr/28-38', spider: 'G' });
    expect(checkOf(result, 'peak')).toMatchObject({ status: 'review', needs: 'torque' });
    expect(peakLimitOf(result)).toBeUndefined();
  });
});

describe('a key above its limit', () => {
  it('of a usual gear unit is a review that says what would settle it', () => {
    const best = first({ torque: 6400, speed: 45, d1: 90, d2: 90 });
    expect([best.verdict, ...open(best)]).toEqual(['review', 'key-1', 'key-2']);
    // 1.5 · 225 MPa on a key that stands 5 mm high and bears over 95 mm.
    expect(said(best, 'key-1')).toContain('It fails at a peak above 7214 Nm.');
    expect(said(best, 'key-1')).toMatch(/The coupling itself holds\. A harder key and hub/);
  });

  it('fails above 1.5 times the limit at the running torque', () => {
    // 0.4188 MPa for each Nm on a 35 mm shaft, against 1.5 · 225.
    const status = (torque) =>
      checkOf(first({ torque, d1: 35, pick: 'trasco/gr/65-75', spider: 'V' }), 'key-1').status;
    expect([806, 807].map(status)).toEqual(['review', 'fail']);
  });

  it('is offered a keyless hub of its family only if that holds the torque', () => {
    const drive = { driver: 'servo', peak: 130, d1: 24, d2: 24, keyway: 'yes', sd: 2 };
    const keyed = { ...drive, pick: 'trasco-es/gesf/28-38', spider: 'R' };
    const offered = /(GES\w+ \S+) holds this torque without a key/.exec(
      said(first({ ...keyed, torque: 20 }), 'key-1'),
    );
    const keyless = sit
      .selectCouplings({ ...drive, torque: 20, keyway: 'no' })
      .candidates.find(({ title }) => title === offered?.[1]);
    expect(keyless?.verdict).toBe('pass');
    const polyamide = first({ torque: 10, d1: 19, pick: 'sitex-nylex/c/24' });
    expect(said(polyamide, 'key-1')).not.toContain('without a key');
  });

  it('does not say that a coupling holds whose own rating is open', () => {
    const result = first({ torque: 6400, d1: 90, pick: 'sitex-st/c/110' });
    expect(open(result)).toEqual(['nominal', 'key-1']);
    expect(said(result, 'key-1')).not.toContain('itself holds');
  });
});

describe('the size follows the load, not a coincidence', () => {
  it.each([
    [{ power: 0.75, speed: 1470, d1: 19, d2: 19, dbse: 55 }, 'trasco/grs/24-32', 52, 'GJ35'],
    [{ power: 22, speed: 1470, d1: 48, d2: 48, dbse: 10 }, 'trasco/gr/42-55', 26, 'SITEX 125'],
  ])('%o gets %s, which needs a gap of %d mm, and names %s', (drive, id, gap, other) => {
    const best = first(drive);
    expect([best.id, ...open(best)]).toEqual([id, 'distance']);
    expect(said(best, 'distance')).toContain(`Set the shaft ends ${gap} mm apart`);
    expect(said(best, 'distance')).toContain(other);
    expect(first({ ...drive, dbse: gap })).toMatchObject({ id, verdict: 'pass' });
  });

  it('within one family too', () => {
    const drive = { power: 22, speed: 1470, d1: 48, d2: 48, dbse: 10, family: 'sitex' };
    expect(first(drive).id).toMatch(/^sitex\/gd\/(65|80)$/);
  });

  it('a steel hub that allows 240 MPa does not lead an iron one of half its size at 239', () => {
    const best = first({ torque: 210, speed: 45, d1: 30, d2: 30 });
    expect([best.id, ...open(best)]).toEqual(['trasco/gr/38-45', 'key-1', 'key-2']);
    expect(said(best, 'key-1')).toContain('SITEX 65');
  });

  it('a polyamide hub does not lead a metal one', () => {
    expect(first({ torque: 15, speed: 100, d1: 24, d2: 24 }).verdict).toBe('pass');
  });
});

describe('the kind that leads', () => {
  const motor = { power: 22, speed: 1470, d1: 48, d2: 48 };

  it.each([
    [{ temp: 85 }, /^sitex\/gd\//],
    [{ temp: 120 }, /^metaldrive\/dca?\//],
    [{ temp: 120, dbse: 12 }, /^(trasco\/gr|metaldrive\/dca?)/],
    [{ speed: 11_000 }, /^(metaldrive\/dca?|trasco-es)\//],
  ])('takes an offset in a motor drive with %o', (more, kind) => {
    expect(first({ ...motor, ...more }).id).toMatch(kind);
  });

  it('is the single pack in its own family, which the user has chosen', () => {
    expect(first({ ...motor, family: 'metaldrive' }).id).toBe('metaldrive/s/52');
  });

  it('has a clamping hub on a stepper’s quarter-inch shafts', () => {
    const best = first({ frame: 'NEMA23', torque: 3, d1: 6.35, d2: 6.35 });
    expect(best).toMatchObject({ id: 'servomate/gsm/15', verdict: 'review' });
    expect(open(best)).toEqual(['hub-1', 'hub-2']);
  });

  it.each([
    [-45, '−40 °C'],
    [300, '250 °C'],
  ])('at %d °C says that the series end at %s', (temp, limit) => {
    const best = first({ power: 75, speed: 1470, d1: 75, d2: 75, temp });
    expect(best.verdict).toBe('fail');
    expect(said(best, 'temperature').replace(/\s/g, ' ')).toContain(`end at ${limit}`);
  });

  it('may have no printed temperature limit in a mild drive', () => {
    const drive = { torque: 12_600, speed: 100, temp: 20, family: 'trasco', peak: 15_000 };
    expect(first(drive)).toMatchObject({ id: 'trasco/gr/140-160', verdict: 'review' });
  });

  it('has the flange or the brake of the drive, even where nothing fits', () => {
    const engine = { driver: 'engine', power: 110, speed: 2200, flange: '7 1/2 in' };
    expect(first(engine)).toMatchObject({ id: 'sitex-fl/fl/55', verdict: 'fail' });
    const braked = first({ torque: 20_000, speed: 100, brake: 400 });
    expect([braked.verdict, braked.id]).toEqual(['fail', expect.stringMatching(/gr-fr[td]/)]);
  });
});

describe('S_D of a ball screw', () => {
  const axis = {
    driver: 'servo',
    machine: 'ball-screws',
    torque: 4.8,
    peak: 14.3,
    d1: 19,
    d2: 16,
    jMotor: 0.00067,
    jLoad: 0.000545,
    pick: 'trasco-es/gesa/19-24',
    spider: 'G',
  };

  it('is 3', () => {
    const nominal = checkOf(first(axis), 'nominal');
    expect(nominal).toMatchObject({ status: 'fail', capacity: 10 });
    expect(nominal.demand).toBeCloseTo(14.4, 9);
  });

  it('may be entered lower, with a condition', () => {
    const { verdict, conditions } = first({ ...axis, sd: 2 });
    expect(verdict).toBe('pass');
    expect(conditions).toContainEqual({
      key: 'checks.condition.lowStiffnessFactor',
      params: { value: 3 },
    });
  });
});

it('asks for the shaft of a two-pole motor in frame 225S', () => {
  const motor = { frame: '225S', power: 37 };
  const { candidates, notices } = sit.selectCouplings({ ...motor, speed: 2950 });
  expect(candidates.filter(({ verdict }) => verdict === 'pass')).toEqual([]);
  expect(checkOf(candidates[0]!, 'frame')).toMatchObject({ status: 'review', needs: 'd1' });
  expect(sit.messageText(notices[0]!)).toMatch(/IEC 225M is 55\smm/);
  expect(first({ ...motor, speed: 2950, d1: 55 }).verdict).toBe('pass');
  expect(first({ ...motor, speed: 1470 }).choices.d1).toBe(60);
});

describe('the misalignment calculator checks an entered speed in every family', () => {
  it.each([
    ['servoplus/gsp/30', 3000, 'pass'],
    ['servoplus/gsp/30', 30_000, 'fail'],
    // Balancing allows more than is printed.
    ['metaldrive/s/52', 30_000, 'review'],
  ])('%s at %d rpm is a %s', (pick, speed, verdict) => {
    const result = sit.checkMisalignment({ pick, speed, axial: 0.01 });
    expect([result.verdict, checkOf(result, 'speed').status]).toEqual([verdict, verdict]);
  });

  it('and fails a line shaft that would whirl', () => {
    const shaft = { pick: 'trasco-es/ges-lr3/19-24', dbse: 2900, speed: 3000, axial: 0.01 };
    expect(open(sit.checkMisalignment(shaft))).toEqual(['bending-speed']);
  });
});
