import { isInputName, listInputsWith } from '../../../engineering/coupling/drive.ts';
import { isFigure, isUnitCell } from '../header.ts';
import { isVague, namesSite } from '../headings/meanings.ts';
import { likelyRoleOf, readHeading } from '../headings/read.ts';
import { inputOfRole, isUnitOf, kindOfUnit, unitOfRole } from '../inputs.ts';
import type { ListColumn, ListRow } from '../model.ts';
import { CHOICE_WORDS, driverNamed } from '../words.ts';
import { gatherFacts, type ColumnFacts, type ColumnReading } from './facts.ts';
import { CONTINUOUS_DUTY, DUTY_TYPE, isNameplateFactor } from './harmless.ts';
import {
  fitsAsShaft,
  propose,
  proposeDiameter,
  proposePeakRatio,
  proposeReading,
  UNKNOWN_TEXT,
} from './propose.ts';
import { couplesMotorSide, OUTPUT_ROLES } from './sides.ts';
import { holdsForMost, medianFigure, startsWithFigure } from './values.ts';

const LOAD_INPUTS: string[] = listInputsWith('isLoad');
const PIECES = /^(?:pcs?|ea|each|sets?|nos?|stk?|stuck|pz|nr|uds?|un?|pieces?)$/;
/** A servo's stall torque is at most this many times its rated torque. */
const MAX_SERVO_STALL_RATIO = 4;

/** Without a unit, a column whose median lies outside these limits holds something else. */
const USUAL_RANGES: Record<string, [least: number, most: number]> = {
  speed: [10, Infinity],
  axial: [0, 50],
  radial: [0, 50],
  angular: [0, 10],
};

