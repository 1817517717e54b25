import { distinct } from '../../collections.ts';
import type { Choices } from '../../coupling/choices.ts';
import {
  collectAssumptions,
  verdictOf,
  type Assessment,
  type Check,
  type Step,
} from '../../engineering/check.ts';
import { compare, enteredDemand, type Criterion } from '../../engineering/coupling/compare.ts';
import type { SizingFamily, SizingSize } from '../../engineering/coupling/data.ts';
import type { Drive } from '../../engineering/coupling/drive.ts';
import { deriveDuty, highest, type Duty } from '../../engineering/coupling/duty.ts';
import { fit, type Fitting } from '../../engineering/coupling/fitting.ts';
import { offeredHubs } from '../../engineering/coupling/hubs.ts';
import { adviseOnKeys, holdsWithoutKey } from '../../engineering/coupling/key-advice.ts';
import type { KeyRules } from '../../engineering/coupling/key-check.ts';
import { reviewLowPeak, reviewMissingTorque } from '../../engineering/coupling/load-checks.ts';
import { adviseOnPeak } from '../../engineering/coupling/peak-limit.ts';
import { computeShaftLoad } from '../../engineering/coupling/shaft-load.ts';
import { torqueCriterion } from '../../engineering/methods/demands.ts';
import { limitsOf } from '../../engineering/misalignment/limits.ts';
import type { AlignmentRule, AlignmentSize } from '../../engineering/misalignment/model.ts';
import type { BendingEstimate } from '../../engineering/spacer/bending.ts';
import { assessDistance, totalLength } from '../../engineering/spacer/distance.ts';
import type { ShaftGeometry, ShaftInput, ShaftProperties } from '../../engineering/spacer/model.ts';
import type { Message } from '../../i18n/translator.ts';
import { torsionWorking } from './figures.ts';

/** All that is known of one size that is made to length. */
export interface LineShaftSize extends KeyRules {
  family: SizingFamily;
  size: SizingSize;
  geometry: ShaftGeometry;
  properties: ShaftProperties;
  alignment?: { rule: AlignmentRule; size: AlignmentSize };
}

export type LineShaftInput = ShaftInput & Pick<Drive, 'torque' | 'peak' | 'd1' | 'd2' | 'keyway'>;

export interface LineShaftResult extends Assessment {
  /** Each step with an `output` is a result. A shaft too short to make has no steps. */
  working: Step[];
  bending?: BendingEstimate;
  /** The hubs and bores that were checked, with the spider. */
  choices: Choices;
}

const NOMINAL_TORQUE: Criterion = {
  id: 'nominal',
  title: { key: 'checks.title.nominal' },
  rule: 'T_KN ≥ T',
  unit: 'Nm',
  missing: 'line-shaft.needsTorque',
};

const PEAK_TORQUE = torqueCriterion('peak', 'T_Kmax ≥ T_S');

const BORROWED: Message = { key: 'tools.alignment.borrowed' };

/** The permitted radial offset, with the terms on which it holds. */
export function radialOffset(
  { alignment }: LineShaftSize,
  input: ShaftInput,
): { steps: Step[]; conditions: Message[] } {
  const limit = alignment && limitsOf(alignment.rule, alignment.size, input).radial;
  const last = limit?.steps.at(-1);
  if (!limit || !last) return { steps: [], conditions: [] };
  const value = alignment.rule.referenceSpeed;
  const terms: Message = value
    ? { key: 'line-shaft.radialAt', params: { speed: { value, unit: 'rpm' } } }
    : { key: 'line-shaft.radialAlone' };
  return {
    steps: [...limit.steps.slice(0, -1), { ...last, output: 'radial' }],
    conditions: limit.doubt ? [terms, { key: 'line-shaft.radialOpen' }] : [terms],
  };
}

/** Chooses the hubs, and checks all that carries the torque. No factors are applied. */
function checkTorques(
  { family, size, geometry, keys, assumptions }: LineShaftSize,
  input: LineShaftInput,
): { duty: Duty; fitting: Fitting; checks: Check[] } {
  const { torque, peak } = input;
  const duty = deriveDuty({ torque, peak }, { assumptions, machines: [] });
  const rating = size.ratings.find(({ spider }) => !spider || spider === input.spider);
  const offered = offeredHubs(size.hubs, input);
  const load = computeShaftLoad(duty);
  const setting = { drive: input, family, size, offered, shaft: geometry, keys, assumptions, load };
  const fitting = fit(setting, enteredDemand(highest(torque, peak)));
  const checks = [
    compare(NOMINAL_TORQUE, enteredDemand(torque), rating?.nominal),
    ...(peak ? [compare(PEAK_TORQUE, enteredDemand(duty.motorPeak), rating?.peak)] : []),
    ...fitting.checks,
    ...(torque ? [] : [reviewMissingTorque('line-shaft.needsTorque')]),
  ];
  return { duty, fitting, checks: reviewLowPeak(checks, duty) };
}

/** Names the hubs of this size that hold the torque without a key, if there are any. */
function findKeylessHubs(shaft: LineShaftSize, input: LineShaftInput): string | undefined {
  const { hubs } = checkTorques(shaft, { ...input, keyway: 'no' }).fitting;
  return holdsWithoutKey(hubs)
    ? distinct(hubs.map(({ hub }) => hub.name ?? hub.id)).join(' + ')
    : undefined;
}

/** Checks one size at one shaft distance. */
export function assessLineShaft(shaft: LineShaftSize, input: LineShaftInput): LineShaftResult {
  const { geometry, properties, alignment } = shaft;
  const distance = assessDistance(geometry, input);
  const { duty, fitting, checks: torqueChecks } = checkTorques(shaft, input);
  const advised = adviseOnPeak(
    torqueChecks,
    duty,
    (peak) => checkTorques(shaft, { ...input, peak }).checks,
  );
  const checks = [
    ...distance.checks,
    ...adviseOnKeys(advised.checks, () => findKeylessHubs(shaft, input)),
  ];

  const radial = radialOffset(shaft, input);
  const { choices, lengthAllowance: allowance = geometry.allowance } = fitting.coupling;
  const length = { ...totalLength({ ...geometry, allowance }, input.dbse), output: 'length' };
  const tooShort = checks.some(({ id, status }) => id === 'distance' && status === 'fail');
  const asEntered: Message[] = input.torque ? [{ key: 'line-shaft.asEntered' }] : [];
  return {
    verdict: verdictOf(checks),
    checks,
    conditions: [...asEntered, ...radial.conditions, ...distance.conditions, ...fitting.conditions],
    assumptions: [
      ...distance.assumptions,
      ...collectAssumptions(fitting.checks),
      ...(alignment?.rule.borrowed ? [BORROWED] : []),
    ],
    working: tooShort
      ? []
      : [
          length,
          ...torsionWorking(geometry, properties, input),
          ...radial.steps,
          ...advised.figures,
        ],
    bending: distance.bending,
    choices: { ...choices, spider: input.spider },
  };
}
