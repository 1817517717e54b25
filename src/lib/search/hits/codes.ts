import { isOrderable, type CodeMatch } from '../../codes/parse.ts';
import { leadingLetters } from '../../codes/scan.ts';
import { alternativesTo, nearMatches } from '../../codes/suggest.ts';
import { readWrittenCode } from '../../codes/written.ts';
import { orderQuantity } from '../../coupling/choices.ts';
import { codeHits } from '../code-hits.ts';
import type { SearchAnswer, SearchHit } from '../model.ts';
import { spellerOf } from '../read/spelling.ts';
import type { SearchContext } from './context.ts';

export type FoundHits = Pick<SearchAnswer, 'hits' | 'notice'> & { certain?: boolean };

const hitsOf = (matches: CodeMatch[], { index, t }: SearchContext, tag?: string): SearchHit[] =>
  matches.flatMap((match) => codeHits(match, index, t)).map((hit) => ({ ...hit, tag }));

/**
 * Answers a query that is an order code, with no more than a count, a colour or its part's name.
 */
export function answerCode(query: string, context: SearchContext): FoundHits | undefined {
  const { index, t } = context;
  const { matches } = readWrittenCode(index.codes, query);
  const [first] = matches;
  if (!first) return undefined;
  const hits = hitsOf(matches, context);
  if (isOrderable(first)) {
    const meanings = matches.filter(isOrderable).length;
    const notice = meanings > 1 ? t('search.meanings', { count: meanings }) : undefined;
    // What is said about a rounded inch bore must be seen before its page opens.
    const isRounded = first.problems.some(({ key }) => key.startsWith('calculator.read.'));
    return { hits, notice, certain: hits.length === 1 && !isRounded };
  }
  const [question] = first.problems;
  if (first.meanings?.some(isOrderable) && question) {
    const notice = t(question.key, question.params);
    return { hits: hitsOf(alternativesTo(index.codes, first), context), notice };
  }
  const bore = first.choices.d1 ?? first.choices.d2;
  const tag =
    bore !== undefined && /^d\d/.test(first.problems[0]?.field ?? '')
      ? t('search.takes', { bore: orderQuantity('bore', bore) })
      : t('search.alternative');
  const others = hitsOf(alternativesTo(index.codes, first), context, tag);
  const notice = t(others.length > 0 ? 'search.notOrderable' : 'search.noAlternative');
  return { hits: [...hits, ...others], notice };
}

/** Answers a query that is close to an order code with the nearest codes. */
export function answerNearCode(query: string, context: SearchContext): FoundHits | undefined {
  const hits = hitsOf(nearMatches(context.index.codes, query), context, context.t('search.near'));
  return hits.length > 0 ? { hits, notice: context.t('search.unknown', { query }) } : undefined;
}

/** Answers a query in which a slip of a code stands among other words: `price of GRMP 38/54`. */
export function answerNearCodeAmongWords(
  text: string,
  context: SearchContext,
): FoundHits | undefined {
  const [code] = /(?<!\S)\p{L}{2,6} ?\d+\/\d\d+(?: [A-Z]{0,2}[\d.,]*(?!\S))*/u.exec(text) ?? [];
  const { isKnown } = spellerOf(context.index);
  const [letters = ''] = /^\p{L}+/u.exec(code ?? '') ?? [];
  const isCodeLetters = context.index.codes.some(({ forms }) =>
    forms.some(({ pattern }) => leadingLetters(pattern) === letters.toUpperCase()),
  );
  return code && (isCodeLetters || !isKnown(letters))
    ? answerNearCode(code.trim(), context)
    : undefined;
}
