import { memoize } from '../collections.ts';
import { isUnitWord } from '../units/unit-words.ts';
import type { CodeIndex } from './model.ts';
import { isOrderable, parseCode, type CodeMatch } from './parse.ts';
import { lettersAndDigits } from './scan.ts';

const MAX_WORDS_IN_CODE = 7;
/** A code is looked for among this many words at the start of a text. */
const MAX_WORDS = 40;

/** Returns all the letters that codes are written with, the brands before them included. */
const lettersOfCodes = memoize((index: CodeIndex): string =>
  index
    .flatMap(({ brand, forms }) => forms.map(({ pattern }) => `SIT${brand}${pattern}`))
    .map((written) => lettersAndDigits(written.replace(/\{.*?\}/g, '')))
    .concat('INCH')
    .join(' '),
);

/** A code whose bore is refused still names its part, and the refusal is worth showing. */
const namesPart = (match: CodeMatch): boolean =>
  isOrderable(match) || match.problems.some(({ field }) => field === 'd1' || field === 'd2');

/**
 * Finds the longest run of words that is a code or a size's name, and returns its matches with the
 * rest of the text.
 */
export function takeCode(index: CodeIndex, text: string): { matches: CodeMatch[]; rest: string } {
  const words = text.split(/\s+/);
  // Skipping the runs with an ordinary word saves most of the parsing.
  const isOrdinary = words.map(
    (word) => /^\p{L}{4,}$/u.test(word) && !lettersOfCodes(index).includes(word.toUpperCase()),
  );
  for (let length = Math.min(MAX_WORDS_IN_CODE, words.length); length > 0; length--) {
    for (let at = 0; at + length <= Math.min(words.length, MAX_WORDS); at++) {
      if (isOrdinary.slice(at, at + length).includes(true)) continue;
      const run = words
        .slice(at, at + length)
        .join(' ')
        .replace(/^[“„«'‘#[]+|^\p{L}+[:#]+|[?!:;“»'’\]]+$/gu, '');
      const next = words[at + length]?.toLowerCase() ?? '';
      // "SAFEMAX 50 Nm" gives a torque, not a size.
      const isFigure =
        /\d$/.test(run) &&
        next.length > 1 &&
        next !== 'in' &&
        isUnitWord(next) &&
        !/^(?:rpm|mm)$/.test(next);
      const all = /\d/.test(run) && /[a-z]/i.test(run) && !isFigure ? parseCode(index, run) : [];
      const matches = all.filter(all.some(isOrderable) ? isOrderable : namesPart);
      if (matches.length > 0) return { matches, rest: words.toSpliced(at, length, ';').join(' ') };
    }
  }
  return { matches: [], rest: text };
}
