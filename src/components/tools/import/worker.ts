import { fetchJson } from '../../../client/fetch-json.ts';
import { createCodeRowReader } from '../../../lib/tools/import/codes.ts';
import { checkFileSize, ListRefused } from '../../../lib/tools/import/model.ts';
import type { DriveRowSizer } from '../../../lib/tools/import/drive-rows.ts';
import { readCustomerList } from '../../../lib/tools/import/read.ts';
import type { ListSizingData } from '../../../lib/tools/import/slice.ts';
import type { SearchData } from '../../../lib/search/model.ts';
import type { ImportJob, ImportRequest, ListEdits, WorkerMessage } from './job.ts';

const PROGRESS_MS = 100;

const report = (message: WorkerMessage): void => postMessage(message);

let edits: ListEdits = {};
/** Once the list is done, this sizes the rows again whose edits differ from the earlier ones. */
let resize: ((earlier: ListEdits) => void) | undefined;

async function runJob({ file, options, codesUrl, sizingUrl }: ImportJob): Promise<void> {
  checkFileSize(file.size);
  const { codes, makers } = await fetchJson<SearchData>(codesUrl);
  const list = await readCustomerList(
    new Uint8Array(await file.arrayBuffer()),
    codes,
    options,
    makers,
  );
  const { rows, ...about } = list;
  const resultOf: DriveRowSizer =
    list.kind === 'codes'
      ? createCodeRowReader(list, codes, makers)
      : (await import('../../../lib/tools/import/drive-rows.ts')).createDriveRowSizer(
          list,
          await fetchJson<ListSizingData>(sizingUrl),
          codes,
        );
  let reported = -Infinity;
  const results = rows.map((row, done) => {
    if (performance.now() - reported > PROGRESS_MS) {
      reported = performance.now();
      report({ type: 'progress', done, total: rows.length });
    }
    return resultOf(row, edits[row.number]);
  });
  report({ type: 'done', list: about, results });
  resize = (earlier) => {
    const changed = rows.filter(
      ({ number }) => JSON.stringify(edits[number]) !== JSON.stringify(earlier[number]),
    );
    report({ type: 'changed', results: changed.map((row) => resultOf(row, edits[row.number])) });
  };
}

addEventListener('message', ({ data }: MessageEvent<ImportRequest>) => {
  if ('edits' in data) {
    const earlier = edits;
    edits = data.edits;
    resize?.(earlier);
    return;
  }
  runJob(data.job).catch((error: unknown) => {
    const reason =
      error instanceof ListRefused ? error.reason : ({ key: 'import.failed' } as const);
    report({ type: 'refused', reason });
  });
});
