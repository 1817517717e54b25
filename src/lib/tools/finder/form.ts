import type { FormSpec, Inputs } from '../../forms/spec.ts';
import type { MessageKey } from '../../i18n/english.ts';
import type { Translate } from '../../i18n/translator.ts';
import type { Feature, Measurements } from './identify.ts';
import { DIMENSIONS, FITS, type FilterName, type Filters, type FinderProperty } from './model.ts';
import type { FinderPageData } from './page-data.ts';
import type { Sorting } from './sort.ts';

export const MODES = ['filter', 'identify'] as const;

export type Mode = (typeof MODES)[number];

export interface FinderFormValues extends Filters, Measurements {
  mode?: Mode;
  tolerance?: number;
  unknown?: boolean;
  sort?: Sorting;
  all?: boolean;
}

/** The usual error of a measurement in mm, from wear, paint and the calliper. */
export const USUAL_TOLERANCE = 1;

export const EXAMPLES: Record<Mode, Inputs<FinderFormValues>> = {
  filter: { torque: 150, d1: 24, d2: 28, speed: 3000, maxDiameter: 80 },
  identify: { outerDiameter: 64.6, hubLength: 35.2, bore: 24, spider: 'R' },
};

export const COLUMNS: Record<Mode, FinderProperty[]> = {
  filter: ['torque', 'bore', 'speed', 'outerDiameter', 'length'],
  identify: [...DIMENSIONS, 'bore'],
};

export const LABELS: Record<FilterName | Feature, MessageKey> = {
  torque: 'finder.field.torque',
  bore: 'meanings.bore',
  bore2: 'finder.field.d2',
  speed: 'meanings.maxSpeed',
  outerDiameter: 'meanings.outerDiameter',
  length: 'meanings.length',
  hubLength: 'meanings.hubLength',
  hubDiameter: 'meanings.hubDiameter',
  spider: 'finder.field.spider',
  material: 'finder.field.material',
  fit: 'finder.field.fit',
  type: 'finder.field.type',
  atex: 'product.trait.atex',
};

export function formSpec(
  { types, spiders, otherSpiders, materials }: FinderPageData,
  t: Translate,
): FormSpec<FinderFormValues> {
  const filtering = { when: ({ mode }: FinderFormValues) => mode !== 'identify' };
  const identifying = { when: ({ mode }: FinderFormValues) => mode === 'identify' };
  const limit = { ...filtering, kind: 'quantity', unit: 'mm' } as const;
  const measured = { ...identifying, kind: 'quantity', unit: 'mm' } as const;
  const sortings = ['size', ...new Set(Object.values(COLUMNS).flat())].flatMap((key) => [
    key,
    `-${key}`,
  ]);
  return {
    mode: {
      kind: 'choice',
      label: 'finder.mode',
      options: MODES.map((value) => ({ value, label: t(`finder.mode.${value}`) })),
      default: 'filter',
    },
    torque: { ...limit, label: 'finder.field.torque', unit: 'Nm' },
    d1: { ...limit, label: 'finder.field.d1', isShaft: true },
    d2: { ...limit, label: 'finder.field.d2', isShaft: true },
    speed: { ...limit, label: 'finder.field.speed', unit: 'rpm' },
    maxDiameter: { ...limit, label: 'finder.field.maxDiameter' },
    maxLength: { ...limit, label: 'finder.field.maxLength' },
    type: {
      ...filtering,
      kind: 'choice',
      label: LABELS.type,
      none: 'finder.field.any',
      options: types,
    },
    atex: {
      ...filtering,
      kind: 'choice',
      label: LABELS.atex,
      none: 'finder.field.any',
      options: [
        { value: 'listed', label: t('product.trait.atex') },
        { value: 'on-request', label: t('finder.field.atexOnRequest') },
      ],
    },
    outerDiameter: { ...measured, label: LABELS.outerDiameter },
    hubLength: { ...measured, label: LABELS.hubLength },
    length: { ...measured, label: LABELS.length, hint: 'finder.field.lengthHint' },
    hubDiameter: { ...measured, label: LABELS.hubDiameter },
    bore: { ...measured, label: LABELS.bore },
    bore2: { ...measured, label: LABELS.bore2 },
    spider: {
      ...identifying,
      kind: 'choice',
      label: LABELS.spider,
      none: 'finder.field.noSpider',
      options: [
        ...spiders,
        ...otherSpiders.map(({ value, label }) => ({
          value,
          label: t('finder.field.otherMaker', { colour: label }),
        })),
      ],
    },
    fit: {
      ...identifying,
      kind: 'choice',
      label: LABELS.fit,
      none: 'finder.field.noSpider',
      hint: 'finder.field.fitHint',
      options: FITS.map((value) => ({ value, label: t(`finder.fit.${value}`) })),
    },
    material: {
      ...identifying,
      kind: 'choice',
      label: LABELS.material,
      none: 'finder.field.notKnown',
      options: materials,
    },
    tolerance: {
      ...measured,
      label: 'finder.field.tolerance',
      default: USUAL_TOLERANCE,
      min: 0,
      max: 50,
    },
    unknown: { kind: 'checkbox', label: 'finder.field.unknown' },
    sort: {
      kind: 'choice',
      label: 'finder.field.sort',
      options: sortings.map((value) => ({ value, label: value })),
    },
    all: { kind: 'checkbox', label: 'finder.field.all' },
  };
}
