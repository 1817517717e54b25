import { couplesMotorSide } from './columns/sides.ts';
import { MAX_OUTPUT_SPEED, type GearContext, type RowValues } from './derive.ts';
import { SAME_SPEED } from './factors.ts';
import { holdOn, type RowFindings } from './findings.ts';
import { meaningsOf } from './headings/meanings.ts';
import { readHeading } from './headings/read.ts';
import type { Hold, ListColumn } from './model.ts';
import { namesGearing } from './names.ts';

/** Says what the headings of a list tell of the side of a gearbox that its figures belong to. */
interface GearingReader {
  contextOf: (found: RowFindings) => GearContext;
  /** Asks for the ratio if a row's coupling may sit behind a gearbox, and its figures are the motor's. */
  askForSide: (found: RowFindings, listed: RowValues, edited: RowValues) => Hold[];
}

/** A ratio of 1 says that the coupling sits on the motor shaft. */
const ANSWERS: Hold['answers'] = [
  { input: 'ratio', text: '1', label: { key: 'import.row.motorSide' } },
];

/** Returns true if the user has typed a torque or a speed that is the output's. */
function editsToOutputSide(listed: RowValues, edited: RowValues): boolean {
  const isSlower = Number(edited.speed) < Number(listed.speed ?? Infinity) * (1 - SAME_SPEED);
  // A lower speed raises only a torque that is worked out from a power.
  return !!edited.torque || (isSlower && !!(edited.power ?? listed.power));
}

export function createGearingReader(columns: ListColumn[]): GearingReader {
  const isMotorSide = couplesMotorSide(columns);
  const ofOutput = columns.filter(({ heading }) => readHeading(heading).name?.startsWith('output'));
  const ofMotor = columns.filter(({ heading }) =>
    meaningsOf(heading).some((meaning) => ['motor', 'input', 'one'].includes(meaning)),
  );
  const comesFrom = ({ given }: RowFindings, input: string, among: ListColumn[]): boolean =>
    !!given.get(input)?.some(({ column }) => among.includes(column));

  const contextOf = (found: RowFindings): GearContext => ({
    fixed: ['speed', 'torque'].filter((input) => comesFrom(found, input, ofOutput)),
    speedIsMotors: comesFrom(found, 'speed', ofMotor),
  });

  function askForSide(found: RowFindings, listed: RowValues, edited: RowValues): Hold[] {
    const { fixed, speedIsMotors } = contextOf(found);
    const isSlow = Number(listed.speed) <= MAX_OUTPUT_SPEED && !speedIsMotors;
    if (isMotorSide || fixed.length > 0 || isSlow || editsToOutputSide(listed, edited)) return [];
    const shaft = found.given.get('outputShaft')?.[0]?.column;
    const { column, text } =
      found.names.find(
        ({ column, text }) => (column.namesDrive ?? column.harmlessAs) && namesGearing(text),
      ) ?? (shaft ? { column: shaft, text: shaft.heading } : {});
    return column && text
      ? [{ ...holdOn('question', 'import.row.geared', column, text), answers: ANSWERS }]
      : [];
  }
  return { contextOf, askForSide };
}
