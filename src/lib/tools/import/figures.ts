import type { Message } from '../../i18n/translator.ts';
import {
  decimalMarks,
  isAmbiguous,
  looksLikeDate,
  type DecimalMark,
} from '../../tabular/numbers.ts';
import { parseLeadingNumber } from '../../units/parse-number.ts';
import { unitOfRole } from './inputs.ts';
import type { ListCell, CustomerList } from './model.ts';

/** Holds a cell's text rewritten to be unambiguous, or the reason why it is unreadable. */
export type FigureText = { text: string; echo?: Message } | { error: Message };

export type FigureReader = (
  cell: ListCell,
  column: number,
  isValid: (text: string) => boolean,
  /** This unit applies if the cell names none. */
  unit?: string,
) => FigureText;

const digitsOf = (cell: ListCell | undefined): string =>
  (typeof cell === 'string' && /[\d.,]*\d/.exec(cell)?.[0]) || '';

/**
 * Writes `1.438` so that its mark cannot be one of thousands. The zero goes in front, as the number
 * of decimals says how an inch figure was rounded.
 */
const asDecimal = (figure: string): string =>
  figure.replace(/^([1-9]\d{0,2})[.,](?=\d{3}$)/, '0$1.');

/**
 * Makes a function that decides what `1.450` or `1,450` means: by the user's decimal mark, the
 * field's limits, or the list's other figures.
 */
export function createFigureReader({ columns, rows, mark: given }: CustomerList): FigureReader {
  const digits = columns.map(({ name }, at) =>
    name !== 'quantity' && unitOfRole(name) === undefined
      ? []
      : [...new Set(rows.map(({ cells }) => digitsOf(cells[at])))],
  );
  const marks = decimalMarks(digits.flat());

  function decimalMark(figure: string, column: number): DecimalMark | undefined {
    const [only] = marks.size === 1 ? marks : [];
    if (!only) return undefined;
    return figure.includes(only) && isAmbiguous(figure, digits[column] ?? [], marks)
      ? undefined
      : only;
  }

  return (cell, column, isValid, unit = '') => {
    const text = typeof cell === 'number' ? asDecimal(String(cell)) : cell;
    if (looksLikeDate(text)) return { error: { key: 'import.row.date', params: { text } } };
    const number = parseLeadingNumber(text, 'en');
    const withUnit = (figure: string): string =>
      unit && /^°?$/.test(number?.rest ?? '-')
        ? `${figure.replace(/(?<=[\d¼-¾⅐-⅞])[^\d¼-¾⅐-⅞]+$/, '')} ${unit}`
        : figure;
    if (typeof cell === 'number' || !number?.mark) return { text: withUnit(text) };

    const figure = digitsOf(text);
    const readings = {
      decimal: withUnit(text.replace(figure, asDecimal(figure))),
      thousands: withUnit(text.replace(figure, figure.replace(/[.,]/, ''))),
    };
    const [decimal, thousands] = [isValid(readings.decimal), isValid(readings.thousands)];
    const mark = given ?? (decimal === thousands ? decimalMark(figure, column) : undefined);
    if (!mark && decimal && thousands)
      return { error: { key: 'import.row.ambiguous', params: { text } } };
    const taken = (mark ? figure.includes(mark) : decimal) ? 'decimal' : 'thousands';
    const echo: Message = { key: `import.row.${taken}`, params: { text } };
    return { text: readings[taken], echo: given ? undefined : echo };
  };
}
