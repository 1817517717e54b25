import { mapValues } from '../../collections.ts';
import type { SelectionData, SizingFamily, SizingSize } from '../../engineering/coupling/data.ts';
import {
  INPUTS,
  type Drive,
  type InputDefinition,
  type InputName,
  type Scope,
} from '../../engineering/coupling/drive.ts';
import { canUseInput } from '../../engineering/methods/registry.ts';
import type { Field, FormSpec } from '../../forms/spec.ts';
import { buildListFields, type OptionLabels } from './list-fields.ts';
import { sizesOf, stiffnessFactorsOf } from './offer.ts';
import { purposeFor } from './suitability.ts';

export type SelectorInputs = Drive & Scope;

type SelectorField = Field<SelectorInputs>;

/** The other groups are folded away until they hold a value. */
const OPEN_GROUPS: InputDefinition['group'][] = ['drive', 'rating', 'shafts'];

/** These inputs matter only for families in which some size has the feature. */
const SIZE_FEATURES: Partial<Record<InputName, (size: SizingSize) => unknown>> = {
  flange: ({ flanges }) => flanges,
  brake: ({ brakes }) => brakes,
  spider: ({ ratings }) => ratings[0]?.spider,
};

/** These errors depend on more than one input. */
const CROSS_CHECKS: Partial<Record<InputName, SelectorField['check']>> = {
  speed: ({ power, speed }) => (power && !speed ? { key: 'select.error.speed' } : undefined),
};

/** Returns the families that an input matters for, or nothing if it matters for all. */
function findFamiliesUsing(name: InputName, families: SizingFamily[]): SizingFamily[] | undefined {
  if (INPUTS[name].followsMethod)
    return families.filter(({ method }) => canUseInput(method.name, name));
  const hasFeature = SIZE_FEATURES[name];
  return hasFeature && families.filter((family) => sizesOf([family]).some(hasFeature));
}

/** True if the family is the chosen one or, with none chosen, is meant for this kind of drive. */
function isInQuestion({ id, series }: SizingFamily, inputs: SelectorInputs): boolean {
  const chosen = inputs.pick?.split('/')[0] ?? inputs.family;
  if (chosen !== undefined) return id === chosen;
  return !inputs.driver || series.some(({ purpose }) => purpose === purposeFor(inputs));
}

/** A field is shown if it matters, and also if it holds a value, so that none is dropped unseen. */
function showWhenRelevant(name: InputName, allFamilies: SizingFamily[]): SelectorField['when'] {
  const { drivers } = INPUTS[name];
  const families = findFamiliesUsing(name, allFamilies);
  if (!drivers && !families) return undefined;
  return (inputs) => {
    const forDriver = !drivers || !inputs.driver || drivers.includes(inputs.driver);
    const forFamily = !families || families.some((family) => isInQuestion(family, inputs));
    return inputs[name] !== undefined || (forDriver && forFamily);
  };
}

/** Without labels, an option is labelled with its key or id. That serves a form that nobody sees. */
const UNTRANSLATED: OptionLabels = { translate: (key) => key, term: (id) => id };

/** Builds the selector's form from the table of inputs. */
export function driveFields(data: SelectionData, labels = UNTRANSLATED): FormSpec<SelectorInputs> {
  const lists: Partial<Record<InputName, object>> = buildListFields(data, labels);
  const fields = mapValues(INPUTS, (input, name) => {
    const common: Omit<SelectorField, 'kind'> = {
      label: `select.field.${name}`,
      hint: input.hint,
      group: `select.group.${input.group}`,
      advanced: OPEN_GROUPS.includes(input.group) ? undefined : true,
      when: showWhenRelevant(name, data.families),
      check: CROSS_CHECKS[name],
    };
    if (input.kind === 'list') return { ...common, ...lists[name] };
    if (input.kind === 'checkbox') return { ...common, kind: input.kind };
    const { kind, unit, min, max, integer, metricOnly, isShaft } = input;
    return { ...common, kind, unit, min, max, integer, metricOnly, isShaft };
  });
  const presets = stiffnessFactorsOf(data.families).map(({ use, min, max }) => ({
    label: `${labels.term(use)}: ${max === undefined ? `≥ ${min}` : `${min}–${max}`}`,
    value: min,
  }));
  // The fields and the types of their values follow from the same table, so they agree.
  return { ...fields, sd: { ...fields.sd, presets } } as FormSpec<SelectorInputs>;
}
