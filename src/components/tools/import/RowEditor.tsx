import { useMemo, type ReactNode } from 'react';
import { distinct } from '../../../lib/collections.ts';
import { INPUTS, isInputName } from '../../../lib/engineering/coupling/drive.ts';
import { readField, type FieldEntry } from '../../../lib/forms/read.ts';
import type { Field } from '../../../lib/forms/spec.ts';
import { labelOf } from '../../../lib/tools/import/inputs.ts';
import type { RowResult } from '../../../lib/tools/import/model.ts';
import { FieldRow } from '../../ui/FieldRow.tsx';
import { useWording } from '../../ui/wording.tsx';
import { useSettling, type InputOptions } from './settling.ts';
import '../../ui/form.css';

type AnyField = Field<Record<string, unknown>>;

/** Every row offers these inputs. It also offers any other that it has. */
const USUAL_INPUTS = [
  ...['power', 'torque', 'speed', 'ratio', 'peak', 'd1', 'd2', 'temp', 'starts'],
  ...['driver', 'machine', 'shock', 'atex'],
];

function fieldFor(name: string, options: InputOptions): AnyField | undefined {
  const label = labelOf(name);
  if (!isInputName(name)) return { kind: 'quantity', label, unit: '', min: 1 };
  const input = INPUTS[name];
  if (input.kind === 'checkbox') return { kind: 'checkbox', label };
  if (input.kind === 'list')
    return (
      options[name] && {
        kind: 'choice',
        label,
        none: 'select.none.unknown',
        options: options[name],
      }
    );
  const { unit, min, max, metricOnly, isShaft } = input;
  return { kind: 'quantity', label, unit, min, max, metricOnly, isShaft };
}

/** Shows a row's inputs as they were read. Each keystroke has the row sized again. */
export function RowEditor({
  result: { row, inputs = {}, unread = [] },
}: {
  result: RowResult;
}): ReactNode {
  const { t, locale } = useWording();
  const { edits, editRow, inputOptions } = useSettling();
  const own = edits[row];
  const names = distinct([
    ...USUAL_INPUTS,
    ...Object.keys({ ...inputs, ...own }),
    ...unread,
  ]).join();
  const fields = useMemo(
    () => names.split(',').map((name) => ({ name, field: fieldFor(name, inputOptions) })),
    [names, inputOptions],
  );
  function entryOf(name: string): FieldEntry | undefined {
    const value = inputs[name];
    // Six digits are shown. The exponent keeps 1.125 from being read as a thousand.
    const text = typeof value === 'number' ? Number(value.toPrecision(6)).toExponential() : value;
    return own?.[name] ?? (text === undefined ? undefined : { text });
  }
  const type = (name: string, text: string): void =>
    editRow(row, { ...own, [name]: { text, typedIn: locale } });

  return (
    <fieldset className="row-editor inputs screen-only">
      <legend className="visually-hidden">{t('import.edit.row', { row })}</legend>
      {fields.map(({ name, field }) => {
        if (!field) return null;
        const entry = entryOf(name);
        const reading = readField(field, entry);
        const state = { name, field, entry, ...reading, echo: own?.[name] && reading.echo };
        return <FieldRow key={name} state={state} onType={type} idPrefix={`row-${row}`} />;
      })}
      <button type="button" disabled={!own} onClick={() => editRow(row)}>
        {t('import.edit.undo')}
      </button>
    </fieldset>
  );
}
