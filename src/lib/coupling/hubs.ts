import type { Meaning } from '../catalogue/meanings.ts';
import { ownEntry } from '../collections.ts';
import type { Message } from '../i18n/translator.ts';
import type { Choices, EndNames, Side } from './choices.ts';
import { isSameDiameter, SAME_DIAMETER } from './limits.ts';
import { lowest, type Printed } from './printed.ts';
import type { CouplingSize, Hub, TorqueByBore } from './size.ts';

/** Every hub that a size offers for one end. */
export function hubsOn({ hubs, types }: CouplingSize, side: Side): Hub[] {
  const ids = types && Object.values(types).map((pair) => pair[side - 1]);
  return hubs.filter((hub) => (hub.side ?? side) === side && ids?.includes(hub.id) !== false);
}

/** The hub that the choices give one end, or all that it may still have while that is open. */
export function possibleHubs(size: CouplingSize, end: EndNames, choices: Choices): Hub[] {
  const { choosesHubs, types = {} } = size;
  const id = choosesHubs ? choices[end.hub] : ownEntry(types, choices.type)?.[end.side - 1];
  const hubs = hubsOn(size, end.side).filter((hub) => id === undefined || hub.id === id);
  return choices.keyway === false ? hubs.map(usedWithoutKey) : hubs;
}

/** A hub as it holds when no key is fitted. A hub that has no such use stays as it is. */
export function usedWithoutKey(hub: Hub): Hub {
  return hub.withoutKey ? { ...hub, connection: 'friction', ...hub.withoutKey } : hub;
}

/** True if the hub's bore has a keyway, whether or not a key is fitted. */
export function hasKeyway({ connection, withoutKey }: Hub): boolean {
  return connection === 'key' || withoutKey !== undefined;
}

/** True if the hub grips the shaft all round, as a clamp or a shrink disc does. */
export function isClamping({ connection, kind }: Hub): boolean {
  return connection === 'friction' && kind !== 'setScrews';
}

export function isLongHub({ kind }: Pick<Hub, 'kind'>): boolean {
  return kind === 'long' || kind === 'executionLong';
}

/**
 * The keys under which a hub's figure may stand, the most specific first: `hubLength.AL`, then
 * `hubLength`. A long hub is its standard one in everything but its length.
 */
export function hubFigureKeys(
  hub: Pick<Hub, 'id' | 'execution' | 'kind' | 'variants' | 'like' | 'side'>,
  meaning: Meaning,
): string[] {
  const { id, execution = id, variants = [], like, side } = hub;
  const own = [execution, ...variants].map((variant) => `${meaning}.${variant}`);
  if (meaning === 'hubLength' && isLongHub(hub)) return own;
  const shared = [like, side && `side${side}`].filter(Boolean);
  return [...own, ...shared.map((variant) => `${meaning}.${variant}`), meaning];
}

/** What a hub holds by friction on one shaft. */
export interface FrictionGrip {
  torque?: Printed;
  /** Why the torque is not the printed one of this bore. */
  remark?: Message;
  /** The bore lies outside the table, so SIT must confirm what the hub holds. */
  isOutsideTable?: boolean;
  /** A shaft below the table has no torque, and holds at most that of the thinnest one in it. */
  upperBound?: Printed;
}

/** Between two tabulated bores we take the lower torque, as torque does not always rise with bore. */
export function gripAt({ bores, torques }: TorqueByBore, shaft: number): FrictionGrip {
  const next = bores.findIndex((bore) => bore >= shaft - SAME_DIAMETER);
  if (isSameDiameter(bores[next] ?? Infinity, shaft)) return { torque: torques[next] };
  const params = { shaft: { value: shaft, unit: 'mm' } } as const;
  if (next === 0) {
    const remark: Message = { key: 'checks.hub.unrated', params };
    return { upperBound: torques[0], remark, isOutsideTable: true };
  }
  if (next < 0) {
    const remark: Message = { key: 'checks.hub.beyond', params };
    return { torque: torques.at(-1), remark, isOutsideTable: true };
  }
  const torque = lowest(torques[next - 1], torques[next]);
  return { torque, remark: { key: 'checks.hub.neighbour', params } };
}
