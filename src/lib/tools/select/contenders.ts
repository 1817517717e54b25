import { remembered } from '../../collections.ts';
import { below } from '../../engineering/check.ts';
import type { SizingSize } from '../../engineering/coupling/data.ts';
import { valueOf } from '../../engineering/coupling/printed.ts';
import { candidatesOf, type Trial } from './assess.ts';
import type { Candidate } from './candidate.ts';
import { isFlawless, isKeyedServo, isUncalledFor } from './rank.ts';
import { misfitOf } from './suitability.ts';

/** No factor is below 1, so a size rated below the running torque fails by every method. */
function isTooWeak({ duty: { running = 0, fromPeak } }: Trial, { ratings }: SizingSize): boolean {
  return !fromPeak && ratings.every(({ nominal }) => below(valueOf(nominal) ?? Infinity, running));
}

/** Whether a flawless candidate ranks before all that a size of its own kind could give. */
function outranks(flawless: Candidate, { diameter = 0, hubs }: SizingSize): boolean {
  const couldBeKeyless = hubs.some(({ connection }) => connection === 'friction');
  return (flawless.diameter ?? Infinity) < diameter && !(couldBeKeyless && isKeyedServo(flawless));
}

/**
 * The candidates of one family's series that can rank first in it, in the catalogue's order.
 * With only these assessed, a list of 10,000 drives takes 20 s in place of 54.
 */
export function contendersOf(trials: Trial[]): Candidate[] {
  const sizes = trials.flatMap((trial) => trial.sizes.map((size) => ({ trial, size })));
  const assessed = remembered(({ trial, size }: (typeof sizes)[0]) => candidatesOf(trial, size));
  const found: Candidate[] = [];
  const flawless: Candidate[] = [];
  for (const each of sizes) {
    const { trial, size } = each;
    const misfit = misfitOf(trial.series, size, trial.inputs);
    const isBeaten = isUncalledFor(misfit)
      ? found.some((other) => !isUncalledFor(other.misfit) && other.misfit !== 'rigid')
      : flawless.some((other) => other.misfit === misfit && outranks(other, size));
    if (isBeaten || isTooWeak(trial, size)) continue;
    const possible = assessed(each).filter(({ verdict }) => verdict !== 'fail');
    found.push(...possible);
    flawless.push(...possible.filter(isFlawless));
  }
  // Where all fail, any may be the closest.
  return found.length > 0 ? found : sizes.flatMap(assessed);
}
