/** Puts a text in lower case without accents. */
export const foldText = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss');

/** Splits a text into lower-case words without accents or punctuation. `1:8` is one word. */
export function splitWords(text: string): string[] {
  return foldText(text).match(/\d+:\d+|[\p{L}\d]+/gu) ?? [];
}

/** Joins a text's words, so that `taper lock`, `taper-lock` and `taperlock` are equal. */
export const joinWords = (text: string): string => splitWords(text).join('');

/** Removes the commonest endings of the five languages. `stepper` stays distinct from `step`. */
export function stemOf(word: string): string {
  if (/\d/.test(word)) return word;
  return word.replace(/(?<=...)(?<!s)s$/, '').replace(/(?<=...)(?:ing|ed|en|[aeio])$/, '');
}
