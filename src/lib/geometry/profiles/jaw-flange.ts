import type { End, Order, Profile } from '../order.ts';
import type { Assembly, Part } from '../part.ts';
import { amended, bored, withPads } from '../parts/hubs.ts';
import { jawHub, type JawHub } from '../parts/jaw-hubs.ts';
import { holes, printedCircle, screws } from '../parts/screws.ts';
import { joined, shifted } from '../place.ts';
import { steps } from '../plane.ts';
import { turned } from '../solid/solid.ts';
import { jawPair } from './jaw.ts';

/** The compact type's flange is no larger than its jaws, so its holes are threaded and blind. */
const isCompact = ({ f }: Order): boolean => f.optional('outerDiameter.jaws') === undefined;

const circleOf = (order: Order) =>
  printedCircle(order.f, {
    diameter: 'letter.D',
    count: 'screwCount',
    hole: isCompact(order) ? 'screw' : 'letter.P',
  });

/** The flange that carries the jaws. Its outer face has a recess of Ø C, B_c deep, as a pilot. */
function jawFlangeOf(order: Order, { shaft }: End): Assembly {
  const { f } = order;
  const [width, radius, circle] = [f.mm('flangeWidth'), f.mm('outerDiameter') / 2, circleOf(order)];
  const inside = steps(0, f.mm('letter.Bc'), f.mm('letter.C') / 2, width, f.mm('letter.G') / 2);
  const drilled = holes(circle, 0, isCompact(order) ? 0.85 * width : width);
  const part: Part = {
    item: isCompact(order) ? 'ringFlange' : 'flangeHub',
    shaft,
    material: f.text('material.flange'),
    solids: [turned(steps(0, width, radius), inside, drilled)],
    boltCircle: circle.printed,
    simplified: [],
  };
  return { parts: [part], dimensions: f.length('flangeWidth', 0, -radius), remarks: ['letters'] };
}

/** That flange, screwed to a flanged hub whose spigot enters the recess. */
function flangedHubOf(order: Order, end: End): JawHub {
  const { f } = order;
  const [length, step, circle] = [f.mm('hubLength'), f.mm('stepLength'), circleOf(order)];
  const [radius, bodyKey] = [f.mm('outerDiameter') / 2, f.firstOf('letter.B', 'hubDiameter.A')];
  const body = f.mm(bodyKey) / 2;
  const owner = { item: isCompact(order) ? 'shaftFlange' : 'flangeHub', shaft: end.shaft } as const;
  const hub = bored(
    { ...owner, length, radius, bore: end.bore(true), material: f.text('material.flange') },
    steps(0, step, body, length, radius, f.mm('letter.Bb'), f.mm('letter.C') / 2),
  );
  const grip = { from: step, to: length + 0.8 * f.mm('flangeWidth'), head: circle.thread };
  const piece = isCompact(order) ? undefined : 'hub';
  const whole = joined(
    amended(withPads(hub, holes(circle, step, length)), () => ({ piece })),
    shifted(jawFlangeOf(order, end), length),
    {
      parts: [screws(owner, circle, grip)],
      dimensions: [
        ...f.length('hubLength', 0, -body, -radius),
        ...f.diameter('hubDiameter.A', 0, 'left'),
      ],
    },
  );
  const total = length + f.mm('flangeWidth');
  return { ...whole, length: total, radius: body, engagement: length };
}

/** On each side a flange for the machine, a flanged hub, or a standard hub. */
export const jawFlange: Profile = (order) => {
  const { f, ends } = order;
  const [radius, width] = [f.mm('outerDiameter') / 2, f.mm('flangeWidth')];
  const jawsKey = f.firstOf('outerDiameter.jaws', 'outerDiameter');
  const jaws = f.mm(jawsKey) / 2;
  const sideOf = (end: End): JawHub => {
    if (!end.profile.startsWith('jaw-flange')) return jawHub(end, jaws);
    if (end.bore(true)) return flangedHubOf(order, end);
    const flange = joined(jawFlangeOf(order, end), {
      dimensions: f.diameter('letter.C', 0, 'left'),
    });
    return { ...flange, length: width, radius, engagement: 0 };
  };
  const [left, right] = [sideOf(ends[0]), sideOf(ends[1])];
  const whole = jawPair(order, left, right, jaws);
  const hasFlange = ({ parts }: JawHub): boolean => parts.some(({ boltCircle }) => boltCircle);
  const key = hasFlange(left) || hasFlange(right) ? 'outerDiameter' : jawsKey;
  const x = left.length + (hasFlange(right) ? f.mm('gap') : 0);
  return joined(whole, { dimensions: f.diameter(key, x, 'right') });
};
