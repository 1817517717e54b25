import type { Side } from '../../coupling/choices.ts';
import type { Hub } from '../../coupling/size.ts';
import type { Message } from '../../i18n/translator.ts';
import { megapascals, millimetres, newtonMetres } from '../../units/quantities.ts';
import { atMost, type Check, type Step } from '../check.ts';
import type { Assumptions } from './assumptions.ts';
import { MISSING_TORQUE_REMARKS, plainCheck } from './compare.ts';
import type { Keys } from './data.ts';
import { keyFor } from './keys.ts';
import { findCuringInput, type ShaftLoad } from './shaft-load.ts';

const IDS_AND_TITLES = {
  1: ['key-1', { key: 'checks.title.key-1' }],
  2: ['key-2', { key: 'checks.title.key-2' }],
} as const;

export interface KeyRules {
  keys: Keys;
  assumptions: Assumptions;
}

/**
 * Checks the pressure of a key on the hub's keyway after DIN 6892 method C, in MPa from Nm and mm:
 * p = 2000·T / (d·h′·l), with h′ = h − t_1 and l = min(hub length − b, 1.3·d).
 * 1745 Nm on a 75 mm shaft in a hub 85 mm long: 2000 · 1745 / (75 · 4.5 · 65) = 159.1 MPa.
 */
export function checkKey(
  side: Side,
  hub: Hub,
  shaft: number | undefined,
  load: ShaftLoad | undefined,
  { keys, assumptions }: KeyRules,
): Check {
  const [id, title] = IDS_AND_TITLES[side];
  if (shaft === undefined) return plainCheck(id, title, 'skipped', { key: 'checks.missing.shaft' });
  if (!load) return plainCheck(id, title, 'skipped', { key: 'checks.missing.torque' });
  const key = keyFor(shaft, keys);
  if (!key) return plainCheck(id, title, 'review', { key: 'checks.key.noStandard' });
  if (hub.keyLength === undefined || hub.keyLength <= key.width) {
    return plainCheck(id, title, 'review', { key: 'checks.key.noLength' });
  }

  const flank = key.height - key.shaftDepth;
  const bearing = Math.min(hub.keyLength - key.width, assumptions.keyLength * shaft);
  const pressureAt = (torque: number): number => (2000 * torque) / (shaft * flank * bearing);
  const [d, l] = [millimetres(shaft), millimetres(bearing)];
  const pressureStep = (symbol: string, from: string, torque: number): Step => ({
    symbol,
    formula: `2000 · {${from}} / ({d} · {h_k} · {l})`,
    inchFormula: `2 · {${from}} / ({d} · {h_k} · {l})`,
    values: { [from]: newtonMetres(torque), d, h_k: millimetres(flank), l },
    result: megapascals(pressureAt(torque)),
  });
  const known = assumptions.keyLimits[hub.material ?? ''];
  const { limit, failing } = known ?? assumptions.otherKeyLimit;
  const steps: Step[] = [
    ...load.steps,
    {
      symbol: 'l',
      formula: `min({l_hub} − {b}; ${assumptions.keyLength} · {d})`,
      values: { l_hub: millimetres(hub.keyLength), b: millimetres(key.width), d },
      result: l,
    },
    { ...pressureStep(`p_${side}`, 'T_max', load.torque), output: `key-pressure-${side}` },
    {
      symbol: 'p_perm',
      result: megapascals(limit),
      source: { key: known ? 'checks.key.limit' : 'checks.key.limit.other' },
      assumption: true,
    },
  ];
  const length = { ...millimetres(bearing + key.width), round: 'up' } as const;
  const size: Message = { key: 'checks.key.size', params: { name: key.name, length } };
  const check: Check = {
    id,
    title,
    status: 'pass',
    rule: `p_${side} ≤ p_perm`,
    demand: pressureAt(load.torque),
    capacity: limit,
    unit: 'MPa',
    steps,
    remarks: [size],
  };
  if (atMost(pressureAt(load.torque), limit)) return check;

  // A taper bush has a printed torque of its own, which decides a fail.
  const [running = 0, entered = 0] = hub.bush ? [] : [load.running, load.entered];
  const crushingTorque = (assumptions.keyOverload * failing) / pressureAt(1);
  const crushes = (torque: number): boolean => !atMost(torque, crushingTorque);
  const params = { times: assumptions.keyOverload };
  if (crushes(running)) {
    return {
      ...check,
      status: 'fail',
      demand: pressureAt(running),
      steps: [...steps, pressureStep('p_N', 'T_N', running)],
      remarks: [size, { key: 'checks.key.running', params }],
    };
  }
  if (crushes(entered)) {
    return { ...check, status: 'fail', remarks: [size, { key: 'checks.key.peak', params }] };
  }
  const needs = findCuringInput(load, (torque) => atMost(pressureAt(torque), limit));
  const reason: Message = { key: needs ? MISSING_TORQUE_REMARKS[needs] : 'checks.key.above' };
  const remarks = [size, reason];
  if (!needs && !hub.bush && crushes(load.torque)) {
    const torque = { ...newtonMetres(crushingTorque), round: 'down' } as const;
    remarks.push({ key: 'checks.key.failsAbove', params: { torque } });
  }
  return { ...check, status: 'review', remarks, needs };
}
