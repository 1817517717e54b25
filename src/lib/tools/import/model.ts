import type { OrderLine } from '../../codes/model.ts';
import type { Verdict } from '../../engineering/check.ts';
import type { FieldEntries } from '../../forms/read.ts';
import type { Message } from '../../i18n/translator.ts';
import type { Query } from '../../i18n/url.ts';
import type { Article } from '../parts-list/index.ts';
import type { DecimalMark } from '../../tabular/numbers.ts';

export const MAX_MEGABYTES = 5;
export const MAX_ROWS = 10_000;
/** This limit leaves room for titles and headers. Further rows are only counted. */
export const MAX_ROWS_KEPT = MAX_ROWS + 500;
export const MAX_COLUMNS = 500;
/** This limit is for all sheets together. */
export const MAX_CELLS = 600_000;

/** This error is thrown when a list as a whole cannot be read. */
export class ListRefused extends Error {
  readonly reason: Message;

  constructor(reason: Message) {
    super(reason.key);
    this.reason = reason;
  }
}

export const tooManyCellsError = (): ListRefused =>
  new ListRefused({ key: 'import.refused.spread' });

export function checkRowCount(count: number): void {
  if (count > MAX_ROWS)
    throw new ListRefused({ key: 'import.refused.rows', params: { count, most: MAX_ROWS } });
}

/** Refuses a file that is too large. Call it before the file is read into memory. */
export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_MEGABYTES * 1024 ** 2) return;
  throw new ListRefused({ key: 'import.refused.size', params: { most: MAX_MEGABYTES } });
}

/** A cell is a number only if a workbook stores it as one, in which case it is unambiguous. */
export type ListCell = string | number;

export interface ListRow {
  /** Rows are numbered from 1, as in a spreadsheet. */
  number: number;
  cells: ListCell[];
  /** This says why the row could not be split into cells. */
  fault?: Message;
  /** This is true if the row is hidden or filtered out in its workbook. */
  hidden?: boolean;
  /** This is true if the row is a sum of other rows. */
  total?: boolean;
}

export interface ListSheet {
  /** The name is empty for a text file. */
  name: string;
  hidden?: boolean;
  /** Blank rows are left out. */
  rows: ListRow[];
  /** This many rows beyond `MAX_ROWS_KEPT` were dropped. */
  droppedRows: number;
}

export interface ListColumn {
  /** The heading is kept as written. It is empty in a list without a header. */
  heading: string;
  /** The column is read as this one of `ROLES`. Without a name, it is not used. */
  name?: string;
  /** The unit is kept as the heading or the user gives it. */
  unit?: string;
  /** With a question, the name and the unit are a proposal. The rows that rest on it wait. */
  question?: Message;
  /** This is true if the user has said how to read the column. */
  chosen?: boolean;
  /** This is true if the column holds a stepper's holding torque. */
  holding?: boolean;
  /** This is true if the column's texts are read for machines, drivers and gearing. */
  namesDrive?: boolean;
  /** The column is ignored as this kind of thing. A cell that is something else is a remark. */
  harmlessAs?: 'duty' | 'nameplateFactor' | 'other';
  /** The samples are the column's first values. */
  samples: string[];
}

/** Says how the user wants a column read. What is left out stays as it was understood. */
export interface ColumnChoice {
  /** The column is given by its heading, or by its number from 1. */
  column: string | number;
  /** The name is one of `ROLES`. */
  name?: string;
  unit?: string;
}

export interface ReadOptions {
  /** The user gives the decimal mark for a list whose figures do not show it. */
  mark?: DecimalMark;
  /** Names the workbook's sheet to read. The default is the first visible one that holds a list. */
  sheet?: string;
  columns?: ColumnChoice[];
}

export interface CustomerList {
  kind: 'codes' | 'drives';
  columns: ListColumn[];
  /** These are all the rows below the header that are not blank. */
  rows: ListRow[];
  /** The notices say how the list was understood, and what of it is not used. */
  notices: Message[];
  /** The decimal mark is set only if the user gave it. */
  mark?: DecimalMark;
  /** `sheets` names a workbook's sheets that are not empty, and `sheet` the one that was read. */
  sheets: string[];
  sheet?: string;
}

/** A remark is a message with the column heading or check title that it is about. */
export interface RowRemark extends Message {
  about?: string | Message;
}

/** A line without a code describes a coupling in words, or is some other article. */
type StatusWithoutCode = 'described' | 'unrelated';

export const statusLabel = (status: RowResult['status']): Message['key'] =>
  status === 'described' || status === 'unrelated' ? `lines.${status}` : `import.status.${status}`;

/** A hold keeps a row from passing until the user has settled it. */
export interface Hold extends RowRemark {
  /** A proposal or a remark can be accepted. A question is answered by changing the row. */
  kind: 'proposal' | 'remark' | 'question';
  /** Accepting this id settles the hold in every row that has it. */
  id: string;
  /** A proposal for a whole column gives the column's index and how it would be read. */
  reading?: Pick<ListColumn, 'name' | 'unit'> & { at: number };
  /** Each answer settles a question by giving an input of the row this text. */
  answers?: { input: string; text: string; label?: Message }[];
}

/** The user's changes to one row are keyed by input. An empty text removes the input. */
export type RowEdits = FieldEntries;

export interface RowResult {
  row: number;
  /** The cells are kept as written. */
  cells: ListCell[];
  /** The status is `found` for a code, a verdict for a drive, or `error` for an unreadable row. */
  status: 'found' | Verdict | 'error' | StatusWithoutCode;
  /** The article is what to order. It is absent if the status is `fail` or `error`. */
  article?: Article;
  /** The name is the article's code, or its size's title with the choices in words. */
  name?: string;
  parts?: OrderLine[];
  quantity: number;
  note: string;
  /** This is true if the row is hidden in its workbook. */
  hidden?: boolean;
  /** This is true while the row has a hold. */
  provisional?: boolean;
  holds?: Hold[];
  /** This is the selector's verdict, which becomes the status once no hold is left. */
  verdict?: RowResult['status'];
  /** The drive was sized with these metric inputs. */
  inputs?: Record<string, string | number>;
  /** The row's cells for these inputs could not be read. */
  unread?: string[];
  remarks: RowRemark[];
  /** These are the titles of the drive's checks that lacked an input. */
  skipped?: Message[];
  /** These conditions and assumptions go with a drive's verdict. */
  conditions?: Message[];
  assumptions?: Message[];
  /** The link leads to the page that shows the result in full. Its path is the English one. */
  link?: { path: string; query: Query };
}

/** This part of a result depends only on a row's code or drive. */
export type RowOutcome = Omit<RowResult, 'row' | 'cells' | 'quantity' | 'note'>;
