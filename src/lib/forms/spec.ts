import type { MessageKey } from '../i18n/english.ts';
import type { Message } from '../i18n/translator.ts';
import type { QuantitySpec } from '../units/parse.ts';

export interface Option {
  value: string;
  label: string;
}

export interface OptionGroup {
  label: string;
  options: Option[];
}

export interface FieldNote {
  message: Message;
  isCaution?: boolean;
}

interface FieldBase<V> {
  label: MessageKey;
  hint?: MessageKey;
  /** The heading that it shares with its neighbours. */
  group?: MessageKey;
  /** The field is folded away until it holds a value or an error. */
  advanced?: boolean;
  /** Where this is false, the field is hidden and has no value. Its text is kept. */
  when?: (values: V) => boolean;
  /** An error that depends on other fields. */
  check?: (values: V) => Message | undefined;
  /** A line below the field that depends on other fields, such as its limits or a caution. */
  note?: (values: V) => FieldNote | undefined;
  /** Where this is true, the field stays in view but cannot be edited, and has no value. */
  disabled?: (values: V) => boolean;
}

export interface QuantityField<V> extends FieldBase<V>, QuantitySpec {
  kind: 'quantity';
  /** The value of the empty field, shown as its placeholder. */
  default?: number;
  /** Usual values, which one click enters. */
  presets?: { label: string; value: number }[];
  /** Writes a value that is not best shown as a decimal number, such as an inch bore. */
  write?: (value: number) => string | undefined;
}

interface ListField<V> extends FieldBase<V> {
  /** The label of the empty option. A field with a `default` has none. */
  none?: MessageKey;
  default?: string;
  /** The option to show as selected, for a list whose default depends on the other fields. */
  selected?: (values: V) => string | undefined;
  /** The option that another spelling in a link or a list stands for. */
  alias?: (text: string) => string | undefined;
  /** Narrows the options by the other fields. Choosing one that is not offered is an error. */
  offers?: (value: string, values: V) => boolean;
}

export interface ChoiceField<V> extends ListField<V> {
  kind: 'choice';
  options: Option[];
}

/** A long list in groups, such as every size by series. */
export interface PickField<V> extends ListField<V> {
  kind: 'pick';
  groups: OptionGroup[];
  /** The label of a box that filters the list. */
  search?: MessageKey;
  /** Lists the everyday names by which that box also finds an option. */
  otherNames?: (value: string) => string[];
}

/** A ticked box is `yes` in the query string. */
export interface CheckboxField<V> extends FieldBase<V> {
  kind: 'checkbox';
}

export type Field<V> = QuantityField<V> | ChoiceField<V> | PickField<V> | CheckboxField<V>;

export type FieldName<V> = keyof V & string;

/** Values as in the query string. `undefined` empties a field. */
export type Inputs<V> = Partial<Record<FieldName<V>, string | number>>;

/** The fields in order, by their name in the query string. Every value of `V` is optional. */
export type FormSpec<V> = {
  [Name in keyof V]-?: NonNullable<V[Name]> extends number
    ? QuantityField<V>
    : NonNullable<V[Name]> extends boolean
      ? CheckboxField<V>
      : ChoiceField<V> | PickField<V>;
};

export function fieldsOf<V>(spec: FormSpec<V>): [FieldName<V>, Field<V>][] {
  return Object.entries(spec) as [FieldName<V>, Field<V>][];
}

export function optionsOf<V>(field: ChoiceField<V> | PickField<V>): Option[] {
  return field.kind === 'choice' ? field.options : field.groups.flatMap(({ options }) => options);
}
