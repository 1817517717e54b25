import { spanOf } from '../coupling/limits.ts';
import { findInIndex, type CodeIndex } from './model.ts';
import type { CodeMatch } from './parse.ts';
import { placeholdersOfItem } from './pattern.ts';

/** A text without the number of pieces that stands before or after it. */
export interface CountedText {
  rest: string;
  count?: number;
  /** This is true for a final `x 20`, which is also how a dimension is added to a code. */
  mayBeDimension?: boolean;
}

const PIECES = String.raw`(?:pcs?|pces?|pi[eè]ces?|ea|each|off|nos?|units?|sets?|stk|stck|st(?:ü|ue?)ck|st|unit[ée]s?|piezas?|pzas?|pzs?|uds?|unidad(?:es)?|pezz[oi]|u)\.?`;
const QUANTITY = String.raw`(?:qty|quantity|menge|anzahl|anz|qt[ée]|quantit[éeàa]|cant|cantidad|q\.?t[àa]|pz|pcs|stk)\.?\s*[:=]?`;
const TIMES = '[x×*]';
/** This stands between a code and a count after it. */
const BEFORE = String.raw`(?:\s*[,;:]\s+|\s+[-–]\s+|\s*\(|\s+)`;

const pattern = (source: string): RegExp => new RegExp(`^${source}$`, 'isu');

const COUNT_PATTERNS = [
  String.raw`(?<count>\d+)\s*(?:${TIMES}\s*|${PIECES}[\s:,-]+(?:${TIMES}\s+)?)(?<rest>.+)`,
  // Italian orders start with "n. 2" or "n° 2".
  String.raw`(?:${QUANTITY}|nr?\s?[.°º]|${TIMES})\s*(?<count>\d+)(?:\s*${PIECES})?[\s:,-]+(?<rest>.+)`,
  String.raw`(?<rest>.+?)${BEFORE}(?:(?:${TIMES}|${QUANTITY})\s*)?(?<count>\d+)\s*(?:${PIECES}|${TIMES})\)?`,
  String.raw`(?<rest>.+?)${BEFORE}${QUANTITY}\s*(?<count>\d+)\)?`,
].map(pattern);
const FINAL_TIMES = pattern(String.raw`(?<rest>.+?)${BEFORE}?${TIMES}\s*(?<count>\d+)\)?`);

/** No code with its words is nearly this long, and the patterns are slow on long texts. */
const MAX_LENGTH = 200;

/** Splits off a number of pieces: `2 x …`, `2 pcs …`, `… x 5`, `… (5 Stk.)`, `…, qty 5`. */
export function splitCount(text: string): CountedText {
  if (text.length > MAX_LENGTH) return { rest: text };
  for (const each of [...COUNT_PATTERNS, FINAL_TIMES]) {
    const { rest = '', count } = each.exec(text.trim())?.groups ?? {};
    // Every code has letters and digits, so `8 x 10` and `GR 38 x` hold no count.
    if (/\d/.test(rest) && /^\D|\d\p{L}/u.test(rest))
      return { rest, count: Number(count), mayBeDimension: each === FINAL_TIMES };
  }
  return { rest: text };
}

/** No intermediate shaft or telescopic joint is shorter, in mm. */
const SHORTEST_SHAFT = 50;
/** A hub is seldom bored to less than this share of its largest bore. */
const SMALLEST_BORE_SHARE = 1 / 3;

/** Returns true if a number could be a bore or a length that a code leaves open. */
export function fitsAsDimension(index: CodeIndex, match: CodeMatch, number: number): boolean {
  const { choices, form } = match;
  const size = findInIndex(index, match.size)?.size;
  if (!size) return false;
  const named = form.item ? placeholdersOfItem(form.item) : ['d1', 'd2'];
  const isMadeToLength = form.item
    ? named.includes('dbse') || named.includes('length')
    : size.shaftDistances !== undefined;
  if (isMadeToLength && !choices.dbse && number >= SHORTEST_SHAFT) return true;
  const hasOpenBore =
    named.some((name) => /^(?:bore|d\d)$/.test(name)) && !choices.d1 && !choices.d2;
  const largest = Math.max(...size.hubs.map(({ bores = {} }) => spanOf(bores).max ?? 0));
  return hasOpenBore && number <= largest && number > largest * SMALLEST_BORE_SHARE;
}
