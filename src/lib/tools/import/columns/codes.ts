import { HEADER_SEARCH_ROWS } from '../../../tabular/grid.ts';
import type { IsCode } from '../header.ts';
import { ROLES } from '../inputs.ts';
import { ListRefused, type ListColumn, type ListRow } from '../model.ts';
import { valuesIn } from './values.ts';

/**
 * Finds the column that holds the most codes, whatever its heading. In a tie, a column headed as
 * codes wins. Returns -1 if there is none.
 */
export function findCodeColumn(columns: ListColumn[], rows: ListRow[], isCode: IsCode): number {
  const sample = rows.slice(0, HEADER_SEARCH_ROWS);
  const counts = columns.map(({ name, chosen }, at) => {
    if (chosen) return name === 'code' ? Infinity : 0;
    const count = sample.filter(({ cells }) => isCode(cells[at])).length;
    // A heading outweighs a few codes elsewhere, such as in a note.
    return name === 'code' ? 2 * count + 0.5 : name === 'note' ? 0 : count;
  });
  const most = counts.reduce((a, b) => Math.max(a, b), 0);
  return most > 0 ? counts.indexOf(most) : columns.length === 1 ? 0 : -1;
}

/**
 * Finds the quantities in a list without a header: the figures right of the code, or else left of
 * it unless they only number the rows.
 */
function findQuantityColumn(code: number, rows: ListRow[]): number | undefined {
  const figures = (at: number): number[] => rows.map(({ cells }) => parseFloat(String(cells[at])));
  const isNumeric = (at: number): boolean =>
    2 * figures(at).filter(Number.isFinite).length >= rows.length;
  if (isNumeric(code + 1)) return code + 1;
  const left = figures(code - 1);
  const numbersTheRows =
    left.length > 2 && left.every((value, index) => value === (index + 1) * (left[0] ?? 0));
  return isNumeric(code - 1) && !numbersTheRows ? code - 1 : undefined;
}

/** Finds the wordiest column of names in a bill of materials that has no codes, or returns -1. */
function findDescriptionColumn(columns: ListColumn[], rows: ListRow[]): number {
  if (!columns.some(({ name }) => name === 'quantity')) return -1;
  const lengths = columns.map(({ name, chosen }, at) =>
    name === 'reference' && !chosen ? valuesIn(rows, at).join('').length : 0,
  );
  const longest = Math.max(...lengths);
  return longest > 0 ? lengths.indexOf(longest) : -1;
}

/** Refuses a list that has two quantities in one row, because it is unclear which counts. */
function refuseTwoQuantities(columns: ListColumn[], rows: ListRow[]): void {
  if (columns.some(({ chosen }) => chosen)) return;
  for (const { cells } of rows) {
    const [first, second] = columns.filter(({ name }, at) => name === 'quantity' && cells[at]);
    if (!first || !second) continue;
    const params = { first: first.heading, second: second.heading };
    throw new ListRefused({ key: 'import.refused.twice', params });
  }
}

/** Decides what each column holds in a list of order codes. */
export function assignCodeColumns(
  found: ListColumn[],
  rows: ListRow[],
  isCode: IsCode,
  hasHeader: boolean,
): ListColumn[] {
  const coded = findCodeColumn(found, rows, isCode);
  const code = coded < 0 ? findDescriptionColumn(found, rows) : coded;
  if (code < 0 && !found.some(({ chosen }) => chosen))
    throw new ListRefused({ key: 'import.refused.columns' });
  const quantity = hasHeader ? undefined : findQuantityColumn(code, rows);
  const columns = found.map((column, at): ListColumn => {
    const { name = '', chosen } = column;
    const other = hasHeader ? (name === 'code' ? 'reference' : name) : 'note';
    // Below a later header, the codes may have a column of their own.
    const continuesCodes = name === 'code' && !rows.some(({ cells }) => cells[at] && cells[code]);
    const role = chosen
      ? name
      : at === code || continuesCodes
        ? 'code'
        : at === quantity
          ? 'quantity'
          : other;
    return { ...column, name: ROLES.codes.includes(role) ? role : undefined, unit: undefined };
  });
  refuseTwoQuantities(columns, rows);
  return columns;
}
