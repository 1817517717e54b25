import { memoize } from '../../../collections.ts';
import { foldWord } from '../words.ts';
import { PHRASES, VOCABULARY } from './vocabulary.ts';

/** A word that is not in the vocabulary has this meaning. */
export const UNKNOWN = '?';

/** If a word has several entries, the first counts, so `par` is a torque. */
const MEANINGS_BY_WORD = new Map(
  Object.entries(VOCABULARY)
    .flatMap(([meanings, words]) =>
      words.split(' ').map((word): [string, string[]] => [foldWord(word), meanings.split(' ')]),
    )
    .reverse(),
);

const MIN_STEM_LENGTH = 3;

function lookUpInflected(word: string): string[] | undefined {
  const stems = [word, ...[/[sne]$/, /e[snr]$/].map((ending) => word.replace(ending, ''))];
  return stems
    .map((stem) => (stem === word || stem.length >= MIN_STEM_LENGTH) && MEANINGS_BY_WORD.get(stem))
    .find((meanings) => meanings !== false && meanings !== undefined);
}

/**
 * Looks up a compound such as `Motorwellendurchmesser` as its parts. It is memoized, because a long
 * word can be cut in many ways.
 */
const lookUpCompound = memoize((word: string): string[] | undefined => {
  const whole = lookUpInflected(word);
  if (whole) return whole;
  for (let cut = word.length - MIN_STEM_LENGTH; cut >= MIN_STEM_LENGTH; cut--) {
    const first = lookUpInflected(word.slice(0, cut));
    const rest = first && lookUpCompound(word.slice(cut));
    // A compound such as `Spitzenmoment` leaves no doubt about the sense of its parts.
    if (first && rest) return [...first, ...rest].filter((meaning) => meaning !== 'vague');
  }
  return undefined;
});

/** Looks up an abbreviation such as `Drehz.`, if all the words that start with it mean the same. */
function lookUpAbbreviation(word: string): string[] | undefined {
  const meanings = new Set(
    [...MEANINGS_BY_WORD].flatMap(([each, is]) => (each.startsWith(word) ? [is.join(' ')] : [])),
  );
  return word.length >= MIN_STEM_LENGTH && meanings.size === 1
    ? `${[...meanings][0]} abbreviated`.split(' ')
    : undefined;
}

function lookUpAbbreviatedCompound(word: string): string[] | undefined {
  for (let cut = 0; cut < word.length; cut++) {
    const first = cut === 0 ? [] : cut >= MIN_STEM_LENGTH && lookUpCompound(word.slice(0, cut));
    const rest = first && lookUpAbbreviation(word.slice(cut));
    if (first && rest) return [...first, ...rest];
  }
  return undefined;
}

function meaningsAndMarksOf(text: string): string[] {
  const plain = text
    .replace(/[øØ⌀∅φΦϕ]/g, ' dia ')
    .replace(/#|\bn\.? ?[°º]/gi, ' no ')
    .replace(/[∆Δ]/g, ' delta ')
    .replace(/[€$£]/g, ' price ')
    .replace(/\bT ?[°º](?!\s?[CF]\b)/g, ' temp ')
    .replace(/\bd['’](?=\p{L})/giu, ' de ')
    .replace(/(?<=\b[A-Z])_(?=[A-Z]{1,2}\b)/g, '')
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase();
  const cutShort = new Set(plain.match(/\p{L}+(?=\.)/gu));
  const words = plain.match(/\p{L}+|\d+|%/gu)?.join(' ') ?? '';
  return PHRASES.reduce((each, [phrase, meant]) => each.replace(phrase, meant), words)
    .split(' ')
    .filter(Boolean)
    .flatMap((word) => {
      // `foldWord` would drop the letters of other scripts, and the word would then pass unnoticed.
      if (/[^a-zß\d]/.test(word)) return UNKNOWN;
      const stem = foldWord(word);
      return (
        lookUpCompound(stem) ??
        (cutShort.has(word) ? lookUpAbbreviatedCompound(stem) : undefined) ??
        UNKNOWN
      );
    })
    .filter((meaning) => meaning !== 'filler');
}

const MARKS = ['vague', 'abbreviated', 'site'];

/** Returns the meanings of a heading's words, in their order. */
export const meaningsOf = (text: string): string[] =>
  meaningsAndMarksOf(text).filter((meaning) => !MARKS.includes(meaning));

/** Returns true if a heading says where a drive stands. */
export const namesSite = (text: string): boolean => meaningsAndMarksOf(text).includes('site');

/** Returns true if a heading has a word with other senses, such as "Regime" or "Axe". */
export const hasVagueWord = (text: string): boolean => meaningsAndMarksOf(text).includes('vague');

/** Returns true if a heading has a vague word, or an abbreviation whose sense is guessed. */
export const isVague = (text: string): boolean =>
  hasVagueWord(text) || meaningsAndMarksOf(text).includes('abbreviated');
