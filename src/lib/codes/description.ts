import { NEUTRAL, parseQuantity } from '../units/parse.ts';
import { isUnitWord } from '../units/unit-words.ts';
import { foldText } from '../search/words.ts';

/** The names are the parameters for identifying a part, and the values are in mm. */
export type DescribedDimensions = Partial<Record<Label | 'bore2', number>>;

type Label = 'outerDiameter' | 'length' | 'bore';

const DIAMETER = String.raw`dia(?:m|meter|metr[eo])?\.?`;
/** The patterns are model-written. A plain "diameter" may be either one, so it is no label. */
const LABELS: Record<Label, string> = {
  outerDiameter: String.raw`o\.?d\.?|(?:outer|outside|external)(?: ${DIAMETER})?|aussen(?:-?durchmesser)?|(?:${DIAMETER} )?(?:exterieur|exterior|esterno|ext\.?|est\.)`,
  length: String.raw`(?:overall |total )?length|long(?:ueur|itud)?|oal|l(?!['’])|(?:gesamt|bau)?lae?nge|lang|largo|lunghezza|lungo`,
  bore: String.raw`i\.?d\.?|bores?|shafts?(?! coupl)|(?:inner|inside)(?: ${DIAMETER})?|bohrung(?:en)?|wellen?|innen(?:-?durchmesser)?|alesages?|arbres?|agujeros?|ejes?|for[oi]|alber[oi]|(?:${DIAMETER} )?(?:interieur|interior|interno)`,
};
/** These look like labels and figures of the coupling, and are not. */
const OTHER_MEASURE =
  /\b(?:(?:hub|shaft|bore) (?:length|od)|long hubs?|(?:max|min|pilot)\.? bore|(?:size|type?|grosse|taille|talla|taglia) \d+)\b/g;

const NUMBER = String.raw`(?:\d[ -])?[1-9]\d?\/(?:2|4|8|16|32)(?= ?(?:"|in))|\d+(?:[.,]\d+)?|\.\d+`;
const figure = (name: string): string =>
  String.raw`[ø⌀]?(?<${name}>${NUMBER}) ?(?<${name}Unit>mm|cm|"|inch|in\b)?`;
const TOKEN = new RegExp(
  [
    `${figure('first')}(?: ?(?<joint>[x×*/&-]|to|and|auf|und|et|[aey]) ?${figure('second')})?`,
    ...Object.entries(LABELS).map(([name, words]) => `(?<${name}>${words})(?![a-z])`),
    String.raw`[a-z][a-z\d]*|[,;()°]`,
  ].join('|'),
  'g',
);

/** Holds one figure, or a pair such as `5x8 mm`. A value is absent if its unit is in doubt. */
interface Figures {
  values: (number | undefined)[];
  /** This is true for `5 to 8 mm`, which can only be two bores. */
  isFromTo?: boolean;
}

/** Any other word or a comma is `null`, and no label reaches across it. */
type Item = Figures | Label | null;

const isFigures = (item: Item | undefined): item is Figures =>
  typeof item === 'object' && item !== null;

/** No coupling has both its outer diameter and its length below this, in mm. */
const SMALLEST_ENVELOPE = 15;
/** A smaller figure without a unit may well be in inches. */
const SMALLEST_BARE_LENGTH = 3;

function readLength(number: string, unit = ''): number | undefined {
  const text = `${number.replace(',', '.')} ${unit}`;
  const { value, error } = parseQuantity(text, { unit: 'mm' }, NEUTRAL);
  return error || (!unit && Number(value) < SMALLEST_BARE_LENGTH) ? undefined : value;
}

function itemsOf(description: string): Item[] {
  const text = foldText(description)
    .replace(/[”″]|''/g, '"')
    .replace(OTHER_MEASURE, ' other ')
    // These three part what is run together in `8mmIDx20mmOD`, `D20L25` and `OD 20 x L 25`.
    .replace(/(?<=\d|mm|")([io]d)(?:x|\b)/g, ' $1, ')
    .replace(/\bo?d(\d+) ?[x-]? ?l(\d+)\b/g, ', od $1, l $2')
    .replace(/ [x×] (?=[a-z])/g, ', ');
  const hasInches = /\d ?(?:"|inch|in\b)/.test(text);
  return [...text.matchAll(TOKEN)].map(({ 0: written, index, groups = {} }): Item => {
    const { first, firstUnit, joint = '', second, secondUnit } = groups;
    if (!first) return (Object.keys(LABELS) as Label[]).find((name) => groups[name]) ?? null;
    const unit = secondUnit ?? firstUnit;
    const [nextWord = ''] = /^[a-z]+/.exec(text.slice(index + written.length)) ?? [];
    // Without a unit, `5/8` may be a fraction of an inch.
    if (!unit && (hasInches || joint === '/' || isUnitWord(nextWord))) return { values: [] };
    const values = [readLength(first, firstUnit ?? unit)];
    if (second) values.push(readLength(second, unit));
    return { values, isFromTo: Boolean(unit) && /^(?:to|auf|a)$/.test(joint) };
  });
}

/** Parts the pair in `OD 20 x 25 long`, of which each label has one figure. */
function splitLabelledPairs(items: Item[]): Item[] {
  return items.flatMap((item, at) => {
    const isBetween = items[at - 1] === 'outerDiameter' && items[at + 1] === 'length';
    const isSplit = isFigures(item) && isBetween && !isFigures(items[at + 2]);
    return isSplit ? item.values.map((value) => ({ values: [value] })) : [item];
  });
}

/** Gives each label the figures beside it, as long as only one side has any that are free. */
function assignLabels(items: Item[]): Map<Figures, Label> {
  const labels = new Map<Figures, Label>();
  const open = new Set(items.keys());
  for (let before = -1; labels.size > before;) {
    before = labels.size;
    for (const at of open) {
      const label = items[at];
      const [free, other] = [items[at - 1], items[at + 1]]
        .filter(isFigures)
        .filter((each) => !labels.has(each));
      if (typeof label !== 'string' || !free || other) continue;
      labels.set(free, label);
      open.delete(at);
    }
  }
  return labels;
}

/**
 * Reads the dimensions that a coupling's description gives beyond doubt, such as those of
 * `Jaw coupler, 8mmIDx5mmIDx20mmOD, 25mm long`. Whatever could be read in two ways is left out.
 */
export function readDescribedDimensions(description: string): DescribedDimensions {
  const items = splitLabelledPairs(itemsOf(description));
  const labels = assignLabels(items);
  const valuesOf = (label: Label): (number | undefined)[] =>
    [...labels].flatMap(([{ values }, each]) => (each === label ? values : []));
  const only = ([value, ...others]: (number | undefined)[]): number | undefined =>
    others.length === 0 ? value : undefined;
  const [outerDiameter, length] = [only(valuesOf('outerDiameter')), only(valuesOf('length'))];

  const limit = outerDiameter && length ? outerDiameter : SMALLEST_ENVELOPE;
  const borePairs = items
    .filter(isFigures)
    .filter((each) => !labels.has(each) && each.values.length === 2)
    .filter(({ values, isFromTo }) => isFromTo || values.every((value) => Number(value) < limit));
  const bores = [...valuesOf('bore'), ...borePairs.flatMap(({ values }) => values)];
  const [bore, bore2] = bores.length > 2 ? [] : bores.flatMap((value) => value ?? []);
  // A bore that is wider than its part shows that something was misread.
  if (Math.max(bore ?? 0, bore2 ?? 0) >= (outerDiameter ?? Infinity)) return {};
  return { outerDiameter, length, bore, bore2 };
}
