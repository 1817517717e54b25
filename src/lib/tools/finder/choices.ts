import { endOn, type Choices, type ListChoice, type Side } from '../../coupling/choices.ts';
import { configure, type Configured } from '../../coupling/configure.ts';
import { listFields, needsControl } from '../../coupling/fields.ts';
import { hubsOn } from '../../coupling/hubs.ts';
import { valueOf } from '../../coupling/printed.ts';
import { isRefusal, takesBore } from '../../coupling/problems.ts';
import { endsOf, type CouplingSize, type Hub, type ListField } from '../../coupling/size.ts';
import { atMost } from '../../engineering/check.ts';
import { hubTakes } from './bores.ts';
import { USUAL_TOLERANCE, type FinderFormValues } from './form.ts';
import type { FinderEntry, Filters } from './model.ts';

const measuredBores = ({ bore, bore2 }: FinderFormValues): number[] =>
  [bore, bore2].filter((each) => each !== undefined);

/** The choices that the form makes for every size, which a comparison passes on. */
export function askedChoices(values: FinderFormValues): Choices {
  if (values.mode !== 'identify') return { d1: values.d1, d2: values.d2 };
  const [d1, d2] = measuredBores(values);
  return { d1, d2, spider: values.spider };
}

/** Filtered figures depend on these lists. The last varies first, so the hubs change last. */
const FILTERED_LISTS: ListChoice[] = [
  'hub1',
  'hub2',
  'flange',
  'length',
  'execution',
  'type',
  'spider',
];

/** Yields every way of choosing from these lists, starting with all at their default. */
function* variationsOf([list, ...others]: ListField[]): Generator<Choices> {
  if (!list) return yield {};
  for (const option of [undefined, ...list.options]) {
    for (const rest of variationsOf(others)) yield option ? { [list.name]: option, ...rest } : rest;
  }
}

/** A figure that is not printed for a coupling does not rule it out here. */
function meetsFilters(coupling: Configured, filters: Filters): boolean {
  const { torque = 0, speed = 0, maxDiameter = Infinity, maxLength = Infinity } = filters;
  const { size, choices, ends, brake, flange, problems } = coupling;
  const carried = valueOf(coupling.torque) ?? (size.springs ? undefined : coupling.hubTorque);
  return (
    !problems.some(isRefusal) &&
    ends.every(({ side, bore }) => bore === choices[endOn(side).bore]) &&
    atMost(torque, carried ?? Infinity) &&
    atMost(speed, valueOf(coupling.maxSpeed) ?? Infinity) &&
    atMost((brake ?? flange)?.diameter ?? 0, maxDiameter) &&
    atMost(coupling.length ?? 0, maxLength)
  );
}

/** The fewest choices with which a size meets all filters at once, if it can. */
export function choicesMeeting(size: CouplingSize, filters: Filters): Choices | undefined {
  const { d1, d2 } = filters;
  const torque = size.springs && filters.torque;
  const lists = FILTERED_LISTS.flatMap((name) =>
    listFields(size).filter((field) => field.name === name && needsControl(field)),
  );
  // The only hub of a size takes the first bore.
  const boreOrders = size.singleHub
    ? [{ d1: d1 ?? d2 }]
    : [
        { d1, d2 },
        { d1: d2, d2: d1 },
      ];
  for (const bores of boreOrders) {
    for (const variation of variationsOf(lists)) {
      const choices = { ...bores, torque, ...variation };
      if (meetsFilters(configure(size, choices), filters)) return choices;
    }
  }
  return undefined;
}

/** The hubs on one side whose length and diameter are as measured. Without either there are none. */
function hubsAsMeasured(
  { size, measuredHubs = [] }: FinderEntry,
  side: Side,
  values: FinderFormValues,
): Hub[] {
  const { tolerance = USUAL_TOLERANCE } = values;
  const dimensions = (['hubLength', 'hubDiameter'] as const).filter((name) => values[name]);
  if (dimensions.length === 0) return [];
  return hubsOn(size, side).filter(({ id }) => {
    const hub = measuredHubs.find((each) => each.id === id);
    return dimensions.every(
      (name) => Math.abs((hub?.[name] ?? Infinity) - (values[name] ?? 0)) <= tolerance,
    );
  });
}

/** The choices for a measured part: each bore at an end that takes it, and the hub that it matches. */
function measuredChoices(entry: FinderEntry, values: FinderFormValues): Choices {
  const { size } = entry;
  const { tolerance = USUAL_TOLERANCE, spider } = values;
  const bores = measuredBores(values);
  const ends = endsOf(size);
  const arrangements = [ends, [...ends].reverse()].map((order) =>
    order.slice(0, Math.max(1, bores.length)).map((end, at) => ({ end, bore: bores[at] })),
  );
  type Placed = (typeof arrangements)[number][number];
  const takes = (hub: Hub, { bore }: Placed): boolean => bore === undefined || takesBore(hub, bore);
  const fits = (placed: Placed): boolean =>
    hubsOn(size, placed.end.side).some((hub) => takes(hub, placed));
  // A worn bore may be one that no hub is made with.
  const nearlyFits = ({ end, bore = 0 }: Placed): boolean =>
    hubsOn(size, end.side).some(
      (hub) => hub.bores && hubTakes(hub.bores, bore, tolerance) !== 'no',
    );
  const chosen =
    arrangements.find((each) => each.every(fits)) ??
    arrangements.find((each) => each.every(nearlyFits)) ??
    arrangements[0] ??
    [];
  const matching = chosen.flatMap((placed) =>
    hubsAsMeasured(entry, placed.end.side, values).map((hub) => ({ hub, placed })),
  );
  // Only one hub is measured, so the other is left to follow from its bore.
  const match = matching.find(({ hub, placed }) => takes(hub, placed)) ?? matching[0];
  return {
    ...Object.fromEntries(chosen.map(({ end, bore }) => [end.bore, bore])),
    ...(match && { [match.placed.end.hub]: match.hub.id }),
    spider,
  };
}

/** The choices that a size's page opens with. */
export function choicesFor(entry: FinderEntry, values: FinderFormValues): Choices {
  if (values.mode === 'identify') return measuredChoices(entry, values);
  return choicesMeeting(entry.size, values) ?? askedChoices(values);
}
