import { isUnitWord } from '../units/unit-words.ts';
import type { CodeIndex } from './model.ts';
import { isOrderable, parseCode, type CodeMatch } from './parse.ts';

const MAX_WORDS_IN_CODE = 7;

/** A code whose bore is refused still names its part, and the refusal is worth showing. */
const namesPart = (match: CodeMatch): boolean =>
  isOrderable(match) || match.problems.some(({ field }) => field === 'd1' || field === 'd2');

/**
 * Finds the longest run of words that is a code or a size's name, and returns its matches with the
 * rest of the text.
 */
export function takeCode(index: CodeIndex, text: string): { matches: CodeMatch[]; rest: string } {
  const words = text.split(/\s+/);
  for (let length = Math.min(MAX_WORDS_IN_CODE, words.length); length > 0; length--) {
    for (let at = 0; at + length <= words.length; at++) {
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
