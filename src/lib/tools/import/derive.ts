/** This file works out the selector's inputs from the figures that lists give in their place. */
import { highest, torqueFromPower } from '../../engineering/coupling/duty.ts';
import { SAME_SPEED } from './factors.ts';

/** A row's metric figures and its choices are keyed by their role. */
export type RowValues = Record<string, number | string | undefined>;

/** An induction motor under load runs this much slower than its field: 1440 rpm for 1500. */
const SLIP = 0.04;
/** Of the two mains frequencies in Hz, this gives the higher torque. */
const USUAL_MAINS = 50;
/** No usual motor is rated at this speed in rpm or less, so it is that of a gearbox's output. */
export const MAX_OUTPUT_SPEED = 400;

function figuresIn(values: RowValues): Record<string, number | undefined> {
  const entries = Object.entries(values).filter(([, value]) => typeof value === 'number');
  return Object.fromEntries(entries) as Record<string, number>;
}

function runningTorque(values: RowValues): number | undefined {
  const { torque, power, speed } = figuresIn(values);
  return highest(torque, power && speed && torqueFromPower(power, speed));
}

/** A stall torque is the running torque of a servo, and the peak of any other motor. */
function applyStall(values: RowValues): RowValues {
  const { stall, torque, peak } = figuresIn(values);
  if (!stall) return values;
  const { driver = 'servo' } = values;
  return driver === 'servo'
    ? { ...values, driver, torque: highest(torque, stall) }
    : { ...values, peak: highest(peak, stall) };
}

/** A stepper is rated by its holding torque, which the selector takes as its torque and its peak. */
function applyStepperRating(values: RowValues): RowValues {
  const { torque, peak } = figuresIn(values);
  if (values.driver !== 'stepper') return values;
  return { ...values, torque: highest(torque, peak), peak: undefined };
}

function applyPoles(values: RowValues): RowValues {
  const { speed, poles, mains = USUAL_MAINS } = figuresIn(values);
  return speed || !poles ? values : { ...values, speed: ((120 * mains) / poles) * (1 - SLIP) };
}

function applyPeakRatio(values: RowValues): RowValues {
  const [{ peak, peakRatio }, running] = [figuresIn(values), runningTorque(values)];
  return peakRatio && running ? { ...values, peak: highest(peak, peakRatio * running) } : values;
}

/** The coupling must stand the top speed, while the torque stays that of the rated speed. */
function applyTopSpeed(values: RowValues): RowValues {
  const { speed, topSpeed, outputSpeed } = figuresIn(values);
  const isSteppedUp = speed && outputSpeed && outputSpeed > speed * (1 + SAME_SPEED);
  const top = highest(topSpeed, isSteppedUp ? outputSpeed : undefined);
  if (!top || (speed && top <= speed)) return values;
  if (!speed) return { ...values, speed: top };
  return { ...values, speed: top, torque: runningTorque(values), power: undefined };
}

/** Finds the ratio from the motor to the coupling. */
function findRatio(values: RowValues, speedIsMotors: boolean): number | undefined {
  const { ratio, speed, outputSpeed, outputTorque } = figuresIn(values);
  if (speed && outputSpeed) return speed / outputSpeed > 1 + SAME_SPEED ? speed / outputSpeed : 1;
  if (speed && speed <= MAX_OUTPUT_SPEED && !speedIsMotors) return 1;
  const running = runningTorque(values);
  return ratio ?? (running && outputTorque && Math.max(1, outputTorque / running));
}

/** Moves a drive behind its gearbox. Losses are left out, which errs on the safe side. */
function applyOutputSide(values: RowValues, ratio: number, fixed: string[]): RowValues {
  const figures = figuresIn(values);
  const scaled = (name: string, by: number): number | undefined =>
    figures[name] && figures[name] * (fixed.includes(name) ? 1 : by);
  const { outputTorque, outputSpeed, outputShaft } = figures;
  const isGeared = ratio > 1;
  const speed = scaled('speed', 1 / ratio) ?? outputSpeed;
  const geared = {
    ...values,
    speed,
    topSpeed: scaled('topSpeed', 1 / ratio),
    power: speed || !outputTorque ? values.power : undefined,
    torque: highest(outputTorque, scaled('torque', ratio)),
    peak: scaled('peak', ratio),
    jMotor: scaled('jMotor', ratio ** 2),
    frame: isGeared ? undefined : values.frame,
  };
  if (!outputShaft) return geared;
  // The output shaft takes the place of the motor's.
  if (!values.d2) return { ...geared, d2: outputShaft, d1: isGeared ? undefined : values.d1 };
  return { ...geared, d1: outputShaft };
}

export interface GearContext {
  /** These inputs are already those of the output, so no ratio changes them. */
  fixed: string[];
  /** This is true if the speed's heading says that it is the motor's. */
  speedIsMotors: boolean;
}

/** Returns a row's inputs, and the ratio from the motor to the coupling if the row gives it. */
export function deriveInputs(
  given: RowValues,
  { fixed, speedIsMotors }: GearContext,
): { values: RowValues; ratio?: number } {
  const motor = applyPeakRatio(applyPoles(applyStepperRating(applyStall(given))));
  const ratio = findRatio(motor, speedIsMotors);
  const isStated = ['ratio', 'outputSpeed', 'outputTorque'].some((role) => given[role]);
  const values = applyTopSpeed(applyOutputSide(motor, ratio ?? 1, fixed));
  return { values, ratio: isStated ? (ratio ?? 1) : undefined };
}
