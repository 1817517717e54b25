import type { CouplingCandidate } from './candidate.ts';
import type { SelectorInputs } from './form.ts';
import {
  countOpenChecks,
  hasAllLimits,
  isSuited,
  standingOf,
  UNKNOWN_DIMENSION,
} from './standing.ts';
import { purposeFor, type UnsuitedReason } from './suitability.ts';

/** A servo coupling is promoted if every general-purpose pass is over this many times its diameter. */
const PROMOTION_DIAMETER_RATIO = 2;

/** Only a servo coupling may stand in for a general-purpose one, or the other way round. */
export function canBePromoted(reason: UnsuitedReason | undefined): boolean {
  return reason === 'servo' || reason === 'general';
}

/** Promotes the servo couplings that pass where only a much larger general-purpose one does. */
function promoteSmallServos(candidates: CouplingCandidate[]): void {
  const passing = candidates.filter(({ verdict }) => verdict === 'pass');
  const suited = passing.filter(({ unsuitedReason }) => !unsuitedReason);
  const smallest = Math.min(...suited.map(({ diameter = UNKNOWN_DIMENSION }) => diameter));
  for (const candidate of passing) {
    const { unsuitedReason, diameter = UNKNOWN_DIMENSION } = candidate;
    if (unsuitedReason === 'servo' && PROMOTION_DIAMETER_RATIO * diameter < smallest) {
      candidate.promotionReason = { key: 'checks.leads.servo' };
    }
  }
}

/** Promotes the other kind where no suited size fits, or none has all its limits printed. */
function promoteOtherKind(candidates: CouplingCandidate[]): void {
  const possible = candidates.filter(({ verdict }) => verdict !== 'fail');
  const suited = possible.map(standingOf).filter(isSuited);
  if (suited.some(hasAllLimits)) return;
  const key = suited.length > 0 ? 'checks.leads.rated' : 'checks.leads.only';
  for (const candidate of possible.filter(({ unsuitedReason }) => canBePromoted(unsuitedReason))) {
    const { unprinted, exceeded } = countOpenChecks(candidate.checks);
    if (unprinted === 0 && (exceeded === 0 || suited.length === 0)) {
      candidate.promotionReason = { key };
    }
  }
}

/** Gives a `promotionReason` to the couplings of the other kind that may lead this drive. */
export function promote(candidates: CouplingCandidate[], inputs: SelectorInputs): void {
  if (purposeFor(inputs) === 'general') promoteSmallServos(candidates);
  promoteOtherKind(candidates);
}
