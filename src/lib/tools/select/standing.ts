import { isClamping } from '../../coupling/hubs.ts';
import { failureScore, highestOpenUtilisation } from '../../engineering/best-first.ts';
import { atMost, VERDICT_ORDER, type Check, type Verdict } from '../../engineering/check.ts';
import { MOUNTINGS } from '../../engineering/coupling/data.ts';
import type { CouplingCandidate } from './candidate.ts';
import { DRIVE_CHECKS } from './cautions.ts';
import type { UnsuitedReason } from './suitability.ts';

/** A dimension that is not printed counts as this many mm, so that it sorts after all that are. */
export const UNKNOWN_DIMENSION = 1_000_000;

/** Among failures, an unsuited kind of coupling weighs as much as two checks that just fail. */
const UNSUITED_PENALTY = 2;

/** The numbers of a coupling's own checks that need review, by cause. */
interface OpenChecks {
  /** The catalogue prints no limit. */
  unprinted: number;
  /** The demand is above the limit. */
  exceeded: number;
  other: number;
}

/** The facts that a candidate is ranked by. */
export interface Standing {
  verdict: Verdict;
  checks: Check[];
  open: OpenChecks;
  unsuitedReason?: UnsuitedReason;
  isPromoted: boolean;
  /** True for a servo coupling with a hub that holds by a key or by set screws. */
  lacksClamp: boolean;
  /** True if the drive has a flywheel or a brake, and this type has no part for it. */
  lacksMounting: boolean;
  /** True for a general-purpose coupling that takes no radial offset. */
  needsStraightShafts: boolean;
  diameter: number;
  length: number;
}

type Test = (standing: Standing) => boolean;

/** Compares candidates by giving each a score. The lower score ranks first. */
type Comparator = (standing: Standing) => number;

/** Ranks the candidates that pass the test first. */
function first(test: Test): Comparator {
  return (standing) => (test(standing) ? 0 : 1);
}

/** Ranks the candidates that pass the test last. */
function last(test: Test): Comparator {
  return (standing) => (test(standing) ? 1 : 0);
}

/** Limits a comparator to one group of candidates, which earlier comparators have set apart. */
function among(test: Test, score: Comparator): Comparator {
  return (standing) => (test(standing) ? score(standing) : 0);
}

const fails = ({ verdict }: Standing): boolean => verdict === 'fail';
const doesNotFail = (standing: Standing): boolean => !fails(standing);
const isRigid = ({ unsuitedReason }: Standing): boolean => unsuitedReason === 'rigid';
const hasUnneededMounting = ({ unsuitedReason }: Standing): boolean =>
  MOUNTINGS.some((mounting) => mounting === unsuitedReason);
export const isSuited = ({ unsuitedReason, isPromoted }: Standing): boolean =>
  !unsuitedReason || isPromoted;
export const hasAllLimits = ({ open }: Standing): boolean => open.unprinted === 0;

function distanceFromPassing({ checks, open, unsuitedReason }: Standing): number {
  return failureScore(checks) + open.unprinted + (unsuitedReason ? UNSUITED_PENALTY : 0);
}

/** Returns the highest ratio of demand to limit among the exceeded limits, or 0 if there is none. */
function highestExcess({ checks, open }: Standing): number {
  if (open.exceeded === 0) return 0;
  return Math.max(1, highestOpenUtilisation(checks.filter(({ capacity }) => capacity)));
}

/** The ranking. The first comparator that tells two candidates apart decides. */
const RANKING: Record<string, Comparator> = {
  /** A coupling that fails is no answer. */
  failuresLast: last(fails),
  /** No other size of a type without the drive's flange or brake would fit either. */
  mountingOfTheDrive: last(({ lacksMounting }) => lacksMounting),
  /** The closest failure shows best what would have to change. */
  closestFailure: among(fails, distanceFromPassing),
  /** A rigid coupling takes no misalignment at all. */
  rigidLast: last(isRigid),
  /** Nobody wants a spacer, brake or flange that the drive does not have. */
  unneededMountingLast: last(hasUnneededMounting),
  /** A servo drive needs a servo coupling, and any other drive a general-purpose one. */
  suitedKind: first(isSuited),
  /** A size must not lead merely because nothing is printed that it could fail. */
  allLimitsPrinted: among(
    (each) => !isRigid(each) && !hasUnneededMounting(each),
    first(hasAllLimits),
  ),
  /** A candidate is promoted only where the suited kind has no good answer. */
  promoted: first(({ isPromoted }) => isPromoted),
  /** A key has play and set screws work loose, which a servo coupling is meant to avoid. */
  clampingHubs: among(
    isSuited,
    last(({ lacksClamp }) => lacksClamp),
  ),
  /** A pass can be ordered without asking SIT. */
  passBeforeReview: ({ verdict }) => VERDICT_ORDER[verdict],
  /** Only SIT can supply a limit that is not printed. */
  fewestUnprintedLimits: among(doesNotFail, ({ open }) => open.unprinted),
  /** An exceeded limit may well turn out to be a failure. */
  fewestExceededLimits: ({ open }) => open.exceeded,
  /** Every other open check is one more thing to settle. */
  fewestOtherReviews: among(doesNotFail, ({ open }) => open.other),
  /** The smallest coupling that does the job is the one to offer. */
  smallestDiameter: ({ diameter }) => diameter,
  /** The less a limit is exceeded, the likelier the review is to end well. */
  smallestExcess: among(doesNotFail, highestExcess),
  /** A single joint makes a coupling shorter, but ordinary machines are never exactly in line. */
  takesOffset: last(({ needsStraightShafts }) => needsStraightShafts),
  /** A shorter coupling needs less room. */
  shortest: ({ length }) => length,
};

const COMPARATORS = Object.values(RANKING);

/** Scores a standing by every comparator. Doing so once for each candidate keeps sorting fast. */
export const scoreStanding = (standing: Standing): number[] =>
  COMPARATORS.map((score) => score(standing));

/** Returns a negative number if the scores `a` rank first, a positive one if `b` do, else 0. */
export function compareScores(a: number[], b: number[]): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (a[at] ?? 0) - (b[at] ?? 0);
}

export function countOpenChecks(checks: Check[]): OpenChecks {
  const open = { unprinted: 0, exceeded: 0, other: 0 };
  for (const { id, status, demand = 0, capacity } of checks) {
    if (status !== 'review' || DRIVE_CHECKS.includes(id)) continue;
    // The distance check has no capacity, although the gap that it compares with is printed.
    if (capacity === undefined && id !== 'distance') open.unprinted++;
    else if (atMost(demand, capacity ?? Infinity)) open.other++;
    else open.exceeded++;
  }
  return open;
}

export function standingOf(candidate: CouplingCandidate): Standing {
  const { verdict, checks, unsuitedReason, promotionReason, purpose, hubs } = candidate;
  return {
    verdict,
    checks,
    open: countOpenChecks(checks),
    unsuitedReason,
    isPromoted: promotionReason !== undefined,
    lacksClamp: purpose === 'servo' && !hubs.every(({ hub }) => isClamping(hub)),
    lacksMounting: candidate.lacksMounting,
    needsStraightShafts: purpose === 'general' && candidate.takesNoOffset,
    diameter: candidate.diameter ?? UNKNOWN_DIMENSION,
    length: candidate.length ?? UNKNOWN_DIMENSION,
  };
}
