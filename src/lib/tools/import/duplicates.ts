import { listInputsWith } from '../../engineering/coupling/drive.ts';
import type { ListColumn, RowRemark } from './model.ts';

/** Holds the value that one cell gives for an input. */
export interface CellValue {
  column: ListColumn;
  /** A figure is metric. A choice has its value in the selector's form. */
  value: number | string;
}

/** If a row has several figures for one of these inputs, the largest is the safe one. */
const LARGEST_IS_SAFE: string[] = [
  ...listInputsWith('largestIsSafe'),
  'stall',
  'peakRatio',
  'topSpeed',
  'outputTorque',
];
/**
 * Two figures agree within these shares. Motors of 4 kW are sold as 5 hp or 5.5 hp, whereas other
 * figures differ only by rounding.
 */
const AGREEMENT_TOLERANCE = { power: 0.08, other: 0.02 };
const METRIC = /^(?:kw|mm|n.?m|°c)$/i;

const inHorsepower = ({ column }: CellValue): boolean => /hp|ps|cv|ch/i.test(column.unit ?? '');

/** Chooses which of a row's cells counts when several columns give the same input. */
export function chooseAmongDuplicates(
  name: string,
  all: CellValue[],
): { taken?: CellValue; error?: RowRemark; remark?: RowRemark } {
  const chosen = all.filter(({ column }) => column.chosen);
  const given = chosen.length > 0 ? chosen : all;
  const [first, second] = given;
  const overruledRemark = (taken: CellValue | undefined): RowRemark | undefined => {
    const other = all.find(({ value }) => value !== taken?.value);
    const params = { other: taken?.column.heading ?? '' };
    return other && { key: 'import.row.instead', params, about: other.column.heading };
  };
  if (!first || !second || given.every(({ value }) => value === first.value))
    return { taken: first, remark: overruledRemark(first) };

  const values = given.map(({ value }) => (typeof value === 'number' ? value : NaN));
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (
    most - least <= Math.abs(most) * AGREEMENT_TOLERANCE[name === 'power' ? name : 'other'] &&
    (least === most || first.column.unit !== second.column.unit)
  )
    return { taken: given.find(({ column }) => METRIC.test(column.unit ?? '')) ?? first };
  const distinctHeadings = new Set(
    given.map(({ column }) =>
      column.heading
        .toLowerCase()
        .replace(column.unit?.toLowerCase() ?? '', '')
        .replace(/\P{L}/gu, ''),
    ),
  );
  // The larger figure is taken only under different headings. One figure in two units, or two
  // columns headed alike, must agree.
  if (
    LARGEST_IS_SAFE.includes(name) &&
    distinctHeadings.size === given.length &&
    new Set(given.map(inHorsepower)).size === 1
  ) {
    const taken = given[values.indexOf(most)];
    return { taken, remark: overruledRemark(taken) };
  }
  const params = { first: first.column.heading, second: second.column.heading };
  return { taken: first, error: { key: 'import.row.disagree', params } };
}
