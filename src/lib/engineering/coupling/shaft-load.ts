import type { Params } from '../../i18n/template.ts';
import { newtonMetres } from '../../units/quantities.ts';
import type { Step } from '../check.ts';
import type { MissingTorque } from './compare.ts';
import { highest, type Duty } from './duty.ts';

/** These are the torques in Nm that keys and shafts carry. */
export interface ShaftLoad {
  /** This is the highest torque. `steps` has the working that gives it. */
  torque: number;
  steps: Step[];
  /** The running torque is absent if a peak stands in for it. */
  running?: number;
  /** This is the highest peak that was entered. */
  entered?: number;
  /** The highest torque that follows from the inputs alone, without the assumed start peak. */
  least: number;
  /** If `torque` is the assumed start peak, this input would replace the assumption. */
  missingInput?: MissingTorque;
}

/**
 * Takes the largest of the peak, k·T_N and T_N, without the factors that concern the elastomer.
 * Example: 90 kW at 985 rpm with no peak entered gives 2.0 · 872.6 = 1745 Nm.
 */
export function computeShaftLoad(duty: Duty, k = 1): ShaftLoad | undefined {
  const { running, runningIsPeak, motorPeak, drive, assumptions } = duty;
  if (running === undefined) return undefined;
  const start = motorPeak ?? assumptions.peaks.atShaft * running;
  const entered = highest(motorPeak, highest(drive.loadPeak, duty.alternating));
  const torque = Math.max(start, entered ?? 0, k * running);
  const values: Params = { T_N: newtonMetres(running), T_S: newtonMetres(entered ?? 0), k };
  const terms = [
    ...(motorPeak === undefined ? [`${assumptions.peaks.atShaft} · {T_N}`] : []),
    ...(entered === undefined ? [] : ['{T_S}']),
    ...(k > 1 ? ['{k} · {T_N}'] : []),
  ];
  const assumption = motorPeak === undefined && torque === start;
  const step: Step = {
    symbol: 'T_max',
    formula: terms.length > 1 ? `max(${terms.join('; ')})` : terms[0],
    values,
    result: newtonMetres(torque),
    source: assumption
      ? { key: 'checks.shaft.start', params: { multiple: assumptions.peaks.atShaft } }
      : { key: 'checks.shaft.load' },
    assumption,
  };
  return {
    torque,
    steps: [step],
    running: runningIsPeak ? undefined : running,
    entered,
    least: Math.max(entered ?? 0, k * running),
    missingInput: assumption ? (runningIsPeak ? 'torque' : 'peak') : undefined,
  };
}

/** Names the input that would settle a check, if only the assumed start peak exceeds its limit. */
export function findCuringInput(
  { least, missingInput }: ShaftLoad,
  isWithinLimit: (torque: number) => boolean,
): MissingTorque | undefined {
  return isWithinLimit(least) ? missingInput : undefined;
}

/** The load of a torque that is both the running torque and the peak, such as a limiter's setting. */
export function loadOfHighestTorque(torque: number): ShaftLoad {
  const source = { key: 'checks.shaft.highest' } as const;
  const steps = [{ symbol: 'T_max', result: newtonMetres(torque), source }];
  return { torque, steps, running: torque, entered: torque, least: torque };
}
