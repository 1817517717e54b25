import type { Message } from '../../../lib/i18n/translator.ts';
import type {
  CustomerList,
  ReadOptions,
  RowEdits,
  RowResult,
} from '../../../lib/tools/import/model.ts';

export interface ImportSource {
  file: Blob;
  options: ReadOptions;
  stopped?: boolean;
}

/** The user's changes are keyed by the number of their row. */
export type ListEdits = Record<number, RowEdits | undefined>;

/** The page sends this job to its worker. */
export interface ImportJob extends ImportSource {
  /** These are the addresses of the search index and of the selector's data. */
  codesUrl: string;
  sizingUrl: string;
}

/** The page sends the job once, and all edits whenever one of them changes. */
export type ImportRequest = { job: ImportJob } | { edits: ListEdits };

export type ImportReport =
  | { type: 'progress'; done: number; total: number }
  | { type: 'done'; list: Omit<CustomerList, 'rows'>; results: RowResult[] }
  | { type: 'refused'; reason: Message };

/** After it is done, the worker sends only the rows that an edit has changed. */
export type WorkerMessage = ImportReport | { type: 'changed'; results: RowResult[] };
