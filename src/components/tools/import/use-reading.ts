import { useEffect, useRef, useState } from 'react';
import type { Language } from '../../../lib/i18n/languages.ts';
import { fileUrl, pageUrl, releaseDataPath } from '../../../lib/i18n/url.ts';
import type { ImportReport, ImportRequest, ImportSource, ListEdits, WorkerMessage } from './job.ts';

function nextReport(
  before: ImportReport | undefined,
  message: WorkerMessage,
): ImportReport | undefined {
  if (message.type !== 'changed') return message;
  if (before?.type !== 'done') return before;
  const changed = new Map(message.results.map((result) => [result.row, result]));
  return { ...before, results: before.results.map((each) => changed.get(each.row) ?? each) };
}

/**
 * Reads a list in a worker and returns the worker's latest report. A report on an earlier source is
 * never returned. The worker stays, so that it can size an edited row without reading the list again.
 */
export function useReading(
  source: ImportSource | undefined,
  edits: ListEdits,
  language: Language,
): ImportReport | undefined {
  const [last, setLast] = useState<{ source: ImportSource; report?: ImportReport }>();
  const running = useRef<Worker>(undefined);
  useEffect(() => {
    if (!source || source.stopped) return;
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    running.current = worker;
    worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) =>
      setLast((before) => ({ source, report: nextReport(before?.report, data) }));
    worker.onerror = () =>
      setLast({ source, report: { type: 'refused', reason: { key: 'import.failed' } } });
    const job = {
      ...source,
      codesUrl: pageUrl(language, releaseDataPath('/search/index')),
      sizingUrl: fileUrl(releaseDataPath('/sizing')),
    };
    worker.postMessage({ job } satisfies ImportRequest);
    return () => worker.terminate();
  }, [source, language]);
  useEffect(() => {
    running.current?.postMessage({ edits } satisfies ImportRequest);
  }, [source, language, edits]);
  return last?.source === source ? last?.report : undefined;
}
