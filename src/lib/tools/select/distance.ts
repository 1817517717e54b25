import type { Message } from '../../i18n/translator.ts';
import { millimetres } from '../../units/quantities.ts';
import { atMost, type Assessment, type Check } from '../../engineering/check.ts';
import { assessDistance } from '../../engineering/spacer/distance.ts';
import type { ShaftGeometry } from '../../engineering/spacer/model.ts';
import { plainCheck } from '../../engineering/coupling/compare.ts';
import type { SizingSize } from '../../engineering/coupling/data.ts';
import type { Fitting } from '../../engineering/coupling/fitting.ts';
import type { Drive } from '../../engineering/coupling/drive.ts';

export type PartialAssessment = Pick<Assessment, 'checks' | 'conditions' | 'assumptions'>;

const TITLE: Message = { key: 'checks.title.distance' };
const NOTHING: PartialAssessment = { checks: [], conditions: [], assumptions: [] };
const NO_DISTANCE: PartialAssessment = {
  checks: [plainCheck('distance', TITLE, 'skipped', { key: 'checks.missing.distance' })],
  conditions: [],
  assumptions: [],
};

/** The shaft distance may differ by this many mm from the gap of a coupling of fixed length. */
const GAP_TOLERANCE = 1;

/**
 * Checks a coupling of fixed length. It fails once the shafts would fill less than half of each
 * hub.
 */
function checkFixedGap(size: SizingSize, { hubs, length, coupling }: Fitting, dbse: number): Check {
  const [first, second] = hubs.map(({ hub }) => hub.keyLength);
  const hubLengths = first && second ? first + second : undefined;
  const gap = size.gap ?? (length && hubLengths && Math.max(0, length - hubLengths));
  const total = length ?? (gap !== undefined && hubLengths ? gap + hubLengths : undefined);
  // No coupling of fixed length is longer than twice its diameter, let alone its gap.
  const longestDistance =
    total === undefined ? 2 * (coupling.sweptDiameter ?? Infinity) : ((gap ?? total) + total) / 2;
  const remarks: Message[] =
    gap === undefined ? [] : [{ key: 'checks.distance.gap', params: { gap: millimetres(gap) } }];
  if (gap !== undefined && atMost(Math.abs(dbse - gap), GAP_TOLERANCE)) {
    return plainCheck('distance', TITLE, 'pass', ...remarks);
  }
  if (!atMost(dbse, longestDistance)) {
    return plainCheck('distance', TITLE, 'fail', ...remarks, { key: 'checks.distance.tooFar' });
  }
  const advice: Message =
    gap === undefined
      ? { key: 'checks.distance.differs' }
      : { key: 'checks.distance.move', params: { gap: millimetres(gap) } };
  return { ...plainCheck('distance', TITLE, 'review', advice), needs: 'dbse' };
}

/** Checks whether a size bridges the shafts. `shaft` is its geometry, if it is made to length. */
export function assessShaftDistance(
  { dbse, speed }: Drive,
  size: SizingSize,
  fitting: Fitting,
  shaft: ShaftGeometry | undefined,
  spider: string | undefined,
): PartialAssessment {
  if (dbse === undefined) return shaft ? NO_DISTANCE : NOTHING;
  if (shaft) return assessDistance(shaft, { dbse, speed, spider });
  const tolerance = millimetres(GAP_TOLERANCE);
  return {
    checks: [checkFixedGap(size, fitting, dbse)],
    conditions: [],
    assumptions: [{ key: 'checks.distance.rule', params: { tolerance } }],
  };
}
