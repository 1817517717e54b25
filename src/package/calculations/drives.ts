import type { FormSpec } from '../../lib/forms/spec.ts';
import { FORM } from '../../lib/tools/inertia/form.ts';
import * as inertia from '../../lib/tools/inertia/calculate.ts';
import type { Load, LoadInertia } from '../../lib/tools/inertia/calculate.ts';
import * as iec from '../../lib/tools/iec-motors/calculate.ts';
import type { Motor, MotorDuty } from '../../lib/tools/iec-motors/calculate.ts';
import * as iecForm from '../../lib/tools/iec-motors/form.ts';
import { driveFields } from '../../lib/tools/select/index.ts';
import { NEUTRAL } from '../../lib/units/parse.ts';
import { motors, selection } from '../data/sizing.ts';
import { translatorFor } from '../english.ts';
import { InputError } from '../input-error.ts';
import { missingInput, requireObject } from '../arguments.ts';
import { readInputs, requireTypes, typesOfForm } from '../inputs.ts';

export type { Load, LoadInertia, Motor };

/** The standard motors. `motorDrive` turns one into the inputs of `selectCouplings`. */
export const iecMotors: readonly Motor[] = motors;

const MOTOR_FORM: FormSpec<Pick<Motor, 'power' | 'speed' | 'torque' | 'shaftDiameter'>> = {
  power: { kind: 'quantity', label: 'select.field.power', unit: 'kW' },
  speed: { kind: 'quantity', label: 'finder.field.speed', unit: 'rpm' },
  torque: { kind: 'quantity', label: 'finder.field.torque', unit: 'Nm' },
  shaftDiameter: { kind: 'quantity', label: 'meanings.bore', unit: 'mm' },
};
const { peakRatio: PEAK_RATIO_FIELD } = iecForm.formSpec(
  { motors, couplings: selection, spiders: [] },
  { t: translatorFor('metric'), locale: NEUTRAL },
);
const DRIVE_TYPES = typesOfForm(driveFields(selection));

/** A motor as the inputs of `selectCouplings`. Without `peakRatio` the drive has no peak. */
export function motorDrive(
  motor: Motor,
  duty?: MotorDuty | null,
): ReturnType<typeof iec.motorDrive> {
  requireObject('motor', motor);
  requireObject('duty', duty ?? {});
  const { power, speed, torque, shaftDiameter } = motor;
  readInputs(MOTOR_FORM, { power, speed, torque, shaftDiameter }, [
    'power',
    'speed',
    'torque',
    'shaftDiameter',
  ]);
  const { peakRatio, ...others } = duty ?? {};
  // The limits of the other inputs are checked when the drive is sized.
  requireTypes(others, DRIVE_TYPES);
  const ratio = readInputs<Pick<MotorDuty, 'peakRatio'>>(
    { peakRatio: PEAK_RATIO_FIELD },
    { peakRatio },
  );
  return iec.motorDrive(motor, { ...others, ...ratio });
}

/** The inertia of a load at the coupling, as `/tools/inertia/` gives it: `jLoad` for sizing. */
export function loadInertia(inputs: Load): LoadInertia {
  const load = readInputs(FORM, inputs);
  // A sum that leaves out a half-described part would be too low.
  const lacking = inertia.missingInputs(load);
  if (lacking.length > 0) throw new InputError(lacking.map(missingInput));
  const result = inertia.calculateLoadInertia(load);
  if (!result)
    throw new InputError([missingInput('screwDiameter, tableMass, outerDiameter or jOther')]);
  return result;
}
