import type { End, Order, Profile } from '../order.ts';
import type { Assembly, Part } from '../part.ts';
import { gearHub, gearingOf, keyedEnd, sealedBore, tipOf } from '../parts/gears.ts';
import { bored, boreRadius, marked } from '../parts/hubs.ts';
import { bothEnds, joined, mirrored } from '../place.ts';
import { steps, type Point } from '../plane.ts';
import { turned } from '../solid/solid.ts';

const lengthKey = ({ kind }: End): string => (kind === 'long' ? 'hubLength.longHub' : 'hubLength');

/** Two toothed hubs in one sleeve: open if it is plastic, with a lip at each end if it holds grease. */
function twoHubs({ f, ends }: Order, isSealed: boolean): Assembly {
  const [mesh, gap, sleeve] = [gearingOf(f), f.mm('gap'), f.mm('sleeveLength')];
  const covered = (sleeve - gap) / 2;
  const hubOf = (end: End): Assembly => gearHub(end, mesh, { lengthKey: lengthKey(end), covered });
  const face = f.mm(lengthKey(ends[0]));
  const length = face + gap + f.mm(lengthKey(ends[1]));
  const [start, end] = [face - covered, face + gap + covered];
  const half = sealedBore(start, 0.2 * covered, face, mesh);
  const sealed = [...half, ...half.map(([x, y]): Point => [start + end - x, y]).reverse()];
  const part: Part = {
    item: 'sleeve',
    material: f.text('material.sleeve', 'material', 'material.hub'),
    solids: [turned(steps(start, end, mesh.sleeve), isSealed ? sealed : tipOf(mesh))],
    simplified: ['teeth'],
  };
  return joined(bothEnds(hubOf(ends[0]), hubOf(ends[1]), length), {
    parts: [part],
    dimensions: [
      ...f.length('gap', face, mesh.body),
      ...f.length('sleeveLength', start, -mesh.sleeve),
      ...f.overall(length, -mesh.body),
      ...f.diameter('outerDiameter', end, 'right'),
    ],
  });
}

export const sleeveGear: Profile = (order) => twoHubs(order, false);

export const gearSteel: Profile = (order) => twoHubs(order, true);

interface SleeveHub {
  bodyKey: string;
  bossKey: string;
  /** Of the second hub, and how much of the first the sleeve covers. */
  length: number;
  covered: number;
  /** From the second hub's outer face to the sleeve's shoulder. */
  shoulder: number;
  isSealed: boolean;
}

/** A toothed hub in a sleeve that is one piece with the other hub. */
function oneHub({ f, ends }: Order, sleeve: SleeveHub): Assembly {
  const { bodyKey, bossKey, covered, shoulder } = sleeve;
  const [mesh, gap, boss] = [gearingOf(f, bodyKey), f.mm('gap'), f.mm(bossKey) / 2];
  const face = f.mm(lengthKey(ends[0]));
  const [length, mouth] = [face + gap + sleeve.length, sleeve.length + gap + covered];
  const hub = { ...keyedEnd(ends[1], sleeve.length, boss), item: 'sleeveHub' } as const;
  const cavity = sleeve.isSealed
    ? sealedBore(0, 0.2 * covered, gap + covered, mesh)
    : steps(0, gap + covered, tipOf(mesh));
  const inside = [
    ...steps(0, sleeve.length, boreRadius(hub)),
    ...cavity.map(([x, y]): Point => [mouth - x, y]).reverse(),
  ];
  const second = marked(bored(hub, steps(0, shoulder, boss, mouth, mesh.sleeve), inside), 'teeth');
  return joined(
    gearHub(ends[0], mesh, { lengthKey: lengthKey(ends[0]), bodyKey, covered }),
    mirrored(sleeve.isSealed ? second : marked(second, 'flanges'), length),
    {
      dimensions: [
        ...f.length('gap', face, mesh.body),
        ...f.length(
          'sleeveLength',
          face - covered,
          -mesh.sleeve,
          sleeve.isSealed ? -mesh.sleeve : -boss,
        ),
        ...f.overall(length, -mesh.body, -boss),
        ...f.diameter(bossKey, length, 'right'),
        ...f.diameter('outerDiameter', length - shoulder, 'right'),
      ],
    },
  );
}

export const sleeveGearSingle: Profile = (order) => {
  const { f } = order;
  const length = f.mm('length') - f.mm('hubLength') - f.mm('gap');
  return oneHub(order, {
    bodyKey: 'hubDiameter.side1',
    bossKey: 'hubDiameter.side2',
    length,
    covered: f.mm('sleeveLength') - length - f.mm('gap'),
    shoulder: 0.7 * length,
    isSealed: false,
  });
};

export const gearSteelSingle: Profile = (order) => {
  const { f, ends } = order;
  const key = ends[1].kind === 'long' ? 'hubLength.longSleeveHub' : 'hubLength.sleeveHub';
  const [length, covered] = [f.mm(key), f.mm('hubLength') - f.mm('letter.I')];
  const whole = oneHub(order, {
    bodyKey: 'hubDiameter',
    bossKey: 'hubDiameter.sleeveHub',
    length,
    covered,
    shoulder: length + f.mm('gap') + covered - f.mm('sleeveLength'),
    isSealed: true,
  });
  const face = f.mm(lengthKey(ends[0])) + f.mm('gap');
  const dimensions = f.length(
    key,
    face,
    f.mm('hubDiameter') / 2,
    f.mm('hubDiameter.sleeveHub') / 2,
  );
  return joined(whole, { dimensions });
};
