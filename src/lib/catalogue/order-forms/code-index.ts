import type { CodeForm, CodeIndex, Recipe } from '../../codes/model.ts';
import { titlePattern } from '../access.ts';
import type { Catalogue, Size } from '../model.ts';
import type { OrderForms } from './load.ts';
import { IN_WORDS, type ItemDescription, type OrderForm } from './schema.ts';

/** The codes that lead to this series: its own, not those that it borrows or shares. */
function codeForms(form: OrderForm, recipe: Recipe): CodeForm[] {
  const formsOf = (items: ItemDescription[], built: Recipe['items'] = []): CodeForm[] =>
    items.flatMap(({ code, also, shared, row }, index) =>
      code && !shared
        ? [code, ...also].map((pattern) => ({
            pattern,
            item: built[index] && { ...built[index], quantity: undefined },
            hasRow: row ? true : undefined,
          }))
        : [],
    );
  const hubs = [form.hubs, form.hubs2].flatMap((offers = [], shaft) =>
    offers.flatMap((hub) => {
      if ('from' in hub) return [];
      const built = recipe.hubs[shaft]?.find(({ id }) => id === hub.id);
      return formsOf(hub.items, built?.items).map((each) => ({ ...each, hub: hub.id, shaft }));
    }),
  );
  return [...hubs, ...formsOf(form.items, recipe.items)];
}

/** A size by its title or after its family's name, with or without a spider's letter. */
function nameForms(form: OrderForm, brand: string, [size]: Size[]): CodeForm[] {
  const title = size?.title.includes(size.name) ? [titlePattern(size)] : [];
  const names = [...new Set([...title, ...form.names, `${brand} {size}`])];
  const coloured = form.options.spider ? names.map((name) => `${name} {spider}`) : [];
  return [...names, ...coloured].map((pattern) => ({ pattern }));
}

/** What `parseCode` reads. */
export function codeIndexOf(
  catalogue: Catalogue,
  { families, recipes, fields }: OrderForms,
): CodeIndex {
  const sizesBySeries = Map.groupBy(catalogue.sizes, (size) => size.series);
  return catalogue.series.flatMap(({ id, family, slug }) => {
    const form = families[family]?.series[slug] ?? IN_WORDS;
    const brand = catalogue.families.find((each) => each.id === family)?.name ?? '';
    const sizes = sizesBySeries.get(id) ?? [];
    const recipe = recipes[id];
    if (!recipe) return [];
    return {
      id,
      brand,
      recipe,
      forms: [...codeForms(form, recipe), ...nameForms(form, brand, sizes)],
      sizes: sizes.map((size) => ({
        slug: size.slug,
        name: size.name,
        title: size.title,
        fields: fields[size.id] ?? [],
      })),
    };
  });
}
