import { fitsAsDimension, splitCount, type CountedText } from './count.ts';
import { findInIndex, type CodeIndex, type OrderItem } from './model.ts';
import { parseCode, type CodeMatch } from './parse.ts';
import { isLinkWord, isWithWord, partKindOf, spiderOfColour, type PartKind } from './words.ts';

/** A code as an order or an e-mail writes it, taken apart: `2 pcs spider AR 24/32 red`. */
export interface WrittenCode extends Omit<CountedText, 'rest'> {
  /** This is what remains without the count and the known words. */
  code: string;
  /** This is the letter of the colour that is named. */
  spider?: string;
  /** This is the figure of a hardness such as `98 Sh A`. */
  hardness?: string;
  kind?: PartKind;
}

export interface WrittenCodeReading extends WrittenCode {
  /** These meanings agree with all the words. If there are any, `parseCode` reads `code`. */
  matches: CodeMatch[];
}

const HARDNESS = /(?<![\d/])(\d\d) ?°? ?sh(?:ore)?\.?(?:[ -]?[AD])?(?!\p{L})/iu;
const WORD = /(?<![\p{L}\d])\p{L}{2,}(?![\p{L}\d])/gu;

export function splitWrittenCode(text: string): WrittenCode {
  const { rest, ...counted } = splitCount(text.normalize());
  const found: Pick<WrittenCode, 'spider' | 'kind'> = {};
  let isAfterWith = false;
  const code = rest
    .replace(HARDNESS, ' ')
    .replace(WORD, (word, at: number, whole: string) => {
      const [spider, kind] = [spiderOfColour(word), partKindOf(word)];
      isAfterWith ||= isWithWord(word);
      // A second colour stays in the text, which is then no code.
      if (spider && found.spider) return word;
      if (spider) found.spider = spider;
      // In "GR 38/45 with red spider" the spider is not what is ordered.
      const isOrdered = !(isAfterWith && kind === 'spider');
      if (kind && isOrdered && (found.kind ?? 'coupling') === 'coupling') found.kind = kind;
      const isInchUnit = /^in$/i.test(word) && /\d ?$/.test(whole.slice(0, at));
      return spider || kind || (isLinkWord(word) && !isInchUnit) ? ' ' : word;
    })
    .replace(/\(\s*\)/g, ' ')
    .replace(/\s+/g, ' ')
    .replace(/^[ ,;:-]+|[ ,;:-]+$/g, '');
  return { code, ...counted, ...found, hardness: HARDNESS.exec(rest)?.[1] };
}

/** Returns true if a word such as "hub" fits a part. People call any part a coupling. */
export function isOfKind(item: OrderItem | undefined, kind: PartKind = 'coupling'): boolean {
  if (kind === 'coupling') return true;
  if (kind === 'hub') return /hub$/i.test(item?.part ?? '');
  return item?.part === kind || (kind === 'spider' && item?.part === 'element');
}

/** Reads a code with the spider that its colour or hardness names. Its own letter must agree. */
function readWithSpider(
  index: CodeIndex,
  { code, spider, hardness }: WrittenCode,
): { code: string; matches: CodeMatch[] } {
  const agrees = ({ size, choices }: CodeMatch): boolean =>
    Boolean(choices.spider) &&
    choices.spider === (spider ?? choices.spider) &&
    (!hardness ||
      Boolean(
        findInIndex(index, size)?.size.ratings.some(
          (rating) => rating.spider === choices.spider && rating.hardness?.startsWith(hardness),
        ),
      ));
  for (const letter of ['', ...(spider ?? 'BGRV')]) {
    const lettered = `${code} ${letter}`.trim();
    const matches = parseCode(index, lettered).filter(agrees);
    if (matches.length > 0) return { code: lettered, matches };
  }
  return { code, matches: [] };
}

/** Reads a code with the count, the colour and the name of the part that may stand beside it. */
export function readWrittenCode(index: CodeIndex, text: string): WrittenCodeReading {
  const whole = parseCode(index, text);
  if (whole.length > 0) return { code: text, matches: whole };

  const written = splitWrittenCode(text);
  const { count = 0, kind } = written;
  const { code, matches } =
    (written.spider ?? written.hardness)
      ? readWithSpider(index, written)
      : { code: written.code, matches: parseCode(index, written.code) };
  const fitsCode = (match: CodeMatch): boolean =>
    fitsAsDimension(index, match, count) ||
    // `AR 28 x 38` is the size 28/38.
    (match.title.endsWith(`/${count}`) && !code.includes(String(count)));
  const mayBeDimension = written.mayBeDimension && (matches.length === 0 || matches.some(fitsCode));
  const ofKind = matches.filter(({ form }) => isOfKind(form.item, kind));
  return { ...written, code, mayBeDimension, matches: ofKind };
}
