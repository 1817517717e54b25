import { KINDS, type MisalignmentInput } from '../../lib/engineering/misalignment/model.ts';
import { assessLineShaft, type LineShaftInput } from '../../lib/tools/line-shaft/calculate.ts';
import * as lineShaftForm from '../../lib/tools/line-shaft/form.ts';
import { assessPickedSize } from '../../lib/tools/misalignment/calculate.ts';
import * as misalignmentForm from '../../lib/tools/misalignment/form.ts';
import { sizesOf, spidersOf } from '../../lib/tools/select/offer.ts';
import { lineShafts, misalignment, selection, shaftProperties, speeds } from '../data/sizing.ts';
import { translatorFor } from '../english.ts';
import { InputError } from '../input-error.ts';
import { missingInput, requireObject } from '../arguments.ts';
import { readInputs, unlabelledOptions } from '../inputs.ts';
import { resultOf, type Result } from './results.ts';

export type { LineShaftInput, MisalignmentInput };

const pageDataFor = (
  ids: string[],
): lineShaftForm.LineShaftPageData & misalignmentForm.MisalignmentPageData => ({
  ...selection,
  misalignment,
  lineShafts,
  shaftProperties,
  speeds,
  couplings: [{ label: '', options: unlabelledOptions(ids) }],
  spiders: unlabelledOptions(spidersOf(sizesOf(selection.families))),
  recipes: {},
  example: {},
});

const WITH_LIMITS = pageDataFor(
  Object.entries(misalignment).flatMap(([id, { sizes }]) =>
    Object.keys(sizes).map((slug) => `${id}/${slug}`),
  ),
);
const MADE_TO_LENGTH = pageDataFor(Object.keys(shaftProperties));

/**
 * Checks one size, named by `pick`, against at least one misalignment, as `/tools/misalignment/`
 * does. The spider is red unless given. The check `sum` has the shares of the limits added up.
 */
export function checkMisalignment(inputs: MisalignmentInput & { pick: string }): Result {
  requireObject('inputs', inputs);
  // The sign of a reading does not matter, but the form takes none.
  const unsigned = { ...inputs };
  for (const kind of KINDS) {
    const reading = inputs[kind];
    if (typeof reading === 'number') unsigned[kind] = Math.abs(reading);
  }
  const values = readInputs(misalignmentForm.formSpec(WITH_LIMITS), unsigned, ['pick']);
  const result = KINDS.some((kind) => kind in values) && assessPickedSize(WITH_LIMITS, values);
  if (!result) throw new InputError([missingInput('axial, radial or angular')]);
  return resultOf(result);
}

/**
 * Length, stiffness, twist, radial offset and bending speed of one size at the shaft distance
 * `dbse`, as `/tools/line-shaft/` gives them. The spider is red unless given.
 */
export function checkLineShaft(inputs: LineShaftInput & { pick: string }): Result {
  const form = lineShaftForm.formSpec(MADE_TO_LENGTH, translatorFor('metric'));
  const { pick, ...values } = readInputs(form, inputs, ['pick', 'dbse']);
  const shaft = lineShaftForm.shaftOf(MADE_TO_LENGTH, pick);
  if (!shaft) throw new InputError([{ input: 'pick', reason: 'This size has no ratings.' }]);
  const result = assessLineShaft(shaft, values);
  // The estimate's own working is in the check `bending-speed`. An upper bound is no estimate.
  const critical = result.bending?.steps.filter(({ symbol }) => symbol === 'n_crit') ?? [];
  const named = critical.map((step) => ({ ...step, output: 'critical-speed' }));
  return resultOf(result, [...result.working, ...named]);
}
