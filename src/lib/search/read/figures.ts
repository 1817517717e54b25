import type { MotorFrame } from '../../engineering/coupling/data.ts';
import { INPUTS, listInputsWith, type InputWith } from '../../engineering/coupling/drive.ts';
import { findFrame } from '../../engineering/coupling/frame-name.ts';
import type { Message } from '../../i18n/translator.ts';
import type { Locale, Quantity } from '../../units/format.ts';
import { parseQuantity, type ParsedQuantity } from '../../units/parse.ts';
import type { NominalShaft } from '../../units/rounded-inches.ts';
import type { Unit } from '../../units/units.ts';
import type { WordData } from '../model.ts';
import { labelFigures, type LabelledFigure } from './labels.ts';
import { tokenize } from './tokens.ts';

/**
 * Matches a motor frame: a number with its standard or its letters. A number alone needs the word
 * "frame" beside it.
 */
const FRAME =
  /\b(?:(?:NEMA|IEC)[ -]?\d{2,3}(?:[a-z]{1,3}\d?| (?:[SML]|T[CS]{0,2}))?|\d{2,3}(?:[SML][A-D]?\d?|T[CS]{0,2}|C| (?:[SML]|T[CS]{0,2})))\b(?!\/)/gi;

/** Finds the motor frame that a text names, and returns it with the rest of the text. */
function takeFrame(text: string, { selector }: WordData): { frame?: MotorFrame; rest: string } {
  for (const [written] of text.matchAll(FRAME)) {
    // In "80 L 114" the letter labels a length.
    const isLabel =
      / L$/i.test(written) &&
      /^ ?=?\d+(?![\d.,]* ?(?:k?w|hp|cv|ps|rpm|pol))/i.test(text.split(written)[1] ?? '');
    const frame = isLabel ? undefined : findFrame(written, selector.frames);
    if (frame) return { frame, rest: text.replace(written, ' ; ') };
  }
  return { rest: text };
}

/** The inputs have the names of the tools' parameters. */
export type SearchInput =
  InputWith<{ search: string }> | 'outerDiameter' | 'length' | 'hubLength' | 'hubDiameter';

/** Asks which of several shafts a rounded inch figure stands for. */
export interface ShaftQuestion {
  /** This is the figure as the query has it. */
  written: string;
  message: Message;
  candidates: NominalShaft[];
}

export interface QueryFigures {
  inputs: Partial<Record<SearchInput, Quantity>>;
  frame?: MotorFrame;
  /** These figures were not understood. They are kept as written. */
  unread: string[];
  /** These numbers have no unit and no label, so they may be sizes. */
  bareNumbers: string[];
  /** These say how shafts in decimal inches were read. */
  shaftRemarks: Message[];
  /** The shaft that this is about is not among the inputs. */
  question?: ShaftQuestion;
}

/** Returns the input that a figure with this unit stands for, unless a label says otherwise. */
function findInputByUnit(unit: Unit | undefined): SearchInput | undefined {
  return listInputsWith('search').find((name) => {
    const input = INPUTS[name];
    return input.kind === 'quantity' && input.search === 'unit' && input.unit === unit;
  });
}

/**
 * Beside a power or a torque, a number without a unit is a speed from this value up, because no
 * shaft is that thick.
 */
export const SLOWEST_BARE_SPEED = 500;

/** No bore exceeds this many mm, so a longer length is the distance between the shafts. */
const LARGEST_SHAFT = 500;

/**
 * A figure with three decimals that is below this may be a rounded inch size, but no metric one.
 */
const SMALLEST_METRIC_SHAFT = 3;

/** Returns true for a 32nd such as `1.125` or `1.438`, which is no metric shaft. */
function isInches(number: string): boolean {
  if (!/^[0-7]?\.\d{3,}$/.test(number)) return false;
  const miss = Math.abs(Number(number) - Math.round(Number(number) * 32) / 32);
  return miss === 0 || (Number(number) < SMALLEST_METRIC_SHAFT && miss < 0.00051);
}

/** Writes a length with its own unit, or else with that of another length in the query. */
function writeLength({ number, unitWord, partner }: LabelledFigure, lengthUnit: string): string {
  if (!unitWord && isInches(number)) return `0${number} in`;
  return `${number} ${unitWord ?? partner?.unitWord ?? lengthUnit}`;
}

/** Reads a number without a unit. */
function readBareNumber(
  figure: LabelledFigure,
  unit: Unit,
  lengthUnit: string,
  locale: Locale,
): number | undefined {
  const text = unit === 'mm' ? writeLength(figure, lengthUnit) : figure.number;
  const { value, error } = parseQuantity(text, { unit }, locale);
  return error ? undefined : value;
}

