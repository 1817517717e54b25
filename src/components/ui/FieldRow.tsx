import { memo, type ReactNode } from 'react';
import { typedText } from '../../lib/forms/query.ts';
import { optionsOf } from '../../lib/forms/spec.ts';
import { Checkbox, controlId, QuantityInput, type ControlProps } from './controls.tsx';
import { List } from './List.tsx';
import { MessageText, useWording } from './wording.tsx';

function Row<V>(props: ControlProps<V>): ReactNode {
  const { t, locale } = useWording();
  const { name, field, error, echo, caution, candidates, note } = props.state;
  const id = controlId(props);
  // A plain note gives way to an echo, and any note to an error.
  const shownNote = !error && (note?.isCaution ?? !echo) ? note : undefined;
  const presets =
    field.kind === 'quantity'
      ? field.presets?.map(({ label, value }) => ({ label, text: typedText(value, field, locale) }))
      : undefined;
  const answers = candidates?.map(({ text }) => ({ label: text, text })) ?? presets;
  function answer(text: string): void {
    props.onType(name, text);
    // A button may go away with its question, so the focus returns to the field.
    document.getElementById(id)?.focus();
  }
  return (
    <div className={`field field-${field.kind}`}>
      {field.kind === 'checkbox' && <Checkbox {...props} />}
      <label htmlFor={id}>
        <MessageText message={{ key: field.label }} />
      </label>
      {field.kind === 'quantity' && <QuantityInput {...props} field={field} />}
      {(field.kind === 'choice' || field.kind === 'pick') && <List {...props} field={field} />}
      <div id={`${id}-note`} className="field-notes">
        <div aria-live="polite">
          {echo && <p data-echo={name}>{t(echo.key, echo.params)}</p>}
          {caution && (
            <p data-echo={name} className="is-review">
              {t(caution.key, caution.params)}
            </p>
          )}
          {shownNote && (
            <p className={shownNote.isCaution ? 'is-review' : 'muted'}>
              {t(shownNote.message.key, shownNote.message.params)}
            </p>
          )}
          {error && (
            <p data-error={name} className="is-fail">
              {t(error.key, error.params)}
            </p>
          )}
        </div>
        {answers && (
          <p className="actions screen-only">
            {answers.map(({ label, text }) => (
              <button key={label} type="button" onClick={() => answer(text)}>
                {label}
              </button>
            ))}
          </p>
        )}
        {field.hint && (
          <p className="muted">
            <MessageText message={{ key: field.hint }} />
          </p>
        )}
      </div>
    </div>
  );
}

/** Serialises all that a row shows besides its field's description, to tell whether it changed. */
function contentOf<V>({ state: { field, ...reading }, values }: ControlProps<V>): string {
  const offered =
    'offers' in field &&
    values &&
    optionsOf(field).map(({ value }) => field.offers?.(value, values));
  return JSON.stringify([reading, offered]);
}

/** A keystroke redraws only the rows that it changes, which saves a phone 8 ms. */
export const FieldRow = memo(
  Row,
  (a, b) =>
    a.state.field === b.state.field && a.onType === b.onType && contentOf(a) === contentOf(b),
) as typeof Row;
