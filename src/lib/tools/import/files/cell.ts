import type { CellObject } from '@e965/xlsx';
import { cleanCell } from '../../../tabular/grid.ts';
import { writeUnambiguously } from '../../../tabular/numbers.ts';
import { isInchWord } from '../../../units/unit-words.ts';
import type { ListCell } from '../model.ts';

const FRACTION = /^ *(?:(\d+) +)?(\d+)\/(\d+)/;
/** Matches a number format that shows thousands, or that changes the unit with the value's size. */
const RESCALING_FORMAT = /[0#?],+(?![0#?,])|\[[<>=]/;

/**
 * Returns a number with the unit that its format adds: `12` shown as `12.0 kNm` is 12 kNm. The
 * number is never rounded.
 */
function withFormatUnit(value: number, format: string, text = ''): ListCell {
  if (RESCALING_FORMAT.test(format.replace(/"[^"]*"|\\./g, '')) && text) return text.trim();
  const [fraction, whole = 0, above, below] = FRACTION.exec(text) ?? [];
  if (fraction && Number(whole) + Number(above) / Number(below) === value) return text.trim();
  const [, before = '', after = ''] =
    /^([^\d(−-]*)[(−-]?\d(?:[\d.,'\s]*\d)?(?:e[-+]?\d+|\/\d+|[.,](?!\S))?\)?(.*)$/is.exec(text) ??
    [];
  if (after.trim() === '%') return text;
  const literal = before || after ? after : (/^[^;]*?[0#][^;"]*"([^"]*)"/.exec(format)?.[1] ?? '');
  if (!/\p{L}|["°'⌀]/u.test(before + literal)) return value;
  // A further zero would change what a rounded inch figure stands for.
  const figure = isInchWord(literal.trim().toLowerCase()) ? value : writeUnambiguously(value);
  return `${before}${figure} ${literal.trim()}`.trim();
}

export function readWorkbookCell({
  t: type,
  v: value,
  w: text,
  z: format = '',
}: CellObject): ListCell {
  if (type === 'e') return text ?? '#ERROR';
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? '#DATE';
  // A spreadsheet shows at most fifteen digits.
  if (typeof value === 'number')
    return withFormatUnit(Number(value.toPrecision(15)), String(format), text);
  return cleanCell(String(value ?? '')).normalize('NFC');
}
