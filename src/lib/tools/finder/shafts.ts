import { distinct } from '../../collections.ts';
import type { Hub } from '../../coupling/size.ts';
import { atMost, type Check } from '../../engineering/check.ts';
import type { Drive } from '../../engineering/coupling/drive.ts';
import { checkKey, type KeyRules } from '../../engineering/coupling/key-check.ts';
import { checkShaft } from '../../engineering/coupling/shaft-check.ts';
import { loadOfHighestTorque } from '../../engineering/coupling/shaft-load.ts';
import type { Message } from '../../i18n/translator.ts';
import { megapascals, millimetres } from '../../units/quantities.ts';

/** No hub bears more on its key than this one. */
const LONG_STEEL_HUB: Hub = { id: '', keyLength: Infinity, material: 'steel' };

const isAboveLimit = ({ demand = 0, capacity = Infinity }: Check): boolean =>
  !atMost(demand, capacity);

/** Warns of a shaft or key that the filter's torque overloads, whichever size is chosen. */
export function warnOfWeakShafts(
  { torque, d1, d2 }: Pick<Drive, 'torque' | 'd1' | 'd2'>,
  rules: KeyRules,
): Message[] {
  if (!torque) return [];
  const load = loadOfHighestTorque(torque);
  return distinct([d1, d2]).flatMap((shaft): Message[] => {
    if (shaft === undefined) return [];
    const ofShaft = checkShaft(1, shaft, load, rules.assumptions.shaftLimit);
    const weak = [ofShaft, checkKey(1, LONG_STEEL_HUB, shaft, load, rules)].find(isAboveLimit);
    if (!weak) return [];
    const params = {
      shaft: millimetres(shaft),
      stress: megapascals(weak.demand ?? 0),
      limit: megapascals(weak.capacity ?? 0),
    };
    return [{ key: weak === ofShaft ? 'finder.weak.shaft' : 'finder.weak.key', params }];
  });
}
