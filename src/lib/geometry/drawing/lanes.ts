import { isLength, type Dimension, type Side } from '../part.ts';
import { boxAround, type Box, type Point } from '../plane.ts';
import { ARROW, centresBeside, centresWithin, crosses, type Span } from './label-spots.ts';
import { labelWidth } from './labels.ts';

/** Sheet units, like everything in this file. One prints as about a fifth of a millimetre. */
export const FONT_SIZE = 12;
const LANE = 16;
const FIRST_LANE = 9;
const LIFT = 3.5;
const PADDING = 2;

export interface PlacedDimension {
  dimension: Dimension;
  /** The two measured points. */
  feet: [Point, Point];
  /** Where their extension lines meet the dimension line. */
  tips: [Point, Point];
  /** The dimension line, which runs on under a label that stands outside. */
  line: [Point, Point];
  /** Too short for arrows between its extension lines. */
  tight: boolean;
  /** The middle of the label's baseline. */
  anchor: Point;
  /** The room for the wider of its readings. */
  label: Box;
}

const overlap = (a: Box, b: Box): boolean =>
  crosses([a.left, a.right], [b.left, b.right]) && crosses([a.low, a.high], [b.low, b.high]);

const along = (side: Side, [x, y]: Point): number => (isLength(side) ? x : y);

const isOutward = (side: Side): boolean => side === 'top' || side === 'left';

const spanOf = (side: Side, [a, b]: [Point, Point]): Span => [along(side, a), along(side, b)];

/** A label stands above or left of its line, so on two sides it needs room towards the body. */
function levelOf(side: Side, lane: number, body: Box): number {
  const out = FIRST_LANE + lane * LANE;
  if (side === 'top') return body.high + out;
  if (side === 'left') return body.left - out;
  return side === 'bottom' ? body.low - out - FONT_SIZE + 2 : body.right + out + FONT_SIZE;
}

function labelBox(side: Side, level: number, centre: number, width: number): Box {
  const [start, end] = [centre - width / 2, centre + width / 2];
  return isLength(side)
    ? { left: start, right: end, low: level + LIFT - 1, high: level + LANE - 2 }
    : { left: level - LANE + 2, right: level - LIFT + 1, low: start, high: end };
}

const roomFor = (dimension: Dimension): number =>
  Math.max(labelWidth(dimension, 'metric'), labelWidth(dimension, 'inch')) * FONT_SIZE + PADDING;

/** Whether a label would meet anything of a dimension that is already placed. */
const meets = (label: Box, { label: other, line, tips, feet }: PlacedDimension): boolean =>
  [other, boxAround(line), boxAround([tips[0], feet[0]]), boxAround([tips[1], feet[1]])].some(
    (box) => overlap(label, box),
  );

/** A diameter on its part. Its line runs on up to the first lane of the top that has room for its label. */
function placeAcross(
  dimension: Dimension,
  feet: [Point, Point],
  body: Box,
  placed: PlacedDimension[],
): PlacedDimension {
  const [[x, low], [, high]] = feet;
  const tight = high - low < 2.5 * ARROW;
  for (let lane = 0; ; lane++) {
    const level = levelOf('top', lane, body);
    const label = labelBox('top', level, x, roomFor(dimension));
    if (placed.some((other) => meets(label, other))) continue;
    const line: [Point, Point] = [
      [x, low - (tight ? ARROW + 2 : 0)],
      [x, level],
    ];
    return { dimension, feet, tips: feet, line, tight, anchor: [x, level + LIFT], label };
  }
}

const isAcross = (each: { dimension: Dimension }): boolean => each.dimension.side === 'across';

/** Gives each dimension, shortest first, the nearest lane on its side in which nothing collides. */
export function placeDimensions(
  dimensions: Dimension[],
  body: Box,
  scale: number,
): PlacedDimension[] {
  const scaled = ([x, y]: Point): Point => [x * scale, y * scale];
  const all = dimensions
    .map((dimension) => {
      const feet: [Point, Point] = [scaled(dimension.from), scaled(dimension.to)];
      return { dimension, feet, span: spanOf(dimension.side, feet) };
    })
    .sort((a, b) => a.span[1] - a.span[0] - (b.span[1] - b.span[0]));
  const lanes = new Map<Dimension, number>();
  /** The outermost lane that a dimension takes, with its label. */
  const taken = new Map<Dimension, number>();
  const placed: PlacedDimension[] = [];
  const leaders = all.filter(isAcross).map(({ feet }) => feet[0][0]);

  const place = ({ dimension, feet, span }: (typeof all)[number]): PlacedDimension => {
    const { side } = dimension;
    if (side === 'across') return placeAcross(dimension, feet, body, placed);
    const room = roomFor(dimension);
    const tight = span[1] - span[0] < 2.5 * ARROW;
    const overrun = tight ? ARROW + 2 : 0;
    const beside = all.filter((each) => each.dimension.side === side);
    const spans = beside.map((each) => each.span);
    const enclosed = beside.filter((each) => crosses(each.span, span));
    const first = Math.max(...enclosed.map((each) => taken.get(each.dimension) ?? -1), -1) + 1;

    for (let lane = first; ; lane++) {
      lanes.set(dimension, lane);
      const level = levelOf(side, lane, body);
      const at = (position: number, lift = 0): Point =>
        isLength(side) ? [position, level + lift] : [level - lift, position];
      // The extension lines that reach a lane, and so pass any label between it and the body.
      const stopsFrom = (reached: number): number[] => [
        ...beside
          .filter((each) => (lanes.get(each.dimension) ?? Infinity) >= reached)
          .flatMap((each) => each.span),
        ...(side === 'top' ? leaders : []),
      ];
      const stops = stopsFrom(isOutward(side) ? lane + 1 : lane);
      const spots = [
        ...centresWithin(span, room, stops).map((centre) => ({ centre, drop: 0 })),
        // A label too wide for its extension lines takes the far side of its line, where they end.
        ...(isOutward(side) ? [] : centresWithin(span, room, stopsFrom(lane + 1))).map(
          (centre) => ({ centre, drop: LANE }),
        ),
        ...centresBeside(span, room, stops, spans)
          .slice(0, 2 + lane - first)
          .map((centre) => ({ centre, drop: 0 })),
      ];
      for (const { centre, drop } of spots) {
        const under = centre < span[0] || centre > span[1] ? room / 2 - PADDING : 0;
        const line: [Point, Point] = [
          at(Math.min(span[0] - overrun, centre - under)),
          at(Math.max(span[1] + overrun, centre + under)),
        ];
        const label = labelBox(side, isLength(side) ? level - drop : level + drop, centre, room);
        const collides = placed.some(
          (other) =>
            meets(label, other) ||
            overlap(other.label, boxAround(line)) ||
            (other.dimension.side === side &&
              lanes.get(other.dimension) === lane &&
              crosses(spanOf(side, other.line), spanOf(side, line))),
        );
        const tips: [Point, Point] = [at(span[0]), at(span[1])];
        taken.set(dimension, lane + drop / LANE);
        if (!collides)
          return { dimension, feet, tips, line, tight, anchor: at(centre, LIFT - drop), label };
      }
    }
  };
  for (const each of [...all.filter((one) => !isAcross(one)), ...all.filter(isAcross)]) {
    placed.push(place(each));
  }
  return placed;
}
