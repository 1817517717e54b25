import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { createAdviser, bestCouplings } from '../../src/lib/tools/select/index.ts';
import * as sit from '../../src/package/index.ts';
import { between, REALISTIC_DRIVES } from '../support/realistic-drives.ts';
import { assess, data, nameOf, select } from '../support/select.ts';

const SEED = 22;
const realistic = fc.oneof(...Object.values(REALISTIC_DRIVES));
const maybe = <T>(values: fc.Arbitrary<T>) => fc.option(values, { nil: undefined, freq: 6 });
const shaft = fc.constantFrom(8, 10, 12, 14, 16, 19, 20, 24, 25, 25.4, 28, 30, 35, 38, 42, 50, 60);

const idsOf = (series: RegExp) =>
  sit.catalogue.sizes.map(({ id }) => id).filter((id) => series.test(id));
const lineShaftIds = Object.entries(data.lineShafts).flatMap(([series, sizes]) =>
  Object.keys(sizes).map((size) => `${series}/${size}`),
);

/** Each tool's results for one torque on one shaft. */
const TOOLS: Record<
  string,
  fc.Arbitrary<(torque: number | undefined, d: number) => sit.Result[]>
> = {
  selector: fc.constant((torque, d) => sit.selectCouplings({ torque, d1: d, d2: d }).candidates),
  limiter: fc
    .constantFrom(...idsOf(/^safemax\//))
    .map(
      (pick) => (torque, d) =>
        torque ? sit.selectTorqueLimiters({ pick, torque, d1: d, d2: d }) : [],
    ),
  bush: fc.constant((torque, d) => sit.selectKeylessBushes({ torque, d1: d, axialLoad: 100 })),
  'line shaft': fc
    .tuple(fc.constantFrom(...lineShaftIds), fc.constantFrom(undefined, 'yes' as const))
    .map(([pick, keyway]) => (torque, d) => [
      sit.checkLineShaft({ pick, dbse: 400, torque, d1: d, d2: d, keyway }),
    ]),
  joint: fc
    .constantFrom(...idsOf(/^universal-joints\/[pehx]\//))
    .map((pick) => (torque) => [sit.checkUniversalJoint({ pick, torque, angle: 10, speed: 100 })]),
};

it.each(Object.keys(TOOLS))(
  'no pass of the %s lacks a torque, or has a shaft or key that the selector would not pass',
  async (tool) => {
    let passes = 0;
    await fc.assert(
      fc.property(TOOLS[tool]!, maybe(between(2, 900)), shaft, (run, torque, d) => {
        const passing = run(torque, d).filter(({ verdict }) => verdict === 'pass');
        passes += passing.length;
        if (torque === undefined) return passing.length === 0;
        // The long steel hub of this size bears as much as any key on the shaft can.
        const size = d <= 32 ? '55-70' : '90-100';
        const reference = assess(`trasco/gr/${size} V`, { torque, peak: torque, d1: d });
        const stressOf = (id: string) => reference.checks.find((check) => check.id === id)?.demand;
        for (const { checks, conditions } of passing) {
          const shafts = checks.filter(({ id }) => id.startsWith('shaft-'));
          const keys = checks.filter(({ id }) => id.startsWith('key-'));
          expect(shafts.length).toBeGreaterThan(0);
          expect(keys.length > 0).toBe(
            conditions.some(({ key }) => key === 'checks.condition.key'),
          );
          expect([...shafts, ...keys].every(({ status }) => status === 'pass')).toBe(true);
          expect((16_000 * torque) / (Math.PI * d ** 3)).toBeLessThanOrEqual(170);
          for (const { demand, capacity } of keys) {
            expect(demand).toBeGreaterThanOrEqual((stressOf('key-1') ?? 0) * (1 - 1e-9));
            expect(capacity).toBeLessThanOrEqual(240);
          }
        }
      }),
      { seed: SEED, numRuns: tool === 'selector' ? 40 : 600 },
    );
    // A universal joint's capacity is not available, so it never passes.
    expect(passes > 20).toBe(tool !== 'joint');
  },
);

const blamesPeak = ({ checks }: Pick<sit.Result, 'checks'>) =>
  checks.some(({ remarks }) => remarks.some(({ key }) => key === 'checks.peak.needed'));
const peakLimitOf = ({ figures }: Pick<sit.Result, 'figures'>) =>
  figures.find(({ output }) => output === 'peak-limit')?.result.value;

/** At its limit a review passes or has another reason, and a little above it something opens. */
function expectCure(review: sit.Result, resultAt: (peak: number) => sit.Result): void {
  const limit = peakLimitOf(review)!;
  const cured = resultAt(limit);
  const openIn = ({ checks }: sit.Result) =>
    checks.filter(({ status }) => status === 'review' || status === 'fail');
  expect(cured.verdict).not.toBe('fail');
  expect(blamesPeak(cured)).toBe(false);
  for (const { remarks } of openIn(cured)) expect(remarks.length).toBeGreaterThan(0);
  if (
    openIn(review).every((check) => check.remarks.some(({ key }) => key === 'checks.peak.needed'))
  ) {
    const hasDoubt = openIn(review).some(({ remarks }) =>
      remarks.some(({ key }) => /outside|doubtful|lost|beyond/.test(key)),
    );
    if (!hasDoubt) expect(cured.verdict).toBe('pass');
  }
  expect(resultAt(limit * 1.001).verdict).not.toBe('pass');
}

it('a selector’s review that blames the assumed peak is cured at its peak limit', async () => {
  let reviews = 0;
  await fc.assert(
    fc.property(realistic, (entered) => {
      const drive = { ...entered, peak: undefined };
      const blaming = select(drive).filter((each) => each.verdict === 'review' && blamesPeak(each));
      for (const candidate of blaming.map(createAdviser(data, drive))) {
        reviews++;
        expectCure(candidate, (peak) => assess(nameOf(candidate), { ...drive, peak }));
      }
    }),
    { seed: SEED, numRuns: 150 },
  );
  expect(reviews).toBeGreaterThan(300);
});

it('so is a line shaft’s', async () => {
  let reviews = 0;
  await fc.assert(
    fc.property(fc.constantFrom(...lineShaftIds), between(10, 900), shaft, (pick, torque, d) => {
      const inputs = { pick, dbse: 400, torque, d1: d, d2: d, keyway: 'yes' } as const;
      const result = sit.checkLineShaft(inputs);
      if (result.verdict !== 'review' || !blamesPeak(result)) return;
      reviews++;
      expectCure(result, (peak) => sit.checkLineShaft({ ...inputs, peak }));
    }),
    { seed: SEED, numRuns: 1500 },
  );
  expect(reviews).toBeGreaterThan(20);
});

it('entering a gap never makes the recommendation much larger than the load and that gap need', async () => {
  await fc.assert(
    fc.property(realistic, between(2, 300), (drive, dbse) => {
      const [withoutGap] = bestCouplings(data, { ...drive, dbse: undefined });
      const ranked = select({ ...drive, dbse });
      const [best] = ranked;
      fc.pre(withoutGap!.verdict === 'pass' && best!.verdict !== 'fail');
      // A spacer that is made to length is there for the gap. Any other size is there for the load.
      if (best!.sizingSize.shaftDistances) return;
      const passesButForGap = ranked.filter(
        ({ unsuitedReason, purpose, checks, hubs }) =>
          purpose === withoutGap!.purpose &&
          (!unsuitedReason || unsuitedReason === 'close') &&
          (purpose !== 'servo' || hubs.every(({ hub }) => hub.connection === 'friction')) &&
          checks.every(
            ({ id, status }) => status !== 'fail' && (status !== 'review' || id === 'distance'),
          ),
      );
      const needed = Math.min(...passesButForGap.map(({ diameter }) => diameter!));
      expect(best!.diameter).toBeLessThanOrEqual(1.5 * needed);
    }),
    { seed: SEED, numRuns: 400 },
  );
});

it('the short search gives the recommendation of the whole ranking, never a single-flex one', async () => {
  await fc.assert(
    fc.property(realistic, (drive) => {
      const [best] = bestCouplings(data, drive);
      expect(nameOf(best!)).toBe(nameOf(select(drive)[0]!));
      expect(best!.unsuitedReason).not.toBe('single-flex');
    }),
    { seed: SEED, numRuns: 300 },
  );
});
