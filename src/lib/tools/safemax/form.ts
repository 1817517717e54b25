import { spellOut } from '../../codes/describe.ts';
import { distinct } from '../../collections.ts';
import type { OptionName } from '../../coupling/choices.ts';
import { optionsIn } from '../../coupling/size.ts';
import type { PickOptions } from '../../forms/pick-options.ts';
import { chosenSeries, seriesField } from '../../forms/series-field.ts';
import type { FormSpec, Inputs, Option } from '../../forms/spec.ts';
import type { Translate } from '../../i18n/translator.ts';
import type { LimiterDuty, LimiterSeries, LimiterSize } from './model.ts';

export interface SafemaxFormValues extends Partial<LimiterDuty> {
  pick?: string;
  series?: string;
  engagement?: string;
  execution?: string;
}

export interface SafemaxPageData extends PickOptions {
  series: LimiterSeries[];
}

const optionsOfSizes = (sizes: LimiterSize[], name: OptionName): string[] =>
  distinct(sizes.flatMap((size) => optionsIn(size, name)));
const hasSpiders = (sizes: LimiterSize[]): boolean =>
  sizes.some(({ ratings }) => ratings.some(({ spider }) => spider));

/** The limiter of the catalogue's own label example, on a clamping hub's shafts. */
export function exampleOf({ series }: SafemaxPageData): Inputs<SafemaxFormValues> {
  const id = series.find(({ sizes }) => hasSpiders(sizes))?.id;
  return { series: id, torque: 150, speed: 1500, d1: 30, d2: 35, engagement: 'equidistant' };
}

export function formSpec(data: SafemaxPageData, t: Translate): FormSpec<SafemaxFormValues> {
  const chosen = (values: SafemaxFormValues): LimiterSeries | undefined =>
    chosenSeries(data.series, values);
  const sizes = (values: SafemaxFormValues): LimiterSize[] => chosen(values)?.sizes ?? [];
  const optionsInWords = (name: string, values: string[]): Option[] =>
    distinct(values).map((value) => ({ value, label: t(spellOut(name, value).key, { value }) }));
  const allSizes = data.series.flatMap((each) => each.sizes);
  const engagements = optionsOfSizes(allSizes, 'engagement');
  const executions = optionsOfSizes(allSizes, 'execution');
  const shaft = { kind: 'quantity', unit: 'mm', min: 1, max: 2000, isShaft: true } as const;
  return {
    pick: {
      kind: 'pick',
      label: 'tools.input.pick',
      none: 'tools.list.best',
      groups: data.couplings,
    },
    series: seriesField(data.series.map(({ id, label }) => ({ value: id, label }))),
    torque: { kind: 'quantity', label: 'safemax.field.torque', unit: 'Nm', min: 0.01 },
    speed: { kind: 'quantity', label: 'tools.input.speed', unit: 'rpm' },
    d1: { ...shaft, label: 'safemax.field.d1' },
    d2: {
      ...shaft,
      label: 'safemax.field.d2',
      when: (values) => sizes(values).some(({ singleHub }) => !singleHub),
    },
    spider: {
      kind: 'choice',
      label: 'tools.input.spider',
      none: 'tools.list.best',
      options: data.spiders,
      when: (values) => hasSpiders(sizes(values)),
    },
    execution: {
      kind: 'choice',
      label: 'codes.field.execution',
      options: executions.map((value) => ({ value, label: value })),
      default: executions[0],
      when: (values) => optionsOfSizes(sizes(values), 'execution').length > 0,
    },
    type: {
      kind: 'choice',
      label: 'safemax.field.type',
      none: 'tools.list.best',
      options: optionsInWords('type', optionsOfSizes(allSizes, 'type')),
      offers: (value, values) => optionsOfSizes(sizes(values), 'type').includes(value),
    },
    engagement: {
      kind: 'choice',
      label: 'codes.field.engagement',
      options: optionsInWords('engagement', engagements),
      default: engagements[0],
    },
  };
}
