import { describeOrderLine, spellOut, writeCode } from '../codes/describe.ts';
import { findInIndex, orderableSize } from '../codes/model.ts';
import { isOrderable, matchOf, type CodeMatch } from '../codes/parse.ts';
import { spareAnchor, sparesPath } from '../codes/spares.ts';
import type { Translate } from '../i18n/translator.ts';
import { productPath, type Query } from '../i18n/url.ts';
import type { SearchHit, SearchData } from './model.ts';

/**
 * Returns the hits for one meaning of a code. A coupling's code leads to its size. A spider's code
 * leads to the spare part, with one hit per colour if the code names none.
 */
export function codeHits(match: CodeMatch, data: SearchData, t: Translate): SearchHit[] {
  const { part, choices, form, problems } = match;
  const entry = findInIndex(data.codes, match.size);
  if (!entry) return [];
  const { series, size } = entry;
  const spiders = size.options.find(({ name }) => name === 'spider');
  if (form.hasRow && !choices.spider && spiders?.options.length) {
    return spiders.options.flatMap((spider) =>
      codeHits(matchOf(orderableSize(series, size), form, { spider }), data, t),
    );
  }

  const choiceTexts = Object.entries(choices).map(([name, value]) =>
    spellOut({ d1: 'bore', spider: 'withSpider' }[name] ?? name, value as string | number),
  );
  const words = part
    ? [describeOrderLine(part, t), form.hasRow && spiders?.notes?.[choices.spider ?? '']]
    : [
        data.topics.find(({ id }) => id === series.id)?.detail,
        ...choiceTexts.map(({ key, params }) => t(key, params)),
      ];
  const detail = words.filter(Boolean).join(', ');
  const warning = problems.map(({ key, params }) => t(key, params)).join(' ') || undefined;
  if (form.hasRow && part?.complete && part.code && isOrderable(match)) {
    return [
      {
        path: sparesPath(match.size),
        anchor: spareAnchor(part),
        title: part.code,
        detail: `${series.brand} · ${detail}`,
      },
    ];
  }
  const code = part && isOrderable(match) && part.code !== size.title && writeCode(part, t);
  return [
    {
      path: productPath(match.size),
      query: choices as Query,
      anchor: Object.keys(choices).length > 0 ? 'order' : undefined,
      title: size.title,
      detail: [size.title.includes(series.brand) ? '' : series.brand, code, detail]
        .filter(Boolean)
        .join(' · '),
      warning,
    },
  ];
}
