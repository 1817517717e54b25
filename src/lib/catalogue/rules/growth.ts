import { numberOf, textOf } from '../access.ts';
import type { Row } from '../model.ts';
import { allSizes, type Finding, type Rule } from './rule.ts';

/** The rows whose figure is below that of the row before. */
function falls(rows: Row[], key: string, before: string): Finding[] {
  const filled = rows.filter((row) => numberOf(row[key]) !== undefined);
  return filled.slice(1).flatMap((row, index) => {
    const cells = [row[key], filled[index]?.[key]];
    const [value = 0, previous = 0] = cells.map(numberOf);
    return value < previous
      ? [{ cells, problem: `${key} is ${value}, below the ${previous} of ${before}.` }]
      : [];
  });
}

const GROWING = ['outerDiameter', 'nominalTorque', 'peakTorque'];

export const growthWithSize: Rule = {
  name: 'growth-with-size',
  advice: 'Check both rows against the print, and keep the sizes in rising order.',
  check: ({ series }) =>
    series.flatMap(({ sizes }) => {
      const rated = sizes.flatMap((size) => size.tables.ratings?.rows ?? []);
      const runs = [
        sizes.map((size) => size.figures),
        ...Map.groupBy(rated, (row) => textOf(row.spider)).values(),
      ];
      return runs.flatMap((rows) => GROWING.flatMap((key) => falls(rows, key, 'the size before')));
    }),
};

export const growthWithHardness: Rule = {
  name: 'growth-with-hardness',
  advice: "Check both rows against the print, and list a size's spiders from soft to hard.",
  check: (input) =>
    allSizes(input).flatMap((size) =>
      falls(size.tables.ratings?.rows ?? [], 'nominalTorque', 'the softer spider'),
    ),
};
