import { numberOf, textOf } from '../access.ts';
import { MEANINGS } from '../meanings.ts';
import type { Cell, Column, Row, Size, Table } from '../model.ts';

/** One figure of another maker's size, beside SIT's. */
export interface ComparedFigure {
  column: Column;
  /** The spider's hardness, if the figure is a rating. */
  hardness?: string;
  theirs: Cell;
  ours?: Cell;
  /** The size or the spider that SIT's figure is of, where the table's heading does not say it. */
  of?: string;
  /** Dimensions differ; ratings and largest bores are higher or lower. */
  mark: 'same' | 'differs' | 'higher' | 'lower' | 'none';
}

/** A figure that SIT cannot match counts as lower. */
export const fallsShort = ({ mark }: ComparedFigure): boolean =>
  mark === 'lower' || mark === 'none';

export function compareCells(column: Column, theirs?: Cell, ours?: Cell): ComparedFigure[] {
  const [theirValue, ourValue] = [numberOf(theirs), numberOf(ours)];
  if (!theirs || theirValue === undefined) return [];
  if (ourValue === undefined) return [{ column, theirs, mark: 'none' }];
  const isCapacity = MEANINGS[column.meaning].round === 'down';
  const mark =
    ourValue === theirValue
      ? 'same'
      : !isCapacity
        ? 'differs'
        : ourValue < theirValue
          ? 'lower'
          : 'higher';
  return [{ column, theirs, ours: { ...ours, value: ourValue }, mark }];
}

/** `sizeFor` gives SIT's size that a column is compared with. */
export function compareDimensions(
  table: Table,
  row: Row,
  nearest: Size,
  sizeFor: (column: Column) => Size | undefined,
): ComparedFigure[] {
  return table.columns.flatMap((column) => {
    const size = sizeFor(column);
    const of = size === nearest ? undefined : size?.title;
    return compareCells(column, row[column.key], size?.figures[column.meaning]).map((each) => ({
      ...each,
      of,
    }));
  });
}

/** Compares the ratings of spiders of the same hardness. */
export function compareRatings(table: Table, name: string, ours: Size): ComparedFigure[] {
  return table.rows
    .filter((row) => textOf(row.size) === name)
    .flatMap((row) => {
      const hardness = textOf(row.hardness);
      const ourRow = ours.tables.ratings?.rows.find((each) => textOf(each.hardness) === hardness);
      return table.columns
        .flatMap((column) => compareCells(column, row[column.key], ourRow?.[column.key]))
        .map((each) => ({ ...each, hardness }));
    });
}
