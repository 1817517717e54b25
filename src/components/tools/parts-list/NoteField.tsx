import { useState, type ChangeEvent, type ReactNode } from 'react';
import type { Message } from '../../../lib/i18n/translator.ts';
import { useWording } from '../../ui/wording.tsx';

interface Props {
  label: string;
  saved: string;
  /** Returns why the text was not saved, if it was not. Without it the field is read-only. */
  save?: (text: string) => Message | undefined;
}

/** A cell whose note is saved as one types, with the saved text beside it for paper. */
export function NoteField({ label, saved, save }: Props): ReactNode {
  const { t } = useWording();
  const [last, setLast] = useState<{ text: string; fault?: Message; over: string }>();
  // A refused text stays in the field, until another tab saves a new one.
  const refused = last?.fault && last.over === saved ? last : undefined;
  const change = ({ target }: ChangeEvent<HTMLTextAreaElement>): void =>
    setLast({ text: target.value, fault: save?.(target.value), over: saved });
  return (
    <td>
      <textarea
        rows={1}
        placeholder={t('parts-list.column.note')}
        aria-label={label}
        className="screen-only"
        value={refused?.text ?? saved}
        readOnly={!save}
        aria-invalid={refused && true}
        onChange={change}
      />
      <span className="print-only">{saved}</span>
      <small className="error screen-only" role="alert">
        {refused?.fault && t(refused.fault.key, refused.fault.params)}
      </small>
    </td>
  );
}
