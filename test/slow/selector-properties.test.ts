import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { CouplingCandidate } from '../../src/lib/tools/select/candidate.ts';
import { DRIVERS, SHOCKS } from '../../src/lib/engineering/coupling/drive.ts';
import type { SelectorInputs } from '../../src/lib/tools/select/form.ts';
import { bestOfEachFamily } from '../../src/lib/tools/select/rank.ts';
import { bestCouplings } from '../../src/lib/tools/select/calculate.ts';
import { mayBeUnfitToLead } from '../../src/lib/tools/select/unfit-leader.ts';
import { ENGLISH } from '../../src/lib/i18n/english.ts';
import { splitTemplate } from '../../src/lib/i18n/template.ts';
import { between } from '../support/realistic-drives.ts';
import { data, nameOf, select, withStatus } from '../support/select.ts';

const RUNS = { seed: 740, numRuns: 150 };

const often = <T>(values: fc.Arbitrary<T>) => fc.option(values, { nil: undefined, freq: 3 });
const seldom = <T>(values: fc.Arbitrary<T>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, { arbitrary: values, weight: 1 });
const shaft = fc.constantFrom(6.35, 7.9375, 8, 12, 14, 19, 20, 24, 25.4, 28, 38, 42, 55, 80);

const drives: fc.Arbitrary<SelectorInputs> = fc.record({
  torque: often(between(0.2, 2000)),
  peak: often(between(0.2, 3000)),
  loadPeak: seldom(between(0.2, 3000)),
  loadTorque: seldom(between(0.1, 100)),
  alternating: seldom(between(0.01, 100)),
  loadAlternating: seldom(between(0.01, 100)),
  frequency: seldom(between(1, 500)),
  speed: often(between(50, 20_000)),
  jMotor: often(between(1e-5, 1)),
  jLoad: often(between(1e-5, 1)),
  temp: often(fc.integer({ min: -45, max: 100 })),
  starts: often(between(1, 2000)),
  shock: often(fc.constantFrom(...SHOCKS)),
  driver: seldom(fc.constantFrom(...DRIVERS)),
  machine: seldom(fc.constantFrom(...data.machines.map(({ id }) => id))),
  application: seldom(fc.constant('farm-tractor')),
  k: seldom(between(1, 4)),
  psi: seldom(between(0.5, 1)),
  vr: seldom(between(5, 12)),
  axial: seldom(between(0.01, 2)),
  sd: often(between(1, 10)),
  k2: often(between(1, 2)),
  d1: often(shaft),
  d2: often(shaft),
  keyway: often(fc.constantFrom('yes', 'no')),
  dbse: seldom(between(5, 4000)),
  radial: seldom(between(0.01, 1)),
  angular: seldom(between(0.01, 1)),
  maxDiameter: seldom(between(30, 300)),
  maxLength: seldom(between(30, 300)),
});

const LOADS = [
  'torque',
  'peak',
  'loadPeak',
  'loadTorque',
  'alternating',
  'starts',
  'sd',
  'k2',
  'k',
  'speed',
  'axial',
  'angular',
  'radial',
] as const;

const TEMPLATES = new Map(
  Object.entries(ENGLISH).flatMap(([namespace, strings]) =>
    Object.entries(strings).map(([key, text]) => [`${namespace}.${key}`, text]),
  ),
);

/** Every figure that a report shows. It throws where a string or a placeholder's value is missing. */
function figuresShown({ checks, figures, conditions, assumptions }: CouplingCandidate): number[] {
  const steps = [...checks.flatMap((check) => check.steps), ...figures];
  const messages = [
    ...checks.flatMap(({ title, remarks }) => [title, ...remarks]),
    ...steps.flatMap(({ source }) => source ?? []),
    ...conditions,
    ...assumptions,
  ];
  return [
    ...messages.flatMap(({ key, params }) => splitTemplate(TEMPLATES.get(key)!, params)),
    ...steps.flatMap(({ formula = '', values, result }) => [
      ...splitTemplate(formula, values),
      result,
    ]),
    ...checks.flatMap(({ demand = 0, capacity = 0 }) => [demand, capacity]),
  ].flatMap((part) =>
    typeof part === 'string' ? [] : typeof part === 'number' ? part : part.value,
  );
}

