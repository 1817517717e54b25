import type { Hub, Rating } from '../../coupling/size.ts';
import { collectAssumptions, verdictOf, type Check } from '../../engineering/check.ts';
import { enteredDemand, type Demand } from '../../engineering/coupling/compare.ts';
import type {
  SelectionData,
  SizingFamily,
  SizingHub,
  SizingSeries,
  SizingSize,
} from '../../engineering/coupling/data.ts';
import type { Duty } from '../../engineering/coupling/duty.ts';
import { fit, type Fitting } from '../../engineering/coupling/fitting.ts';
import { hubDemand } from '../../engineering/coupling/hub-demand.ts';
import { offeredHubs, strongestUseOf } from '../../engineering/coupling/hubs.ts';
import { reviewLowPeak } from '../../engineering/coupling/load-checks.ts';
import { computeShaftLoad } from '../../engineering/coupling/shaft-load.ts';
import { checkTemperature } from '../../engineering/coupling/temperature.ts';
import type { Sizer, TorqueAssessment } from '../../engineering/methods/method.ts';
import type { Message } from '../../i18n/translator.ts';
import { assessAlignment, takesNoOffset } from './alignment.ts';
import type { CouplingCandidate } from './candidate.ts';
import { checkVibration } from './cautions.ts';
import { assessShaftDistance } from './distance.ts';
import type { SelectorInputs } from './form.ts';
import { sizeTitle } from './offer.ts';
import { findUnsuitedReason, purposeFor } from './suitability.ts';
import { findUnusedInputs } from './unused.ts';

/** What the sizes of one series share in one drive. */
export interface SeriesTrial {
  data: SelectionData;
  inputs: SelectorInputs;
  duty: Duty;
  family: SizingFamily;
  series: SizingSeries;
  /** `<family>/<series>`. */
  id: string;
  /** The sizes within the search's scope. */
  sizes: SizingSize[];
  sizer: Sizer;
  checks: Check[];
  assumptions: Message[];
}

/** The hubs in the order in which they are tried. A servo drive tries those without a key first. */
function hubsToTry({ series, inputs }: SeriesTrial, size: SizingSize): SizingHub[] {
  const hubs = offeredHubs(size.hubs, inputs);
  if (series.purpose === 'rigid') return strongestUseOf(hubs, inputs);
  const keyed = ({ connection }: Hub): number => Number(connection === 'key');
  return purposeFor(inputs) === 'servo' ? hubs.toSorted((a, b) => keyed(a) - keyed(b)) : hubs;
}

/** One candidate for each spider of a size, or for the one asked for. */
export function candidatesOf(trial: SeriesTrial, size: SizingSize): CouplingCandidate[] {
  const { data, inputs, duty, family, series } = trial;
  const rigid = series.purpose === 'rigid';
  const offered = hubsToTry(trial, size);
  const hubTorque = offered[0]?.torque ?? undefined;
  const ratings: Rating[] = (
    rigid ? [{ ...size.ratings[0], nominal: hubTorque, peak: hubTorque }] : size.ratings
  )
    .filter(({ spider }) => !inputs.spider || !spider || spider === inputs.spider)
    // A size with no printed rating would be an open question of every drive.
    .filter(({ nominal }) => nominal !== undefined || inputs.pick);
  const shaft = data.lineShafts[trial.id]?.[size.slug];
  const limits = data.misalignment[trial.id];

  // The spiders of a size mostly put the same torques on its hubs, which then are fitted only once.
  // That saves a third of a search.
  let fitted: { demands: (Demand | undefined)[]; fitting: Fitting } | undefined;
  function fittingFor({ demands, k }: TorqueAssessment): Fitting {
    if (!fitted?.demands.every((demand, index) => demand === demands[index])) {
      const { keys, assumptions } = data;
      const load = computeShaftLoad(duty, k);
      const setting = {
        drive: inputs,
        family,
        size,
        options: series.order,
        rigid,
        offered,
        shaft,
        keys,
        assumptions,
        load,
      };
      fitted = {
        demands,
        fitting: fit(setting, hubDemand([...demands, enteredDemand(duty.alternating)])),
      };
    }
    return fitted.fitting;
  }

  const id = `${trial.id}/${size.slug}`;
  const title = sizeTitle(series, size);
  const isSingleFlex = takesNoOffset(limits?.sizes[size.slug]);
  const unsuitedReason = findUnsuitedReason(series, size, inputs, isSingleFlex);
  const lacksMounting = Boolean((inputs.flange && !size.flanges) || (inputs.brake && !size.brakes));
  return ratings.map((rating) => {
    const torque = trial.sizer({ rating, hubInertia: size.hubInertia });
    const fitting = fittingFor(torque);
    const alignment = assessAlignment(inputs, limits, fitting.coupling, rigid, rating.spider);
    const distance = assessShaftDistance(inputs, size, fitting, shaft, rating.spider);
    const torqueChecks = [...reviewLowPeak(torque.checks, duty), ...fitting.checks];
    const checks = torqueChecks.concat(
      checkTemperature(inputs.temp, rating, torque.temperatureDoubt),
      alignment.checks,
      distance.checks,
      checkVibration(duty, family, torque.checks),
      trial.checks,
    );
    return {
      id,
      family: family.id,
      series: trial.id,
      title,
      size: size.name,
      spider: rating.spider,
      hardness: rating.hardness,
      purpose: series.purpose,
      unsuitedReason,
      lacksMounting,
      verdict: verdictOf(checks),
      checks,
      unused: findUnusedInputs(inputs, duty, torque.usedInputs, rating),
      conditions: fitting.conditions.concat(
        torque.conditions ?? [],
        alignment.conditions,
        distance.conditions,
      ),
      assumptions: trial.assumptions.concat(
        collectAssumptions(torqueChecks),
        torque.assumptions ?? [],
        alignment.assumptions,
        distance.assumptions,
      ),
      hubs: fitting.hubs,
      takesNoOffset: isSingleFlex,
      sizingSize: size,
      choices: { ...fitting.coupling.choices, spider: rating.spider },
      diameter: fitting.coupling.sweptDiameter,
      length: fitting.length,
      figures: torque.figures ?? [],
      resonance: torque.resonance,
    };
  });
}
