/**
 * This file has the words that customers' lists use in English, German, French, Spanish and
 * Italian. All are read whatever the page's language.
 */
import { normalizeTyped } from '../../units/parse-number.ts';
import type { ListCell } from './model.ts';

/** Keeps only lower-case letters and digits, without accents: `Stück-Zahl` is `stuckzahl`. */
export function foldWord(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replaceAll('ß', 'ss')
    .replace(/[^a-z\d]/g, '')
    .replace(/(?<=[aou])e/g, '');
}

/** Makes a function that finds the name that a word stands for, or that it is. */
function dictionary(words: Record<string, string>): (word: string) => string | undefined {
  const names = new Map(
    Object.entries(words).flatMap(([name, list]) =>
      [name, ...list.split(',')].map((word): [string, string] => [foldWord(word), name]),
    ),
  );
  names.delete('');
  return (word) => names.get(foldWord(word));
}

/** Returns true for an empty cell, or one with a placeholder such as "-" or "n/a". */
export const isBlank = (cell: ListCell | undefined): boolean =>
  typeof cell !== 'number' && /^(?:[-–—/]*|n[/.] ?[ad]\.?|k\. ?a\.|s\/o)$/i.test(cell ?? '');

/** Reduces a text to lower-case words without accents, with one space between them. */
export const normalizeWords = (text: string): string =>
  normalizeTyped(text)
    .replace(/[^\p{L}\d°]+/gu, ' ')
    .trim();

const yesOrNo = dictionary({
  yes: 'y, x, 1, true, ja, j, wahr, oui, vrai, sí, verdadero, vero',
  no: 'n, 0, false, nein, falsch, non, faux, falso',
});

export const saysNo = (text: string): boolean =>
  yesOrNo(text) === 'no' ||
  /^(?:none|without|keine?|ohne|sans|aucun|sin|ninguno|senza|nessuno)$/.test(normalizeWords(text));

/** Makes a function that finds the first name whose pattern matches a free text. */
export function keywords(patterns: [name: string, RegExp][]): (text: string) => string | undefined {
  return (text) => patterns.find(([, pattern]) => pattern.test(normalizeWords(text)))?.[0];
}

export const both = (first: RegExp, second: RegExp): RegExp =>
  new RegExp(`^(?=.*(?:${first.source}))(?=.*(?:${second.source}))`);

const ENGINE =
  /diesel|petrol\b|gasolin|benzin|combustion engine|verbrennungsmotor|moteur thermique|scoppio|endotermico|\bengines?\b(?! room)/;
/** Matches a hazardous zone, which counts even beside a negation: "Zone 1, no dust". */
const ZONE = /\bzon[ea] ?2?[012]\b|\bii ?[123] ?[gd]|\bdiv(?:ision)? ?[12]\b|^ex$/;
const EXPLOSIVE =
  /atex|iecex|\be?ex ?(?:d|e|de|db|eb|ec|n|na|t|tb|tc|p|ii\w*|zon\w+|schutz|bereich|proof)\b|explosi|esplosi|deflagr|flameproof|hazardous|\bxp\b/;
const NEGATION = /\b(?:no|non|not|none|kein\w*|nicht|ohne|sans|hors|sin|senza|safe|unclassified)\b/;

export const speaksOfAtex = (text: string): boolean =>
  keywords([
    ['yes', ZONE],
    ['no', NEGATION],
    ['yes', EXPLOSIVE],
  ])(text) === 'yes';

/** These words name a driver wherever they stand. */
const DRIVER_NAMES: [string, RegExp][] = [
  ['stepper', /stepp(?:er|ing)|step motor|schrittmotor|pas a pas|paso a paso|passo passo/],
  ['servo', /servo|brushless/],
  ['small-engine', both(ENGINE, /\b[123] ?(?:cyl|zyl|cil)|single cyl|einzyl|monoc[iy]l/)],
  ['engine', ENGINE],
  ['hydraulic', /hydr(?:aulic |aulik|o)motor|\bmot(?:eur|ore?) (?:hydraul|h?idraul|oleodinam)/],
  ['electric', /asynchron|asincron|induction motor|drehstrommotor|squirrel cage/],
];

export const driverNamed = keywords(DRIVER_NAMES);

/** For each input, this function finds the value that a word stands for. */
export const CHOICE_WORDS: Record<string, (word: string) => string | undefined> = {
  keyway: (word) =>
    yesOrNo(word) ??
    keywords([
      ['no', new RegExp(`${NEGATION.source}|keyless|plain|smooth|glatt|lisse|liso|liscio`)],
      ['yes', /^\d+(?: \d+)? ?x ?\d|^keyed$|^with\b|^mit\b|^avec\b|^con\b|6885/],
    ])(word.replace('×', 'x')),
  atex: (word) =>
    yesOrNo(word) ??
    keywords([
      ['yes', ZONE],
      ['no', NEGATION],
      ['yes', new RegExp(`${EXPLOSIVE.source}|^(?:2|2[012])$`)],
    ])(word),
  driver: keywords([
    ...DRIVER_NAMES,
    ['stepper', /step|schritt|passo/],
    ['engine', /combustion|verbrennung|thermique/],
    ['hydraulic', /hydrauli|h?idrauli|oleodinamic/],
    ['electric', /ele[ckt]tri|elektro|induction|drehstrom|turbin|^(?:ac|dc|e)? ?motor$/],
  ]),
  zeroBacklash: yesOrNo,
  maintenanceFree: yesOrNo,
  shock: dictionary({
    none: 'no, uniform, smooth, nein, non, ohne, keine, gleichmäßig, aucun, ninguno, nessuno, uniforme',
    light:
      'low, gering, faible, bajo, basso, leicht, leichte, léger, légers, ligero, ligeros, leve, leggero, leggeri',
    medium:
      'moderate, mäßig, modéré, moderado, moderato, mittel, mittlere, moyen, moyens, medio, medios, medi',
    heavy:
      'severe, high, hoch, important, alto, schwer, schwere, stark, fort, forts, lourd, fuerte, fuertes, pesado, forte, forti, pesante',
  }),
  spider: dictionary({
    B: 'blue, blau, bleu, azul, blu',
    G: 'yellow, gelb, jaune, amarillo, giallo',
    R: 'red, rot, rouge, rojo, rosso',
    V: 'green, grün, vert, verde',
  }),
};
