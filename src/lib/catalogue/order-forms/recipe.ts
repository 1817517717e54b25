import type { Field, Item, Recipe } from '../../codes/model.ts';
import { isNumber } from '../../codes/offer.ts';
import { namesIn, placeholdersOf } from '../../codes/pattern.ts';
import type { Size } from '../model.ts';
import type { HubOffer } from './hubs.ts';
import type { ItemDescription, OrderForm } from './schema.ts';

/** A size with the figures that its patterns may name: its own, and those of the sizes that lend it hubs. */
type Named = Pick<Size, 'name' | 'figures'>;

export function itemsOf(form: OrderForm, offers: HubOffer[][]): ItemDescription[] {
  return [...offers.flat().flatMap((hub) => hub.items), ...form.items];
}

/** The figures that the patterns name. A choice or the size itself is none. */
function namedFigures(form: OrderForm, offers: HubOffer[][], sizes: Named[]): Recipe['figures'] {
  const names = [
    ...itemsOf(form, offers).flatMap(namesIn),
    ...form.names.flatMap((name) => placeholdersOf(name)),
  ];
  const keys = [...new Set(names)].filter(
    (key) =>
      !['size', 'bore', ...Object.keys(form.options)].includes(key) &&
      sizes.some(({ figures }) => figures[key]),
  );
  if (keys.length === 0) return undefined;
  return Object.fromEntries(
    sizes.map(({ name, figures }) => [
      name,
      Object.fromEntries(
        keys.flatMap((key) => (figures[key]?.value ? [[key, String(figures[key].value)]] : [])),
      ),
    ]),
  );
}

function commonLargestBore(id: string, fields: Field[]): number | undefined {
  const largest = new Set(
    fields.filter(isNumber).flatMap(({ allowed }) => allowed[id]?.list?.at(-1) ?? []),
  );
  return largest.size === 1 ? [...largest][0] : undefined;
}

/** `fields` are those of all the sizes together. */
export function recipeOf(
  form: OrderForm,
  offers: HubOffer[][],
  sizes: Named[],
  fields: Field[],
): Recipe {
  const item = ({ part, code, quantity, says, optional }: ItemDescription): Item => ({
    part,
    code: form.unspaced ? code?.replaceAll(' ', '') : code,
    quantity,
    says,
    optional,
  });
  const spellings = Object.entries(form.options).flatMap(([name, { spell }]) =>
    spell ? [[name, spell] as const] : [],
  );
  return {
    hubs: offers.map((hubs) =>
      hubs.map(({ id, execution, kind, kindBySize, keyway, items }) => ({
        id,
        execution,
        kind,
        kindBySize,
        keyway,
        upTo: commonLargestBore(id, fields),
        items: items.map(item),
      })),
    ),
    items: form.items.map(item),
    spell: spellings.length > 0 ? Object.fromEntries(spellings) : undefined,
    distance: form.distance,
    figures: namedFigures(form, offers, sizes),
  };
}
