import type { SelectionData } from '../../engineering/coupling/data.ts';
import { deriveDuty, type Duty } from '../../engineering/coupling/duty.ts';
import { checkTraits } from '../../engineering/coupling/wishes.ts';
import { createSizer } from '../../engineering/methods/registry.ts';
import type { Message } from '../../i18n/translator.ts';
import { candidatesOf, type SeriesTrial } from './assess.ts';
import type { CouplingCandidate } from './candidate.ts';
import { checkMissingLoads } from './cautions.ts';
import { findContenders } from './contenders.ts';
import type { SelectorInputs } from './form.ts';
import { checkFrame, withFrame } from './frame.ts';
import { bestOfEachFamily, chooseLeaders, sortCandidates } from './rank.ts';
import { mayBeUnfitToLead } from './unfit-leader.ts';

function driverAssumptions({ drive, driver, running }: Duty): Message[] {
  if (drive.driver || running === undefined) return [];
  return [
    { key: driver === 'engine' ? 'checks.factor.driver.engine' : 'checks.factor.driver.leftOut' },
  ];
}

/** Sets up one trial for each series within the scope, grouped by family. */
function setUpTrials(data: SelectionData, inputs: SelectorInputs): SeriesTrial[][] {
  const duty = deriveDuty(inputs, data);
  const shared = { data, inputs, duty, assumptions: driverAssumptions(duty) };
  const frameChecks = checkFrame(inputs, data.frames);
  const [familyId = inputs.family, seriesSlug, sizeSlug] = inputs.pick?.split('/') ?? [];
  const families = data.families.filter(({ id }) => !familyId || id === familyId);
  return families.map((family) =>
    family.series
      .filter(({ slug }) => !seriesSlug || slug === seriesSlug)
      .map((series) => ({
        ...shared,
        family,
        series,
        id: `${family.id}/${series.slug}`,
        sizes: series.sizes.filter(({ slug }) => !sizeSlug || slug === sizeSlug),
        sizer: createSizer(series.method ?? family.method, duty),
        checks: [
          ...checkTraits(inputs, family, series),
          ...checkMissingLoads(duty, series),
          ...frameChecks,
        ],
      })),
  );
}

/**
 * Assesses every size and spider within the scope by its family's method, and returns them in rank
 * order. The drive's values are taken as valid, so read typed ones through the form first.
 */
export function selectCouplings(data: SelectionData, entered: SelectorInputs): CouplingCandidate[] {
  const inputs = withFrame(entered, data.frames);
  const candidates = setUpTrials(data, inputs)
    .flat()
    .flatMap((trial) => trial.sizes.flatMap((size) => candidatesOf(trial, size)));
  return chooseLeaders(sortCandidates(candidates, inputs), inputs);
}

/** Returns the first of each family in rank order, mostly without assessing every size. */
export function bestCouplings(data: SelectionData, entered: SelectorInputs): CouplingCandidate[] {
  const inputs = withFrame(entered, data.frames);
  const sorted = sortCandidates(setUpTrials(data, inputs).flatMap(findContenders), inputs);
  const needsEverySize = sorted[0] && mayBeUnfitToLead(sorted[0], inputs);
  return bestOfEachFamily(
    needsEverySize ? selectCouplings(data, inputs) : chooseLeaders(sorted, inputs),
  );
}
