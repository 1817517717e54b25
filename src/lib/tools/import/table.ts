import type { Message } from '../../i18n/translator.ts';
import { HEADER_SEARCH_ROWS } from '../../tabular/grid.ts';
import {
  filledCells,
  findHeader,
  headerAt,
  headingsIn,
  isFigure,
  isUnit,
  withUnits,
  type IsCode,
} from './header.ts';
import { readHeading } from './headings/read.ts';
import { MOST_COLUMNS, tooSpread, type Row } from './model.ts';

export interface Table {
  /** None where the list has no header. */
  headings?: string[];
  rows: Row[];
  /** What stands above the header. */
  titles: Row[];
  notices: Message[];
}

/** A data sheet has its headings in the first column, and a drive in each of the others. */
function turned(rows: Row[]): Row[] | undefined {
  if (rows.length > 2 * HEADER_SEARCH_ROWS) return undefined;
  const named = rows.filter((row) => filledCells(row).length > 1);
  const width = Math.max(0, ...named.map(({ cells }) => cells.length));
  const columns = Array.from({ length: width }, (_, at) => ({
    number: at + 1,
    cells: named.map(({ cells }) => cells[at] ?? ''),
  })).filter((row) => filledCells(row).length > 0);
  const isHeader = (row: Row): boolean => headingsIn(row).technical > 1;
  const hasHeader = rows.some((row) => !row.cells.some(isFigure) && isHeader(row));
  return !hasHeader && columns[0] && isHeader(columns[0]) ? columns : undefined;
}

const isOnlyUnits = (row: Row): boolean =>
  row.cells.some((cell) => String(cell).length > 1 && isUnit(cell)) &&
  filledCells(row).every(isUnit);

/** Whether a row among the drives starts a new table, or gives the columns other units. */
function isNewHeader(row: Row, headings: string[], isCode: IsCode): boolean {
  if (row.fault || row.cells.some(isFigure) || row.cells.some(isCode)) return false;
  const cells = filledCells(row);
  if (isOnlyUnits(row)) return true;
  const own = row.cells.filter((_, at) => readHeading(headings[at] ?? '').name !== 'unit');
  const { known, technical } = headingsIn({ ...row, cells: own });
  const repeats = cells.length > 1 && row.cells.every((cell, at) => cell === (headings[at] ?? ''));
  return (
    repeats ||
    (technical > 0 &&
      (technical > 1 || known === cells.length) &&
      new Set(cells).size > Math.min(1, headings.length - 1))
  );
}

/** Where each column of a later header lies among all: with its like, or else at the end. */
function placesIn(all: string[], headings: string[]): number[] {
  // A column of units belongs to its neighbours, so their order must stay.
  const apart = headings.some(
    (heading, at) =>
      readHeading(heading).name === 'unit' &&
      (heading !== all[at] || headings[at - 1] !== all[at - 1]),
  );
  const places: number[] = [];
  for (const heading of headings) {
    const like = apart ? -1 : all.findIndex((each, at) => each === heading && !places.includes(at));
    places.push(like < 0 ? all.push(heading) - 1 : like);
  }
  if (all.length > MOST_COLUMNS) throw tooSpread();
  return places;
}

function placed(row: Row, places: number[]): Row {
  const cells: Row['cells'] = Array.from({ length: Math.max(...places) + 1 }, () => '');
  places.forEach((place, at) => (cells[place] = row.cells[at] ?? ''));
  const beyond = row.cells.slice(places.length).filter((cell) => cell !== '');
  if (beyond.length === 0 || row.fault) return { ...row, cells };
  return { ...row, fault: { key: 'import.row.tooWide' } };
}

/** Finds the header. Rows below a later header join the same table, under that header's columns. */
export function tableOf(sheet: Row[], isCode: IsCode, headed: boolean): Table {
  const sideways = turned(sheet);
  const all = sideways ?? sheet;
  const notices: Message[] = sideways ? [{ key: 'import.notice.turned' }] : [];
  const index = Math.max(findHeader(all, isCode).index, headed ? 0 : -1);
  if (index < 0) return { rows: all, titles: [], notices };

  const { headings, first, end } = headerAt(all, index, isCode);
  if (first > 0)
    notices.push({ key: 'import.notice.title', params: { row: all[first]?.number ?? 0 } });
  const rows: Row[] = [];
  const later: number[] = [];
  let current = [...headings];
  let places = headings.map((_, at) => at);
  for (let at = end, row; (row = all[at]); at++) {
    // A rule or a fence, as tables in e-mails and chats have.
    if (row.cells.every((cell) => /^(?:[-–—=_:+ ]*|```\w*)$/.test(String(cell)))) continue;
    if (!isNewHeader(row, current, isCode)) {
      rows.push(placed(row, places));
      continue;
    }
    later.push(row.number);
    if (isOnlyUnits(row)) current = withUnits(current, row);
    else {
      const header = headerAt(all, at, isCode);
      if (header.first < at) rows.pop();
      [current, at] = [header.headings, header.end - 1];
    }
    places = placesIn(headings, current);
  }
  if (later.length > 0)
    notices.push({ key: 'import.notice.headers', params: { rows: later.join(', ') } });
  const titles = sideways
    ? sheet.filter((row) => filledCells(row).length === 1)
    : all.slice(0, first);
  return { headings, rows, titles, notices };
}
