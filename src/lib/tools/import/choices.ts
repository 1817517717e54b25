import { readField } from '../../forms/read.ts';
import { optionsOf, type Field } from '../../forms/spec.ts';
import { CHOICE_WORDS, foldWord, normalizeWords } from './words.ts';

/** Returns the option of a list whose value or label is this text. */
export function findOption<V>(field: Field<V> | undefined, text: string): string | undefined {
  const options = field?.kind === 'choice' || field?.kind === 'pick' ? optionsOf(field) : [];
  const word = foldWord(text);
  return options.find(({ value, label }) => word && [value, label].map(foldWord).includes(word))
    ?.value;
}

/** Returns true for zones 0 and 20, which need equipment of a stricter category than SIT prints. */
export const isStrictestZone = (text: string, heading = ''): boolean =>
  (/zon/i.test(heading) && text === '0') ||
  /\bzon[ea] ?2?0\b|^20$|\bii ?1 ?[gd]/.test(normalizeWords(text));

/** Reads a cell of words as one of the selector's choices. Returns nothing if it is none. */
export function readChoice<V>(name: string, field: Field<V>, text: string): string | undefined {
  const sae = name === 'flange' && /^sae|^[\d.,/ ]+(?:in|")?$/i.test(text);
  const written = sae
    ? `${text.replace(/^sae\W*|\s*(?:in|")$/gi, '').replace(/[.,]5$/, ' 1/2')} in`
    : text;
  return findOption(field, written) ?? CHOICE_WORDS[name]?.(text);
}

/**
 * Reads a motor frame such as `132M`, `IEC 160 L-4 B5`, or `23` under "NEMA size". Both standards
 * have a frame 56, which is taken as NEMA's if the list gives horsepower.
 */
export function readFrame<V>(
  field: Field<V>,
  text: string,
  heading: string,
  horsepower: boolean,
): string | undefined {
  const [size = ''] = /(?<![\dBV])\d{2,3}(?!\d)(?: ?(?!B\d|IM)[A-Z]{1,3})?/i.exec(text) ?? [];
  const [standard] = /IEC|NEMA/i.exec(`${text} ${heading}`) ?? [];
  const { value } =
    (standard ? [standard] : [horsepower ? 'NEMA' : 'IEC', ''])
      .map((prefix) => readField(field, { text: prefix + size }))
      .find(({ error }) => !error) ?? {};
  return value ? String(value) : undefined;
}
