import { endOn, OPTION_NAMES, type Choices, type Side } from './choices.ts';
import { gripAt, possibleHubs } from './hubs.ts';
import { lowest, valueOf, type Printed } from './printed.ts';
import {
  endsOf,
  type Brake,
  type CouplingSize,
  type Flange,
  type Hub,
  type PrintedLength,
  type Rating,
} from './size.ts';

/** One end of a coupling. Its hub or bore is absent while that is open. */
export interface CouplingEnd {
  side: Side;
  hub?: Hub;
  bore?: number;
}

/**
 * A size with its choices resolved, and the figures to use for that combination, in mm, Nm and rpm.
 * A figure is absent if it is not printed, or if it depends on a choice that is still open.
 */
export interface Coupling<Size extends CouplingSize = CouplingSize> {
  size: Size;
  choices: Choices;
  ends: CouplingEnd[];
  rating?: Rating;
  /** The nominal torque, or that of a bush or an inner hub where it is lower. */
  torque?: Printed;
  /** What the weaker of its friction hubs holds at its bore. */
  hubTorque?: number;
  /** The range that a limiter can be set to. It is `null` if its coupling carries no setting. */
  tripRange?: { min: number; max: number } | null;
  /** The lowest limit of the size, its hubs and its brake. */
  maxSpeed?: Printed;
  /** The same without the brake, which the checks judge apart. */
  maxSpeedWithoutBrake?: Printed;
  /** While the brake or flange is open, the smallest stands in. */
  brake?: Brake;
  flange?: Flange;
  sweptDiameter?: number;
  /** The overall length. It is `null` if the catalogue does not give it for these choices. */
  length?: number | null;
  /** The length of a telescopic shaft that is drawn out. */
  extendedLength?: number;
  /** For a coupling made to length, its overall length less the shaft distance. */
  lengthAllowance?: number;
}

/** The value that all of these hubs have, if they agree. */
function sharedBy(hubs: Hub[], read: (hub: Hub) => number | undefined): number | undefined {
  const value = hubs[0] && read(hubs[0]);
  return hubs.every((hub) => read(hub) === value) ? value : undefined;
}

/** The sum of the lengths, to a thousandth of a millimetre. There is none if one of them is unknown. */
function sumOf(...lengths: (number | undefined)[]): number | undefined {
  const sum = lengths.reduce<number>((total, each) => total + (each ?? NaN), 0);
  return Number.isNaN(sum) ? undefined : Math.round(sum * 1000) / 1000;
}

/** The overall length of a coupling that is made to length, at any distance between the shafts. */
export function lengthAtDistance(
  { lengthAllowance }: Pick<Coupling, 'lengthAllowance'>,
  dbse: number | undefined,
): number | undefined {
  return sumOf(lengthAllowance, dbse);
}

type Lengths = Pick<Coupling, 'length' | 'extendedLength' | 'lengthAllowance'>;

/** `hubs` are the possible hubs of each end. */
function lengthsOf(size: CouplingSize, hubs: Hub[][], choices: Choices): Lengths {
  if (size.shaftDistances) {
    const inHubs = hubs.map((each) => sharedBy(each, (hub) => hub.engagement ?? hub.length));
    const lengthAllowance = sumOf(...inHubs);
    return { lengthAllowance, length: lengthAtDistance({ lengthAllowance }, choices.dbse) };
  }
  if (size.betweenHubs !== undefined) {
    const lengths = hubs.map((each) => sharedBy(each, (hub) => hub.length));
    const isOpen = hubs.some((each) => each.length !== 1);
    return { length: sumOf(size.betweenHubs, ...lengths) ?? (isOpen ? undefined : null) };
  }
  // The printed lengths are those with standard hubs.
  if (choices.long === 'long') return { length: null };
  const holds = ({ when = {} }: PrintedLength): boolean =>
    OPTION_NAMES.every((name) => when[name]?.includes(choices[name] ?? '') !== false);
  const printed = size.lengths?.find(holds);
  if (printed) return { length: printed.value, extendedLength: printed.extended };
  const isDecided = ({ when = {} }: PrintedLength): boolean =>
    OPTION_NAMES.every((name) => !when[name] || choices[name]);
  return { length: size.lengths?.every(isDecided) ? null : undefined };
}

