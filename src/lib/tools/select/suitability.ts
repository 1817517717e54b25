import type {
  Mounting,
  Purpose,
  SizingSeries,
  SizingSize,
} from '../../engineering/coupling/data.ts';
import { isServo, type Drive } from '../../engineering/coupling/drive.ts';

/**
 * The reason is a purpose or mounting that the drive does not call for. `close` means that the
 * coupling has no spacer, and the drive needs one. `single-flex` means that it takes no radial
 * offset, which ordinary machines always have.
 */
export type UnsuitedReason = Purpose | Mounting | 'close' | 'single-flex';

/** Says which kind of coupling a drive needs. Only servo couplings have S_D, so it implies one. */
export function purposeFor({ driver, zeroBacklash, sd }: Drive): 'servo' | 'general' {
  return isServo(driver) || zeroBacklash || (!driver && sd !== undefined) ? 'servo' : 'general';
}

export function findUnsuitedReason(
  { purpose, mounting }: SizingSeries,
  { gap = 0 }: SizingSize,
  drive: Drive,
  takesNoOffset: boolean,
): UnsuitedReason | undefined {
  const { dbse, brake, flange } = drive;
  if (purpose === 'rigid') return purpose;
  if (mounting && { spacer: dbse, brake, flange }[mounting] === undefined) return mounting;
  if (!mounting && takesNoOffset && purposeFor(drive) === 'general') return 'single-flex';
  // Shafts that stand about as close as a coupling's own gap need no spacer.
  if (!mounting && dbse !== undefined && dbse > 2 * gap) return 'close';
  return purpose === purposeFor(drive) ? undefined : purpose;
}
