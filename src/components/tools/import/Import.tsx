import { useMemo, useRef, useState, type DragEvent, type ReactNode } from 'react';
import { applyAcceptance } from '../../../lib/tools/import/holds.ts';
import type { ColumnChoice, ReadOptions } from '../../../lib/tools/import/model.ts';
import { summariseResults } from '../../../lib/tools/import/report.ts';
import { island } from '../../ui/island.tsx';
import { useWording } from '../../ui/wording.tsx';
import { AcceptAll } from './AcceptAll.tsx';
import { Columns } from './Columns.tsx';
import { Intake } from './Intake.tsx';
import { ImportResults } from './ImportResults.tsx';
import {
  acceptanceKey,
  countHeldRows,
  SettlingContext,
  type InputOptions,
  type Settling,
} from './settling.ts';
import { NO_ANSWERS, useImport } from './use-import.ts';
import { useReading } from './use-reading.ts';
import '../../../styles/counter.css';
import './import.css';

function View({ json }: { json: string }): ReactNode {
  const { t, locale } = useWording();
  const inputOptions = useMemo(() => JSON.parse(json) as InputOptions, [json]);
  const { file, answers, isUnsaved, open, answer } = useImport();
  const { options, accepted, edits, view } = answers;
  const [stoppedAt, stop] = useState<ReadOptions>();
  const stopped = stoppedAt === options;
  const source = useMemo(() => file && { file, options, stopped }, [file, options, stopped]);
  const report = useReading(source, edits, locale.language);
  const done = report?.type === 'done' ? report : undefined;
  // What was found in the file stays on the page while it is read again.
  const [last, setLast] = useState({ file, done });
  if (done && done !== last.done) setLast({ file, done });
  const { list, results: sized } = (last.file === file && last.done) || {};

  const acceptedKeys = useMemo(() => new Set(accepted), [accepted]);
  const results = useMemo(
    () =>
      sized?.map((result) =>
        applyAcceptance(
          result,
          ({ id }, row) => acceptedKeys.has(id) || acceptedKeys.has(acceptanceKey(id, row)),
        ),
      ) ?? [],
    [sized, acceptedKeys],
  );
  const chooseColumn = (column: number, change: Omit<ColumnChoice, 'column'>): void => {
    const { columns = [] } = options;
    const choice = columns.find((each) => each.column === column);
    const others = columns.filter((each) => each !== choice);
    answer({ options: { ...options, columns: [...others, { ...choice, ...change, column }] } });
  };
  const settling: Settling = {
    accept: (ids, row) =>
      answer({ accepted: [...accepted, ...ids.map((id) => acceptanceKey(id, row))] }),
    isAccepted: ({ id }) => acceptedKeys.has(id),
    ignoreColumn: (at) => chooseColumn(at + 1, { name: 'ignore', unit: undefined }),
    editRow: (row, changes) => answer({ edits: { ...edits, [row]: changes } }),
    edits,
    heldRows: useMemo(() => countHeldRows(results), [results]),
    inputOptions,
  };

  const status = useRef<HTMLParagraphElement>(null);
  function drop(event: DragEvent): void {
    const [dropped] = event.dataTransfer.files;
    if (!dropped) return;
    event.preventDefault();
    open(dropped);
  }
  // The Stop button disappears with the progress bar, so the focus moves to the status line.
  const [keepFocus] = useState(() => (busy: HTMLElement | null) => () => {
    if (busy?.contains(document.activeElement)) status.current?.focus();
  });

  const refused = report?.type === 'refused' && t(report.reason.key, report.reason.params);
  const progress = report?.type === 'progress' ? report : undefined;
  const waiting = t(stopped ? 'import.stopped' : 'import.reading');
  const text = refused || (done ? summariseResults(results, t) : source && waiting);
  const about = file instanceof File && file.name;
  const isReading = file && !stopped && !done && !refused;
  return (
    <div
      id="import"
      className="counter"
      data-pagefind-ignore
      onDragOver={(event) => event.dataTransfer.types.includes('Files') && event.preventDefault()}
      onDrop={drop}
    >
      <Intake
        file={file}
        options={options}
        list={list}
        onOpen={open}
        onMark={(mark) => answer({ options: { ...options, mark } })}
        // The answers for one sheet do not hold for another.
        onSheet={(sheet) => answer({ ...NO_ANSWERS, options: { mark: options.mark, sheet } })}
      />
      <p id="import-status" role="status" tabIndex={-1} ref={status}>
        <span className={refused ? 'error' : undefined}>
          {about && text ? t('import.row.about', { about, text }) : text}
        </span>
      </p>
      {isUnsaved && <p className="notices screen-only">{t('import.unsaved')}</p>}
      {isReading && (
        <p id="busy" className="actions" ref={keepFocus}>
          <progress
            aria-label={t('import.progress')}
            value={progress?.done}
            max={progress?.total}
          />
          <button type="button" onClick={() => stop(options)}>
            {t('import.stop')}
          </button>
          <span>
            {progress && t('import.working', { done: progress.done, total: progress.total })}
          </span>
        </p>
      )}
      <SettlingContext value={settling}>
        {(done ?? isReading) && (
          <AcceptAll
            results={results}
            onWithdraw={accepted.length > 0 ? () => answer({ accepted: [] }) : undefined}
          />
        )}
        {list && <Columns list={list} choices={options.columns ?? []} onChoose={chooseColumn} />}
        {list && (done ?? isReading) && (
          <ImportResults
            {...{ list, results, view }}
            isStale={!done}
            onView={(shown) => answer({ view: shown })}
          />
        )}
      </SettlingContext>
    </div>
  );
}

export const Import = island(View);
