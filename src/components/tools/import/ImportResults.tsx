import { useState, type ReactNode } from 'react';
import { saveFile } from '../../../client/save-file.ts';
import { pageUrl } from '../../../lib/i18n/url.ts';
import type { CustomerList, RowResult } from '../../../lib/tools/import/model.ts';
import { partsListLines, resultsCsv } from '../../../lib/tools/import/report.ts';
import { useWording } from '../../ui/wording.tsx';
import { AddLines } from '../parts-list/AddLines.tsx';
import { ImportResultRow } from './ImportResultRow.tsx';
import type { ImportAnswers } from './saved-import.ts';

const PAGE_ROWS = 200;

const needsAttention = ({ status, remarks }: RowResult): boolean =>
  (status !== 'pass' && status !== 'found') || remarks.length > 0;

interface Props {
  list: Omit<CustomerList, 'rows'>;
  results: RowResult[];
  view: ImportAnswers['view'];
  onView: (view: ImportAnswers['view']) => void;
  /** The results are those of an earlier reading, and cannot be used until the new one is done. */
  isStale: boolean;
}

export function ImportResults(props: Props): ReactNode {
  const { list, results, view, onView: show, isStale } = props;
  const { kind, columns, notices } = list;
  const { t, locale } = useWording();
  const { filtered } = view;
  // The row that is being changed stays in view, also once it needs no more attention.
  const [editing, setEditing] = useState<number>();
  const rows = filtered
    ? results.filter((result) => needsAttention(result) || result.row === editing)
    : results;
  const first = view.first < rows.length ? view.first : 0;
  const page = rows.slice(first, first + PAGE_ROWS);
  const lines = partsListLines(results, t);

  function turnPage(by: number): void {
    if (rows[first + by]) show({ filtered, first: first + by });
  }
  function save(): void {
    const { language } = locale;
    const csv = resultsCsv(
      columns,
      results,
      t,
      language,
      ({ path, query }) => location.origin + pageUrl(language, path, query),
    );
    saveFile('results.csv', 'text/csv', csv);
  }

  return (
    <section id="results" aria-labelledby="results-title" inert={isStale}>
      <h2 id="results-title">{t('import.results')}</h2>
      <div className="notices">
        {notices.map(({ key, params }, at) => (
          <p key={at}>{t(key, params)}</p>
        ))}
      </div>
      {kind === 'drives' && <p className="note">{t('import.drives')}</p>}
      <p className="actions screen-only">
        <AddLines className="primary" disabled={!lines.length} lines={() => lines}>
          {t('import.add', { count: lines.length })}
        </AddLines>
        <button type="button" onClick={save}>
          {t('import.export')}
        </button>
        <label>
          <input
            type="checkbox"
            checked={filtered}
            onChange={({ target }) => show({ filtered: target.checked, first: 0 })}
          />{' '}
          {t('import.attention')}
        </label>
      </p>
      {lines.length < results.length && <p className="note screen-only">{t('import.addNote')}</p>}
      <p id="pages" className="actions" hidden={rows.length <= PAGE_ROWS}>
        <button type="button" className="screen-only" onClick={() => turnPage(-PAGE_ROWS)}>
          {t('import.previous')}
        </button>
        <button type="button" className="screen-only" onClick={() => turnPage(PAGE_ROWS)}>
          {t('import.next')}
        </button>
        <span aria-live="polite">
          {t('import.range', { from: first + 1, to: first + page.length, total: rows.length })}
        </span>
      </p>
      <table className="lines">
        <thead>
          <tr>
            {(['row', 'given', 'status', 'result'] as const).map((name) => (
              <th key={name} scope="col">
                {t(`parts-list.column.${name}`)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {page.map((result) => (
            <ImportResultRow
              key={result.row}
              result={result}
              columns={columns}
              isEditing={result.row === editing}
              onEditing={(isOn) => setEditing(isOn ? result.row : undefined)}
            />
          ))}
        </tbody>
      </table>
    </section>
  );
}
