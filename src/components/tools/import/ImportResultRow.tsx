import type { ReactNode } from 'react';
import { pageUrl } from '../../../lib/i18n/url.ts';
import { statusLabel, type ListColumn, type RowResult } from '../../../lib/tools/import/model.ts';
import {
  partTexts,
  remarkTexts,
  joinMessages,
  truncate,
} from '../../../lib/tools/import/report.ts';
import { Symbols, useWording } from '../../ui/wording.tsx';
import { RowEditor } from './RowEditor.tsx';
import { RowHold } from './RowHold.tsx';

interface Props {
  result: RowResult;
  columns: ListColumn[];
  isEditing: boolean;
  onEditing: (isEditing: boolean) => void;
}

export function ImportResultRow({ result, columns, isEditing, onEditing }: Props): ReactNode {
  const { t, locale } = useWording();
  const { row, cells, status, name, link, quantity, holds = [], inputs } = result;
  const href = link && pageUrl(locale.language, link.path, link.query);
  const isError = status === 'error';
  const lookUp = link?.path.startsWith('/other-makers/') ? 'other-makers.title' : 'import.search';
  const open = status === 'described' ? 'lines.identify' : 'import.select';
  return (
    <tr data-row-status={status}>
      <th scope="row">{row}</th>
      <td>
        {cells.map(
          (cell, at) =>
            cell !== '' &&
            cell !== columns[at]?.heading && (
              <span key={at} className="given">
                <span className="muted">{truncate(columns[at]?.heading ?? '')}</span>
                {` ${truncate(String(cell))} `}
              </span>
            ),
        )}
        {inputs && (
          <p className="screen-only">
            <button type="button" aria-expanded={isEditing} onClick={() => onEditing(!isEditing)}>
              {t('import.edit')}
            </button>
          </p>
        )}
        {isEditing && <RowEditor result={result} />}
      </td>
      <td>
        <b className="row-status" tabIndex={-1} aria-live={isEditing ? 'polite' : undefined}>
          {t(statusLabel(status))}
        </b>
      </td>
      <td>
        {name && (
          <strong>
            {quantity} × <a href={href}>{name}</a>
          </strong>
        )}
        {holds.map((hold, at) => (
          <RowHold key={at} hold={hold} row={row} />
        ))}
        {partTexts(result, t).map((text, at) => (
          <p key={at} className="muted">
            {text}
          </p>
        ))}
        {remarkTexts({ ...result, holds: [] }, t).map((text, at) => (
          // An error quotes the customer's text, in which an underscore is no subscript.
          <p key={at} className={isError ? 'error' : undefined}>
            {isError ? truncate(text) : <Symbols text={text} />}
          </p>
        ))}
        {(['conditions', 'assumptions'] as const).map(
          (kind) =>
            !!result[kind]?.length && (
              <details key={kind}>
                <summary>{t(`calculator.${kind}`)}</summary>
                <p>
                  <Symbols text={joinMessages(result[kind], t)} />
                </p>
              </details>
            ),
        )}
        {href && !name && <a href={href}>{t(isError ? lookUp : open)}</a>}
      </td>
    </tr>
  );
}
