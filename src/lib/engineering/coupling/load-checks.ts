import type { MessageKey } from '../../i18n/english.ts';
import type { Check } from '../check.ts';
import { markForReview, plainCheck } from './compare.ts';
import type { Duty } from './duty.ts';

/** Without a torque nothing passes, in any tool. `remark` says what to enter. */
export function reviewMissingTorque(remark: MessageKey): Check {
  const check = plainCheck('load', { key: 'checks.title.load' }, 'review', { key: remark });
  return { ...check, needs: 'torque' };
}

/** Asks for review of a peak below the running torque, because one of the two must be wrong. */
export function reviewLowPeak(checks: Check[], { peakIsBelowRunning }: Duty): Check[] {
  if (!peakIsBelowRunning) return checks;
  return checks.map((check) =>
    check.id === 'peak'
      ? { ...markForReview(check, { key: 'checks.notice.lowPeak' }), needs: 'peak' }
      : check,
  );
}
