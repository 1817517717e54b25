import { createContext, use } from 'react';
import type { Option } from '../../../lib/forms/spec.ts';
import type { Hold, RowEdits, RowResult } from '../../../lib/tools/import/model.ts';
import type { ListEdits } from './job.ts';

/** The options of the selector's lists are keyed by input, in the page's language. */
export type InputOptions = Record<string, Option[]>;

/** With these, any part of the page settles what holds a row. */
export interface Settling {
  /** Accepts holds for every row that has them, or for the one row that is given. */
  accept: (ids: string[], row?: number) => void;
  isAccepted: (hold: Hold) => boolean;
  ignoreColumn: (at: number) => void;
  /** Replaces a row's edits. Without edits, the row is read as it was written. */
  editRow: (row: number, edits?: RowEdits) => void;
  edits: ListEdits;
  /** Counts the rows that each open hold keeps from passing, by its id. */
  heldRows: Map<string, number>;
  inputOptions: InputOptions;
}

export const SettlingContext = createContext<Settling | undefined>(undefined);

export function useSettling(): Settling {
  const settling = use(SettlingContext);
  if (!settling) throw new Error('This part needs the context of the import.');
  return settling;
}

/** Returns what is stored when a hold is accepted for one row, or for all rows. */
export const acceptanceKey = (id: string, row?: number): string => (row ? `${row} ${id}` : id);

export function countHeldRows(results: RowResult[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { id } of results.flatMap(({ holds = [] }) => holds))
    counts.set(id, (counts.get(id) ?? 0) + 1);
  return counts;
}
