import { isVague } from '../headings/meanings.ts';
import { inputOfRole, isUnitOf, kindOfUnit, LOAD_INPUTS, unitOfRole } from '../inputs.ts';
import { isParameter, propose, type ColumnFacts, type ColumnReading } from './facts.ts';
import { DUTY_TYPE } from './harmless.ts';
import { hasHarmlessUnit, proposeReading, UNKNOWN_TEXT } from './propose.ts';
import { holdsForMost, medianFigure, startsWithFigure } from './values.ts';

/** Without a unit, a column whose median lies outside these limits holds something else. */
const USUAL_RANGES: Record<string, [least: number, most: number]> = {
  speed: [10, Infinity],
  axial: [0, 50],
  radial: [0, 50],
  angular: [0, 10],
};

/** Returns a proposal if a column's unit or values do not fit the figure that its heading names. */
export function doubtFigures(role: string, facts: ColumnFacts): ColumnReading | undefined {
  const { heading, unit, values, countsRows, says } = facts;
  const kind = unitOfRole(role);
  if (kind === undefined || (role === 'peakRatio' && unit === '%')) return undefined;
  // Leaving out a load could give a pass, so each cell that cannot be read is an error in its row.
  if (LOAD_INPUTS.includes(inputOfRole(role)) && kind !== '')
    return !unit && isVague(heading) && role !== 'outputTorque' && role !== 'stall'
      ? propose('load', role)
      : undefined;
  if (unit && isUnitOf(unit, kind)) return undefined;
  if (hasHarmlessUnit(facts)) return {};
  if (role !== 'ratio' && role !== 'brake' && !holdsForMost(values, startsWithFigure))
    return facts.mostMatch(DUTY_TYPE) ? { harmlessAs: 'duty' } : UNKNOWN_TEXT;
  if (unit && kindOfUnit(unit)) return proposeReading(facts);
  if (unit) {
    // Text in brackets may be a comment, as in "Speed (actual)", or another quantity's unit.
    const isComment = /^\p{L}{4,}$|^[A-Z]{1,3}$/u.test(unit);
    return isComment ? { ...propose('unknown', role), unit: undefined } : propose('misfit');
  }
  if (isParameter(facts)) return undefined;
  if (countsRows && kind === 'mm') return propose('misfit', 'reference');
  const [least, most] = USUAL_RANGES[inputOfRole(role)] ?? [-Infinity, Infinity];
  const median = medianFigure(values, kind);
  if (kind !== '' && (median < least || median > most)) return propose('misfit');
  if (role === 'brake' && median > 0 && !says('drum', 'diameter')) return propose('unknown');
  if (kind === 'Nm' && !says('torque')) return propose('unknown');
  return isVague(heading) && kind !== '' && kind !== 'mm' && role !== 'outputSpeed'
    ? propose('unknown', role)
    : undefined;
}
