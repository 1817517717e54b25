import type { Language } from '../i18n/languages.ts';
import { SEPARATORS } from './format.ts';

export interface LeadingNumber {
  value: number;
  /** This is the text after the number, usually its unit. */
  rest: string;
  /** This is set if the number was written as a fraction. */
  fraction?: { numerator: number; denominator: number };
  /** A decimal number was written with this many decimals, trailing zeros included. */
  decimals?: number;
  /** This says how the ambiguous mark in `1,500` or `3.000` was read. */
  mark?: 'decimal' | 'thousands';
}

const FRACTION = /^(?:(\d+)(?: ?[-+] ?| ))?(\d+) ?\/ ?(\d+)(?![\d.,])/;
const DECIMAL =
  /^([1-9]\d{0,2}(?:[ ']\d{3})+(?!\d)(?:[.,]\d*)?|[\d.,]+)(?: ?(?:e|[x×*·] ?10\^)([-+]?\d+))?/;
const AMBIGUOUS = /^[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = /^([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;
const PLAIN = /^(?:\d+[.,]?\d*|[.,]\d+)$/;

/** Matches a prefix that does not change a figure: "about", "at most" or "diameter". */
const PREFIX =
  /^(?:(?:[~≈≤]|<=|ca\.?|circa|approx\.?|aprox\.?|env\.?|max\.?) ?)?(?:(?:[ø⌀∅φф]|dia(?:m|meter)?\.?) ?=? ?)?/;
const DIAMETER_SUFFIX = / ?(?:[ø⌀∅φф]|(?<![a-z])dia(?:m|meter)?\.?)$/;
const TOLERANCE_GRADE = '(?:js|[d-hjkmnprsu]) ?(?:[5-9]|1[01])';
/**
 * Matches a diameter with its fit, such as `38k6`, optionally followed by a length. A length is
 * accepted only after a fit, because `38x42` could also be two bores.
 */
const DIAMETER_WITH_FIT = new RegExp(
  `^(\\d+(?:[.,]\\d+)?) ?(?:mm)? ?\\(?${TOLERANCE_GRADE}(?: ?/ ?${TOLERANCE_GRADE})?\\)?(?: ?[x×] ?\\d+)?(?: ?mm)?$`,
);

/**
 * Converts text to lower case and replaces the typographic signs of word processors and phones with
 * plain ones. `MNm` stays distinct from `mNm`.
 */
export function normalizeTyped(text: string): string {
  return text
    .replace(/(?<![A-Za-z])M(?=W\b|N[ .·⋅*-]?m\b)/g, 'mega')
    .replace(/[¼-¾⅐-⅞]/g, ' $&')
    .replace(/(\d)([⁻⁰¹²³⁴-⁹])/g, '$1^$2')
    .replace(/[º˚]/g, '°')
    .replace(/[’′´]/g, "'")
    .replace(/[“”″]|''/g, '"')
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/[‐-—−]/g, '-')
    .replace(/⁄/g, '/')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

function readFraction(
  [all, whole, numerator, denominator]: string[],
  text: string,
): LeadingNumber | undefined {
  const fraction = { numerator: Number(numerator), denominator: Number(denominator) };
  // "11/8" is more often a slip for "1 1/8" than a fraction.
  if (fraction.numerator >= fraction.denominator) return undefined;
  const value = Number(whole ?? 0) + fraction.numerator / fraction.denominator;
  return { value, fraction, rest: text.slice(all?.length) };
}

function readDecimal(text: string, language: Language): LeadingNumber | undefined {
  const [all = '', spaced = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  const digits = spaced.replace(/[ ']/g, '');
  const sign = AMBIGUOUS.exec(digits)?.[1];
  const mark = sign ? (sign === SEPARATORS[language].decimal ? 'decimal' : 'thousands') : undefined;
  const [, whole, , decimals = ''] = (mark !== 'decimal' && GROUPED.exec(digits)) || [];
  if (!whole && !PLAIN.test(digits)) return undefined;
  const plain = whole ? `${whole.replace(/\D/g, '')}.${decimals}` : digits.replace(',', '.');
  return {
    value: Number(`${plain}e${exponent}`),
    decimals: (plain.split('.')[1] ?? '').length - Number(exponent),
    mark,
    rest: text.slice(all.length),
  };
}

/** Turns `38k6` or `Ø42 H7` into its nominal size in millimetres. Any other text stays as it is. */
export function withoutFit(typed: string): string {
  const [, size] = DIAMETER_WITH_FIT.exec(normalizeTyped(typed).replace(PREFIX, '')) ?? [];
  return size ? `${size} mm` : typed;
}

/**
 * Reads the number that a text starts with. The language matters only where a mark could be decimal
 * or a thousands separator.
 */
export function parseLeadingNumber(typed: string, language: Language): LeadingNumber | undefined {
  const bare = normalizeTyped(typed).replace(PREFIX, '').replace(DIAMETER_SUFFIX, '');
  const [, sign, text = ''] = /^([-+]?) ?(.*)$/.exec(bare) ?? [];
  const fraction = FRACTION.exec(text);
  const number = fraction ? readFraction(fraction, text) : readDecimal(text, language);
  if (!number) return undefined;
  const value = sign === '-' ? 0 - number.value : number.value;
  return { ...number, value, rest: number.rest.trim() };
}
