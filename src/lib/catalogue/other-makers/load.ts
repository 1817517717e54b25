import type { CouplingSize } from '../../coupling/size.ts';
import { numberOf, textOf } from '../access.ts';
import { loadCouplings } from '../couplings/load.ts';
import { CatalogueError, type Fault } from '../faults.ts';
import { readCatalogueFiles, type CatalogueFiles } from '../files.ts';
import type { Catalogue, Column, Row, Size, Table } from '../model.ts';
import { readYaml } from '../read/yaml.ts';
import { compareDimensions, compareRatings, type ComparedFigure } from './compare.ts';
import { productsSchema, type ProductDescription } from './schema.ts';
import { findSubstitutes, type OurSize, type Substitute } from './substitutes.ts';

const FOLDER = 'other-makers';
const FILE = `${FOLDER}/products.yaml`;

export interface OtherSize {
  name: string;
  /** SIT's size of the nearest outer diameter or, if no figures are known, of the same number. */
  ours?: Size;
  figures: ComparedFigure[];
  /**
   * These take its torque and bore, for a product that no SIT size resembles. `ours` is the first.
   */
  substitutes?: Substitute[];
}

export interface OtherProduct extends Omit<ProductDescription, 'sizes' | 'figures' | 'capacity'> {
  id: string;
  sizes: OtherSize[];
  /** The tables that its figures come from. */
  tables: Table[];
}

function nearestTo(row: Row, sizes: Size[]): Size | undefined {
  const theirs = numberOf(row.outerDiameter) ?? NaN;
  const distance = ({ figures }: Size): number =>
    Math.abs((numberOf(figures.outerDiameter) ?? NaN) - theirs);
  return sizes.filter((size) => distance(size) >= 0).sort((a, b) => distance(a) - distance(b))[0];
}

function productOf(
  id: string,
  description: ProductDescription,
  catalogue: Catalogue,
  couplingOf: (size: Size) => CouplingSize | undefined,
): OtherProduct {
  const { sizes: names, figures, capacity, ...product } = description;
  const sizesOf = (series?: string): Size[] =>
    catalogue.sizes.filter((size) => size.series === series);
  if (capacity) {
    const listed = Object.entries(capacity.tables).flatMap(([name, series]) => {
      const table = catalogue.tables[`${FOLDER}/${name}`];
      return table ? { table, series } : [];
    });
    const sizes = listed.flatMap(({ table, series }) => {
      const sizesFor = ({ variant = '' }: Column): OurSize[] =>
        sizesOf(capacity.variants[variant] ?? series).flatMap((size) => {
          const coupling = couplingOf(size);
          return coupling ? { size, coupling } : [];
        });
      return table.rows.map((row) => ({
        name: textOf(row.size) ?? '',
        ...findSubstitutes(table, row, sizesFor),
      }));
    });
    return { id, ...product, sizes, tables: listed.map(({ table }) => table) };
  }
  const dimensions = catalogue.tables[`${FOLDER}/${figures?.dimensions}`];
  const ratings = catalogue.tables[`${FOLDER}/${figures?.ratings}`];
  if (!figures || !dimensions || !ratings) {
    const sizes = names.map((name) => {
      const ours = sizesOf(product.series).find((size) => size.name.split('/')[0] === name);
      return { name, ours, figures: [] };
    });
    return { id, ...product, sizes, tables: [] };
  }
  const sizes = dimensions.rows.map((row): OtherSize => {
    const name = textOf(row.size) ?? '';
    const ours = nearestTo(row, sizesOf(product.series));
    if (!ours) return { name, figures: [] };
    const compared = compareDimensions(dimensions, row, ours, ({ variant = '' }) =>
      sizesOf(figures.variants[variant] ?? product.series).find((size) => size.name === ours.name),
    );
    return { name, ours, figures: [...compared, ...compareRatings(ratings, name, ours)] };
  });
  return { id, ...product, sizes, tables: [dimensions, ratings] };
}

/** Reads other makers' products and pairs them with SIT's sizes. A catalogue need not name any. */
export function loadOtherMakers(
  catalogue: Catalogue,
  files: CatalogueFiles = readCatalogueFiles(),
): OtherProduct[] {
  const faults: Fault[] = [];
  const bytes = files.get(FILE);
  const file = bytes && readYaml(FILE, bytes, productsSchema, faults);
  const described = Object.entries(file?.data ?? {});
  for (const [id, { series, figures, capacity }] of described) {
    const unknown = [
      ...[
        series,
        ...[figures?.variants, capacity?.variants, capacity?.tables].flatMap((each) =>
          Object.values(each ?? {}),
        ),
      ].filter((each) => !catalogue.series.some(({ id }) => id === each)),
      ...[figures?.dimensions, figures?.ratings, ...Object.keys(capacity?.tables ?? {})].filter(
        (each) => !catalogue.tables[`${FOLDER}/${each}`],
      ),
    ];
    for (const value of unknown.filter(Boolean)) {
      const [problem, advice] = ['There is no such series or table.', 'Correct its name.'];
      faults.push({ file: FILE, ...file?.placeOf(id), value, problem, advice });
    }
  }
  if (faults.length > 0) throw new CatalogueError(faults);
  const needsHubs = described.some(([, { capacity }]) => capacity);
  const couplings = needsHubs ? loadCouplings(catalogue, files).sizes : {};
  return described.map(([id, description]) =>
    productOf(id, description, catalogue, (size) => couplings[size.id]),
  );
}