function hubTorqueOf(ends: CouplingEnd[]): number | undefined {
  let least: number | undefined;
  for (const { hub, bore } of ends) {
    if (!hub?.torqueByBore) continue;
    const { torque, isOutsideTable } = bore === undefined ? {} : gripAt(hub.torqueByBore, bore);
    if (typeof torque !== 'number' || isOutsideTable) return undefined;
    least = Math.min(least ?? Infinity, torque);
  }
  return least;
}

/** The most that a limiter's coupling and that coupling's hub carry, at best while they are open. */
export function carriedByLimiter(
  size: CouplingSize,
  choices: Choices,
): Record<'coupling' | 'hub', number> {
  const { spider, d2 } = choices;
  const most = (torques: (Printed | undefined)[]): number =>
    Math.max(...torques.map((torque) => valueOf(torque) ?? Infinity));
  const ratings = size.ratings.filter((each) => !spider || !each.spider || each.spider === spider);
  const held = possibleHubs(size, endOn(2), choices).flatMap(({ torqueByBore }) => {
    if (!torqueByBore) return [undefined];
    if (d2 === undefined) return torqueByBore.torques;
    const { torque, upperBound } = gripAt(torqueByBore, d2);
    return [torque ?? upperBound];
  });
  return {
    coupling: ratings.length > 0 ? most(ratings.map(({ nominal }) => nominal)) : Infinity,
    hub: held.length > 0 ? most(held) : Infinity,
  };
}

function tripRangeOf(size: CouplingSize, choices: Choices): Coupling['tripRange'] {
  const sets = size.springs?.filter(({ count }) => `${count}` === (choices.springs ?? `${count}`));
  if (!sets?.length) return undefined;
  const { coupling, hub } = carriedByLimiter(size, choices);
  const min = Math.min(...sets.map((set) => set.min));
  const max = Math.min(Math.max(...sets.map((set) => set.max)), coupling, hub);
  return min <= max ? { min, max } : null;
}

function torqueOf(
  size: CouplingSize,
  rating: Rating | undefined,
  ends: CouplingEnd[],
): Printed | undefined {
  if (!rating) return undefined;
  const ofHubs = ends.map(({ hub }) => hub?.torque);
  // A rigid coupling has no rating but what its connection to the shafts holds.
  if (rating.nominal === undefined) return lowest(...ofHubs);
  return lowest(rating.nominal, size.innerHubTorque, ...ofHubs);
}

/**
 * Works out the figures of a size with exactly these choices. It neither checks them nor fills in
 * any: `configure` does both first. The calculators call it directly, as their checks judge the choices.
 */
export function assemble<Size extends CouplingSize>(size: Size, choices: Choices): Coupling<Size> {
  const names = endsOf(size);
  const hubs = names.map((end) => possibleHubs(size, end, choices));
  const ends = names.map(({ side, bore }, index): CouplingEnd => {
    const hub = hubs[index]?.length === 1 ? hubs[index][0] : undefined;
    return { side, hub, bore: hub && !hub.bores ? undefined : choices[bore] };
  });
  const rating = size.ratings.find(({ spider }) => !spider || spider === choices.spider);
  const { brakes, flanges } = size;
  const brake = choices.diameter
    ? brakes?.find(({ diameter }) => `${diameter}` === choices.diameter)
    : brakes?.[0];
  const flange = flanges?.find((each) => each.size === choices.flange) ?? flanges?.[0];
  const unbraked = lowest(size.maxSpeed, ...ends.map(({ hub }) => hub?.maxSpeed));
  const widest = Math.max(
    size.sweptDiameter ?? 0,
    (brake ?? flange)?.diameter ?? 0,
    ...ends.map(({ hub }) => hub?.sweptDiameter ?? 0),
  );
  const { length, extendedLength, lengthAllowance } = lengthsOf(size, hubs, choices);
  return {
    size,
    choices,
    ends,
    rating,
    torque: torqueOf(size, rating, ends),
    hubTorque: hubTorqueOf(ends),
    tripRange: tripRangeOf(size, choices),
    maxSpeed: lowest(unbraked, brake?.maxSpeed),
    maxSpeedWithoutBrake: unbraked,
    brake,
    flange,
    sweptDiameter: widest || undefined,
    length,
    extendedLength,
    lengthAllowance,
  };
}
