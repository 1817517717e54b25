import { memoize } from '../../collections.ts';
import type { Message } from '../../i18n/translator.ts';
import { plainNumber } from '../../units/quantities.ts';
import { compare } from '../coupling/compare.ts';
import type { MethodInput } from '../coupling/drive.ts';
import type { Duty } from '../coupling/duty.ts';
import { nominalDemand, checkStarts, torqueCriterion } from './demands.ts';
import {
  assumedFactor,
  enteredFactor,
  shockFactor,
  startFactor,
  temperatureFactor,
  type Din740Tables,
  type Factor,
} from './factors.ts';
import { computeMasses, transmittedTorque } from './masses.ts';
import type { MethodModule, Sizer, StiffnessFactorRange } from './method.ts';
import { higherPeakDemand, motorPeakDemand } from './peak.ts';
import { resonanceSpeed } from './resonance.ts';
import { peakDemand } from './servo-jaw-peak.ts';
import { checkResonanceAndAlternating, type VibrationTables } from './servo-jaw-vibration.ts';

export interface ServoJawTables extends Din740Tables, VibrationTables {
  stiffnessFactors: StiffnessFactorRange[];
  /** By driven machine, the lowest S_D that is printed for its use. */
  machineFactors: Record<string, number>;
  /** The rim speed in m/s above which a coupling must be balanced. */
  balancingSpeed: number;
  /** Ψ and V_R by spider. */
  damping: Record<string, { psi: number; vr: number }>;
}

const NOMINAL = torqueCriterion('nominal', 'T_KN ≥ T_K · S_θ · S_D');
const PEAK = torqueCriterion('peak', 'T_Kmax ≥ T_S · S_Z · S_θ + T_K · S_θ · S_D');
const WHOLE_PEAK: Message = { key: 'checks.peak.whole' };

/**
 * Takes the user's Ψ and V_R, else those printed for a spider of this colour, else the worst
 * printed.
 */
function chooseDamping(
  { damping }: ServoJawTables,
  duty: Duty,
  spider = '',
): Record<'psi' | 'vr', Factor> {
  const all = Object.values(damping);
  const { psi, vr } = damping[spider] ?? {
    psi: Math.min(...all.map((each) => each.psi)),
    vr: Math.max(...all.map((each) => each.vr)),
  };
  return {
    psi: enteredFactor('Ψ', duty.drive.psi) ?? assumedFactor('Ψ', psi, 'checks.factor.damping'),
    vr: enteredFactor('V_R', duty.drive.vr) ?? assumedFactor('V_R', vr, 'checks.factor.damping'),
  };
}

/**
 * Takes the user's S_D, else the lowest printed for the machine's use or for any use. An entered
 * service factor counts if it is larger.
 */
function stiffnessFactor(tables: ServoJawTables, duty: Duty): Factor {
  const { sd, k } = duty.drive;
  const ofMachine = tables.machineFactors[duty.machine?.id ?? ''];
  const lowest = Math.min(...tables.stiffnessFactors.map(({ min }) => min));
  const chosen =
    enteredFactor('S_D', sd) ??
    assumedFactor(
      'S_D',
      ofMachine ?? lowest,
      `checks.factor.stiffness.${ofMachine ? 'ofMachine' : 'leftOut'}`,
    );
  if (k === undefined) return chosen;
  const value = Math.max(k, chosen.value);
  const larger = {
    formula: 'max({S_D}; {k})',
    values: { S_D: chosen.value, k },
    result: plainNumber(value),
  };
  return {
    value,
    step: k < chosen.value ? { ...chosen.step, ...larger } : { symbol: 'S_D', ...larger },
  };
}

/**
 * Sizes by DIN 740-2 as the TRASCO ES chapter gives it, in Nm. Example: 10 Nm with a 22 Nm peak, m
 * = 1.508, 40 °C, 600 starts an hour, light shocks and S_D = 4 ask 48 Nm nominal and 73.26 Nm peak.
 */
function createSizer(tables: ServoJawTables, duty: Duty): Sizer {
  const { drive } = duty;
  const heat = temperatureFactor(tables.temperature, drive.temp);
  const start = startFactor(tables.starts, drive.starts);
  const stiffness = stiffnessFactor(tables, duty);
  const factors = { heat, start, stiffness };
  const least = tables.machineFactors[duty.machine?.id ?? ''] ?? 0;
  const conditions: Message[] =
    stiffness.value < least
      ? [{ key: 'checks.condition.lowStiffnessFactor', params: { value: least } }]
      : [];
  const shock = shockFactor('S_A', tables.shock, duty.shock);
  const loadShock = shockFactor('S_L', tables.shock, duty.shock);
  const nominal = nominalDemand(duty, [heat, stiffness], 'T_K');
  const covered = tables.starts.bands.at(-1)?.upTo;
  const startChecks = drive.starts === undefined ? [] : [checkStarts(drive.starts, covered)];
  const unfactoredPeak = higherPeakDemand(duty);
  // One demand for all spiders of a size lets the selector fit its hubs once.
  const peakFor = memoize((hubInertia?: number) => {
    const masses = computeMasses(drive, hubInertia);
    const peak = motorPeakDemand(duty, (motorPeak, steps) => {
      const reaching = transmittedTorque(['T_AS', motorPeak], ['T_LS', drive.loadPeak], masses);
      if (!reaching) return undefined;
      const gain = reaching.symbol === 'T_LS' ? loadShock : shock;
      return peakDemand(duty, factors, reaching, gain, [...steps, ...(masses?.steps ?? [])]);
    });
    return { masses, peak };
  });

  return ({ rating, hubInertia }) => {
    const { masses, peak } = peakFor(hubInertia);
    const { psi, vr } = chooseDamping(tables, duty, rating.spider);
    const resonanceStep =
      masses && rating.stiffness ? resonanceSpeed(rating.stiffness, masses) : undefined;
    const resonance = resonanceStep && { speed: resonanceStep.result.value, damping: psi.value };
    const vibration = checkResonanceAndAlternating(tables, duty, factors, {
      rating,
      masses,
      resonance,
      psi,
      vr,
    });
    const checks = [
      compare(NOMINAL, nominal, rating.nominal),
      compare(PEAK, peak, rating.peak),
      ...vibration.checks,
      ...startChecks,
    ];
    const usedInputs: MethodInput[] = [
      'starts',
      'shock',
      'sd',
      'loadTorque',
      ...vibration.usedInputs,
    ];
    return {
      checks,
      demands: [nominal, peak, unfactoredPeak, vibration.resonancePeak],
      k: drive.k,
      usedInputs: masses ? [...usedInputs, 'jMotor', 'jLoad'] : usedInputs,
      conditions,
      assumptions: peak && !masses ? [WHOLE_PEAK] : [],
      figures: resonanceStep ? [resonanceStep] : [],
      resonance,
      temperatureDoubt: heat.doubt,
    };
  };
}

export const servoJaw: MethodModule<ServoJawTables> = {
  createSizer,
  inputs: ['starts', 'shock', 'sd', 'jMotor', 'jLoad', 'loadTorque', 'frequency', 'psi', 'vr'],
  stiffness: 'dynamicStiffness',
  stiffnessFactors: (tables) => tables.stiffnessFactors,
  balancingSpeed: (tables) => tables.balancingSpeed,
};
