import { parseLeadingNumber } from '../../../units/parse-number.ts';
import { fromUnitWord } from '../../../units/unit-words.ts';
import { MM_PER_INCH, UNITS, type Unit } from '../../../units/units.ts';
import { inputOfRole, isUnitOf, unitOfRole } from '../inputs.ts';
import type { ListCell, ListColumn, ListRow } from '../model.ts';
import { holdsForMost, lacksUnit, numberIn, valuesIn } from './values.ts';

const INCH_UNIT =
  /hp\b|horse|lb|oz|pound|kip|^°? ?f$|℉|^in\b|inch|zoll|pouce|pulg|poll|["″]|mils?\b/i;
/** Matches a unit other than the default one, as in "All torques in kNm". */
const UNIT_IN_TITLE =
  /(?<![\d\s]\s|\d)\b(?:[km]Nm|daNm|Ncm|kgf?.?c?m|lb.?(?:ft|in)|(?:ft|in).?lbs?|inch(?:es)?|zoll|pouces|pulgadas|pollici|hp)\b|°F/gi;
/** Matches a frame such as `326T`, whose motor is rated in horsepower. Steppers have none. */
const NEMA_FRAME = /\b\d{3} ?T/i;
/** Where inch lists use two units for a quantity, this is the one that gives the greater load. */
const USUAL_INCH_UNITS: Partial<Record<Unit, string>> = {
  Nm: 'lb-ft',
  kW: 'hp',
  mm: 'in',
  degC: '°F',
  kgm2: 'lb-ft²',
};
/** A figure above these limits cannot be in inches. */
const MAX_INCHES = { shaft: 12, length: 40 };
/** A temperature from this value up could be a room in °F or an oven in °C. */
const MIN_FAHRENHEIT = 50;

export const isInchUnit = (unit = ''): boolean => INCH_UNIT.test(unit);

const isNearSixteenth = (value: number): boolean =>
  Math.abs(value * 16 - Math.round(value * 16)) < 0.13;
const isShaft = ({ name }: ListColumn): boolean => ['d1', 'd2'].includes(inputOfRole(name));

/**
 * Returns true if a shaft without a unit is probably in inches. `2.875` is not a metric shaft, but
 * `6.35` is a quarter inch in millimetres.
 */
function looksLikeInches(value: number, inchList: boolean): boolean {
  if (value > MAX_INCHES.shaft || value <= 0) return false;
  if (value < 3) return true;
  const isInchInMillimetres = Math.abs((((value / MM_PER_INCH) * 16 + 0.5) % 1) - 0.5) < 0.02;
  return !isInchInMillimetres && (inchList || (isNearSixteenth(value) && value % 0.5 !== 0));
}

/** Returns the unit that most cells name, if it is not the default one and some cells name none. */
function findSharedUnit(kind: Unit, values: ListCell[]): string | undefined {
  if (kind === 'mm' || !values.some(lacksUnit)) return undefined;
  const others = values.flatMap((cell) => {
    const rest = parseLeadingNumber(String(cell), 'en')?.rest;
    const isOther = rest && (fromUnitWord(1, rest, kind) ?? 1) !== 1;
    return isOther ? String(cell).replace(/^[-+\d.,' ]+/, '') : [];
  });
  return 2 * others.length > values.length ? others[0] : undefined;
}

function listWrittenUnits(columns: ListColumn[], rows: ListRow[]): string[] {
  return columns.flatMap((column, at) => {
    const kind = unitOfRole(column.name);
    if (!kind || !UNITS[kind].inch) return [];
    if (column.unit) return column.unit;
    const values = valuesIn(rows, at).map(String);
    const inInches = values.filter(
      (cell) => isInchUnit(cell.replace(/^[\d.,/ -]+/, '')) || /\d\/\d/.test(cell),
    );
    // One cell in inches is a marked exception. If most cells are in inches, so is the list.
    return 2 * inInches.length > values.length && (values.length > 1 || kind !== 'mm') ? 'in' : [];
  });
}

/**
 * Figures without a unit are taken as metric. Where the list's title, its other columns or the
 * figures themselves point to another unit, that unit is proposed.
 */
export function askForUnits(
  columns: ListColumn[],
  rows: ListRow[],
  titles: ListRow[],
): ListColumn[] {
  const unitCells = columns.flatMap(({ name }, at) => (name === 'unit' ? valuesIn(rows, at) : []));
  const unitWords = [...new Set(unitCells.map(String))];
  const titleUnits = [...titles, ...rows.filter(({ cells }) => !cells.some(lacksUnit))].flatMap(
    ({ cells }) => String(cells.find(String)).match(UNIT_IN_TITLE) ?? [],
  );
  const openKindOf = ({ name, unit }: ListColumn): Unit | undefined => {
    const kind = unitOfRole(name);
    const isOpen = kind && UNITS[kind].inch && !unit;
    return isOpen && !unitWords.some((word) => isUnitOf(word, kind)) ? kind : undefined;
  };
  const mostFigures = (at: number, test: (value: number) => boolean): boolean =>
    holdsForMost(valuesIn(rows, at).filter(lacksUnit).map(numberIn), test);

  const writtenUnits = listWrittenUnits(columns, rows);
  const hasNemaFrames = columns.some(
    ({ name }, at) =>
      name === 'frame' && holdsForMost(valuesIn(rows, at), (cell) => NEMA_FRAME.test(String(cell))),
  );
  const inchList = hasNemaFrames || writtenUnits.some(isInchUnit);
  const inchShafts = columns.map(
    (column, at) =>
      isShaft(column) &&
      !!openKindOf(column) &&
      mostFigures(at, (value) => looksLikeInches(value, inchList)),
  );
  const allInch = (inchList || inchShafts.includes(true)) && writtenUnits.every(isInchUnit);

  return columns.map((column, at): ListColumn => {
    const kind = openKindOf(column);
    if (!kind) return column;
    const withUnit = (topic: 'inches' | 'mixed' | 'unit', unit?: string): ListColumn => ({
      ...column,
      unit,
      question: column.question ?? { key: `import.ask.${topic}` },
    });
    if (inchShafts[at]) return withUnit('inches', 'in');
    const shared = findSharedUnit(kind, valuesIn(rows, at));
    if (shared) return withUnit('mixed', shared);
    const stated = titleUnits.find((word) => isUnitOf(word, kind));
    if (stated) return withUnit('unit', stated);
    const mayBeInch = (value: number): boolean =>
      kind === 'mm' ? value <= MAX_INCHES.length : kind !== 'degC' || value >= MIN_FAHRENHEIT;
    return allInch && !isShaft(column) && mostFigures(at, mayBeInch)
      ? withUnit('unit', USUAL_INCH_UNITS[kind])
      : column;
  });
}
