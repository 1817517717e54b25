import type { Figures } from '../figures.ts';
import type { End } from '../order.ts';
import type { Assembly } from '../part.ts';
import { joined } from '../place.ts';
import { between, pairs, steps, type Point } from '../plane.ts';
import { bored, marked, type Hub } from './hubs.ts';

/** The radii of a gear hub's body and of the outside of its sleeve. */
export interface Gearing {
  body: number;
  sleeve: number;
}

export const gearingOf = (f: Figures, bodyKey = 'hubDiameter'): Gearing => ({
  body: f.mm(bodyKey) / 2,
  sleeve: f.mm('outerDiameter') / 2,
});

/** The radius of the teeth, and so of the sleeve's bore. */
export const tipOf = ({ body, sleeve }: Gearing): number => between(body, sleeve, 0.45);

/** Where the teeth stand on a left-hand hub that is in its sleeve from `start` to `end`. */
export const rimOf = (start: number, end: number): [number, number] => [
  between(start, end, 0.36),
  between(start, end, 0.86),
];

/** A hub's outside, with its teeth as one crowned ring. */
export function toothedContour(length: number, [x1, x2]: [number, number], mesh: Gearing): Point[] {
  const tip = tipOf(mesh);
  const shoulder = between(mesh.body, tip, 0.75);
  const [left, right] = [between(x1, x2, 0.3), between(x1, x2, 0.7)];
  return [
    ...steps(0, x1, mesh.body),
    ...pairs(x1, shoulder, left, tip, right, tip, x2, shoulder),
    ...steps(x2, length, mesh.body),
  ];
}

export const keyedEnd = ({ shaft, f, bore }: End, length: number, radius: number): Hub => ({
  shaft,
  length,
  radius,
  bore: bore(true),
  material: f.text('material.hub', 'material'),
});

export interface GearHub {
  lengthKey: string;
  bodyKey?: string;
  /** How far from the hub's inner face its teeth may reach, and how near. */
  covered: number;
  free?: number;
}

/** The left-hand gear hub that is ordered for a shaft. */
export function gearHub(end: End, mesh: Gearing, options: GearHub): Assembly {
  const { lengthKey, bodyKey = 'hubDiameter', covered, free = 0 } = options;
  const length = end.f.mm(lengthKey);
  const contour = toothedContour(length, rimOf(length - covered, length - free), mesh);
  const hub = bored(keyedEnd(end, length, mesh.body), contour);
  return joined(marked(hub, 'teeth'), {
    dimensions: [...end.f.length(lengthKey, 0, mesh.body), ...end.f.diameter(bodyKey, 0, 'left')],
  });
}

/** The inside of a sleeve from x1 to x2, whose lip of this width closes on the hub. */
export const sealedBore = (x1: number, lip: number, x2: number, mesh: Gearing): Point[] =>
  steps(x1, x1 + lip, between(mesh.body, tipOf(mesh), 0.1), x2, tipOf(mesh));
