import { assemble, type Coupling } from '../../coupling/assemble.ts';
import { optionsIn } from '../../coupling/size.ts';
import { sortBestFirst } from '../../engineering/best-first.ts';
import { assessLimiter, type LimiterCandidate } from './assess.ts';
import type { LimiterDuty, LimiterSeries, LimiterSize } from './model.ts';

/** A size with each type and spider that the duty leaves open. */
function couplingsToTry(size: LimiterSize, duty: LimiterDuty): Coupling<LimiterSize>[] {
  const { d1, d2 } = duty;
  const spiders = size.ratings
    .map(({ spider }) => spider)
    .filter((spider) => !spider || spider === (duty.spider ?? spider));
  return optionsIn(size, 'type')
    .filter((type) => type === (duty.type ?? type))
    .flatMap((type) => spiders.map((spider) => assemble(size, { type, spider, d1, d2 })));
}

/** Each size with the type and spider that suit it best, in rank order. */
export function selectLimiters(series: LimiterSeries, duty: LimiterDuty): LimiterCandidate[] {
  const assess = (coupling: Coupling<LimiterSize>): LimiterCandidate =>
    assessLimiter(coupling, duty, series);
  return sortBestFirst(
    series.sizes.flatMap((size) => sortBestFirst(couplingsToTry(size, duty).map(assess))[0] ?? []),
  );
}
