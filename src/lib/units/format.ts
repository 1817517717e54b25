import type { Language } from '../i18n/languages.ts';
import { dropFloatError, toSystem, UNITS, type Unit, type UnitSystem } from './units.ts';

export interface Locale {
  language: Language;
  system: UnitSystem;
  /**
   * A page that calculates lists the long figures that are printed or entered, as `longDigits`
   * writes them. It rounds all others, because a product such as 1.25 · 12.415 looks just as exact.
   */
  givenDigits?: string[];
}

/** Describes how a quantity is shown, apart from its value. */
export interface Notation {
  unit: Unit;
  /** A capacity or upper limit rounds `down`, a lower limit `up`, all else to the nearest. */
  round?: 'down' | 'up';
  /** The metric figure is shown in multiples of this power of ten. */
  scale?: number;
  /** This is true for a nominal size, which stays metric when inch units are chosen. */
  metricOnly?: boolean;
  /** The metric figure is rounded to the nearest with exactly this many decimals. */
  decimals?: number;
}

export interface Quantity extends Notation {
  value: number;
}

/** Separators are listed here because `Intl` puts different spaces in Node and browsers. */
export const SEPARATORS: Record<Language, { decimal: string; group: string }> = {
  en: { decimal: '.', group: ',' },
  de: { decimal: ',', group: '.' },
  fr: { decimal: ',', group: '\u202f' },
  es: { decimal: ',', group: '.' },
  it: { decimal: ',', group: '.' },
};

const RPM_LABELS: Record<Language, string> = {
  en: 'rpm',
  de: '1/min',
  fr: 'tr/min',
  es: 'rpm',
  it: 'giri/min',
};

const SIGNIFICANT_DIGITS = 4;
const FULL_DIGITS = 7;
const MAX_DECIMALS = 12;

function decimalsFor(value: number, digits: number): number {
  const magnitude = value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)));
  return Math.min(MAX_DECIMALS, Math.max(0, digits - 1 - magnitude));
}

function formatFixed(
  value: number,
  decimals: number,
  language: Language,
  round?: 'down' | 'up',
): string {
  if (!Number.isFinite(value)) return '–';
  const step = round === 'down' ? Math.floor : round === 'up' ? Math.ceil : Math.round;
  const rounded = step(dropFloatError(value * 10 ** decimals)) / 10 ** decimals;
  const [whole = '', fraction] = Math.abs(rounded).toFixed(decimals).split('.');
  const { decimal, group } = SEPARATORS[language];
  // Four digits stay together: "1.500" and "1,500" are misread across borders.
  const grouped = whole.length > 4 ? whole.replace(/\B(?=(\d{3})+$)/g, group) : whole;
  return (rounded < 0 ? '−' : '') + grouped + (fraction ? decimal + fraction : '');
}

function formatTrimmed(
  value: number,
  decimals: number,
  language: Language,
  round?: 'down' | 'up',
): string {
  const text = formatFixed(value, decimals, language, round);
  return decimals > 0 ? text.replace(/[.,]?0+$/, '') : text;
}

const hasAtMost = (digits: number, value: number): boolean =>
  Number(value.toPrecision(digits)) === dropFloatError(value);

/**
 * Returns the digits of a figure that shows differently in full and rounded: `28575` for 28.575.
 * They are the same at any power of ten, as tables print some figures in multiples of one.
 */
export function longDigits(value: number): string | undefined {
  const isLong = hasAtMost(FULL_DIGITS, value) && !hasAtMost(SIGNIFICANT_DIGITS, value);
  return isLong && !Number.isInteger(value)
    ? value.toExponential(FULL_DIGITS - 1).replace(/0*e.*|\D/g, '')
    : undefined;
}

const formatRounded = (value: number, language: Language, round?: 'down' | 'up'): string =>
  formatFixed(value, decimalsFor(value, SIGNIFICANT_DIGITS), language, round);

/**
 * Formats a number. One of up to seven significant digits is shown in full, which covers every
 * figure in the catalogue. Any other was computed, and is rounded to four digits.
 */
export function formatNumber(value: number, language: Language, round?: 'down' | 'up'): string {
  return hasAtMost(FULL_DIGITS, value)
    ? formatTrimmed(value, decimalsFor(value, FULL_DIGITS), language)
    : formatRounded(value, language, round);
}

/** True for a long figure that is neither printed nor entered, nor a nominal size. */
function isComputed({ value, metricOnly }: Quantity, { givenDigits }: Locale): boolean {
  const digits = givenDigits && !metricOnly ? longDigits(value) : undefined;
  return digits !== undefined && !givenDigits?.includes(digits);
}

function inchUnit(notation: Notation, locale: Locale): string | undefined {
  if (locale.system === 'metric' || notation.metricOnly) return undefined;
  return UNITS[notation.unit].inch?.label;
}

/** Formats the figure without its unit, for a table whose header carries the unit. */
export function formatValue(quantity: Quantity, locale: Locale): string {
  const { value, unit, round, scale = 0, decimals } = quantity;
  if (inchUnit(quantity, locale) === undefined) {
    const scaled = value / 10 ** scale;
    if (decimals !== undefined) return formatFixed(scaled, decimals, locale.language);
    const format = isComputed(quantity, locale) ? formatRounded : formatNumber;
    return format(scaled, locale.language, round);
  }
  const inch = toSystem(value, unit, 'inch');
  const places =
    unit === 'mm'
      ? Math.max(decimalsFor(inch, 2), Math.min(3, decimalsFor(inch, 5)))
      : decimalsFor(inch, Math.abs(inch) < 1 ? 3 : SIGNIFICANT_DIGITS);
  return formatTrimmed(inch, places, locale.language, round);
}

function superscript(power: number): string {
  return String(power).replace(/./g, (sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(sign)] ?? '⁻');
}

export function formatUnit(notation: Notation, locale: Locale): string {
  const metric = notation.unit === 'rpm' ? RPM_LABELS[locale.language] : UNITS[notation.unit].label;
  const power = notation.scale ? `10${superscript(notation.scale)}\u00a0` : '';
  return inchUnit(notation, locale) ?? power + metric;
}

/** Formats the figure and its unit, joined so that no line break comes between them. */
export function formatQuantity(quantity: Quantity, locale: Locale): string {
  const unit = formatUnit(quantity, locale);
  const separator =
    unit === '' || unit === '°' ? '' : unit.startsWith('10') ? '\u00a0×\u00a0' : '\u00a0';
  return formatValue(quantity, locale) + separator + unit;
}
