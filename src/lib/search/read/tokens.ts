import { distinct } from '../../collections.ts';
import { listInputsWith, unitOfInput } from '../../engineering/coupling/drive.ts';
import type { Locale } from '../../units/format.ts';
import { parseQuantity } from '../../units/parse.ts';
import { isInchWord, isUnitWord } from '../../units/unit-words.ts';
import type { Unit } from '../../units/units.ts';

export interface FigureToken {
  /** The text is the figure as written, with its unit. */
  text: string;
  number: string;
  /** `unit` and `value` are absent if no unit is written. `other` is one that no tool takes. */
  unit?: Unit | 'other';
  value?: number;
  /** This is the unit as it was written. */
  unitWord?: string;
}

/** A token is a word or sign (a string), or a figure. */
export type Token = string | FigureToken;

const SEARCHED_UNITS = distinct(
  listInputsWith('search').flatMap((name) => unitOfInput(name) ?? []),
);

const FRACTION = String.raw`(?:\d[ -])?\d{1,2}\/(?:2|4|8|16|32|64)(?![\d.,]\d|\d)`;
/** French and Spanish separate thousands with a space: `1 450 tr/min`. */
const SPACED_THOUSANDS = String.raw`\d[ \u00a0\u202f]\d{3}(?= ?(?:tr|rpm|giri|N\.?m))`;
const NUMBER = new RegExp(
  String.raw`^(?:(?<=^)-(?=\d+ ?°))?(?:${FRACTION}|${SPACED_THOUSANDS}|\d? ?[¼-¾⅛-⅞]|\d+(?:[.,]\d+)*|\.\d+)`,
  'u',
);
const PLAIN_NUMBER = /^\d+(?:[.,]\d+)*/;
/** Matches a letter that labels the figure after it, a ratio, a word, or a sign. */
const WORD = /^(?:(?:OD|ID|[DLØ⌀φ])(?=[=:]?\d)|\d+:\d+|\p{L}[\p{L}\d]*|\S)/iu;
/** These match a possible unit, longest first: a fit, `1/min`, two words, one word. */
const UNIT_PATTERNS = [
  /^ ?[a-z]\d\b/i,
  /^ ?(?:1\/min|min ?\^?[-⁻][1¹])/i,
  /^[ -]?[^\s\d,;()]+ \p{L}+/u,
  /^[ -]?[^\s\d,;()?]*[\p{L}"”″']/u,
];
/** Matches units that no tool takes: volts, poles, pieces, hardness and so on. */
const IGNORED_UNIT_WORD = /^(?:v|pol|pcs|shore|sh[ad]?$|st[üu]ck|pi[eè]ce|pez|piez|phase|axis)/i;
/** No shaft is given in more inches than this, so "24 in stock" is not a length. */
const MAX_INCHES = 12;

/** Nothing here measures a thousand inches. A leading zero keeps `1.438` from being read so. */
const withDecimalMark = (number: string): string => number.replace(/^\d[.,]\d{3}$/, '0$&');

function readLeadingFigure(text: string, number: string, locale: Locale): FigureToken | undefined {
  const rest = text.slice(number.length);
  const candidates = UNIT_PATTERNS.flatMap((pattern) => pattern.exec(rest)?.[0] ?? []);
  for (const written of candidates) {
    const unitWord = written.replace(/^[ -]/, '');
    if (/^(?:in|m|k)$/i.test(unitWord) && parseFloat(number) > MAX_INCHES) continue;
    for (const unit of SEARCHED_UNITS) {
      const { value, error } = parseQuantity(
        `${isInchWord(unitWord) ? withDecimalMark(number) : number} ${unitWord}`,
        { unit },
        { ...locale, system: 'metric' },
      );
      // The parser also accepts a fit or a word such as "dia", but those indicate only a length.
      if (
        value !== undefined &&
        !error &&
        (unit === 'mm' ||
          isUnitWord(unitWord.toLowerCase().replace(/[\^⁻]/g, '').replace('¹', '1')))
      )
        return { text: number + written, number, unit, value, unitWord };
    }
  }
  const word = candidates.at(-1)?.trim().replace(/^-/, '').toLowerCase() ?? '';
  if (IGNORED_UNIT_WORD.test(word) || (isUnitWord(word) && word.length > 1 && word !== 'in'))
    return { text: number + candidates.at(-1), number, unit: 'other' };
  if (!number.includes('/')) return { text: number, number };
  const { value } = parseQuantity(number, { unit: 'mm' }, locale);
  return value === undefined ? undefined : { text: number, number, unit: 'mm', value };
}

/** Splits a query into words and figures, reading units as the forms do. */
export function tokenize(query: string, locale: Locale): Token[] {
  const tokens: Token[] = [];
  let text = query
    .replace(/(?<=\d|mm|")([IO]D)(?:x|\b)/gi, ' $1, ')
    .replace(/(?<=[\d"]|mm) ?[x×*] ?(?=[\dØDL])/gi, ' x ')
    .replace(/(?<=\d)(?=L\d\d)/g, ' ')
    .trim();
  while (text) {
    const numbers = /^\d+:\d/.test(text)
      ? []
      : [NUMBER, PLAIN_NUMBER].flatMap((pattern) => pattern.exec(text)?.[0] ?? []);
    const figure = numbers.map((number) => readLeadingFigure(text, number, locale)).find(Boolean);
    const token = figure ?? WORD.exec(text)?.[0] ?? text;
    tokens.push(token);
    text = text.slice((typeof token === 'string' ? token : token.text).length).trimStart();
  }
  return tokens;
}
