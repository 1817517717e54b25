import { derived, lengthOf } from '../figures.ts';
import type { End, Order, Profile } from '../order.ts';
import type { Assembly, Bore, Keyway } from '../part.ts';
import { joint, type Yoke } from '../parts/cross.ts';
import { clamped, marked } from '../parts/hubs.ts';
import { joined } from '../place.ts';

/** A joint prints its own keyway. Where the standard bore is plain, it is made on request. */
function jointBore({ f, bore }: End, isKeyed: boolean): Bore | undefined {
  const [plain, width, height] = [bore(false), f.measure('keywayWidth'), f.measure('keywayHeight')];
  if (!plain || !width || !height) return plain;
  const keyway: Keyway = {
    width: width.value,
    height: height.value,
    symbols: [width.symbol, height.symbol],
  };
  return isKeyed
    ? { ...plain, keyway }
    : { ...plain, optionalKeyway: keyway, remark: 'optionalKeyway' };
}

export const yokeOf = (end: End, centre: number, diameterKey: string, isKeyed: boolean): Yoke => ({
  shaft: end.shaft,
  centre,
  radius: end.f.mm(diameterKey) / 2,
  bore: jointBore(end, isKeyed),
  depth: end.f.mm('shaftEngagement'),
});

/** `isFitted`: the left-hand yoke has a fitting, and a keyway with it. */
function singleJoint({ f, ends, choices }: Order, isFitted: boolean): Assembly {
  const [centre, isKeyed] = [f.mm('centreLength'), choices.keyway === true];
  const left = yokeOf(ends[0], centre, 'outerDiameter', isFitted || isKeyed);
  const { radius } = left;
  return joined(joint(left, yokeOf(ends[1], centre, 'outerDiameter', isKeyed)), {
    dimensions: [
      ...f.length('shaftEngagement', 0, radius, f.mm('bore') / 2),
      ...f.length('centreLength', 0, -radius),
      ...lengthOf(f.measure('length') ?? derived('length', '', 2 * centre), 0, -radius),
      ...f.diameter('outerDiameter', 2 * centre, 'right'),
    ],
    remarks: f.optional('length.doubleJoint') ? ['singleJoint'] : [],
  });
}

export const crossJoint: Profile = (order) => singleJoint(order, false);

/** Its sliding collar and ball lie within the outer diameter. */
export const crossJointQuickRelease: Profile = (order) =>
  marked(singleJoint(order, true), 'clamping');

/** The hub is sold on a joint, so it is shown on a single one. */
export const crossJointClamp: Profile = (order) => {
  const { f } = order;
  const hub = {
    shaft: 0,
    length: f.mm('shaftEngagement'),
    radius: f.mm('outerDiameter') / 2,
    thread: f.thread('screw'),
    screwAt: f.optional('letter.T'),
  } as const;
  const whole = clamped(singleJoint(order, true), hub, f.mm('bore') / 2);
  return joined(whole, { remarks: ['singleJoint'] });
};