/** The candidates whose verdict is better after a change. */
function improved(
  drive: SelectorInputs,
  change: SelectorInputs,
  unchanged = select(drive),
): string[] {
  const grade = ({ verdict }: CouplingCandidate): number =>
    ['pass', 'review', 'fail'].indexOf(verdict);
  const before = new Map(unchanged.map((each) => [nameOf(each), grade(each)]));
  return select({ ...drive, ...change })
    .filter((each) => grade(each) < before.get(nameOf(each))!)
    .map(nameOf);
}

describe('for any drive', () => {
  it('the short search finds the same best of each family as the whole ranking', async () => {
    const wishes: fc.Arbitrary<SelectorInputs> = fc.record({
      zeroBacklash: seldom(fc.constant(true)),
      atex: seldom(fc.constant(true)),
      flange: seldom(fc.constant('7.5')),
      brake: seldom(fc.constant(200)),
      spider: seldom(fc.constantFrom('G', 'R')),
    });
    // Few inputs leave many sizes to choose from, and many leave few.
    const sparse = fc.tuple(drives, wishes, fc.integer({ min: 1, max: 4 })).map(([a, b, step]) => {
      const kept = Object.entries({ ...a, ...b }).filter((_, index) => index % step === 0);
      return Object.fromEntries(kept) as SelectorInputs;
    });
    const summary = (each: CouplingCandidate) => [nameOf(each), each.verdict, each.promotionReason];
    await fc.assert(
      fc.property(sparse, (drive) => {
        const whole = bestOfEachFamily(select(drive));
        expect(bestCouplings(data, drive).map(summary)).toEqual(whole.map(summary));
      }),
      { ...RUNS, numRuns: 400 },
    );
  });

  it('a harsher input never improves a verdict', async () => {
    const raised = fc.subarray([...LOADS], { minLength: 1, maxLength: 3 });
    await fc.assert(
      fc.property(drives, raised, between(1, 5), (drive, names, factor) => {
        const more = Object.fromEntries(
          names.map((name) => [name, drive[name] && drive[name] * factor]),
        );
        // A peak below the torque is a slip, and a speed away from resonance is no harsher.
        fc.pre(!(names.includes('peak') && drive.peak! < drive.torque!));
        fc.pre(!(names.includes('speed') && (drive.alternating ?? drive.loadAlternating)));
        expect(improved(drive, more)).toEqual([]);
      }),
      RUNS,
    );
  });

  it('nor does more heat, shock or a piston machine, or less room', async () => {
    const harsher = (drive: SelectorInputs): SelectorInputs[] => [
      { temp: Math.max(drive.temp ?? 20, 20) + 15 },
      { shock: 'heavy' },
      { machine: drive.machine ?? 'piston-compressors' },
      { maxLength: 0.8 * (drive.maxLength ?? 200) },
      { maxDiameter: 0.8 * (drive.maxDiameter ?? 200) },
    ];
    await fc.assert(
      fc.property(drives, (drive) => {
        fc.pre((drive.temp ?? 20) >= 0);
        const unchanged = select(drive);
        for (const change of harsher(drive))
          expect([change, improved(drive, change, unchanged)]).toEqual([change, []]);
      }),
      { ...RUNS, numRuns: 50 },
    );
  });

  it('no pass has a skipped peak, or a key on a known shaft that was not judged', async () => {
    await fc.assert(
      fc.property(drives, (drive) => {
        const unjudged = select(drive).filter((candidate) => {
          const keyed = candidate.hubs.filter(
            ({ hub, shaft }) => hub.connection === 'key' && shaft,
          );
          const needed = ['peak', ...keyed.map(({ side }) => `key-${side}`)];
          return (
            candidate.verdict === 'pass' &&
            needed.some((id) => !withStatus(candidate, 'pass').includes(id))
          );
        });
        expect(unjudged.map(nameOf)).toEqual([]);
      }),
      RUNS,
    );
  });

  it('every entered input changes a candidate’s checks, or is named as unused beside it', async () => {
    const sizes = select({ torque: 1 });
    const others = {
      shock: SHOCKS,
      driver: DRIVERS,
      keyway: ['yes', 'no'],
      machine: ['piston-pumps', 'building-hoists'],
      application: ['tandem-roller'],
    };
    await fc.assert(
      fc.property(
        drives,
        fc.constantFrom(...sizes),
        between(0.2, 2000),
        (given, { id, spider }, torque) => {
          const drive = { ...given, torque, pick: id, spider };
          // With the assumptions, as naming a driver may do no more than replace the assumed one.
          const checksWith = (change: SelectorInputs): string => {
            const [{ checks, assumptions }] = select({ ...drive, ...change });
            return JSON.stringify([checks, assumptions]);
          };
          const [{ unused }] = select(drive);
          const unchanged = checksWith({});
          for (const [name, value] of Object.entries(given).filter(
            ([, each]) => each !== undefined,
          )) {
            const tried = others[name] ?? [value * 1.1 + 1, value * 50];
            const bears = [...tried, undefined].some(
              (other) => checksWith({ [name]: other }) !== unchanged,
            );
            expect(bears || unused.includes(name), `${name} for ${id}`).toBe(true);
          }
        },
      ),
      { ...RUNS, numRuns: 1500 },
    );
  });

  it('no passing candidate has a demand above a capacity, or a hub other than the one asked for', async () => {
    let passes = 0;
    await fc.assert(
      fc.property(drives, (drive) => {
        const passing = select(drive).filter(({ verdict }) => verdict === 'pass');
        passes += passing.length;
        const wrong = passing.filter(
          ({ checks, hubs }) =>
            checks.some(
              ({ demand = -Infinity, capacity = Infinity }) => demand > capacity + 1e-6,
            ) ||
            !checks.some(
              ({ id, status, capacity }) => id === 'nominal' && status === 'pass' && capacity,
            ) ||
            hubs.some(
              ({ hub }) => drive.keyway && (hub.connection === 'key') !== (drive.keyway === 'yes'),
            ),
        );
        expect(wrong.map(nameOf)).toEqual([]);
      }),
      RUNS,
    );
    expect(passes).toBeGreaterThan(1000);
  });

  it('fails come last, and a suited pass is never behind a suited review of its kind or a larger pass', async () => {
    await fc.assert(
      fc.property(drives, (drive) => {
        const all = select(drive);
        // A fail leads only in place of an unfit coupling, and a review only a much larger size.
        const leadsUnfit = all[0].verdict === 'fail' && all[1] && mayBeUnfitToLead(all[1], drive);
        const ranked = all.slice(leadsUnfit ? 1 : 0).filter(({ passedOver }) => !passedOver);
        const failing = ranked.map(({ verdict }) => Number(verdict === 'fail'));
        expect(failing).toEqual(failing.toSorted());
        const keys = ranked
          .filter(
            ({ unsuitedReason, purpose, verdict }) =>
              !unsuitedReason && purpose === 'general' && verdict !== 'fail',
          )
          .map(({ verdict, diameter = 9999 }) => (verdict === 'pass' ? diameter : 10_000));
        expect(keys).toEqual(keys.toSorted((a, b) => a - b));
      }),
      { ...RUNS, numRuns: 40 },
    );
  });

  it('a size exactly at its largest bore and its rating passes', () => {
    // GR 19/24 takes 24 mm, and 17 Nm with the red spider.
    const drive = { family: 'trasco', spider: 'R', torque: 17, peak: 20, d1: 24, d2: 24 };
    expect(select(drive)[0]).toMatchObject({ size: '19/24', verdict: 'pass' });
    expect(select({ ...drive, torque: 17.01 })[0]?.size).toBe('24/32');
    expect(select({ ...drive, d2: 24.01 })[0]?.size).toBe('24/32');
  });

  it('every check has one id, finite figures and words for all that it says', async () => {
    await fc.assert(
      fc.property(drives, (drive) => {
        for (const candidate of select(drive).filter((_, index) => index % 13 === 0)) {
          expect(new Set(candidate.checks.map(({ id }) => id)).size).toBe(candidate.checks.length);
          expect(figuresShown(candidate).every(Number.isFinite)).toBe(true);
        }
      }),
      { ...RUNS, numRuns: 30 },
    );
  });
});
