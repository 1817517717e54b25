import type { Quantity } from '../../units/format.ts';
import { newtonMetres } from '../../units/quantities.ts';
import type { Check, Step } from '../check.ts';
import { MISSING_TORQUE_REMARKS } from './compare.ts';
import type { Duty } from './duty.ts';

/** The limit is found to this many significant digits of the running torque, and rounded down. */
const DIGITS = 6;

const waitsForPeak = ({ status, needs }: Check): boolean => status === 'review' && needs === 'peak';

/** Estimates the peak at which each check meets its limit, from how its demand rises near `peak`. */
function extrapolateLimits(peak: number, checksAt: (peak: number) => Check[]): number[] {
  const step = peak / 100;
  const lower = checksAt(peak - step);
  return checksAt(peak).map(({ id, demand = 0, capacity = Infinity }) => {
    const rise = demand - (lower.find((check) => check.id === id)?.demand ?? demand);
    return rise > 0 ? peak - (step * (demand - capacity)) / rise : Infinity;
  });
}

/**
 * Finds the highest peak in Nm that fails no check, and opens none that a peak of the running torque
 * leaves closed. It bisects with the tool's own checks, so entering the result cannot disagree.
 */
function findPeakLimit(
  running: number,
  highestAssumed: number,
  checksAt: (peak: number) => Check[],
): number {
  const openAnyway = checksAt(running).filter(({ status }) => status === 'review');
  const isTaken = (peak: number): boolean =>
    checksAt(peak).every(
      ({ id, status }) =>
        status !== 'fail' && (status !== 'review' || openAnyway.some((open) => open.id === id)),
    );
  const stepsPerNm = 10 ** (DIGITS - 1 - Math.floor(Math.log10(running)));
  let [taken, refused] = [Math.floor(running * stepsPerNm), Math.ceil(highestAssumed * stepsPerNm)];
  // Demands are mostly linear in the peak, so trying the estimate first saves most of the runs.
  const estimates = extrapolateLimits(highestAssumed, checksAt).filter((peak) => peak >= running);
  const likeliest = Math.round(Math.min(...estimates) * stepsPerNm);
  while (refused - taken > 1) {
    const tried =
      [likeliest, likeliest + 1, likeliest - 1].find((each) => each > taken && each < refused) ??
      Math.floor((taken + refused) / 2);
    if (isTaken(tried / stepsPerNm)) taken = tried;
    else refused = tried;
  }
  return Math.max(running, taken / stepsPerNm);
}

/**
 * Where a review blames the assumed start peak, tells its checks the highest peak that passes, and
 * returns that as the figure `peak-limit`. `checksAt` runs the checks again with an entered peak.
 */
export function adviseOnPeak(
  checks: Check[],
  { running, motorPeak, assumptions }: Duty,
  checksAt: (peak: number) => Check[],
): { checks: Check[]; figures: Step[] } {
  const fails = checks.some(({ status }) => status === 'fail');
  if (!running || motorPeak !== undefined || fails || !checks.some(waitsForPeak)) {
    return { checks, figures: [] };
  }
  const highestAssumed = running * Math.max(...Object.values(assumptions.peaks));
  const limit: Quantity = {
    ...newtonMetres(findPeakLimit(running, highestAssumed, checksAt)),
    round: 'down',
  };
  const remark = { key: 'checks.peak.limit', params: { limit } } as const;
  const withLimit = (check: Check): Check => ({
    ...check,
    remarks: check.remarks.flatMap((each) =>
      each.key === MISSING_TORQUE_REMARKS.peak ? [each, remark] : each,
    ),
  });
  return {
    checks: checks.map(withLimit),
    figures: [
      {
        symbol: 'T_AS,max',
        result: limit,
        source: { key: 'checks.peak.limitSource' },
        output: 'peak-limit',
      },
    ],
  };
}
