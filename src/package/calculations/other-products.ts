import * as bushForm from '../../lib/tools/serlock/form.ts';
import * as limiterForm from '../../lib/tools/safemax/form.ts';
import { offersFor } from '../../lib/tools/safemax/offers.ts';
import { chosenSeries } from '../../lib/forms/series-field.ts';
import * as jointForm from '../../lib/tools/universal-joint/form.ts';
import { selectBushes, type BushDuty } from '../../lib/tools/serlock/calculate.ts';
import type { LimiterDuty } from '../../lib/tools/safemax/model.ts';
import { assessJoint } from '../../lib/tools/universal-joint/calculate.ts';
import { fluctuationSteps } from '../../lib/tools/universal-joint/fluctuation.ts';
import type { JointDuty } from '../../lib/tools/universal-joint/model.ts';
import { bushes, joints } from '../data/sizing.ts';
import { limiters } from '../data/limiters.ts';
import { translatorFor } from '../english.ts';
import { InputError } from '../input-error.ts';
import { missingInput, requireObject } from '../arguments.ts';
import { readInputs } from '../inputs.ts';
import { resultOf, type Candidate, type Result } from './results.ts';

export type { BushDuty, JointDuty, LimiterDuty };

/** Where to look: in a series, `<family>/<series>`, or at one size, `<family>/<series>/<size>`. */
export type SeriesOrSize = { series: string; pick?: string } | { series?: string; pick: string };

const t = translatorFor('metric');

/** A page starts with a default series, but a caller must name one. */
function requireSeries(inputs: SeriesOrSize): void {
  requireObject('inputs', inputs);
  if (!inputs.series && !inputs.pick) throw new InputError([missingInput('series or pick')]);
}

/**
 * The sizes of a torque limiter for a trip torque, best first, as `/tools/safemax/` gives them.
 * `choices.springs` is the spring set.
 */
export function selectTorqueLimiters(
  inputs: LimiterDuty & SeriesOrSize & { engagement?: string; execution?: string },
): Candidate[] {
  requireSeries(inputs);
  const values = readInputs(limiterForm.formSpec(limiters, t), inputs, ['torque']);
  return offersFor(limiters, values).map(({ id, title, choices, assessment }) => ({
    id,
    title,
    choices,
    ...resultOf(assessment),
  }));
}

/** The keyless bushes for the shaft `d1`, best first, as `/tools/serlock/` gives them. */
export function selectKeylessBushes(inputs: BushDuty & { pick?: string }): Candidate[] {
  const { pick, ...duty } = readInputs(bushForm.formSpec({ bushes }), inputs, ['d1']);
  const offered = bushes.filter(({ id }) => !pick || id === pick);
  return selectBushes(offered, duty).map((each) => ({
    id: each.bush.id,
    title: each.bush.title,
    choices: { d1: each.bore },
    ...resultOf(each),
  }));
}

/**
 * A universal joint in a drive, as `/tools/universal-joint/` checks it. The capacity diagrams are
 * lost, so it never passes: the demand of the check `torque` is the figure to ask SIT about.
 */
export function checkUniversalJoint(inputs: JointDuty & SeriesOrSize): Result {
  requireSeries(inputs);
  const data = { series: joints.map((each) => ({ ...each, label: each.id })) };
  const values = readInputs(jointForm.formSpec(data, t), inputs);
  const series = chosenSeries(joints, values);
  if (!series) throw new InputError([missingInput('series or pick')]);
  const result = assessJoint(
    series,
    values,
    series.sizes.find(({ id }) => id === values.pick),
  );
  const { jointAngle, paired } = result;
  return resultOf(result, jointAngle && !paired ? fluctuationSteps(jointAngle, values.speed) : []);
}
