import { distinct } from '../../collections.ts';
import { newtonMetres } from '../../units/quantities.ts';
import type { Step } from '../check.ts';
import type { Demand } from './compare.ts';

const leastOf = ({ least, value }: Demand): number => least ?? value;

function hubStep(torque: number): Step {
  return { symbol: 'T_hub', result: newtonMetres(torque), source: { key: 'checks.hub.demand' } };
}

/** A hub without a key must hold the largest of the factored torques and of the bare ones. */
export function hubDemand(all: (Demand | undefined)[]): Demand | undefined {
  const demands = all.filter((demand) => demand !== undefined);
  if (demands.length === 0) return undefined;
  const { value, missingInput } = demands.reduce((a, b) => (b.value > a.value ? b : a));
  const certain = demands.reduce((a, b) => (leastOf(b) > leastOf(a) ? b : a));
  const least = leastOf(certain);
  const doubts = distinct(demands.flatMap((demand) => demand.doubts ?? []));
  // The peak's own check publishes these figures, there at the assumed peak.
  const working = certain.leastSteps?.map((step) => ({ ...step, output: undefined })) ?? [];
  return {
    value,
    steps: [hubStep(value)],
    least,
    missingInput,
    leastSteps: missingInput === 'peak' ? [...working, hubStep(least)] : undefined,
    doubts: doubts.length > 0 ? doubts : undefined,
  };
}
