/**
 * This file proposes a reading for a column whose heading leaves doubt. Users accept all proposals
 * at once, so a figure that may add to the load is proposed as a load, and others are left out.
 */
import { MEASURED_MEANINGS } from '../headings/read.ts';
import { kindOfUnit } from '../inputs.ts';
import type { ListCell } from '../model.ts';
import { propose, type ColumnFacts, type ColumnReading } from './facts.ts';
import { MOTOR_SIDE, proposeDiameter } from './shafts.ts';
import { holdsForMost, medianFigure, startsWithFigure } from './values.ts';

/** No figure in these units bears on a coupling. */
const HARMLESS_UNIT =
  /[[(] ?(?:[km]?V|V ?[ad]c|m?A|A ?rms|kVA|m?Ω|ohms?|mH|kg|g|t|lbs?|dB ?\(?A?|bar|psi|m[³3]\/h|l\/(?:s|min)|gpm) ?[\])]/i;

/** A motor's peak is at most this many times its rated torque. */
const MAX_PEAK_RATIO = 6;
/** A motor seldom starts with less than this many times its rated torque. */
const USUAL_START_RATIO = 1.5;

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
  if (heading.includes('%') || says('factor', 'ratio', 'stiffness', 'min', 'inertia', 'foreign'))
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

export function proposeTemperature({ says, has, unit }: ColumnFacts): ColumnReading {
  const isOfAir = says('ambient', 'min', 'code') || !has('temp');
  // A figure in kelvins is a rise.
  const isOfPart = (unit === 'K' || says('foreign', 'other', 'motor', 'type')) && !says('ambient');
  return propose('temperature', isOfAir && !isOfPart ? 'temp' : undefined);
}

/** Reads a column of words that is not understood as remarks, which may also name the drive. */
export const UNKNOWN_TEXT: ColumnReading = { name: 'note', namesDrive: true };

/** Returns true for words, and false for a code such as `AX_01` or `B`. */
const isWords = (cell: ListCell): boolean => /^\D{2,}$|\p{L}{3}.* | .*\p{L}{3}/u.test(String(cell));

export const hasHarmlessUnit = ({ heading, says }: ColumnFacts): boolean =>
  HARMLESS_UNIT.test(heading) && !says(...MEASURED_MEANINGS);

/** Decides on a column whose heading is not understood, or whose values do not fit it. */
export function proposeReading(facts: ColumnFacts): ColumnReading {
  const { heading, unit, values, says, mostMatch } = facts;
  if (hasHarmlessUnit(facts)) return {};
  if (!holdsForMost(values, startsWithFigure))
    return holdsForMost(values, isWords) ? UNKNOWN_TEXT : propose('unknown');
  const kind = kindOfUnit(unit ?? '');
  const isUnitless = !unit && !/[[(].*\/.*[\])]|%/.test(heading);
  if (kind === 'Nm' || (!kind && says('torque'))) return proposeTorque(facts);
  if (kind === 'kW' || (isUnitless && says('power') && !says('factor', 'other')))
    return propose('load', 'power');
  if (kind === 'rpm' || (isUnitless && (says('speed') || heading === 'n')))
    return proposeSpeed(facts);
  if (kind === 'degC' || (isUnitless && says('temperature'))) return proposeTemperature(facts);
  if (kind === '1/h' || (isUnitless && says('starts'))) return propose('unknown', 'starts');
  if (
    isUnitless &&
    says('ratio', 'gear') &&
    !says('inertia', 'other', 'shaft', 'diameter', 'size', 'type', 'factor', 'number')
  )
    return propose('side', 'ratio');
  if (says('zone') && mostMatch(/^2?[012]$/)) return propose('unknown', 'atex');
  if ((kind === 'mm' || isUnitless) && says('distance') && !says('?'))
    return propose('unknown', 'dbse');
  if ((kind === 'mm' || isUnitless) && says('shaft', 'diameter') && !says('distance'))
    return proposeDiameter(facts);
  return propose('unknown');
}
