import type { Assessment, Check } from '../../engineering/check.ts';
import type { SelectionData, SizingSeries } from '../../engineering/coupling/data.ts';
import type { MessageKey } from '../../i18n/english.ts';
import type { Message, Translate } from '../../i18n/translator.ts';
import type { CouplingCandidate } from './candidate.ts';
import type { SelectorInputs } from './form.ts';
import type { SelectorData } from './slice.ts';
import { isSuited, standingOf } from './standing.ts';

/**
 * Returns the ratio of a torque, speed or stress to its limit. Other checks have no utilisation.
 */
export function utilisationOf({ id, demand, capacity, unit, status }: Check): number | undefined {
  const isLoad = (unit === 'Nm' || unit === 'rpm' || unit === 'MPa') && id !== 'reference-speed';
  return isLoad && status !== 'skipped' && demand !== undefined && capacity
    ? demand / capacity
    : undefined;
}

/** Finds the check whose load is nearest to its limit, or furthest over it. */
export function findGoverningCheck({ checks }: Assessment): Check | undefined {
  const loads = checks.filter((check) => utilisationOf(check) !== undefined);
  return loads.sort((a, b) => (utilisationOf(b) ?? 0) - (utilisationOf(a) ?? 0))[0];
}

/** Each of these remarks asks for an input. */
const INPUT_BY_REMARK: Partial<Record<MessageKey, keyof SelectorInputs>> = {
  'checks.factor.k2.lost': 'k2',
  'checks.flange.noMotorHub': 'flange',
  'tools.alignment.needsDistance': 'dbse',
  'tools.alignment.faster': 'radial',
};

/** This weight puts a check before any that is merely over its limit. */
const PRIORITY = 1000;

/** Names the input that would settle a check. */
export const findNeededInput = ({ needs, remarks }: Check): string | undefined =>
  needs ?? remarks.map(({ key }) => INPUT_BY_REMARK[key]).find(Boolean);

/**
 * Finds the check that decides a review or a fail: one that the user can settle, or else the one
 * furthest over its limit.
 */
export function findDecidingCheck({
  verdict,
  checks,
}: CouplingCandidate): (Check & { needs?: string }) | undefined {
  if (verdict === 'pass') return undefined;
  const weight = (check: Check): number =>
    (verdict === 'review' && check.needs ? PRIORITY : 0) +
    (check.id === 'load' ? PRIORITY : (utilisationOf(check) ?? 1));
  return checks
    .filter(({ status }) => status === verdict)
    .map((check) => ({ ...check, needs: findNeededInput(check) }))
    .sort((a, b) => weight(b) - weight(a))[0];
}

/** Says why a check did not pass, by its figures if they show it and otherwise by its remarks. */
export function explainCheck(check: Check, t: Translate): string {
  const { title, status, unit, demand = 0, capacity = 0 } = check;
  const name = t(title.key, title.params);
  const remarks = check.remarks.filter(({ key }) => key !== 'checks.key.size');
  if (remarks.length > 0 && !(status === 'fail' && utilisationOf(check) !== undefined)) {
    const reason = remarks.map(({ key, params }) => t(key, params)).join(' ');
    return t('select.reason', { check: name, reason });
  }
  if (!capacity) return `${name}.`;
  const figures = {
    demand: { value: demand, unit },
    capacity: { value: capacity, unit, round: 'down' },
  } as const;
  const atAnyPeak = remarks.filter(({ key }) => key === 'checks.peak.any').map(({ key }) => t(key));
  return [t('select.governs', { check: name, ...figures }), ...atAnyPeak].join(' ');
}

/** Lists the titles of the skipped checks. All those that wait for one shaft count as one. */
export function skippedTitles({ checks }: CouplingCandidate): Message[] {
  const skipped = checks.filter(({ status }) => status === 'skipped');
  const sidesWithoutShaft = ([1, 2] as const).filter((side) =>
    skipped.some(({ id }) => id === (`bore-${side}` as const)),
  );
  return [
    ...sidesWithoutShaft.map((side): Message => ({ key: `select.skipped.side-${side}` })),
    ...skipped
      .filter(({ id }) => !sidesWithoutShaft.some((side) => id.endsWith(`-${side}`)))
      .map(({ title }) => title),
  ];
}

export function seriesOf(
  { families }: SelectionData,
  { family, series }: CouplingCandidate,
): SizingSeries | undefined {
  return families
    .find(({ id }) => id === family)
    ?.series.find(({ slug }) => `${family}/${slug}` === series);
}

const DISTINCTIVE_TRAITS = ['damping', 'torsionally-rigid', 'maintenance-free'] as const;

/** Describes what sets a coupling apart: "Jaw coupling · Damps vibration". */
export function describeCoupling(
  data: SelectorData,
  candidate: CouplingCandidate,
  t: Translate,
): string {
  const traits = seriesOf(data, candidate)?.traits ?? [];
  const greased = data.families.find(({ id }) => id === candidate.family)?.lubricated;
  return [
    data.types[candidate.family],
    ...DISTINCTIVE_TRAITS.filter((trait) => traits.includes(trait)).map((trait) =>
      t(`product.trait.${trait}`),
    ),
    ...(greased ? [t('select.greased')] : []),
  ].join(' · ');
}

/** Says why this kind of coupling is, or is not, the one for the drive. */
export function explainSuitability(data: SelectionData, candidate: CouplingCandidate): Message {
  const { promotionReason, unsuitedReason, purpose } = candidate;
  if (promotionReason) return promotionReason;
  if (unsuitedReason) return { key: `select.unsuited.${unsuitedReason}` };
  return {
    key: `select.suits.${seriesOf(data, candidate)?.mounting ?? (purpose === 'servo' ? purpose : 'general')}`,
  };
}

/**
 * Gives the answer in one sentence. `first` is true for the best coupling, and false for a chosen
 * one. A coupling of an unsuited kind is not said to suit the drive, even where it is the best.
 */
export function summaryOf(
  shown: CouplingCandidate | undefined,
  first: boolean,
  terms: Record<string, string>,
  t: Translate,
): string {
  if (!shown) return t('select.summary.empty');
  const { title, spider, verdict, checks } = shown;
  const coupling = spider
    ? t('select.withSpider', { title, spider: terms[spider] ?? spider })
    : title;
  const unsized = verdict === 'review' && checks.some(({ id }) => id === 'load');
  const isUnsuited = verdict !== 'fail' && !unsized && !isSuited(standingOf(shown));
  return t(
    `select.summary.${first && !isUnsuited ? 'best' : 'pick'}.${unsized ? 'unsized' : verdict}`,
    {
      coupling,
    },
  );
}
