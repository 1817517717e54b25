import { distinct } from '../../collections.ts';
import type { Concept, SearchIndex, Topic } from '../model.ts';
import { stemOf, splitWords } from '../words.ts';
import { spellerOf } from './spelling.ts';

const MAX_WORDS_IN_NAME = 4;

/** Says what the words of a query stand for, whatever their order and endings. */
export interface QueryConcepts {
  /** The query names these families and series. */
  namedTopics: Topic[];
  /**
   * Returns the ids of a concept that the query holds, longest phrase first. A phrase within a
   * longer one is left out.
   */
  conceptIds: (concept: Concept) => string[];
  /** Returns the ids of a concept that the query holds, including phrases within longer ones. */
  allConceptIds: (concept: Concept) => string[];
}

/** Splits the words into the topics that they name and the words that are left. */
function takeNames(words: string[], topics: Topic[]): { namedTopics: Topic[]; rest: string[] } {
  const namedTopics: Topic[] = [];
  const rest: string[] = [];
  for (let at = 0; at < words.length; at++) {
    let length = Math.min(MAX_WORDS_IN_NAME, words.length - at);
    for (; length > 0; length--) {
      const name = words.slice(at, at + length).join('');
      // A single letter can be a series' name, but among other words it is rarely meant as one.
      const found = name.length > 1 ? topics.filter(({ names }) => names.includes(name)) : [];
      namedTopics.push(...found);
      if (found.length > 0) break;
    }
    if (length > 0) at += length - 1;
    else rest.push(words[at] ?? '');
  }
  return { namedTopics, rest };
}

export function readConcepts(text: string, index: SearchIndex): QueryConcepts {
  const { isFiller, splitCompound, splitIfUnknown, relatedStems } = spellerOf(index);
  const { namedTopics, rest } = takeNames(splitWords(text), index.topics);
  const words = rest.flatMap(splitIfUnknown);
  // "Klauen Kupplung" and "fly wheel" are also written as one word.
  const pairs = words.slice(1).map((word, at) => `${words[at]}${word}`);
  const significant = [...words, ...rest].filter((word) => !isFiller(word));
  const stems = new Set([
    ...[...significant, ...pairs].map(stemOf),
    ...significant.flatMap(relatedStems),
  ]);
  // "Hydraulikpumpe" is a machine's name as a whole, and its half names the application.
  const parts = new Set(rest.flatMap(splitCompound).map(stemOf));

  const found = index.phrases
    .filter(([needed, concept]) =>
      needed.every((stem) => stems.has(stem) || (concept === 'job' && parts.has(stem))),
    )
    .sort(([a], [b]) => b.length - a.length);
  // The same words mean a figure beside a size, and a guide or a product without one, so those
  // concepts do not displace each other.
  const canDisplace = (a: Concept, b: Concept): boolean =>
    (a === 'figure') === (b === 'figure') && (a === b || b !== 'machine') && b !== 'part';
  const longest = found.filter(
    ([own, concept]) =>
      !found.some(
        ([other, otherConcept]) =>
          canDisplace(concept, otherConcept) &&
          other.length > own.length &&
          own.every((stem) => other.includes(stem)),
      ),
  );
  const ids = (phrases: typeof found) => (wanted: Concept) =>
    distinct(phrases.filter(([, concept]) => concept === wanted).map(([, , id]) => id));
  return {
    namedTopics: namedTopics.filter(({ names }) => !names.some(isFiller)),
    conceptIds: ids(longest),
    allConceptIds: ids(found),
  };
}
