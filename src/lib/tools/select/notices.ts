import { isSameDiameter } from '../../coupling/limits.ts';
import type { SelectionData } from '../../engineering/coupling/data.ts';
import type { Drive } from '../../engineering/coupling/drive.ts';
import { deriveDuty } from '../../engineering/coupling/duty.ts';
import { askIfInches } from '../../engineering/coupling/shaft-check.ts';
import { computeShaftLoad } from '../../engineering/coupling/shaft-load.ts';
import type { Message } from '../../i18n/translator.ts';
import { formatInches, MM_PER_INCH } from '../../units/units.ts';
import { missingTorqueKey } from './cautions.ts';
import { frameNotices, withFrame } from './frame.ts';

/** Points out a shaft that is not a whole number of millimetres, and says if it is an inch size. */
function oddShaftNotice(shaft: number): Message | undefined {
  const nearest = Math.round(shaft);
  if (isSameDiameter(shaft, nearest)) return undefined;
  const isInchSize = isSameDiameter(
    (Math.round((shaft / MM_PER_INCH) * 64) * MM_PER_INCH) / 64,
    shaft,
  );
  // An inch shaft is named in both units, and any other in the reader's.
  const params = {
    shaft: { value: shaft, unit: 'mm', metricOnly: isInchSize },
    inches: formatInches(shaft),
    nearest: { value: nearest, unit: 'mm', metricOnly: true },
  } as const;
  return { key: isInchSize ? 'checks.notice.inchShaft' : 'checks.notice.oddShaft', params };
}

/** Lists what is missing from a drive, or may mislead in it, whichever coupling is chosen. */
export function listNotices(data: SelectionData, entered: Drive): Message[] {
  const drive = withFrame(entered, data.frames);
  const duty = deriveDuty(drive, data);
  const { running, runningIsPeak } = duty;
  const { torque, power, jMotor, jLoad, d1, d2 } = drive;
  const notices = frameNotices(entered, data.frames);
  if (running === undefined) notices.push({ key: missingTorqueKey(duty) });
  else if (runningIsPeak) notices.push({ key: 'checks.notice.peakOnly' });
  else if (torque && power) {
    notices.push({ key: 'checks.notice.both', params: { torque: { value: running, unit: 'Nm' } } });
  }
  if (duty.peakIsBelowRunning) notices.push({ key: 'checks.notice.lowPeak' });
  if ((jMotor === undefined) !== (jLoad === undefined)) {
    notices.push({ key: 'checks.notice.oneInertia' });
  }
  const load = computeShaftLoad(duty);
  const ofShaft = (shaft: number): Message | undefined =>
    (load && askIfInches(shaft, load, data.assumptions.shaftLimit)) ?? oddShaftNotice(shaft);
  return notices.concat([...new Set([d1, d2])].flatMap((shaft) => (shaft && ofShaft(shaft)) || []));
}
