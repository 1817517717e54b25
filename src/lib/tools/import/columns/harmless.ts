import type { ListCell, ListColumn } from '../model.ts';
import { normalizeWords } from '../words.ts';
import { numberIn } from './values.ts';

/** Matches a motor's duty type of IEC 60034-1, such as `S1` or `S3 40 %`. */
export const DUTY_TYPE = /^s ?\d\b/;
export const CONTINUOUS_DUTY =
  /^(?:s ?1|cont\w*|dauer\w*|24 7|24 ?h|100|duty|standby|assist|duty standby)$/;

/** A service factor up to this value may be the overload that a motor's nameplate allows. */
const MAX_NAMEPLATE_FACTOR = 1.4;
/** A cell with this many words is a sentence, and no voltage, maker or colour. */
const SENTENCE_WORDS = 5;

export const isNameplateFactor = (cell: ListCell): boolean =>
  numberIn(cell) <= MAX_NAMEPLATE_FACTOR;

export const countWords = (text: string): number => text.match(/\p{L}{2,}/gu)?.length ?? 0;

/** Returns true if a cell of an ignored column is not what the column is ignored for. */
export function isOddCell({ harmlessAs }: ListColumn, text: string): boolean {
  if (harmlessAs === 'duty') return !CONTINUOUS_DUTY.test(normalizeWords(text));
  if (harmlessAs === 'nameplateFactor') return !isNameplateFactor(text);
  return harmlessAs === 'other' && countWords(text) >= SENTENCE_WORDS;
}
