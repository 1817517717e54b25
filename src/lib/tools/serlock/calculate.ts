import type { OrderableSize } from '../../codes/model.ts';
import { isSameDiameter } from '../../coupling/limits.ts';
import type { Printed } from '../../coupling/printed.ts';
import type { Hub } from '../../coupling/size.ts';
import { sortBestFirst } from '../../engineering/best-first.ts';
import {
  collectAssumptions,
  verdictOf,
  type Assessment,
  type Check,
} from '../../engineering/check.ts';
import type { StressLimit } from '../../engineering/coupling/assumptions.ts';
import { checkBore } from '../../engineering/coupling/bore.ts';
import {
  compare,
  enteredDemand,
  type Criterion,
  type Demand,
} from '../../engineering/coupling/compare.ts';
import { checkHubTorque } from '../../engineering/coupling/hub-torque.ts';
import { reviewMissingTorque } from '../../engineering/coupling/load-checks.ts';
import { checkShaft } from '../../engineering/coupling/shaft-check.ts';
import { loadOfHighestTorque } from '../../engineering/coupling/shaft-load.ts';
import type { Message } from '../../i18n/translator.ts';
import { millimetres, newtonMetres } from '../../units/quantities.ts';

/** A bush's name is also the size of the taper bush that it replaces. */
export interface KeylessBush extends OrderableSize {
  hub: Hub;
  /** The axial load is in N. */
  axialLoad?: Printed;
  shaftTolerance: string;
  shaftLimit: StressLimit;
}

/** The field names are also the page's query parameters. */
export interface BushDuty {
  /** The shaft's diameter is in mm. */
  d1: number;
  /** The torque (Nm) and the axial load (N) are the highest that occur. */
  torque?: number;
  axialLoad?: number;
}

export interface BushCandidate extends Assessment {
  bush: KeylessBush;
  /** This is the catalogue's bore for the shaft, in mm, if it lists one. */
  bore?: number;
}

const COMBINED_LOADS: Message = { key: 'serlock.assumption' };

const AXIAL_LOAD_CRITERION: Criterion = {
  id: 'axial-load',
  title: { key: 'serlock.check.axial' },
  rule: 'F_ax ≥ F',
  unit: 'N',
  missing: 'serlock.missing.axial',
};

/**
 * Combines torque and thrust as T_R = √(T² + (F·d/2)²), in Nm from Nm, N and m. Both load the same
 * friction, at right angles. The rule is this site's assumption, but the printed figures agree with
 * it, as M_T = F_ax·d/2 throughout. Example: 300 Nm with 32 kN on a 25 mm shaft gives 500 Nm.
 */
function resultantTorque(torque: number, force: number, shaft: number): Demand {
  const value = Math.hypot(torque, (force * shaft) / 2000);
  const values = {
    T: newtonMetres(torque),
    F: { value: force, unit: 'N' },
    d: millimetres(shaft),
  } as const;
  const formula = '√({T}² + ({F} · {d} / 2000)²)';
  const inchFormula = '√({T}² + ({F} · {d} / 2)²)';
  const result = newtonMetres(value);
  return {
    value,
    steps: [
      {
        symbol: 'T_R',
        formula,
        inchFormula,
        values,
        result,
        assumption: true,
        output: 'resultant',
      },
    ],
  };
}

/** Runs a hub's bore check and rewords it for a bush. */
function bushBoreCheck({ hub }: KeylessBush, shaft: number): Check {
  const check = checkBore(1, hub, shaft);
  const remarks = check.remarks.map((remark): Message =>
    remark.key === 'checks.bore.range' ? { ...remark, key: 'serlock.bores' } : remark,
  );
  return { ...check, title: { key: 'serlock.check.bore' }, remarks };
}

function assessBush(bush: KeylessBush, { d1, torque, axialLoad }: BushDuty): BushCandidate {
  const combined = torque && axialLoad ? resultantTorque(torque, axialLoad, d1) : undefined;
  const torqueCheck = checkHubTorque(1, bush.hub, d1, combined ?? enteredDemand(torque));
  const checks = [bushBoreCheck(bush, d1)];
  if (torqueCheck) {
    checks.push({
      ...torqueCheck,
      title: { key: combined ? 'serlock.check.both' : 'serlock.check.torque' },
      rule: combined ? 'M_T ≥ T_R' : 'M_T ≥ T',
      remarks: torque === undefined ? [{ key: 'serlock.missing.torque' }] : torqueCheck.remarks,
    });
  }
  checks.push(compare(AXIAL_LOAD_CRITERION, enteredDemand(axialLoad), bush.axialLoad));
  if (torque) {
    const shaft = checkShaft(1, d1, loadOfHighestTorque(torque), bush.shaftLimit);
    checks.push({ ...shaft, title: { key: 'serlock.check.shaft' } });
  } else checks.push(reviewMissingTorque('serlock.missing.torque'));
  return {
    bush,
    bore: bush.hub.bores?.list?.find((bore) => isSameDiameter(bore, d1)),
    verdict: verdictOf(checks),
    checks,
    conditions: [
      { key: 'serlock.condition.loads' },
      { key: 'serlock.condition.shaft', params: { tolerance: bush.shaftTolerance } },
      { key: 'serlock.condition.hub', params: { size: bush.name } },
    ],
    assumptions: [...(combined ? [COMBINED_LOADS] : []), ...collectAssumptions(checks)],
  };
}

/** Assesses every bush on this shaft, best first. `bushes` must come smallest first. */
export function selectBushes(bushes: KeylessBush[], duty: BushDuty): BushCandidate[] {
  return sortBestFirst(bushes.map((bush) => assessBush(bush, duty)));
}