/** Reads a length again as a shaft, whose decimal inches may have been rounded. */
function readShaft(figure: LabelledFigure, lengthUnit: string, locale: Locale): ParsedQuantity {
  if (!/[.,]\d/.test(figure.number)) return {};
  return parseQuantity(writeLength(figure, lengthUnit), { unit: 'mm', isShaft: true }, locale);
}

function inferUnit(
  { unit, roles, number, partner }: LabelledFigure,
  all: LabelledFigure[],
): Unit | undefined {
  if (unit) return unit === 'other' ? undefined : unit;
  if (roles.includes('torque') || roles.includes('peak')) return 'Nm';
  if (roles.includes('speed')) return 'rpm';
  if (roles.includes('power')) return 'kW';
  if (roles.some((role) => role !== 'frame' && role !== 'most')) return 'mm';
  if (parseFloat(number) >= SLOWEST_BARE_SPEED)
    return all.some((each) => each.unit === 'kW' || each.unit === 'Nm') ? 'rpm' : undefined;
  if (all.some((each) => each.roles.includes('outer'))) return 'mm';
  return partner &&
    (partner.unit ?? 'mm') === 'mm' &&
    parseFloat(partner.number) < SLOWEST_BARE_SPEED
    ? 'mm'
    : undefined;
}

function classifyLength({ roles }: LabelledFigure, all: LabelledFigure[]): SearchInput {
  const has = (role: (typeof roles)[number]): boolean => roles.includes(role);
  if (has('distance')) return 'dbse';
  if (has('bore')) return 'd1';
  if (has('length')) return has('hub') ? 'hubLength' : has('most') ? 'maxLength' : 'length';
  if (has('hub') && has('diameter')) return 'hubDiameter';
  // A plain diameter is the shaft's, unless a length or a bore is given beside it.
  const isOuter =
    has('outer') ||
    (has('diameter') &&
      (has('most') ||
        all.some((each) => each.roles.includes('length') || each.roles.includes('bore'))));
  if (!isOuter) return 'd1';
  return has('most') ? 'maxDiameter' : 'outerDiameter';
}

/** Reads the figures in a query, and decides which input of the tools each one is. */
export function readQueryFigures(query: string, data: WordData, locale: Locale): QueryFigures {
  const named = takeFrame(query, data);
  const all = labelFigures(tokenize(named.rest, locale), data);
  const figures: QueryFigures = {
    inputs: {},
    frame: named.frame,
    unread: [],
    bareNumbers: [],
    shaftRemarks: [],
  };
  // Lengths without a unit share that of one that has it. The form `D20 L25` is always metric.
  const lengthUnit =
    all.find(({ unit }) => unit === 'mm')?.unitWord ?? (/\bD\d/.test(query) ? 'mm' : '');

  for (const figure of all) {
    const { text, number, roles, partner, isJoinedPair } = figure;
    if (!figure.unit && roles.every((role) => role === 'frame')) figures.bareNumbers.push(number);
    const frame =
      !figure.unit && roles.includes('frame') && findFrame(number, data.selector.frames);
    if (frame && !figures.frame) {
      figures.frame = frame;
      continue;
    }
    const unit = inferUnit(figure, all);
    const value =
      figure.value ?? (unit ? readBareNumber(figure, unit, lengthUnit, locale) : undefined);
    let input = unit === 'mm' ? classifyLength(figure, all) : findInputByUnit(unit);
    if (input === 'torque' && roles.includes('peak')) input = 'peak';
    // A second outer dimension is the length if it is called "outer" or "overall", and otherwise a
    // bore.
    if (input === 'outerDiameter' && figures.inputs.outerDiameter)
      input = roles.includes('outer') ? 'length' : 'd1';
    // No bore is wider than its part.
    if (
      input === 'd1' &&
      roles.length === 0 &&
      Number(value) > Number(figures.inputs.outerDiameter?.value)
    )
      input = 'length';
    if (input === 'd1' && Number(value) > LARGEST_SHAFT) input = 'dbse';
    if (input === 'd1' && figures.inputs.d1) input = 'd2';
    // "37/55 kW" gives two powers, so neither is used.
    const isOneOfTwo = isJoinedPair && unit !== 'mm' && !partner?.unit;
    if (!input || !unit || value === undefined || isOneOfTwo || figures.inputs[input]) {
      figures.unread.push(text);
      continue;
    }
    const shaft = input === 'd1' || input === 'd2' ? readShaft(figure, lengthUnit, locale) : {};
    if (shaft.candidates && shaft.error) {
      figures.question ??= { written: text, message: shaft.error, candidates: shaft.candidates };
      figures.unread.push(text);
      continue;
    }
    const remark = shaft.caution ?? shaft.echo;
    if (remark && (shaft.caution || remark.key === 'calculator.read.rounded'))
      figures.shaftRemarks.push(remark);
    figures.inputs[input] = { value: shaft.value ?? value, unit };
  }
  return figures;
}
