import { couplingParts } from './build.ts';
import { allowedFor } from './check.ts';
import type { Choices, Field, Item, Part, SizeForm } from './model.ts';
import { isList, isNumber } from './offer.ts';
import { choiceOf, namesIn } from './pattern.ts';
import { squash } from './scan.ts';

/** The choices that an item's code or words name. */
const namedBy = (item: Item): string[] => namesIn(item).map((name) => choiceOf(name));

/** A second shaft's hub and bore, as those of a part that has only one. */
export function asFirstShaft({ hub2, d2, ...choices }: Choices): Choices {
  return { hub1: hub2, d1: d2, ...choices };
}

/**
 * A size's form cut down to one kind of part, so that a single piece is chosen, checked and written
 * as a coupling is. A hub is looked for on the shaft that has `hubId`, and is then the first shaft's.
 */
export function partForm(form: SizeForm, part: string, hubId?: string): SizeForm | undefined {
  const { recipe, fields } = form;
  const one = (items: Item[]): Item[] =>
    items
      .filter((item) => item.part === part)
      .map((item) => ({ ...item, quantity: 1, optional: undefined }));
  const items = one(recipe.items);
  if (items.length > 0) {
    const named = items.flatMap(namedBy);
    return {
      ...form,
      recipe: { ...recipe, hubs: [], items },
      fields: fields.filter(({ name }) => named.includes(name)),
    };
  }
  const offers = recipe.hubs.map((hubs) =>
    hubs
      .filter((hub) => one(hub.items).length > 0)
      .map((hub) => ({
        ...hub,
        kind: hub.items[0]?.part === part ? hub.kind : undefined,
        items: one(hub.items),
      })),
  );
  const shaft = offers.findIndex((hubs) => hubs.some(({ id }) => !hubId || id === hubId));
  const hubs = offers[shaft];
  if (!hubs) return undefined;
  const bores = fields.filter(isNumber).find(({ name }) => name === choiceOf('bore', shaft));
  const allowed = Object.entries(bores?.allowed ?? {}).filter(([id]) =>
    hubs.some((hub) => hub.id === id && hub.items.flatMap(namedBy).includes('d1')),
  );
  const own: Field[] = [{ name: 'hub1', options: hubs.map(({ id }) => id) }];
  if (allowed.length > 0)
    own.push({ name: 'd1', by: 'hub1', allowed: Object.fromEntries(allowed) });
  return { ...form, recipe: { ...recipe, hubs: [hubs], items: [] }, fields: own };
}

/** A part that is ordered by itself. */
export interface Spare {
  /** On its page. Parts of one family with the same anchor are the same article. */
  anchor: string;
  part: Item['part'];
  /** Offers only this hub or spider. */
  form: SizeForm;
  /** Its shaft in the coupling, counted from 0. */
  shaft: number;
}

/** `AR 38/45 R` is `ar3845r`. A part without a code goes by its kind and size: `bush1108`. */
export function spareAnchor({ code, name, details }: Part): string {
  const size = details[0]?.params?.value;
  return squash(
    code ?? `${name.split('.').at(-1)}${typeof size === 'string' ? size : ''}`,
  ).toLowerCase();
}

/** The page of the spares for all of a family's sizes of one name, from the id of one of them. */
export function sparesPath(sizeId: string): string {
  const [family, , size] = sizeId.split('/');
  return `/spares/${family}/${size}/`;
}

/** Each hub, each colour of spider and each other part with a code. None of a one-piece product. */
export function sparesOf(form: SizeForm): Spare[] {
  const { hubs, items } = form.recipe;
  if (hubs.length + items.length < 2) return [];
  const spiders = form.fields.filter(isList).find(({ name }) => name === 'spider')?.options ?? [];
  const wanted = [
    ...items
      .filter(({ code, optional, says }) => code && !optional && !says?.includes('dbse'))
      .flatMap((item) =>
        (namedBy(item).includes('spider') ? spiders : [undefined]).map((spider) => ({
          item,
          shaft: 0,
          fixed: { spider },
        })),
      ),
    ...hubs.flatMap((offered, shaft) =>
      offered.flatMap((hub) => hub.items.map((item) => ({ item, shaft, fixed: { hub1: hub.id } }))),
    ),
  ];
  return wanted.flatMap(
    ({ item: { part }, shaft, fixed }: { item: Item; shaft: number; fixed: Choices }) => {
      const own = partForm(form, part, fixed.hub1);
      const [piece] = own ? couplingParts(own.recipe, own.name, fixed) : [];
      if (!own || !piece) return [];
      const offered = own.fields.filter(
        (field) => isList(field) || !field.by || allowedFor(field, fixed),
      );
      const fields = offered.map((field) => {
        const only = isList(field) && fixed[field.name];
        return only ? { ...field, options: [only] } : field;
      });
      return { anchor: spareAnchor(piece), part, form: { ...own, fields }, shaft };
    },
  );
}
