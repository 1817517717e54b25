import { parseLeadingNumber } from '../../../units/parse-number.ts';
import { fromUnitWord } from '../../../units/unit-words.ts';
import type { Unit } from '../../../units/units.ts';
import { isFigure } from '../header.ts';
import { kindOfUnit } from '../inputs.ts';
import type { ListCell, ListRow } from '../model.ts';
import { isBlank } from '../words.ts';

export const valuesIn = (rows: ListRow[], at: number): ListCell[] =>
  rows.flatMap(({ cells, total }) => (total || isBlank(cells[at]) ? [] : (cells[at] ?? [])));

/**
 * Returns true if at least half of the values meet a test. A column is judged only in this way or
 * by its median, so that a single odd value never changes how it is read.
 */
export const holdsForMost = <T>(values: T[], test: (value: T) => unknown): boolean =>
  values.length > 0 && 2 * values.filter(test).length >= values.length;

export const numberIn = (cell: ListCell | undefined): number =>
  parseFloat(String(cell).replace(',', '.'));

/** Returns true for a figure, and also for `40x80`, `-20...+50` or `1:30`. */
export const startsWithFigure = (cell: ListCell): boolean =>
  isFigure(cell) || /^[-+−~<>≤ ]*\d/.test(String(cell));

export function lacksUnit(cell: ListCell): boolean {
  const number = parseLeadingNumber(String(cell), 'en');
  return number !== undefined && !number.fraction && /^°?$/.test(number.rest);
}

/** Returns the unit that most cells name. A unit of one letter proves nothing: "5 C" may be a name. */
export function commonUnitIn(values: ListCell[]): string | undefined {
  const units = values.map((cell) => parseLeadingNumber(String(cell), 'en')?.rest ?? '');
  const kinds = units.map((unit) => (unit.length > 1 ? kindOfUnit(unit) : undefined));
  const kind = [...new Set(kinds)].find(
    (each) => each && 2 * kinds.filter((other) => other === each).length > kinds.length,
  );
  return kind && units[kinds.indexOf(kind)];
}

/** Estimates a cell's metric value, well enough to judge what its column holds. */
export function estimateFigure(cell: ListCell | undefined, kind: Unit, unit = ''): number {
  const isGrouped = kind === 'rpm' && typeof cell === 'string';
  const text = String(cell).replace(/(?<=\d)[.,](?=\d{3}\b)/, isGrouped ? '' : '.');
  const { value = NaN, rest } = parseLeadingNumber(text, 'en') ?? {};
  const word = rest || parseLeadingNumber(`1 ${unit}`, 'en')?.rest;
  return (word ? fromUnitWord(value, word, kind) : undefined) ?? value;
}

/** Returns the median of a column's figures in a metric unit, or NaN if it has none. */
export function medianFigure(values: ListCell[], kind: Unit, unit?: string): number {
  const figures = values.map((cell) => estimateFigure(cell, kind, unit)).filter(Number.isFinite);
  return figures.sort((a, b) => a - b)[Math.floor((figures.length - 1) / 2)] ?? NaN;
}
