import { spanOf } from '../../coupling/limits.ts';
import type { CouplingSize, Rating } from '../../coupling/size.ts';
import { numberOf } from '../access.ts';
import type { Column, Row, Size, Table } from '../model.ts';
import { compareCells, type ComparedFigure } from './compare.ts';

/** A SIT size that takes another maker's torque and bore, although its dimensions differ. */
export interface Substitute {
  id: string;
  title: string;
  /** This is the softest spider that carries the highest of the other maker's torques. */
  spider?: string;
  /** This is the nominal torque with that spider, in Nm. */
  torque: number;
  /** This is the largest bore of any of its hubs, in mm. */
  bore: number;
}

/** One of SIT's sizes, as its tables and as what can be ordered. */
export interface OurSize {
  size: Size;
  coupling: CouplingSize;
}

/** A doubtful torque counts as none. */
const nominalOf = ({ nominal }: Rating): number => (typeof nominal === 'number' ? nominal : 0);

const softestFor = ({ ratings }: CouplingSize, torque: number): Rating | undefined =>
  ratings.find((rating) => nominalOf(rating) >= torque);

const largestBore = ({ hubs }: CouplingSize): number =>
  Math.max(0, ...hubs.map(({ bores = {} }) => spanOf(bores).max ?? 0));

/**
 * Finds, for each of a row's largest bores, the smallest of SIT's sizes that takes it and all of
 * the row's torques. `sizesFor` gives the sizes for a bore's column, the smallest first. The
 * figures compare the row with the first of them.
 */
export function findSubstitutes(
  { columns }: Table,
  row: Row,
  sizesFor: (column: Column) => OurSize[],
): { ours?: Size; substitutes: Substitute[]; figures: ComparedFigure[] } {
  const valueIn = ({ key }: Column): number => numberOf(row[key]) ?? NaN;
  const given = columns.filter((column) => valueIn(column) > 0);
  const torque = Math.max(
    ...given.filter(({ meaning }) => meaning === 'nominalTorque').map(valueIn),
  );
  const found = given
    .filter(({ meaning }) => meaning === 'boreMax')
    .flatMap((column) => {
      const fitting = sizesFor(column).find(
        ({ coupling }) => largestBore(coupling) >= valueIn(column) && softestFor(coupling, torque),
      );
      return fitting ? { ...fitting, column } : [];
    });
  const [first] = found;
  if (!first || !Number.isFinite(torque)) return { substitutes: [], figures: [] };

  const figures = given.flatMap((column): ComparedFigure[] => {
    const compare = (value: number | undefined, of?: string): ComparedFigure[] =>
      compareCells(column, row[column.key], { value: value ?? null }).map((each) => ({
        ...each,
        of,
      }));
    if (column.meaning === 'nominalTorque') {
      const rating = softestFor(first.coupling, valueIn(column));
      return compare(rating && nominalOf(rating), rating?.hardness);
    }
    if (column.meaning !== 'boreMax') return compare(numberOf(first.size.figures[column.key]));
    const own = found.find((each) => each.column === column);
    return compare(own && largestBore(own.coupling), own === first ? undefined : own?.size.title);
  });
  const substitutes = found.map(({ size: { id, title }, coupling }): Substitute => {
    const rating = softestFor(coupling, torque) ?? {};
    const { spider } = rating;
    return { id, title, spider, torque: nominalOf(rating), bore: largestBore(coupling) };
  });
  return { ours: first.size, substitutes, figures };
}
