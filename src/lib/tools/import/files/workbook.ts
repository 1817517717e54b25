import {
  read,
  utils,
  type CellObject,
  type Range,
  type WorkBook,
  type WorkSheet,
} from '@e965/xlsx';
import {
  checkRowCount,
  ListRefused,
  MAX_CELLS,
  MAX_COLUMNS,
  MAX_ROWS_KEPT,
  tooManyCellsError,
  type ListRow,
  type ListSheet,
} from '../model.ts';
import { readWorkbookCell } from './cell.ts';
import { decodeEntities } from './entities.ts';
import type { SheetFacts } from './row-filters.ts';
import { unpack } from './unpack.ts';

const OPTIONS = { cellNF: true, cellDates: true, cellFormula: false, cellHTML: false, UTC: true };
/** A merged cell that is alone in its row and spans more columns than this is a title. */
const MAX_SHARED_COLUMNS = 3;

/** Copies a merged cell's value into each cell that it covers, except in blank rows. */
function spreadMerged(rows: ListRow[], merges: Range[]): void {
  const places = new Map(rows.map(({ number }, place) => [number - 1, place]));
  let filled = 0;
  for (const { s: start, e: end } of merges) {
    const first = places.get(start.r) ?? -1;
    const { cells = [] } = rows[first] ?? {};
    const value = cells[start.c] ?? '';
    if (value === '') continue;
    const isTitle = end.c - start.c >= MAX_SHARED_COLUMNS && cells.filter(String).length === 1;
    const last = isTitle ? start.c : Math.min(end.c, MAX_COLUMNS);
    for (let place = first, row; (row = rows[place]) && row.number - 1 <= end.r; place++) {
      if ((filled += last - start.c + 1) > MAX_CELLS) throw tooManyCellsError();
      for (let at = start.c; at <= last; at++) row.cells[at] = value;
    }
  }
}

/** Reads a sheet's rows. Only filled cells are visited, however far apart they lie. */
function rowsOf(sheet: WorkSheet, facts?: SheetFacts): ListRow[] {
  const byNumber = new Map<number, ListRow>();
  for (const address in sheet) {
    const cell = address.startsWith('!') ? '' : readWorkbookCell(sheet[address] as CellObject);
    if (cell === '') continue;
    const { r, c } = utils.decode_cell(address);
    if (c >= MAX_COLUMNS) throw tooManyCellsError();
    const hidden = facts ? facts.hiddenRows.has(r + 1) : sheet['!rows']?.[r]?.hidden;
    const row = byNumber.get(r) ?? { number: r + 1, cells: [], ...(hidden && { hidden }) };
    byNumber.set(r, row);
    row.cells[c] = cell;
  }
  const rows = [...byNumber.values()].sort((a, b) => a.number - b.number);
  spreadMerged(rows, sheet['!merges'] ?? []);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (width * rows.length > 5 * MAX_CELLS) throw tooManyCellsError();
  for (const row of rows) row.cells = Array.from({ length: width }, (_, at) => row.cells[at] ?? '');
  return rows;
}

/** Finds a sheet's path, which an XLSX file gives in the workbook's relations. */
function pathOf({ Workbook, files }: WorkBook & { files?: object }, at: number): string {
  const { id } = (Workbook?.Sheets?.[at] ?? {}) as { id?: string };
  const parts = (files ?? {}) as Record<string, { content: Uint8Array }>;
  const source = Object.keys(parts).find((path) => /_rels\/workbook[^/]*\.rels$/.test(path)) ?? '';
  const relations = new TextDecoder().decode(parts[source]?.content);
  const relation = relations.match(/<[^<>]+>/g)?.find((tag) => tag.includes(`Id="${id}"`));
  const [, target = ''] = /Target=["']([^"']+)/.exec(relation ?? '') ?? [];
  const { pathname } = new URL(target, `file:///${source.replace(/_rels\/[^/]+$/, '')}`);
  return decodeURIComponent(pathname.slice(1));
}

function openWorkbook(file: Uint8Array | string): {
  book: WorkBook;
  facts?: Map<string, SheetFacts>;
} {
  if (typeof file === 'string') {
    // Sizes are checked first, because SheetJS fills all that a cell spans. A flat OpenDocument
    // file is refused, because it would bypass the limits in `unpack`.
    if (/<office:document\b/.test(file)) throw new Error('Flat OpenDocument.');
    if ((file.match(/<(?:\w+:)?(?:t[dh]|cell)\b/gi)?.length ?? 0) > MAX_CELLS / 2)
      throw tooManyCellsError();
    const rows = file.match(/<tr\b/gi)?.length ?? 0;
    if (rows > 2 * MAX_ROWS_KEPT) checkRowCount(rows - 1);
    if (/(?:MergeAcross|MergeDown|Span)=["']?\d{4}/.test(file)) throw tooManyCellsError();
    return { book: read(decodeEntities(file), { ...OPTIONS, type: 'string', raw: true }) };
  }
  // SheetJS reports an XLS file's hidden rows only when it reads the styles.
  if (file[0] !== 0x50)
    return { book: read(file, { ...OPTIONS, type: 'array', cellStyles: true }) };
  const { bytes, facts } = unpack(file);
  if (facts.size === 0) throw new Error('No sheets.');
  return { book: read(bytes, { ...OPTIONS, type: 'array', bookFiles: true }), facts };
}

/** Reads the non-empty sheets of an XLSX, XLS or ODS file, or of HTML or XML tables. */
export function readWorkbookSheets(file: Uint8Array | string): ListSheet[] {
  try {
    const { book, facts } = openWorkbook(file);
    return book.SheetNames.flatMap((name, at) => {
      const known = facts?.get(String(at)) ?? facts?.get(pathOf(book, at));
      const sheet = book.Sheets[name];
      // SheetJS skips a sheet that it cannot read, and another sheet would then be taken for the
      // list.
      if (!sheet && known) throw new Error('A damaged sheet.');
      const rows = rowsOf(sheet ?? {}, known);
      const hidden = known?.hidden ?? !!book.Workbook?.Sheets?.[at]?.Hidden;
      const droppedRows = (known?.droppedRows ?? 0) + rows.splice(MAX_ROWS_KEPT).length;
      return rows.length > 0 ? { name, hidden, rows, droppedRows } : [];
    });
  } catch (error) {
    throw error instanceof ListRefused ? error : new ListRefused({ key: 'import.refused.format' });
  }
}
