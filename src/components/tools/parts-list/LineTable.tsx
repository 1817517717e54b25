import type { ReactNode } from 'react';
import type { Message } from '../../../lib/i18n/translator.ts';
import type { ListLine } from '../../../lib/tools/parts-list/line.ts';
import type { ListLineWithOrder } from '../../../lib/tools/parts-list/article-order.ts';
import { useWording } from '../../ui/wording.tsx';
import { ArticleText } from './ArticleText.tsx';
import { LineEditor } from './LineEditor.tsx';
import { NoteField } from './NoteField.tsx';
import { QuantityField } from './QuantityField.tsx';

export interface ListEditor {
  /** Returns why the change was not saved, if it was not. */
  change: (key: string, change: Partial<ListLine>) => Message | undefined;
  remove: (keys: string[]) => void;
}

interface Props {
  rows: Map<string, ListLineWithOrder>;
  /** A shared list is read-only and has no editor. */
  editor?: ListEditor;
}

const COLUMNS = ['line', 'article', 'quantity', 'note'] as const;

export function LineTable({ rows, editor }: Props): ReactNode {
  const { t } = useWording();
  return (
    <table className="lines">
      <thead>
        <tr>
          {COLUMNS.map((name) => (
            <th key={name} scope="col">
              {t(`parts-list.column.${name}`)}
            </th>
          ))}
          <td className="screen-only">
            {editor && (
              <button type="button" onClick={() => editor.remove([...rows.keys()])}>
                {t('parts-list.clear')}
              </button>
            )}
          </td>
        </tr>
      </thead>
      <tbody>
        {[...rows].map(([key, line], at) => (
          <tr key={key}>
            <th scope="row">{at + 1}</th>
            <td className="article">
              <ArticleText line={line} />
              {editor && line.editable && (
                <LineEditor
                  {...line.editable}
                  name={line.name}
                  save={(article) => editor.change(key, { part: undefined, ...article })}
                />
              )}
            </td>
            <QuantityField
              label={t('parts-list.quantityOf', { name: line.name })}
              saved={line.quantity}
              save={editor && ((quantity) => editor.change(key, { quantity }))}
            />
            <NoteField
              label={t('parts-list.noteOn', { name: line.name })}
              saved={line.note}
              save={editor && ((note) => editor.change(key, { note }))}
            />
            <td className="screen-only">
              {editor && (
                <button
                  type="button"
                  aria-label={t('parts-list.removeLine', { name: line.name })}
                  onClick={() => editor.remove([key])}
                >
                  {t('parts-list.remove')}
                </button>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
