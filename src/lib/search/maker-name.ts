import { makerSizeTitle } from '../catalogue/other-makers/title.ts';
import { partKindOf } from '../codes/words.ts';
import type { Message } from '../i18n/translator.ts';
import type { MakerProduct } from './model.ts';
import { joinWords, splitWords } from './words.ts';

export interface MakerName {
  product: MakerProduct;
  /** This is the other maker's product name, with the size number if one was written. */
  theirs: string;
  /** The size is absent if no number was written, or if the number is unknown. */
  size?: MakerProduct['sizes'][number];
  hasNumber: boolean;
}

/** Matches an outer diameter, beside which `L100` is a length. */
const DIAMETER = /(?:\bO?D|[Ø⌀]) ?=?\d|\d ?(?:mm|")? ?OD\b/i;

/**
 * Returns the size number of a product's code that stands without its name, such as `L095`. The
 * text may be one word of a longer `query`.
 */
export function findCodedSize(
  text: string,
  { code, sizes }: MakerProduct,
  query = text,
): string | undefined {
  if (!code) return undefined;
  const letters = code.replace(/\\d\{\d\}$/, '');
  const [, number] =
    new RegExp(String.raw`(?<![\p{L}\d])${letters}(\d+)(?![\d.,]?\d| ?mm)`, 'iu').exec(text) ?? [];
  if (!number || (DIAMETER.test(query) && !number.startsWith('0'))) return undefined;
  const isFirst = new RegExp(String.raw`^${code}\b`, 'i').test(query.trim());
  return isFirst || sizes.some(({ name }) => name === number) ? number : undefined;
}

/**
 * Finds the size number after a name. A number before the name is probably a count, and one with a
 * unit or a fraction is a bore.
 */
function findNumberAfter(text: string, name: string, { code }: MakerProduct): string | undefined {
  const start = text.toLowerCase().indexOf(splitWords(name).find((word) => word.length > 1) ?? '');
  const [, before = '', number] =
    /(\S*? ?)(?<![\d.,ø/])(\d+)(?![.,]?\d| ?(?:mm|nm|kw|hp|rpm|sh|")|\/(?:2|4|8|16)\b)/i.exec(
      text.slice(Math.max(start, 0)),
    ) ?? [];
  // Where sizes have a code, another word may name another of the maker's ranges: `Lovejoy CJ 28`.
  const word = joinWords(before);
  const isOwn = !code || splitWords(`${name} ${code[0]}`).includes(word) || partKindOf(word);
  return isOwn ? number : undefined;
}

/** Finds another maker's product in a text, however spaced: `ROTEXGS28`, `BoWex M-28`. */
export function readMakerName(text: string, products: MakerProduct[]): MakerName | undefined {
  const words = splitWords(text.replace(/\d+/g, ' $& '));
  const isInText = (name: string): boolean =>
    words.includes(joinWords(name)) || splitWords(name).every((word) => words.includes(word));
  const [named] = products
    .flatMap((product) =>
      [product.name, ...product.also].filter(isInText).map((name) => ({ product, name })),
    )
    .sort((a, b) => splitWords(b.name).length - splitWords(a.name).length);
  const product = named?.product ?? products.find((each) => findCodedSize(text, each));
  if (!product) return undefined;

  const number = findCodedSize(text, product) ?? findNumberAfter(text, named?.name ?? '', product);
  const hasNumber = number !== undefined && product.series !== undefined;
  const size = product.sizes.find(({ name }) => Number(name) === Number(number));
  return {
    product,
    theirs: hasNumber ? makerSizeTitle(product.name, size?.name ?? number) : product.name,
    size,
    hasNumber,
  };
}

/** Returns the most specific page for another maker's product or size. */
export function makerPath({ product, size }: MakerName): string {
  return `/other-makers/${product.id}/${size?.lower === undefined ? '' : `${size.name}/`}`;
}

/** Says in one sentence how another maker's product or size relates to SIT's. */
export function describeMakerMatch({ product, theirs, size, hasNumber }: MakerName): Message {
  const { name, series, sizes } = product;
  if (!series) return { key: 'other-makers.absent', params: { name } };
  if (size?.substitutes?.length) {
    const ours = size.substitutes.map(({ title }) => title).join(', ');
    return { key: 'other-makers.substitutes', params: { theirs, ours } };
  }
  if (size?.ours) {
    const key = size.lower === undefined ? 'other-makers.numberOnly' : 'other-makers.nearest';
    return { key, params: { theirs, ours: size.ours.title } };
  }
  if (hasNumber) return { key: 'other-makers.noSize', params: { theirs } };
  if (sizes.some(({ substitutes }) => substitutes))
    return { key: 'other-makers.substitutesIntro', params: { name } };
  const hasFigures = sizes.some(({ lower }) => lower !== undefined);
  return hasFigures
    ? { key: 'other-makers.description' }
    : { key: 'other-makers.numbersOnly', params: { name } };
}

/**
 * Finds another maker's product in a line of a list, which may be about anything: `Profile L100`
 * gives a length, and `Pin, HRC 58` a hardness.
 */
export function readListedMakerName(text: string, products: MakerProduct[]): MakerName | undefined {
  const maker = readMakerName(text, products);
  if (!maker) return undefined;
  const { name, also } = maker.product;
  const words = splitWords(text.replace(/\d+/g, ' $& '));
  const isNamed = [name, ...also].some(
    (each) => each.length > 3 && joinWords(text).includes(joinWords(each.split(' ')[0] ?? '')),
  );
  const hasNoOtherWords = !words.some((word) => /\D{4}/.test(word));
  const isSized = maker.size !== undefined && !maker.product.code;
  return isNamed || isSized || hasNoOtherWords || words.some(partKindOf) ? maker : undefined;
}
