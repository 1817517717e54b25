import type { Hub, Item } from '../../codes/model.ts';
import { figureIn, isGiven } from '../access.ts';
import type { Meaning } from '../meanings.ts';
import type { Figure, Size } from '../model.ts';

/** A hub's own figure: the one under its name, its kind or its side, else that of every hub. */
export function hubFigure(
  size: Size,
  hub: Hub,
  shaft: number,
  meaning: Meaning,
): Figure | undefined {
  const isLong = hub.kind === 'long' || hub.kind === 'executionLong';
  const isSleeve = hub.items[0]?.part === 'sleeveHub';
  // A long hub is the standard one in all but its length.
  const asStandard = !isLong || meaning !== 'hubLength';
  const keys = [
    `${meaning}.${hub.id}`,
    isLong && `${meaning}.${isSleeve ? 'longSleeveHub' : 'longHub'}`,
    isLong && asStandard && `${meaning}.${hub.id.replace(/L$/, '')}`,
    isSleeve && asStandard && `${meaning}.sleeveHub`,
    `${meaning}.side${shaft + 1}`,
    asStandard && meaning,
  ];
  return keys.map((key) => (key ? size.figures[key] : undefined)).find(isGiven);
}

const RATED: Meaning[] = ['nominalTorque', 'peakTorque', 'outerDiameter'];

/** Besides those under the part's own name, the size's figures that are this part's. */
const OWN: Partial<Record<Item['part'], Meaning[]>> = {
  spider: ['hardness', ...RATED, 'spiderWidth', 'temperatureMin', 'temperatureMax'],
  element: RATED,
  sleeve: [...RATED, 'sleeveLength'],
  discPack: RATED,
  bellows: ['nominalTorque', 'peakTorque'],
  spacer: ['outerDiameter', 'spacerLength'],
  flange: ['nominalTorque', 'peakTorque'],
  bush: ['bushLength', 'bushDiameter', 'boreTolerance'],
};

/** What a size's figures say of one of its parts. */
export function partFigures(
  size: Size,
  part: Item['part'],
  { hub, shaft, spider }: { hub?: Hub; shaft: number; spider?: string },
): Figure[] {
  const { ratings } = size.tables;
  const row = ratings?.rows.find((each) => each.spider?.value === spider);
  const figureOf = (meaning: Meaning): Figure | undefined => {
    const column = ratings?.columns.find(({ key }) => key === meaning);
    return row && column ? figureIn(row, column) : size.figures[meaning];
  };
  const isHub = hub?.items[0]?.part === part && !part.endsWith('Flange') && part !== 'flangeHub';
  const own = isHub
    ? (['hubLength', 'hubDiameter'] as const).map((meaning) => hubFigure(size, hub, shaft, meaning))
    : (OWN[part] ?? []).map(figureOf);
  const variants = [part, ...(part === 'element' || part === 'spider' ? ['elasticElement'] : [])];
  // A hub's weight is printed for the standard one, bored.
  const isStandard = !['long', 'solid', 'pilot'].includes(hub?.kind ?? '');
  const named = Object.values(size.figures).filter(
    ({ variant = '', meaning }) =>
      variants.includes(variant) && (isStandard || meaning === 'material'),
  );
  const given = [...own, ...named].flatMap((figure) => (figure && isGiven(figure) ? figure : []));
  return given.filter(
    (figure, at) => given.findIndex(({ meaning }) => meaning === figure.meaning) === at,
  );
}
