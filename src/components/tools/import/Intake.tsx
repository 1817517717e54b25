import { useEffect, useRef, useState, type ReactNode } from 'react';
import { MAX_MEGABYTES, MAX_ROWS, type ReadOptions } from '../../../lib/tools/import/model.ts';
import { useHydrated } from '../../ui/use-hydrated.ts';
import { useWording } from '../../ui/wording.tsx';

interface Props {
  /** This is the list that is open. Pasted text is a `Blob` and no `File`. */
  file?: Blob;
  options: ReadOptions;
  list?: { sheets: string[]; sheet?: string };
  onOpen: (file?: Blob) => void;
  onMark: (mark: ReadOptions['mark']) => void;
  onSheet: (sheet: string) => void;
}

export function Intake({ file, options, list, onOpen, onMark, onSheet }: Props): ReactNode {
  const { t } = useWording();
  const pasted = useRef<HTMLTextAreaElement>(null);
  const [text, setText] = useState<{ isEmpty: boolean; readAs?: Blob }>({ isEmpty: true });
  const isUnread = file !== undefined && !text.isEmpty && text.readAs !== file;
  // Pasted text comes back into its box with a restored import.
  useEffect(() => {
    const box = pasted.current;
    if (box && file && !(file instanceof File))
      void file.text().then((text) => (box.value ||= text));
  }, [file]);
  function close(): void {
    pasted.current?.form?.reset();
    pasted.current?.focus();
    setText({ isEmpty: true });
    onOpen();
  }
  return (
    <div className="intake screen-only">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          const readAs = new Blob([pasted.current?.value ?? '']);
          setText({ isEmpty: readAs.size === 0, readAs });
          onOpen(readAs);
        }}
      >
        <fieldset disabled={!useHydrated()}>
          <legend className="visually-hidden">{t('import.title')}</legend>
          <label className="stacked">
            {t('import.paste')}
            <textarea
              rows={6}
              spellCheck={false}
              ref={pasted}
              onChange={({ target }) => setText({ isEmpty: !target.value.trim() })}
            />
          </label>
          {isUnread && (
            <p className="notices">{t('import.unread', { button: t('import.read') })}</p>
          )}
          <div className="fields">
            <button type="submit" className="primary">
              {t('import.read')}
            </button>
            <label className="stacked">
              {t('import.file', { megabytes: MAX_MEGABYTES, rows: MAX_ROWS })}
              <input
                type="file"
                accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods"
                onChange={({ target: { files } }) => files?.[0] && onOpen(files[0])}
                // Clearing the value lets the user choose the same file again after correcting it.
                onClick={({ currentTarget }) => (currentTarget.value = '')}
              />
            </label>
            <label className="stacked">
              {t('import.mark')}
              <select
                name="mark"
                value={options.mark ?? ''}
                onChange={({ target: { value } }) =>
                  onMark(value === '.' || value === ',' ? value : undefined)
                }
              >
                <option value="">{t('import.mark.detect')}</option>
                <option value=".">{t('import.mark.point')}</option>
                <option value=",">{t('import.mark.comma')}</option>
              </select>
            </label>
            {list && list.sheets.length > 1 && (
              <label className="stacked" id="sheet">
                {t('import.sheet')}
                <select
                  name="sheet"
                  value={options.sheet ?? list.sheet}
                  onChange={({ target }) => onSheet(target.value)}
                >
                  {list.sheets.map((name) => (
                    <option key={name} value={name}>
                      {name}
                    </option>
                  ))}
                </select>
              </label>
            )}
            {file && (
              <button type="button" onClick={close}>
                {t('import.clear')}
              </button>
            )}
          </div>
        </fieldset>
      </form>
      <div>
        <h2>{t('import.help')}</h2>
        {(['codes', 'drives', 'units'] as const).map((topic) => (
          <p key={topic} className="note">
            {t(`import.help.${topic}`)}
          </p>
        ))}
      </div>
    </div>
  );
}
