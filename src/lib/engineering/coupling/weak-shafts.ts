import { distinct } from '../../collections.ts';
import type { Hub } from '../../coupling/size.ts';
import { isAboveLimit } from '../check.ts';
import type { Drive } from './drive.ts';
import { checkKey, type KeyRules } from './key-check.ts';
import { checkShaft } from './shaft-check.ts';
import { loadOfHighestTorque } from './shaft-load.ts';
import type { Message } from '../../i18n/translator.ts';
import { megapascals, millimetres } from '../../units/quantities.ts';

/** No hub bears more on its key than this one. */
const LONG_STEEL_HUB: Hub = { id: '', keyLength: Infinity, material: 'steel' };

/**
 * Warns of a shaft or key that a torque overloads, whichever size is chosen. It serves the tools
 * that take a torque and shafts but give no verdict.
 */
export function warnOfWeakShafts(
  { torque, d1, d2, keyway }: Pick<Drive, 'torque' | 'd1' | 'd2' | 'keyway'>,
  rules: KeyRules,
): Message[] {
  if (!torque) return [];
  const load = loadOfHighestTorque(torque);
  return distinct([d1, d2]).flatMap((shaft): Message[] => {
    if (shaft === undefined) return [];
    const ofShaft = checkShaft(1, shaft, load, rules.assumptions.shaftLimit);
    const ofKey = keyway === 'no' ? [] : [checkKey(1, LONG_STEEL_HUB, shaft, load, rules)];
    const weak = [ofShaft, ...ofKey].find(isAboveLimit);
    if (!weak) return [];
    const params = {
      shaft: millimetres(shaft),
      stress: megapascals(weak.demand ?? 0),
      limit: megapascals(weak.capacity ?? 0),
    };
    return [{ key: weak === ofShaft ? 'checks.weak.shaft' : 'checks.weak.key', params }];
  });
}
