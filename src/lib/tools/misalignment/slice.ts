import type { Couplings } from '../../catalogue/couplings/load.ts';
import { withoutUndefined } from '../../collections.ts';
import { speedLimitsOf } from '../../coupling/speeds.ts';
import type { SizingFamily } from '../../engineering/coupling/data.ts';
import type { MisalignmentData } from '../../engineering/misalignment/model.ts';
import { splitPick } from '../../forms/split-pick.ts';
import type { SizeSpeeds } from './form.ts';

/** The speed limits of the sizes that have misalignment limits. */
export function speedsOf(
  misalignment: MisalignmentData,
  { sizes }: Couplings,
  families: SizingFamily[] = [],
): Record<string, SizeSpeeds> {
  const entries = Object.entries(sizes).flatMap(([id, size]) => {
    const limits = misalignment[splitPick(id)[0]] && speedLimitsOf(size);
    const unbalanced = families.find((family) => id.startsWith(`${family.id}/`))?.unbalanced;
    return limits ? [[id, withoutUndefined({ ...limits, unbalanced })] as const] : [];
  });
  return Object.fromEntries(entries);
}
