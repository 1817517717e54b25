import type { Message } from '../../i18n/translator.ts';
import { plainCheck } from '../coupling/compare.ts';
import type { Quantity } from '../../units/format.ts';
import { millimetres } from '../../units/quantities.ts';
import { atMost, verdictOf, type Assessment, type Check, type Step } from '../check.ts';
import { checkBending, estimateBending, type BendingEstimate } from './bending.ts';
import type { ShaftGeometry, ShaftInput } from './model.ts';

export interface DistanceResult extends Assessment {
  bending?: BendingEstimate;
}

export function totalLength({ allowance }: ShaftGeometry, dbse: number): Step {
  return {
    symbol: 'L',
    formula: `{DBSE} + {${allowance} mm}`,
    values: { DBSE: millimetres(dbse) },
    result: millimetres(dbse + allowance),
    source: { key: 'tools.shaft.source.total' },
  };
}

/**
 * A minimum is not a capacity, so this check states its limit in words and shows no utilisation
 * bar.
 */
function checkLeastDistance(
  { leastDistance, leastFrom, span }: ShaftGeometry,
  dbse: number,
): Check {
  const limit: Quantity = { ...millimetres(leastDistance ?? 2 * span.gap), round: 'up' };
  const check: Check = {
    id: 'distance',
    title: { key: 'tools.shaft.distance' },
    status: 'pass',
    rule: 'DBSE ≥ DBSE_min',
    unit: 'mm',
    steps: [
      {
        symbol: 'DBSE_min',
        result: limit,
        source: { key: `tools.shaft.least.${leastDistance ? (leastFrom ?? 'table') : 'elements'}` },
        assumption: leastFrom === 'assumed' || !leastDistance,
      },
    ],
    remarks: [],
  };
  if (!atMost(limit.value, dbse)) {
    return {
      ...check,
      status: 'fail',
      remarks: [{ key: 'tools.shaft.tooShort', params: { limit } }],
    };
  }
  return leastDistance
    ? check
    : { ...check, status: 'review', remarks: [{ key: 'tools.shaft.onRequest' }] };
}

/** Checks `distance` and, where a greatest length is printed, `length`. */
function distanceChecks(shaft: ShaftGeometry, dbse: number): Check[] {
  const checks = [checkLeastDistance(shaft, dbse)];
  if (shaft.lengthMax === undefined) return checks;
  const total = totalLength(shaft, dbse);
  const fits = atMost(total.result.value, shaft.lengthMax);
  const limit: Quantity = { ...millimetres(shaft.lengthMax), round: 'down' };
  checks.push({
    id: 'length',
    title: { key: 'tools.shaft.length' },
    status: fits ? 'pass' : 'fail',
    rule: 'L ≤ L_max',
    demand: total.result.value,
    capacity: shaft.lengthMax,
    unit: 'mm',
    steps: [total],
    remarks: fits ? [] : [{ key: 'tools.shaft.tooLong', params: { limit } }],
  });
  return checks;
}

/** Checks whether a size bridges a distance at a speed: the distance checks and `bending-speed`. */
export function assessDistance(shaft: ShaftGeometry, input: ShaftInput): DistanceResult {
  const checks = distanceChecks(shaft, input.dbse);
  // A shaft that is too short to build has no bending speed.
  const buildable = checks[0]?.status !== 'fail';
  const bending = buildable ? estimateBending(shaft, input) : undefined;
  const { stockDistances: stock = [] } = shaft;
  const longest = stock.at(-1) ?? 0;
  if (buildable) {
    const check = checkBending(bending, input.speed);
    // The printed speed is that of the coupling as stocked, and the speed check holds it.
    const remark: Message = { key: 'tools.shaft.stock', params: { longest: millimetres(longest) } };
    const covered = check.status !== 'skipped' && atMost(input.dbse, longest);
    checks.push(covered ? plainCheck(check.id, check.title, 'pass', remark) : check);
  }
  const special = stock.length > 0 && !stock.includes(input.dbse);
  return {
    verdict: verdictOf(checks),
    checks,
    conditions: buildable && special ? [{ key: 'tools.shaft.special' }] : [],
    assumptions: bending ? [{ key: 'tools.shaft.estimate' }] : [],
    bending,
  };
}
