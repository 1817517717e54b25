import type { SpeedLimits } from '../../coupling/speeds.ts';
import type {
  AlignmentRule,
  AlignmentSize,
  MisalignmentData,
  MisalignmentInput,
} from '../../engineering/misalignment/model.ts';
import type { LineShaftData, ShaftGeometry } from '../../engineering/spacer/model.ts';
import type { PickOptions } from '../../forms/pick-options.ts';
import type { FormSpec, Inputs } from '../../forms/spec.ts';
import { splitPick } from '../../forms/split-pick.ts';

export interface MisalignmentFormValues extends MisalignmentInput {
  pick?: string;
}

export interface SizeSpeeds extends SpeedLimits {
  /** The limits are for unbalanced parts, and balancing allows more. */
  unbalanced?: boolean;
}

export interface MisalignmentPageData extends PickOptions {
  misalignment: MisalignmentData;
  lineShafts: LineShaftData;
  /** The speed limits by size id, where they are printed. */
  speeds: Record<string, SizeSpeeds | undefined>;
  example: Inputs<MisalignmentFormValues>;
}

interface PickedSize {
  rule: AlignmentRule;
  size: AlignmentSize;
  /** The geometry of a size that is made to a shaft distance. */
  shaft?: ShaftGeometry;
}

export function findPickedSize(
  data: MisalignmentPageData,
  pick: string | undefined,
): PickedSize | undefined {
  const [id, slug] = splitPick(pick);
  const series = data.misalignment[id];
  const size = series?.sizes[slug];
  return size && { rule: series.rule, size, shaft: data.lineShafts[id]?.[slug] };
}

export function formSpec(data: MisalignmentPageData): FormSpec<MisalignmentFormValues> {
  const chosen = ({ pick }: MisalignmentFormValues): PickedSize | undefined =>
    findPickedSize(data, pick);
  const offers = (value: string, values: MisalignmentFormValues): boolean =>
    value in (chosen(values)?.size.limits ?? {});
  const executions = Object.values(data.misalignment)
    .filter(({ rule }) => rule.by === 'execution')
    .flatMap(({ sizes }) => Object.values(sizes).flatMap(({ limits }) => Object.keys(limits)));
  const measured = { kind: 'quantity', group: 'misalignment.measured', min: 0 } as const;
  return {
    pick: {
      kind: 'pick',
      label: 'tools.field.pick',
      groups: data.couplings,
      search: 'tools.field.filter',
    },
    spider: {
      kind: 'choice',
      label: 'tools.field.spider',
      options: data.spiders,
      default: 'R',
      when: (values) => chosen(values)?.rule.by === 'spider',
      offers,
    },
    execution: {
      kind: 'choice',
      label: 'tools.field.execution',
      options: [...new Set(executions)].map((value) => ({ value, label: value })),
      default: executions[0],
      when: (values) => chosen(values)?.rule.by === 'execution',
      offers,
    },
    dbse: {
      kind: 'quantity',
      label: 'tools.field.dbse',
      unit: 'mm',
      when: (values) => chosen(values)?.shaft !== undefined,
    },
    speed: { kind: 'quantity', label: 'tools.field.speed', unit: 'rpm' },
    axial: { ...measured, label: 'misalignment.axial', unit: 'mm', max: 1000 },
    radial: {
      ...measured,
      label: 'misalignment.radial',
      hint: 'misalignment.radialHint',
      unit: 'mm',
      max: 1000,
    },
    angular: {
      ...measured,
      label: 'misalignment.angular',
      hint: 'misalignment.angularHint',
      unit: 'deg',
    },
  };
}
