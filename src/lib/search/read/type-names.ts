import { isUnitWord } from '../../units/unit-words.ts';
import { findCodedSize } from '../maker-name.ts';
import type { SearchIndex } from '../model.ts';
import { joinWords, stemOf } from '../words.ts';
import { SLOWEST_BARE_SPEED } from './figures.ts';
import { spellerOf } from './spelling.ts';

/** A text without other makers' type names, whose numbers are no figures of a drive. */
export interface TextWithoutTypeNames {
  rest: string;
  /** These type names stand without a maker. They are kept as written. */
  typeNames: string[];
  /** This is the first maker or product that is named, with its type name. */
  named?: string;
}

const MAX_WORDS_IN_NAME = 3;
/** At most this many words stand between a maker and its type, as in `Mayr ROBA DS 64`. */
const MAX_WORDS_BEFORE_TYPE = 3;

/** These letters start a figure or a standard, not a type name. */
const FIGURE_PREFIX = /^(?:[oi]?d\d*$|[oi]d|nema|iec|din|iso|sae|ansi|mec|bg)/i;
/** Matches `BK5-50-20-20`, `SFC-030SA2-8B-10B`, `MJT-30CS-8x10` and `M-28`. */
const TYPE_NAME = /^(\p{L}{2,}|[A-CE-KM-Z](?=-))-?\d[\p{L}\d.,/×*-]*$/u;
/**
 * Matches what may follow in a type name that is written with spaces: `/`, `A`, `98ShA`, `2.5-20`.
 */
const TYPE_NAME_PART = /^(?:\d.*|[/-]|[A-Z]{1,2}|Sh-?[AD]?(?:-\w+)?)$/;
const MOTOR_FRAME = /^\d{2,3}(?:[SML][A-D]?\d?|T[CS]{0,2})$/;
const INCH_FRACTION = /^(?:\d-)?\d?[13579]\/(?:2|4|8|16|32)(?!\d)/;

const isLabel = (word: string, { roles }: SearchIndex): boolean =>
  Object.hasOwn(roles, stemOf(joinWords(word))) || /^(?:nema|[ø⌀])$/i.test(word);

