import type { Choices } from '../../coupling/choices.ts';
import type { Assessment, Check, Step } from '../../engineering/check.ts';
import type { Purpose, SizingSize } from '../../engineering/coupling/data.ts';
import type { HubChoice } from '../../engineering/coupling/hubs.ts';
import type { Resonance } from '../../engineering/methods/method.ts';
import type { Message } from '../../i18n/translator.ts';
import type { SelectorInputs } from './form.ts';
import type { UnsuitedReason } from './suitability.ts';

/** One size with one spider, assessed for a drive. */
export interface CouplingCandidate extends Assessment {
  /** `<family>/<series>/<size>`. */
  id: string;
  family: string;
  /** `<family>/<series>`. */
  series: string;
  /** `GESA 24/28`. */
  title: string;
  /** As printed: `24/28`. */
  size: string;
  spider?: string;
  hardness?: string;
  purpose: Purpose;
  /** Why this kind of coupling is not the one for the drive, if it is not. */
  unsuitedReason?: UnsuitedReason;
  /** Why it is promoted although its kind is meant for other drives. */
  promotionReason?: Message;
  /** The much larger size that it leads, although that one has a point less to settle. */
  passedOver?: Pick<CouplingCandidate, 'id' | 'title' | 'spider'>;
  /** True if the drive has a flywheel or a brake, and this type has no part for it. */
  lacksMounting: boolean;
  /** The entered inputs that have no bearing on it. */
  unused: (keyof SelectorInputs)[];
  hubs: HubChoice[];
  /** It has a single flexible joint, so the shafts must be in line. */
  takesNoOffset: boolean;
  /** The size, and the choices that the verdict holds for. `configure` turns them into the coupling. */
  sizingSize: SizingSize;
  choices: Choices;
  /** The circle that it sweeps and its overall length, in mm. */
  diameter?: number;
  length?: number;
  /** What is computed for the user to judge, such as twist and resonance. */
  figures: Step[];
  resonance?: Resonance;
}

/** Leaves out one size with its spider, also where `best` is a copy of the listed candidate. */
export function othersThan(
  best: CouplingCandidate,
  ranked: CouplingCandidate[],
): CouplingCandidate[] {
  return ranked.filter(({ id, spider }) => id !== best.id || spider !== best.spider);
}

/** Returns a copy in which the checks that pass the test end with a remark. */
export function withRemark(
  candidate: CouplingCandidate,
  test: (check: Check) => boolean,
  remark: Message,
): CouplingCandidate {
  const checks = candidate.checks.map((check) =>
    test(check) ? { ...check, remarks: [...check.remarks, remark] } : check,
  );
  return { ...candidate, checks };
}
