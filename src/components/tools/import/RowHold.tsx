import type { MouseEvent, ReactNode } from 'react';
import type { Hold } from '../../../lib/tools/import/model.ts';
import { holdText, truncate } from '../../../lib/tools/import/report.ts';
import { useWording } from '../../ui/wording.tsx';
import { useSettling } from './settling.ts';

const MAX_HOLD_LENGTH = 600;

/** Shows a proposal, a remark or a question beside its row, with the buttons that settle it. */
export function RowHold({ hold, row }: { hold: Hold; row: number }): ReactNode {
  const { t } = useWording();
  const { accept, ignoreColumn, editRow, edits, heldRows } = useSettling();
  const { kind, id, reading, answers = [] } = hold;
  const count = heldRows.get(id) ?? 1;

  const actions: [label: string, run: () => void][] = answers.map(({ input, text, label }) => [
    label ? t(label.key) : text,
    () => editRow(row, { ...edits[row], [input]: { text } }),
  ]);
  if (kind !== 'question') {
    if (count > 1 && !reading) actions.push([t('import.accept.row'), () => accept([id], row)]);
    const label = count > 1 ? t('import.accept.rows', { count }) : t('import.accept');
    actions.push([label, () => accept([id])]);
  }
  if (reading?.name) actions.push([t('import.ignore'), () => ignoreColumn(reading.at)]);

  function press({ currentTarget }: MouseEvent, run: () => void): void {
    // The button disappears with its hold, so the focus moves to the row's status.
    currentTarget
      .closest('tr')
      ?.querySelector<HTMLElement>('.row-status')
      ?.focus({ preventScroll: true });
    run();
  }
  return (
    <div className="hold" data-hold={kind}>
      <p>{truncate(holdText(hold, t), MAX_HOLD_LENGTH)}</p>
      {actions.length > 0 && (
        <p className="actions screen-only">
          {actions.map(([label, run]) => (
            <button key={label} type="button" onClick={(event) => press(event, run)}>
              {label}
            </button>
          ))}
        </p>
      )}
    </div>
  );
}
