import type { Message } from '../i18n/translator.ts';
import { formatUnit, type Locale } from './format.ts';
import { parseLeadingNumber, withoutFit, type LeadingNumber } from './parse-number.ts';
import { readInchShaft, withImpliedInches, type InchShaftReading } from './rounded-inches.ts';
import { fromUnitWord, isInchWord, isUnitWord, takesFractions } from './unit-words.ts';
import { dropFloatError, fromSystem, type Unit } from './units.ts';

/** Describes what a field accepts. Limits are metric, and default to `PLAUSIBLE_RANGES`. */
export interface QuantitySpec {
  unit: Unit;
  /** Zero is accepted only if `min` is zero or less. */
  min?: number;
  max?: number;
  integer?: boolean;
  /** If true, a number without a unit is metric even when inch units are chosen. */
  metricOnly?: boolean;
  /** True for the nominal size of a shaft or bore, whose decimal inches may have been rounded. */
  isShaft?: boolean;
}

/** Holds the result of reading typed text. Blank text gives an empty object. */
export interface ParsedQuantity extends Pick<InchShaftReading, 'caution' | 'candidates'> {
  /** The value is metric. If it is out of range, `error` is set too. */
  value?: number;
  error?: Message;
  /** This message tells the user how the text was understood, where that could surprise them. */
  echo?: Message;
}

/** These ranges reach far beyond any coupling, so that only typing mistakes are refused. */
const PLAUSIBLE_RANGES: Partial<Record<Unit, [min: number, max: number]>> = {
  '': [0.001, 1000],
  mm: [0.001, 100_000],
  Nm: [0.0001, 1e8],
  kW: [0.0001, 1e6],
  kgm2: [1e-10, 1e7],
  degC: [-273, 1000],
  deg: [0, 90],
  rpm: [0.01, 500_000],
  '1/h': [0, 100_000],
};

/** Values in links and files are written in this locale: metric, with a decimal point. */
export const NEUTRAL: Locale = { language: 'en', system: 'metric' };

const INCH_DENOMINATORS = [2, 4, 8, 16, 32, 64];

/**
 * Returns true if what looks like a fraction is really two figures, such as `37/55` or the size
 * `24/32`. Only inches and horsepower come in fractions.
 */
function isTwoFigures({ fraction, rest }: LeadingNumber, unit: Unit, locale: Locale): boolean {
  if (!fraction) return false;
  if (rest && !takesFractions(rest)) return true;
  const { numerator, denominator } = fraction;
  if (unit === 'mm')
    return !INCH_DENOMINATORS.includes(denominator) || (!rest && numerator % 2 === 0);
  const horsepower = unit === 'kW' && (rest !== '' || locale.system === 'inch');
  return (
    !horsepower ||
    !(numerator === 1 || (numerator === 3 && (denominator === 4 || denominator === 8)))
  );
}

function toMetric(
  number: LeadingNumber,
  expected: QuantitySpec,
  locale: Locale,
): number | undefined {
  const { value, rest, fraction } = number;
  const { unit, metricOnly } = expected;
  if (rest && !(rest === '°' && unit === 'degC')) return fromUnitWord(value, rest, unit);
  // A fraction such as 5/16 is always in inch units.
  if (fraction) return fromSystem(value, unit, 'inch');
  return fromSystem(value, unit, metricOnly ? 'metric' : locale.system);
}

function rangeError(value: number, expected: QuantitySpec): Message | undefined {
  const { unit, metricOnly } = expected;
  const [least, most] = PLAUSIBLE_RANGES[unit] ?? [1e-6, 1e9];
  const { min = least, max = most } = expected;
  if (value < 0 && min >= 0) return { key: 'calculator.error.negative' };
  if (value === 0 && min > 0) return { key: 'calculator.error.zero' };
  if (value < min) {
    const limit = { value: min, unit, metricOnly, round: 'up' } as const;
    return { key: 'calculator.error.small', params: { limit } };
  }
  if (value > max) {
    const limit = { value: max, unit, metricOnly, round: 'down' } as const;
    return { key: 'calculator.error.large', params: { limit } };
  }
  if (expected.integer && !Number.isInteger(value)) return { key: 'calculator.error.whole' };
  return undefined;
}

function unreadableError(
  word: string | undefined,
  expected: QuantitySpec,
  locale: Locale,
): Message {
  if (!word || (/^[\d.,/^+-]|[ /.]\d/.test(word) && !isUnitWord(word)))
    return { key: 'calculator.error.number' };
  const unit = formatUnit(expected, locale);
  if (!unit) return { key: 'calculator.error.noUnit' };
  return { key: `calculator.error.${isUnitWord(word) ? 'kind' : 'unit'}`, params: { unit } };
}

function isInchShaftFigure(
  { rest }: LeadingNumber,
  { isShaft, metricOnly }: QuantitySpec,
  { system }: Locale,
): boolean {
  return Boolean(isShaft) && (rest ? isInchWord(rest) : system === 'inch' && !metricOnly);
}

function readNumber(
  text: string,
  expected: QuantitySpec,
  locale: Locale,
): LeadingNumber | undefined {
  const written = expected.isShaft ? withImpliedInches(text, locale.system) : text;
  const bare = expected.unit === 'mm' ? withoutFit(written) : written;
  const number = parseLeadingNumber(bare, locale.language);
  // No shaft measures a thousand inches, so the mark in `1.438` and `1,438` is a decimal one.
  return number?.mark === 'thousands' && isInchShaftFigure(number, expected, locale)
    ? parseLeadingNumber(bare.replace(/(?<=\d),/, '.'), 'en')
    : number;
}

/** Reads what a person typed: `0,0058`, `5.8e-3`, `58 kgcm²`, `1 1/8"`, `38k6`, `80 lb-ft`, `104 °F`. */
export function parseQuantity(
  text: string,
  expected: QuantitySpec,
  locale: Locale,
): ParsedQuantity {
  if (text.trim() === '') return {};
  const number = readNumber(text, expected, locale);
  if (number && isTwoFigures(number, expected.unit, locale))
    return { error: { key: 'calculator.error.number' } };
  const exact = number && toMetric(number, expected, locale);
  if (!number || exact === undefined)
    return { error: unreadableError(number?.rest, expected, locale) };
  // 104 °F must be exactly 40 °C to get the temperature factor for 40 °C.
  const value = dropFloatError(exact);
  const error = rangeError(value, expected);
  if (!Number.isFinite(value)) return { error };

  const { unit, metricOnly } = expected;
  const asShown = fromSystem(number.value, unit, metricOnly ? 'metric' : locale.system);
  const echoKind = number.mark ?? (number.fraction || exact !== asShown ? 'as' : undefined);
  const echo: Message | undefined = echoKind && {
    key: `calculator.read.${echoKind}`,
    params: { value: { value, unit, metricOnly } },
  };
  const { decimals } = number;
  if (error || decimals === undefined || !isInchShaftFigure(number, expected, locale))
    return { value, error, echo };
  const shaft = readInchShaft(number.value, decimals);
  return shaft.error || shaft.caution ? shaft : { echo, ...shaft };
}
