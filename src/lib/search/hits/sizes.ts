import { findInIndex, orderableSize, type IndexEntry } from '../../codes/model.ts';
import { matchOf, type CodeMatch } from '../../codes/parse.ts';
import { codeHits } from '../code-hits.ts';
import type { SearchHit } from '../model.ts';
import type { ParsedQuery } from './context.ts';
import { askedMeanings, withFigures } from './figure.ts';
import { matchingTopics } from './topics.ts';

/**
 * Finds the sizes within some topics whose name holds a number of the query. `38` finds 38/45
 * first, then 28/38.
 */
function findSizesByNumber(
  { index, text, bareNumbers }: ParsedQuery,
  topics: string[],
): IndexEntry[] {
  const [, pair] = /\b(\d+[/-]\d+)\b/.exec(text) ?? [];
  const isLonePair = topics.length === 0 && pair?.includes('/') && bareNumbers.length === 2;
  const all = index.codes
    .filter(({ id }) => isLonePair || topics.some((topic) => `${id}/`.startsWith(`${topic}/`)))
    .flatMap((series) => series.sizes.map((size) => ({ series, size })));
  const exact = all.filter(({ size }) => size.name === pair?.replace('-', '/'));
  if (exact.length > 0 || pair) return exact;
  return [0, 1].flatMap((half) =>
    all.filter(({ size }) => bareNumbers.some((number) => size.name.split('/')[half] === number)),
  );
}

/**
 * Returns hits for a size's spider in the colour or hardness that the query names, or else in all
 * of them.
 */
function spiderHits({ series, size }: IndexEntry, parsed: ParsedQuery): SearchHit[] {
  const form = series.forms.find(({ hasRow }) => hasRow);
  const field = size.options.find(({ name }) => name === 'spider');
  if (!form || !field) return [];
  const [, shore] = /\b(\d\d) ?(?:°? ?sh|[AD]\b)/i.exec(parsed.text) ?? [];
  const [colour] = parsed.conceptIds('colour');
  return field.options
    .filter(
      (spider) =>
        (colour ?? spider) === spider && (!shore || field.notes?.[spider]?.startsWith(shore)),
    )
    .flatMap((spider) =>
      codeHits(matchOf(orderableSize(series, size), form, { spider }), parsed.index, parsed.t),
    );
}

/** Takes one from each list in turn, so that no family crowds out another. */
export const interleave = <T>(lists: T[][]): T[] =>
  Array.from({ length: Math.max(0, ...lists.map(({ length }) => length)) }, (_, at) =>
    lists.flatMap((list) => list[at] ?? []),
  ).flat();

/**
 * Returns the sizes or spiders that a query names among other words, by a code or by a kind and a
 * number.
 */
export function sizeHits(codeMatches: CodeMatch[], parsed: ParsedQuery): SearchHit[] {
  const { index, t, allConceptIds, namedTopics } = parsed;
  // People who do not know the word "spider" call it by its colour, or "the rubber".
  const isDescribed =
    allConceptIds('trade').includes('rubber') ||
    (codeMatches.length === 0 && allConceptIds('colour').length > 0);
  // Beside a part's own code, the "element" of "locking element" asks for no spider.
  const idsOf = codeMatches.some(({ part }) => part) ? parsed.conceptIds : allConceptIds;
  const wantsSpider =
    isDescribed || [...idsOf('trade'), ...allConceptIds('part')].includes('spider');
  const withSpiders = index.topics.filter(({ kinds }) => kinds.includes('spider'));
  const topics = (
    wantsSpider && namedTopics.length === 0 ? withSpiders : matchingTopics(parsed)
  ).map(({ id }) => id);
  const places =
    codeMatches.length > 0
      ? codeMatches.flatMap(({ size }) => findInIndex(index.codes, size) ?? [])
      : findSizesByNumber(parsed, topics);
  const byFamily = (some: IndexEntry[]): IndexEntry[][] => [
    ...Map.groupBy(some, ({ series }) => series.id.split('/')[0]).values(),
  ];

  const spiders = wantsSpider
    ? interleave(byFamily(places).map((each) => each.flatMap((place) => spiderHits(place, parsed))))
    : [];
  const [spider] = parsed.conceptIds('colour');
  const matches =
    codeMatches.length > 0
      ? codeMatches
      : interleave(byFamily(places)).map(({ series, size }) =>
          matchOf(orderableSize(series, size), { pattern: '' }, {}),
        );
  const asksFigure = askedMeanings(parsed).length > 0;
  const sizes = matches.flatMap((match) =>
    codeHits(match, index, t)
      .map((hit) =>
        spider && !match.form.hasRow ? { ...hit, query: { spider, ...hit.query } } : hit,
      )
      .map((hit) =>
        asksFigure && !match.form.hasRow ? withFigures(hit, match.size, parsed) : hit,
      ),
  );
  if (asksFigure && codeMatches.length > 0 && !/\d\d ?sh/i.test(parsed.text))
    return [...sizes, ...spiders];
  return spiders.length > 0 && codeMatches.length === 0 ? spiders : [...spiders, ...sizes];
}
