import { isInputName } from '../../../engineering/coupling/drive.ts';
import { torqueFromPower } from '../../../engineering/coupling/duty.ts';
import type { MessageKey } from '../../../i18n/english.ts';
import { meaningsOf } from '../headings/meanings.ts';
import { unitOfRole } from '../inputs.ts';
import type { ListCell, ListColumn, ListRow } from '../model.ts';
import { isBlank, normalizeWords } from '../words.ts';
import { commonUnitIn, holdsForMost, medianFigure, valuesIn } from './values.ts';

/** Says how a column is read. With a question, the reading is a proposal. */
export type ColumnReading = Partial<Omit<ListColumn, 'heading' | 'samples' | 'chosen'>>;

/** These facts decide how a column of a list of drives is read. */
export interface ColumnFacts {
  /** The name is the one that the heading alone suggests. */
  name?: string;
  heading: string;
  /** The unit is the heading's, or else the one that most cells name. */
  unit?: string;
  values: ListCell[];
  /** This is true if the column only numbers the rows. */
  countsRows: boolean;
  /** Returns true if one of the heading's words has one of these meanings. */
  says: (...meanings: string[]) => boolean;
  /** Returns true if most cells match, once they are reduced to plain words. */
  mostMatch: (pattern: RegExp) => boolean;
  /** Returns the other columns of these names that have a value in a row where this one does. */
  beside: (...names: string[]) => ListColumn[];
  has: (...names: string[]) => boolean;
  /** Estimates the running torques in Nm that the other columns give for a typical row. */
  torques: () => number[];
}

/** This speed in rpm stands in for a missing one when a torque is only estimated. */
const USUAL_SPEED = 1450;

export function gatherFacts(columns: ListColumn[], at: number, rows: ListRow[]): ColumnFacts {
  const { name, heading = '', unit } = columns[at] ?? {};
  const values = valuesIn(rows, at);
  const meanings = meaningsOf(unit ? heading.replace(unit, ' ') : heading);
  const beside = (...names: string[]): ListColumn[] =>
    columns.filter(
      (other, place) =>
        place !== at &&
        names.includes(other.name ?? '') &&
        rows.some(({ cells }) => !isBlank(cells[at]) && !isBlank(cells[place])),
    );
  const medians = (...names: string[]): number[] =>
    beside(...names).map((other) =>
      medianFigure(
        valuesIn(rows, columns.indexOf(other)),
        unitOfRole(other.name) ?? 'Nm',
        other.unit,
      ),
    );
  function torques(): number[] {
    const speeds = medians('speed', 'outputSpeed');
    return [
      ...medians('torque', 'outputTorque', 'stall', 'holding'),
      ...medians('power').flatMap((power) =>
        (speeds.length > 0 ? speeds : [USUAL_SPEED]).map((speed) => torqueFromPower(power, speed)),
      ),
    ].filter(Number.isFinite);
  }
  return {
    name,
    heading,
    unit: unit ?? commonUnitIn(values),
    values,
    countsRows:
      values.every((cell, row) => Number(cell) === row + 1) && (values.length > 2 || at === 0),
    says: (...any) => meanings.some((meaning) => any.includes(meaning)),
    mostMatch: (pattern) =>
      holdsForMost(values, (cell) => pattern.test(normalizeWords(String(cell)))),
    beside,
    has: (...names) => beside(...names).length > 0,
    torques,
  };
}

type Topic =
  Extract<MessageKey, `import.ask.${string}`> extends `import.ask.${infer T}` ? T : never;

/** Proposes to read a column in this role. Without a role, the proposal is to ignore it. */
export const propose = (topic: Topic, name?: string): ColumnReading => ({
  name,
  question: { key: `import.ask.${topic}` },
});

/** Returns true for a heading that is an input's name in the selector's link. */
export const isParameter = ({ heading }: ColumnFacts): boolean =>
  isInputName(heading.replace(/[[(].*/, '').trim());
