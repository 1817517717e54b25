import { valueOf } from '../../coupling/printed.ts';
import { atMost, verdictOf, type Check } from '../../engineering/check.ts';
import { checkSpeed } from '../../engineering/coupling/speed.ts';
import {
  assessMisalignment,
  type MisalignmentResult,
} from '../../engineering/misalignment/assess.ts';
import { assessDistance } from '../../engineering/spacer/distance.ts';
import type { ShaftGeometry } from '../../engineering/spacer/model.ts';
import type { Message } from '../../i18n/translator.ts';
import { rpm } from '../../units/quantities.ts';
import {
  findPickedSize,
  type MisalignmentPageData,
  type MisalignmentFormValues,
  type SizeSpeeds,
} from './form.ts';

/** This tool asks for no hubs or brake, so it checks the default ones and remarks on the others. */
function checkOwnSpeed(
  speed: number,
  { usual, lowest = Infinity, highest = 0, unbalanced }: Partial<SizeSpeeds> = {},
): Check {
  const check = checkSpeed(speed, usual, unbalanced);
  if (check.status === 'fail' && atMost(speed, highest)) {
    const params = { speed: rpm(highest) };
    return { ...check, status: 'review', remarks: [{ key: 'misalignment.fasterHubs', params }] };
  }
  if (check.status === 'fail' || atMost(speed, lowest)) return check;
  const remark: Message = { key: 'misalignment.slowerHubs', params: { speed: rpm(lowest) } };
  return { ...check, remarks: [...check.remarks, remark] };
}

/** A shaft that cannot be made to this distance, or that would whirl at it, takes no misalignment. */
function findLengthProblems(
  shaft: ShaftGeometry | undefined,
  { dbse, speed, spider }: MisalignmentFormValues,
): Check[] {
  if (!shaft || !dbse) return [];
  return assessDistance(shaft, { dbse, speed, spider }).checks.filter(
    ({ id, status }) => status === 'fail' || (status === 'review' && id !== 'bending-speed'),
  );
}

export function assessPickedSize(
  data: MisalignmentPageData,
  values: MisalignmentFormValues,
): MisalignmentResult | undefined {
  const picked = findPickedSize(data, values.pick);
  if (!picked) return undefined;
  const { rule, size, shaft } = picked;
  const speeds = data.speeds[values.pick ?? ''];
  const result = assessMisalignment(rule, size, values, valueOf(speeds?.usual));
  const checks = [...findLengthProblems(shaft, values), ...result.checks];
  if (values.speed) checks.push(checkOwnSpeed(values.speed, speeds));
  return {
    ...result,
    checks,
    verdict: verdictOf(checks),
    conditions: [{ key: 'misalignment.only' }],
  };
}
