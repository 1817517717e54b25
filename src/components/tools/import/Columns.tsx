import type { ReactNode } from 'react';
import type { ColumnChoice, CustomerList } from '../../../lib/tools/import/model.ts';
import { useWording } from '../../ui/wording.tsx';
import { ColumnRow } from './ColumnRow.tsx';

interface Props {
  list: Omit<CustomerList, 'rows'>;
  choices: ColumnChoice[];
  /** Columns are numbered from 1. */
  onChoose: (column: number, change: Omit<ColumnChoice, 'column'>) => void;
}

/** Shows how each column was read, for the user to confirm or change. */
export function Columns({ list: { kind, columns }, choices, onChoose }: Props): ReactNode {
  const { t } = useWording();
  return (
    <details id="columns" open>
      <summary>{t('import.columns')}</summary>
      <table>
        <thead>
          <tr>
            {(['heading', 'samples', 'name', 'unit'] as const).map((name) => (
              <th key={name} scope="col">
                {t(`import.columns.${name}`)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {columns.map((column, at) => {
            const choice = choices.find((each) => each.column === at + 1);
            return (
              (column.heading !== '' || column.samples.length > 0) && (
                <ColumnRow
                  key={at}
                  {...{ kind, column, at, choice }}
                  onChange={(change) => onChoose(at + 1, change)}
                />
              )
            );
          })}
        </tbody>
      </table>
    </details>
  );
}
