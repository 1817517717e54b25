import { meaningsOf } from '../headings/meanings.ts';
import { readHeading } from '../headings/read.ts';
import type { ListColumn } from '../model.ts';

/** A column in one of these roles puts the coupling behind a gearbox or a belt. */
export const OUTPUT_ROLES = ['ratio', 'outputTorque', 'outputSpeed', 'outputShaft'];

/**
 * Returns true if a list's couplings sit between the motor and the gearbox: the user has ignored a
 * figure of the output side, or the list gives the gearbox's input shaft and no shaft or torque
 * that may be the output's.
 */
export function couplesMotorSide(columns: ListColumn[]): boolean {
  const isOfOutput = ({ heading }: ListColumn): boolean =>
    OUTPUT_ROLES.includes(readHeading(heading).name ?? '');
  const chosen = columns.filter((column) => column.chosen && isOfOutput(column));
  if (chosen.length > 0) return chosen.every(({ name }) => !name);

  const shafts = columns
    .map(({ heading }) => meaningsOf(heading))
    .filter((meanings) => meanings.includes('shaft') && !meanings.includes('motor'));
  return (
    shafts.length > 0 &&
    shafts.every((meanings) => meanings.includes('input')) &&
    !columns.some(({ heading }) => readHeading(heading).name === 'outputTorque')
  );
}
