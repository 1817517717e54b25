import { VERDICT_ORDER } from '../../engineering/check.ts';
import type { CouplingCandidate } from './candidate.ts';
import { sizeForTheLoad } from './coincidence.ts';
import type { SelectorInputs } from './form.ts';
import { promote } from './promotion.ts';
import { compareScores, scoreStanding, standingOf, UNKNOWN_DIMENSION } from './standing.ts';
import { replaceUnfitLeader } from './unfit-leader.ts';

/** Sorts by `RANKING`. Ties keep the catalogue's order, which has the softest spider first. */
export function sortCandidates(
  candidates: CouplingCandidate[],
  inputs: SelectorInputs,
): CouplingCandidate[] {
  if (!inputs.family && !inputs.pick) promote(candidates, inputs);
  return candidates
    .map((candidate) => ({ candidate, scores: scoreStanding(standingOf(candidate)) }))
    .sort((a, b) => compareScores(a.scores, b.scores))
    .map(({ candidate }) => candidate);
}

/** Applies the rules on which of the sorted candidates leads. They compare whole candidates. */
export function chooseLeaders(
  sorted: CouplingCandidate[],
  inputs: SelectorInputs,
): CouplingCandidate[] {
  return inputs.pick ? sorted : sizeForTheLoad(replaceUnfitLeader(sorted, inputs), inputs);
}

/** Keeps the first candidate of each family, in rank order. */
export function bestOfEachFamily(ranked: CouplingCandidate[]): CouplingCandidate[] {
  const best = new Map<string, CouplingCandidate>();
  for (const candidate of ranked)
    if (!best.has(candidate.family)) best.set(candidate.family, candidate);
  return [...best.values()];
}

/**
 * Lists the candidates that show why nothing smaller than `best` will do, in rank order. They are
 * its own spiders that do worse and, of each series, the two largest sizes not above it that do
 * worse with every spider.
 */
export function listWorseSmallerSizes(
  best: CouplingCandidate,
  ranked: CouplingCandidate[],
): CouplingCandidate[] {
  const worse = ({ verdict }: CouplingCandidate): boolean =>
    verdict === 'fail' || VERDICT_ORDER[verdict] > VERDICT_ORDER[best.verdict];
  const bySize = (a: CouplingCandidate, b: CouplingCandidate): number =>
    (a.diameter ?? UNKNOWN_DIMENSION) - (b.diameter ?? UNKNOWN_DIMENSION) ||
    (a.length ?? UNKNOWN_DIMENSION) - (b.length ?? UNKNOWN_DIMENSION);
  const smaller = ranked.filter((each) => each.size === best.size || bySize(each, best) < 0);
  const sizes = smaller
    .filter((each) => smaller.find(({ id }) => id === each.id) === each && worse(each))
    .sort(bySize);
  const shown = [...new Set(sizes.map(({ series }) => series))].flatMap((id) =>
    sizes.filter(({ series }) => series === id).slice(-2),
  );
  return ranked.filter((each) => shown.includes(each) || (each.id === best.id && worse(each)));
}
