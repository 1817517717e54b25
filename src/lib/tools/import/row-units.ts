import { kindOfUnit, unitOfRole } from './inputs.ts';
import type { ListCell, ListColumn } from './model.ts';
import { isBlank } from './words.ts';

/**
 * Finds the unit of each figure in a row. A column of units applies to its left neighbour. Any
 * other figure without a unit takes the nearest fitting unit column on its right, or else on its
 * left. `lacking` lists the figures whose own column of units is empty.
 */
export function findRowUnits(
  columns: ListColumn[],
  cells: ListCell[],
): { units: (string | undefined)[]; lacking: number[] } {
  const given = columns.flatMap(({ name }, at) =>
    name === 'unit' && !isBlank(cells[at]) ? { at, word: String(cells[at]) } : [],
  );
  const lacking: number[] = [];
  const units = columns.map(({ name, unit }, at) => {
    const kind = unitOfRole(name);
    if (!kind || isBlank(cells[at])) return unit;
    const fitting = given.filter(({ word }) => kindOfUnit(word) === kind);
    const next = given.find((each) => each.at === at + 1);
    const fitsAnotherColumn = (word: string): boolean =>
      columns.some((other) => unitOfRole(other.name) === (kindOfUnit(word) ?? 'h'));
    // A word that fits no figure in the row is passed on, so that the cell is refused.
    if (next && (fitting.includes(next) || !fitsAnotherColumn(next.word))) return next.word;
    if (unit) return unit;
    if (!next && columns[at + 1]?.name === 'unit' && /\d$/.test(String(cells[at])))
      lacking.push(at);
    return (fitting.find((each) => each.at > at) ?? fitting.at(-1))?.word;
  });
  return { units, lacking };
}