/** Returns true if a number has its unit, in its own word or the next. */
function hasUnit(word: string, next = ''): boolean {
  const [, number = '', glued] = /^[ø⌀]?([\d.,/x-]*\d)(\D*)$/i.exec(word) ?? [];
  const [unit = ''] = (glued || next).toLowerCase().match(/^[^\s,;()?]+/) ?? [];
  // A single letter after a size is its execution, as in `HRC 110 F`.
  const isUnit =
    unit === 'in' ? parseFloat(number) < 12 : (unit.length > 1 || unit === 'w') && isUnitWord(unit);
  return number !== '' && (isUnit || /^["”″]/.test(unit));
}

/** Returns true if a word is a figure of the drive, as its unit or its label shows. */
function isFigureAt(words: string[], at: number): boolean {
  const [word = '', next = ''] = words.slice(at);
  return (
    hasUnit(word, next) ||
    INCH_FRACTION.test(word) ||
    (/^\d$/.test(word) && INCH_FRACTION.test(next)) ||
    /^(?:[ø⌀]|[oi]d\d|nema|iec)/i.test(word)
  );
}

/**
 * Returns the indexes of a type name's first word and of the numbers and letters that go with it.
 */
function findTypeFrom(words: string[], first: number, index: SearchIndex): number[] {
  const goesOn = (at: number): boolean => {
    const [word = '', next = '', afterNext = ''] = words.slice(at);
    // A label belongs to this number unless it has one of its own after it.
    const isLabelled = isLabel(next, index) && !/\d/.test(afterNext);
    const mayBeSpeed = Number(word) >= SLOWEST_BARE_SPEED;
    return (
      TYPE_NAME_PART.test(word) &&
      !isLabel(word, index) &&
      !(MOTOR_FRAME.test(word) || isFigureAt(words, at) || isLabelled || mayBeSpeed)
    );
  };
  let end = first + 1;
  while (goesOn(end)) end++;
  return [...words.keys()].slice(first, end);
}

/** Returns the indexes of the words that make the type name after a maker's name. */
function findTypeAfter(words: string[], start: number, index: SearchIndex): number[] {
  const first = words.findIndex((word, at) => at >= start && /\d/.test(word));
  const between = words.slice(start, first);
  if (first < 0 || between.length > MAX_WORDS_BEFORE_TYPE || isFigureAt(words, first)) return [];
  const word = words[first] ?? '';
  const hasLetters = /^\p{L}/u.test(word);
  // "Lovejoy bore 20" gives a bore, and "KTR coupling for 132M" a motor frame.
  if (!hasLetters && between.some((each) => isLabel(each, index))) return [];
  if (MOTOR_FRAME.test(word) && between.some((each) => spellerOf(index).isFiller(joinWords(each))))
    return [];

  const { isKnown } = spellerOf(index);
  const own = between.flatMap((each, at) => (isKnown(each) && each.length > 2 ? [] : start + at));
  return [...own, ...findTypeFrom(words, first, index)];
}

/** Finds the first of the makers' names in the words, and returns where it starts and ends. */
function findMaker(words: string[], names: Set<string>): [start: number, end: number] | undefined {
  for (const start of words.keys()) {
    for (let end = Math.min(start + MAX_WORDS_IN_NAME, words.length); end > start; end--) {
      const run = words.slice(start, end);
      if (run.every(joinWords) && names.has(joinWords(run.join(' ')))) return [start, end];
    }
  }
  return undefined;
}

/** Returns true if a word starts a type name whoever makes it: `BK5-50-20-20`, `AKD 60`. */
function startsTypeName(words: string[], at: number, index: SearchIndex): boolean {
  const word = words[at]?.replace(/^\(|[,;)?]+$/g, '') ?? '';
  const isSpaced = /^[A-Z]{2,5}$/.test(word) && findTypeFrom(words, at, index).length > 1;
  const letters = isSpaced ? word : TYPE_NAME.exec(word)?.[1];
  return (
    letters !== undefined &&
    !FIGURE_PREFIX.test(letters) &&
    !/\d(?:mm|nm|kw|hp|rpm)$/i.test(word) &&
    (letters.length === 1 ||
      !(
        spellerOf(index).isKnown(letters) ||
        spellerOf(index).isFiller(joinWords(letters)) ||
        isLabel(letters, index) ||
        isUnitWord(letters.toLowerCase())
      ))
  );
}

/** Takes other makers' names and their type names out of a query. */
export function takeTypeNames(text: string, index: SearchIndex): TextWithoutTypeNames {
  const products = index.makers.flatMap(({ name, also }) => [name, ...also]);
  const names = new Set([...index.makerNames, ...products].map(joinWords));
  const words = text
    // These two part `HRC110` and join `R + W`.
    .replace(/\b(\p{L}{3,})-?(?=\d)/gu, (all, name: string) =>
      names.has(joinWords(name)) ? `${name} ` : all,
    )
    .replace(/\b(\p{L}) ?([+&]) ?(\p{L})\b/gu, '$1$2$3')
    .split(/\s+/);

  const typeNames: string[] = [];
  let named: string | undefined;
  const take = (positions: number[]): string => {
    const written = positions.map((at) => words[at]).join(' ');
    for (const at of positions) words[at] = ';';
    return written.replace(/[,;]$/, '');
  };
  for (let maker; (maker = findMaker(words, names));) {
    const [start, end] = maker;
    const type = findTypeAfter(words, end, index);
    const name = `${take([...words.keys()].slice(start, end))} ${take(type)}`.trim();
    named ??= name;
  }
  words.forEach((word, at) => {
    const isProductCode = index.makers.some((product) => findCodedSize(word, product, text));
    if (isProductCode) take([at]);
    else if (startsTypeName(words, at, index)) typeNames.push(take(findTypeFrom(words, at, index)));
  });
  return { rest: words.join(' '), typeNames, named };
}
