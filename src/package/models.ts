/** `sit-couplings/models`: solid models of a coupling as it is ordered. */
import type { Choices } from '../lib/coupling/choices.ts';
import { hubIdsFor } from '../lib/coupling/links.ts';
import { english } from '../lib/geometry/english.ts';
import { isTrueToSize, modelOf } from '../lib/geometry/model.ts';
import { sourceIn } from '../lib/geometry/source.ts';
import { writeStep } from '../lib/geometry/step/step.ts';
import { requireString } from './arguments.ts';
import { modelFiles } from './data/models.ts';
import { InputError } from './input-error.ts';
import { readChoices } from './inputs.ts';

export { InputError, type InputProblem } from './input-error.ts';
export type { Choices };

/**
 * The text of a STEP AP214 file. The choices are those of `buildOrder`, and an open bore is the
 * largest. Throws an `InputError` for a choice that the size does not take.
 */
export function stepModel(id: string, choices?: Choices | null): string {
  requireString('id', id);
  const source = modelFiles.map((file) => sourceIn(file, id)).find(Boolean);
  if (!source) throw new InputError([{ input: 'id', reason: `There is no size "${id}".` }]);
  const given = readChoices(choices);
  const { model, problems } = modelOf(source, { ...given, ...hubIdsFor(source, given) });
  if (!model) {
    throw new InputError(
      problems.map(({ field, key, params }) => ({ input: field, reason: english(key, params) })),
    );
  }
  if (isTrueToSize(model)) return writeStep(model);
  throw new InputError([{ input: 'id', reason: english('drawing.controls.noModel') }]);
}
