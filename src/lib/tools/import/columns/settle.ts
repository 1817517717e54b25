import { isFigure, isUnitCell } from '../header.ts';
import { isVague, meaningsOf, namesSite } from '../headings/meanings.ts';
import { likelyRoleOf, readHeading } from '../headings/read.ts';
import { inputOfRole, ROLES, unitOfRole } from '../inputs.ts';
import type { ListColumn, ListRow } from '../model.ts';
import { CHOICE_WORDS, driverNamed } from '../words.ts';
import {
  gatherFacts,
  isParameter,
  propose,
  type ColumnFacts,
  type ColumnReading,
} from './facts.ts';
import { doubtFigures } from './fit.ts';
import { CONTINUOUS_DUTY, DUTY_TYPE, isNameplateFactor } from './harmless.ts';
import { proposePeakRatio, proposeReading, proposeTemperature, UNKNOWN_TEXT } from './propose.ts';
import { fitsAsShaft, namesShaft, proposeDiameter, readShaft } from './shafts.ts';
import { couplesMotorSide, OUTPUT_ROLES } from './sides.ts';
import { holdsForMost, medianFigure } from './values.ts';

const PIECES = /^(?:pcs?|ea|each|sets?|nos?|stk?|stuck|pz|nr|uds?|un?|pieces?)$/;
/** A servo's stall torque is at most this many times its rated torque. */
const MAX_SERVO_STALL_RATIO = 4;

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
  // A ratio is `i`, and a current `I`.
  if (heading === 'I' && !isGeared) return propose('unknown');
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

function readTemperature(facts: ColumnFacts): ColumnReading {
  const { says, beside } = facts;
  if (!says('temperature', 'ambient')) return proposeTemperature(facts);
  const isBesideAmbient = beside('temp').some(({ heading }) =>
    meaningsOf(heading).includes('ambient'),
  );
  return isBesideAmbient && !says('ambient') ? propose('temperature', 'temp') : { name: 'temp' };
}

function readFrequency(facts: ColumnFacts): ColumnReading {
  const { unit, has, says, mostMatch } = facts;
  if (has('alternating', 'loadAlternating'))
    return isParameter(facts) ? { name: 'frequency' } : propose('unknown', 'frequency');
  const isMains = unit ? /hz/i.test(unit) : says('supply') || mostMatch(/^(?:[56]0 ?)+(?:hz)?$/);
  if (!isMains) return proposeReading(facts);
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
  if (values.length === 0) return { name: ROLES.drives.find((role) => role === name) };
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
  if (isShaft && !namesShaft(facts)) return proposeDiameter(facts);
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
      // A stepper has no peak beside its holding torque, so that is a brake's.
      return facts.has('peak') ? propose('load', 'loadPeak') : { name: 'peak', holding: true };
    case 'temp':
      return readTemperature(facts);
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
