import type { Language } from '../i18n/languages.ts';
import { toSystem, UNITS, type Unit, type UnitSystem } from './units.ts';

export interface Locale {
  language: Language;
  system: UnitSystem;
}

/** How a quantity is shown, apart from its value. */
export interface Notation {
  unit: Unit;
  /** `down` for a capacity or an upper limit, `up` for a lower limit. Otherwise to the nearest. */
  round?: 'down' | 'up';
  /** The metric figure is shown in multiples of this power of ten. */
  scale?: number;
  /** A nominal size, which stays metric in inch units. */
  metricOnly?: boolean;
  /** A fixed count of decimals for the metric figure, which is then rounded to the nearest. */
  decimals?: number;
}

export interface Quantity extends Notation {
  value: number;
}

/** Spelled out, as Node and browsers disagree on the spaces that `Intl` puts into numbers. */
export const SEPARATORS: Record<Language, { decimal: string; group: string }> = {
  en: { decimal: '.', group: ',' },
  de: { decimal: ',', group: '.' },
  fr: { decimal: ',', group: '\u202f' },
  es: { decimal: ',', group: '.' },
  it: { decimal: ',', group: '.' },
};

const RPM: Record<Language, string> = {
  en: 'rpm',
  de: '1/min',
  fr: 'tr/min',
  es: 'rpm',
  it: 'giri/min',
};

const SIGNIFICANT_DIGITS = 4;
const MOST_DECIMALS = 12;

const withoutNoise = (value: number): number => Number(value.toPrecision(12));

function decimalsFor(value: number, digits: number): number {
  const magnitude = value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)));
  return Math.min(MOST_DECIMALS, Math.max(0, digits - 1 - magnitude));
}

function write(value: number, decimals: number, language: Language, round?: 'down' | 'up'): string {
  if (!Number.isFinite(value)) return '–';
  const step = round === 'down' ? Math.floor : round === 'up' ? Math.ceil : Math.round;
  const rounded = step(withoutNoise(value * 10 ** decimals)) / 10 ** decimals;
  const [whole = '', fraction] = Math.abs(rounded).toFixed(decimals).split('.');
  const { decimal, group } = SEPARATORS[language];
  // Four digits stay together: "1.500" and "1,500" are misread across borders.
  const grouped = whole.length > 4 ? whole.replace(/\B(?=(\d{3})+$)/g, group) : whole;
  return (rounded < 0 ? '−' : '') + grouped + (fraction ? decimal + fraction : '');
}

function trimmed(
  value: number,
  decimals: number,
  language: Language,
  round?: 'down' | 'up',
): string {
  const text = write(value, decimals, language, round);
  return decimals > 0 ? text.replace(/[.,]?0+$/, '') : text;
}

/**
 * A number of up to seven significant digits, as every printed figure is, shows whole.
 * Any other is a computed one and shows four.
 */
export function formatNumber(value: number, language: Language, round?: 'down' | 'up'): string {
  const exact = Number(value.toPrecision(7)) === withoutNoise(value);
  return exact
    ? trimmed(value, decimalsFor(value, 7), language)
    : write(value, decimalsFor(value, SIGNIFICANT_DIGITS), language, round);
}

function inchUnit(notation: Notation, locale: Locale): string | undefined {
  if (locale.system === 'metric' || notation.metricOnly) return undefined;
  return UNITS[notation.unit].inch?.label;
}

/** The figure alone, for a table whose header carries the unit. */
export function formatValue(quantity: Quantity, locale: Locale): string {
  const { value, unit, round, scale = 0, decimals } = quantity;
  if (inchUnit(quantity, locale) === undefined) {
    const scaled = value / 10 ** scale;
    return decimals === undefined
      ? formatNumber(scaled, locale.language, round)
      : write(scaled, decimals, locale.language);
  }
  const inch = toSystem(value, unit, 'inch');
  const places =
    unit === 'mm'
      ? Math.max(decimalsFor(inch, 2), Math.min(3, decimalsFor(inch, 5)))
      : decimalsFor(inch, Math.abs(inch) < 1 ? 3 : SIGNIFICANT_DIGITS);
  return trimmed(inch, places, locale.language, round);
}

function superscript(power: number): string {
  return String(power).replace(/./g, (sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(sign)] ?? '⁻');
}

export function formatUnit(notation: Notation, locale: Locale): string {
  const metric = notation.unit === 'rpm' ? RPM[locale.language] : UNITS[notation.unit].label;
  const power = notation.scale ? `10${superscript(notation.scale)}\u00a0` : '';
  return inchUnit(notation, locale) ?? power + metric;
}

/** The figure and its unit, which never part at a line break. */
export function formatQuantity(quantity: Quantity, locale: Locale): string {
  const unit = formatUnit(quantity, locale);
  const joint =
    unit === '' || unit === '°' ? '' : unit.startsWith('10') ? '\u00a0×\u00a0' : '\u00a0';
  return formatValue(quantity, locale) + joint + unit;
}
