/**
 * This file proposes a reading for a column whose heading leaves doubt. Users accept all proposals
 * at once, so a figure that may add to the load is proposed as a load, and others are left out.
 */
import type { MessageKey } from '../../../i18n/english.ts';
import { MM_PER_INCH } from '../../../units/units.ts';
import { MEASURED_MEANINGS } from '../headings/read.ts';
import { kindOfUnit } from '../inputs.ts';
import type { ListCell } from '../model.ts';
import type { ColumnFacts, ColumnReading } from './facts.ts';
import { holdsForMost, medianFigure, startsWithFigure } from './values.ts';

type Topic =
  Extract<MessageKey, `import.ask.${string}`> extends `import.ask.${infer T}` ? T : never;

/** Proposes to read a column in this role. Without a role, the proposal is to ignore it. */
export const propose = (topic: Topic, name?: string): ColumnReading => ({
  name,
  question: { key: `import.ask.${topic}` },
});

/** No figure in these units bears on a coupling. */
const HARMLESS_UNIT =
  /[[(] ?(?:[km]?V|V ?[ad]c|m?A|A ?rms|kVA|m?Ω|ohms?|mH|kg|g|t|lbs?|dB ?\(?A?|bar|psi|m[³3]\/h|l\/(?:s|min)|gpm) ?[\])]/i;

/** Shafts measure this many mm for each cube root of their torque in Nm, from gear units to motors. */
const SHAFT_PER_TORQUE = { least: 4, most: 13 };
/** The smallest motors have shafts that are thicker by up to this many mm. */
const SMALL_SHAFT_ALLOWANCE = 5;
/** A motor's peak is at most this many times its rated torque. */
const MAX_PEAK_RATIO = 6;
/** A motor seldom starts with less than this many times its rated torque. */
const USUAL_START_RATIO = 1.5;

const DRIVEN_SIDE = ['load', 'driven', 'machine', 'pump', 'two'];
const MOTOR_SIDE = ['motor', 'engine', 'drive', 'driver', 'one'];

/** Returns true if a column's figures are as large as a shaft for the list's torque would be. */
export function fitsAsShaft({ values, unit, torques }: ColumnFacts): boolean {
  const figure = medianFigure(values, 'mm', unit);
  const diameters = unit || Number.isInteger(figure) ? [figure] : [figure, figure * MM_PER_INCH];
  const { least, most } = SHAFT_PER_TORQUE;
  return torques()
    .map(Math.cbrt)
    .some((root) =>
      diameters.some((each) => each >= least * root && each <= most * root + SMALL_SHAFT_ALLOWANCE),
    );
}

/** Proposes a reading for a diameter, which may be a shaft's, a housing's or an impeller's. */
export function proposeDiameter(facts: ColumnFacts): ColumnReading {
  const { says, has, beside } = facts;
  const isDriven = says(...DRIVEN_SIDE);
  // "Ø pump" is a shaft beside "Ø motor". On its own it may be an impeller or a nozzle.
  const hasTwin = beside('d1').some(({ question }) => question);
  const isLikely =
    says('shaft') || (fitsAsShaft(facts) && !says('?', 'outer') && (!isDriven || hasTwin));
  const side = isDriven || has('d1', 'shaft', 'outputShaft') || says('?') ? 'd2' : 'd1';
  const name = says(...MOTOR_SIDE) ? 'd1' : side;
  return propose('diameter', isLikely && !has(name) && !says('length', 'key') ? name : undefined);
}

/**
 * Proposes to read a peak without a unit as a multiple of the rated torque, or as a percentage of
 * it, if its figures look so and are too low for a peak in Nm.
 */
export function proposePeakRatio(facts: ColumnFacts): ColumnReading | undefined {
  const { heading, unit, values, torques, says, has } = facts;
  const asPercentage = { ...propose('peakRatio', 'peakRatio'), unit: '%' };
  if (heading.includes('%')) return asPercentage;
  const [figure, [torque = 0]] = [medianFigure(values, ''), torques()];
  const leastPeak = says('start') && !has('torque') ? USUAL_START_RATIO * torque : torque;
  if (unit || has('unit') || !(figure < leastPeak)) return undefined;
  if (figure >= 1 && figure <= MAX_PEAK_RATIO) return propose('peakRatio', 'peakRatio');
  return figure >= 100 && figure <= 100 * MAX_PEAK_RATIO ? asPercentage : undefined;
}

function proposeTorque(facts: ColumnFacts): ColumnReading {
  const { says, torques, heading } = facts;
  const isPeak = says('peak', 'max', 'start', 'stall');
  const asRatio = isPeak && proposePeakRatio(facts);
  if (asRatio) return asRatio;
  if (heading.includes('%') || says('factor', 'ratio', 'stiffness', 'min', 'inertia'))
    return propose('unknown');
  if (says('brake')) return propose('load', 'loadPeak');
  if (!isPeak) return propose('load', 'torque');
  return propose('load', says(...MOTOR_SIDE) || torques().length === 0 ? 'peak' : 'loadPeak');
}

function proposeSpeed({ says, has, unit, values }: ColumnFacts): ColumnReading {
  if (!unit && !(medianFigure(values, 'rpm') >= 10)) return propose('unknown');
  if (says('max', 'peak')) return propose('topSpeed', 'topSpeed');
  if (!has('speed')) return propose('unknown', 'speed');
  // A second speed may be that of the driven machine.
  return says('?') && !says(...MOTOR_SIDE, 'min', 'free', 'load')
    ? propose('side', 'outputSpeed')
    : propose('unknown');
}

function proposeTemperature({ says, has }: ColumnFacts): ColumnReading {
  const isOfAir = says('ambient', 'min', 'code') || !has('temp');
  const isOfPart = says('inside', 'other', 'motor', 'type') && !says('ambient');
  return propose('temperature', isOfAir && !isOfPart ? 'temp' : undefined);
}

/** Reads a column of words that is not understood as remarks, which may also name the drive. */
export const UNKNOWN_TEXT: ColumnReading = { name: 'note', namesDrive: true };

/** Returns true for words, and false for a code such as `AX_01` or `B`. */
const isWords = (cell: ListCell): boolean => /^\D{2,}$|\p{L}{3}.* | .*\p{L}{3}/u.test(String(cell));

/** Decides on a column whose heading is not understood, or whose values do not fit it. */
export function proposeReading(facts: ColumnFacts): ColumnReading {
  const { heading, unit, values, says } = facts;
  if (HARMLESS_UNIT.test(heading) && !says(...MEASURED_MEANINGS)) return {};
  if (!holdsForMost(values, startsWithFigure))
    return holdsForMost(values, isWords) ? UNKNOWN_TEXT : propose('unknown');
  const kind = kindOfUnit(unit ?? '');
  const isUnitless = !unit && !/[[(].*\/.*[\])]|%/.test(heading);
  if (kind === 'Nm' || (!kind && says('torque'))) return proposeTorque(facts);
  if (kind === 'kW' || (isUnitless && says('power') && !says('factor', 'other')))
    return propose('load', 'power');
  if (kind === 'rpm' || (isUnitless && says('speed'))) return proposeSpeed(facts);
  if (kind === 'degC' || (isUnitless && says('temperature'))) return proposeTemperature(facts);
  if (kind === '1/h' || (isUnitless && says('starts'))) return propose('unknown', 'starts');
  if (isUnitless && says('ratio')) return propose('side', 'ratio');
  if ((kind === 'mm' || isUnitless) && says('shaft', 'diameter') && !says('distance'))
    return proposeDiameter(facts);
  return propose('unknown');
}
