import type { Substitute } from '../../catalogue/other-makers/substitutes.ts';
import { spellOut } from '../../codes/describe.ts';
import { productPath } from '../../i18n/url.ts';
import { formatQuantity } from '../../units/format.ts';
import type { SearchHit } from '../model.ts';
import { makerPath, describeMakerMatch, type MakerName } from '../maker-name.ts';
import type { FoundHits } from './codes.ts';
import type { ParsedQuery } from './context.ts';
import { answerWords } from './ranked.ts';
import { toolHit, toolHits } from './tools.ts';

function substituteHit(size: Substitute, { locale, t }: ParsedQuery): SearchHit {
  const { id, title, spider, torque, bore } = size;
  const figures = t('other-makers.takes', {
    torque: formatQuantity({ value: torque, unit: 'Nm', round: 'down' }, locale),
    bore: formatQuantity({ value: bore, unit: 'mm', round: 'down' }, locale),
  });
  const colour = spider && spellOut('withSpider', spider);
  return {
    path: productPath(id),
    query: { spider },
    title,
    detail: colour ? `${figures} · ${t(colour.key)}` : figures,
    tag: t('other-makers.noDropInTag'),
    warning: t('other-makers.noDropIn'),
  };
}

function makerHits(maker: MakerName, parsed: ParsedQuery): FoundHits {
  const { product, theirs, size } = maker;
  const { name, owner, series } = product;
  const { t, index } = parsed;
  const { key, params } = describeMakerMatch(maker);
  const notice = t(key, params);
  const tag = owner && t('other-makers.tag', { name, owner });
  const page: SearchHit = { path: makerPath(maker), title: theirs, detail: notice, tag };
  const [identify, select] = [toolHit('identify', parsed), toolHit('select', parsed)];
  if (!series) return { notice, hits: [...select, ...identify, page] };

  if (size?.substitutes?.length) {
    const compared = { ...page, detail: product.source ?? notice };
    const substitutes = size.substitutes.map((each) => substituteHit(each, parsed));
    return { notice, hits: [...substitutes, compared, ...select, ...identify] };
  }

  const topic = index.topics.find(({ id }) => id === series);
  const ours: SearchHit = {
    path: productPath(size?.ours?.id ?? series),
    title: size?.ours?.title ?? topic?.title ?? '',
    detail: size?.ours
      ? `${t(`other-makers.${size.lower === undefined ? 'sameNumber' : 'nearestSize'}`)} · ${theirs}`
      : (topic?.detail ?? ''),
    tag,
    warning: t('other-makers.whole'),
  };
  if (!size?.ours) return { notice, hits: [page, ours, ...identify, ...select] };
  if (size.lower === undefined)
    return {
      notice,
      hits: [
        ours,
        ...identify,
        { ...page, title: name, detail: t('other-makers.sizes', { name }) },
      ],
    };
  const warning = size.lower > 0 ? t('other-makers.someLower', { count: size.lower }) : undefined;
  const title = t('other-makers.versus', { theirs, ours: size.ours.title });
  return { notice, hits: [{ ...page, title, detail: t('other-makers.compared'), warning }, ours] };
}

/** Answers another maker's name. The figures of a drive beside it say more, so their tool leads. */
export function answerMakerName(maker: MakerName, parsed: ParsedQuery): FoundHits {
  const { notice, hits } = makerHits(maker, parsed);
  const [tool] = toolHits(parsed);
  if (!tool) return { notice, hits };
  const others = hits.filter(({ title }) => !tool.title.startsWith(title));
  const isDrive = parsed.inputs.torque ?? parsed.inputs.power ?? parsed.frame;
  return { notice, hits: others.toSpliced(isDrive ? 0 : 1, 0, tool) };
}

/** Answers a maker of which only the name is known, from the other words and figures. */
export function answerUnknownMaker(name: string, parsed: ParsedQuery): FoundHits {
  const { hits } = answerWords([], parsed);
  const notice = parsed.t('other-makers.unknown', { name });
  // The list of other makers says nothing about this one, so it comes last.
  const isList = ({ path }: SearchHit): boolean => path === '/other-makers/';
  const useful = hits.filter((hit) => !isList(hit));
  const leading =
    useful.length > 0 ? useful : [...toolHit('select', parsed), ...toolHit('identify', parsed)];
  return { notice, hits: [...leading, ...hits.filter(isList)] };
}
