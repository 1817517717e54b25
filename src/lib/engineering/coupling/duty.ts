import { newtonMetres } from '../../units/quantities.ts';
import { below, type Step } from '../check.ts';
import type { Assumptions } from './assumptions.ts';
import { SHOCKS, type Drive, type Driver, type Machine, type Shock } from './drive.ts';

/** A duty is a drive together with the figures that every method derives from it. */
export interface Duty {
  drive: Drive;
  assumptions: Assumptions;
  /**
   * If no driver is entered, a flywheel or an engine's application implies an engine. Otherwise we
   * assume an electric motor.
   */
  driver: Driver;
  machine?: Machine;
  /**
   * The running torque is in Nm. If only a peak is known, that peak is its upper bound and stands
   * in.
   */
  running?: number;
  /** True if a peak stands in for the running torque. */
  runningIsPeak: boolean;
  /** These steps show how the running torque was derived. An entered torque has none. */
  runningSteps: Step[];
  /**
   * The motor's peak in Nm is the entered one or a stepper's holding torque, and never below T_N.
   */
  motorPeak?: number;
  /** The entered peak is below the running torque, so one of the two is wrong. */
  peakIsBelowRunning: boolean;
  /** This is the higher of the two alternating torques, in Nm. */
  alternating?: number;
  /** The shock class is the harsher of the user's choice and the driven machine's class. */
  shock?: Shock;
}

/** T = 9550 · P / n, in Nm from kW and rpm, with the constant as the catalogue rounds it. */
export function torqueFromPower(power: number, speed: number): number {
  return (9550 * power) / speed;
}

export function highest(a: number | undefined, b: number | undefined): number | undefined {
  return a === undefined || b === undefined ? (a ?? b) : Math.max(a, b);
}

/** Returns the higher of the entered torque and 9550·P/n in Nm, with its working. */
export function runningTorque({ torque, power, speed }: Drive): [number | undefined, Step[]] {
  if (power === undefined || !speed) return [torque, []];
  const value = Math.max(torque ?? 0, torqueFromPower(power, speed));
  const formula = (constant: number): string =>
    torque === undefined ? `${constant} · {P} / {n}` : `max({T}; ${constant} · {P} / {n})`;
  const step: Step = {
    symbol: 'T_N',
    formula: formula(9550),
    inchFormula: formula(63030),
    values: {
      T: newtonMetres(torque ?? 0),
      P: { value: power, unit: 'kW' },
      n: { value: speed, unit: 'rpm' },
    },
    result: newtonMetres(value),
    output: 'torque',
  };
  return [value, [step]];
}

export function deriveDuty(
  drive: Drive,
  { assumptions, machines }: { assumptions: Assumptions; machines: Machine[] },
): Duty {
  const driver = drive.driver ?? ((drive.flange ?? drive.application) ? 'engine' : 'electric');
  const [stated, runningSteps] = runningTorque(drive);
  // A stepper's holding torque is both its torque and its peak, in whichever field it stands.
  const holding = driver === 'stepper' ? (drive.torque ?? drive.peak) : undefined;
  const known = stated ?? holding;
  const running = known ?? highest(drive.peak, drive.loadPeak);
  const runningIsPeak = known === undefined && running !== undefined;
  if (runningIsPeak) {
    const source = { key: 'checks.running.fromPeak' } as const;
    runningSteps.push({ symbol: 'T_N', result: newtonMetres(running), source, assumption: true });
  }
  const peak = drive.peak ?? holding;
  const machine = machines.find(({ id }) => id === drive.machine);
  return {
    drive,
    assumptions,
    driver,
    machine,
    running,
    runningIsPeak,
    runningSteps,
    motorPeak: peak === undefined ? undefined : Math.max(peak, known ?? 0),
    peakIsBelowRunning: drive.peak !== undefined && below(drive.peak, known ?? 0),
    alternating: highest(drive.alternating, drive.loadAlternating),
    shock: SHOCKS.findLast((each) => each === drive.shock || each === machine?.shock),
  };
}
