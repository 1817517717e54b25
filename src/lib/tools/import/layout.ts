import { distinct } from '../../collections.ts';
import { HEADER_SEARCH_ROWS } from '../../tabular/grid.ts';
import { assignCodeColumns, findCodeColumn } from './columns/codes.ts';
import { askForUnits } from './columns/inch-units.ts';
import { dropIdleProposals } from './columns/pending.ts';
import { assignDriveColumns } from './columns/settle.ts';
import { addStatements } from './columns/statements.ts';
import { commonUnitIn, valuesIn } from './columns/values.ts';
import { isFigure, type IsCode } from './header.ts';
import { likelyRoleOf, readHeading, type ListHeading } from './headings/read.ts';
import { inputOfRole, LOAD_INPUTS } from './inputs.ts';
import {
  checkRowCount,
  ListRefused,
  MAX_ROWS,
  type ListCell,
  type ListColumn,
  type ColumnChoice,
  type CustomerList,
  type ListRow,
} from './model.ts';
import { columnTitle, truncate } from './report.ts';
import { readListTable } from './table.ts';
import { markTotals } from './totals.ts';

const SAMPLE_COUNT = 3;
const MAX_SAMPLE_LENGTH = 30;

const inputOf = ({ name }: ListColumn): string => inputOfRole(likelyRoleOf(name));
const normalizeHeading = (heading: string): string =>
  heading.replace(/\s+/g, ' ').trim().toLowerCase();

/** Returns true if a user's choice refers to this column. */
export const choiceMatchesColumn = (
  { column }: ColumnChoice,
  { heading }: ListColumn,
  at: number,
): boolean =>
  typeof column === 'number'
    ? column === at + 1
    : normalizeHeading(column) === normalizeHeading(heading);

/** Reads a heading. For a vague one, such as "Motor" over `11 kW`, the cells' unit decides. */
function readHeadingWithValues(heading: string, values: ListCell[]): ListHeading {
  const read = readHeading(heading);
  if (read.name && read.name !== 'reference') return read;
  const unit = commonUnitIn(values);
  return unit ? { ...readHeading(`${heading} [${unit}]`), unit: read.unit } : read;
}

function applyUserChoices(column: ListColumn, at: number, choices: ColumnChoice[]): ListColumn {
  return choices
    .filter((choice) => choiceMatchesColumn(choice, column, at))
    .reduce((each, { name, unit = each.unit }) => {
      if (!name) return { ...each, unit };
      const holding = each.name === 'holding' && name === 'peak';
      return {
        ...each,
        unit,
        holding,
        chosen: true,
        question: undefined,
        namesDrive: undefined,
        name: name === 'ignore' ? undefined : name,
      };
    }, column);
}

/**
 * Decides whether a list holds codes or drives. A torque or a bore beside order codes only
 * describes them, but a load with a speed means drives.
 */
function detectListKind(
  columns: ListColumn[],
  rows: ListRow[],
  isCode: IsCode,
): CustomerList['kind'] {
  // The headings count too, so that ignoring a column does not change the kind of list.
  const named = columns.flatMap((column) => [
    inputOf(column),
    inputOf({ ...column, ...readHeading(column.heading) }),
  ]);
  const has = (...names: string[]): boolean => named.some((name) => names.includes(name));
  if (has(...LOAD_INPUTS) && has('speed')) return 'drives';
  const code = findCodeColumn(columns, rows, isCode);
  const coded = rows.slice(0, HEADER_SEARCH_ROWS).some(({ cells }) => isCode(cells[code]));
  if (coded && columns[code]?.name !== 'reference') return 'codes';
  // A figure under a half-understood heading makes it a list of drives, so that the user is asked.
  const technical =
    !coded &&
    columns.some(
      ({ heading }, at) =>
        readHeading(heading).technical && rows.some(({ cells }) => isFigure(cells[at])),
    );
  return has(...LOAD_INPUTS, 'd1', 'd2') || technical ? 'drives' : 'codes';
}

/** Finds the header, if there is one, and what each column holds. */
export function detectLayout(
  sheet: ListRow[],
  droppedRows: number,
  isCode: IsCode,
  choices: ColumnChoice[] = [],
): Pick<CustomerList, 'kind' | 'columns' | 'rows' | 'notices'> {
  const table = readListTable(
    sheet,
    isCode,
    choices.some(({ column }) => typeof column === 'string'),
  );
  const { headings, titles, notices } = table;
  checkRowCount(
    droppedRows > 0 ? Math.max(table.rows.length, MAX_ROWS) + droppedRows : table.rows.length,
  );
  if (table.rows.length === 0) throw new ListRefused({ key: 'import.refused.empty' });
  const width = table.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const found = (headings ?? Array.from({ length: width }, () => '')).map((heading, at) => {
    const { name, unit } = readHeadingWithValues(
      heading,
      valuesIn(table.rows.slice(0, HEADER_SEARCH_ROWS), at),
    );
    return applyUserChoices({ heading, name, unit, samples: [] }, at, choices);
  });
  const kind = detectListKind(found, table.rows, isCode);
  let rows = markTotals(
    found.map((column) => ({ ...column, name: inputOf(column) })),
    table.rows,
    isCode,
  );
  let columns =
    kind === 'codes'
      ? assignCodeColumns(found, rows, isCode, !!headings)
      : assignDriveColumns(found, rows);
  if (kind === 'drives') {
    ({ columns, rows } = addStatements(titles, rows, columns));
    columns = columns.map((column, at) =>
      at < found.length ? column : applyUserChoices(column, at, choices),
    );
    columns = dropIdleProposals(askForUnits(columns, rows, titles), rows);
  }
  columns = columns.map((column, at) => ({
    ...column,
    samples: distinct(valuesIn(rows, at))
      .slice(0, SAMPLE_COUNT)
      .map((cell) => truncate(String(cell), MAX_SAMPLE_LENGTH)),
  }));

  const quantity = columns.findIndex(({ name }) => name === 'quantity') + 1;
  if (!headings && quantity && kind === 'codes')
    notices.push({ key: 'import.notice.noHeader', params: { column: quantity } });
  if (!quantity && width > 1 && kind === 'codes') notices.push({ key: 'import.notice.noQuantity' });
  const unused = columns.flatMap((column, at) =>
    !column.name && column.samples.length > 0 ? columnTitle(column, at) : [],
  );
  if (unused.length > 0)
    notices.push({ key: 'import.notice.unused', params: { columns: unused.join(', ') } });
  const hidden = rows.filter((row) => row.hidden).length;
  if (hidden > 0) notices.push({ key: 'import.notice.hiddenRows', params: { count: hidden } });
  return { kind, columns, rows, notices };
}
