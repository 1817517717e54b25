import { distinct } from '../../collections.ts';
import { HEADER_SEARCH_ROWS } from '../../tabular/grid.ts';
import { parseLeadingNumber } from '../../units/parse-number.ts';
import { meaningsOf, UNKNOWN } from './headings/meanings.ts';
import { readHeading } from './headings/read.ts';
import { unitOfInput } from '../../engineering/coupling/drive.ts';
import { kindOfUnit } from './inputs.ts';
import type { ListCell, ListRow } from './model.ts';
import { isBlank } from './words.ts';

export type IsCode = (cell: ListCell | undefined) => boolean;

const unbracketed = (cell: ListCell): string => String(cell).replace(/^[[(](.*)[\])]$/, '$1');
export const isUnitCell = (cell: ListCell): boolean => kindOfUnit(unbracketed(cell)) !== undefined;

export const filledCells = ({ cells }: ListRow): ListCell[] =>
  cells.filter((cell) => !isBlank(cell));

/** Returns true for `38`, `7,5 kW` or `Ø24`, but not for `1/min` or `1st shaft`. */
export function isFigure(cell: ListCell | undefined): boolean {
  if (typeof cell !== 'string') return cell !== undefined;
  const rest = /\d/.test(cell) ? parseLeadingNumber(cell, 'en')?.rest : undefined;
  return (
    rest !== undefined &&
    !isUnitCell(cell) &&
    !/^[ø⌀φ]\s?[12]$/i.test(cell) &&
    (!/\p{L}{2}/u.test(rest) || isUnitCell(rest))
  );
}

const hasKnownWords = (cell: ListCell): boolean =>
  isUnitCell(cell) ||
  !!readHeading(String(cell)).unit ||
  meaningsOf(String(cell)).some((meaning) => meaning !== UNKNOWN);

/** Counts a row's cells that are headings, and those among them that name a drive's figures. */
export function countHeadings(row: ListRow): { known: number; technical: number } {
  const read = distinct(filledCells(row))
    .filter((cell) => !isFigure(cell))
    .map((cell) => readHeading(String(cell)));
  const known = read.filter(({ name, technical }) => name ?? technical).length;
  // A row with as many figures as headings is no header: "Power | 7.5" is a statement, and "Pump |
  // 7.5 | 1450" a drive.
  if (filledCells(row).filter(isFigure).length >= known) return { known: 0, technical: 0 };
  return { known, technical: read.filter(({ technical }) => technical).length };
}

/**
 * Finds the header: the first row that names two figures, or else the row with the most headings
 * above the first code.
 */
export function findHeader(rows: ListRow[], isCode: IsCode): { index: number; headings: number } {
  let best = { index: -1, headings: 0 };
  for (const [index, row] of rows.slice(0, HEADER_SEARCH_ROWS).entries()) {
    if (row.cells.some((cell) => isCode(cell) && !readHeading(String(cell)).name)) break;
    const { known, technical } = countHeadings(row);
    const headings = known + technical;
    if (headings > best.headings) best = { index, headings };
    const next = rows[index + 1];
    if (technical > 1 || (technical > 0 && known > 1 && next?.cells.some(isFigure))) break;
  }
  return best;
}

/** Returns true for a row that has units and no figures. */
function isUnitsRow(row: ListRow): boolean {
  const cells = filledCells(row);
  return (
    cells.some(isUnitCell) && cells.every((cell) => isUnitCell(cell) || !/\d/.test(String(cell)))
  );
}

/** Adds the units from a row below to the headings, replacing any that they had. */
export function withUnits(headings: string[], { cells }: ListRow): string[] {
  return headings.map((heading, at) => {
    const cell = cells[at] ?? '';
    if (isBlank(cell) || heading === cell || readHeading(String(cell)).name === 'unit')
      return heading;
    const unit = unbracketed(cell);
    if (heading.endsWith(`[${unit}]`) || readHeading(heading).unit === unit) return heading;
    return `${heading.replace(/ \[[^[]*\]$/, '')} [${unit}]`.trim();
  });
}

/**
 * Joins group headings to the headings below them, as for "Motor" over "kW" and "Shaft". In a text
 * file, a group's name stands over its first column only.
 */
function joinGroupHeadings(groups: string[], { cells }: ListRow): string[] {
  let group = '';
  return Array.from({ length: Math.max(groups.length, cells.length) }, (_, at) => {
    const own = String(cells[at] ?? '');
    group = own ? groups[at] || group : '';
    if (!own) return groups[at] ?? '';
    const whole = `${group} ${own}`.trim();
    const { name, technical } = readHeading(own);
    // A group's name is left off a quantity or a note, and off a temperature that the group may not
    // extend to.
    const standsAlone =
      name && !readHeading(whole).name && (!technical || (name === 'temp' && !groups[at]));
    return own === group || standsAlone ? own : whole;
  });
}

function isGroupRow(row: ListRow | undefined, header: ListRow): boolean {
  if (row?.number !== header.number - 1 || row.cells.some(isFigure)) return false;
  const cells = filledCells(row);
  const isTitle = distinct(cells).length === 1 && row.cells[0] !== '';
  return !isTitle && cells.some(hasKnownWords) && !cells.some((cell) => /:/.test(String(cell)));
}

function isSubheadingRow(row: ListRow, headings: string[], isCode: IsCode): boolean {
  const cells = filledCells(row);
  if (cells.length < 2 || cells.some((cell) => isFigure(cell) || isCode(cell))) return false;
  const divides = row.cells.some(
    (cell, at) => cell !== '' && (!headings[at] || headings[at] === headings[at - 1]),
  );
  const repeats = row.cells.filter((cell, at) => {
    const { name } = readHeading(String(cell));
    return unitOfInput(name) && name === readHeading(headings[at] ?? '').name && !isUnitCell(cell);
  });
  return (divides && cells.filter(hasKnownWords).length > 1) || repeats.length > 1;
}

/** Reads the header at this row, with group headings above and subheadings and units below. */
export function readHeaderAt(
  rows: ListRow[],
  index: number,
  isCode: IsCode,
): { headings: string[]; first: number; end: number } {
  const [above, header = { number: 0, cells: [] }] = [rows[index - 1], rows[index]];
  const grouped = above && isGroupRow(above, header);
  let headings = grouped
    ? joinGroupHeadings(above.cells.map(String), header)
    : header.cells.map(String);
  let end = index + 1;
  const below = rows[end];
  if (below && isSubheadingRow(below, headings, isCode))
    [headings, end] = [joinGroupHeadings(headings, below), end + 1];
  const units = rows[end];
  if (units && isUnitsRow(units)) [headings, end] = [withUnits(headings, units), end + 1];
  return { headings, first: grouped ? index - 1 : index, end };
}
