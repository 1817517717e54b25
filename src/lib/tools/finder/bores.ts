import { hubsOn } from '../../coupling/hubs.ts';
import { enclosingSpan } from '../../coupling/limits.ts';
import { endsOf, type CouplingSize, type Limits } from '../../coupling/size.ts';
import { atMost } from '../../engineering/check.ts';
import { allOf, anyOf, type Answer } from './answer.ts';
import type { FinderEntry } from './model.ts';

/** For each shaft that a size takes, the bores of every hub that it can have there. */
export function boresByShaft(size: CouplingSize): Limits[][] {
  return endsOf(size).map(({ side }) => hubsOn(size, side).flatMap(({ bores }) => bores ?? []));
}

export function hubTakes(bores: Limits, bore: number, tolerance = 0): Answer {
  const within = (low: number, high: number): boolean =>
    atMost(low, bore + tolerance) && atMost(bore, high + tolerance);
  const { min = 0, max, list, inch = [] } = bores;
  if (list) return [...list, ...inch].some((each) => within(each, each)) ? 'yes' : 'no';
  if (!within(min, max ?? Infinity)) return 'no';
  return max === undefined ? 'unknown' : 'yes';
}

/** Whether each bore has a hub of its own, whichever way round the coupling is mounted. */
export function takesBores({ size }: FinderEntry, bores: number[], tolerance = 0): Answer {
  const shafts = boresByShaft(size);
  return anyOf([false, true], (turned) =>
    allOf(bores, (bore, side) =>
      anyOf(shafts.at(turned ? -1 - side : side) ?? [], (hub) => hubTakes(hub, bore, tolerance)),
    ),
  );
}

/** For each shaft, the range from its smallest bore to its largest. */
export function boreSpans(size: CouplingSize): Limits[] {
  return boresByShaft(size).map(enclosingSpan);
}
