// The words that people write beside an order code, in the five languages. The lists are
// model-written. A customer's list may be in any language, so all of them always count.
import { LANGUAGES, type Language } from '../i18n/languages.ts';
import { foldText } from '../search/words.ts';

/** Names each spider's letter in words, separated by commas. */
export const COLOUR_WORDS: Record<Language, Record<string, string>> = {
  en: { B: 'blue', G: 'yellow', R: 'red', V: 'green' },
  de: {
    B: 'blau, blaue, blauer, blaues',
    G: 'gelb, gelbe, gelber, gelbes',
    R: 'rot, rote, roter, rotes',
    V: 'grün, grüne, grüner, grünes, gruen',
  },
  fr: {
    B: 'bleu, bleue, bleus, bleues',
    G: 'jaune, jaunes',
    R: 'rouge, rouges',
    V: 'vert, verte, verts, vertes',
  },
  es: {
    B: 'azul, azules',
    G: 'amarillo, amarilla, amarillos, amarillas',
    R: 'rojo, roja, rojos, rojas',
    V: 'verde, verdes',
  },
  it: {
    B: 'blu, azzurro, azzurra',
    G: 'giallo, gialla, gialli, gialle',
    R: 'rosso, rossa, rossi, rosse',
    V: 'verde, verdi',
  },
};

const SPIDER_BY_WORD = new Map(
  LANGUAGES.flatMap((language) =>
    Object.entries(COLOUR_WORDS[language]).flatMap(([letter, words]) =>
      words.split(', ').map((word) => [foldText(word), letter] as const),
    ),
  ),
);

/** Returns the letter of the spider whose colour a word names. */
export const spiderOfColour = (word: string): string | undefined =>
  SPIDER_BY_WORD.get(foldText(word));

const PART_WORDS = {
  hub: /^(?:hubs?|\p{L}*naben?|moyeux?|cubos?|moyus?|mozz[oi])$/u,
  spider:
    /^(?:spiders?|inserts?|\p{L}*(?:kranze?|sterne?)|etoiles?|anneaux?|flectors?|estrellas?|aranas?|stell[ae]|insert[oi]s?|elastomer[eo]?s?|element[eios]?s?)$/u,
  sleeve: /^(?:sleeves?|\p{L}*hulsen?|manchons?|manguitos?|manicott[oi])$/u,
  coupling:
    /^(?:coupl(?:ing|er|eur)s?|\p{L}*kupplung(?:en)?|accouplements?|acoplamientos?|a?coples?|acoplador(?:es)?|giunt[oi]|accoppiator[ei])$/u,
};

/** These kinds of part are asked for by name. */
export type PartKind = keyof typeof PART_WORDS;

export function partKindOf(word: string): PartKind | undefined {
  const kinds = Object.keys(PART_WORDS) as PartKind[];
  return kinds.find((kind) => PART_WORDS[kind].test(foldText(word)));
}

/** Returns true for "with" in any of the languages. */
export const isWithWord = (word: string): boolean => /^(?:with|mit|avec|con)$/i.test(word);

/** Returns true for a word such as "for" or "colour", which adds nothing to a code beside it. */
export const isLinkWord = (word: string): boolean =>
  isWithWord(word) ||
  /^(?:for|fu?e?r|pour|para|per|of|de|di|in|type?|tipo|colou?re?|farbe|couleur|spare|elasti(?:c[oa]?|que))$/.test(
    foldText(word),
  );
