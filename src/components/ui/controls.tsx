import type { ReactNode, SelectHTMLAttributes } from 'react';
import { shownText, typedText } from '../../lib/forms/query.ts';
import type { FieldState } from '../../lib/forms/read.ts';
import type { QuantityField } from '../../lib/forms/spec.ts';
import { formatUnit } from '../../lib/units/format.ts';
import type { Form } from './use-form.ts';
import { useWording } from './wording.tsx';

export interface ControlProps<V> {
  state: FieldState<V>;
  onType: Form<V>['type'];
  /** The form's values are passed for a field whose options depend on them. */
  values?: V;
  /** Starts the ids of the control and its notes, where a page has several forms. */
  idPrefix?: string;
}

export const controlId = <V,>({ state, idPrefix = 'field' }: ControlProps<V>): string =>
  `${idPrefix}-${state.name}`;

/** Returns the attributes that tie a control to its label and to the notes below it. */
export function controlAttributes<V>(props: ControlProps<V>): SelectHTMLAttributes<HTMLElement> {
  const [id, { name, error, isDisabled }] = [controlId(props), props.state];
  return {
    id,
    name,
    disabled: isDisabled,
    'aria-invalid': error && true,
    'aria-describedby': `${id}-note`,
  };
}

export function QuantityInput<V>(props: ControlProps<V> & { field: QuantityField<V> }): ReactNode {
  const { state, onType, field } = props;
  const id = controlId(props);
  const { locale } = useWording();
  return (
    <span className="quantity">
      <input
        {...controlAttributes(props)}
        aria-describedby={`${id}-unit ${id}-note`}
        type="text"
        autoComplete="off"
        // An iPhone's decimal keypad has no letter, slash, space or minus sign, so it serves only
        // for factors, which have no unit.
        inputMode={field.unit === '' ? 'decimal' : 'text'}
        autoCapitalize="none"
        autoCorrect="off"
        spellCheck={false}
        placeholder={
          field.default === undefined ? undefined : typedText(field.default, field, locale)
        }
        value={shownText(field, state.entry, locale)}
        onChange={(event) => onType(state.name, event.target.value)}
      />
      <span id={`${id}-unit`}>{formatUnit(field, locale)}</span>
    </span>
  );
}

export function Checkbox<V>(props: ControlProps<V>): ReactNode {
  const { state, onType } = props;
  return (
    <input
      {...controlAttributes(props)}
      type="checkbox"
      checked={state.value === true}
      onChange={(event) => onType(state.name, event.target.checked ? 'yes' : '')}
    />
  );
}
