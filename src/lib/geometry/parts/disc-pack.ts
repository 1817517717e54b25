import type { Figures } from '../figures.ts';
import type { End } from '../order.ts';
import type { Assembly, Part } from '../part.ts';
import { between } from '../plane.ts';
import { ring } from '../solid/solid.ts';
import { marked, withPads, type Hub } from './hubs.ts';
import { holes, screws, type Grip, type ScrewCircle } from './screws.ts';

export interface FlangedHub extends Hub {
  body: { radius: number; length: number };
}

/** Not printed. This share of the outer diameter gives the hubs their printed weights. */
export const flangeWidth = (f: Figures): number => 0.058 * f.mm('outerDiameter');

export function flangedHub({ shaft, f, bore }: End, body: number, keyed = true): FlangedHub {
  const length = f.mm('hubLength');
  return {
    shaft,
    length,
    radius: f.mm('outerDiameter') / 2,
    bore: bore(keyed),
    material: f.text('material.hub') ?? 'steel',
    thread: f.thread('screw.setScrew') ?? f.thread('screw.shrinkDisc'),
    screwAt: f.optional('letter.t'),
    body: { radius: body, length: length - flangeWidth(f) },
  };
}

/** Screws halfway across a flange that stands out from this radius. */
export function flangeCircle(
  inner: number,
  outer: number,
  count = 6,
  thread = Infinity,
): ScrewCircle {
  return { count, radius: between(inner, outer), thread: Math.min(thread, 0.55 * (outer - inner)) };
}

export const packCircle = (f: Figures, inner: number): ScrewCircle =>
  flangeCircle(
    inner,
    f.mm('outerDiameter') / 2,
    f.optional('screwCount.discPack'),
    f.thread('screw.discPack'),
  );

/** The hub with the screws' holes through its flange. */
export const drilled = (whole: Assembly, hub: FlangedHub, circle: ScrewCircle): Assembly =>
  marked(withPads(whole, holes(circle, hub.body.length, hub.length)), 'flanges');

/** The discs in the middle of a gap, and the screws that hold them between two flanges. */
export function boltedPack(
  f: Figures,
  [from, to]: [number, number],
  circle: ScrewCircle,
  grip: Grip,
): Part[] {
  const [x1, x2] = [between(from, to, 0.33), between(from, to, 0.67)];
  const radius = f.mm('outerDiameter') / 2;
  const solids = [ring(x1, x2, 2 * circle.radius - radius, radius, holes(circle, x1, x2))];
  const { thread } = circle;
  return [
    { item: 'discPack', material: 'stainless-steel', solids, simplified: ['discs'] },
    screws({ item: 'discPack' }, circle, { head: 0.65 * thread, nut: 0.65 * thread, ...grip }),
  ];
}
