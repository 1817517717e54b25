import type { Check } from '../../engineering/check.ts';
import { lacksTemperatureLimit } from '../../engineering/coupling/temperature.ts';
import { celsius } from '../../units/quantities.ts';
import { othersThan, withRemark, type CouplingCandidate } from './candidate.ts';
import type { SelectorInputs } from './form.ts';
import { hasAllLimits, isSuited, standingOf } from './standing.ts';
import { purposeFor } from './suitability.ts';

type Test = (candidate: CouplingCandidate) => boolean;

const isTemperature = ({ id }: Check): boolean => id === 'temperature';
const doesNotFail: Test = ({ verdict }) => verdict !== 'fail';
const hasNoTemperatureLimit: Test = ({ checks }) => checks.some(lacksTemperatureLimit);
const suitsDrive: Test = (candidate) => isSuited(standingOf(candidate));

const failsByTemperatureAlone: Test = ({ verdict, checks }) =>
  verdict === 'fail' && checks.every((check) => check.status !== 'fail' || isTemperature(check));

/** Within one family the user has chosen the type, so a single-flex one may lead there. */
function isUnwantedSingleFlex(
  { unsuitedReason }: CouplingCandidate,
  { family }: SelectorInputs,
): boolean {
  return unsuitedReason === 'single-flex' && !family;
}

/** True if it takes every size, the failing ones too, to tell whether this candidate may lead. */
export function mayBeUnfitToLead(candidate: CouplingCandidate, inputs: SelectorInputs): boolean {
  return isUnwantedSingleFlex(candidate, inputs) || hasNoTemperatureLimit(candidate);
}

/** True if a candidate suits the drive and is rated for its temperature, so that it may lead. */
export const isFitToLead: Test = (candidate) =>
  suitsDrive(candidate) && !hasNoTemperatureLimit(candidate);

/** A spacer type has two flexible joints, so it stands in for the single-flex type of its family. */
function findSpacerType(
  possible: CouplingCandidate[],
  inputs: SelectorInputs,
): CouplingCandidate | undefined {
  const spacer = possible.find(
    (each) =>
      each.unsuitedReason === 'spacer' &&
      each.purpose === purposeFor(inputs) &&
      hasAllLimits(standingOf(each)),
  );
  return spacer && { ...spacer, promotionReason: { key: 'checks.leads.spacer' } };
}

/** Finds the failure whose temperature range comes nearest, and lets it say where the ranges end. */
function findEndOfRanges(failures: CouplingCandidate[]): CouplingCandidate | undefined {
  const limitOf = ({ checks }: CouplingCandidate): { limit: number; excess: number } => {
    const { demand = 0, capacity = 0 } = checks.find(isTemperature) ?? {};
    return { limit: capacity, excess: Math.abs(demand - capacity) };
  };
  const [nearest] = failures
    .filter(failsByTemperatureAlone)
    .sort((a, b) => limitOf(a).excess - limitOf(b).excess);
  return (
    nearest &&
    withRemark(nearest, isTemperature, {
      key: 'checks.temperature.seriesEnd',
      params: { limit: celsius(limitOf(nearest).limit) },
    })
  );
}

/**
 * Two kinds of coupling never lead: a single-flex type in a general-purpose drive, and a size with
 * no printed temperature limit where the temperature rules out others. The best of the rest leads
 * in their place, even if it fails.
 */
export function replaceUnfitLeader(
  sorted: CouplingCandidate[],
  inputs: SelectorInputs,
): CouplingCandidate[] {
  const [first] = sorted;
  if (!first || !mayBeUnfitToLead(first, inputs)) return sorted;
  const isExtreme = sorted.some((each) => failsByTemperatureAlone(each) && suitsDrive(each));
  const isUnfit: Test = (each) =>
    isUnwantedSingleFlex(each, inputs) || (isExtreme && hasNoTemperatureLimit(each));
  if (!isUnfit(first)) return sorted;

  const fit = sorted.filter((each) => !isUnfit(each));
  const possible = fit.filter(doesNotFail);
  const failures = fit.filter((each) => !doesNotFail(each));
  const isWithinARange = sorted.some((each) => doesNotFail(each) && !hasNoTemperatureLimit(each));
  const leader =
    possible.find(suitsDrive) ??
    findSpacerType(possible, inputs) ??
    (isWithinARange ? undefined : findEndOfRanges(failures)) ??
    failures[0];
  return leader ? [leader, ...othersThan(leader, sorted)] : sorted;
}
