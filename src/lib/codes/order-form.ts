import {
  ENDS,
  isBoreChoice,
  orderQuantity,
  type ChoiceName,
  type Choices,
  type ChoiceTexts,
} from '../coupling/choices.ts';
import { configure, hasDefault, type Configured } from '../coupling/configure.ts';
import {
  choosesKey,
  fieldsOfSize,
  isList,
  limitsUnder,
  needsControl,
  type NumberField,
} from '../coupling/fields.ts';
import { describeLimits } from '../coupling/limits.ts';
import { choiceTexts } from '../coupling/links.ts';
import type { Problem } from '../coupling/problems.ts';
import type { CouplingSize, Limits, ListField } from '../coupling/size.ts';
import type { FieldState } from '../forms/read.ts';
import type { Field, FormSpec } from '../forms/spec.ts';
import type { Translate } from '../i18n/translator.ts';
import { isInchBore, writtenFigure } from './inch.ts';
import { fieldLabel, optionLabel } from './labels.ts';

/** The values of a size's order form. They are its choices, with `keyway` as its list writes it. */
export type OrderValues = Omit<Choices, 'keyway'> & { keyway?: string };

export function configureFromForm<Size extends CouplingSize>(
  size: Size,
  { keyway, ...values }: OrderValues,
): Configured<Size> {
  return configure(size, {
    ...values,
    keyway: keyway === undefined ? undefined : keyway === 'true',
  });
}

export interface EnteredOrder<Size extends CouplingSize> {
  coupling: Configured<Size>;
  /** What was entered, as a link writes it. A wrong entry stays as it was made. */
  entered: ChoiceTexts;
}

/** The coupling that an order form's fields give, and the part of the form's query that is in use. */
export function readOrder<Size extends CouplingSize>(
  size: Size,
  fields: FieldState<OrderValues>[],
  query: Record<string, string>,
  linked: ChoiceTexts = {},
): EnteredOrder<Size> {
  // The coupling gets the refused values too, so that no default takes their place.
  const values = Object.fromEntries(fields.map(({ name, value }) => [name, value]));
  const inUse = fields.filter(
    ({ isDisabled, selected, value }) => !isDisabled && (selected ?? value) === value,
  );
  // A list with one option has no field, but a link's choice of that option is still passed on.
  const withoutField = Object.entries(linked).filter(([name]) => !(name in query));
  const typed = inUse.map(({ name }) => [name, query[name]]);
  return {
    coupling: configureFromForm(size, values),
    entered: choiceTexts(Object.fromEntries([...withoutField, ...typed])),
  };
}

/** A field for each thing that a size lets the buyer choose. The coupling itself judges the entries. */
export function orderFormSpec(size: CouplingSize, t: Translate): FormSpec<OrderValues> {
  const couplingOf = (values: OrderValues): Configured => configureFromForm(size, values);
  const problemAt = (name: ChoiceName, values: OrderValues): Problem | undefined =>
    couplingOf(values).problems.find(({ field }) => field === name);

  const listField = (field: ListField): Field<OrderValues> => {
    const { name, options } = field;
    // A hub that the size lacks gives way to one of its own, which is no error.
    const isHub = ENDS.some(({ hub }) => hub === name);
    return {
      kind: 'choice',
      label: fieldLabel(name, size),
      none: 'codes.choose',
      options: options.map((value) => ({ value, label: optionLabel(size, field, value, t) })),
      alias: (text) => text,
      selected: hasDefault(field) ? (values) => couplingOf(values).choices[name] : undefined,
      check: (values) => (isHub ? undefined : problemAt(name, values)),
      note: (values) => {
        const message = isHub ? problemAt(name, values) : undefined;
        return message && { message, isCaution: true };
      },
    };
  };

  const numberField = (field: NumberField): Field<OrderValues> => {
    const { name, by } = field;
    const limitsFor = (values: OrderValues): Limits | undefined =>
      limitsUnder(field, couplingOf(values).choices);
    return {
      kind: 'quantity',
      label: fieldLabel(name, size),
      unit: orderQuantity(name, 0).unit,
      metricOnly: true,
      isShaft: isBoreChoice(name),
      write: (value) => (isInchBore(name, value) ? writtenFigure(name, value) : undefined),
      // The chosen hub comes without a finished bore.
      disabled: (values) => Boolean(by && couplingOf(values).choices[by] && !limitsFor(values)),
      check: (values) => {
        const problem = problemAt(name, values);
        return problem?.caution ? undefined : problem;
      },
      note: (values) => {
        const [problem, limits] = [problemAt(name, values), limitsFor(values)];
        if (problem) return { message: problem, isCaution: true };
        return limits && { message: describeLimits(name, limits, 'codes.range') };
      },
    };
  };

  const fields = fieldsOfSize(size)
    .filter(needsControl)
    .map((field) => [field.name, isList(field) ? listField(field) : numberField(field)]);
  const keyway: Field<OrderValues> = {
    kind: 'choice',
    label: 'codes.field.keyway',
    none: 'codes.choose',
    options: (['true', 'false'] as const).map((value) => ({
      value,
      label: t(`codes.keyway.${value}`),
    })),
  };
  return Object.fromEntries(choosesKey(size) ? [...fields, ['keyway', keyway]] : fields);
}