/** Returns true for a heading that is an input's name in the selector's link. */
const isParameter = ({ heading }: ColumnFacts): boolean =>
  isInputName(heading.replace(/[[(].*/, '').trim());

const holdsShocks = ({ values }: ColumnFacts): boolean =>
  holdsForMost(values, (cell) => CHOICE_WORDS.shock?.(String(cell)));

const asName = (name: string, { heading }: ColumnFacts): ColumnReading => ({
  name,
  namesDrive: !namesSite(heading),
});

/** Decides on a column that is headed as a name, a machine or a driver. */
function readNames(name: string, facts: ColumnFacts): ColumnReading {
  const { heading, values, countsRows, says, mostMatch } = facts;
  if (says('service') && holdsShocks(facts)) return propose('unknown', 'shock');
  if (countsRows || !holdsForMost(values, isFigure)) return asName(name, facts);
  // "Nombre" is a name in Spanish, and a quantity in French.
  if (/^n(?:om)?b(?:re)?\.?$/i.test(heading) && mostMatch(/^\d{1,3}$/)) return { name: 'quantity' };
  // Figures without a unit under "Motor" or "Pump end" could be anything.
  const mayBeFigure = /\s|^(?:mot|pump|pomp|bomba|servi|driven)/i.test(heading);
  if (!mayBeFigure || says('reference', 'number', 'place', 'type')) return asName(name, facts);
  return propose('unknown', proposeDiameter(facts).name ?? 'reference');
}

/** Returns a proposal if a column's unit or values do not fit the figure that its heading names. */
function doubtFigures(role: string, facts: ColumnFacts): ColumnReading | undefined {
  const { heading, unit, values, countsRows, says } = facts;
  const kind = unitOfRole(role);
  if (kind === undefined || (role === 'peakRatio' && unit === '%')) return undefined;
  // Leaving out a load could give a pass, so each cell that cannot be read is an error in its row.
  if (LOAD_INPUTS.includes(inputOfRole(role)) && kind !== '')
    return !unit && isVague(heading) && role !== 'outputTorque' && role !== 'stall'
      ? propose('load', role)
      : undefined;
  if (unit && isUnitOf(unit, kind)) return undefined;
  if (role !== 'ratio' && role !== 'brake' && !holdsForMost(values, startsWithFigure))
    return facts.mostMatch(DUTY_TYPE) ? { harmlessAs: 'duty' } : UNKNOWN_TEXT;
  if (unit) {
    // Text in brackets may be a comment, as in "Speed (actual)", or another quantity's unit.
    const isComment = !kindOfUnit(unit) && /^\p{L}{4,}$|^[A-Z]{1,3}$/u.test(unit);
    return isComment ? { ...propose('unknown', role), unit: undefined } : propose('misfit');
  }
  if (isParameter(facts)) return undefined;
  if (countsRows && kind === 'mm') return propose('misfit', 'reference');
  const [least, most] = USUAL_RANGES[inputOfRole(role)] ?? [-Infinity, Infinity];
  const median = medianFigure(values, kind);
  if (kind !== '' && (median < least || median > most)) return propose('misfit');
  if (role === 'brake' && median > 0 && !says('drum', 'diameter')) return propose('unknown');
  if (kind === 'Nm' && !says('torque')) return propose('unknown');
  return isVague(heading) && kind !== '' && role !== 'outputSpeed'
    ? propose('unknown', role)
    : undefined;
}

/** Decides which side a shaft is on whose heading does not say so. */
function readShaft({ heading, unit, has, beside }: ColumnFacts): ColumnReading {
  const isTwin = (other: ListColumn): boolean =>
    !!unit &&
    !!other.unit &&
    other.unit !== unit &&
    other.heading.replace(other.unit, '') === heading.replace(unit, '');
  if (!has('d1') || beside('d1').some(isTwin)) return { name: 'd1' };
  return has('d2') ? propose('diameter') : { name: 'd2' };
}

/** Decides on a figure that may be that of a gearbox's output. */
function readOutputFigure(name: string, facts: ColumnFacts, motorSide: boolean): ColumnReading {
  const { has, says, unit, heading } = facts;
  // Where nothing points to a gearbox, "Input shaft" and "Output shaft" are the coupling's two ends.
  const isGeared = says('gear') || has('ratio', 'outputSpeed', 'outputTorque');
  if (name === 'outputShaft' && !isGeared && has('d1', 'shaft') && fitsAsShaft(facts))
    return { name: 'd2' };
  const hasMotorFigures =
    has('speed', 'topSpeed', 'poles', 'torque', 'peak', 'holding', 'stall') ||
    (has('power') && name !== 'outputSpeed' && !has('outputSpeed'));
  if (hasMotorFigures) return propose('side', motorSide ? undefined : name);
  if (name === 'ratio') return {};
  if (!unit && isVague(heading)) return propose('unknown', inputOfRole(name));
  return { name: name === 'outputShaft' && has('d2') ? 'd1' : inputOfRole(name) };
}

/** Proposes the peak only for a stall torque that is far too high to be a servo's. */
function proposeStall({ values, unit, torques, has }: ColumnFacts, rows: ListRow[]): ColumnReading {
  const [rated = Infinity] = torques();
  const isPeak =
    medianFigure(values, 'Nm', unit) > MAX_SERVO_STALL_RATIO * rated &&
    !has('peak', 'driver') &&
    !rows.some(({ cells }) => cells.some((cell) => driverNamed(String(cell))));
  return propose('stall', isPeak ? 'peak' : 'stall');
}

function readFrequency(facts: ColumnFacts): ColumnReading {
  const { unit, has, says, mostMatch } = facts;
  if (has('alternating', 'loadAlternating'))
    return isParameter(facts) ? { name: 'frequency' } : propose('unknown', 'frequency');
  if (!unit && !says('supply') && !mostMatch(/^(?:[56]0 ?)+(?:hz)?$/)) return proposeReading(facts);
  return has('poles') ? { name: 'mains' } : {};
}

/** Decides on a column that is headed as one of the selector's choices. */
function readChoices(name: string, facts: ColumnFacts): ColumnReading {
  const readWord = CHOICE_WORDS[name];
  // Leaving out a shock or a hazard could give a pass, so an unknown word is an error in its row.
  if (readWord && !isParameter(facts) && !facts.says('atex', 'shock')) {
    if (!holdsForMost(facts.values, (cell) => readWord(String(cell)))) return proposeReading(facts);
    if (isVague(facts.heading)) return propose('unknown', name);
  }
  return { name };
}

/** Decides what a column holds from its heading, its values and the other columns. */
function decideReading(columns: ListColumn[], at: number, rows: ListRow[]): ColumnReading {
  const facts = gatherFacts(columns, at, rows);
  const { name, heading, unit, values, says, mostMatch } = facts;
  if (values.length === 0) return { name: isInputName(name) ? name : undefined };
  if (holdsForMost(values, isUnitCell) && (!name || name === 'quantity')) return { name: 'unit' };
  if (!name) {
    const isName = at === 0 && !unit && !readHeading(heading).technical;
    return isName && (mostMatch(/\p{L}/u) || facts.countsRows)
      ? asName('reference', facts)
      : proposeReading(facts);
  }
  const doubt = name !== 'mains' && doubtFigures(likelyRoleOf(name), facts);
  if (doubt) return doubt;
  const isShaft = ['d1', 'd2', 'outputShaft'].includes(likelyRoleOf(name));
  if (isShaft && says('diameter') && !says('shaft', 'one', 'two') && !isParameter(facts))
    return proposeDiameter(facts);
  const isGearbox = facts.has('ratio', 'outputSpeed', 'outputTorque');
  if (
    isShaft &&
    says('input') &&
    isGearbox &&
    facts.has('outputShaft') &&
    !couplesMotorSide(columns)
  )
    return propose('diameter');
  if (OUTPUT_ROLES.includes(name)) return readOutputFigure(name, facts, couplesMotorSide(columns));

  switch (name) {
    case 'code':
      return asName('reference', facts);
    case 'reference':
    case 'machine':
    case 'driver':
      return readNames(name, facts);
    case 'application':
      return asName(name, facts);
    case 'holding':
      return { name: 'peak', holding: true };
    case 'peak':
      return (!isParameter(facts) && proposePeakRatio(facts)) || { name };
    case 'peakRatio':
      return propose('peakRatio', name);
    case 'stall':
      return proposeStall(facts, rows);
    case 'shaft':
      return readShaft(facts);
    case 'topSpeed':
    case 'poles':
      return propose(name, name);
    case 'serviceFactor':
      if (holdsForMost(values, isNameplateFactor))
        return { ...propose('nameplate'), harmlessAs: 'nameplateFactor' };
      return isVague(heading) ? propose('factor', isGearbox ? undefined : 'k') : { name: 'k' };
    case 'mains':
      return readFrequency(facts);
    case 'duty':
      if (mostMatch(DUTY_TYPE) || mostMatch(CONTINUOUS_DUTY)) return { harmlessAs: 'duty' };
      return holdsShocks(facts) ? propose('unknown', 'shock') : proposeReading(facts);
    case 'unit':
      if (values.some(isUnitCell)) return { name };
      if (mostMatch(PIECES)) return {};
      return unitOfRole(columns[at - 1]?.name) || !mostMatch(/\d/)
        ? proposeReading(facts)
        : asName('reference', facts);
    case 'none':
      // "Customer requirements" has a harmless word, and may hold anything.
      return says('?') && mostMatch(/\p{L}{4}/u) ? UNKNOWN_TEXT : { harmlessAs: 'other' };
    default:
      return readChoices(name, facts);
  }
}

/**
 * Decides what each column holds in a list of drives. A column is read unasked only if its heading
 * names the input beyond doubt, and its unit and values fit. Any other is ignored if it is surely
 * harmless, and else gets a proposal.
 */
export function assignDriveColumns(found: ListColumn[], rows: ListRow[]): ListColumn[] {
  const columns = [...found];
  return found.map((column, at) => {
    if (column.chosen) return column;
    const reading = { ...column, name: undefined, ...decideReading(columns, at, rows) };
    // The next shaft column must know whether this one became d1 or d2.
    const shaftNames = ['shaft', 'd1', 'd2'];
    if ([column, reading].some(({ name = '' }) => shaftNames.includes(name))) columns[at] = reading;
    return reading;
  });
}
