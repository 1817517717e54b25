import { getCollection } from 'astro:content';
import type { Catalogue, Erratum, Family, Series, Size, Table } from '../catalogue/model.ts';
import { once } from './once.ts';

/** The catalogue with look-ups by id. An id that does not exist stops the build. */
export interface SiteCatalogue extends Catalogue {
  familyById: (id: string) => Family;
  seriesById: (id: string) => Series;
  sizeById: (id: string) => Size;
  tableById: (id: string) => Table;
  erratumById: (id: string) => Erratum;
  seriesOf: (familyId: string) => Series[];
  sizesOf: (seriesId: string) => Size[];
}

function inOrder<T>(entries: { data: { position: number; entry: T } }[]): T[] {
  return entries
    .toSorted((a, b) => a.data.position - b.data.position)
    .map(({ data }) => data.entry);
}

export function lookUp<T extends { id: string }>(kind: string, items: T[]): (id: string) => T {
  const byId = new Map(items.map((item) => [item.id, item]));
  return (id) => {
    const item = byId.get(id);
    if (!item) throw new Error(`The catalogue has no ${kind} "${id}".`);
    return item;
  };
}

/** The catalogue from the content collections. */
export const getCatalogue = once(async (): Promise<SiteCatalogue> => {
  const families = inOrder(await getCollection('families'));
  const series = inOrder(await getCollection('series'));
  const sizes = inOrder(await getCollection('sizes'));
  const errata = inOrder(await getCollection('errata'));
  const tables = inOrder(await getCollection('tables'));
  const { revision, terms } = lookUp('edition', inOrder(await getCollection('edition')))('current');
  const seriesByFamily = Map.groupBy(series, (each) => each.family);
  const sizesBySeries = Map.groupBy(sizes, (each) => each.series);
  return {
    revision,
    terms,
    families,
    series,
    sizes,
    errata,
    tables: Object.fromEntries(tables.map((table) => [table.id, table])),
    familyById: lookUp('family', families),
    seriesById: lookUp('series', series),
    sizeById: lookUp('size', sizes),
    tableById: lookUp('table', tables),
    erratumById: lookUp('erratum', errata),
    seriesOf: (id) => seriesByFamily.get(id) ?? [],
    sizesOf: (id) => sizesBySeries.get(id) ?? [],
  };
});
