import type { Message } from '../i18n/translator.ts';
import type { Locale } from '../units/format.ts';
import { NEUTRAL, parseQuantity, type ParsedQuantity } from '../units/parse.ts';
import { searchOptions } from './search-options.ts';
import {
  fieldsOf,
  optionsOf,
  type Field,
  type FieldName,
  type FieldNote,
  type FormSpec,
} from './spec.ts';

/** A field's raw text. It keeps the locale it was typed in, so a unit switch cannot alter it. */
export interface FieldEntry {
  readonly text: string;
  /** A text from the query string has no locale. */
  readonly typedIn?: Locale;
}

export type FieldEntries = Record<string, FieldEntry | undefined>;

export interface FieldReading extends Omit<ParsedQuantity, 'value'> {
  value?: number | string | boolean;
}

export interface FieldState<V> extends FieldReading {
  name: FieldName<V>;
  field: Field<V>;
  entry?: FieldEntry;
  note?: FieldNote;
  isDisabled?: boolean;
  /** The option that a list shows as selected, where its field works that out. */
  selected?: string;
}

export interface FormReading<V> {
  /** The values are metric, with defaults filled in. A hidden, empty or invalid field has none. */
  values: V;
  /** The fields to show. */
  fields: FieldState<V>[];
  /** These fields are hidden although a figure was entered in them. */
  unused: FieldState<V>[];
  valid: boolean;
}

function choiceError<V>(field: Field<V>, text: string, isTyped: boolean): Message {
  if (field.kind !== 'pick' || !field.search || !isTyped)
    return { key: 'calculator.error.choice', params: { text } };
  const { groups } = searchOptions(field, text);
  return { key: `calculator.error.${groups.length > 0 ? 'several' : 'noMatch'}`, params: { text } };
}

function readEntry<V>(field: Field<V>, entry: FieldEntry): FieldReading {
  const text = entry.text.trim();
  if (field.kind === 'quantity') {
    const reading = parseQuantity(text, field, entry.typedIn ?? NEUTRAL);
    // A plain decimal number from a link needs no echo of how it was read.
    const canonical = !entry.typedIn && text === String(reading.value);
    return canonical ? { ...reading, echo: undefined } : reading;
  }
  const choices =
    field.kind === 'checkbox' ? ['yes', 'no'] : optionsOf(field).map(({ value }) => value);
  const value =
    choices.find((choice) => choice.toLowerCase() === text.toLowerCase()) ??
    (field.kind === 'checkbox' ? undefined : field.alias?.(text));
  if (value === undefined) return { error: choiceError(field, text, Boolean(entry.typedIn)) };
  return { value: field.kind === 'checkbox' ? value === 'yes' : value };
}

export function readField<V>(field: Field<V>, entry: FieldEntry | undefined): FieldReading {
  if (!entry?.text.trim()) return field.kind === 'checkbox' ? {} : { value: field.default };
  return readEntry(field, entry);
}

function valuesOf<V>(fields: FieldState<V>[]): V {
  const good = fields.filter(({ value, error }) => value !== undefined && !error);
  return Object.fromEntries(good.map(({ name, value }) => [name, value])) as V;
}

function crossFieldError<V>({ field, value }: FieldState<V>, values: V): Message | undefined {
  const refused =
    'offers' in field && typeof value === 'string' && field.offers?.(value, values) === false;
  return refused ? { key: 'calculator.error.offered' } : field.check?.(values);
}

const UNUSED: FieldNote = { message: { key: 'calculator.read.unused' }, isCaution: true };

const hasText = (entry: FieldEntry | undefined): boolean => Boolean(entry?.text.trim());

export function readForm<V>(spec: FormSpec<V>, entries: FieldEntries): FormReading<V> {
  const all = fieldsOf(spec).map(([name, field]): FieldState<V> => {
    const entry = entries[name];
    return { name, field, entry, ...readField(field, entry) };
  });
  const given = valuesOf(all);
  // A bad value is shown even where its field does not matter, so that it is never ignored.
  const shown = all.filter(({ field, error }) => error ?? field.when?.(given) ?? true);
  const relevant = valuesOf(shown);
  const fields = shown.map((state): FieldState<V> => {
    const { name, field, entry } = state;
    if (field.disabled?.(relevant))
      return { name, field, entry, isDisabled: true, note: hasText(entry) ? UNUSED : undefined };
    return {
      ...state,
      error: state.error ?? crossFieldError(state, relevant),
      note: field.note?.(relevant),
      selected: 'selected' in field ? field.selected?.(relevant) : undefined,
    };
  });
  const unused = all.filter(
    (state) => state.field.kind === 'quantity' && hasText(state.entry) && !shown.includes(state),
  );
  return { fields, unused, values: valuesOf(fields), valid: fields.every(({ error }) => !error) };
}
