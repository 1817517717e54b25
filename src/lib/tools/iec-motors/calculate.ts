import type { SelectionData } from '../../engineering/coupling/data.ts';
import type { Drive, Scope } from '../../engineering/coupling/drive.ts';
import { dropFloatError } from '../../units/units.ts';
import { bestCouplings, createAdviser, type CouplingCandidate } from '../select/index.ts';

/** Describes a standard motor, in kW, rpm, Nm and mm. */
export interface Motor {
  /** The id is `<speed>-<power>`, such as `1500-55`. */
  id: string;
  frame: string;
  power: number;
  /** This is the synchronous speed. */
  speed: number;
  /** The torque is that at the rated speed, which is a little below the synchronous speed. */
  torque: number;
  shaftDiameter: number;
  shaftLength: number;
}

export interface MotorDuty extends Pick<
  Drive & Scope,
  'temp' | 'starts' | 'shock' | 'd2' | 'spider'
> {
  /** This is the motor's highest torque as a multiple of its rated torque. */
  peakRatio?: number;
}

type MotorDrive = Pick<Drive, 'power' | 'speed' | 'torque' | 'peak' | 'd1'> &
  Omit<MotorDuty, 'peakRatio'>;

/** Returns a motor as selector inputs. Sizing takes the higher of its torque and 9550·P/n. */
export function motorDrive(motor: Motor, { peakRatio, ...duty }: MotorDuty): MotorDrive {
  const { power, speed, torque, shaftDiameter } = motor;
  const peak = peakRatio && dropFloatError(peakRatio * torque);
  return { ...duty, power, speed, torque, peak, d1: shaftDiameter };
}

/**
 * Returns the smallest coupling that carries the motor's torque and takes its shaft, or else the
 * one that comes closest.
 */
export function selectMotorCoupling(
  data: SelectionData,
  motor: Motor,
  duty: MotorDuty,
): CouplingCandidate | undefined {
  return bestCouplings(data, { ...motorDrive(motor, duty), driver: 'electric' })[0];
}

/** Returns the same coupling, with what would settle it if it needs review. */
export function adviseMotorCoupling(
  data: SelectionData,
  motor: Motor,
  duty: MotorDuty,
): CouplingCandidate | undefined {
  const coupling = selectMotorCoupling(data, motor, duty);
  return (
    coupling && createAdviser(data, { ...motorDrive(motor, duty), driver: 'electric' })(coupling)
  );
}
