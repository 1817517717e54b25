import { readField, type FieldReading } from '../../forms/read.ts';
import type { QuantityField } from '../../forms/spec.ts';
import type { SelectorInputs } from '../select/index.ts';
import { isInchUnit } from './columns/inch-units.ts';
import { isFactorRole, readFactor } from './factors.ts';
import type { FigureReader } from './figures.ts';
import { addValue, holdOn, type RowFindings } from './findings.ts';
import { inputOfRole } from './inputs.ts';
import type { ListCell, ListColumn } from './model.ts';

export interface FigureCell {
  cell: ListCell;
  column: ListColumn;
  at: number;
  /** This unit applies if the cell names none. */
  unit?: string;
}

/** `19/32` could be an inch fraction, or two shafts in millimetres. */
const FRACTION_OR_PAIR = /^(?:9|\d\d) ?\/ ?(?:16|32|64)$/;
const DIAMETER_BY_LENGTH = /^[øØ⌀]? ?(\d+) ?[x×*] ?(\d+)(?: ?mm)?$/i;
/** A standard shaft end is at least this many diameters long. Figures that are closer may be two bores. */
const MIN_SHAFT_SLENDERNESS = 1.6;
const MIN_SHAFT_LENGTH = 20;
const RANGE =
  /^([-+−–]? ?\d+(?:[.,]\d+)?) ?(°? ?[CF]|°)? ?(?:\.{2,}|…|÷|~|to|bis|à|a|[-–]|\/(?= ?\+)|(?<=^[-−–].*)\/) ?([-+−]? ?\d+(?:[.,]\d+)?) ?(.*)$/i;

/** Splits a cell into its figures: both ends of a range of temperatures, or the 40 of `40x80`. */
function splitCell(cell: ListCell, input: string, isShaft?: boolean): ListCell[] {
  const [, low, lowUnit = '', high, unit = ''] =
    (input === 'temp' && RANGE.exec(String(cell))) || [];
  if (low && high) return [`${low} ${unit || lowUnit}`.trim(), `${high} ${unit}`.trim()];
  const [, diameter = '', length] = (isShaft && DIAMETER_BY_LENGTH.exec(String(cell))) || [];
  const shortest = Math.max(MIN_SHAFT_LENGTH, MIN_SHAFT_SLENDERNESS * Number(diameter));
  return [Number(length) >= shortest ? diameter : cell];
}

/** Reads a cell that holds a ratio, a number of poles or a mains frequency. */
function readFactorCell({ cell, column, unit }: FigureCell, found: RowFindings): void {
  const { name = '', heading: about } = column;
  const value = readFactor(name, String(cell), unit);
  if (value) addValue(found, name, { column, value });
  else {
    const input = name === 'mains' ? 'speed' : inputOfRole(name);
    found.errors.push({ key: 'calculator.error.number', about, input });
  }
}

/** Reads a cell of figures through its field of the selector, and adds the outcome to `found`. */
export function readFigureCell(
  source: FigureCell,
  field: QuantityField<SelectorInputs> | undefined,
  readFigure: FigureReader,
  found: RowFindings,
): void {
  const { cell, column, at, unit } = source;
  const { name = '', heading: about } = column;
  if (isFactorRole(name) || !field) return readFactorCell(source, found);
  const [input, text] = [inputOfRole(name), String(cell)];
  if (field.isShaft && !unit && FRACTION_OR_PAIR.test(text)) {
    const answers = [{ input, text: `${text} in` }];
    found.holds.push({ ...holdOn('question', 'import.row.pair', column, text), input, answers });
    return;
  }
  const isValid = (each: string): boolean => {
    const { error, candidates } = readField(field, { text: each });
    return !error || !!candidates;
  };
  const parts = splitCell(cell, input, field.isShaft && !isInchUnit(unit));
  if (field.isShaft && parts[0] !== cell)
    found.remarks.push({ key: 'import.row.byLength', params: { text }, about, input });
  for (const part of parts) {
    const figure = readFigure(part, at, isValid, unit);
    const reading: FieldReading = 'error' in figure ? figure : readField(field, figure);
    const { value, error, echo, caution, candidates } = reading;
    if (error && candidates) {
      const answers = candidates.map((shaft) => ({ input, text: shaft.text }));
      found.holds.push({
        ...error,
        kind: 'question',
        id: text,
        about,
        input,
        unless: input,
        answers,
      });
    } else if (error) found.errors.push({ ...error, about, input });
    else addValue(found, name, { column, value: Number(value) });
    const rounding = echo?.key === 'calculator.read.rounded' ? echo : caution;
    const said = rounding ?? ('echo' in figure && !error ? figure.echo : undefined);
    if (said) found.remarks.push({ ...said, about, input });
  }
}
