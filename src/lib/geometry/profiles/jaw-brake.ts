import type { Figures } from '../figures.ts';
import type { Order, Profile } from '../order.ts';
import type { Assembly, Part } from '../part.ts';
import { bored, withPads } from '../parts/hubs.ts';
import { jawHub } from '../parts/jaw-hubs.ts';
import { holes, printedCircle, screws } from '../parts/screws.ts';
import { joined, shifted } from '../place.ts';
import { steps, type Point } from '../plane.ts';
import { turned } from '../solid/solid.ts';
import { jawPair } from './jaw.ts';

interface Brake extends Pick<Part, 'item' | 'simplified'> {
  /** Where its braking surface starts, and where its web ends. */
  start: number;
  webEnd: number;
  inside: Point[];
}

const LEFT_OUT = ['spiderWidth', 'gap', 'hubDiameter', 'elementDiameter'];

const MATERIALS: Record<string, string> = {
  ironBrakeHub: 'cast-iron',
  ductileBrakeHub: 'ductile-iron',
  steelBrakeHub: 'steel',
};

/** Any hub on the left. On the right, a hub with the brake screwed to the back of its collar. */
function brakeCoupling(
  order: Order,
  brakeAt: (f: Figures, face: number, seat: number, length: number) => Brake,
): Assembly {
  const { ends, choices } = order;
  const f = order.f.withRow('brakes', 'outerDiameter', choices.diameter);
  const [jaws, seat] = [f.mm('outerDiameter.jaws') / 2, f.mm('letter.B') / 2];
  const [hubLength, collar] = [f.mm('hubLength'), f.mm('letter.V')];
  const circle = printedCircle(f, { diameter: 'letter.D', count: 'screwCount', hole: 'screw' });
  const [step, depth] = [hubLength - collar, 0.8 * collar];
  const owner = { item: 'brakeHub', shaft: 1 } as const;
  const material = MATERIALS[ends[1].kind ?? ''];
  const hub = withPads(
    bored(
      { ...owner, material, length: hubLength, radius: jaws, bore: ends[1].bore(true) },
      steps(0, step, seat, hubLength, jaws),
    ),
    holes(circle, step, step + depth),
  );
  const left = jawHub(ends[0], jaws);
  const right = { ...hub, length: hubLength, radius: seat, engagement: hubLength };
  const face = left.length + f.mm('gap') + collar;

  const { start, webEnd, inside, ...kind } = brakeAt(f, face, seat, face + step);
  const [radius, end] = [f.mm('outerDiameter') / 2, start + f.mm('brakeWidth')];
  const solids = [turned(steps(start, end, radius), inside, holes(circle, face, webEnd))];
  const grip = {
    from: face - 0.9 * depth,
    to: webEnd,
    nut: Math.min(circle.thread, face + step - webEnd),
  };
  const whole = joined(jawPair(order, left, right, jaws), {
    parts: [{ ...kind, shaft: 1, solids, boltCircle: circle.printed }, screws(owner, circle, grip)],
    dimensions: [
      ...f.length('brakeWidth', start, radius),
      ...f.diameter('outerDiameter', end, 'right'),
    ],
    remarks: ['letters'],
  });
  // Beside a brake the hubs are small, and have no room for all their dimensions.
  const dimensions = whole.dimensions.filter(({ figure }) => !LEFT_OUT.includes(figure.meaning));
  return shifted({ ...whole, dimensions }, Math.max(0, -start));
}

export const jawBrakeDisc: Profile = (order) =>
  brakeCoupling(order, (f, start, seat) => {
    const webEnd = start + f.mm('brakeWidth');
    return { item: 'disc', start, webEnd, inside: steps(start, webEnd, seat), simplified: [] };
  });

/** Where the rim stands on its web is not defined: it stays within the hubs if they are as long. */
export const jawBrakeDrum: Profile = (order) =>
  brakeCoupling(order, (f, face, seat, length) => {
    const [rim, width] = [0.4675 * f.mm('outerDiameter'), f.mm('brakeWidth')];
    const webEnd = face + 0.1 * width;
    const end = Math.min(Math.max(face + 0.55 * width, width), length);
    const inside = steps(end - width, face, rim, webEnd, seat, end, rim);
    return { item: 'drum', start: end - width, webEnd, inside, simplified: ['drum'] };
  });
