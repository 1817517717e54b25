import { atMost } from '../../engineering/check.ts';
import { testSizes, type Answer, type SizeTest, type Findings, type FoundSize } from './answer.ts';
import { takesBores } from './bores.ts';
import {
  DIMENSIONS,
  familyIdOf,
  type MeasuredDimension,
  type FinderEntry,
  type Fit,
} from './model.ts';

/** What is known of a worn part, in mm. `spider` is the code of its colour. */
export type Measurements = Partial<Record<MeasuredDimension | 'bore' | 'bore2', number>> & {
  spider?: string;
  material?: string;
  fit?: Fit;
};

export type Feature = keyof Measurements;

export const FEATURES: Feature[] = [...DIMENSIONS, 'bore', 'bore2', 'spider', 'material', 'fit'];

/** The printed figure that lies closest to a measured one. */
export function nearestPrinted(printed: number[], measured: number): number {
  return printed.reduce((best, each) =>
    Math.abs(each - measured) < Math.abs(best - measured) ? each : best,
  );
}

/** The spider colours, materials or fit of this size, if the catalogue states them. */
export function visibleFeatures(
  { spiders, materials, fit }: FinderEntry,
  feature: Feature,
): string[] | undefined {
  if (feature === 'fit') return fit ? [fit] : [];
  return feature === 'material' ? materials : spiders;
}

/** The second bore needs a hub of its own, unless the first has already ruled the size out. */
function matchSecondBore(
  entry: FinderEntry,
  first: number | undefined,
  second: number,
  tolerance: number,
): Answer {
  const hasFirst = first !== undefined && takesBores(entry, [first], tolerance) !== 'no';
  return takesBores(entry, hasFirst ? [first, second] : [second], tolerance);
}

/** A feature that is not measured rules no size out. */
export function matchFeature(
  entry: FinderEntry,
  feature: Feature,
  measured: Measurements,
  tolerance: number,
): Answer {
  const seen = measured[feature];
  if (seen === undefined) return 'yes';
  if (
    feature === 'spider' ||
    feature === 'material' ||
    feature === 'fit' ||
    typeof seen === 'string'
  ) {
    const marks = visibleFeatures(entry, feature);
    return marks ? (marks.includes(String(seen)) ? 'yes' : 'no') : 'unknown';
  }
  if (feature === 'bore') return takesBores(entry, [seen], tolerance);
  if (feature === 'bore2') return matchSecondBore(entry, measured.bore, seen, tolerance);
  const printed = entry.dimensions[feature];
  if (!printed) return 'unknown';
  const figure = nearestPrinted(printed, seen);
  return atMost(Math.max(figure, seen), Math.min(figure, seen) + tolerance) ? 'yes' : 'no';
}

/** The sum of the differences between measured and printed dimensions, in mm. */
function deviationOf({ dimensions }: FinderEntry, measured: Measurements): number {
  return DIMENSIONS.reduce((sum, dimension) => {
    const [printed, seen] = [dimensions[dimension], measured[dimension]];
    return printed && seen !== undefined
      ? sum + Math.abs(nearestPrinted(printed, seen) - seen)
      : sum;
  }, 0);
}

/** Each size's place in its own family. Equally close sizes take turns, so no family hides another. */
function ranksInFamily(entries: FinderEntry[]): Map<FinderEntry, number> {
  const families = [...Map.groupBy(entries, familyIdOf).values()];
  return new Map(families.flatMap((own) => own.map((entry, turn) => [entry, turn] as const)));
}

/** The sizes that a part could be, closest first. The tolerance is in mm, either way. */
export function identify(
  entries: FinderEntry[],
  measured: Measurements,
  tolerance: number,
): Findings<Feature> {
  const questions: Partial<Record<Feature, SizeTest>> = {};
  for (const feature of FEATURES) {
    if (measured[feature] !== undefined)
      questions[feature] = (entry) => matchFeature(entry, feature, measured, tolerance);
  }
  const findings = testSizes(entries, questions);
  for (const foundSizes of [findings.matches, findings.undecided]) {
    const ranks = ranksInFamily(foundSizes.map(({ entry }) => entry));
    foundSizes.sort(
      (a, b) =>
        deviationOf(a.entry, measured) - deviationOf(b.entry, measured) ||
        (ranks.get(a.entry) ?? 0) - (ranks.get(b.entry) ?? 0),
    );
  }
  return findings;
}

const MAX_NEAR_MISSES = 6;

/** A wrong bore, colour or material counts as much as a dimension that is this share off. */
const MISMATCH_PENALTY = 0.1;

/** Lists the sizes that come nearest when none matches, each with the features that it misses. */
export function nearestSizes(
  entries: FinderEntry[],
  measured: Measurements,
  tolerance: number,
): FoundSize<Feature>[] {
  if (DIMENSIONS.every((dimension) => measured[dimension] === undefined)) return [];
  const ranked = entries.flatMap((entry) => {
    const mismatches: Feature[] = [];
    let distance = 0;
    for (const feature of FEATURES) {
      const seen = measured[feature];
      if (seen === undefined) continue;
      const misses = matchFeature(entry, feature, measured, tolerance) === 'no';
      if (misses) mismatches.push(feature);
      const dimension = DIMENSIONS.find((each) => each === feature);
      const printed = dimension && entry.dimensions[dimension];
      if (dimension && !printed) return [];
      if (printed)
        distance += Math.abs(Math.log(nearestPrinted(printed, Number(seen)) / Number(seen)));
      else if (misses) distance += MISMATCH_PENALTY;
    }
    return mismatches.length > 0 ? { found: { entry, unanswered: [], mismatches }, distance } : [];
  });
  ranked.sort((a, b) => a.distance - b.distance);
  const ranks = ranksInFamily(ranked.map(({ found }) => found.entry));
  const rankOf = ({ found }: (typeof ranked)[number]): number => ranks.get(found.entry) ?? 0;
  return ranked
    .sort((a, b) => a.distance - b.distance || rankOf(a) - rankOf(b))
    .slice(0, MAX_NEAR_MISSES)
    .map(({ found }) => found);
}
