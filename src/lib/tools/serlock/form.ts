import type { FormSpec } from '../../forms/spec.ts';
import type { BushDuty, KeylessBush } from './calculate.ts';

export interface SerlockPageData {
  bushes: KeylessBush[];
}

export interface SerlockFormValues extends Partial<BushDuty> {
  pick?: string;
}

export const EXAMPLE = { d1: 25, torque: 300, axialLoad: 5000 };

export function formSpec({ bushes }: SerlockPageData): FormSpec<SerlockFormValues> {
  return {
    d1: {
      kind: 'quantity',
      label: 'serlock.field.d1',
      unit: 'mm',
      min: 1,
      max: 2000,
      isShaft: true,
    },
    torque: { kind: 'quantity', label: 'serlock.field.torque', unit: 'Nm', min: 0 },
    axialLoad: {
      kind: 'quantity',
      label: 'serlock.field.axialLoad',
      unit: 'N',
      min: 0,
      max: 1e8,
    },
    pick: {
      kind: 'choice',
      label: 'tools.input.pick',
      hint: 'serlock.hint.pick',
      none: 'tools.list.best',
      options: bushes.map(({ id, title }) => ({ value: id, label: title })),
    },
  };
}
