import { takeCode } from '../codes/find.ts';
import { parseCode } from '../codes/parse.ts';
import { splitWrittenCode } from '../codes/written.ts';
import { distinctBy } from '../collections.ts';
import { isUnitWord } from '../units/unit-words.ts';
import { MM_PER_INCH } from '../units/units.ts';
import {
  answerCode,
  answerNearCode,
  answerNearCodeAmongWords,
  type FoundHits,
} from './hits/codes.ts';
import type { SearchContext } from './hits/context.ts';
import { answerMakerName, answerUnknownMaker } from './hits/makers.ts';
import { answerWords } from './hits/ranked.ts';
import { interleave } from './hits/sizes.ts';
import { fallbackHits } from './hits/tools.ts';
import type { SearchAnswer } from './model.ts';
import { readConcepts } from './read/concepts.ts';
import { readQueryFigures, type ShaftQuestion } from './read/figures.ts';
import { readMakerName } from './maker-name.ts';
import { spellerOf } from './read/spelling.ts';
import { takeTypeNames } from './read/type-names.ts';
import { joinWords, splitWords, stemOf } from './words.ts';

/** A query with both letters and digits is taken for a code. */
export function looksLikeCode(query: string): boolean {
  return /\d/.test(query) && /[a-z]/i.test(query);
}

/**
 * Returns true if the text has only a code's letters and digits and no ordinary words. The nearest
 * codes are then more useful than a size.
 */
function isOnlyCode(text: string, { index }: SearchContext): boolean {
  const [head = '', ...others] = splitWords(text.replace(/\d+/g, ' '));
  const isWord = (word: string): boolean =>
    word.length > 2 || isUnitWord(word) || word in index.roles;
  return (
    !others.some((word) => word.length > 1 && isWord(word)) &&
    !index.phrases.some(([stems]) => String(stems) === stemOf(head))
  );
}

/** Asks which shaft a rounded inch figure stands for, and gives the hits for each in turn. */
function answerEachShaft(
  query: string,
  { written, message, candidates }: ShaftQuestion,
  context: SearchContext,
): SearchAnswer {
  // Each is written in inches, as the query's bare numbers take their unit from it.
  const answers = candidates.map(({ value }) =>
    answerText(query.replaceAll(written, `${(value / MM_PER_INCH).toFixed(5)} in`), context, false),
  );
  return {
    hits: distinctBy(interleave(answers.map(({ hits }) => hits)), (hit) => JSON.stringify(hit)),
    notice: context.t(message.key, message.params),
    certain: false,
    words: query,
    next: [],
  };
}

/** With `mayAsk` false, a shaft in doubt is left unused, so that questions do not multiply. */
function answerText(query: string, context: SearchContext, mayAsk: boolean): SearchAnswer {
  const { index, locale } = context;
  // A series' name may end in a figure, as GES LR3 does.
  const isName = index.topics.some(({ names }) => names.includes(joinWords(query)));
  const code = isName ? undefined : answerCode(query, context);
  if (code) return { certain: false, ...code, words: query, next: [] };

  const { correct, isFiller } = spellerOf(index);
  const text = correct(query);
  const maker = readMakerName(text, index.makers);
  const { code: bare } = splitWrittenCode(text);
  // In "spider for GR 38/45" the code is right, and only names another part than the words do.
  const isRight = text === query && parseCode(index.codes, bare).length > 0;
  const near =
    !isName && !maker && !isRight && isOnlyCode(bare, context)
      ? answerNearCode(query, context)
      : undefined;
  if (near) return { ...near, certain: false, words: query, next: [] };

  const { matches, rest: withoutCode } = takeCode(index.codes, text);
  const nearAmongWords =
    matches.length === 0 && !maker ? answerNearCodeAmongWords(query, context) : undefined;
  if (nearAmongWords) return { ...nearAmongWords, certain: false, words: query, next: [] };

  const { rest, typeNames, named } = takeTypeNames(withoutCode, index);
  const figures = readQueryFigures(rest, index, locale);
  if (mayAsk && figures.question && query.includes(figures.question.written))
    return answerEachShaft(query, figures.question, context);
  const parsed = {
    ...context,
    text: named ? rest : text,
    ...readConcepts(withoutCode, index),
    ...figures,
    unread: [...typeNames, ...figures.unread],
  };
  const answerWithoutCode = (): FoundHits => {
    if (maker) return answerMakerName(maker, parsed);
    return named ? answerUnknownMaker(named, parsed) : answerWords([], parsed);
  };
  const found = matches.length > 0 ? answerWords(matches, parsed) : answerWithoutCode();
  const words = text
    .split(/[\s'’]+/)
    .filter((word) => !isFiller(joinWords(word)))
    .join(' ');
  return {
    certain: false,
    ...(found.hits.length > 0 ? found : (answerNearCode(query, context) ?? found)),
    corrected: text === query ? undefined : text,
    words: words || text,
    next: fallbackHits(parsed),
  };
}

/**
 * Answers a query from the catalogue. Order codes come first, then other makers' names, sizes among
 * other words, figures, guides, kinds of coupling and applications. Failing those, it gives the
 * nearest codes.
 */
export function answerQuery(typed: string, context: SearchContext): SearchAnswer {
  return answerText(typed.trim(), context, true);
}
