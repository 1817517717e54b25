import type { Motor, MotorDuty } from './calculate.ts';
import type { CouplingCandidate } from '../select/index.ts';
import type { SelectionData } from '../../engineering/coupling/data.ts';
import { SHOCKS } from '../../engineering/coupling/drive.ts';
import type { FormSpec, Option } from '../../forms/spec.ts';
import { formatQuantity } from '../../units/format.ts';
import type { Wording } from '../../i18n/translator.ts';

export interface MotorFormValues extends MotorDuty {
  /** The motor is given by its id. */
  motor?: string;
  speed?: string;
}

export interface MotorPageData {
  motors: Motor[];
  couplings: SelectionData;
  spiders: Option[];
}

/** The four-pole motor is the most common one. */
const DEFAULT_SPEED = '1500';

export const EXAMPLE = { motor: '1500-55', peakRatio: 2, shock: 'medium', temp: 60, starts: 6 };

export function motorLabel({ power, speed, frame }: Motor, { t }: Wording): string {
  return t('iec-motors.option', {
    power: { value: power, unit: 'kW', metricOnly: true },
    speed: { value: speed, unit: 'rpm' },
    frame,
  });
}

/** Returns a label such as "red, 98 Sh A". The hardness of one colour differs between sizes. */
export function spiderLabel(
  { spider, hardness }: CouplingCandidate,
  { spiders }: MotorPageData,
): string {
  const [colour] = spiders.find(({ value }) => value === spider)?.label.split(', ') ?? [];
  return [colour, hardness].filter(Boolean).join(', ');
}

export function formSpec(
  { motors, spiders }: MotorPageData,
  wording: Wording,
): FormSpec<MotorFormValues> {
  const { t, locale } = wording;
  const speeds = [...new Set(motors.map(({ speed }) => speed))];
  const rpm = (value: number): string => formatQuantity({ value, unit: 'rpm' }, locale);
  return {
    motor: {
      kind: 'pick',
      label: 'iec-motors.field.motor',
      none: 'iec-motors.all',
      groups: speeds.map((speed) => ({
        label: rpm(speed),
        options: motors
          .filter((motor) => motor.speed === speed)
          .map((motor) => ({ value: motor.id, label: motorLabel(motor, wording) })),
      })),
    },
    speed: {
      kind: 'choice',
      label: 'iec-motors.field.speed',
      options: speeds.map((speed) => ({ value: String(speed), label: rpm(speed) })),
      default: DEFAULT_SPEED,
      when: ({ motor }) => !motor,
    },
    spider: {
      kind: 'choice',
      label: 'tools.input.spider',
      none: 'tools.list.best',
      options: spiders,
    },
    peakRatio: {
      kind: 'quantity',
      label: 'iec-motors.field.peakRatio',
      hint: 'iec-motors.hint.peakRatio',
      unit: '',
      min: 1,
      max: 20,
    },
    shock: {
      kind: 'choice',
      label: 'select.field.shock',
      none: 'select.none.unknown',
      options: SHOCKS.map((value) => ({ value, label: t(`select.shock.${value}`) })),
    },
    starts: { kind: 'quantity', label: 'select.field.starts', unit: '1/h' },
    temp: { kind: 'quantity', label: 'tools.input.temp', unit: 'degC' },
    d2: {
      kind: 'quantity',
      label: 'iec-motors.field.d2',
      unit: 'mm',
      min: 1,
      max: 2000,
      isShaft: true,
      when: ({ motor }) => Boolean(motor),
    },
  };
}
