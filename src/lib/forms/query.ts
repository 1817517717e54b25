import { SEPARATORS, type Locale } from '../units/format.ts';
import { toSystem } from '../units/units.ts';
import { readField, type FieldEntries, type FieldEntry } from './read.ts';
import { fieldsOf, type Field, type FormSpec, type QuantityField } from './spec.ts';

/** A plain form sends this to say that its figures are as typed, not metric and neutral. */
export const TYPED_PARAMETER = 'typed';

export function entriesFromQuery(search: string): FieldEntries {
  return Object.fromEntries(
    [...new URLSearchParams(search)].map(([name, text]) => [name, { text }]),
  );
}

/** Gives a rounded inch figure its unit, so that it asks the same question in any unit system. */
function withInchUnit<V>(field: Field<V>, text: string): string {
  return readField(field, { text }).candidates ? text : `${text} in`;
}

function queryText<V>(field: Field<V>, entry: FieldEntry | undefined): string {
  if (!entry?.text.trim()) return '';
  const { value, error, candidates } = readField(field, entry);
  if (candidates) return withInchUnit(field, entry.text.trim());
  const text = typeof value === 'number' ? String(value) : entry.text.trim();
  // A text that is invalid in this language or unit system must stay so when the link is opened.
  return error && !readField(field, { text }).error ? `${text}?` : text;
}

/** Writes the whole form, metric and with a decimal point. Empty fields are empty strings. */
export function queryFromEntries<V>(
  spec: FormSpec<V>,
  entries: FieldEntries,
): Record<string, string> {
  return Object.fromEntries(
    fieldsOf(spec).map(([name, field]) => [name, queryText(field, entries[name])]),
  );
}

/** Writes a value as it would be typed: without grouping, and rounded only if it was converted. */
export function typedText<V>(value: number, field: QuantityField<V>, locale: Locale): string {
  const shown = toSystem(value, field.unit, field.metricOnly ? 'metric' : locale.system);
  const rounded = shown === value ? value : Number(shown.toPrecision(6));
  return String(rounded).replace('.', SEPARATORS[locale.language].decimal);
}

/** What a field shows: the text as typed, or its value in the units and language of the page. */
export function shownText<V>(
  field: QuantityField<V>,
  entry: FieldEntry | undefined,
  locale: Locale,
): string {
  if (!entry || entry.typedIn?.system === locale.system) return entry?.text ?? '';
  const { value, candidates } = readField(field, entry);
  if (candidates) return withInchUnit(field, entry.text.trim());
  return typeof value === 'number'
    ? (field.write?.(value) ?? typedText(value, field, locale))
    : entry.text;
}
