import { VERDICT_ORDER, type Assessment, type Check } from './check.ts';

/** A temperature this many °C beyond its limit weighs as much as one more failed check. */
const FAR_TEMPERATURE = 100;

/**
 * Scores how badly checks fail. Each failed check counts at least 1, and more the further it is
 * over its limit.
 */
export function failureScore(checks: Check[]): number {
  return checks.reduce((sum, { status, unit, demand = 0, capacity = 0 }) => {
    if (status !== 'fail') return sum;
    // A temperature scale has no true zero, so a ratio to the limit means nothing.
    if (unit === 'degC') return sum + 1 + Math.abs(demand - capacity) / FAR_TEMPERATURE;
    return sum + 1 + (capacity > 0 && demand > capacity ? Math.log(demand / capacity) : 1);
  }, 0);
}

/**
 * Returns the highest ratio of demand to limit among the checks that fail or need review. A check
 * with no limit counts as infinite.
 */
export function highestOpenUtilisation(checks: Check[]): number {
  const open = checks.filter(({ status }) => status === 'review' || status === 'fail');
  return Math.max(0, ...open.map(({ demand = Infinity, capacity = 0 }) => demand / capacity));
}

/** Sorts passes before reviews before fails, and the closest fail first. Ties keep their order. */
export function sortBestFirst<T extends Assessment>(candidates: T[]): T[] {
  return [...candidates].sort(
    (a, b) =>
      VERDICT_ORDER[a.verdict] - VERDICT_ORDER[b.verdict] ||
      failureScore(a.checks) - failureScore(b.checks),
  );
}
