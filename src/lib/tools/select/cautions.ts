import type { Check, CheckId, Status } from '../../engineering/check.ts';
import { plainCheck, markForReview } from '../../engineering/coupling/compare.ts';
import type { SizingFamily, SizingSeries } from '../../engineering/coupling/data.ts';
import { isEngine } from '../../engineering/coupling/drive.ts';
import type { Duty } from '../../engineering/coupling/duty.ts';
import { reviewMissingTorque } from '../../engineering/coupling/load-checks.ts';
import { METHODS } from '../../engineering/methods/registry.ts';
import type { MessageKey } from '../../i18n/english.ts';
import type { Message } from '../../i18n/translator.ts';

const VIBRATION: Message = { key: 'checks.title.vibration' };

/** These checks concern the drive, so they do not count against one coupling in the ranking. */
export const DRIVE_CHECKS: CheckId[] = ['load', 'frame', 'vibration', 'braking'];

const NO_BRAKING_TORQUE: Check = {
  ...plainCheck('braking', { key: 'checks.title.braking' }, 'review', {
    key: 'checks.brake.torque',
  }),
  needs: 'loadPeak',
};

const outcome = (status: Status, key: Message['key']): Check =>
  plainCheck('vibration', VIBRATION, status, { key });

const OUTCOMES = {
  smooth: outcome('pass', 'checks.vibration.none'),
  unknown: outcome('skipped', 'checks.missing.machine'),
  exempt: outcome('pass', 'checks.vibration.exempt'),
  checked: outcome('pass', 'checks.vibration.checked'),
  unchecked: { ...outcome('review', 'checks.vibration.piston'), needs: 'alternating' },
  unsettled: outcome('review', 'checks.vibration.unsettled'),
};

function checkPistonMachine(
  { driver, machine }: Duty,
  family: SizingFamily,
  torque: Check[],
): Check {
  if (!isEngine(driver) && machine?.caution !== 'piston-machine') {
    return machine ? OUTCOMES.smooth : OUTCOMES.unknown;
  }
  if (METHODS[family.method.name].coversEngineVibration) return OUTCOMES.exempt;
  const { status = 'skipped' } = torque.find(({ id }) => id === 'alternating') ?? {};
  if (status === 'pass') return OUTCOMES.checked;
  return status === 'skipped' ? OUTCOMES.unchecked : OUTCOMES.unsettled;
}

/**
 * Asks for review of piston machines and lifting gear, for which a torque rating alone is not
 * enough. `torque` holds the method's checks.
 */
export function checkVibration(duty: Duty, family: SizingFamily, torque: Check[]): Check {
  const check = checkPistonMachine(duty, family, torque);
  if (duty.machine?.caution !== 'lifting-gear') return check;
  const lifting: Message = { key: 'checks.vibration.lifting' };
  return check.status === 'review'
    ? {
        ...markForReview(check, lifting),
        title: { key: 'checks.title.vibrationAndLifting' },
        needs: undefined,
      }
    : plainCheck('vibration', { key: 'checks.title.lifting' }, 'review', lifting);
}

/** Returns the best outcome of the vibration check that any size of the family could have. */
export function bestVibrationCheck(duty: Duty, family: SizingFamily): Check {
  const passed = plainCheck('alternating', { key: 'checks.title.alternating' }, 'pass');
  return checkVibration(duty, family, duty.alternating === undefined ? [] : [passed]);
}

/** Says what to enter when no torque is given. A stepper's form asks for its holding torque alone. */
export function missingTorqueKey({ driver }: Duty): MessageKey {
  return driver === 'stepper' ? 'checks.noHoldingTorque' : 'checks.noTorque';
}

/** Asks for review if the drive's torque is missing, or the braking torque of a brake coupling. */
export function checkMissingLoads(duty: Duty, { mounting }: SizingSeries): Check[] {
  if (duty.running === undefined) return [reviewMissingTorque(missingTorqueKey(duty))];
  return mounting === 'brake' && duty.drive.loadPeak === undefined ? [NO_BRAKING_TORQUE] : [];
}
