import { memoize } from '../collections.ts';
import { isNumberChoice, type Choices, type OptionName } from '../coupling/choices.ts';
import { optionsIn } from '../coupling/size.ts';
import { NEUTRAL, parseQuantity, type ParsedQuantity } from '../units/parse.ts';
import { isInchBore } from './inch.ts';
import type { CodeForm, IndexedSeries, IndexedSize } from './model.ts';
import { choiceOf, sizeForms, splitPattern } from './pattern.ts';

const SEPARATOR = /[\s\-‐‑–—/\\_.,()"”″®Ø=+]/;
/** A figure with an inch mark does not match: reading `F1"` as 1 mm would order the wrong bore. */
const FIGURE = /^(\d+(?:[.,]\d+)?)(?![\d"”″])(?: ?MM)?/;

/** `1 1/8`, `1-1/8"`, `1⅛`, `1"` or `1.125 in`. */
const INCHES =
  /^(?:(?:\d+[ -])?\d+\/\d+|(?:\d+ ?)?[¼-¾⅛-⅞]|(?:\d+(?:[.,]\d+)?|\.\d+)(?= ?(?:["”″]|''|IN)))( ?(?:["”″]|''|INCH|IN))?/;

/** Says what a bore in inches stands for. A rounded figure that fits several has no `value`. */
export interface InchBore extends ParsedQuantity {
  field: 'd1' | 'd2';
}

/** Reads the bore that a text starts with in inches, and says how much of the text that takes. */
function readInchBore(text: string): (ParsedQuantity & { length: number }) | undefined {
  const [whole = '', mark = ''] = INCHES.exec(text) ?? [];
  const figure = whole.slice(0, whole.length - mark.length);
  const read = figure
    ? parseQuantity(`${figure.replace(',', '.')} in`, { unit: 'mm', isShaft: true }, NEUTRAL)
    : {};
  const { value, error, candidates } = read;
  // `20/55` is a bore and an outer diameter.
  const isMeant = candidates ?? (value && !error && (mark || isInchBore('bore', value)));
  // The code shows an exact fraction as it was written, so that needs no echo.
  const echo = read.echo?.key === 'calculator.read.rounded' ? read.echo : undefined;
  return isMeant ? { ...read, echo, length: whole.length } : undefined;
}

/** `{any}` is a figure that chooses nothing, such as a label's production code. */
const IGNORED_FIGURE = '{any';

/** Letters and digits only, in upper case: `gesm 24/28` becomes `GESM2428`. */
export function lettersAndDigits(text: string): string {
  return text.toUpperCase().replace(/[^A-Z\d]/g, '');
}

// Memoizing the patterns and spellings halves the time that a code takes to read.

/** Splits a pattern into single letters, and placeholders written `{name`. */
const stepsOf = memoize((pattern: string) =>
  splitPattern(pattern).flatMap((part, index) =>
    index % 2 ? `{${part}` : [...lettersAndDigits(part)],
  ),
);

/** The letters that a pattern starts with. */
export const leadingLetters = memoize((pattern: string) =>
  lettersAndDigits(pattern.replace(/\{.*/, '')),
);

function skipSeparators(text: string, from: number): number {
  let at = from;
  while (SEPARATOR.test(text.charAt(at))) at++;
  return at;
}

/** Matches `letters` across any separators. Returns the index after them, or -1. */
export function matchLetters(text: string, from: number, letters: string): number {
  let at = from;
  for (const letter of letters) {
    at = skipSeparators(text, at);
    if (text[at++] !== letter) return -1;
  }
  return at;
}

/** `24/28` is also written `24`, and `32` as `032`. A slim `19/24-37.5` has only its full name. */
export const sizeSpellings = memoize((name: string) => {
  const forms = /^\d+(\/\d+)?$/.test(name) ? Object.values(sizeForms(name)) : [name];
  return [...new Set(forms.map(lettersAndDigits))];
});

/** Lists the spellings of an option in all sizes, so that one this size lacks is recognised. */
function optionSpellings({ sizes, recipe }: IndexedSeries, option: OptionName): [string, string][] {
  const values = sizes.flatMap((size) => optionsIn(size, option));
  return [...new Set(values)].flatMap((value) =>
    [...new Set([recipe.spell?.[option]?.[value] ?? value, value])].map(
      (each): [string, string] => [lettersAndDigits(each), value],
    ),
  );
}

export interface PatternReading {
  choices: Choices;
  /** How many steps of the pattern were left when the text ended. It is 0 for a whole code. */
  missing: number;
  inchBores: InchBore[];
}

/**
 * Every reading of an upper-case text as one form of one size, from `start`, where the form's head
 * ends. The text may end early, once the size is read.
 */
export function scanCode(
  text: string,
  start: number,
  form: CodeForm,
  series: IndexedSeries,
  size: IndexedSize,
): PatternReading[] {
  const steps = stepsOf(form.pattern);
  const figures = series.recipe.figures?.[size.name] ?? {};
  const readings: PatternReading[] = [];
  const walk = (
    index: number,
    from: number,
    choices: Choices,
    isSizeRead: boolean,
    inchBores: InchBore[] = [],
  ): void => {
    const at = skipSeparators(text, from);
    const missing = steps.length - index;
    if (at >= text.length && (isSizeRead || missing === 0))
      readings.push({ choices, missing, inchBores });
    const step = steps[index];
    if (step === undefined) return;
    const next = (to: number, chosen: Choices = {}, isSize = false): void => {
      if (to >= 0) walk(index + 1, to, { ...choices, ...chosen }, isSizeRead || isSize, inchBores);
    };
    if (!step.startsWith('{')) return next(matchLetters(text, at, step));

    const name = choiceOf(step.slice(1), form.side);
    const sizeName = name in sizeForms('') ? size.name : figures[name];
    if (sizeName !== undefined) {
      for (const spelling of sizeSpellings(sizeName))
        next(matchLetters(text, at, spelling), {}, true);
    } else if (step === IGNORED_FIGURE || isNumberChoice(name)) {
      if (name === 'd1' || name === 'd2') {
        // The point in `F.75"` is no separator.
        const begin = at > from && /^\.\d+ ?(?:["”″]|IN)/.test(text.slice(at - 1)) ? at - 1 : at;
        const inch = readInchBore(text.slice(begin));
        if (inch) {
          const chosen = inch.value ? { ...choices, [name]: inch.value } : choices;
          const read = [...inchBores, { ...inch, field: name }];
          return walk(index + 1, begin + inch.length, chosen, isSizeRead, read);
        }
      }
      const [whole, figure] = FIGURE.exec(text.slice(at)) ?? [];
      if (whole && figure) {
        next(
          at + whole.length,
          step === IGNORED_FIGURE ? {} : { [name]: Number(figure.replace(',', '.')) },
        );
      }
    } else {
      for (const [spelling, value] of optionSpellings(series, name as OptionName)) {
        next(matchLetters(text, at, spelling), { [name]: value });
      }
    }
  };
  walk(leadingLetters(form.pattern).length, start, {}, false);
  return readings;
}
