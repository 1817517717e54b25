import { splitWords, stemOf } from '../search/words.ts';
import type { Option, OptionGroup, PickField } from './spec.ts';

interface FoundOptions {
  /** These groups hold the options that match, those with the closest matches first. */
  groups: OptionGroup[];
  /** This is the only option of that name or, with none of that name, the only one that matches. */
  meant?: Option;
}

/** A word of this many letters also matches inside another, as in German compounds. */
const SHORTEST_INNER_WORD = 4;

const matchesWord = (typed: string, word: string): boolean =>
  word.startsWith(typed) || (typed.length >= SHORTEST_INNER_WORD && word.includes(typed));

/** Finds the options of a list by what was typed into its search box. */
export function searchOptions<V>({ groups, otherNames }: PickField<V>, text: string): FoundOptions {
  function wordsOf(name: string): string[] {
    const words = splitWords(name.replace(/\d+/g, ' $& '));
    // Everyday names are found in singular and plural. Every letter of a size's name counts.
    return otherNames ? words.map(stemOf) : words;
  }
  const typed = wordsOf(text);
  if (typed.length === 0) return { groups: [] };
  // Only figures need the space between them: `GESM24/28` and `gearpump` are whole names.
  const spell = (words: string[]): string => words.join(' ').replace(/(?<!\d) | (?!\d)/g, '');
  const isName = (name: string): boolean => spell(wordsOf(name)) === spell(typed);
  function matches(name: string): boolean {
    const words = wordsOf(name);
    return typed.every((each) => words.some((word) => matchesWord(each, word)));
  }

  const namesOf = ({ value, label }: Option): string[] => [label, ...(otherNames?.(value) ?? [])];
  const named = groups.flatMap(({ options }) =>
    options.filter((option) => namesOf(option).some(isName)),
  );
  const isFound = (option: Option, group: string): boolean =>
    named.includes(option) ||
    matches(`${group} ${option.label}`) ||
    (named.length === 0 && namesOf(option).some(matches));
  function closeness({ options }: OptionGroup): number {
    if (options.some((option) => named.includes(option))) return 2;
    return options.some(({ label }) => matches(label)) ? 1 : 0;
  }
  const found = groups
    .map(({ label, options }) => ({
      label,
      options: options.filter((each) => isFound(each, label)),
    }))
    .filter(({ options }) => options.length > 0)
    .sort((a, b) => closeness(b) - closeness(a));
  const [first, second] = named.length > 0 ? named : found.flatMap(({ options }) => options);
  return { groups: found, meant: second ? undefined : first };
}
