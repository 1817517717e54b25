import { MM_PER_INCH } from '../../../units/units.ts';
import { hasVagueWord } from '../headings/meanings.ts';
import type { ListColumn } from '../model.ts';
import { isParameter, propose, type ColumnFacts, type ColumnReading } from './facts.ts';
import { medianFigure } from './values.ts';

/** Shafts measure this many mm for each cube root of their torque in Nm, from gear units to motors. */
const SHAFT_PER_TORQUE = { least: 4, most: 13 };
/** The smallest motors have shafts that are thicker by up to this many mm. */
const SMALL_SHAFT_ALLOWANCE = 5;

const DRIVEN_SIDE = ['load', 'driven', 'machine', 'pump', 'two'];
export const MOTOR_SIDE = ['motor', 'engine', 'drive', 'driver', 'one'];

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
    (says('shaft') && !hasVagueWord(facts.heading)) ||
    (fitsAsShaft(facts) &&
      (says('shaft') || (!says('?', 'outer', 'other') && (!isDriven || hasTwin))));
  const side = isDriven || has('d1', 'shaft', 'outputShaft') || says('?') ? 'd2' : 'd1';
  const name = says(...MOTOR_SIDE) ? 'd1' : side;
  return propose('diameter', isLikely && !has(name) && !says('length', 'key') ? name : undefined);
}

/** Decides which side a shaft is on whose heading does not say so. */
export function readShaft({ heading, unit, has, beside }: ColumnFacts): ColumnReading {
  const isTwin = (other: ListColumn): boolean =>
    !!unit &&
    !!other.unit &&
    other.unit !== unit &&
    other.heading.replace(other.unit, '') === heading.replace(unit, '');
  if (!has('d1') || beside('d1').some(isTwin)) return { name: 'd1' };
  return has('d2') ? propose('diameter') : { name: 'd2' };
}

/** Returns true if a heading names a shaft, and not only a diameter, a spindle or an axis. */
export function namesShaft(facts: ColumnFacts): boolean {
  const { says, heading } = facts;
  return isParameter(facts) || (says('shaft', 'one', 'two') && !hasVagueWord(heading));
}
