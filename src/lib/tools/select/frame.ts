import type { Check } from '../../engineering/check.ts';
import { plainCheck } from '../../engineering/coupling/compare.ts';
import type { MotorFrame } from '../../engineering/coupling/data.ts';
import type { Drive } from '../../engineering/coupling/drive.ts';
import type { Message } from '../../i18n/translator.ts';
import { millimetres } from '../../units/quantities.ts';

/** A four-pole motor reaches this speed in rpm at 60 Hz, so a faster motor has two poles. */
const FOUR_POLE_SPEED = 1800;

/** Finds a frame of the same shaft height whose two-pole motors have a thinner shaft: 225M for 225S. */
function findTwoPoleTwin({ id, kind }: MotorFrame, frames: MotorFrame[]): MotorFrame | undefined {
  return frames.find(
    (other) => other.twoPoleShaft && other.kind === kind && parseInt(other.id) === parseInt(id),
  );
}

/** Returns a frame's shaft at the drive's speed, or nothing if its two-pole shaft is not known. */
function shaftOf(
  frame: MotorFrame,
  { speed = 0 }: Drive,
  frames: MotorFrame[],
): number | undefined {
  const isThinner = speed > FOUR_POLE_SPEED && findTwoPoleTwin(frame, frames);
  return isThinner ? frame.twoPoleShaft : frame.shaft;
}

/** Fills in the motor shaft and the driver from the frame, unless they were entered. */
export function withFrame<D extends Drive>(drive: D, frames: MotorFrame[]): D {
  const frame = frames.find(({ id }) => id === drive.frame);
  if (!frame) return drive;
  const driver = drive.driver ?? (frame.kind === 'stepper' ? 'stepper' : undefined);
  return { ...drive, driver, d1: drive.d1 ?? shaftOf(frame, drive, frames) };
}

/** Asks for the motor shaft if the frame could not give it. `drive` has been through `withFrame`. */
export function checkFrame(drive: Drive, frames: MotorFrame[]): Check[] {
  const frame = frames.find(({ id }) => id === drive.frame);
  const twin = frame && drive.d1 === undefined ? findTwoPoleTwin(frame, frames) : undefined;
  if (!frame || !twin?.twoPoleShaft) return [];
  const params = { frame: frame.label, other: twin.label, shaft: millimetres(twin.twoPoleShaft) };
  const question: Message = { key: 'checks.frame.noTwoPoles', params };
  return [
    { ...plainCheck('frame', { key: 'checks.title.frame' }, 'review', question), needs: 'd1' },
  ];
}

/** Lists what the user should verify about a shaft that the frame gave, or that differs from it. */
export function frameNotices(drive: Drive, frames: MotorFrame[]): Message[] {
  const frame = frames.find(({ id }) => id === drive.frame);
  if (!frame) return [];
  const shaft = shaftOf(frame, drive, frames);
  if (shaft === undefined) return checkFrame(drive, frames).flatMap(({ remarks }) => remarks);
  const params = { frame: frame.label, shaft: millimetres(shaft) };
  if ((drive.d1 ?? shaft) !== shaft) return [{ key: 'checks.frame.differs', params }];
  if (frame.kind === 'stepper') return [{ key: 'checks.frame.varies', params }];
  if (frame.flat) return [{ key: 'checks.frame.flat', params }];
  if (!frame.twoPoleShaft) return [];
  return [
    { key: shaft === frame.shaft ? 'checks.frame.morePoles' : 'checks.frame.twoPoles', params },
  ];
}
