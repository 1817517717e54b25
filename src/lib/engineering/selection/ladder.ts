import { atMost } from '../check.ts';
import { largestBore, SAME_DIAMETER } from './bore.ts';
import type { SizingFamily, SizingSeries, SizingSize } from './data.ts';
import type { Duty } from './duty.ts';
import { valueOf } from './printed.ts';

/** A size, with the bounds by which a search can pass it over without assessing it. */
export interface Rung {
  family: SizingFamily;
  series: SizingSeries;
  size: SizingSize;
  /** In the catalogue's order, which decides between equals. */
  place: number;
  /** mm. None of its candidates is smaller. */
  diameter: number;
  /** mm and Nm. It fails on a larger shaft, and at a higher running torque. */
  bore: number;
  torque: number;
}

function boundsOf({ rigid }: SizingSeries, { hubs, ratings }: SizingSize): [number, number] {
  // Unless some hub serves either shaft of any drive, a shaft may go unchecked.
  const bounded = hubs.some(({ special }) => !special) && hubs.every(({ side }) => !side);
  return [
    bounded ? Math.max(...hubs.map((hub) => largestBore(hub) ?? Infinity)) : Infinity,
    rigid ? Infinity : Math.max(...ratings.map(({ nominal }) => valueOf(nominal) ?? Infinity)),
  ];
}

const ladders = new WeakMap<SizingFamily[], Rung[]>();

/** Every size of these families, the smallest first. */
export function ladderOf(families: SizingFamily[]): Rung[] {
  const known = ladders.get(families);
  if (known) return known;
  const rungs: Rung[] = [];
  for (const family of families) {
    for (const series of family.series) {
      for (const size of series.sizes) {
        const [bore, torque] = boundsOf(series, size);
        const diameter = size.diameter ?? 0;
        rungs.push({ family, series, size, place: rungs.length, diameter, bore, torque });
      }
    }
  }
  rungs.sort((a, b) => a.diameter - b.diameter);
  ladders.set(families, rungs);
  return rungs;
}

/** Whether a size is certain to fail. It holds for every method, as no factor is below 1. */
export function outOfReach({ bore, torque }: Rung, duty: Duty): boolean {
  const { d1 = 0, d2 = 0 } = duty.drive;
  const running = duty.fromPeak ? 0 : (duty.running ?? 0);
  return Math.max(d1, d2) > bore + SAME_DIAMETER || !atMost(running, torque);
}
