import type { CodeIndex } from '../../codes/model.ts';
import { parseCode } from '../../codes/parse.ts';
import { splitWrittenCode } from '../../codes/written.ts';
import { readMakerName } from '../../search/maker-name.ts';
import type { MakerProduct } from '../../search/model.ts';
import { decodeText, isUnicode } from '../../tabular/decode.ts';
import { HEADER_SEARCH_ROWS } from '../../tabular/grid.ts';
import { readDelimitedSheet } from './files/delimited.ts';
import { findHeader, isFigure, type IsCode } from './header.ts';
import { readHeading } from './headings/read.ts';
import { detectLayout } from './layout.ts';
import {
  checkFileSize,
  ListRefused,
  type CustomerList,
  type ReadOptions,
  type ListRow,
  type ListSheet,
} from './model.ts';
import { readListTable } from './table.ts';

const startsWith = (bytes: Uint8Array, signatures: string[]): boolean =>
  signatures.some((signature) =>
    [...signature].every((sign, at) => bytes[at] === sign.charCodeAt(0)),
  );

/** These are the first bytes of XLSX and ODS files, and of XLS files. */
const WORKBOOK_SIGNATURES = ['PK\x03\x04', '\xd0\xcf\x11\xe0'];
/** These are the first bytes of PDF, PNG and JPEG files. */
const UNSUPPORTED_SIGNATURES = ['%PDF', '\x89PNG', '\xff\xd8\xff'];
/** Matches the HTML or XML tables that business software exports under the name `.xls`. */
const MARKUP = /^\s*<[^]*?<(?:\w+:)?table\b|^\s*<table\b/i;
const MAX_CODE_LENGTH = 100;

/**
 * Scores how much some rows look like a list: first by their headings, then by their codes, then by
 * having equal widths.
 */
function scoreAsList(rows: ListRow[], isCode: IsCode): number {
  const coded = rows.filter(({ cells }) => cells.some(isCode)).length;
  const { index, headings } = findHeader(rows, isCode);
  const width = rows[Math.max(index, 0)]?.cells.length ?? 0;
  const split = coded === 0 && width > 1 && width === rows.at(-1)?.cells.length;
  return headings * 2 * HEADER_SEARCH_ROWS + coded + (split ? 0.25 : 0);
}

/** Ranks a sheet: 2 if it holds drives or codes, 1 if it has only a header, else 0. */
function listRank({ rows: all }: ListSheet, isCode: IsCode): number {
  const { headings, rows } = readListTable(all.slice(0, 2 * HEADER_SEARCH_ROWS + 1), isCode, false);
  const holdsList = rows.some(({ cells }) =>
    cells.some(
      (cell, at) => isCode(cell) || (isFigure(cell) && readHeading(headings?.[at] ?? '').technical),
    ),
  );
  return holdsList ? 2 : Number(headings !== undefined);
}

async function sheetsIn(
  bytes: Uint8Array,
  isCode: IsCode,
  { mark }: ReadOptions,
): Promise<ListSheet[]> {
  const text = startsWith(bytes, WORKBOOK_SIGNATURES) ? undefined : decodeText(bytes);
  if (text === undefined || MARKUP.test(text))
    return (await import('./files/workbook.ts')).readWorkbookSheets(text?.trimStart() ?? bytes);
  if (text.includes('\0') || startsWith(bytes, UNSUPPORTED_SIGNATURES))
    throw new ListRefused({ key: 'import.refused.format' });
  return [readDelimitedSheet(text, (rows) => scoreAsList(rows, isCode), mark)];
}

function sheetToRead(sheets: ListSheet[], isCode: IsCode): ListSheet | undefined {
  if (sheets.length < 2) return sheets[0];
  const visible = sheets.some(({ hidden }) => !hidden)
    ? sheets.filter(({ hidden }) => !hidden)
    : sheets;
  const ranks = visible.map((sheet) => listRank(sheet, isCode));
  return visible[ranks.indexOf(Math.max(...ranks))];
}

/** Reads a text file or workbook of codes or drives. Throws `ListRefused` if it has neither. */
export async function readCustomerList(
  bytes: Uint8Array,
  index: CodeIndex,
  options: ReadOptions = {},
  makers: MakerProduct[] = [],
): Promise<CustomerList> {
  checkFileSize(bytes.length);
  const known = (text: string): boolean =>
    parseCode(index, splitWrittenCode(text).code).length > 0 ||
    (/\d/.test(text) && !!readMakerName(text, makers));
  const isCode: IsCode = (cell) =>
    typeof cell === 'string' && cell.length < MAX_CODE_LENGTH && /[a-z]/i.test(cell) && known(cell);
  const sheets = await sheetsIn(bytes, isCode, options);
  const taken = sheets.find(({ name }) => name === options.sheet) ?? sheetToRead(sheets, isCode);
  const { name: sheet = '', rows = [], droppedRows = 0, hidden } = taken ?? {};
  const list = detectLayout(rows, droppedRows, isCode, options.columns);
  if (!startsWith(bytes, WORKBOOK_SIGNATURES) && !isUnicode(bytes))
    list.notices.push({ key: 'import.notice.encoding' });
  const names = sheets.map(({ name }) => name);
  if (names.length > 1) {
    const others = names.filter((name) => name !== sheet).join(', ');
    list.notices.push({ key: 'import.notice.sheets', params: { sheet, others } });
  }
  if (hidden) list.notices.push({ key: 'import.notice.hiddenSheet', params: { sheet } });
  return { ...list, mark: options.mark, sheets: names.filter(Boolean), sheet: sheet || undefined };
}
