import { useRef, useState, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { copyText } from '../../../client/copy-text.ts';
import { saveFile } from '../../../client/save-file.ts';
import { choiceTexts } from '../../../lib/coupling/links.ts';
import { listCsv } from '../../../lib/tools/parts-list/csv.ts';
import { lineFrom } from '../../../lib/tools/parts-list/line.ts';
import type { ListLineWithOrder } from '../../../lib/tools/parts-list/article-order.ts';
import { shareFragment } from '../../../lib/tools/parts-list/share.ts';
import { PartRows } from '../../codes/PartRows.tsx';
import { ModelArchive } from '../../drawing/ModelArchive.tsx';
import { useWording } from '../../ui/wording.tsx';
import { loadSheets, type LoadedSheet } from './load-sheets.ts';

const OUTPUTS = ['list', 'sheets', 'csv', 'share'] as const;

interface Props {
  lines: ListLineWithOrder[];
  /** This text changes whenever the lines do. */
  version: string;
}

/** The buttons that print the list, save it as CSV or models, and share it as a link. */
export function ListExports({ lines, version }: Props): ReactNode {
  const { t, locale } = useWording();
  const [status, setStatus] = useState('');
  const [link, setLink] = useState('');
  const [sheets, setSheets] = useState<LoadedSheet[]>([]);
  const linkField = useRef<HTMLInputElement>(null);
  // What was made from the old lines must not be sent or printed with the new. A `key` would also
  // replace the buttons, and so lose the click whose press has just saved a quantity.
  const [madeFrom, setMadeFrom] = useState(version);
  if (madeFrom !== version) {
    setMadeFrom(version);
    setStatus('');
    setLink('');
    setSheets([]);
  }

  function printWith(loaded: LoadedSheet[]): void {
    flushSync(() => setSheets(loaded));
    setStatus('');
    print();
  }
  const actions = {
    list: () => printWith([]),
    sheets: () =>
      loadSheets(lines, locale.language, (done, total) =>
        setStatus(t('parts-list.loadingSheets', { done, total })),
      ).then(printWith, () => setStatus(t('parts-list.noSheets'))),
    csv: () => saveFile('parts-list.csv', 'text/csv', listCsv(lines, t, locale.language)),
    async share() {
      const fragment = shareFragment(lines.flatMap((line) => lineFrom(line) ?? []));
      const address = location.origin + location.pathname + fragment;
      flushSync(() => setLink(address));
      setStatus(t(await copyText(address, linkField.current)));
    },
  };

  return (
    <>
      <p className="actions screen-only">
        {OUTPUTS.map((name) => (
          <button key={name} type="button" onClick={actions[name]}>
            {t(`parts-list.output.${name}`)}
          </button>
        ))}
        <ModelArchive
          fileName="parts-list-models.zip"
          lines={lines.map(({ size, name, query, code, part, parts }) => ({
            size,
            name,
            texts: choiceTexts(query),
            single: (code ?? part) ? parts[0] : undefined,
            isGone: parts.length === 0,
          }))}
        />
        <span role="status">{status}</span>
      </p>
      {link && (
        <label className="stacked screen-only">
          {t('parts-list.shareLink')}
          <input ref={linkField} type="text" readOnly value={link} />
        </label>
      )}
      <div id="sheets" className="print-only">
        {sheets.map(({ nodes, order, parts }, at) => (
          <div key={at} ref={(holder) => holder?.replaceChildren(...nodes)}>
            {createPortal(<PartRows parts={parts} />, order)}
          </div>
        ))}
      </div>
    </>
  );
}
