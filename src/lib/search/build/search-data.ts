import { codeIndexOf } from '../../catalogue/couplings/code-index.ts';
import type { Couplings } from '../../catalogue/couplings/load.ts';
import type { Catalogue } from '../../catalogue/model.ts';
import { fallsShort } from '../../catalogue/other-makers/compare.ts';
import type { OtherProduct } from '../../catalogue/other-makers/load.ts';
import type { MessageSuffix } from '../../i18n/english.ts';
import { inLanguage, type Language, type Text } from '../../i18n/languages.ts';
import { fillTemplate } from '../../i18n/template.ts';
import { templateOf, type Messages } from '../../i18n/translator.ts';
import type { MakerProduct, SearchData, Topic } from '../model.ts';
import { joinWords } from '../words.ts';

function makersOf(others: OtherProduct[], text: (source?: Text) => string): MakerProduct[] {
  return others.map(({ id, name, owner, also, code, series, sizes, tables }) => ({
    id,
    name,
    owner,
    also,
    code,
    series,
    source: sizes.some(({ substitutes }) => substitutes) ? text(tables.at(-1)?.note) : undefined,
    sizes: sizes.map(({ name, ours, figures, substitutes }) => ({
      name,
      ours: ours && { id: ours.id, title: ours.title },
      lower: figures.length > 0 ? figures.filter(fallsShort).length : undefined,
      substitutes,
    })),
  }));
}

/** Builds the index of codes and names. `messages` are the strings that hits use. */
export function buildSearchData(
  catalogue: Catalogue,
  forms: Couplings,
  others: OtherProduct[],
  language: Language,
  messages: Messages,
): SearchData {
  const text = (source?: Text): string =>
    source ? fillTemplate(inLanguage(source, language), { language, system: 'metric' }) : '';
  const tradeWords = (names: MessageSuffix<'search.words'>[] = []): string[] =>
    names.flatMap((name) => templateOf(messages, `search.words.${name}`).split(/\s*,\s*/));
  const families = catalogue.families.map(({ id, name, title, type }): Topic => {
    const detail = text(catalogue.terms[type]);
    return {
      id,
      title: text(title),
      detail,
      names: [...new Set([name, text(title)])],
      kinds: [type, ...(forms.familyWords[id] ?? [])],
      words: [detail, ...tradeWords(forms.familyWords[id])],
    };
  });
  const series = catalogue.series.map(({ id, family, name, title }): Topic => {
    const brand = families.find((each) => each.id === family)?.title ?? '';
    const full = name.includes(brand) ? name : `${brand} ${name}`;
    const kinds = forms.descriptions[id]?.words ?? [];
    const words = [text(title), ...tradeWords(kinds)];
    return { id, title: full, detail: text(title), names: [name, full], words, kinds };
  });
  const topics = [...families, ...series].map((topic) => ({
    ...topic,
    names: topic.names.map(joinWords),
    words: topic.words.map(joinWords),
  }));
  return { codes: codeIndexOf(catalogue, forms), topics, makers: makersOf(others, text), messages };
}
