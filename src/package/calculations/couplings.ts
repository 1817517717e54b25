import type { Choices } from '../../lib/coupling/choices.ts';
import type { Step } from '../../lib/engineering/check.ts';
import type { Drive, Scope } from '../../lib/engineering/coupling/drive.ts';
import type { Message } from '../../lib/i18n/translator.ts';
import {
  bestOfEachFamily,
  createAdviser,
  driveFields,
  listNotices,
  selectCouplings as select,
  type CouplingCandidate as Assessed,
} from '../../lib/tools/select/index.ts';
import { selection } from '../data/sizing.ts';
import { readInputs } from '../inputs.ts';
import { resultOf, type Candidate } from './results.ts';

export type { Drive, Scope };

export interface Coupling extends Candidate {
  /** The inputs that were given but have no bearing on this coupling. */
  unused: (keyof (Drive & Scope))[];
  /** Why it leads although its kind is meant for other drives. */
  leads?: Message;
}

export interface Selection {
  /** Every size with every spider: by suitability, then verdict, then size, and those that fail last. */
  candidates: Coupling[];
  /** The best of each family or, where all its sizes fail, the one that fails by least. */
  bestOfEachFamily: Coupling[];
  /** What is missing from the drive, or may mislead in it. */
  notices: Message[];
}

const FORM = driveFields(selection);

/** The pressure of each key is worked out in its check, and is also promised among the figures. */
function keyPressuresOf({ checks }: Assessed): Step[] {
  return checks.flatMap(({ steps }) =>
    steps.filter(({ output }) => output?.startsWith('key-pressure-')),
  );
}

/** The package names a hub by its execution, and says with `keyway` which of two such hubs it is. */
function releasedChoices({ choices, hubs }: Assessed, { dbse, flange }: Drive): Choices {
  const [hub1, hub2] = [choices.hub1, choices.hub2].map(
    (id) => hubs.find(({ hub }) => hub.id === id)?.hub.name,
  );
  const keyway = hubs.every(({ hub }) => hub.connection === 'key');
  return { ...choices, dbse, flange, hub1, hub2, keyway };
}

/** Sizes a drive, in each family by its own printed method, as `/tools/select/` does. */
export function selectCouplings(inputs: Drive & Scope): Selection {
  const drive = readInputs(FORM, inputs);
  const ranked = select(selection, drive).map(createAdviser(selection, drive));
  const candidateOf = (each: Assessed): Coupling => ({
    id: each.id,
    title: each.title,
    choices: releasedChoices(each, drive),
    unused: each.unused,
    leads: each.promotionReason,
    ...resultOf(each, [...each.figures, ...keyPressuresOf(each)]),
  });
  return {
    candidates: ranked.map(candidateOf),
    bestOfEachFamily: bestOfEachFamily(ranked).map(candidateOf),
    notices: listNotices(selection, drive),
  };
}
