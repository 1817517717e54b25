import { memoize } from '../../collections.ts';
import type { SelectionData } from '../../engineering/coupling/data.ts';
import { deriveDuty } from '../../engineering/coupling/duty.ts';
import { adviseOnKeys, holdsWithoutKey } from '../../engineering/coupling/key-advice.ts';
import { adviseOnPeak } from '../../engineering/coupling/peak-limit.ts';
import { selectCouplings } from './calculate.ts';
import type { CouplingCandidate } from './candidate.ts';
import type { SelectorInputs } from './form.ts';
import { withFrame } from './frame.ts';

/**
 * Makes a function that adds to a review what would settle it: the highest peak that passes, and a
 * hub without a key. That takes further searches, so call it only for the candidates to be shown.
 */
export function createAdviser(
  data: SelectionData,
  entered: SelectorInputs,
): (candidate: CouplingCandidate) => CouplingCandidate {
  const inputs = withFrame(entered, data.frames);
  const duty = deriveDuty(inputs, data);
  const keylessIn = memoize((family: string) =>
    selectCouplings(data, { ...inputs, family, pick: undefined, keyway: 'no' }).filter(
      ({ verdict, hubs }) => verdict !== 'fail' && holdsWithoutKey(hubs),
    ),
  );
  return (candidate) => {
    const { id, spider, family, verdict, unsuitedReason } = candidate;
    if (verdict !== 'review') return candidate;
    const { checks, figures } = adviseOnPeak(
      candidate.checks,
      duty,
      (peak) => selectCouplings(data, { ...inputs, pick: id, spider, peak })[0]?.checks ?? [],
    );
    const findKeyless = (): string | undefined =>
      keylessIn(family).find(
        (each) => !each.unsuitedReason || each.unsuitedReason === unsuitedReason,
      )?.title;
    return {
      ...candidate,
      checks: adviseOnKeys(checks, findKeyless),
      figures: [...candidate.figures, ...figures],
    };
  };
}
