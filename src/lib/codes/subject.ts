import { foldText } from '../search/words.ts';
import type { CodeIndex } from './model.ts';
import { partKindOf } from './words.ts';
import { splitWrittenCode } from './written.ts';

/** A line of a list is meant as an order code, describes a coupling, or names another article. */
export type Subject = 'code' | 'coupling' | 'other';

/** These name a coupling or its spider without the word "coupling". The list is model-written. */
const COUPLING_TYPE =
  /\b(?:spiders?|zahnkranz|kupplungs(?:stern|nabe)n?|flector|u[- ]?joints?|universal joints?|[ck]ardan\w*|kreuzgelenk|torque limiter|limiteur de couple|limitador de par|limitatore di coppia|rutschnabe)\b/;

/**
 * With one of these words, a "coupling" joins no shafts or is only something that goes with one.
 */
const OTHER_ARTICLE =
  /\b(?:hose|pipe|tube|ptfe|bowden|pneumatic|quick|opto|rj ?45|usb|guard|coupling nut|(?:schlauch|schnell|rohr|druckluft)\w+|kupplungsschutz|tuyau|rapid[eo]|pneumati(?:que|co)|neumatico|manguera|tubo|coprigiunto)\b/;

/** Matches what marks a code whatever follows it: capitals first, a size such as 24/28, a bore. */
const CODE_STYLE = /^[A-Z]{3,}|\d\/\d\d|\b[Ff]\d/;

/** Returns true for words, as opposed to the letters of a code such as `XYZ 1` or `LM8UU`. */
function isInWords(text: string): boolean {
  const words = text.match(/(?<![\p{L}\d])\p{L}{3,}(?![\p{L}\d])/gu) ?? [];
  const isWord = (word: string): boolean =>
    word.length > 4 || (/\p{Ll}/u.test(word) && /[aeiou]/.test(foldText(word)));
  return words.length > 1 || words.some(isWord);
}

/**
 * Says what a text that is no code is about. `isNearCode` is true if it starts much as one does.
 */
export function findSubject(index: CodeIndex, text: string, isNearCode: boolean): Subject {
  const { code } = splitWrittenCode(text);
  if (isNearCode && (CODE_STYLE.test(code) || !isInWords(code.replace(/^\D+/, '')))) return 'code';
  const folded = foldText(text);
  const words = folded.split(/[^\p{L}]+/u);
  const isCoupling =
    COUPLING_TYPE.test(folded) ||
    words.some((word) => partKindOf(word) === 'coupling') ||
    index.some(({ brand }) => brand.length > 4 && words.includes(foldText(brand)));
  if (isCoupling) return OTHER_ARTICLE.test(folded) ? 'other' : 'coupling';
  return isInWords(text) || /^\p{L}+$/u.test(text) ? 'other' : 'code';
}
