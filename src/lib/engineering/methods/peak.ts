import type { Message } from '../../i18n/translator.ts';
import { newtonMetres } from '../../units/quantities.ts';
import type { Step } from '../check.ts';
import type { Demand } from '../coupling/compare.ts';
import { highest, type Duty } from '../coupling/duty.ts';

/** Turns the motor's peak in Nm into a demand. Without that peak, it uses the load's alone. */
type PeakToDemand = (motorPeak: number | undefined, steps: Step[]) => Demand | undefined;

/**
 * Works out a demand from the motor's peak. Every drive starts, so a peak that was not entered is
 * assumed as a multiple of the running torque. A size that only that peak exceeds needs review, and
 * one that cannot take even a peak of the running torque fails.
 */
export function motorPeakDemand(
  duty: Duty,
  demandOf: PeakToDemand,
  multiple = duty.assumptions.peaks.start,
): Demand | undefined {
  const { running, runningIsPeak, motorPeak, drive } = duty;
  if (running === undefined) return undefined;
  if (motorPeak !== undefined) {
    if (motorPeak === drive.peak) return demandOf(motorPeak, []);
    const source: Message = {
      key: duty.peakIsBelowRunning ? 'checks.peak.raised' : 'checks.peak.holding',
    };
    return demandOf(motorPeak, [{ symbol: 'T_AS', result: newtonMetres(motorPeak), source }]);
  }
  const step: Step = {
    symbol: 'T_AS',
    formula: `${multiple} · {T_N}`,
    values: { T_N: newtonMetres(running) },
    result: newtonMetres(multiple * running),
    source: { key: 'checks.peak.assumed', params: { multiple } },
    assumption: true,
  };
  const demand = demandOf(multiple * running, [step]);
  if (!demand) return undefined;
  if (runningIsPeak) {
    // The load's peak stands in for the running torque, so nothing is certain of the motor's peak.
    const ofLoad = demandOf(undefined, []);
    return { ...demand, least: ofLoad?.least ?? ofLoad?.value ?? 0, missingInput: 'torque' };
  }
  const source: Message = { key: 'checks.peak.least' };
  const least = demandOf(running, [{ symbol: 'T_AS', result: newtonMetres(running), source }]);
  return { ...demand, least: least?.value, leastSteps: least?.steps, missingInput: 'peak' };
}

/** Takes the higher of the motor's and the load's peak, and lets `applyFactors` raise it. */
export function higherPeakDemand(
  duty: Duty,
  applyFactors: PeakToDemand = (value, steps) =>
    value === undefined ? undefined : { value, steps },
  multiple?: number,
): Demand | undefined {
  const { loadPeak } = duty.drive;
  const demandOf: PeakToDemand = (motorPeak, steps) => {
    const peak = highest(motorPeak, loadPeak);
    if (peak === undefined || loadPeak === undefined) return applyFactors(peak, steps);
    const both: Step = {
      symbol: 'T_S',
      formula: 'max({T_AS}; {T_LS})',
      values: { T_AS: newtonMetres(motorPeak ?? 0), T_LS: newtonMetres(loadPeak) },
      result: newtonMetres(peak),
    };
    return applyFactors(peak, [...steps, both]);
  };
  return motorPeakDemand(duty, demandOf, multiple);
}
