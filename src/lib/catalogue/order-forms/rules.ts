import type { Field, Recipe } from '../../codes/model.ts';
import { namesIn, sizeForms } from '../../codes/pattern.ts';
import type { Complaint } from '../faults.ts';
import type { Catalogue, Size } from '../model.ts';
import type { HubOffer } from './hubs.ts';
import { itemsOf } from './recipe.ts';
import type { FamilyOrderForms, LimitsDescription, OrderForm } from './schema.ts';

export interface Described {
  form: OrderForm;
  family: FamilyOrderForms;
  offers: HubOffer[][];
  recipe: Recipe;
  sizes: Size[];
  fields: Field[];
}

const complain = (values: string[], problem: string, advice: string): Complaint[] =>
  values.map((value) => ({ value, problem, advice }));

/** A mistyped column would silently lift a limit. */
function unknownColumns(limits: LimitsDescription, sizes: Size[]): string[] {
  const { table, where, min, max, less, list } = limits;
  const known = sizes.flatMap((size) =>
    table ? (size.tables[table]?.columns.map(({ key }) => key) ?? []) : Object.keys(size.figures),
  );
  return [...Object.keys(where), ...min, max, less, list].flatMap((key) =>
    key && !known.includes(key) ? key : [],
  );
}

/** Where an order form names something that its series does not have. */
export function orderFormComplaints(described: Described, { tables }: Catalogue): Complaint[] {
  const { form, family, offers, recipe, sizes, fields } = described;
  const hubs = offers.flat();
  const items = itemsOf(form, offers);
  const limits = [
    ...Object.values(form.limits).flatMap((each) =>
      'byType' in each ? Object.values(each.byType) : each,
    ),
    form.torque,
    ...hubs.map((hub) => (hub.from ? hub.within : hub.bores)),
  ];
  const placeholders = [
    'bore',
    ...Object.keys(sizeForms('')),
    ...Object.values(recipe.figures ?? {}).flatMap(Object.keys),
    ...fields.map(({ name }) => name),
  ];
  const listed = fields.flatMap((field) => ('options' in field ? field : []));
  const lenders = [form.hubs ?? [], form.hubs2 ?? []]
    .flat()
    .flatMap((hub) => ('from' in hub ? hub.from : []));
  return [
    ...complain(
      limits.flatMap((each) => (each ? unknownColumns(each, sizes) : [])),
      'The sizes of this series have no such column.',
      'Name a column from family.yaml, and its table if it is not the size table.',
    ),
    ...complain(
      items.flatMap(namesIn).filter((name) => !placeholders.includes(name)),
      'Nothing fills this placeholder.',
      'Use size, short, padded, bore, one of the options or a column of the size table.',
    ),
    ...complain(
      lenders.filter((slug) => !family.series[slug]?.hubs),
      'No series of this name has hubs to borrow.',
      'Correct "from".',
    ),
    ...complain(
      [
        ...hubs
          .map(({ id }) => id)
          .filter((id) => !listed.some(({ options }) => options.includes(id))),
        ...Object.keys(form.options).filter(
          (option) => !listed.some(({ name, options }) => name === option && options.length > 0),
        ),
      ],
      'No size has this hub or option.',
      'Correct its table and columns, or remove it.',
    ),
    ...complain(
      items.flatMap(({ row }) => (row && !tables[`${sizes[0]?.family}/${row}`] ? row : [])),
      'The family has no such table.',
      'Correct "row".',
    ),
  ];
}
