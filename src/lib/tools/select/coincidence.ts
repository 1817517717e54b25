import { atMost, below, verdictOf, type Check } from '../../engineering/check.ts';
import { isKeyAboveLimit } from '../../engineering/coupling/key-advice.ts';
import { millimetres } from '../../units/quantities.ts';
import { othersThan, withRemark, type CouplingCandidate } from './candidate.ts';
import type { SelectorInputs } from './form.ts';
import { compareScores, scoreStanding, standingOf } from './standing.ts';
import { purposeFor } from './suitability.ts';

/** A size is much smaller than another below this share of its diameter. */
const MUCH_SMALLER = 2 / 3;

/** One hub metal allows "a little more" than another up to this multiple of its key pressure. */
const LITTLE_MORE = 1.5;

/** True for an open check of a smaller size that `larger` is spared only by its shaft distance. */
function isSparedByGap(
  check: Check,
  smaller: CouplingCandidate,
  larger: CouplingCandidate,
): boolean {
  if (check.status !== 'review') return false;
  const hasFixedGap = !larger.sizingSize.shaftDistances;
  if (check.id === 'distance') return hasFixedGap;
  // A longer stock spacer in the same series is as much a coincidence as a matching gap.
  const isUnprintedSpeed = check.id === 'bending-speed' && check.capacity === undefined;
  return isUnprintedSpeed && (hasFixedGap || smaller.series === larger.series);
}

/** True for a key of a smaller size whose pressure `larger` bears only by its hub's metal. */
function isSparedByMetal(check: Check, larger: CouplingCandidate): boolean {
  const { id, demand = 0, capacity = 0 } = check;
  if (!isKeyAboveLimit(check) || !atMost(demand, LITTLE_MORE * capacity)) return false;
  const other = larger.checks.find((each) => each.id === id);
  return other?.status === 'pass' && !atMost(other.demand ?? 0, capacity);
}

/** Scores a candidate as if its shaft distance suited the drive and some of its checks passed. */
function scoreWithout(
  candidate: CouplingCandidate,
  isSpared: (check: Check) => boolean,
  inputs: SelectorInputs,
): number[] {
  const { unsuitedReason, promotionReason, purpose } = candidate;
  const suits = promotionReason ?? (unsuitedReason === 'close' && purpose === purposeFor(inputs));
  const checks = candidate.checks.filter((check) => !isSpared(check));
  return scoreStanding({
    ...standingOf({ ...candidate, checks, verdict: verdictOf(checks) }),
    unsuitedReason: suits ? undefined : unsuitedReason,
    isPromoted: false,
  });
}

/**
 * Finds the first size that is much smaller than `larger`, and would rank before it but for its gap
 * or its hub's metal. It comes with a remark that names the larger one.
 */
function findSmaller(
  larger: CouplingCandidate,
  rivals: CouplingCandidate[],
  inputs: SelectorInputs,
): CouplingCandidate | undefined {
  const { id, title, spider, diameter } = larger;
  if (diameter === undefined || larger.verdict === 'fail') return undefined;
  for (const smaller of rivals) {
    if (smaller.verdict === 'fail') continue;
    if (!below(smaller.diameter ?? Infinity, MUCH_SMALLER * diameter)) continue;
    const byGap = (check: Check): boolean => isSparedByGap(check, smaller, larger);
    const isSpared = (check: Check): boolean => byGap(check) || isSparedByMetal(check, larger);
    if (!smaller.checks.some(isSpared)) continue;
    const [own, other] = [
      scoreWithout(smaller, isSpared, inputs),
      scoreWithout(larger, byGap, inputs),
    ];
    if (compareScores(own, other) >= 0) continue;
    const named = withRemark(smaller, isSpared, {
      key: smaller.checks.some(byGap) ? 'checks.leads.gap' : 'checks.leads.metal',
      params: { other: title, diameter: millimetres(diameter) },
    });
    return { ...named, passedOver: { id, title, spider } };
  }
  return undefined;
}

/** Puts a much smaller size before `leader`, again and again while there is one among `rivals`. */
function putSmallerFirst(
  ranked: CouplingCandidate[],
  leader: CouplingCandidate,
  isRival: (candidate: CouplingCandidate) => boolean,
  inputs: SelectorInputs,
): CouplingCandidate[] {
  const smaller = findSmaller(leader, ranked.filter(isRival), inputs);
  if (!smaller) return ranked;
  const others = othersThan(smaller, ranked);
  const moved = others.flatMap((each) => (each === leader ? [smaller, leader] : each));
  return putSmallerFirst(moved, smaller, isRival, inputs);
}

/**
 * A size that ranks first only because its gap happens to match, or because its hub metal allows a
 * little more, gives way to a much smaller one. That holds for the whole list and in each family.
 */
export function sizeForTheLoad(
  sorted: CouplingCandidate[],
  inputs: SelectorInputs,
): CouplingCandidate[] {
  let ranked = sorted[0] ? putSmallerFirst(sorted, sorted[0], () => true, inputs) : sorted;
  for (const family of new Set(sorted.map((each) => each.family))) {
    const isOfFamily = (each: CouplingCandidate): boolean => each.family === family;
    const leader = ranked.find(isOfFamily);
    if (leader) ranked = putSmallerFirst(ranked, leader, isOfFamily, inputs);
  }
  return ranked;
}
