import { diameterOf } from '../figures.ts';
import { reachOf } from '../keyway.ts';
import type { Assembly, Bore, Part, Shaft } from '../part.ts';
import { between, pairs, steps, type Point } from '../plane.ts';
import { padded, turned, type Pad, type Turned } from '../solid/solid.ts';
import { holes } from './screws.ts';

/** A left-hand hub whose outer face is at x = 0. */
export interface Hub extends Pick<Part, 'material'> {
  shaft: Shaft;
  /** `hub` unless given. */
  item?: Part['item'];
  length: number;
  radius: number;
  bore?: Bore;
  thread?: number;
  /** From the outer face to the screw. */
  screwAt?: number;
  /** A slimmer body between the outer face and the collar or flange. */
  body?: { radius: number; length: number };
}

/** The least metal over a keyway's corner, in mm. */
const LEAST_WALL = 0.25;

export const boreRadius = ({ bore }: Pick<Hub, 'bore'>): number => (bore?.diameter.value ?? 0) / 2;

export const bodyRadius = (hub: Hub): number => Math.min(hub.radius, (hub.body ?? hub).radius);

export const hubContour = ({ length, radius, body }: Hub): Point[] =>
  body && body.radius < radius
    ? steps(0, body.length, body.radius, length, radius)
    : steps(0, length, radius);

/** A turned part on a shaft. A keyway that would break through its wall is left out, with a remark. */
export function bored(hub: Hub, outer: Point[], inner?: Point[]): Assembly {
  const { shaft, item = 'hub', material } = hub;
  const wall = Math.min(...outer.map(([, radius]) => radius)) - reachOf(hub.bore);
  const bore: Bore | undefined =
    hub.bore?.keyway && wall < LEAST_WALL
      ? { diameter: hub.bore.diameter, remark: 'thinWall' }
      : hub.bore;
  const radius = boreRadius(hub);
  const solid: Turned = turned(outer, inner ?? radius);
  if (bore?.keyway) {
    solid.slot = { radius, width: bore.keyway.width, top: bore.keyway.height - radius };
  }
  return {
    parts: [{ item, shaft, material, bore, solids: [solid], simplified: [] }],
    dimensions: diameterOf(bore?.diameter, outer[0]?.[0] ?? 0, 'left'),
  };
}

/** The same assembly with a change to its first part. */
export const amended = (whole: Assembly, change: (part: Part) => Partial<Part>): Assembly => ({
  ...whole,
  parts: whole.parts.map((part, index) => (index ? part : { ...part, ...change(part) })),
});

/** Says what is simplified in the first part. */
export const marked = (whole: Assembly, ...shapes: Part['simplified']): Assembly =>
  amended(whole, ({ simplified }) => ({ simplified: [...simplified, ...shapes] }));

/** Gives the first part holes, or what stands on its faces. */
export const withPads = (whole: Assembly, pads: Pad[]): Assembly =>
  amended(whole, ({ solids }) => ({ solids: solids.map((solid) => padded(solid, pads)) }));

export const plainHub = (hub: Hub): Assembly => bored(hub, hubContour(hub));

/** With its set screw, where the catalogue gives one. */
export function keyedHub(hub: Hub): Assembly {
  const { length, radius: outer } = hub.body ?? hub;
  const { bore, thread, screwAt: x = length / 2 } = hub;
  if (!bore || !thread) return plainHub(hub);
  const inner = (bore.keyway?.height ?? bore.diameter.value) - boreRadius(hub);
  return amended(plainHub(hub), () => ({
    crossScrews: [{ kind: 'set', x, inner, outer, thread: Math.min(thread, length / 2) }],
    simplified: ['crossHoles'],
  }));
}

/** Adds the tangential screw that closes a hub on a shaft of this radius. */
export function clamped(whole: Assembly, hub: Hub, inner = boreRadius(hub)): Assembly {
  const outer = bodyRadius(hub);
  const { length, thread = outer / 4, screwAt: x = length / 2 } = hub;
  const room = Math.min(x, length - x, (outer - inner) / 2);
  return amended(whole, ({ simplified }) => ({
    crossScrews: [{ kind: 'clamp', x, inner, outer, thread: Math.min(thread, 1.2 * room) }],
    simplified: [...simplified, 'crossHoles'],
  }));
}

export const clampHub = (hub: Hub): Assembly => clamped(plainHub(hub), hub);

/** A steel ring that axial screws draw onto the hub's tapered neck. */
export function shrinkHub(hub: Hub, screwCount = 4, ringMaterial = 'steel'): Assembly {
  const [bore, radius, length] = [boreRadius(hub), bodyRadius(hub), (hub.body ?? hub).length];
  const [wall, ringEnd, flange] = [radius - bore, 0.58 * length, 0.62 * length];
  const neck = (x: number): number => bore + wall * (0.14 + (0.16 * x) / flange);
  const thread = Math.min(hub.thread ?? Infinity, 0.4 * wall);
  const contour = [
    ...pairs(0, neck(0), flange, neck(flange)),
    ...steps(flange, length, radius, hub.length, hub.radius),
  ];
  const circle = { count: screwCount, radius: between(bore, radius, 0.65), thread };
  const { parts, dimensions } = marked(bored(hub, contour), 'clamping');
  const shrinkRing: Part = {
    item: hub.item ?? 'hub',
    piece: 'ring',
    shaft: hub.shaft,
    material: ringMaterial,
    solids: [
      turned(
        steps(0, ringEnd, radius),
        pairs(0, neck(0), ringEnd, neck(ringEnd)),
        holes(circle, 0, 0.3 * ringEnd),
      ),
    ],
    simplified: ['clamping'],
  };
  return { parts: [...parts, shrinkRing], dimensions };
}
