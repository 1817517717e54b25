import type { ReactNode } from 'react';
import { distinct } from '../../../lib/collections.ts';
import { proposalFor } from '../../../lib/tools/import/holds.ts';
import { ROLES, UNIT_CHOICES, unitOfRole } from '../../../lib/tools/import/inputs.ts';
import type { ListColumn, ColumnChoice, CustomerList } from '../../../lib/tools/import/model.ts';
import { columnTitle, proposalText, roleText } from '../../../lib/tools/import/report.ts';
import { useWording } from '../../ui/wording.tsx';
import { useSettling } from './settling.ts';

interface Props {
  kind: CustomerList['kind'];
  column: ListColumn;
  at: number;
  /** The user's choice is shown at once, while the list is being read again. */
  choice?: ColumnChoice;
  onChange: (change: Omit<ColumnChoice, 'column'>) => void;
}

export function ColumnRow({ kind, column, at, choice, onChange }: Props): ReactNode {
  const { t } = useWording();
  const { accept, isAccepted } = useSettling();
  const question = proposalFor(column, at).find((hold) => !isAccepted(hold));
  const title = columnTitle(column, at);
  const name = choice?.name ?? column.name ?? 'ignore';
  const unit = choice?.unit ?? column.unit ?? '';
  const measure = unitOfRole(name);
  const units = (measure && UNIT_CHOICES[measure]) || [];
  const ariaAttributes = (part: 'name' | 'unit') => ({
    'aria-label': t('import.row.about', { about: title, text: t(`import.columns.${part}`) }),
    'aria-describedby': question && `question-${at}`,
  });
  return (
    <tr data-column={name} data-question={question && ''}>
      <th scope="row">{title}</th>
      <td>
        <span className="muted">{column.samples.join(' · ')}</span>
        {question && (
          <p id={`question-${at}`} className="caution">
            {t(question.key, question.params)} {proposalText(column, t)}
          </p>
        )}
      </td>
      <td>
        <select
          {...ariaAttributes('name')}
          value={name}
          onChange={({ target }) => onChange({ name: target.value, unit: undefined })}
        >
          {ROLES[kind].map((role) => (
            <option key={role} value={role}>
              {roleText(role, t)}
            </option>
          ))}
        </select>
      </td>
      <td>
        {kind === 'drives' && (name === 'note' || name === 'reference') && (
          <label>
            <input
              type="checkbox"
              checked={choice?.name !== undefined}
              onChange={({ target }) => onChange({ name: target.checked ? name : undefined })}
            />{' '}
            {t('import.columns.text')}
          </label>
        )}
        {units[0] && (
          <select
            {...ariaAttributes('unit')}
            value={unit}
            onChange={({ target }) => onChange({ unit: target.value })}
          >
            {unit === '' && (
              <option value="">{t('import.columns.presumed', { unit: units[0] })}</option>
            )}
            {distinct([...units, unit]).map((each) => each && <option key={each}>{each}</option>)}
          </select>
        )}
        {question && (
          <button
            type="button"
            className="screen-only"
            aria-describedby={`question-${at}`}
            onClick={({ currentTarget }) => {
              // The button disappears, so the focus moves to the reading that it has accepted.
              currentTarget.closest('tr')?.querySelector('select')?.focus();
              accept([question.id]);
            }}
          >
            {t('import.accept')}
          </button>
        )}
      </td>
    </tr>
  );
}
