import type { Figures } from '../figures.ts';
import { reachOf } from '../keyway.ts';
import type { Assembly, Part } from '../part.ts';
import { joined, mirrored, shifted } from '../place.ts';
import { between, pairs, steps } from '../plane.ts';
import { turned } from '../solid/solid.ts';
import { bodyRadius, bored, boreRadius, hubContour, marked, withPads, type Hub } from './hubs.ts';
import { holes } from './screws.ts';

/** Half the 8° cone of a taper bush. */
export const TAPER = Math.tan((4 * Math.PI) / 180);

/** A hub that is bored to a cone, with the bush that holds the shaft and may go in from its inner face. */
export function taperBushHub(hub: Hub, f: Figures, fromInside = false): Assembly {
  const { length, shaft, material } = hub;
  const reach = reachOf(hub.bore);
  const bushLength = Math.min(f.optional('bushLength') ?? length, length);
  const wide = Math.max((f.optional('bushDiameter') ?? reach + bodyRadius(hub)) / 2, reach + 0.5);
  // The largest bores leave no wall over a standard keyway, so their cone is flatter.
  const taper = Math.min(TAPER, (wide - reach - 0.3) / bushLength);
  const cone = (to: number) => pairs(0, wide, to, wide - taper * to);
  const bush = bored({ ...hub, item: 'bush', material: undefined }, cone(bushLength));
  const inner = marked(bush, 'clamping');
  const seat = fromInside ? pairs(0, wide - taper * length, length, wide) : cone(length);
  const outer: Part = {
    item: 'hub',
    shaft,
    material,
    solids: [turned(hubContour(hub), seat)],
    simplified: [],
  };
  const placed = fromInside ? mirrored(inner, length) : inner;
  return {
    parts: [outer, ...placed.parts],
    dimensions: shifted(inner, fromInside ? length - bushLength : 0).dimensions,
    remarks: taper < TAPER ? ['shallowKeyway'] : [],
  };
}

/** The heads of the screws that tighten a keyless element, from its face at x back to 0. */
export function withScrewHeads(element: Assembly, hub: Hub, x: number, count = 6): Assembly {
  const bore = boreRadius(hub);
  const radius = between(bore, hub.radius, 0.55);
  const thread = Math.min(1.5 * (hub.thread ?? x), 0.6 * (hub.radius - bore));
  return marked(withPads(element, holes({ count, radius, thread }, x, 0)), 'clamping');
}

/** A hub bored for a locking element, which stands out of it from x = 0. */
export function lockingElementHub(hub: Hub, seat: number, standOut: number): Assembly {
  const [face, end] = [0.38 * standOut, standOut + Math.min(hub.length, 1.4 * standOut)];
  const inner: Hub = { ...hub, item: 'lockingElement', material: 'steel', radius: seat };
  const { shaft, material } = hub;
  const solids = [turned(hubContour(hub), seat)];
  return joined(
    shifted(
      { parts: [{ item: 'hub', shaft, material, solids, simplified: [] }], dimensions: [] },
      standOut,
    ),
    withScrewHeads(bored(inner, steps(face, end, seat)), inner, face),
  );
}
