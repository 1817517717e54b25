import { memoize } from '../../collections.ts';
import { enclosingSpan, listedValues } from '../../coupling/limits.ts';
import { boresByShaft } from './bores.ts';
import {
  FEATURES,
  visibleFeatures,
  matchFeature,
  type Feature,
  type Measurements,
} from './identify.ts';
import type { FinderEntry } from './model.ts';

/** At most this many candidates are sampled, which keeps a keystroke quick. */
const MAX_SAMPLES = 40;

/** The values that one could measure on this size. A range of bores gives its middle. */
function readingsOf(entry: FinderEntry, feature: Feature): (number | string)[] {
  if (feature === 'spider' || feature === 'material' || feature === 'fit')
    return visibleFeatures(entry, feature) ?? [];
  if (feature !== 'bore' && feature !== 'bore2') return entry.dimensions[feature] ?? [];
  const bores = boresByShaft(entry.size).flat();
  const { min = 0, max } = enclosingSpan(bores);
  return max === undefined ? [] : (listedValues(bores[0] ?? {}) ?? [(min + max) / 2]);
}

const mean = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

/** How many candidates a measurement rules out on average, if each is as likely to be the part. */
function expectedRuledOut(
  candidates: FinderEntry[],
  feature: Feature,
  measured: Measurements,
  tolerance: number,
): number {
  const ruledOutBy = memoize((seen: number | string): number => {
    const supposed = { ...measured, [feature]: seen };
    return candidates.filter((other) => matchFeature(other, feature, supposed, tolerance) === 'no')
      .length;
  });
  return mean(
    candidates.map((part) => {
      const readings = readingsOf(part, feature);
      return readings.length > 0 ? mean(readings.map(ruledOutBy)) : 0;
    }),
  );
}

/** The feature not yet measured that best tells the candidates apart, if any does. */
export function nextMeasurement(
  candidates: FinderEntry[],
  measured: Measurements,
  tolerance: number,
): Feature | undefined {
  const stride = Math.ceil(candidates.length / MAX_SAMPLES);
  const sample = candidates.filter((_, index) => index % stride === 0);
  // Of the two bores, only the next one is worth asking for.
  const laterBore = measured.bore === undefined ? 'bore2' : undefined;
  return FEATURES.filter((feature) => measured[feature] === undefined && feature !== laterBore)
    .map((feature) => ({ feature, gain: expectedRuledOut(sample, feature, measured, tolerance) }))
    .filter(({ gain }) => gain > 0)
    .sort((a, b) => b.gain - a.gain)[0]?.feature;
}
