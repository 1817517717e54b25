import type { Coupling } from '../../coupling/assemble.ts';
import type { Side } from '../../coupling/choices.ts';
import type { Hub, Rating, SpringSet } from '../../coupling/size.ts';
import {
  collectAssumptions,
  verdictOf,
  type Assessment,
  type Check,
} from '../../engineering/check.ts';
import { checkBore } from '../../engineering/coupling/bore.ts';
import {
  compare,
  enteredDemand,
  plainCheck,
  type Criterion,
} from '../../engineering/coupling/compare.ts';
import { checkHubTorque } from '../../engineering/coupling/hub-torque.ts';
import { adviseOnKeys } from '../../engineering/coupling/key-advice.ts';
import { checkKey, type KeyRules } from '../../engineering/coupling/key-check.ts';
import { checkShaft } from '../../engineering/coupling/shaft-check.ts';
import { loadOfHighestTorque } from '../../engineering/coupling/shaft-load.ts';
import { checkSpeed } from '../../engineering/coupling/speed.ts';
import type { Message } from '../../i18n/translator.ts';
import { newtonMetres } from '../../units/quantities.ts';
import type { LimiterDuty, LimiterSeries, LimiterSize } from './model.ts';
import { chooseSprings, checkSprings } from './springs.ts';

export interface LimiterCandidate extends Assessment {
  coupling: Coupling<LimiterSize>;
  springs?: SpringSet;
  /** The least of the limits of the springs, coupling, hub, keys and shafts in Nm, if all are known. */
  highestSetting?: number;
}

const COUPLING_TORQUE: Criterion = {
  id: 'nominal',
  title: { key: 'safemax.check.coupling' },
  rule: 'T_KN ≥ T',
  unit: 'Nm',
  missing: 'checks.missing.torque',
};

const LOCKING_DEVICE_REVIEW = plainCheck('hub-1', { key: 'safemax.check.locking' }, 'review', {
  key: 'safemax.locking',
});

function couplingChecks(hub: Hub, rating: Rating | undefined, duty: LimiterDuty): Check[] {
  const demand = enteredDemand(duty.torque);
  const held = checkHubTorque(2, hub, duty.d2, demand);
  const checks: Check[] = [
    compare(COUPLING_TORQUE, demand, rating?.nominal),
    { ...checkBore(2, hub, duty.d2), title: { key: 'safemax.check.hubBore' } },
  ];
  if (held) checks.push({ ...held, title: { key: 'safemax.check.hub' }, rule: 'M_T ≥ T' });
  return checks;
}

/** Checks one shaft and its key at the setting, which is both their running torque and their peak. */
function shaftChecks(side: Side, hub: Hub, duty: LimiterDuty, rules: KeyRules): Check[] {
  const [shaft, load] = [duty[`d${side}`], loadOfHighestTorque(duty.torque)];
  const key = hub.connection === 'key' ? [checkKey(side, hub, shaft, load, rules)] : [];
  return [
    ...key.map((check): Check => ({ ...check, title: { key: `safemax.check.key-${side}` } })),
    {
      ...checkShaft(side, shaft, load, rules.assumptions.shaftLimit),
      title: { key: `safemax.field.d${side}` },
    },
  ];
}

/** The stresses in keys and shafts rise in proportion to the setting, so each gives a limit to it. */
function highestSetting(checks: Check[], setting: number): number | undefined {
  const torques = checks.filter(({ unit }) => unit === 'Nm');
  const known = verdictOf(checks) === 'pass' && torques.every(({ status }) => status === 'pass');
  if (!known) return undefined;
  const stresses = checks.filter(({ unit }) => unit === 'MPa');
  return Math.min(
    ...torques.map(({ capacity = 0 }) => capacity),
    ...stresses.map(({ capacity = 0, demand = Infinity }) => (setting * capacity) / demand),
  );
}

/**
 * A limiter set to trip at T, in Nm: T_min ≤ T ≤ min(T_max, T_KN, M_T). Everything in the drive
 * sees T before the limiter opens, so the shafts, their keys, an attached coupling and its hub
 * must carry it.
 * Example: size 25 with a bellows reaches 100 Nm, but the bellows limits the setting to 65.
 */
export function assessLimiter(
  coupling: Coupling<LimiterSize>,
  duty: LimiterDuty,
  series: LimiterSeries,
): LimiterCandidate {
  const { size, rating, ends, maxSpeed } = coupling;
  const [limiter, hub] = ends.map((end) => end.hub);
  if (!limiter) throw new Error(`${size.id} has no type "${coupling.choices.type}".`);
  const sets = size.springs ?? [];
  const springs = chooseSprings(sets, duty.torque);
  const checks = adviseOnKeys([
    checkSprings(sets, duty.torque),
    checkSpeed(duty.speed, maxSpeed),
    { ...checkBore(1, limiter, duty.d1), title: { key: 'safemax.check.bore' } },
    ...(limiter.connection === 'friction' ? [LOCKING_DEVICE_REVIEW] : []),
    ...shaftChecks(1, limiter, duty, series),
    ...(hub ? [...couplingChecks(hub, rating, duty), ...shaftChecks(2, hub, duty, series)] : []),
  ]);

  const conditions: Message[] = [{ key: 'safemax.condition.running' }];
  if (springs) {
    const torque = newtonMetres(series.factorySetting * springs.max);
    conditions.push({ key: 'safemax.condition.factory', params: { torque } });
  }
  conditions.push({ key: 'safemax.condition.bore' });
  if (limiter.connection === 'key') conditions.push({ key: 'checks.condition.key' });
  if (hub) conditions.push({ key: 'safemax.condition.coupling' });
  const overlapping = chooseSprings(
    sets.filter((set) => set !== springs),
    duty.torque,
  );
  const assumptions = collectAssumptions(checks);
  if (overlapping) {
    assumptions.push({ key: 'safemax.springs.overlap', params: { count: overlapping.count } });
  }
  return {
    coupling,
    springs,
    highestSetting: highestSetting(checks, duty.torque),
    verdict: verdictOf(checks),
    checks,
    conditions,
    assumptions,
  };
}
