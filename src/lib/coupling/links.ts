import { distinct, ownEntry } from '../collections.ts';
import type { Language } from '../i18n/languages.ts';
import { pageUrl, productPath, type Query } from '../i18n/url.ts';
import { NEUTRAL, parseQuantity } from '../units/parse.ts';
import type { Coupling } from './assemble.ts';
import {
  CHOICE_NAMES,
  endOn,
  ENDS,
  isNumberChoice,
  isBoreChoice,
  orderQuantity,
  type Choices,
  type ChoiceTexts,
  type EndNames,
} from './choices.ts';
import { configure, type Configured } from './configure.ts';
import { choosesKey, fieldsOfSize, isList, needsControl } from './fields.ts';
import { hasKeyway, hubsOn } from './hubs.ts';
import { takesBore, type Problem } from './problems.ts';
import { endsOf, type CouplingSize, type Hub } from './size.ts';

// Choices on their way through an address or a stored line, where they are text.

type Texts = Record<string, string | undefined>;

/** The choices that are made, as a link and a stored line write them. */
export function choiceTexts(choices: Choices | Query): Record<string, string> {
  const made = Object.entries(choices).filter(([, value]) => value !== undefined && value !== '');
  return Object.fromEntries(made.map(([name, value]) => [name, `${value}`]));
}

/** A size's page with choices made. The page says which of them it cannot keep. */
export function sizeUrl(language: Language, id: string, choices: Choices | Query = {}): string {
  return pageUrl(language, productPath(id), choiceTexts(choices));
}

/** The parameters of an address that are choices. */
export function choicesIn(query: Texts): ChoiceTexts {
  return Object.fromEntries(
    CHOICE_NAMES.flatMap((name) => (query[name] ? [[name, query[name]]] : [])),
  );
}

/** The hub with the wanted keyway among those of one name, or among all if none is named. */
function hubWithKeyway(size: CouplingSize, end: EndNames, choices: Choices): Hub | undefined {
  const [name, bore] = [choices[end.hub], choices[end.bore]];
  const hubs = hubsOn(size, end.side).filter(
    ({ id, execution = id }) => !name || execution === name,
  );
  const wanted = hubs.filter((hub) => hub.connection && hasKeyway(hub) === choices.keyway);
  if (name) return wanted[0] ?? hubs[0];
  // Where the keyway rules out no hub, the choice stays open.
  if (wanted.length === hubs.length) return undefined;
  return wanted.find((hub) => bore !== undefined && takesBore(hub, bore)) ?? wanted[0];
}

/** Older links and the package name a hub by its execution, with `keyway` to tell two of one name apart. */
export function hubIdsFor(size: CouplingSize, choices: Choices): Pick<Choices, 'hub1' | 'hub2'> {
  if (choices.keyway === undefined) return {};
  const [hub1, hub2] = ENDS.map((end) =>
    // Where hubs are no articles of their own, a calculator's name for one is no choice.
    size.choosesHubs && endsOf(size).includes(end)
      ? (hubWithKeyway(size, end, choices)?.id ?? choices[end.hub])
      : undefined,
  );
  return { hub1, hub2 };
}

/** The values of `keyway` in a link. The calculators' own `yes` and `no` are none of them. */
const FLAGS: Record<string, boolean> = { true: true, false: false };

/** A link's or a line's choices in one size's terms, and those that this size cannot keep. */
export function applyLinkChoices(
  size: CouplingSize,
  query: Texts,
): { kept: ChoiceTexts; lost: ChoiceTexts } {
  const keyway = ownEntry(FLAGS, query.keyway);
  const [d1, d2] = [query.d1, query.d2].map((text) => Number(text) || undefined);
  const hubIds = hubIdsFor(size, { hub1: query.hub1, hub2: query.hub2, d1, d2, keyway });
  const brought = choicesIn({ ...query, ...hubIds, keyway: undefined });
  // The only bore of a flange coupling is the driven shaft's, which the selector calls the second.
  if (size.singleHub && brought.d2 && !brought.d1) {
    brought.d1 = brought.d2;
    delete brought.d2;
  }
  const fields = fieldsOfSize(size);
  const kept: Texts = keyway !== undefined && choosesKey(size) ? { keyway: `${keyway}` } : {};
  const lost: Texts = {};
  for (const [name, text] of Object.entries(brought)) {
    const field = fields.find((each) => each.name === name);
    const isOffered = field && (!isList(field) || field.options.includes(text));
    // An option that the size lacks stays for its control to refuse, so no other takes its place.
    if (isOffered || (field && needsControl(field))) kept[name] = text;
    if (!isOffered) lost[name] = text;
  }
  return { kept, lost };
}

/** The coupling that a link's or a line's choices give. A figure that is unreadable stays open. */
export function configureFromTexts<Size extends CouplingSize>(
  size: Size,
  texts: ChoiceTexts,
): Configured<Size> {
  const asked: Choices = {};
  const unreadable: Problem[] = [];
  for (const field of CHOICE_NAMES) {
    const text = texts[field];
    if (!text) continue;
    if (field === 'keyway') asked.keyway = ownEntry(FLAGS, text);
    else if (!isNumberChoice(field)) asked[field] = text;
    else {
      const { value, error } = parseQuantity(
        text,
        { ...orderQuantity(field, 0), isShaft: isBoreChoice(field) },
        NEUTRAL,
      );
      if (error) unreadable.push({ field, ...error });
      else asked[field] = value;
    }
  }
  const coupling = configure(size, asked);
  return { ...coupling, problems: [...unreadable, ...coupling.problems] };
}

/** The choices that were the buyer's to make, which is what a line of a list keeps. */
export function buyersChoices({ size, choices, ends }: Coupling): Choices {
  const unbored = ends.flatMap(({ side, bore }) => (bore === undefined ? endOn(side).bore : []));
  const names = fieldsOfSize(size)
    .filter(needsControl)
    .map(({ name }) => name)
    .filter((name) => !unbored.some((each) => each === name));
  const keyway = choosesKey(size) ? choices.keyway : undefined;
  return { ...Object.fromEntries(names.map((name) => [name, choices[name]])), keyway };
}

const KEYWAY_ANSWERS = { key: 'yes', friction: 'no', unknown: undefined };

/** What was entered on a size's page, under the names that a calculator has for it. */
export function calculatorQuery(
  { size, ends }: Coupling,
  entered: ChoiceTexts,
  isSelector: boolean,
): Query {
  const { diameter, ...others } = entered;
  const bores = isSelector && size.singleHub ? { d1: undefined, d2: entered.d1 } : {};
  // A connection is asked for only if it was chosen, and is the same at both ends.
  const isChosen = entered.hub1 ?? entered.hub2 ?? entered.keyway;
  const [connection, another] = distinct(ends.map(({ hub }) => hub?.connection));
  const keyway = isChosen && !another && connection ? KEYWAY_ANSWERS[connection] : undefined;
  return { ...others, ...bores, brake: diameter, keyway };
}

/** The coupling that a link's choices give a size. None if no choice of the link applies to it. */
export function couplingFromLink<Size extends CouplingSize>(
  size: Size,
  query: Texts,
): Configured<Size> | undefined {
  const { kept } = applyLinkChoices(size, query);
  return Object.keys(kept).length > 0 ? configureFromTexts(size, kept) : undefined;
}
