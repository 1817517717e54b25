import { matchOf, type CodeMatch } from '../../codes/parse.ts';
import { placeOf, type Place } from '../../codes/place.ts';
import { codeHits } from '../code-hits.ts';
import type { Hit } from '../model.ts';
import type { Question } from './context.ts';
import { askedMeanings, withFigures } from './figure.ts';
import { meantTopics } from './topics.ts';

/** The sizes with a number of the query, within some topics. `38` is 38/45 first, then 28/38. */
function sizesNumbered({ index, text, bare }: Question, topics: string[]): Place[] {
  const [, pair] = /\b(\d+[/-]\d+)\b/.exec(text) ?? [];
  const isLonePair = topics.length === 0 && pair?.includes('/') && bare.length === 2;
  const all = index.codes
    .filter(({ id }) => isLonePair || topics.some((topic) => `${id}/`.startsWith(`${topic}/`)))
    .flatMap((series) => series.sizes.map((size) => ({ series, size })));
  const whole = all.filter(({ size }) => size.name === pair?.replace('-', '/'));
  if (whole.length > 0 || pair) return whole;
  return [0, 1].flatMap((half) =>
    all.filter(({ size }) => bare.some((number) => size.name.split('/')[half] === number)),
  );
}

/** A size's spider, in the colour or hardness that the query names, or else in each. */
function spiderHits({ series, size }: Place, question: Question): Hit[] {
  const form = series.forms.find(({ hasRow }) => hasRow);
  const field = size.fields.find(({ name }) => name === 'spider');
  if (!form || !field || !('options' in field)) return [];
  const [, shore] = /\b(\d\d) ?(?:°? ?sh|[AD]\b)/i.exec(question.text) ?? [];
  const [colour] = question.meant('colour');
  return field.options
    .filter(
      (spider) =>
        (colour ?? spider) === spider && (!shore || field.notes?.[spider]?.startsWith(shore)),
    )
    .flatMap((spider) =>
      codeHits(matchOf(series, size, form, { spider }), question.index, question.t),
    );
}

/** Takes one from each list in turn, so that no family crowds out another. */
const inTurn = <T>(lists: T[][]): T[] =>
  Array.from({ length: Math.max(0, ...lists.map(({ length }) => length)) }, (_, at) =>
    lists.flatMap((list) => list[at] ?? []),
  ).flat();

/** The sizes or spiders that a query names among other words, by a code or by a kind and a number. */
export function sizeHits(coded: CodeMatch[], question: Question): Hit[] {
  const { index, t, mentioned, named } = question;
  // Those who do not know its name call it by its colour, or "the rubber".
  const isDescribed =
    mentioned('trade').includes('rubber') || (coded.length === 0 && mentioned('colour').length > 0);
  const wantsSpider =
    isDescribed || [...mentioned('trade'), ...mentioned('part')].includes('spider');
  const withSpiders = index.topics.filter(({ kinds }) => kinds.includes('spider'));
  const topics = (wantsSpider && named.length === 0 ? withSpiders : meantTopics(question)).map(
    ({ id }) => id,
  );
  const places =
    coded.length > 0
      ? coded.flatMap(({ size }) => placeOf(index.codes, size) ?? [])
      : sizesNumbered(question, topics);
  const byFamily = (some: Place[]): Place[][] => [
    ...Map.groupBy(some, ({ series }) => series.id.split('/')[0]).values(),
  ];

  const spiders = wantsSpider
    ? inTurn(byFamily(places).map((each) => each.flatMap((place) => spiderHits(place, question))))
    : [];
  const [spider] = question.meant('colour');
  const matches =
    coded.length > 0
      ? coded
      : inTurn(byFamily(places)).map(({ series, size }) =>
          matchOf(series, size, { pattern: '' }, {}),
        );
  const asksFigure = askedMeanings(question).length > 0;
  const sizes = matches.flatMap((match) =>
    codeHits(match, index, t)
      .map((hit) =>
        spider && !match.form.hasRow ? { ...hit, query: { spider, ...hit.query } } : hit,
      )
      .map((hit) =>
        asksFigure && !match.form.hasRow ? withFigures(hit, match.size, question) : hit,
      ),
  );
  if (asksFigure && coded.length > 0 && !/\d\d ?sh/i.test(question.text))
    return [...sizes, ...spiders];
  return spiders.length > 0 && coded.length === 0 ? spiders : [...spiders, ...sizes];
}
