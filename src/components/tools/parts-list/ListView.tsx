import { useMemo, useRef, useState, type ReactNode } from 'react';
import type { CodeIndex } from '../../../lib/codes/model.ts';
import type { Message } from '../../../lib/i18n/translator.ts';
import type { EnquiryForms } from '../../../lib/tools/parts-list/enquiry.ts';
import type { ListLine } from '../../../lib/tools/parts-list/line.ts';
import { cachedOrderLookup } from '../../../lib/tools/parts-list/article-order.ts';
import {
  addLines,
  changeLine,
  removeLines,
  writeLines,
} from '../../../lib/tools/parts-list/store.ts';
import { useWording } from '../../ui/wording.tsx';
import { AddForm } from './AddForm.tsx';
import { Enquiry } from './Enquiry.tsx';
import { LineTable, type ListEditor } from './LineTable.tsx';
import { SharedNotice, StorageNotices } from './Notices.tsx';
import { ListExports } from './ListExports.tsx';
import { useList, type PartsListState } from './use-list.ts';

interface Props {
  index: CodeIndex;
  enquiry: EnquiryForms;
  imprint: ReactNode;
}

interface Status {
  message: Message;
  isFault?: boolean;
  removed?: Map<string, ListLine>;
}

const focus = (element: HTMLElement | null): void => element?.focus();

export function ListView({ index, enquiry, imprint }: Props): ReactNode {
  const { t } = useWording();
  const list = useList();
  const withOrder = useMemo(() => cachedOrderLookup(index, t), [index, t]);
  const [status, setStatus] = useState<Status>();
  const statusLine = useRef<HTMLParagraphElement>(null);
  const shared = Array.isArray(list.link) ? list.link : undefined;
  const sharedFragment = shared && list.fragment;
  const keyed = shared?.map((line, at) => [`${at}`, line] as const) ?? [...list.stored.lines];
  const rows = new Map(keyed.map(([key, line]) => [key, withOrder(line)]));
  const lines = [...rows.values()];

  function announce(change: Parameters<PartsListState['attempt']>[0], done: Message): boolean {
    const fault = list.attempt(change);
    setStatus({ message: fault ?? done, isFault: Boolean(fault) });
    return !fault;
  }
  const add = (line: ListLine): boolean =>
    announce((storage) => addLines(storage, [line]), {
      key: 'parts-list.added',
      params: { name: withOrder(line).name },
    });
  function restore(removed: Map<string, ListLine>): void {
    announce((storage) => writeLines(storage, removed), { key: 'parts-list.restored' });
    focus(statusLine.current);
  }
  function leaveLink(): void {
    list.attempt(() => history.replaceState(null, '', location.pathname));
    focus(statusLine.current);
  }
  function addSharedLines(sharedLines: ListLine[]): void {
    if (announce((storage) => addLines(storage, sharedLines), { key: 'parts-list.taken' }))
      leaveLink();
  }
  const editor: ListEditor = {
    change: (key, change) => list.attempt((storage) => changeLine(storage, key, change)),
    remove: (keys) =>
      list.attempt((storage) => {
        const removed = removeLines(storage, keys);
        const params = { count: removed.size };
        setStatus({ message: { key: 'parts-list.removed', params }, removed });
      }),
  };
  const removed = status?.removed;

  return (
    <>
      {!shared && <AddForm index={index} add={add} />}
      <StorageNotices list={list} />
      {shared && <SharedNotice onTake={() => addSharedLines(shared)} onLeave={leaveLink} />}
      <p id="list-status" className="screen-only" role="status" tabIndex={-1} ref={statusLine}>
        <span className={status?.isFault ? 'error' : undefined}>
          {status && t(status.message.key, status.message.params)}
        </span>{' '}
        {removed && (
          <button
            key={[...removed.keys()].join()}
            type="button"
            ref={focus}
            onClick={() => restore(removed)}
          >
            {t('parts-list.undo')}
          </button>
        )}
      </p>
      {lines.length === 0 ? (
        <p>{t('parts-list.empty')}</p>
      ) : (
        <>
          <LineTable rows={rows} editor={shared ? undefined : editor} />
          <p className="note">{t('parts-list.perPiece')}</p>
          {imprint}
          <ListExports version={JSON.stringify(keyed)} lines={lines} />
        </>
      )}
      <Enquiry key={sharedFragment} lines={lines} sharedFragment={sharedFragment} {...enquiry} />
    </>
  );
}
