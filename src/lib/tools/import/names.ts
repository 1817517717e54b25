/** This file reads what a name or a description says of a drive, apart from its machine. */
import { normalizeTyped } from '../../units/parse-number.ts';
import { isUnitWord } from '../../units/unit-words.ts';
import { namesAuxiliary } from './machines.ts';
import { normalizeWords } from './words.ts';

const GEARMOTOR =
  /\bgear(?:ed)? ?(?:motor|head)|getriebemotor|moto ?r?r[ei]du[ct]|\bmotorid|\bgeared\b/;
const GEARING =
  /\bgear ?(?:box|unit|drive)|\bgbx\b|\breducer|getriebe|\br[ei]du[ct]t(?:eur|or)|\b(?:v ?belt|(?:belt|chain) drive)|riemen(?:an)?trieb|keilriemen|kettentrieb|\b(?:worm|helical|bevel|planetary) gear|^(?:gear|gear type|belt|chain|riemen|courroie|correa|cinghia)$|\bpulley drive|poulies? courroie|a cinghia|por correas?/;
/** Matches `1:30`, `30:1`, `i=20` and `ratio 20`. */
const RATIO =
  /(?<![\d:.])1 ?: ?\d|\d ?: ?1(?![\d:])|\bi ?[=:] ?\d|\b(?:ratio|ubersetzung|rapporto?|relacion|reduction) ?[=:]? ?\d/;

/** A longer text is prose, whatever it holds. */
export const MAX_NAME_LENGTH = 500;

/** Matches a figure and the words after it. The first group is a tag's prefix, as in `P-101`. */
const FIGURE = /(\p{L}-?)?\d[\d.,]*(?=( ?)([^\s\d,;()][^\s,;()]*(?: [^\s\d,;()]+){0,2}))/gu;
/** These units follow a figure in no tag. */
const PLAIN_UNIT = /^(?:kw|k?nm|rpm|mm|hz|°.*)$/;
/** The selector has no field for these units. */
const FURTHER_UNIT = /^(?:kv|v[ad]c|bar|psi|m3\/h|l\/min|m\/(?:s|min)|tons?|tonnes?|poles?|polig)$/;
/** These are units too, but after a number they are more often a suffix or a word. */
const DOUBTFUL_UNIT = /^(?:[cfgknt]|in|po|ch|or[ae]|grad|'|\/.)$/;

/** Returns true if a text says that the motor drives through a gearbox, a belt or a chain. */
export function namesGearing(text: string): boolean {
  const words = normalizeWords(text);
  const servesGearbox =
    namesAuxiliary(text) && /oil|lub|cool|schmier|\bol|huile|aceite|olio/.test(words);
  return (
    GEARMOTOR.test(words) ||
    RATIO.test(normalizeTyped(text)) ||
    (GEARING.test(words) && !servesGearbox)
  );
}

/** Returns true if a text holds a figure with a unit, or a ratio. A tag such as `P-101 A` does not. */
export function holdsFigure(written: string): boolean {
  const text = normalizeTyped(written);
  if (RATIO.test(text) || text.length > MAX_NAME_LENGTH) return true;
  return [...text.matchAll(FIGURE)].some(([figure, prefix, space, rest = '']) => {
    const words = rest.split(' ').map((word) => word.replace(/[.:!]$/, ''));
    return words.some((_, last) => {
      const unit = words.slice(0, last + 1).join(' ');
      if (PLAIN_UNIT.test(unit)) return true;
      if (prefix) return false;
      // "95 C" is a temperature and "20 t" a load, while "Pump 2 C" is a tag.
      if (/^[cft]$/.test(unit)) return unit === 't' || (!!space && figure.length > 1);
      if (unit === 'v') return figure.length > 2;
      if (unit === 'in') return /[.,]/.test(figure) || words.length === 1;
      return !DOUBTFUL_UNIT.test(unit) && (isUnitWord(unit) || FURTHER_UNIT.test(unit));
    });
  });
}
