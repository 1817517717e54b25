import { isDoubtful, valueOf, type Printed } from '../../coupling/printed.ts';
import type { MessageKey } from '../../i18n/english.ts';
import type { Message } from '../../i18n/translator.ts';
import type { Unit } from '../../units/units.ts';
import { atMost, below, type Check, type CheckId, type Status, type Step } from '../check.ts';

/** The running torque or the motor's peak, where it was not entered and so had to be assumed. */
export type MissingTorque = 'torque' | 'peak';

/** A demand is what a drive asks of a coupling, with the working that gives it. */
export interface Demand {
  value: number;
  steps: Step[];
  /**
   * If `value` rests on a torque that was not entered, `least` is the lowest that the demand can
   * be, and `missingInput` names that torque.
   */
  least?: number;
  missingInput?: MissingTorque;
  /** The working that gives `least`. A check that fails even then shows it in place of `steps`. */
  leastSteps?: Step[];
  /**
   * The doubts say why the demand may be higher than `value`, such as a factor that is not printed.
   */
  doubts?: Message[];
}

/** A criterion is the part of a check that does not depend on the drive. */
export interface Criterion {
  id: CheckId;
  title: Message;
  rule?: string;
  unit: Unit;
  /** This message says what to enter when there is no demand. */
  missing: MessageKey;
  /** The demand must stay below the capacity, and not merely within it. */
  strict?: boolean;
}

const UNPRINTED: Message = { key: 'checks.unprinted' };
const DOUBTFUL: Message = { key: 'checks.doubtful' };
export const MISSING_TORQUE_REMARKS = {
  torque: 'checks.running.needed',
  peak: 'checks.peak.needed',
} as const;

/** Makes a check that compares no figures. */
export function plainCheck(
  id: CheckId,
  title: Message,
  status: Status,
  ...remarks: Message[]
): Check {
  return { id, title, status, unit: '', steps: [], remarks };
}

/** Compares a demand with a printed capacity. The check passes only if both are certain. */
export function compare(
  { id, title, rule, unit, missing, strict }: Criterion,
  demand: Demand | undefined,
  printed: Printed | undefined,
): Check {
  const capacity = valueOf(printed);
  const within = strict ? below : atMost;
  const remarks: Message[] = [];
  let status: Status = 'review';
  let needs: MissingTorque | undefined;
  let { value, steps = [] }: Partial<Demand> = demand ?? {};
  if (!demand) {
    status = 'skipped';
    remarks.push({ key: missing });
  } else if (capacity === undefined) {
    remarks.push(UNPRINTED);
  } else if (!within(demand.least ?? demand.value, capacity)) {
    status = 'fail';
    if (demand.leastSteps) {
      [value, steps] = [demand.least, demand.leastSteps];
      remarks.push({ key: 'checks.peak.any' });
    }
  } else {
    if (!within(demand.value, capacity)) {
      needs = demand.missingInput ?? 'torque';
      remarks.push({ key: MISSING_TORQUE_REMARKS[needs] });
    }
    if (isDoubtful(printed)) remarks.push(DOUBTFUL);
    if (demand.doubts) remarks.push(...demand.doubts);
    if (remarks.length === 0) status = 'pass';
  }
  return { id, title, status, rule, demand: value, capacity, unit, steps, remarks, needs };
}

/** Marks a check for review and adds the reason. A failed check stays as it is. */
export function markForReview(check: Check, remark: Message): Check {
  if (check.status === 'fail') return check;
  return { ...check, status: 'review', remarks: [...check.remarks, remark] };
}

/** Makes a demand from a figure that the user entered, with no factors. */
export function enteredDemand(value: number | undefined): Demand | undefined {
  return value === undefined ? undefined : { value, steps: [] };
}
