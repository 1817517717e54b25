import { memoize } from '../../collections.ts';
import { isClamping } from '../../coupling/hubs.ts';
import { valueOf } from '../../coupling/printed.ts';
import { below, verdictOf } from '../../engineering/check.ts';
import type { SizingSize } from '../../engineering/coupling/data.ts';
import { takesNoOffset } from './alignment.ts';
import { candidatesOf, type SeriesTrial } from './assess.ts';
import type { CouplingCandidate } from './candidate.ts';
import { bestVibrationCheck } from './cautions.ts';
import { canBePromoted } from './promotion.ts';
import {
  compareScores,
  countOpenChecks,
  scoreStanding,
  standingOf,
  type Standing,
} from './standing.ts';
import { findUnsuitedReason, type UnsuitedReason } from './suitability.ts';

/** No factor is below 1, so a size rated below the running torque fails by every method. */
function isTooWeak({ duty }: SeriesTrial, { ratings }: SizingSize): boolean {
  const { running = 0, runningIsPeak } = duty;
  return (
    !runningIsPeak && ratings.every(({ nominal }) => below(valueOf(nominal) ?? Infinity, running))
  );
}

/**
 * Returns the standing that a size would have if every check that depends on the size passed, and
 * its gap suited the shafts.
 */
function bestPossibleStanding(trial: SeriesTrial, size: SizingSize): Standing {
  const { data, id, duty, family, series, inputs } = trial;
  const isSingleFlex = takesNoOffset(data.misalignment[id]?.sizes[size.slug]);
  const unsuitedReason = findUnsuitedReason(series, size, inputs, isSingleFlex);
  const checks = [...trial.checks, bestVibrationCheck(duty, family)];
  return {
    verdict: verdictOf(checks),
    checks,
    open: countOpenChecks(checks),
    unsuitedReason: unsuitedReason === 'close' ? undefined : unsuitedReason,
    isPromoted: false,
    lacksClamp: series.purpose === 'servo' && !size.hubs.some(isClamping),
    lacksMounting: false,
    needsStraightShafts: false,
    diameter: size.sweptDiameter ?? 0,
    length: 0,
  };
}

/** The scores of a standing. Promotion is decided only once all families have been searched. */
interface Prospect {
  unsuitedReason?: UnsuitedReason;
  scores: number[];
  /** The scores after promotion, for a kind that can be promoted. */
  promotedScores?: number[];
}

function prospectOf(standing: Standing): Prospect {
  const { unsuitedReason } = standing;
  const promotedScores = canBePromoted(unsuitedReason)
    ? scoreStanding({ ...standing, isPromoted: true })
    : undefined;
  return { unsuitedReason, scores: scoreStanding(standing), promotedScores };
}

/**
 * True if `leader` ranks before `rival` whatever is promoted later. A rival that can be promoted
 * is only sure to stay behind a leader of its own kind, which would be promoted with it.
 */
function staysAhead(leader: Prospect, rival: Prospect): boolean {
  if (compareScores(leader.scores, rival.scores) >= 0) return false;
  if (!rival.promotedScores) return true;
  return (
    leader.unsuitedReason === rival.unsuitedReason &&
    compareScores(leader.promotedScores ?? leader.scores, rival.promotedScores) < 0
  );
}

/**
 * Returns the candidates that can rank first in one family, in the catalogue's order. A size is not
 * assessed if even its best possible standing is behind that of a candidate already found.
 */
export function findContenders(trials: SeriesTrial[]): CouplingCandidate[] {
  const sizes = trials.flatMap((trial) => trial.sizes.map((size) => ({ trial, size })));
  const assess = memoize(({ trial, size }: (typeof sizes)[0]) => candidatesOf(trial, size));
  const contenders: CouplingCandidate[] = [];
  const leaders: Prospect[] = [];
  for (const each of sizes) {
    if (isTooWeak(each.trial, each.size)) continue;
    const best = prospectOf(bestPossibleStanding(each.trial, each.size));
    if (leaders.some((leader) => staysAhead(leader, best))) continue;
    const possible = assess(each).filter(({ verdict }) => verdict !== 'fail');
    contenders.push(...possible);
    leaders.push(...possible.map(standingOf).map(prospectOf));
  }
  // If every size fails, any of them may be the closest failure.
  return contenders.length > 0 ? contenders : sizes.flatMap(assess);
}
