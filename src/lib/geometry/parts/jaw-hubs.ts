import type { Figures } from '../figures.ts';
import type { End } from '../order.ts';
import type { Assembly } from '../part.ts';
import { joined, shifted } from '../place.ts';
import { lockingElementHub, taperBushHub } from './bushes.ts';
import { bodyRadius, clamped, clampHub, keyedHub, marked, plainHub, shrinkHub } from './hubs.ts';
import type { Hub } from './hubs.ts';

/** The left-hand end of a jaw coupling from x = 0, without its jaws. */
export interface JawHub extends Assembly {
  /** To the face that carries the jaws. */
  length: number;
  /** Of its outer end. */
  radius: number;
  /** To where the shaft ends. */
  engagement: number;
}

type Build = (end: End, radius: number) => JawHub;

/** The key of a figure for this execution. A long hub, AL, has the diameters of its short one. */
const keyOf = (f: Figures, meaning: string, id = ''): string =>
  f.firstOf(`${meaning}.${id}`, `${meaning}.${id.replace(/L$/, '')}`, meaning);

/** `keyed`: it has a keyway unless the order form says otherwise. */
function hubOf({ shaft, id, bore }: End, f: Figures, radius: number, keyed: boolean): Hub {
  const length = f.mm(keyOf(f, 'hubLength', id));
  // The large servo hubs are turned down to Ø a over H, as their printed weights bear out.
  const body = f.optional(f.firstOf(keyOf(f, 'hubDiameter', id), 'letter.a'));
  const step = f.optional(f.firstOf(keyOf(f, 'stepLength', id), 'letter.H'));
  return {
    shaft,
    length,
    radius,
    bore: bore(keyed),
    material: f.text('material.hub', 'material'),
    thread: f.thread('screw.setScrew') ?? f.thread('screw'),
    screwAt: f.optional('letter.t'),
    body: body ? { radius: body / 2, length: step ?? 0.8 * length } : undefined,
  };
}

function finished(whole: Assembly, hub: Hub, f: Figures, id?: string, start = 0): JawHub {
  const radius = bodyRadius(hub);
  const isStepped = radius < hub.radius;
  const isGuessed = isStepped && f.optional(keyOf(f, 'stepLength', id)) === undefined;
  const dimensions = [
    ...(isStepped ? f.diameter(keyOf(f, 'hubDiameter', id), 0, 'left') : []),
    ...f.length(keyOf(f, 'hubLength', id), 0, -radius, -hub.radius),
  ];
  const own = isGuessed ? marked(whole, 'flanges') : whole;
  const length = start + hub.length;
  const all = joined(own, shifted({ parts: [], dimensions }, start));
  return { ...all, length, radius, engagement: length };
}

const simply =
  (keyed: boolean, build: (hub: Hub, end: End) => Assembly): Build =>
  (end, radius) => {
    const hub = hubOf(end, end.f, radius, keyed);
    return finished(build(hub, end), hub, end.f, end.id);
  };

/** The half shell that comes off is as long as the shaft's engagement. */
const splitHub: Build = (end, radius) => {
  const [hub, engagement] = [hubOf(end, end.f, radius, false), end.f.mm('shaftEngagement')];
  const whole = clamped(plainHub(hub), { ...hub, length: engagement });
  const dimensions = end.f.length('shaftEngagement', 0, radius);
  return { ...finished(joined(whole, { dimensions }), hub, end.f), engagement };
};

const lockingHub: Build = (end, radius) => {
  const f = end.f.withRow('elements', 'elementDiameter', end.id?.replace(/\D/g, ''));
  const hub = hubOf(end, f, radius, false);
  const standOut = (f.mm('length') - f.mm('length.overHubs')) / 2;
  const whole = lockingElementHub(hub, f.mm('elementDiameter') / 2, standOut);
  const dimensions = f.diameter('elementDiameter', standOut, 'left');
  return finished(joined(whole, { dimensions }), hub, f, undefined, standOut);
};

/** By the profile of the series that the hub belongs to. Any other has plain keyed hubs. */
const BUILDS: Record<string, Build> = {
  'jaw-clamp': simply(false, clampHub),
  'jaw-shrink-disc': simply(false, (hub, { f }) =>
    shrinkHub(hub, f.optional('screwCount'), f.text('material.ring')),
  ),
  'jaw-taper-bush': simply(true, (hub, { f, id }) => taperBushHub(hub, f, id === 'B2')),
  'jaw-split': splitHub,
  'jaw-line-shaft-split': splitHub,
  'jaw-locking-element': lockingHub,
};

/** The hub that is ordered for one shaft, with a collar of this radius. */
export const jawHub: Build = (end, radius) =>
  (BUILDS[end.profile] ?? simply(true, keyedHub))(end, radius);
