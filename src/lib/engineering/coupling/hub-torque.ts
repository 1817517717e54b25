import type { Side } from '../../coupling/choices.ts';
import { gripAt } from '../../coupling/hubs.ts';
import { valueOf } from '../../coupling/printed.ts';
import type { Hub, TorqueByBore } from '../../coupling/size.ts';
import type { Message } from '../../i18n/translator.ts';
import { newtonMetres } from '../../units/quantities.ts';
import type { Check, CheckId } from '../check.ts';
import { compare, markForReview, type Criterion, type Demand } from './compare.ts';

export function hubCriterion(id: CheckId, title: Message): Criterion {
  return { id, title, rule: 'M_T ≥ T_hub', unit: 'Nm', missing: 'checks.missing.torque' };
}

const SIDES = [1, 2] as const;
const HUB_CRITERIA = SIDES.map((side) =>
  hubCriterion(`hub-${side}`, { key: `checks.title.hub-${side}` }),
);
const BUSH_CRITERIA = SIDES.map((side) =>
  hubCriterion(`hub-${side}`, { key: `checks.title.bush-${side}` }),
);

/** With no shaft to go by, a hub can still be too weak at every bore. */
function checkAtAnyBore(criterion: Criterion, demand: Demand, { torques }: TorqueByBore): Check {
  const check = compare(criterion, demand, Math.max(...torques.map((each) => valueOf(each))));
  if (check.status === 'fail') return { ...check, remarks: [{ key: 'checks.hub.noBoreHolds' }] };
  const remarks: Message[] = [{ key: 'checks.hub.needsShaft' }];
  return { ...check, status: 'skipped', capacity: undefined, remarks };
}

/** A bore outside the hub's table never passes. The torque between two bores is an assumption. */
function checkAtBore(
  criterion: Criterion,
  demand: Demand,
  table: TorqueByBore,
  shaft: number,
): Check {
  const { torque, upperBound, remark, isOutsideTable } = gripAt(table, shaft);
  const check = compare(criterion, demand, torque);
  if (!remark) return check;
  if (torque === undefined) {
    const atThinnest = compare(criterion, demand, upperBound);
    return atThinnest.status === 'fail'
      ? { ...atThinnest, remarks: [{ key: 'checks.hub.thinner' }] }
      : { ...check, remarks: [remark] };
  }
  if (isOutsideTable) return markForReview(check, remark);
  const step = {
    symbol: 'M_T',
    result: newtonMetres(valueOf(torque)),
    source: remark,
    assumption: true,
  };
  return { ...check, steps: [...check.steps, step] };
}

/** Checks what a hub or its bush holds on the shaft, unless only a key carries the torque. */
export function checkHubTorque(
  side: Side,
  hub: Hub,
  shaft: number | undefined,
  demand: Demand | undefined,
): Check | undefined {
  const criterion = (hub.bush ? BUSH_CRITERIA : HUB_CRITERIA)[side - 1];
  const { torque, torqueByBore } = hub;
  if (!criterion || (torque === undefined && !torqueByBore)) return undefined;
  if (!torqueByBore) return compare(criterion, demand, torque ?? undefined);
  if (!demand) return compare(criterion, demand, undefined);
  return shaft === undefined
    ? checkAtAnyBore(criterion, demand, torqueByBore)
    : checkAtBore(criterion, demand, torqueByBore, shaft);
}
