import { kindOfUnit, unitOf } from './inputs.ts';
import type { Cell, Column, Remark } from './model.ts';
import { isBlank } from './words.ts';

/**
 * The unit of each figure in a row. A column of units speaks for its left neighbour, and for other
 * figures of that kind which have no unit: the nearest on their right, else on their left.
 */
export function unitsOf(
  columns: Column[],
  cells: Cell[],
): { units: (string | undefined)[]; doubts: Remark[] } {
  const given = columns.flatMap(({ name }, at) =>
    name === 'unit' && !isBlank(cells[at]) ? { at, word: String(cells[at]) } : [],
  );
  const doubts: Remark[] = [];
  const units = columns.map(({ name, unit, heading }, at) => {
    const kind = unitOf(name);
    if (!kind || isBlank(cells[at])) return unit;
    const fitting = given.filter(({ word }) => kindOfUnit(word) === kind);
    const next = given.find((each) => each.at === at + 1);
    const isOthers = (word: string): boolean =>
      columns.some((other) => unitOf(other.name) === (kindOfUnit(word) ?? 'h'));
    // A word that is no unit of any figure here is passed on, to be refused.
    if (next && (fitting.includes(next) || !isOthers(next.word))) return next.word;
    if (unit) return unit;
    if (!next && columns[at + 1]?.name === 'unit' && /\d$/.test(String(cells[at])))
      doubts.push({ key: 'import.row.noUnit', about: heading });
    return (fitting.find((each) => each.at > at) ?? fitting.at(-1))?.word;
  });
  return { units, doubts };
}
