import { textOf } from '../../catalogue/access.ts';
import type { Catalogue } from '../../catalogue/model.ts';
import { leadingLetters } from '../../codes/scan.ts';
import { COLOUR_WORDS } from '../../codes/words.ts';
import { distinct, ownEntry } from '../../collections.ts';
import type { SelectionData } from '../../engineering/coupling/data.ts';
import { ENGLISH, type MessageKey } from '../../i18n/english.ts';
import { inLanguage, type Language } from '../../i18n/languages.ts';
import { templateOf, type Messages } from '../../i18n/translator.ts';
import type { SearchHit, SearchData, WordData } from '../model.ts';
import { TOOL_NAMES, toolPath, toolTexts } from '../../tools/registry.ts';
import { MAKER_NAMES } from './maker-names.ts';
import { collectSizeFigures } from './size-figures.ts';
import { buildVocabulary, type Synonyms } from './vocabulary.ts';

/** Holds a guide or a family's text. Its id is its path within the language's folder. */
export interface Prose {
  id: string;
  title: string;
  description: string;
  body: string;
}

export interface WordSources {
  catalogue: Catalogue;
  selection: SelectionData;
  prose: Prose[];
  language: Language;
  /** These are all the strings of the language. */
  messages: Messages;
}

function pagesOf({ prose, messages }: WordSources, { makers }: SearchData): WordData['pages'] {
  const page = (path: string, title: MessageKey, detail: MessageKey): SearchHit => ({
    path,
    title: templateOf(messages, title),
    detail: templateOf(messages, detail),
  });
  const guides = prose.flatMap(({ id, title, description }): [string, SearchHit][] =>
    id.startsWith('guides/')
      ? [[id.replace('guides/', ''), { path: `/${id}/`, title, detail: description }]]
      : [],
  );
  const tools = TOOL_NAMES.map((tool): [string, SearchHit] => {
    const { title, summary } = toolTexts(tool);
    // The id `misalignment` is taken by the guide of that name.
    return [tool === 'misalignment' ? 'alignment' : tool, page(toolPath(tool), title, summary)];
  });
  return {
    ...Object.fromEntries(guides),
    ...Object.fromEntries(tools),
    ...(makers.length > 0 && {
      'other-makers': page('/other-makers/', 'other-makers.title', 'other-makers.description'),
    }),
    identify: {
      ...page(toolPath('finder'), 'search.identify', 'search.identifyHint'),
      query: { mode: 'identify' },
    },
    errata: page('/errata/', 'common.nav.errata', 'product.errata.intro'),
  };
}

/** Makes the names of bushes lead to the guide that has their table. */
function bushSynonyms({ id, body }: Prose, { tables }: Catalogue): Synonyms[] {
  const shown = [...body.matchAll(/<Table\s+of="([^"]+)"/g)].flatMap(
    ([, table = '']) => tables[table] ?? [],
  );
  const names = shown.flatMap(({ keys, rows }) =>
    keys[0] === 'bush' ? rows.map((row) => textOf(row.bush)) : [],
  );
  return [[names.join(), 'page', id.replace('guides/', '')]];
}

/** Builds the data that answers queries of words and figures. */
export function buildWordData(sources: WordSources, data: SearchData): WordData {
  const { catalogue, selection, prose, language, messages } = sources;
  const pages = pagesOf(sources, data);
  const figures = collectSizeFigures(catalogue, language, messages);
  const term = (id: string): string => inLanguage(catalogue.terms[id] ?? { en: id }, language);
  const machines = Object.fromEntries(selection.machines.map(({ id }) => [id, term(id)]));
  const label = (text: string, concept: Synonyms[1], id: string): Synonyms => [
    text.replaceAll(',', ''),
    concept,
    id,
  ];

  const labels = [
    ...Object.entries(pages).map(([id, { title }]) => label(title, 'page', id)),
    ...prose.flatMap((each) => bushSynonyms(each, catalogue)),
    ...data.makers.map(({ owner = '' }) => label(owner, 'page', 'other-makers')),
    ...data.topics.map(({ id, detail }) => label(detail, 'topic', id)),
    ...distinct(figures.columns.map(({ meaning }) => meaning)).map((id) =>
      label(templateOf(messages, `meanings.${id}`), 'figure', id),
    ),
    ...[COLOUR_WORDS[language], COLOUR_WORDS.en].flatMap((colours) =>
      Object.entries(colours).map(([letter, list]): Synonyms => [list, 'colour', letter]),
    ),
    ...Object.entries(machines).map(([id, name]) => label(name, 'machine', id)),
    ...Object.keys(machines).flatMap((id) =>
      [ownEntry(messages, `machines.${id}`), ownEntry(ENGLISH.machines, id)].map(
        (list = ''): Synonyms => [list, 'machine', id],
      ),
    ),
    ...Object.entries(messages).flatMap(([key, name]) =>
      key.startsWith('codes.part.') ? [label(name, 'part', key.slice('codes.part.'.length))] : [],
    ),
  ];
  const names = [
    ...data.topics.map(({ title }) => title),
    ...data.codes.flatMap(({ forms }) => forms.map(({ pattern }) => leadingLetters(pattern))),
    ...data.makers.map(({ name }) => name),
  ];
  const texts = [
    ...prose.map(
      ({ description, body }) => `${description} ${body.replace(/<[^>]*>|\]\([^)]*\)/g, ' ')}`,
    ),
    ...[...catalogue.families, ...catalogue.series].map(({ summary }) =>
      inLanguage(summary, language),
    ),
    ...Object.values(pages).map(({ detail }) => detail),
    ...MAKER_NAMES,
  ];
  const { keys, frames } = selection;
  const selector = { families: selection.families.map(({ id }) => id), machines, frames };
  const vocabulary = buildVocabulary(messages, labels, names, texts);
  return { ...vocabulary, pages, ...figures, keys, makerNames: MAKER_NAMES, selector };
}
