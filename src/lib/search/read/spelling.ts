import { distance } from 'fastest-levenshtein';
import { partKindOf } from '../../codes/words.ts';
import { memoize } from '../../collections.ts';
import { isUnitWord } from '../../units/unit-words.ts';
import type { Vocabulary } from '../model.ts';
import { joinWords, splitWords, stemOf } from '../words.ts';

const MIN_CORRECTED_LENGTH = 4;
/**
 * A word of this length may be corrected to any word of the site. A longer one may have two typing
 * mistakes.
 */
const LONG_WORD_LENGTH = 7;
/** A shorter word is too often one slip away from a word of the trade. */
const MIN_TRADE_TYPO_LENGTH = 5;
const MIN_PART_LENGTH = 3;
const MIN_STEM_LENGTH = 4;
const MAX_ENDING_LENGTH = 3;

export interface Speller {
  isFiller: (word: string) => boolean;
  /** Returns true if the site uses a word, with any ending. */
  isKnown: (word: string) => boolean;
  /** Splits a compound such as `Pumpenkupplung` into two known words, if it is one. */
  splitCompound: (word: string) => string[];
  /** Splits a compound only if the word as a whole is unknown. */
  splitIfUnknown: (word: string) => string[];
  /** Returns the known stems in an unknown word, such as `cambia` or `Ersatzstern`. */
  relatedStems: (word: string) => string[];
  /** Replaces each misspelt word in a text with the site's own word. */
  correct: (text: string) => string;
}

const sortLetters = (word: string): string => [...word].sort().join('');

/** Counts the typing mistakes between two words. Two swapped letters count as one. */
function countTypos(typed: string, known: string): number {
  const count = distance(typed, known);
  return count === 2 && sortLetters(typed) === sortLetters(known) ? 1 : count;
}

export const spellerOf = memoize((vocabulary: Vocabulary): Speller => {
  const { keywords, otherWords, fillers, phrases } = vocabulary;
  const [keys = [], others = []] = [keywords, otherWords].map((words) =>
    words.map((written) => ({ written, plain: joinWords(written) })),
  );
  const keyStems = new Set(keys.map(({ plain }) => stemOf(plain)));
  const otherStems = new Set(others.map(({ plain }) => stemOf(plain)));
  const fillerWords = new Set(fillers);
  const isKeyword = (word: string): boolean => keyStems.has(stemOf(word));

  const splitCompound = (word: string): string[] => {
    for (let at = MIN_PART_LENGTH; at <= word.length - MIN_PART_LENGTH; at++) {
      const parts = [word.slice(0, at), word.slice(at)];
      // Short fillers do not count as parts, or they would split any word: "for-mat".
      const isPart = (part: string): boolean =>
        isKeyword(part) && (!fillerWords.has(part) || part.length >= LONG_WORD_LENGTH);
      if (word.length >= LONG_WORD_LENGTH && parts.every(isPart)) return parts;
    }
    return [word];
  };

  const splitIfUnknown = (word: string): string[] =>
    isKeyword(word) ? [word] : splitCompound(word);

  const stems = [...keyStems].filter(
    (stem) => stem.length >= MIN_STEM_LENGTH && !fillers.some((word) => stemOf(word) === stem),
  );
  const relatedStems = (word: string): string[] => {
    const own = stemOf(word);
    if (isKeyword(word) || own.length <= MIN_STEM_LENGTH) return [];
    const isInflected = (stem: string): boolean =>
      stem.startsWith(own) && stem.length - own.length <= MAX_ENDING_LENGTH;
    const isInside = (stem: string): boolean =>
      !otherStems.has(own) &&
      (own.endsWith(stem) || (own.startsWith(stem) && stem.length > MIN_STEM_LENGTH));
    return stems.filter((stem) => isInflected(stem) || isInside(stem));
  };

  const exactWords = new Set([...keys, ...others].map(({ plain }) => plain));
  const phraseStems = new Set(phrases.flatMap(([stems]) => stems));
  const tradeStems = new Set(phrases.flatMap(([stems, kind]) => (kind === 'trade' ? stems : [])));
  const tradeWords = keys.filter(({ plain }) => tradeStems.has(stemOf(plain)));

  /**
   * Finds the word of the trade that is one slip away from a word that leads nowhere. `belows` is
   * "bellows", although the site has "below", and so is the "below" of "below coupling".
   */
  const findTradeWord = (word: string, namesCoupling: boolean): string | undefined => {
    const stem = stemOf(word);
    const isFormOf = ({ plain }: { plain: string }): boolean =>
      stemOf(plain) === stem && word.length <= plain.length + 1;
    if (word.length < MIN_TRADE_TYPO_LENGTH || (phraseStems.has(stem) && keys.some(isFormOf)))
      return undefined;
    if (exactWords.has(word) && !namesCoupling) return undefined;
    const isBegun = ({ plain }: { plain: string }): boolean =>
      plain.startsWith(word) && plain.length > word.length + 1;
    if (keys.some(isBegun) || splitIfUnknown(word).length > 1) return undefined;
    return tradeWords.find(({ plain }) => plain[0] === word[0] && countTypos(word, plain) === 1)
      ?.written;
  };

  const findCorrection = (word: string, namesCoupling: boolean): string | undefined => {
    if (word.length < MIN_CORRECTED_LENGTH || fillerWords.has(word) || isUnitWord(word))
      return undefined;
    const tradeWord = findTradeWord(word, namesCoupling);
    if (tradeWord) return tradeWord;
    if (isKeyword(word) || otherStems.has(stemOf(word)) || splitIfUnknown(word).length > 1)
      return undefined;
    const isLong = word.length >= LONG_WORD_LENGTH;
    const candidates = isLong ? [...keys, ...others] : keys;
    // A word that is still being typed is not a mistake.
    if (candidates.some(({ plain }) => plain.startsWith(word) && plain.length > word.length + 1))
      return undefined;
    // The first letter is seldom the wrong one, and other words often differ only there.
    const alike = candidates.filter(
      ({ plain }) => plain[0] === word[0] && Math.abs(plain.length - word.length) <= 2,
    );
    const within = (maxTypos: number): typeof alike =>
      alike.filter(({ plain }) => countTypos(word, plain) <= maxTypos);
    const farther =
      word.length > LONG_WORD_LENGTH ? within(2).filter(({ plain }) => isKeyword(plain)) : [];
    return [...within(1), ...farther][0]?.written;
  };

  return {
    isFiller: (word) => fillerWords.has(word),
    isKnown: (word) => isKeyword(joinWords(word)) || otherStems.has(stemOf(joinWords(word))),
    splitCompound,
    splitIfUnknown,
    relatedStems,
    correct(text) {
      const words = splitWords(text);
      const namesCoupling =
        words.length === 2 && words.some((word) => partKindOf(word) === 'coupling');
      return text.replace(
        /(?<![\p{L}\d])\p{L}+(?![\p{L}\d])/gu,
        (word) => findCorrection(joinWords(word), namesCoupling) ?? word,
      );
    },
  };
});
