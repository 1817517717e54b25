import type { Recipe } from '../../codes/model.ts';
import type { LineShaftSize, LineShaftInput } from './calculate.ts';
import type { ShaftProperties } from '../../engineering/spacer/model.ts';
import type { SelectionData } from '../../engineering/coupling/data.ts';
import type { FormSpec, Inputs } from '../../forms/spec.ts';
import type { Translate } from '../../i18n/translator.ts';
import type { PickOptions } from '../../forms/pick-options.ts';
import { splitPick } from '../../forms/split-pick.ts';

export interface LineShaftFormValues extends Partial<LineShaftInput> {
  pick?: string;
}

/** Each field holds only the series that are made to length. */
export interface LineShaftPageData
  extends
    PickOptions,
    Pick<SelectionData, 'families' | 'keys' | 'assumptions' | 'lineShafts' | 'misalignment'> {
  shaftProperties: Record<string, ShaftProperties>;
  recipes: Record<string, Recipe | undefined>;
  example: Inputs<LineShaftFormValues>;
}

export function shaftOf(data: LineShaftPageData, pick = ''): LineShaftSize | undefined {
  const [id, slug] = splitPick(pick);
  const family = data.families.find((each) => id.startsWith(`${each.id}/`));
  const series = family?.series.find((each) => id.endsWith(`/${each.slug}`));
  const size = series?.sizes.find((each) => each.slug === slug);
  const geometry = data.lineShafts[id]?.[slug];
  const properties = data.shaftProperties[pick];
  if (!family || !size || !geometry || !properties) return undefined;
  const limits = data.misalignment[id];
  const alignment = limits?.sizes[slug] && { rule: limits.rule, size: limits.sizes[slug] };
  return {
    family,
    size,
    geometry,
    properties,
    alignment,
    keys: data.keys,
    assumptions: data.assumptions,
  };
}

export function formSpec(data: LineShaftPageData, t: Translate): FormSpec<LineShaftFormValues> {
  const spiders = ({ pick }: LineShaftFormValues): string[] =>
    shaftOf(data, pick)?.size.ratings.flatMap(({ spider }) => spider ?? []) ?? [];
  const group = 'line-shaft.shafts';
  return {
    pick: { kind: 'pick', label: 'tools.field.pick', groups: data.couplings },
    spider: {
      kind: 'choice',
      label: 'tools.field.spider',
      options: data.spiders,
      default: 'R',
      when: (values) => spiders(values).length > 0,
      offers: (value, values) => spiders(values).includes(value),
    },
    dbse: { kind: 'quantity', label: 'tools.field.dbse', unit: 'mm', max: 20_000 },
    torque: {
      kind: 'quantity',
      label: 'line-shaft.torque',
      hint: 'line-shaft.torqueHint',
      unit: 'Nm',
    },
    peak: { kind: 'quantity', label: 'line-shaft.peak', unit: 'Nm' },
    speed: { kind: 'quantity', label: 'tools.field.speed', unit: 'rpm' },
    d1: { kind: 'quantity', label: 'line-shaft.d1', group, unit: 'mm', max: 1000, isShaft: true },
    d2: { kind: 'quantity', label: 'line-shaft.d2', group, unit: 'mm', max: 1000, isShaft: true },
    keyway: {
      kind: 'choice',
      label: 'line-shaft.keyway',
      group,
      none: 'line-shaft.keyway.any',
      options: (['yes', 'no'] as const).map((value) => ({
        value,
        label: t(`line-shaft.keyway.${value}`),
      })),
    },
  };
}
