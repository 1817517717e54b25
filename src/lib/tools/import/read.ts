import type { CodeIndex } from '../../codes/model.ts';
import { parseCode } from '../../codes/parse.ts';
import { readMakerName } from '../../search/maker-name.ts';
import type { MakerProduct } from '../../search/model.ts';
import { decodeText, isUnicode } from '../../tabular/decode.ts';
import { HEADER_SEARCH_ROWS } from '../../tabular/grid.ts';
import { countedCode } from './codes.ts';
import { delimitedRows } from './files/delimited.ts';
import { findHeader, isFigure, type IsCode } from './header.ts';
import { readHeading } from './headings/read.ts';
import { layOut } from './layout.ts';
import {
  checkFileSize,
  ListRefused,
  type CustomerList,
  type ReadOptions,
  type Row,
  type Sheet,
} from './model.ts';
import { tableOf } from './table.ts';

const startsWith = (bytes: Uint8Array, signatures: string[]): boolean =>
  signatures.some((signature) =>
    [...signature].every((sign, at) => bytes[at] === sign.charCodeAt(0)),
  );

/** XLSX and ODS, and XLS. */
const WORKBOOKS = ['PK\x03\x04', '\xd0\xcf\x11\xe0'];
/** A PDF, and pictures. */
const OTHER_FORMATS = ['%PDF', '\x89PNG', '\xff\xd8\xff'];
/** What business software exports under the name `.xls`. */
const MARKUP = /^\s*<[^]*?<(?:\w+:)?table\b|^\s*<table\b/i;
const LONGEST_CODE = 100;

/** How much like a list some rows are: by their headings, else by their codes, else by their cells. */
function likeness(rows: Row[], isCode: IsCode): number {
  const coded = rows.filter(({ cells }) => cells.some(isCode)).length;
  const { index, headings } = findHeader(rows, isCode);
  const width = rows[Math.max(index, 0)]?.cells.length ?? 0;
  const split = coded === 0 && width > 1 && width === rows.at(-1)?.cells.length;
  return headings * 2 * HEADER_SEARCH_ROWS + coded + (split ? 0.25 : 0);
}

/** 2 for drives or codes, 1 for a header alone, as a cover may seem to have. */
function listRank({ rows: all }: Sheet, isCode: IsCode): number {
  const { headings, rows } = tableOf(all.slice(0, 2 * HEADER_SEARCH_ROWS + 1), isCode, false);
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
): Promise<Sheet[]> {
  const text = startsWith(bytes, WORKBOOKS) ? undefined : decodeText(bytes);
  if (text === undefined || MARKUP.test(text))
    return (await import('./files/workbook.ts')).workbookSheets(text?.trimStart() ?? bytes);
  if (text.includes('\0') || startsWith(bytes, OTHER_FORMATS))
    throw new ListRefused({ key: 'import.refused.format' });
  return [delimitedRows(text, (rows) => likeness(rows, isCode), mark)];
}

function sheetToRead(sheets: Sheet[], isCode: IsCode): Sheet | undefined {
  if (sheets.length < 2) return sheets[0];
  const visible = sheets.some(({ hidden }) => !hidden)
    ? sheets.filter(({ hidden }) => !hidden)
    : sheets;
  const ranks = visible.map((sheet) => listRank(sheet, isCode));
  return visible[ranks.indexOf(Math.max(...ranks))];
}

/** A text file or a workbook of order codes or of drives. Throws `ListRefused` if it is neither. */
export async function readCustomerList(
  bytes: Uint8Array,
  index: CodeIndex,
  options: ReadOptions = {},
  makers: MakerProduct[] = [],
): Promise<CustomerList> {
  checkFileSize(bytes.length);
  const known = (text: string): boolean =>
    parseCode(index, countedCode(text).code).length > 0 ||
    (/\d/.test(text) && !!readMakerName(text, makers));
  const isCode: IsCode = (cell) =>
    typeof cell === 'string' && cell.length < LONGEST_CODE && /[a-z]/i.test(cell) && known(cell);
  const sheets = await sheetsIn(bytes, isCode, options);
  const taken = sheets.find(({ name }) => name === options.sheet) ?? sheetToRead(sheets, isCode);
  const { name: sheet = '', rows = [], beyond = 0, hidden } = taken ?? {};
  const list = layOut(rows, beyond, isCode, options.columns);
  if (!startsWith(bytes, WORKBOOKS) && !isUnicode(bytes))
    list.notices.push({ key: 'import.notice.encoding' });
  const names = sheets.map(({ name }) => name);
  if (names.length > 1) {
    const others = names.filter((name) => name !== sheet).join(', ');
    list.notices.push({ key: 'import.notice.sheets', params: { sheet, others } });
  }
  if (hidden) list.notices.push({ key: 'import.notice.hiddenSheet', params: { sheet } });
  return { ...list, mark: options.mark, sheets: names.filter(Boolean), sheet: sheet || undefined };
}
