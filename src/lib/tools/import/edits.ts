import { ownEntry } from '../../collections.ts';
import { readField } from '../../forms/read.ts';
import type { Field, FormSpec } from '../../forms/spec.ts';
import type { SelectorInputs } from '../select/index.ts';
import type { RowValues } from './derive.ts';
import { readFactor } from './factors.ts';
import { labelOf } from './inputs.ts';
import type { RowEdits, RowRemark } from './model.ts';

interface ReadEdits {
  /** An input that the user has emptied, or that cannot be read, is present and undefined. */
  values: RowValues;
  errors: RowRemark[];
  /** These put each change on record, as the row's cells stay as they were written. */
  remarks: RowRemark[];
}

/** Reads what the user has typed into a row, as the selector's form would. */
export function readEdits(spec: FormSpec<SelectorInputs>, edits: RowEdits): ReadEdits {
  const read: ReadEdits = { values: {}, errors: [], remarks: [] };
  for (const [input, entry] of Object.entries(edits)) {
    const field = ownEntry<Field<SelectorInputs>>(spec, input);
    if (!entry || (!field && input !== 'ratio')) continue;
    const [text, about] = [entry.text.trim(), { key: labelOf(input) }];
    const { value, error, caution } = field
      ? readField(field, entry)
      : { value: readFactor(input, text), error: undefined, caution: undefined };
    if (text && (error ?? value === undefined))
      read.errors.push({ ...(error ?? { key: 'calculator.error.number' }), about });
    const isValid = !error && typeof value !== 'boolean';
    read.values[input] = isValid ? value : value === true ? 'yes' : undefined;
    const isFigure = field?.kind === 'quantity' && typeof value === 'number';
    const params = { value: isFigure ? { value, unit: field.unit } : text };
    read.remarks.push({ key: text ? 'import.row.changed' : 'import.row.removed', params, about });
    if (caution) read.remarks.push({ ...caution, about });
  }
  return read;
}
