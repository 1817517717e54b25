import { textOf } from '../../catalogue/access.ts';
import { termLabel } from '../../catalogue/labels.ts';
import { withoutUndefined } from '../../collections.ts';
import { forFilters } from '../../coupling/trim.ts';
import type { KeyRules } from '../../engineering/coupling/key-check.ts';
import type { Option } from '../../forms/spec.ts';
import { getCatalogue } from '../../site/catalogue.ts';
import { getCouplings } from '../../site/couplings.ts';
import type { PageContext } from '../../site/page.ts';
import { getSelectionData } from '../../site/selection.ts';
import type { FinderEntry } from './model.ts';
import { finderEntries } from './slice.ts';

/** A colour that SIT does not use, and SIT's colour for the same hardness. */
interface OtherSpider extends Option {
  hardness: string;
  like: string;
}

export interface FinderPageData extends KeyRules {
  entries: FinderEntry[];
  /** By series id, its family and what sets it apart. */
  series: Record<string, string>;
  types: Option[];
  spiders: Option[];
  otherSpiders: OtherSpider[];
  materials: Option[];
  /** The name of each family, by its id. */
  families: Record<string, string>;
}

export async function finderPageData(page: PageContext): Promise<FinderPageData> {
  const { text, t } = page;
  const catalogue = await getCatalogue();
  const wording = { ...page, terms: catalogue.terms };
  const entries = finderEntries(catalogue, await getCouplings()).map((entry) => ({
    ...entry,
    size: forFilters(entry.size),
  }));
  const options = (terms: string[]): Option[] =>
    [...new Set(terms)].map((value) => ({ value, label: termLabel(value, wording) }));
  const series = catalogue.series.map(({ id, family, title, traits }) => {
    const edition = traits.includes('previous-edition') && t('product.trait.previous-edition');
    const words = [text(catalogue.familyById(family).title), text(title), edition];
    return [id, words.filter(Boolean).join(' · ')];
  });
  const sitRatings = catalogue.sizes.flatMap(({ tables }) => tables.ratings?.rows ?? []);
  const otherSpiders = (catalogue.tables['other-spiders/colours']?.rows ?? []).flatMap((row) => {
    const [value = '', hardness = ''] = [textOf(row.spider), textOf(row.hardness)];
    const like = textOf(sitRatings.find((each) => textOf(each.hardness) === hardness)?.spider);
    return like ? { value, label: termLabel(value, wording), hardness, like } : [];
  });
  const materials = options(entries.flatMap((entry) => entry.materials ?? [])).map((option) =>
    option.value === 'ferrous' ? { ...option, label: t('finder.field.ferrous') } : option,
  );
  const families = catalogue.families.map(({ id, title }) => [id, text(title)]);
  const { keys, assumptions } = await getSelectionData();
  return {
    keys,
    assumptions,
    otherSpiders,
    materials,
    families: Object.fromEntries(families),
    entries: withoutUndefined(entries),
    series: Object.fromEntries(series),
    types: options(entries.map(({ type }) => type)),
    spiders: options(entries.flatMap(({ spiders }) => spiders)),
  };
}
